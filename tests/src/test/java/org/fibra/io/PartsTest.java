package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.network.Network;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Picks a graph of a file, a component of a graph, or a column of values. */
class PartsTest {
  private static final String MATRIX = "%%MatrixMarket matrix coordinate pattern general\n";
  private static final String PAIR = "{\"links\":[{\"source\":1,\"target\":2}]}";

  private final Reading in = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Network x\n*Vertices 1\n*Arcs\n1 1\n*Network y\n*Vertices 2\n*Arcs\n1 2\n*Vertices 1\n",
        "graph [ node [ id 7 ] ] graph [ directed 1 node [ id 1 ] node [ id 2 ] edge ["
            + " source 1 target 2 ] ] graph [ ]",
        "graph { a -- { b \"}\" } } digraph { 1 -> 2 } graph { c }",
        "<graphml><graph><node id='1'/></graph><graph><node id='1'/><node id='2'/>"
            + "<edge source='1' target='2'/></graph><graph/></graphml>",
        MATRIX + "1 1 1\n1 1\n" + MATRIX + "2 2 1\n1 2\n" + MATRIX + "1 1 0\n",
        "[{\"links\":[]}," + PAIR + ",{}]",
        "{\"links\":[]}\n" + PAIR + "\n{}"
      })
  void oneOfThreeGraphs(String text) {
    assertThat(in.refusal("g", text)).contains("--graph N");
    in.reader.graph(2);
    assertThat(in.read("g", text))
        .isEqualTo(Network.of(List.of("1", "2"), new int[] {0}, new int[] {1}));
    in.reader.graph(4);
    assertThat(in.refusal("g", text)).contains("has 3 graphs");
  }

  @Test
  void graphsInTablesAndProjects() {
    in.reader.graph(2);
    assertThat(in.arcs("g", "from,to\na,b\n\nfrom,to\nc,d\n")).isEqualTo("c>d");
    assertThat(in.refusal("g", "a b\n")).contains("has 1 graph");
    in.reader.valueBy("partition");
    String project =
        "*Partition p\n*Vertices 2\n5\n6\n*Network x\n*Vertices 1\n*Network y\n*Vertices"
            + " 2\n*Partition q\n*Vertices 1\n7\n";
    assertThat(in.read("g", project).values()).hasToString("[5, 6]");
    in.reader.graph(0);
    assertThat(in.refusal("g", "a b\n")).contains("from 1");
  }

  @Test
  void theLargestComponentIsThatOfAnotherLibrary() {
    Random random = new Random(1);
    in.reader.largestComponent(true).header(false).format(Format.EDGES);
    for (int trial = 0; trial < 300; trial++) {
      var graph = new DirectedPseudograph<String, Integer>(Integer.class);
      StringBuilder text = new StringBuilder();
      for (int arc = 0; arc <= trial / 10; arc++) {
        String from = "v" + random.nextInt(12);
        String to = "v" + random.nextInt(12);
        Graphs.addAllVertices(graph, List.of(from, to));
        graph.addEdge(from, to, arc);
        text.append(from).append(' ').append(to).append('\n');
      }
      var components =
          new KosarajuStrongConnectivityInspector<>(graph).getStronglyConnectedComponents();
      Network kept = in.read("g", text.toString());
      assertThat(components).allMatch(part -> part.vertexSet().size() <= kept.nodes());
      assertThat(components)
          .anyMatch(
              part ->
                  part.vertexSet().equals(Set.copyOf(kept.names()))
                      && part.edgeSet().size() == kept.arcs());
    }
  }

  @Test
  void aComponentKeepsItsColoursValuesAndRounds() {
    in.reader.largestComponent(true).colourBy("c").valueBy("v");
    Network network =
        in.read("g", "digraph { x [v=NaN] a [v=1] b [v=2] x -> a -> b [c=r] b -> a [c=g] b -> y }");
    assertThat(network).hasToString("Network[nodes [a=1, b=2], arcs [a->b:r, b->a:g]]");
    assertThat(in.noted()).contains("kept 2 of 4 nodes");
    in.reader.colourBy(null).valueBy(null).values(Reading.stream("x,NA\nb,2,4\na,1,3\nz,0\n"), "v");
    assertThat(in.reader.readDynamic(Reading.stream("1 x a\n2 a b\n3 b a\n"), "c"))
        .hasToString(
            "DynamicNetwork[nodes [a=1 weight 3, b=2 weight 4], rounds [[], [a->b], [b->a]]]");
    assertThat(in.noted()).contains("2 rows ('x', ...) for no node");
  }

  @Test
  void aLongCycleNeedsNoDeepStack() {
    String text =
        IntStream.range(0, 100_000)
            .mapToObj(v -> v + " " + (v + 1) % 100_000 + "\n")
            .collect(Collectors.joining());
    in.reader.largestComponent(true);
    assertThat(in.read("g", text + "0 out\n").nodes()).isEqualTo(100_000);
  }

  private Network valued(String column, String values) {
    in.reader.valueColumn(column).values(Reading.stream(values), "v");
    return in.read("g", "a b\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,class,age,town\nz,1A,,Rome\na,2A,30,Oslo\nb,2B,40,Rome\n",
        "Staff\n\nwho;class;AGE\na;2A;30\nb;;40\n",
        ",person,age\n0,a,30\n1,b,40\n",
        "\"class\" \"age\"\n\"a\" \"2A\" 30\n\"b\" \"2B\" 40\n",
        "\"name\" \"age\"\n\"1\" \"a\" 30\n\"2\" \"b\" 40\n"
      })
  void aColumnOfValuesByHeadingOrNumber(String text) {
    for (String column : List.of("age", "3")) {
      assertThat(valued(column, text)).hasToString("Network[nodes [a=30, b=40], arcs [a->b]]");
    }
  }

  @Test
  void valueColumnFaults() {
    assertThat(Reading.refusal(() -> valued("age", "name,x,y\na,1,2\n")))
        .contains("'age'", "'x', 'y'");
    assertThat(Reading.refusal(() -> valued("3", "a 1 2 3\nb 2 3\n")))
        .contains("line 2", "3 cells");
    assertThat(Reading.refusal(() -> valued("2", "a,1\nB,2\n"))).contains("no value for node 'b'");
    assertThat(Reading.refusal(() -> valued(null, "a 2A F\nb 2B M\n"))).contains("--value-column");
    in.reader.randomValues(1L);
    assertThat(in.refusal("g", "a b\n")).contains("--random-values");
  }
}
