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

  /** The most classes times arcs for which the news of each class is followed. */
  private static final long FOLLOWING_BUDGET = 10_000_000_000L;

  private final Schedule schedule;
  private final Stretch stretch;
  private final int last;

  /** The round among the classes, if those are the fibres of a static network; else null. */
  private final Round base;

  private final Centre centre;
  private int[] ripe;
  private int slowest;
  private boolean sharp = true;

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

  /** Returns cheaply a round that {@link #allRipe} is not before. It may be past the last. */
  int notBefore() {
    return base != null ? stretch.end() + centre.longest() : Math.min(allRipe() - 1, last) + 1;
  }

  /**
   * Tells whether some agent is not ripe before {@link #allRipe}. Only a huge run leaves it open.
   */
  boolean isSharp() {
    ripe();
    return sharp;
  }

  /** Returns a round after which all agents are ripe, or any that is past the last. */
  int allRipe() {
    return ripe()[slowest];
  }

  /** Returns an agent that is foreseen to be ripe last. */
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
      Eccentricities waits = new Eccentricities(base, last - stretch.end());
      ripe = Arrays.stream(stretch.classOf()).map(c -> stretch.end() + waits.atMost(c)).toArray();
      sharp = waits.isExact();
      slowest = sharp ? member(waits.slowest()) : Arrivals.latest(ripe);
    } else if (base != null || stretch.end() == Arrivals.NEVER) {
      ripe = new int[schedule.nodes()];
      Arrays.fill(ripe, Arrivals.NEVER);
    } else {
      ripe = waitsForAll();
      sharp = ripe == null;
      ripe =
          sharp ? Arrivals.fromEachGroup(schedule, stretch.classOf(), stretch.end(), last) : ripe;
      slowest = Arrivals.latest(ripe);
    }
    return ripe;
  }

  /**
   * Where a static network has too many classes to follow, returns a round by which each agent has
   * heard from all others, if that is in time. Else null.
   */
  private int[] waitsForAll() {
    if (schedule.period() > 1 || stretch.classes() * schedule.size() <= FOLLOWING_BUDGET) {
      return null;
    }
    Eccentricities waits = new Eccentricities(schedule.round(1), last - stretch.end());
    int[] rounds =
        IntStream.range(0, schedule.nodes()).map(v -> stretch.end() + waits.atMost(v)).toArray();
    return rounds[Arrivals.latest(rounds)] <= last ? rounds : null;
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
