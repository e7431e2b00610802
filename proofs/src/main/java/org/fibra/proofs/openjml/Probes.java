package org.fibra.proofs.openjml;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;

/**
 * Finds an installation's {@link Habits} by trying it, and refuses it if it proves a false claim.
 */
record Probes(OpenJml tool, String version, Path canary, Duration limit) {
  /** The first method needs f to outlast a write. No solver soon finds a model for the second. */
  static final String SOURCE =
      """
      public final class Probe {
        //@ public normal_behavior ensures true;
        //@ public static model pure helper %s \\bigint f(\\bigint x);

        //@ public normal_behavior requires a.length == 1 && f(1) == 2; ensures f(1) == 2;
        //@   assignable a[0];
        public static void stateless(int[] a) { a[0] = 0; }

        //@ public normal_behavior
        //@   requires (\\forall \\bigint x; f(x + 1) > f(x) && f(x * x) > f(x) * f(x) + 33);
        //@   ensures true;
        public static void undecided() {}
      }
      """;

  private static final List<String> STATELESS = List.of("no_state", "heap_free");
  private static final int MILLIS = 1000;

  Habits run() {
    try (Scratch scratch = new Scratch()) {
      StringBuilder complaints = new StringBuilder();
      for (String modifier : STATELESS) {
        List<Path> file = List.of(scratch.write("Probe.java", SOURCE.formatted(modifier)));
        long start = System.nanoTime();
        Output plain = tool.attempt(file, "Probe.stateless", MILLIS * 5, 0, limit);
        Duration usual = Duration.ofNanos(System.nanoTime() - start);
        if (plain.code() == 0 && plain.shapes("Probe.stateless").contains(Output.VALIDATED)) {
          return checked(giveUp(file, modifier, usual).learn(plain, "Probe.stateless"));
        }
        complaints.append("\nWith ").append(modifier).append(": ").append(plain.complaints());
      }
      throw refusal("proves a trial with neither of " + STATELESS + complaints);
    }
  }

  /** Has a feasibility check give up. If that takes long, the solver's timeout is in seconds. */
  private Habits giveUp(List<Path> file, String modifier, Duration usual) {
    String method = "Probe.undecided";
    Duration patience = Collections.min(List.of(limit, usual.multipliedBy(3).plusSeconds(15)));
    Output output = tool.attempt(file, method, MILLIS, 0, patience);
    if (output.code() != -1) {
      return Habits.known(modifier, 1).learn(output, method);
    }
    return Habits.known(modifier, MILLIS).learn(tool.attempt(file, method, 1, 0, limit), method);
  }

  /** Some versions prove false after a call to a mutator. */
  private Habits checked(Habits habits) {
    List<Path> file = List.of(canary);
    Output control = tool.prove(habits, file, "Mutator.right", limit);
    Optional<String> objection = habits.objection(control, "Mutator.right");
    if (objection.isPresent()) {
      throw refusal(
          "fails the true claim in %s: %s%n%s"
              .formatted(OpenJmlRun.CANARY, objection.get(), control.complaints()));
    }
    // The first must fail on its assertions; the others may fail on their feasibility alone.
    if (tool.prove(habits, file, "Mutator.wrong", limit).text().contains(Output.VALIDATED)
        || accepts(habits, "Mutator.wrongAfterOld")
        || accepts(habits, "Mutator.wrongPrecondition")) {
      throw refusal("proves the false claim in " + OpenJmlRun.CANARY);
    }
    return habits;
  }

  private boolean accepts(Habits habits, String method) {
    return habits.objection(tool.prove(habits, List.of(canary), method, limit), method).isEmpty();
  }

  private GateException refusal(String what) {
    return new GateException("OpenJML " + version + " " + what);
  }
}
