package org.fibra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.io.NetworkReader;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/** The library's API, used as docs/library.md shows it. */
class FibraTest {
  private static Graph<String, DefaultEdge> path() {
    Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(graph, "a", "b");
    Graphs.addEdgeWithVertices(graph, "b", "c");
    return graph;
  }

  @Example
  void findsTheBaseOfAnUndirectedGraph() {
    MinimumBase<String, DefaultEdge> result = Fibra.minimumBase(path(), Model.OUTDEGREE);
    assertThat(result.fibres()).containsExactly(Set.of("a", "c"), Set.of("b"));
    assertThat(result.fibreOf("c")).isZero();
    assertThat(result.ratios()).contains(List.of(2, 1));
    assertThat(result.base().getAllEdges(0, 1))
        .extracting(MinimumBase.Arc::source)
        .containsExactlyInAnyOrder("a", "c");
    assertThat(result.base().getAllEdges(1, 0)).hasSize(1);
    assertThat(Fibra.minimumBase(path(), Model.BROADCAST).ratios()).isEmpty();
  }

  @Example
  void readsAFile() {
    Network network = new NetworkReader().colourBy("effect").read(Path.of("examples/genes.csv"));
    Graph<Integer, Integer> graph = Fibra.graph(network);
    assertThat(Fibra.minimumBase(graph, Model.BROADCAST, null, network::colour).fibreCount())
        .isEqualTo(4);
  }

  @Example
  void valuesAndColoursSplitFibres() {
    Graph<String, DefaultEdge> graph = path();
    assertThat(Fibra.minimumBase(graph, Model.BROADCAST, "a"::equals).fibreCount()).isEqualTo(3);
    assertThat(Fibra.minimumBase(graph, Model.BROADCAST, v -> null, e -> e).fibreCount())
        .isEqualTo(3);
  }

  @Example
  void anUndirectedLoopIsOneArcAndLaterChangesDoNotShow() {
    Graph<String, DefaultEdge> graph = path();
    MinimumBase<String, DefaultEdge> before = Fibra.minimumBase(graph, Model.SYMMETRIC);
    graph.addEdge("a", "a");
    assertThat(Fibra.network(graph).arcs()).isEqualTo(5);
    assertThat(before.base().edgeSet()).hasSize(3);
  }

  @Example
  void refusesWhatItCannotAnswer() {
    Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    assertThatThrownBy(() -> Fibra.minimumBase(graph, Model.BROADCAST))
        .isInstanceOf(IllegalArgumentException.class);
    Graphs.addEdgeWithVertices(graph, "a", "b");
    assertThatThrownBy(() -> Fibra.minimumBase(graph, Model.SYMMETRIC))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'a' has an arc to 'b'");
    assertThatThrownBy(() -> Fibra.minimumBase(graph, Model.BROADCAST).fibreOf("z"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Property(seed = "1", tries = 300)
  void agreesWithNaiveRefinementAndReturnsAPrimeBase(@ForAll Random random) {
    var g = Lift.over(Samples.small(6, random), random).graph();
    Network network = Samples.network(g);
    MinimumBase<Integer, Integer> result =
        Fibra.minimumBase(Fibra.graph(network), Model.BROADCAST, v -> g.value[v], network::colour);
    int n = network.nodes();
    assertThat(Naive.numbered(n, result::fibreOf)).isEqualTo(Naive.coarsest(g, new int[n]));
    var again =
        Fibra.minimumBase(
            result.base(),
            Model.BROADCAST,
            fibre -> g.value[result.fibres().get(fibre).iterator().next()],
            arc -> network.colour(arc.edge()));
    assertThat(again.fibreCount()).isEqualTo(result.fibreCount());
  }
}
