package org.fibra.internal.observers;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.KernelReader;
import org.fibra.internal.arrays.Cores;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.observers.RipeForecast.Hub;
import org.fibra.internal.simulation.Arrivals;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.TableSize;
import org.fibra.kernel.HistoryTable;
import org.fibra.network.Value;

/**
 * One run of the kernel's agents. It looks ahead for how many rounds the kernel's check will need,
 * runs them, has them checked, and then judges the outputs.
 */
public final class CheckedRun<R> {
  /** The rows and messages that are read to check every state, where a hub would be cheaper. */
  private static final double CHECK_BUDGET = 2e7;

  /** The same, where the rounds that a hub needs cannot be run. */
  private static final double LAST_RESORT = 5e8;

  /** Running and checking by a hub costs about as much as reading the table so many times. */
  private static final int HUB_READINGS = 6;

  /** The rows and messages that are read to find when the outputs became right. */
  private static final long HINDSIGHT_BUDGET = 200_000_000;

  /** The kernel joins a table if the heap has room for so many. */
  private static final int ROOM_TO_JOIN = 4;

  private final Setup setup;
  private final CensusFunction<R> function;
  private final Job job;
  private final long heap;
  private final KernelReader reader;
  private final KernelRounds rounds;
  private final TableSize size;
  private final Stretch stretch;
  private final RipeForecast ripening;

  /** The last round that both the limit and the heap allow. */
  private final int horizon;

  private Course course;

  /**
   * The rounds to run, at least one; whether the kernel can then check them; and by which hub, or
   * null.
   */
  private record Course(int rounds, boolean checked, Hub hub) {}

  /** Looks ahead at agents that count each input, or else gossip. The start must be clean. */
  public CheckedRun(Setup setup, CensusFunction<R> function, Job job, boolean counts, long heap) {
    this.setup = setup;
    this.function = function;
    this.job = job;
    this.heap = heap;
    job.onProgress().accept("looking ahead for the round in which the run is ripe");
    reader = new KernelReader(setup.model(), setup.help(), counts);
    int[] codes = setup.inputs().stream().mapToInt(reader::code).toArray();
    rounds = new KernelRounds(setup.schedule(), codes, counts);
    size = new TableSize(setup.schedule());
    horizon = size.affordable(job.limit(), heap);
    stretch = counts ? Stretch.first(rounds, setup.schedule(), horizon) : Stretch.of(0, codes);
    ripening = new RipeForecast(setup.schedule(), stretch, counts, horizon);
  }

  /** Tells whether all agents are ripe within the round limit and the heap. */
  public boolean ripens() {
    return course().checked() || (ripening.notBefore() <= horizon && ripening.allRipe() <= horizon);
  }

  /** Tells whether the heap ends the run before the round limit does, and before its check. */
  public boolean lacksRoom() {
    return horizon < job.limit() && !course().checked();
  }

  /** Returns about how large a heap must be, at least, for the agents to ripen or to stop. */
  public double leastHeap() {
    int least = ripens() ? ripening.allRipe() : Math.max(ripening.notBefore(), horizon + 1);
    return size.heap(Math.min(job.limit(), least));
  }

  /** Returns the share of the agents that differ in their histories, as far as it looked. */
  public double variety() {
    return (double) stretch.classes() / setup.agents();
  }

  /** Returns the rows and messages that it takes to read every output, or at most so many. */
  public double costOfReading(long most) {
    int last = course().rounds();
    return (double) Math.min(most, setup.agents() * (last + 1L)) * size.cells(last);
  }

  private Course course() {
    if (course == null) {
      course = ripening.notBefore() <= horizon ? plan() : new Course(horizon, false, null);
    }
    return course;
  }

  private Course plan() {
    // If a hub pays even at the earliest round, the slowest agent can be looked for meanwhile.
    Course early = cheapestCheck(ripening.notBefore());
    if (early.hub() != null) {
      return early;
    }
    int ripe = ripening.allRipe();
    return ripe <= horizon ? cheapestCheck(ripe) : new Course(horizon, false, null);
  }

  private Course cheapestCheck(int ripe) {
    boolean maySplit = reader.counts() && setup.schedule().period() > 1 && ripe > stretch.end();
    double cost = (double) (maySplit ? setup.agents() : stretch.classes()) * size.cells(ripe);
    if (cost > CHECK_BUDGET) {
      Hub hub = ripening.hub();
      if (hub.heard() > horizon) {
        return new Course(Math.max(1, ripe), cost <= LAST_RESORT, null);
      }
      if (cost > (double) HUB_READINGS * size.cells(hub.heard())) {
        return new Course(Math.max(1, hub.heard()), true, hub);
      }
    }
    return new Course(Math.max(1, ripe), true, null);
  }

  /** Runs the agents. The watcher may be null. */
  public RunOutcome<R> run(Watcher watcher) {
    int last = course().rounds();
    IntConsumer onRound = job.onRound().andThen(new Announcer(job.onProgress(), last));
    HistoryTable room = ROOM_TO_JOIN * size.heap(last) <= heap ? null : rounds.room(last);
    Supplier<Integer> allRipe = Cores.start(setup.agents(), ripening::allRipe);
    HistoryTable table =
        room == null ? rounds.joined(last, onRound) : rounds.copiedInto(room, onRound);
    job.onProgress().accept("the kernel is checking that the run is ripe");
    OptionalInt provedFrom = course().checked() ? check(table) : OptionalInt.empty();
    if (course().checked() && provedFrom.isEmpty()) {
      throw new IllegalStateException("the kernel found the run not ripe in round " + last);
    }
    job.onProgress().accept("reading the agents' outputs");
    Runner<R> runner = new Runner<>(setup, function, job.unannounced(job.algorithm()));
    int ripe = Math.min(allRipe.get(), provedFrom.orElse(last + 1));
    Function<Integer, R> output = censuses(table, ripe).andThen(runner::output);
    Hindsight back =
        hindsight(table, ripe, runner.truth(), state -> runner.isRight(output.apply(state)));
    Playback replay = new Playback(table, ripens(), back.settledAt());
    Watched<Integer, R> agents =
        new Watched<>(replay, output, state -> null, state -> reader.text(table, state), replay);
    RunOutcome<R> outcome = runner.watch(agents, watcher).checked(provedFrom);
    return back.first() || outcome.value() == null
        ? outcome
        : outcome.remark(
            String.format(
                Locale.ROOT,
                "The outputs may have been right before round %,d; reading them all would take too long.",
                back.settledAt()));
  }

  private OptionalInt check(HistoryTable table) {
    Hub hub = course().hub();
    if (hub == null) {
      return reader.counts()
          ? RipeRound.byEveryState(table, ripening.allRipe())
          : RipeRound.byEveryInput(table);
    }
    int state = KernelRounds.state(table, hub.ripe(), hub.agent());
    return reader.counts()
        ? RipeRound.byRipeHub(table, state)
        : RipeRound.byInformedHub(table, state);
  }

  /**
   * Where gossip is right by luck for long, it is cheaper to follow the toolkit's sets of inputs.
   */
  private Hindsight hindsight(HistoryTable table, int ripe, R truth, IntPredicate isRight) {
    int[] rightFrom =
        reader.counts() || !function.is(Trait.NAMED) ? ripening.ripe() : informed(truth);
    boolean byRipeness = rightFrom == ripening.ripe();
    int slowest = byRipeness ? ripening.slowest() : Arrivals.latest(rightFrom);
    boolean sharp = !byRipeness || ripening.isSharp();
    long readings = sharp ? 1 + HINDSIGHT_BUDGET / size.cells(course().rounds()) : 0;
    Hindsight back = Hindsight.of(table, ripe, rightFrom, slowest, isRight, readings);
    if (back.first() || reader.counts() || (long) setup.agents() * stretch.classes() > heap) {
      return back;
    }
    Job gossip = job.unannounced(AlgorithmName.GOSSIP);
    return new Hindsight(Runs.run(setup, function, gossip, null).settledAt(), true);
  }

  /** A minimum or a maximum is right as soon as it has been heard of, and a set once each value. */
  private int[] informed(R truth) {
    Map<Value, Integer> groups = new HashMap<>();
    int[] group =
        setup.inputs().stream()
            .mapToInt(
                input ->
                    truth instanceof Value && !truth.equals(input.value())
                        ? -1
                        : groups.computeIfAbsent(input.value(), added -> groups.size()))
            .toArray();
    return groups.size() == stretch.classes()
        ? ripening.ripe()
        : Arrivals.fromEachGroup(setup.schedule(), group, 0, horizon);
  }

  /** Reads a state once for all the agents that have it, as long as one round is asked about. */
  private Function<Integer, Census> censuses(HistoryTable table, int ripeFrom) {
    Map<Integer, Optional<Census>> known = new HashMap<>();
    return state -> {
      int round = table.round[state];
      if (!known.isEmpty() && table.round[known.keySet().iterator().next()] != round) {
        known.clear();
      }
      boolean ripe = round >= ripeFrom;
      return known
          .computeIfAbsent(state, read -> Optional.ofNullable(reader.census(table, read, ripe)))
          .orElse(null);
    };
  }

  /** Says now and then which round is being run. */
  private static final class Announcer implements IntConsumer {
    private final Consumer<String> listener;
    private final int last;
    private long reported = System.nanoTime() - Runner.REPORT_NANOS;

    Announcer(Consumer<String> listener, int last) {
      this.listener = listener;
      this.last = last;
    }

    @Override
    public void accept(int round) {
      if (System.nanoTime() - reported >= Runner.REPORT_NANOS) {
        listener.accept(String.format(Locale.ROOT, "round %,d of %,d", round, last));
        reported = System.nanoTime();
      }
    }
  }
}
