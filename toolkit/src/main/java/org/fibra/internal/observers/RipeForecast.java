package org.fibra.internal.observers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fibra.internal.simulation.Arrivals;
import org.fibra.internal.simulation.Centre;
import org.fibra.internal.simulation.Eccentricities;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Schedule;

/**
 * Foresees when each agent will have heard of every class at the end of a stretch. That tells how
 * long to run and which states to show to the kernel; no claim of a proof rests on it.
 */
final class RipeForecast {
  /** An agent, a round after which its state is ripe, and one by which all have heard of that. */
  record Hub(int agent, int ripe, int heard) {}

  private final Schedule schedule;
  private final Stretch stretch;
  private final int last;

  /** The round among the classes, if those are the fibres of a static network; else null. */
  private final Round base;

  private final Centre centre;
  private int[] ripe;
  private int slowest;

  /** Looks no further than the last round. Classes that agents count in are known to be stable. */
  RipeForecast(Schedule schedule, Stretch stretch, boolean stable, int last) {
    this.schedule = schedule;
    this.stretch = stretch;
    this.last = last;
    boolean fibres =
        schedule.period() == 1
            && stretch.end() != Arrivals.NEVER
            && stretch.classes() > 1
            && (stable || stretch.classes() == schedule.nodes());
    base = fibres ? stretch.base(schedule.round(1)) : null;
    centre = fibres ? Centre.of(base) : null;
  }

  /** Returns cheaply a round before which some agent is not ripe. It may be past the last. */
  int notBefore() {
    return base != null ? stretch.end() + centre.longest() : Math.min(allRipe() - 1, last) + 1;
  }

  /** Returns the first round after which all agents are ripe, or any that is past the last. */
  int allRipe() {
    return ripe()[slowest];
  }

  /** Returns an agent that is ripe last. */
  int slowest() {
    ripe();
    return slowest;
  }

  /** Returns, by agent, a round from which it is ripe. */
  int[] ripe() {
    if (ripe != null) {
      return ripe;
    }
    if (base != null && notBefore() <= last) {
      Eccentricities waits = new Eccentricities(base);
      ripe = Arrays.stream(stretch.classOf()).map(c -> stretch.end() + waits.atMost(c)).toArray();
      slowest = member(waits.slowest());
    } else if (base != null || stretch.end() == Arrivals.NEVER) {
      ripe = new int[schedule.nodes()];
      Arrays.fill(ripe, Arrivals.NEVER);
    } else {
      ripe = Arrivals.fromEachGroup(schedule, stretch.classOf(), stretch.end(), last);
      slowest = Arrivals.latest(ripe);
    }
    return ripe;
  }

  /** Returns a well-placed hub. All agents must be ripe by the last round. */
  Hub hub() {
    if (base != null) {
      int round = stretch.end() + centre.hears();
      return new Hub(member(centre.agent()), round, round + centre.isHeard());
    }
    int[] rounds = ripe();
    int agent =
        schedule.period() == 1
            ? Centre.of(schedule.round(1)).agent()
            : Arrivals.latest(Arrays.stream(rounds).map(round -> -round).toArray());
    int[] alone = IntStream.range(0, rounds.length).map(v -> v == agent ? 0 : -1).toArray();
    int[] heard = Arrivals.fromEachGroup(schedule, alone, rounds[agent], last);
    return new Hub(agent, rounds[agent], heard[Arrivals.latest(heard)]);
  }

  private int member(int group) {
    return IntStream.range(0, schedule.nodes())
        .filter(v -> stretch.classOf()[v] == group)
        .findFirst()
        .orElseThrow();
  }
}
