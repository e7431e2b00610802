package org.fibra.internal.observers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fibra.internal.observers.RunOutcome.Glimpse;
import org.fibra.internal.simulation.Setup;

/** The states of some agents in some rounds. Their outputs are read only if someone asks. */
public final class Trace<S> {
  /** The most agents that are traced in a large network, and shown one by one in any. */
  public static final int SHOWN = 24;

  /** The largest network that is traced whole. */
  private static final int WHOLE = 128;

  static final int ROUNDS = 256;

  /** Reads a named agent's state after a round. */
  @FunctionalInterface
  interface Reader<S> {
    Glimpse read(int round, String name, S state);
  }

  private record Snapshot<S>(int round, List<S> states) {}

  private final List<String> names;
  private final int[] agents;
  private final Reader<S> reader;
  private final List<Snapshot<S>> snapshots = new ArrayList<>();
  private final int most;
  private int stride = 1;

  Trace(Setup setup, Reader<S> reader, int most) {
    this.most = most;
    this.names = setup.names();
    this.agents = setup.sample(agents(setup.agents())).toArray();
    this.reader = reader;
  }

  /** Returns how many of so many agents are traced. */
  public static int agents(int all) {
    return all <= WHOLE ? all : SHOWN;
  }

  /** Says which agents those are, in words. */
  public static String among(int all) {
    return agents(all) == all
        ? "all " + all + " agents"
        : String.format(Locale.ROOT, "%d of %,d agents", SHOWN, all);
  }

  void record(int round, IntFunction<S> state, boolean last) {
    if (snapshots.size() == most) {
      stride *= 2;
      snapshots.removeIf(snapshot -> snapshot.round() % stride != 0);
    }
    if (last || round % stride == 0) {
      snapshots.add(new Snapshot<>(round, IntStream.of(agents).mapToObj(state).toList()));
    }
  }

  List<Glimpse> glimpses() {
    List<Glimpse> glimpses = new ArrayList<>();
    for (Snapshot<S> snapshot : snapshots) {
      for (int i = 0; i < agents.length; i++) {
        glimpses.add(reader.read(snapshot.round(), names.get(agents[i]), snapshot.states().get(i)));
      }
    }
    return glimpses;
  }
}
