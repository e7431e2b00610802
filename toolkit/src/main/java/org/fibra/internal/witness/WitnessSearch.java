package org.fibra.internal.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Help;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Finds a witness: with the user's own network if it can, and otherwise with two small ones.
 *
 * <p>Where agents can count their audience, those are two rings. Under broadcast they hold the same
 * set of inputs in slightly different numbers, and each agent hears one agent of each input.
 */
public final class WitnessSearch {
  /** The most agents in a network that is built here. */
  public static final int LARGEST = 200_000;

  private static final int VALUES = 4;
  private static final int SMALL = 12;
  private static final int SHORT_WALK = 64;
  private static final int DRAWS = 12;

  private final Setup setup;
  private final CensusFunction<?> function;
  private final Help help;
  private final Random random = new Random(1);
  private boolean differed;

  public WitnessSearch(Setup setup, CensusFunction<?> function) {
    this.setup = setup;
    this.function = function;
    this.help = setup.help();
  }

  public Optional<LiftPair> find() {
    return OwnWitness.find(setup, function)
        .or(() -> setup.model() == Model.BROADCAST ? mixtures() : rings());
  }

  /**
   * After a search in vain, tells whether the set of inputs decides the function in this setting.
   * For a monotone function, the search has compared the extreme counts of every such set.
   */
  public boolean setDecides() {
    return setup.model() == Model.BROADCAST
        && help.bounded()
        && function.is(Trait.MONOTONE)
        && !differed;
  }

  /** Returns two or more values: those that the function singles out, and then the user's. */
  private List<Value> values() {
    List<Value> known =
        Stream.concat(function.special().stream(), setup.inputs().stream().map(Input::value))
            .distinct()
            .limit(function.is(Trait.MONOTONE) ? 2 : VALUES)
            .toList();
    Value first = known.get(0);
    Value other = first.isNumber() ? Value.of(first.number().add(1)) : Value.text(first + "'");
    return known.size() > 1 ? known : List.of(first, other);
  }

  private Optional<LiftPair> rings() {
    List<Input> alphabet = values().stream().map(v -> new Input(v, Value.of(1), false)).toList();
    List<int[]> patterns = new ArrayList<>();
    IntStream.range(0, alphabet.size()).forEach(a -> patterns.add(new int[] {a}));
    for (int a = 0; a < alphabet.size(); a++) {
      for (int b = 0; b < a; b++) {
        patterns.addAll(List.of(new int[] {a, b}, new int[] {a, a, b}, new int[] {a, b, b}));
      }
    }
    for (int[] pattern : patterns) {
      CommonBase common = new CommonBase(ring(pattern), alphabet, setup.model(), List.of());
      for (int turns = 1; turns < SMALL && (turns + 1) * pattern.length <= help.limit(); turns++) {
        int[] fewer = new int[pattern.length];
        Arrays.fill(fewer, turns);
        int[] more = Arrays.stream(fewer).map(size -> size + 1).toArray();
        Optional<LiftPair> found =
            function.apply(common.census(fewer)).equals(function.apply(common.census(more)))
                ? Optional.empty()
                : build(common, fewer, more);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a ring with self-loops, as a multigraph. Only a symmetric one goes both ways. */
  private Graph ring(int[] values) {
    int degree = setup.model() == Model.SYMMETRIC ? 3 : 2;
    int[] steps = {0, 1, values.length - 1};
    int[] arcs = Lift.upTo(degree * values.length);
    return Bridge.graph(
        values,
        Arrays.stream(arcs).map(a -> a / degree).toArray(),
        Arrays.stream(arcs).map(a -> (a / degree + steps[a % degree]) % values.length).toArray(),
        setup.model() == Model.PORTS ? Arrays.stream(arcs).map(a -> a % degree).toArray() : null);
  }

  private Optional<LiftPair> build(CommonBase common, int[] first, int[] second) {
    return lift(common, first)
        .flatMap(one -> lift(common, second).map(two -> new LiftPair(common, one, two, null)));
  }

  private Optional<Lift> lift(CommonBase common, int[] sizes) {
    if (Arrays.stream(sizes).asLongStream().sum() > Math.max(LARGEST, setup.agents())) {
      return Optional.empty();
    }
    return Stream.generate(() -> Lift.over(common.base(), sizes, setup.model(), random))
        .limit(DRAWS)
        .filter(lift -> common.rounds().isEmpty() ? lift.isNetwork(setup.model()) : lift.isStrong())
        .findFirst();
  }

  /** Tries ever larger networks, with each set of inputs that two values and the leaders allow. */
  private Optional<LiftPair> mixtures() {
    List<List<Input>> sets = new ArrayList<>();
    List<Value> values = values();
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
    Optional<LiftPair> found = mixtures(sets, false);
    return found.isEmpty() && setup.schedule().dynamic() ? mixtures(sets, true) : found;
  }

  private Optional<LiftPair> mixtures(List<List<Input>> sets, boolean dynamic) {
    for (long spare = 0; ; spare = spare < SMALL ? spare + 1 : 2 * spare) {
      int most =
          help.size() > 0 ? help.size() : (int) Math.min(help.limit(), help.leaders() + spare);
      for (List<Input> set : sets) {
        List<int[]> corners = corners(set, most);
        for (int i = 0; i < corners.size(); i++) {
          for (int j = 0; j < i; j++) {
            Optional<LiftPair> found = walk(set, corners.get(j), corners.get(i), dynamic);
            if (found.isPresent()) {
              return found;
            }
          }
        }
      }
      if (most == help.limit()) {
        return Optional.empty();
      }
    }
  }

  /** Returns the extreme counts of a set of inputs in networks of two to {@code most} agents. */
  private List<int[]> corners(List<Input> set, int most) {
    int led = (int) set.stream().filter(Input::leader).count();
    int plain = set.size() - led;
    int fewest = Math.max(Math.max(2, help.size()), help.leaders() + plain);
    List<int[]> corners = new ArrayList<>();
    if (led > help.leaders() || fewest > most) {
      return corners;
    }
    for (int total : IntStream.of(fewest, most).distinct().toArray()) {
      for (int follower = 0; follower < Math.max(1, plain); follower++) {
        for (int leader = 0; leader < Math.max(1, led); leader++) {
          int[] counts = new int[set.size()];
          Arrays.fill(counts, 1);
          counts[follower] += plain > 0 ? total - help.leaders() - plain : 0;
          counts[set.size() - 1 - leader] += led > 0 ? help.leaders() - led : 0;
          Census census = Census.of(set, counts);
          if (census.total().intValue() == total
              && help.allows(total, census.leaders().intValue())) {
            corners.add(counts);
          }
        }
      }
    }
    return corners;
  }

  /** Moves from some counts to others, to a step at which the function changes. */
  private Optional<LiftPair> walk(List<Input> set, int[] from, int[] to, boolean dynamic) {
    int low = 0;
    int high =
        IntStream.range(0, from.length).map(i -> Math.abs(to[i] - from[i])).max().orElseThrow();
    if (high > SHORT_WALK && !agree(set, from, to)) {
      while (high - low > 1) {
        int middle = low + (high - low) / 2;
        if (agree(set, from, moved(from, to, middle))) {
          low = middle;
        } else {
          high = middle;
        }
      }
    }
    for (int step = low; step < high && step - low < SHORT_WALK; step++) {
      int[] first = moved(from, to, step);
      int[] second = moved(from, to, step + 1);
      if (!agree(set, first, second)) {
        differed = true;
        Optional<LiftPair> found = build(mixture(set, first, second, dynamic), first, second);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static int[] moved(int[] from, int[] to, int steps) {
    return IntStream.range(0, from.length)
        .map(i -> from[i] + Math.max(-steps, Math.min(steps, to[i] - from[i])))
        .toArray();
  }

  private boolean agree(List<Input> set, int[] first, int[] second) {
    return function.apply(Census.of(set, first)).equals(function.apply(Census.of(set, second)));
  }

  /**
   * Returns the base in which an agent hears one agent of each input, if there is one in both
   * networks. If dynamic, it hears one in odd rounds and one in even rounds: that defeats even
   * three agents, who in a static network can always count each other.
   */
  private CommonBase mixture(List<Input> set, int[] first, int[] second, boolean dynamic) {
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
    return new CommonBase(base, set, Model.BROADCAST, rounds);
  }

  private static int[] column(List<int[]> rows, int column) {
    return rows.stream().mapToInt(row -> row[column]).toArray();
  }
}
