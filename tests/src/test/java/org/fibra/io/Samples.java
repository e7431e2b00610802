package org.fibra.io;

import java.util.List;

/** One small file of each kind. */
final class Samples {
  static final List<String> NETWORKS =
      List.of(
          "Source,Target,Weight\nZoë,\"New York\",1.5\n\"New York\",Zoë,2\nlone,\n",
          "# SNAP\n1 2\n2 3\n3 é\n",
          "%%MatrixMarket matrix coordinate real symmetric\n% é\n3 3 2\n2 1 1.5\n3 3 2\n",
          "%%MatrixMarket matrix array integer general\n2 2\n0\n1\n2\n0\n",
          "*Vertices 3\n1 \"Zoë\" 0.1 0.2\n2 b\n*Arcs :1 \"r\"\n1 2 1.5 c Red\n*Edgeslist\n2 3 1\n"
              + "*Matrix\n0 1 0\n0 0 0\n1 0 0\n*Vector value\n*Vertices 3\n1\n2\n3\n",
          "graph [\n directed 1\n node [ id 1 label \"Zoë&amp;\" value 2 graphics [ x 1 ] ]\n"
              + " node [ id 2 value 3 ]\n edge [ source 1 target 2 weight 2 ]\n]\n",
          "strict digraph g {\n node [value=1]\n \"Zoë\" -> {b; c:p} [weight=-2.5]; /* c */\n"
              + " subgraph s { d [label=<<b>x</b>>] } -> \"e\" + \"f\"\n}\n",
          "<?xml version=\"1.0\"?>\n<graphml><key id=\"k\" for=\"all\" attr.name=\"value\">\n"
              + "<default>1</default></key><graph edgedefault=\"undirected\">\n"
              + "<node id=\"Zoë\"><data key=\"k\">2</data></node><node id=\"b\"/>\n"
              + "<edge source=\"Zoë\" target=\"b\" directed=\"true\"/></graph></graphml>\n",
          "c x\np edge 3 2\nn 1 4\ne 1 2 7\na 2 3\n",
          "nodedef>name,label VARCHAR,value INT default 1\na,'Zoë, b',2\nb\nedgedef>node1,node2,directed\na,b,true\n",
          "{\"directed\": false, \"nodes\": [{\"id\": 0}, {\"id\": 1}],"
              + " \"adjacency\": [[{\"id\": 1}], [{\"id\": 0}]]}\n",
          "id,name\n1,a (x) b\n2,b (y) Zoë\n",
          "(0, 1) pp (1, 1) 2\n(1, 1) pd Zoë 3\n",
          ">>graph6<<DQc\n",
          ":Fa@x^\n",
          "&DI?AO?\n",
          "% bip posweighted\n% 2 2 1\n1 1 0.5\n2 1 2\n",
          "\"from\" \"to\"\n\"1\" \"Zoë\" \"b\"\n\"2\" \"b\" \"c\"\n",
          "Zoë b {'weight': 2, 'at': (1, 'x')}\nb c {}\n",
          ",Zoë,b,c\nZoë,0,1.5,\nb,1,-,2\nc,0,1,0\n",
          "0 0.5 0.5 0\n1 0 0 0\n0 1 0 0\n0 0 1 0\n",
          "Zoë: b, c\nb: c\nc:\n",
          "{\"directed\": true,\n\"nodes\": [{\"id\": \"Zoë\", \"value\": 1.5},\n{\"id\":"
              + " [1, \"x\"], \"value\": 2}],\n\"links\": [{\"source\": \"Zoë\", \"target\":"
              + " [1, \"x\"], \"weight\": 2}]}\n",
          "<gexf><graph defaultedgetype=\"directed\">\n<attributes class=\"node\">"
              + "<attribute id=\"0\" title=\"value\" type=\"integer\"><default>1</default>"
              + "</attribute></attributes>\n<nodes><node id=\"0\" label=\"Zoë\"><attvalues>"
              + "<attvalue for=\"0\" value=\"2\"/></attvalues></node></nodes>\n<edges><edge"
              + " source=\"0\" target=\"0\" weight=\"2\"/></edges></graph></gexf>\n",
          "entity (0, -0.5, 0.0)\nentity (1, 0.5, 0.5)\n\nround 1\ninter (0, 1, 1)\ninter (1, 0, 2)\n");

  private Samples() {}
}
