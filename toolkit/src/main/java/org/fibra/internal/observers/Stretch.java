package org.fibra.internal.observers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Flow;
import org.fibra.internal.simulation.Arrivals;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Schedule;
import org.fibra.kernel.HistoryTable;

/**
 * The first rounds of a run in which no class of agents splits, and whose messages lead from each
 * class to each other. A state is ripe once it has heard of each class as it was at their end.
 *
 * @param end the last of those rounds, or {@link Arrivals#NEVER} if none was found
 * @param classOf each agent's class, numbered in the order of the agents
 * @param classes how many there are
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Stretch(int end, int[] classOf, int classes) {
  /** Returns the classes that have equal labels, each of which is below the number of agents. */
  static Stretch of(int end, int[] labels) {
    int[] number = new int[labels.length];
    Arrays.fill(number, -1);
    int[] classOf = new int[labels.length];
    int classes = 0;
    for (int v = 0; v < labels.length; v++) {
      number[labels[v]] = number[labels[v]] < 0 ? classes++ : number[labels[v]];
      classOf[v] = number[labels[v]];
    }
    return new Stretch(end, classOf, classes);
  }

  /** Runs ahead, at most to the last round, and keeps no round but the latest. */
  static Stretch first(KernelRounds rounds, Schedule schedule, int last) {
    HistoryTable table = rounds.start();
    Stretch now = of(0, table.seat);
    if (now.classes == 1) {
      return now;
    }
    Flow flow = null;
    for (int t = 1; t <= last; t++) {
      table = rounds.next(table);
      int[] seat = table.seat;
      if (IntStream.range(0, seat.length).filter(v -> seat[v] == v).count() > now.classes) {
        now = of(t, seat);
        flow = null;
      } else if (schedule.period() == 1) {
        return new Stretch(t, now.classOf, now.classes);
      } else {
        flow = flow == null ? new Flow(now.classes) : flow;
        if (now.addTo(flow, schedule.round(t)) && flow.connects(false)) {
          return new Stretch(t, now.classOf, now.classes);
        }
      }
    }
    return new Stretch(Arrivals.NEVER, now.classOf, now.classes);
  }

  /** Adds the messages between classes, and tells whether there were any. */
  private boolean addTo(Flow flow, Round round) {
    int[] agents = round.agents();
    boolean any = false;
    for (int i = 0; i < agents.length; i++) {
      for (int a = round.first()[i]; a < round.first()[i + 1]; a++) {
        int source = classOf[agents[round.from()[a]]];
        if (source != classOf[agents[i]]) {
          flow.hear(source, classOf[agents[i]]);
          any = true;
        }
      }
    }
    return any;
  }

  /** Returns the round among the classes, given a static one in which they are fibres. */
  Round base(Round round) {
    if (classes == classOf.length) {
      return round;
    }
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (int v = 0, next = 0; v < classOf.length; v++) {
      if (classOf[v] == next) {
        for (int a = round.first()[v]; a < round.first()[v + 1]; a++) {
          sources.add(classOf[round.from()[a]]);
          targets.add(next);
        }
        next++;
      }
    }
    return Round.of(sources.build().toArray(), targets.build().toArray());
  }
}
