package org.fibra.internal.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fibra.agents.Input;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Witnesses where agents can count their audience: two rings, of which one repeats a pattern of
 * inputs once more than the other (section 4.1 of the paper).
 */
final class RingWitness {
  /** So many of each input, in a row. */
  private record Pattern(List<Input> inputs, int[] counts) {
    int length() {
      return (int) Trials.total(counts);
    }

    int[] times(int turns) {
      return Arrays.stream(counts).map(count -> count * turns).toArray();
    }
  }

  private final NetworkClass setting;
  private final Trials trials;
  private final List<Pattern> patterns = new ArrayList<>();

  /** The patterns are short ones of one or two values, and the proportions of the given inputs. */
  RingWitness(NetworkClass setting, Trials trials, List<Input> own) {
    this.setting = setting;
    this.trials = trials;
    List<Input> plain =
        trials.values(own).stream().map(value -> new Input(value, Value.of(1), false)).toList();
    plain.forEach(input -> patterns.add(new Pattern(List.of(input), new int[] {1})));
    for (int a = 0; a < plain.size(); a++) {
      for (int b = 0; b < a; b++) {
        for (int[] counts : new int[][] {{1, 1}, {2, 1}, {1, 2}}) {
          patterns.add(new Pattern(List.of(plain.get(a), plain.get(b)), counts));
        }
      }
    }
    Map<Input, Integer> held = new TreeMap<>();
    own.forEach(input -> held.merge(input, 1, Integer::sum));
    int divisor = held.values().stream().reduce(0, ArithmeticUtils::gcd);
    patterns.add(
        new Pattern(
            List.copyOf(held.keySet()),
            held.values().stream().mapToInt(count -> count / divisor).toArray()));
  }

  /** Tries ever longer rings, of up to so many agents. */
  Optional<LiftPair> find(int most) {
    for (int tried = 0; tried < most; tried = Ladder.nextScale(tried, most)) {
      for (Pattern pattern : patterns) {
        Optional<LiftPair> found =
            Ladder.climb(
                Math.max(1, tried / pattern.length()),
                Ladder.nextScale(tried, most) / pattern.length(),
                turns -> trials.value(pattern.inputs(), pattern.times(turns)),
                turns -> build(pattern, turns));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<LiftPair> build(Pattern pattern, int turns) {
    if (pattern.length() * turns < degree()) {
      // So short a ring has parallel arcs.
      return Optional.empty();
    }
    int[] values =
        IntStream.range(0, pattern.counts().length)
            .flatMap(x -> IntStream.range(0, pattern.counts()[x]).map(unused -> x))
            .toArray();
    CommonBase common =
        new CommonBase(ring(values, 1).graph(), pattern.inputs(), setting, List.of());
    return Optional.of(new LiftPair(common, ring(values, turns), ring(values, turns + 1), null));
  }

  /** A node has a self-loop and an arc to the next. Only a symmetric ring goes both ways. */
  private int degree() {
    return setting.model() == Model.SYMMETRIC ? 3 : 2;
  }

  /** Returns the ring that repeats some values, over the one that has them once. */
  private Lift ring(int[] values, int turns) {
    int n = values.length * turns;
    int degree = degree();
    int[] steps = {0, 1, n - 1};
    int[] arcs = Lift.upTo(degree * n);
    int[] nodeMap = IntStream.range(0, n).map(v -> v % values.length).toArray();
    Graph graph =
        Bridge.graph(
            Lift.select(values, nodeMap),
            Arrays.stream(arcs).map(a -> a / degree).toArray(),
            Arrays.stream(arcs).map(a -> (a / degree + steps[a % degree]) % n).toArray(),
            setting.model() == Model.PORTS
                ? Arrays.stream(arcs).map(a -> a % degree).toArray()
                : null);
    return new Lift(
        graph, nodeMap, Arrays.stream(arcs).map(a -> a % (degree * values.length)).toArray());
  }
}
