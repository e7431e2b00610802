package org.fibra.internal.observers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.internal.observers.RunOutcome.Glimpse;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;

/** The states of some agents in some rounds. Their outputs are read only if someone asks. */
final class Trace<S> {
  private static final int AGENTS = 24;
  private static final int ROUNDS = 256;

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
  private int stride = 1;

  Trace(Setup setup, Reader<S> reader) {
    this.names = setup.names();
    this.agents = setup.sample(AGENTS).toArray();
    this.reader = reader;
  }

  void record(Execution<S> execution, boolean last) {
    if (snapshots.size() == ROUNDS) {
      stride *= 2;
      snapshots.removeIf(snapshot -> snapshot.round() % stride != 0);
    }
    if (last || execution.round() % stride == 0) {
      snapshots.add(
          new Snapshot<>(
              execution.round(), IntStream.of(agents).mapToObj(execution::state).toList()));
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
