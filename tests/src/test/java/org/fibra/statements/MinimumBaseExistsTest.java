package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Lift.compose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** Every graph has a minimum base: the least nodes of the stable classes, with their in-arcs. */
class MinimumBaseExistsTest {
  @Property(seed = "1", tries = 500)
  void everyGraphFibresOntoAPrimeBase(@ForAll Random random) {
    Graph g = Lift.over(Samples.small(8, random), random).graph();
    assertPrimeBase(g);
    Instances.require("not strongly connected", !Naive.isStronglyConnected(g));
    Instances.require("merged nodes", minimum(g).base().value.length < g.value.length);
  }

  @Example
  void alsoWithNoArcsAndWhereSplittingTakesManySteps() {
    assertPrimeBase(Samples.of(1));
    assertPrimeBase(Samples.of(3));
    assertPrimeBase(Samples.path(41));
  }

  @Property(seed = "2", tries = 500)
  void theFibresOfAnyFibrationLieWithinItsFibres(@ForAll Random random) {
    Lift other = Lift.over(Samples.small(8, random), random);
    int[] nodeMap = minimum(other.graph()).nodeMap();
    int[] through = new int[other.base().value.length];
    IntStream.range(0, nodeMap.length).forEach(v -> through[other.nodeMap()[v]] = nodeMap[v]);
    assertThat(compose(other.nodeMap(), through)).isEqualTo(nodeMap);
  }

  private static void assertPrimeBase(Graph g) {
    Lift found = minimum(g);
    assertThat(Naive.isFibration(g, found.base(), found.nodeMap(), found.arcMap())).isTrue();
    assertThat(Quotient.minimum(found.base(), false).nodeMap()).doesNotHaveDuplicates();
  }

  /** Builds the base as the proof does, and matches like arcs by their rank. */
  private static Lift minimum(Graph g) {
    int[] nodeMap = Naive.coarsest(g, new int[g.value.length]);
    List<Integer> classes = Arrays.stream(nodeMap).boxed().toList();
    int[] least = classes.stream().distinct().mapToInt(classes::indexOf).toArray();
    int[] twin = new int[g.source.length];
    for (int a = 0; a < twin.length; a++) {
      int rank = like(g, nodeMap, a, g.target[a]).indexOf(a);
      twin[a] = like(g, nodeMap, a, least[nodeMap[g.target[a]]]).get(rank);
    }
    int[] kept = Arrays.stream(twin).distinct().toArray();
    int[] source = compose(kept, compose(g.source, nodeMap));
    Graph base =
        Bridge.graph(
            compose(least, g.value),
            source,
            compose(kept, compose(g.target, nodeMap)),
            compose(kept, g.colour));
    List<Integer> inBase =
        Arrays.stream(compose(Bridge.order(least.length, source), kept)).boxed().toList();
    return new Lift(g, base, nodeMap, Arrays.stream(twin).map(inBase::indexOf).toArray());
  }

  /** Returns the arcs into v that have the colour of arc a, and the class of its source. */
  private static List<Integer> like(Graph g, int[] classes, int a, int v) {
    return IntStream.range(0, g.source.length)
        .filter(c -> g.target[c] == v && g.colour[c] == g.colour[a])
        .filter(c -> classes[g.source[c]] == classes[g.source[a]])
        .boxed()
        .toList();
  }
}
