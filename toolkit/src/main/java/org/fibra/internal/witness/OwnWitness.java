package org.fibra.internal.witness;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.Quotient;
import org.fibra.internal.functions.CensusFunction.Kind;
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

  /** Evaluating the function costs about as much, for each fibre, as this many arcs. */
  private static final long INPUT_WORK = 8;

  /** The kernel holds every round of a dynamic witness whole. Larger ones are not sought. */
  private static final double MOST_BYTES = 6e8;

  private final Setup setup;
  private final Trials trials;
  private final CommonBase common;
  private final Lift own;
  private final Graph base;
  private final List<Input> inputs;
  private final int[] sizes;
  private final Random random = new Random(1);
  private Object ownValue;
  private long work;

  private OwnWitness(Setup setup, Trials trials, CommonBase common, Lift own) {
    this.setup = setup;
    this.trials = trials;
    this.common = common;
    this.own = own;
    base = common.base();
    inputs = common.inputs(base);
    sizes = new int[base.value.length];
    Arrays.stream(own.nodeMap()).forEach(i -> sizes[i]++);
    work = WORK + 2L * DRAWS * own.arcMap().length;
  }

  /** Tries the minimum base, and then the network as its own base, with up to so many agents. */
  static Optional<LiftPair> find(Setup setup, Trials trials, int most) {
    CommonBase itself = CommonBase.of(setup);
    Graph graph = itself.base();
    if (itself.rounds().isEmpty()) {
      Quotient least = Quotient.minimum(graph, setup.model() != Model.BROADCAST);
      Lift own = new Lift(graph, least.nodeMap(), least.arcMap());
      Optional<LiftPair> found =
          new OwnWitness(setup, trials, itself.with(least.base()), own).find(most);
      if (found.isPresent() || least.base().value.length == setup.agents()) {
        return found;
      }
    }
    return new OwnWitness(setup, trials, itself, Lift.identity(graph)).find(most);
  }

  private Optional<LiftPair> find(int most) {
    int copies =
        Arrays.stream(sizes)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger::gcd)
            .orElseThrow()
            .intValue();
    boolean scales = trials.function().kind() == Kind.MULTISET && !setup.help().fixesScale();
    int[] multiples =
        IntStream.concat(
                IntStream.rangeClosed(1, SMALL_MULTIPLES), IntStream.of(copies - 1, copies + 1))
            .filter(k -> scales && k > 0 && k <= Math.max(copies + 1, 4 * copies))
            .distinct()
            .toArray();
    for (int multiple : multiples) {
      Optional<LiftPair> found = partner(scaled(copies, multiple));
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
    return scales ? grown(copies, most) : Optional.empty();
  }

  private int[] scaled(int copies, int multiple) {
    return Arrays.stream(sizes).map(size -> size / copies * multiple).toArray();
  }

  /** Grows all fibres together, until the function changes. One more copy has been tried. */
  private Optional<LiftPair> grown(int copies, int most) {
    long last =
        Math.min((long) most * copies / setup.agents(), WORK * copies / own.arcMap().length);
    return Ladder.climb(
            copies,
            (int) last,
            multiple -> trials.value(inputs, scaled(copies, multiple)),
            multiple -> Optional.of(multiple + 1))
        .filter(multiple -> multiple > copies + 1)
        .flatMap(multiple -> partner(scaled(copies, multiple)));
  }

  private boolean isAffordable(long agents) {
    return common.rounds().isEmpty()
        || Claim.bytes(common.rounds().size(), 2L * setup.agents() + agents)
            <= Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2.0);
  }

  private boolean differs(int[] other) {
    ownValue = ownValue == null ? trials.value(inputs, sizes) : ownValue;
    work -= INPUT_WORK * inputs.size();
    return !trials.value(inputs, other).equals(ownValue);
  }

  private Optional<LiftPair> partner(int[] other) {
    long agents = Trials.total(other);
    int leaders = IntStream.range(0, other.length).map(i -> input(i).leader() ? other[i] : 0).sum();
    work -= base.source.length;
    if (Arrays.equals(other, sizes)
        || !setup.help().allows(agents, leaders)
        || !isAffordable(agents)
        || !IntStream.range(0, other.length).allMatch(i -> canHave(i, other))
        || !differs(other)) {
      return Optional.empty();
    }
    for (int draw = 0; draw < DRAWS && work > 0; draw++) {
      Lift lift =
          draw % 2 == 0
              ? Lift.over(base, other, setup.model(), random)
              : Lift.turned(base, other, setup.model(), random);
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
    Knowledge help = setup.help();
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
    return inputs.get(fibre);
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
