package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.oracle.Twin.assertRefutes;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Experiment;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Probe;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.FibreRatios;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Lifting;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;

/** Each erratum of docs/errata.md: the printed form fails, and the corrected one holds. */
class ErrataTest {
  private static final Instance PATH = Instance.of(Model.OUTDEGREE, Samples.path(3), 1, 2, 2);

  /** Node 1 is the centre. */
  private static Graph star(int nodes) {
    int[] pairs =
        IntStream.range(0, nodes).filter(v -> v != 1).flatMap(v -> IntStream.of(1, v)).toArray();
    return Samples.bothWays(Samples.of(nodes, pairs));
  }

  @Example
  void sharedWeight() {
    Instance star = Instance.of(Model.OUTDEGREE, star(6), 1, 2, 2, 2, 2, 2);
    assertThat(PrintedPushSum.limit(PATH, null, false)).isEqualTo(new BigFraction(6, 19));
    assertThat(PrintedPushSum.limit(star, null, false)).isEqualTo(new BigFraction(3, 22));
    List<Instance> all =
        Samples.stronglyConnected(4)
            .map(graph -> Instance.of(Model.OUTDEGREE, graph, 1, 2, 2, 2))
            .toList();
    assertThat(all)
        .hasSize(1606)
        .filteredOn(
            instance ->
                !PrintedPushSum.limit(instance, null, false).equals(BigFraction.ONE_QUARTER))
        .hasSize(1173);

    for (Instance instance : Stream.concat(Stream.of(PATH, star), all.stream()).toList()) {
      assertThat(PrintedPushSum.limit(instance, null, true))
          .isEqualTo(new BigFraction(1, instance.size()));
      assertComputes(instance, instance.experiment().algorithm("push-sum").bound(6), "frequencies");
    }
  }

  @Example
  void sharedWeightLeaders() {
    assertThat(PrintedPushSum.limit(PATH, "2", false)).isEqualTo(BigFraction.TWO_THIRDS);

    assertThat(PrintedPushSum.limit(PATH, "2", true)).isEqualTo(BigFraction.ONE);
    assertComputes(PATH, PATH.experiment().algorithm("push-sum").leader("2"), "multiset");
  }

  @Example
  void symmetricSpanningTree() {
    Instance star = Instance.of(Model.SYMMETRIC, star(4), 1, 2, 3, 4);
    Graph base = Quotient.minimum(star.graph(1), false).base();
    assertThat(base.value).hasSize(4);
    assertThat(hasHamiltonianPath(base)).isFalse();
    assertThat(hasHamiltonianPath(Samples.path(4))).isTrue();

    assertThat(FibreRatios.balance(base)).containsExactly(1, 1, 1, 1);
    assertComputes(star, star.experiment(), "average");
    Instance uneven = Instance.of(Model.SYMMETRIC, star(7), 1, 2, 3, 3, 4, 4, 4);
    assertComputes(uneven, uneven.experiment(), "frequencies");
  }

  private static boolean hasHamiltonianPath(Graph graph) {
    int[][] d = Naive.multiplicities(Samples.network(graph));
    return IntStream.range(0, d.length).anyMatch(start -> continues(d, start, 1 << start));
  }

  private static boolean continues(int[][] d, int at, int seen) {
    return Integer.bitCount(seen) == d.length
        || IntStream.range(0, d.length)
            .anyMatch(
                next ->
                    (seen >> next & 1) == 0
                        && d[at][next] > 0
                        && continues(d, next, seen | 1 << next));
  }

  /** After two rounds, an agent knows the largest indegree among those that it hears. */
  private static final class LargestIndegree implements Algorithm.Broadcast<Integer, Integer> {
    @Override
    public Integer initial(Input input) {
      return 0;
    }

    @Override
    public Integer send(Integer state) {
      return state;
    }

    @Override
    public Integer receive(Integer state, List<Integer> messages) {
      return Math.max(messages.size(), Collections.max(messages));
    }
  }

  /** Neither "n = 1" nor "n = 2" is frequency-based, and yet the agents decide them. */
  @Example
  void smallSizes() {
    for (Model model : List.of(Model.OUTDEGREE, Model.SYMMETRIC)) {
      int smallestRing = model == Model.SYMMETRIC ? 3 : 2;
      for (Instance instance : Instances.small(model)) {
        List<Integer> states =
            instance.experiment().simulate(new LargestIndegree()).run(2).states();
        assertThat(states)
            .allMatch(k -> Math.min(k, smallestRing) == Math.min(instance.size(), smallestRing));
      }

      Experiment experiment = Instance.of(model, Samples.path(2), 1, 1).experiment();
      assertThat(experiment.witness(atLeast(smallestRing))).isEmpty();
      assertThat(experiment.witness(atLeast(smallestRing + 1)).orElseThrow().sides())
          .anyMatch(side -> side.network().nodes() == smallestRing);
      assertThat(assertRefutes(model, experiment, "count"))
          .allMatch(twin -> twin.size() >= smallestRing);
    }
  }

  private static InputFunction<Boolean> atLeast(int size) {
    return InputFunction.multisetBased(
        "n >= " + size,
        counts -> counts.values().stream().mapToInt(BigInteger::intValue).sum() >= size);
  }

  @Example
  void liftingOutdegree() {
    Graph graph = Instance.of(Model.OUTDEGREE, star(3), 1, 1, 1).graph(1);
    Quotient least = Quotient.minimum(graph, true);
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(Model.OUTDEGREE, 1);
    Object[] above = Probe.on(graph, Bridge.outdegrees(graph), algorithm).run(1).states().toArray();
    Function<int[], Object[]> lifted =
        told ->
            Lifting.states(
                least.nodeMap(), Probe.on(least.base(), told, algorithm).run(1).states().toArray());
    assertThat(lifted.apply(Bridge.outdegrees(least.base()))).isNotEqualTo(above);

    assertThat(lifted.apply(least.outdegrees(graph))).isEqualTo(above);
  }

  /** Sends its outdegree, and keeps all that it hears. */
  private static class Listener implements Algorithm.OutdegreeAware<String, String> {
    @Override
    public String initial(Input input) {
      return "";
    }

    @Override
    public String send(String state, int outdegree) {
      return state + outdegree;
    }

    @Override
    public String receive(String state, List<String> messages) {
      return state + messages;
    }
  }

  /** Agents 0 and 1 hear all, so neither can tell which message is its own. Only 0 reaches 2. */
  @Example
  void transitionOutdegree() {
    Instance instance =
        Instance.of(Model.OUTDEGREE, Samples.of(3, 0, 1, 1, 0, 0, 2, 2, 0, 2, 1), 1, 1, 1);
    assertThat(Bridge.outdegrees(instance.graph(1))).containsExactly(3, 2, 3);
    List<String> untold = instance.experiment().simulate(new Listener()).run(5).states();
    assertThat(untold.get(0)).isEqualTo(untold.get(1));

    Listener remembering =
        new Listener() {
          @Override
          public String afterSending(String state, int outdegree) {
            return state + outdegree;
          }
        };
    List<String> told = instance.experiment().simulate(remembering).run(1).states();
    assertThat(told.get(0)).isNotEqualTo(told.get(1));
  }

  /** It is the proof that falls short of the printed rate. Theorem52Test has a sharper bound. */
  @Example
  void pushSumRate() {
    int diameter = PATH.diameter();
    double epsilon = 1e-3;
    double power = Math.pow(PATH.size(), 2.0 * diameter);
    int printed = (int) Math.ceil(power * Math.log(1 / epsilon));
    IntFunction<Double> proven = t -> Math.pow(1 - 1 / power, Math.floorDiv(t, diameter));
    assertThat(proven.apply(printed)).isGreaterThan(30 * epsilon);

    assertThat(proven.apply(diameter * printed)).isLessThanOrEqualTo(epsilon);
    assertThat(new ExactRun(PATH, 1, 1, 1).run(diameter * printed).spread())
        .isLessThan(new BigFraction(epsilon));
  }

  @Example
  void pushSumWording() {
    Instance instance = Instance.of(Model.OUTDEGREE, Samples.path(3), 30, 60, 90);
    ExactRun run = new ExactRun(instance, 1, 1, 1).run(40);
    BigFraction weights = new BigFraction(3);
    for (int v = 0; v < instance.size(); v++) {
      BigFraction x = run.x().get(v);
      assertThat(x.divide(run.y().get(v)).doubleValue()).isLessThan(2);
      assertThat(run.y().get(v)).isGreaterThan(weights);

      assertThat(x.doubleValue()).isCloseTo(60, within(1e-6));
      assertThat(run.z().get(v)).isBetween(weights.divide(9), weights);
    }
    assertComputes(
        instance, instance.experiment().model(Model.OUTDEGREE).algorithm("push-sum"), "quot-sum");
  }

  /** Vectors whose frequency of 1 tends to r from below, or from above where r is 0. */
  @Example
  void thresholdZero() {
    for (int k = 1; k <= 6; k++) {
      int[] values = IntStream.range(0, 2 * k + 1).map(v -> v % 2).toArray();
      assertThat(chain(values).run("threshold:1:1/2").value()).contains(Value.of(0));
      int[] rare = IntStream.range(0, k + 1).map(v -> v == 0 ? 1 : 0).toArray();
      assertThat(chain(rare).run("threshold:1:0").value()).contains(Value.of(1));
    }
    assertThat(chain(0, 1).run("threshold:1:1/2").value()).contains(Value.of(1));
    assertThat(chain(0, 0).run("threshold:1:0").value()).contains(Value.of(1));
    assertThat(chain(0, 0).in(Model.BROADCAST).run("threshold:1:0").value()).contains(Value.of(1));
  }

  private static Instance chain(int... values) {
    return Instance.of(Model.OUTDEGREE, Samples.path(values.length), values);
  }
}
