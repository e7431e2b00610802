package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is particular to each format that is not a table. */
class FormatsTest {
  private static final String COORDINATE = "%%MatrixMarket matrix coordinate ";

  private final Reading in = new Reading();

  private static String graphml(String body) {
    return "<graphml><graph edgedefault='directed'>" + body + "</graph></graphml>";
  }

  @Test
  void matrixMarket() {
    Network network = in.read("g", COORDINATE + "real SYMMETRIC\n4 4 3\n2 1 1.5\n3 3 1\n3 1 0.0\n");
    assertThat(network.names()).containsExactly("1", "2", "3", "4");
    assertThat(Reading.arcs(network)).isEqualTo("2>1 1>2 3>3");
    assertThat(in.noted()).contains("weights are ignored", "stored zero");
    assertThat(in.arcs("g", "%%MatrixMarket matrix array real general\n2 2\n0\n1\n0\n1\n"))
        .isEqualTo("2>1 2>2");
    in.reader.colourBy("weight");
    assertThat(in.arcs("g", COORDINATE + "integer general\n2 2 1\n1 2 7\n")).isEqualTo("1>2:7");
  }

  @Test
  void matrixMarketFaults() {
    String banner = COORDINATE + "pattern general\n";
    assertThat(in.refusal("g", banner + "2 3 0\n")).contains("square");
    assertThat(in.refusal("g", banner + "2 2 1\n0 1\n")).contains("line 3", "1..2");
    assertThat(in.refusal("g", banner + "2 2 2\n1 1\n")).contains("1 of its 2");
    assertThat(in.refusal("g", banner + "2 2 1\n1 1\n2 2\n")).contains("line 4", "more entries");
    assertThat(in.refusal("g.mtx", "1 2\n")).contains("banner");
  }

  @Test
  void pajekReadsEverySection() {
    String text =
        "*Network x\n*VERTICES 4\n1 \"a b\"\n2 c\n*arcs\n1 2 2\n*Edges\n2 3\n*Arcslist\n3 1 1\n"
            + "*Arcs\n1 1\n*Partition side\n*Vertices 4\n1\n1\n2\n2\n";
    assertThat(in.arcs("g", text)).isEqualTo("a b>c c>3 3>c 3>a b 3>a b a b>a b");
    assertThat(in.noted()).contains("weights are ignored", "'side' is ignored");
    in.reader.valueBy("side");
    assertThat(in.read("g", text).values()).hasToString("[1, 1, 2, 2]");
  }

  @Test
  void pajekMatricesAndRelations() {
    assertThat(in.arcs("g", "*Vertices 2\n*Matrix\n0 1\n0 1\n")).isEqualTo("1>2 2>2");
    assertThat(in.arcs("g", "*Vertices 3 1\n*Matrix\n0 1\n")).isEqualTo("1>3 3>1");
    in.reader.colourBy("relation");
    assertThat(in.arcs("g", "*Vertices 2\n*Arcs :1 \"likes\"\n1 2\n*Arcs :2\n2 1\n"))
        .isEqualTo("1>2:likes 2>1:2");
  }

  @Test
  void pajekFaults() {
    assertThat(in.refusal("g", "*Vertices 2\n*Arcs\n1 3\n")).contains("line 3", "1..2");
    assertThat(in.refusal("g", "*Vertices 2\n1 New York\n")).contains("line 2", "quotes");
    assertThat(in.refusal("g", "*Vertices 2\n*Events\n")).contains("unknown section");
  }

  @Test
  void gml() {
    String text =
        "Creator \"x\"\nGraph [ edge [ source \"p\" target 2 ] Node [ id \"p\" label \"Zo&#235;\" ]"
            + " node [ ID 2 ] node [ label \"lone\" ] %s ]";
    assertThat(in.arcs("g", text.formatted(""))).isEqualTo("Zoë>2 2>Zoë");
    assertThat(in.arcs("g", text.formatted("directed 1"))).isEqualTo("Zoë>2");
    assertThat(in.read("g", text.formatted("")).names()).containsExactly("Zoë", "2", "lone");
    assertThat(in.refusal("g", "graph [ node [ id 1 ]\nnode [ id 1 ] ]")).contains("line 2", "'1'");
    assertThat(in.refusal("g", "graph [ edge [ source 1 target 2 ] ]")).contains("no node's id");
    assertThat(in.refusal("g", "graph [ node [ id 1 ]")).contains("file ends");
  }

  @Test
  void dot() {
    assertThat(in.arcs("g", "DiGraph { a -> {b c} -> d:p:n; Łódź, e -> \"x\\\"\" + \"y\" }"))
        .isEqualTo("a>b a>c b>d c>d Łódź>x\"y e>x\"y");
    assertThat(in.arcs("g", "graph { a -- b; b -- a; a -- a }")).isEqualTo("a>b b>a b>a a>b a>a");
    assertThat(in.arcs("g", "strict graph { a -- b; b -- a }")).isEqualTo("a>b b>a");
    assertThat(in.noted()).contains("strict");
    assertThat(in.refusal("g", "graph {\na -> b }")).contains("line 2", "-- in a graph");
  }

  @Test
  void dotDefaultsHoldWithinTheirScope() {
    in.reader.valueBy("v").colourBy("c");
    Network network =
        in.read(
            "g",
            "digraph { node [v=1] edge [c=x] a { node [v=2] edge [c=y] a -> b } b -> c; c [v=3] d }");
    assertThat(network.values()).hasToString("[1, 2, 3, 1]");
    assertThat(Reading.arcs(network)).isEqualTo("a>b:y b>c:x");
    assertThat(in.refusal("g", "digraph { a [v=1] b }")).contains("no 'v' for node 'b'");
    assertThat(in.refusal("g", "digraph { a [w=1] }")).contains("--value-by 'v'", "'w'");
  }

  @Test
  void graphml() {
    in.reader.valueBy("value");
    Network network = in.read("g", Samples.NETWORKS.get(7));
    assertThat(Reading.arcs(network)).isEqualTo("Zoë>b");
    assertThat(network.values()).hasToString("[2, 1]");
  }

  @Test
  void graphmlFromYed() {
    String label =
        "<data key='d'><y:Shape><y:NodeLabel>%s<y:Model/> </y:NodeLabel></y:Shape></data>";
    String text =
        graphml(
            "<node id='n0'>"
                + label.formatted("group")
                + "<graph><node id='n0::n0'>"
                + label.formatted("inner")
                + "</node></graph></node><edge source='n0::n0' target='n0'/>");
    assertThat(in.arcs("g", text)).isEqualTo("inner>group");
    assertThat(in.noted()).contains("nested graph");
  }

  @Test
  void graphmlFaults() {
    assertThat(in.refusal("g", graphml("<hyperedge/>"))).contains("hyperedge");
    assertThat(in.refusal("g", graphml("\n<node id='a'>"))).contains("line 2", "bad XML");
    assertThat(in.refusal("g.graphml", "<svg/>")).contains("svg");
  }

  @Test
  void xmlReadsNothingOutsideTheFile(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "<node id='outside'/>");
    Path dtd = Files.writeString(folder.resolve("dtd"), "<!ATTLIST edge directed CDATA 'false'>");
    String entity = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + text.toUri() + "'>]>";
    assertThat(in.refusal("g", entity + graphml("&e;"))).contains("entities are not read");
    String parameter = "<!DOCTYPE graphml [<!ENTITY % e SYSTEM '" + dtd.toUri() + "'> %e;]>";
    assertThat(in.refusal("g", parameter + graphml(""))).contains("entities are not read");
    assertThat(in.refusal("g", "<!DOCTYPE graphml [<!ENTITY e 'x'>]>" + graphml("")))
        .contains("entities are not read");
    String doctype = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
    assertThat(
            in.arcs(
                "g",
                doctype + graphml("<node id='a'/><node id='b'/><edge source='a' target='b'/>")))
        .isEqualTo("a>b");
    assertThat(in.refusal("g", doctype + graphml("<node id='a&e;'/>"))).contains("'e'");
  }

  @Test
  void graph6() {
    assertThat(in.arcs("g", "DQc")).isEqualTo("0>2 2>0 1>3 3>1 0>4 4>0 3>4 4>3");
    assertThat(in.arcs("g", ":Fa@x^")).isEqualTo("0>1 1>0 0>2 2>0 1>2 2>1 5>6 6>5");
    assertThat(in.arcs("g", "&DI?AO?")).isEqualTo("0>2 0>4 3>1 3>4");
    assertThat(in.read("g", "~??~" + "?".repeat(326)).nodes()).isEqualTo(63);
    assertThat(in.refusal("g.g6", "DQcc")).contains("5 nodes");
  }

  @Test
  void repeatedLabelsAreDistinctNodes() {
    for (String text :
        List.of(
            "*Vertices 2\n1 x\n2 x\n",
            "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] ]",
            graphml("<node id='1'><data key='label'>x</data></node><node id='2' label='x'/>"))) {
      in.notes.clear();
      assertThat(in.read("g", text).names()).containsExactly("1", "2");
      assertThat(in.noted()).contains("'x' is repeated");
    }
  }

  @Test
  void aSecondGraphIsRefused() {
    for (String text :
        List.of(
            "*Vertices 1\n*Vertices 1\n",
            "graph [ node [ id 1 ] ]\ngraph [ ]",
            "graph { a }\ndigraph { b }",
            "<graphml><graph/>\n<graph/></graphml>",
            "DQc\nA_\n",
            (COORDINATE + "pattern general\n1 1 0\n").repeat(2))) {
      assertThat(in.refusal("g", text)).contains("a second graph");
    }
  }

  @Test
  void edgesAreNotDoubledByUndirected() {
    in.reader.undirected(true);
    assertThat(in.arcs("g", "*Vertices 3\n*Edges\n1 2\n*Arcs\n2 3\n")).isEqualTo("1>2 2>1 2>3 3>2");
  }
}
