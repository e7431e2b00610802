package org.fibra.agents;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.internal.base.Quotient;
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

  private final Scene scene;
  private final InputFunction<?> function;
  private final Ground ground;
  private final Lift own;
  private final Graph base;
  private final int[] sizes;
  private final Object value;
  private final Random random = new Random(1);
  private long work;

  private OwnWitness(Scene scene, InputFunction<?> function, Ground ground, Lift own) {
    this.scene = scene;
    this.function = function;
    this.ground = ground;
    this.own = own;
    base = ground.base();
    sizes = new int[base.value.length];
    Arrays.stream(own.nodeMap()).forEach(i -> sizes[i]++);
    value = function.apply(ground.census(sizes));
    work = WORK + 2L * DRAWS * own.arcMap().length;
  }

  /** Tries the minimum base, and then the network as its own base. */
  static Optional<Witness> find(Scene scene, InputFunction<?> function) {
    List<Input> alphabet = scene.inputs().stream().distinct().toList();
    Graph graph = scene.graph(alphabet);
    Model model = scene.model();
    if (scene.schedule().period() == 1) {
      Quotient least = Quotient.minimum(graph, model != Model.BROADCAST);
      Ground ground = new Ground(least.base(), alphabet, model, List.of());
      Lift own = new Lift(graph, least.nodeMap(), least.arcMap());
      Optional<Witness> found = new OwnWitness(scene, function, ground, own).find();
      if (found.isPresent() || least.base().value.length == scene.agents()) {
        return found;
      }
    }
    Ground ground = new Ground(graph, alphabet, model, rounds(scene.schedule(), graph));
    return new OwnWitness(scene, function, ground, Lift.identity(graph)).find();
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

  private Optional<Witness> find() {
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
      Optional<Witness> found =
          partner(Arrays.stream(sizes).map(s -> s / copies * multiple).toArray());
      if (found.isPresent()) {
        return found;
      }
    }
    for (int i = 0; scene.model() == Model.BROADCAST && i < RESIZINGS && work > 0; i++) {
      Optional<Witness> found = partner(resized(i));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> partner(int[] other) {
    Census census = ground.census(other);
    work -= base.source.length;
    if (!scene.help().allows(census.total().longValue(), census.leaders().longValue())
        || function.apply(census).equals(value)
        || !IntStream.range(0, other.length).allMatch(i -> canHave(i, other))) {
      return Optional.empty();
    }
    for (int draw = 0; draw < DRAWS && work > 0; draw++) {
      Lift lift = Lift.over(base, other, scene.model(), random);
      work -= lift.arcMap().length;
      if (lift.isNetwork(scene.model())) {
        return Optional.of(new Witness(ground, own, lift, scene.names(), function));
      }
    }
    return Optional.empty();
  }

  /**
   * Under broadcast, fibres need not grow together. Returns sizes in which the fibres of one value
   * tend to gain and the others to lose; the later the try, the further from the network's own.
   */
  private int[] resized(int attempt) {
    Help help = scene.help();
    int factor =
        attempt % 3 == 2 && help.size() == 0 && 3L * scene.agents() <= help.limit() ? 2 : 1;
    int[] other = new int[sizes.length];
    Arrays.setAll(other, i -> sizes[i] * (input(i).leader() ? 1 : factor));
    long total = Arrays.stream(other).sum();
    Input favoured = input(random.nextInt(sizes.length));
    int moves = (int) Math.min(4L * scene.agents(), 1L << Math.min(attempt / 12, 20));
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
    return ground.alphabet().get(base.value[fibre]);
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
