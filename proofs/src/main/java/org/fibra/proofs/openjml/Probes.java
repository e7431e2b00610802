package org.fibra.proofs.openjml;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;

/**
 * Finds an installation's {@link Habits} by trying it, and refuses it if it proves a false claim.
 */
record Probes(OpenJml tool, String version, Path canary, Duration limit) {
  private static final int PIGEONS = 16;

  /**
   * The first method needs f to outlast a write. The second requires more pigeons than holes, each
   * alone in one: a solver needs exponentially many steps to refute that, so it runs out of time.
   */
  static final String SOURCE =
      """
      public final class Probe {
        //@ public normal_behavior ensures true;
        //@ public static model pure helper MODIFIER \\bigint f(\\bigint x);

        //@ public normal_behavior requires a.length == 1 && f(1) == 2; ensures f(1) == 2;
        //@   assignable a[0];
        public static void stateless(int[] a) { a[0] = 0; }

        //@ public normal_behavior requires %s; ensures true;
        public static void undecided(%s) {}
      }
      """
          .formatted(each(PIGEONS, Probes::isAlone, " && "), each(PIGEONS, i -> "int p" + i, ", "));

  private static final String UNDECIDED = "Probe.undecided";
  private static final List<String> STATELESS = List.of("no_state", "heap_free");
  private static final int MILLIS = 1000;
  private static final int SECONDS = 4;

  private static String each(int count, IntFunction<String> part, String between) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }

  private static String isAlone(int pigeon) {
    String name = "p" + pigeon;
    return "0 < %s && %s < %d".formatted(name, name, PIGEONS)
        + each(pigeon, other -> " && " + name + " != p" + other, "");
  }

  Habits run() {
    try (Scratch scratch = new Scratch()) {
      StringBuilder complaints = new StringBuilder();
      for (String modifier : STATELESS) {
        List<Path> file =
            List.of(scratch.write("Probe.java", SOURCE.replace("MODIFIER", modifier)));
        long start = System.nanoTime();
        Transcript plain = tool.attempt(file, "Probe.stateless", MILLIS * 5, 0, limit);
        Duration usual = Duration.ofNanos(System.nanoTime() - start);
        if (plain.code() == 0 && plain.shapes("Probe.stateless").contains(Transcript.VALIDATED)) {
          return checked(giveUp(file, modifier, usual).learn(plain, "Probe.stateless"));
        }
        complaints.append("\nWith ").append(modifier).append(": ").append(plain.complaints());
      }
      throw refusal("proves a trial with neither of " + STATELESS + complaints);
    }
  }

  /**
   * Has a feasibility check give up after some seconds, asked for first in milliseconds and then in
   * seconds. A unit counts only if the run both ends and takes that long, so neither is a default.
   */
  private Habits giveUp(List<Path> file, String modifier, Duration usual) {
    Duration patience =
        Collections.min(List.of(limit, usual.multipliedBy(3).plusSeconds(5L * SECONDS)));
    for (int unit : List.of(1, MILLIS)) {
      Transcript output = tool.attempt(file, UNDECIDED, SECONDS * MILLIS / unit, 0, patience);
      if (output.code() == -1) {
        continue;
      }
      if (output.seconds() < SECONDS || output.isFailure() || output.isFeasible()) {
        throw refusal(
            "does not run out of time on a trial, so the unit of its --timeout is not known:\n"
                + output.complaints());
      }
      return Habits.known(modifier, unit).learn(output, UNDECIDED);
    }
    throw refusal("obeys --timeout neither in milliseconds nor in seconds");
  }

  /** Some versions prove false after a call to a mutator. */
  private Habits checked(Habits habits) {
    List<Path> file = List.of(canary);
    Transcript control = tool.prove(habits, file, "Mutator.right", 0, limit);
    Optional<String> objection = habits.objection(control, "Mutator.right");
    if (objection.isPresent()) {
      throw refusal(
          "fails the true claim in %s: %s%n%s"
              .formatted(OpenJmlRun.CANARY, objection.get(), control.complaints()));
    }
    // The first must fail on its assertions; the others may fail on their feasibility alone.
    if (tool.prove(habits, file, "Mutator.wrong", 0, limit).text().contains(Transcript.VALIDATED)
        || accepts(habits, "Mutator.wrongAfterOld")
        || accepts(habits, "Mutator.wrongPrecondition")) {
      throw refusal("proves the false claim in " + OpenJmlRun.CANARY);
    }
    return habits;
  }

  private boolean accepts(Habits habits, String method) {
    return habits
        .objection(tool.prove(habits, List.of(canary), method, 0, limit), method)
        .isEmpty();
  }

  private GateException refusal(String what) {
    return new GateException("OpenJML " + version + " " + what);
  }
}
