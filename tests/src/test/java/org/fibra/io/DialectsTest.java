package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Gephi, NetworkX, D3, Graphviz and Viglietta's simulator write. */
class DialectsTest {
  private final Reading in = new Reading();

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @Test
  void gephisGml() {
    String text =
        "graph [\nCreator \"Gephi\"\nnode [\nid gate no 2\n]\nnode [ id 1 ]\nedge [\n"
            + "source gate no 2\ntarget 1\ndirected 1\n]\nedge [\nsource 1 target 1\n]\n]";
    assertThat(in.arcs("g", text)).isEqualTo("gate no 2>1 1>1");
    assertThat(in.read("g", "graph [ node [\nid a b\n] node [\nid c size 3\n] ]").names())
        .containsExactly("a b", "c");
  }

  @Test
  void aKeyNamesOneEdgeInDot() {
    in.reader.colourBy("c");
    assertThat(
            in.arcs(
                "g",
                "digraph { a -> b [key=0, c=x] b -> a [c=z] a -> b [key=1, c=x] a -> b [key=0, c=y] }"))
        .isEqualTo("a>b:y b>a:z a>b:x");
    assertThat(in.arcs("g", "graph { a -- b [key=k] b -- a [key=k, c=x] }"))
        .isEqualTo("a>b:x b>a:x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'edges':[{'source':'a','target':'b'}],'nodes':[{'id':'a'},{'id':'b'}],'directed':true}",
        "{'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':0,'target':1}]}",
        "{'nodes':[{'id':5,'label':'a'},{'id':0,'label':'b'}],'edges':[{'from':5,'to':0}]}",
        "{'NODES':['a','b'],'Links':[{'Source':'a','Target':'b','directed':true}],'directed':false}",
        "{'elements':{'nodes':[{'data':{'id':'a'}},{'data':{'id':'b'}}],"
            + "'edges':[{'data':{'source':'a','target':'b'}}]}}"
      })
  void nodeLinkJson(String text) {
    assertThat(in.arcs("g", json(text))).isEqualTo("a>b");
  }

  @Test
  void numbersInLinksArePlacesIfNodesHaveOnlyNames() {
    String text =
        "// D3\n{'nodes':[{'name':'2'},{'name':'1'},{'name':'0'},],'links':[{'source':0,'target':1}]}";
    assertThat(in.arcs("g", json(text))).isEqualTo("2>1");
  }

  @Test
  void jsonFaults() {
    assertThat(in.refusal("g", json("{'nodes':[{'id':0}]}"))).contains("'links'");
    assertThat(in.refusal("g", json("{'nodes':['a'],\n'links':[{'source':'a','target':'b'}]}")))
        .contains("line 2", "'b'");
    assertThat(in.refusal("g", json("{'nodes':['a'],'links':[{'source':0,'target':1}]}")))
        .contains("no place");
    assertThat(in.refusal("g", json("{'links':[],\n'links':[]}"))).contains("line 2", "Duplicate");
    assertThat(in.refusal("g", json("{'links':[\n{'source':1"))).contains("line 2", "bad JSON");
    assertThat(in.refusal("g", json("{'links':[],'nodes':['a\\u0000']}"))).contains("escape");
    assertThat(in.refusal("g", json("{'x':" + "[".repeat(100_000)))).contains("nesting");
  }

  @Test
  void gexf() {
    String text =
        "<gexf><graph%s><nodes><node id='a' start='1'/><node id='b'/></nodes><edges><edge"
            + " source='a' target='b'%s/></edges></graph></gexf>";
    assertThat(in.arcs("g", text.formatted("", ""))).isEqualTo("a>b b>a");
    assertThat(in.noted()).contains("times, which are ignored", "read as undirected");
    assertThat(in.arcs("g", text.formatted("", " type='Directed'"))).isEqualTo("a>b");
    assertThat(in.arcs("g", text.formatted(" defaultedgetype='directed'", " type='mutual'")))
        .isEqualTo("a>b b>a");
    assertThat(in.refusal("g", "<!DOCTYPE gexf [<!ENTITY e 'x'>]><gexf/>")).contains("entities");
    in.reader.valueBy("v");
    assertThat(
            in.refusal(
                "g",
                "<gexf><graph><node id='a'><attvalue for='v' value='1'/><attvalue for='v'"
                    + " value='2'/></node></graph></gexf>"))
        .contains("second value");
  }

  @Test
  void theSimulatorsRoundsInputsAndLeaders() {
    String text =
        "entity (3, 0.5, -0.5)\nentity (0, 0,5, 0,5)\n\nround 1\ninter (0, 1, 2)\nround"
            + " 2\nround 3\ninter (1, 0, 1)";
    NetworkReader.Contents contents = in.reader.readContents(Reading.stream(text), "g", false);
    assertThat(contents.rounds().orElseThrow())
        .hasToString("DynamicNetwork[nodes [0=3, 1=0], rounds [[0->1, 0->1], [], [1->0]]]");
    assertThat(contents.leaders()).containsExactly("1");
    assertThat(in.arcs("g", text)).isEqualTo("0>1 0>1 1>0");
    assertThat(in.noted()).contains("multiplicity", "one network");
    assertThat(in.refusal("g", text + "\ninter (0, 2, 1)")).contains("line 9", "no entity 2");
    assertThat(in.refusal("g", text + "\ninter (0, 1, 9999999999)")).contains("limit", "arcs");
  }

  @Test
  void adjacencyJson() {
    String text =
        "{'directed':%s,'adjacency':[[{'id':'b'},{'id':'a'}],[%s]],'nodes':[{'id':'a'},{'id':'b'}]}";
    assertThat(in.arcs("g", json(text.formatted(true, "")))).isEqualTo("a>b a>a");
    assertThat(in.arcs("g", json(text.formatted(false, "{'id':'a'}")))).isEqualTo("a>b b>a a>a");
    assertThat(in.refusal("g", json(text.formatted(false, "")))).contains("one end only");
    assertThat(in.refusal("g", json(text.formatted(true, "],[")))).contains("one list for each");
    assertThat(in.refusal("g", json(text.formatted(true, "{'id':'z'}")))).contains("'z'");
  }

  @Test
  void dimacs() {
    assertThat(in.read("g", "c \"x\nc\np edge 3 1\nc y\ne 1 2\n"))
        .hasToString("Network[nodes [1, 2, 3], arcs [1->2, 2->1]]");
    assertThat(in.arcs("g.gr", "p tw 2 1\n2 1\n")).isEqualTo("2>1 1>2");
    assertThat(in.refusal("g", "p edge 2 1\ne 0 1\n")).contains("line 2", "from 1");
    assertThat(in.refusal("g", "p edge 2 5\ne 2 1\n")).contains("announces 5 edges");
    assertThat(in.refusal("g", "p cnf 2 1\n1 2 0\n")).contains("line 1", "p edge");
    assertThat(in.refusal("g", "My graph\np edge 2 1\ne 1 2\n")).contains("line 2", "remove");
    in.reader.colourBy("weight").valueBy("value");
    assertThat(in.read("g", "p sp 2 1\nn 1 4\nn 2 5\na 1 2 7\n"))
        .hasToString("Network[nodes [1=4, 2=5], arcs [1->2:7]]");
  }

  @Test
  void gdf() {
    in.reader.colourBy("kind").valueBy("age");
    String text =
        "nodedef> name VARCHAR,label VARCHAR,age DOUBLE default 3\n1,'Ash, O'Neil',2.5\n2,\"Elm\"\n"
            + "edgedef> node1,node2,directed BOOLEAN,kind VARCHAR(8)\n1,2,true,x\n";
    assertThat(in.read("g", text + "2,1,,y\n").values()).hasToString("[5/2, 3]");
    assertThat(in.arcs("g", text + "2,1,,y\n"))
        .isEqualTo("Ash, O'Neil>Elm:x Elm>Ash, O'Neil:y Ash, O'Neil>Elm:y");
    assertThat(in.refusal("g", text + "2,3\n")).contains("line 6", "'3'");
    assertThat(in.refusal("g", text + "2,1,true,x,y\n")).contains("line 6", "4 columns");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DL n=2\nformat=edgelist1\ndata:\n1 2\n",
        "LEDA.GRAPH\nstring\nint\n",
        "*Node data\nID\na\n"
      })
  void anotherFormatIsNoTable(String text) {
    assertThat(in.refusal("g", text)).contains("not read");
  }
}
