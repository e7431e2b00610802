package org.fibra.internal.witness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Help;
import org.fibra.internal.base.Quotient;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;

/**
 * Looks for a partner of the user's network: a lift of one of its bases to fibres of other sizes.
 * There may be none: a tree has no other symmetric lift. The search is seeded and bounded.
 */
final class OwnWitness {
  private static final int DRAWS = 12;
  private static final int SMALL_MULTIPLES = 8;
  private static final int RESIZINGS = 400;

  /** The search stops once it has handled this many arcs, and a few times those of the network. */
  private static final long WORK = 2_000_000;

  private final Setup setup;
  private final CensusFunction<?> function;
  private final CommonBase common;
  private final Lift own;
  private final Graph base;
  private final int[] sizes;
  private final Object value;
  private final Random random = new Random(1);
  private long work;

  private OwnWitness(Setup setup, CensusFunction<?> function, CommonBase common, Lift own) {
    this.setup = setup;
    this.function = function;
    this.common = common;
    this.own = own;
    base = common.base();
    sizes = new int[base.value.length];
    Arrays.stream(own.nodeMap()).forEach(i -> sizes[i]++);
    value = function.apply(common.census(sizes));
    work = WORK + 2L * DRAWS * own.arcMap().length;
  }

  /** Tries the minimum base, and then the network as its own base. */
  static Optional<LiftPair> find(Setup setup, CensusFunction<?> function) {
    List<Input> alphabet = setup.inputs().stream().distinct().toList();
    Graph graph = setup.graph(alphabet);
    Model model = setup.model();
    if (setup.schedule().period() == 1) {
      Quotient least = Quotient.minimum(graph, model != Model.BROADCAST);
      CommonBase common = new CommonBase(least.base(), alphabet, model, List.of());
      Lift own = new Lift(graph, least.nodeMap(), least.arcMap());
      Optional<LiftPair> found = new OwnWitness(setup, function, common, own).find();
      if (found.isPresent() || least.base().value.length == setup.agents()) {
        return found;
      }
    }
    CommonBase common = new CommonBase(graph, alphabet, model, rounds(setup.schedule(), graph));
    return new OwnWitness(setup, function, common, Lift.identity(graph)).find();
  }

  /** An arc of a lift is present in the same rounds as the arc under it. */
  private static List<int[]> rounds(Schedule schedule, Graph union) {
    if (schedule.period() == 1) {
      return List.of();
    }
    Map<Long, Integer> places = new HashMap<>();
    for (int a = 0; a < union.source.length; a++) {
      places.put(Schedule.arc(union.source[a], union.target[a]), a);
    }
    List<int[]> rounds = new ArrayList<>();
    for (int t = 1; t <= schedule.period(); t++) {
      rounds.add(
          Arrays.stream(schedule.arcs(t))
              .filter(arc -> Schedule.source(arc) != Schedule.target(arc))
              .mapToInt(places::get)
              .toArray());
    }
    return rounds;
  }

  private Optional<LiftPair> find() {
    int copies =
        Arrays.stream(sizes)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger::gcd)
            .orElseThrow()
            .intValue();
    int[] multiples =
        IntStream.concat(
                IntStream.rangeClosed(1, SMALL_MULTIPLES), IntStream.of(copies - 1, copies + 1))
            .filter(k -> k > 0 && k <= Math.max(copies + 1, 4 * copies))
            .distinct()
            .toArray();
    for (int multiple : multiples) {
      Optional<LiftPair> found =
          partner(Arrays.stream(sizes).map(s -> s / copies * multiple).toArray());
      if (found.isPresent()) {
        return found;
      }
    }
    for (int i = 0; setup.model() == Model.BROADCAST && i < RESIZINGS && work > 0; i++) {
      Optional<LiftPair> found = partner(resized(i));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<LiftPair> partner(int[] other) {
    Census census = common.census(other);
    work -= base.source.length;
    if (!setup.help().allows(census.total().longValue(), census.leaders().longValue())
        || function.apply(census).equals(value)
        || !IntStream.range(0, other.length).allMatch(i -> canHave(i, other))) {
      return Optional.empty();
    }
    for (int draw = 0; draw < DRAWS && work > 0; draw++) {
      Lift lift = Lift.over(base, other, setup.model(), random);
      work -= lift.arcMap().length;
      if (lift.isNetwork(setup.model())) {
        return Optional.of(new LiftPair(common, own, lift, setup.names()));
      }
    }
    return Optional.empty();
  }

  /**
   * Under broadcast, fibres need not grow together. Returns sizes in which the fibres of one value
   * tend to gain and the others to lose; the later the try, the further from the network's own.
   */
  private int[] resized(int attempt) {
    Help help = setup.help();
    int factor =
        attempt % 3 == 2 && help.size() == 0 && 3L * setup.agents() <= help.limit() ? 2 : 1;
    int[] other = new int[sizes.length];
    Arrays.setAll(other, i -> sizes[i] * (input(i).leader() ? 1 : factor));
    long total = Arrays.stream(other).sum();
    Input favoured = input(random.nextInt(sizes.length));
    int moves = (int) Math.min(4L * setup.agents(), 1L << Math.min(attempt / 12, 20));
    work -= moves;
    for (int move = 0; move < moves; move++) {
      int gains = pick(favoured, true);
      int loses = pick(favoured, false);
      boolean trade = help.size() > 0 || input(gains).leader() || input(loses).leader();
      int gain = trade || (total < help.limit() && random.nextInt(4) > 0) ? 1 : 0;
      int loss = trade || gain == 0 ? 1 : 0;
      other[gains] += gain;
      other[loses] -= loss;
      if ((!trade || input(gains).leader() == input(loses).leader())
          && canHave(gains, other)
          && canHave(loses, other)) {
        total += gain - loss;
      } else {
        other[gains] -= gain;
        other[loses] += loss;
      }
    }
    return other;
  }

  private Input input(int fibre) {
    return common.alphabet().get(base.value[fibre]);
  }

  private int pick(Input favoured, boolean same) {
    int fibre = random.nextInt(sizes.length);
    for (int i = 0; i < DRAWS && input(fibre).value().equals(favoured.value()) != same; i++) {
      fibre = random.nextInt(sizes.length);
    }
    return fibre;
  }

  /** A fibre needs a node for each of its parallel arcs, and someone to hear each of its nodes. */
  private boolean canHave(int fibre, int[] other) {
    Map<Integer, Integer> parallel = new HashMap<>();
    long audience = -other[fibre];
    for (int a = base.first[fibre]; a < base.first[fibre + 1]; a++) {
      audience += other[base.target[a]];
      if (parallel.merge(base.target[a], 1, Integer::sum) > other[fibre]) {
        return false;
      }
    }
    return other[fibre] == 1 || other[fibre] <= audience;
  }
}
