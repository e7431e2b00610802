package org.fibra.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.generation.Stages;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.Population;
import org.fibra.internal.simulation.RoundWatchdog;
import org.fibra.testing.Counterexample;

/**
 * The user's own states on a counterexample: at the start, where the outputs last turned wrong, and
 * up to the failure.
 */
final class FailureStates {
  private static final int SHOWN_AGENTS = 4;

  /** One agent after one round. */
  private record Entry(int round, int agent, String state, String output) {}

  private final OwnProgram<?> program;
  private final Counterexample found;
  private final RoundWatchdog watchdog;
  private final List<Entry> entries = new CopyOnWriteArrayList<>();

  private FailureStates(OwnProgram<?> program, Counterexample found, Duration timeout) {
    this.program = program;
    this.found = found;
    this.watchdog = new RoundWatchdog(timeout);
  }

  /** Runs the counterexample again. The test says whether all outputs of a round are right. */
  static FailureStates of(
      OwnProgram<?> program,
      Counterexample found,
      Predicate<List<Object>> areRight,
      Duration timeout) {
    FailureStates states = new FailureStates(program, found, timeout);
    try {
      states.watchdog.run(program, () -> states.collect(areRight));
    } catch (RuntimeException | Error broken) {
      // An algorithm that is no function of its arguments may break sooner this time. That must not
      // hide the failure.
    }
    return states;
  }

  private List<Entry> collect(Predicate<List<Object>> areRight) {
    int last = found.kind() == Counterexample.Kind.WRONG ? found.round() : found.round() - 1;
    int[] lastRight = {0};
    replay(
        last,
        false,
        (round, agents) -> lastRight[0] = areRight.test(agents.outputs()) ? round : lastRight[0]);
    Set<Integer> rounds =
        new HashSet<>(List.of(0, 1, lastRight[0], lastRight[0] + 1, last - 1, last));
    replay(
        last,
        true,
        (round, agents) -> {
          if (rounds.contains(round)) {
            add(round, agents.states(), agents.outputs());
          }
        });
    return entries;
  }

  private void replay(int last, boolean showsStates, BiConsumer<Integer, Population<?>> reader) {
    if (last < 0) {
      return;
    }
    watchdog.enter();
    Population<?> agents = program.start(Stages.of(found.scenario(), showsStates));
    reader.accept(0, agents);
    for (int round = 1; round <= last; round++) {
      watchdog.enter();
      agents.step(last - round + 1L);
      reader.accept(round, agents);
    }
  }

  /** Takes the agent at fault and the first few others. */
  private void add(int round, List<?> states, List<Object> outputs) {
    IntStream.concat(found.agent().stream(), IntStream.range(0, states.size()))
        .distinct()
        .limit(SHOWN_AGENTS)
        .sorted()
        .forEach(
            v ->
                entries.add(
                    new Entry(
                        round,
                        v,
                        Outputs.shortLine(String.valueOf(states.get(v))),
                        Outputs.show(outputs.get(v)))));
  }

  void print(PrintWriter out) {
    if (entries.isEmpty()) {
      return;
    }
    out.println();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Round", "Agent", "Output", "State")));
    int previous = -1;
    for (Entry entry : entries) {
      if (entry.round() > previous + 1) {
        rows.add(List.of("..."));
      }
      rows.add(
          List.of(
              entry.round() == previous ? "" : Integer.toString(entry.round()),
              Integer.toString(entry.agent()),
              entry.output(),
              entry.state()));
      previous = entry.round();
    }
    TextTable.print(out, rows);
  }

  void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("states");
    for (Entry entry : entries) {
      json.writeStartObject();
      json.writeNumberField("round", entry.round());
      json.writeNumberField("agent", entry.agent());
      json.writeStringField("output", entry.output());
      json.writeStringField("state", entry.state());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
