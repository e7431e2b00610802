package org.fibra.internal.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Witnesses under broadcast: two networks that hold the same set of inputs in slightly different
 * numbers, and in which each agent hears one agent of each input.
 */
public final class Mixtures {
  private static final int SMALL = 12;
  private static final int DRAWS = 12;

  /** The way from some counts of a set of inputs to others, an agent at a time. */
  private record Line(List<Input> set, int[] from, int[] to) {
    int length() {
      return IntStream.range(0, to.length).map(i -> Math.abs(to[i] - from[i])).max().orElseThrow();
    }

    int[] at(int step) {
      return IntStream.range(0, to.length)
          .map(i -> from[i] + Math.max(-step, Math.min(step, to[i] - from[i])))
          .toArray();
    }
  }

  private final Trials trials;
  private final List<List<Input>> sets = new ArrayList<>();
  private final Random random = new Random(1);
  private boolean differed;

  /** Prepares to try a function on each set of inputs that two values and the leaders allow. */
  public Mixtures(CensusFunction<?> function, List<Input> own) {
    this(new Trials(function), own);
  }

  Mixtures(Trials trials, List<Input> own) {
    this.trials = trials;
    List<Value> values = trials.values(own);
    for (int b = 1; b < values.size(); b++) {
      for (int a = 0; a < b; a++) {
        List<Value> pair = List.of(values.get(a), values.get(b));
        for (int mask = 1; mask < 16; mask++) {
          int chosen = mask;
          sets.add(
              IntStream.range(0, 4)
                  .filter(i -> (chosen >> i & 1) == 1)
                  .mapToObj(i -> new Input(pair.get(i % 2), Value.of(1), i >= 2))
                  .toList());
        }
      }
    }
  }

  /**
   * Tells whether the set of inputs and the help are known to decide the function. For a monotone
   * function it is enough to compare the extreme counts of every set.
   */
  public boolean setDecides(Knowledge help) {
    return help.bounded() && isMonotone() && lines(help, help.limit()).isEmpty();
  }

  private boolean isMonotone() {
    return trials.function().is(Trait.MONOTONE);
  }

  /** Returns the size of a small network at which a monotone function changes, however large. */
  Optional<Long> changeAt(Knowledge help) {
    return lines(help, isMonotone() ? help.limit() : 0).stream()
        .flatMap(
            line ->
                Ladder.climb(
                    0,
                    line.length(),
                    step -> trials.value(line.set(), line.at(step)),
                    step -> Optional.of(Trials.total(line.at(step + 1))))
                    .stream())
        .min(Long::compare);
  }

  /** Tries ever larger networks, of up to so many agents: static ones, and then dynamic ones. */
  Optional<LiftPair> find(NetworkClass setting, int most) {
    Optional<LiftPair> found = find(setting, most, false);
    return found.isEmpty() && differed && setting.dynamic() ? find(setting, most, true) : found;
  }

  private Optional<LiftPair> find(NetworkClass setting, int most, boolean dynamic) {
    Knowledge help = setting.help();
    int room = most - help.leaders();
    for (int spare = help.size() > 0 ? room : 0;
        ;
        spare = spare < SMALL ? spare + 1 : Ladder.nextScale(spare, room)) {
      for (Line line : lines(help, help.leaders() + spare)) {
        Optional<LiftPair> found =
            Ladder.climb(
                0,
                line.length(),
                step -> trials.value(line.set(), line.at(step)),
                step -> build(setting, line, step, dynamic));
        if (found.isPresent()) {
          return found;
        }
      }
      if (spare >= room) {
        return Optional.empty();
      }
    }
  }

  /** Joins the extreme counts of each set, unless the function is monotone and the ends agree. */
  private List<Line> lines(Knowledge help, int most) {
    List<Line> lines = new ArrayList<>();
    for (List<Input> set : sets) {
      List<int[]> corners = corners(help, set, most);
      List<Object> values =
          corners.stream()
              .map(counts -> isMonotone() ? trials.value(set, counts) : counts)
              .toList();
      for (int i = 0; i < corners.size(); i++) {
        for (int j = 0; j < i; j++) {
          if (!values.get(j).equals(values.get(i))) {
            lines.add(new Line(set, corners.get(j), corners.get(i)));
          }
        }
      }
    }
    return lines;
  }

  /** Returns the extreme counts of a set of inputs in networks of two to {@code most} agents. */
  private static List<int[]> corners(Knowledge help, List<Input> set, int most) {
    int led = (int) set.stream().filter(Input::leader).count();
    int plain = set.size() - led;
    int fewest = Math.max(Math.max(2, help.size()), help.leaders() + plain);
    List<int[]> corners = new ArrayList<>();
    if (led > help.leaders() || (led == 0 && help.leaders() > 0) || fewest > most) {
      return corners;
    }
    for (int total : IntStream.of(fewest, most).distinct().toArray()) {
      for (int follower = 0; follower < Math.max(1, plain); follower++) {
        for (int leader = 0; leader < Math.max(1, led); leader++) {
          int[] counts = new int[set.size()];
          Arrays.fill(counts, 1);
          counts[follower] += plain > 0 ? total - help.leaders() - plain : 0;
          counts[set.size() - 1 - leader] += led > 0 ? help.leaders() - led : 0;
          if (Trials.total(counts) == total
              && help.allows(total, help.leaders())
              && corners.stream().noneMatch(known -> Arrays.equals(known, counts))) {
            corners.add(counts);
          }
        }
      }
    }
    return corners;
  }

  private Optional<LiftPair> build(NetworkClass setting, Line line, int step, boolean dynamic) {
    differed = true;
    int[] first = line.at(step);
    int[] second = line.at(step + 1);
    CommonBase common = base(setting, line.set(), first, second, dynamic);
    return lift(common, first)
        .flatMap(one -> lift(common, second).map(two -> new LiftPair(common, one, two, null)));
  }

  private Optional<Lift> lift(CommonBase common, int[] sizes) {
    return Stream.generate(() -> Lift.over(common.base(), sizes, Model.BROADCAST, random))
        .limit(DRAWS)
        .filter(
            lift -> common.rounds().isEmpty() ? lift.isNetwork(Model.BROADCAST) : lift.isStrong())
        .findFirst();
  }

  /**
   * Returns the base in which an agent hears one agent of each input, if there is one in both
   * networks. If dynamic, it hears one in odd rounds and one in even rounds: that defeats even
   * three agents, who in a static network can always count each other.
   */
  private static CommonBase base(
      NetworkClass setting, List<Input> set, int[] first, int[] second, boolean dynamic) {
    List<int[]> arcs = new ArrayList<>();
    for (int i = 0; i < set.size(); i++) {
      arcs.add(new int[] {i, i, 0});
      for (int j = 0; j < set.size(); j++) {
        for (int round = 1; round <= (dynamic ? 2 : 1); round++) {
          if (i != j || (!dynamic && Math.min(first[i], second[i]) > 1)) {
            arcs.add(new int[] {i, j, dynamic ? round : 0});
          }
        }
      }
    }
    Graph base =
        Bridge.graph(Lift.upTo(set.size()), column(arcs, 0), column(arcs, 1), column(arcs, 2));
    List<int[]> rounds =
        IntStream.rangeClosed(1, dynamic ? 2 : 0)
            .mapToObj(
                round ->
                    IntStream.range(0, arcs.size()).filter(a -> base.colour[a] == round).toArray())
            .toList();
    return new CommonBase(base, set, setting, rounds);
  }

  private static int[] column(List<int[]> rows, int column) {
    return rows.stream().mapToInt(row -> row[column]).toArray();
  }
}
