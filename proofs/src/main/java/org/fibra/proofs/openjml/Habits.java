package org.fibra.proofs.openjml;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What one installation of OpenJML accepts and says: its modifier for a function that reads no
 * state, the unit of its {@code --timeout}, the shapes of its lines for a feasibility check that
 * finds no contradiction, and the ways in which a proof with such checks ends.
 */
record Habits(String stateless, int unitMillis, Set<String> feasible, Set<String> endings) {
  /** The words of the versions that are known. Z3 may find a model, or give up. */
  static Habits known(String stateless, int unitMillis) {
    return new Habits(
        stateless,
        unitMillis,
        Set.of(
            "Feasibility check - : OK",
            "Feasibility check - : unknown reason",
            Transcript.VALIDATED + " unknown reason",
            "Aborted feasibility check: unknown reason"),
        Set.of("0 no warnings"));
  }

  /** Adds the words of a run on a method that is known to be right, if it validated that. */
  Habits learn(Transcript output, String method) {
    List<String> shapes = output.shapes(method);
    if (output.isFailure() || output.ending(method) == null || !isValidated(shapes)) {
      return this;
    }
    Set<String> lines = new TreeSet<>(feasible);
    shapes.stream().filter(shape -> !shape.equals(Transcript.VALIDATED)).forEach(lines::add);
    Set<String> ends = new TreeSet<>(endings);
    ends.add(output.ending(method));
    return new Habits(stateless, unitMillis, lines, ends);
  }

  private static boolean isValidated(List<String> shapes) {
    return shapes.stream().filter(Transcript.VALIDATED::equals).count() == 1;
  }

  /** Says why an output does not show that just this method is proved, and not found infeasible. */
  Optional<String> objection(Transcript output, String method) {
    if (output.isFailure()) {
      return Optional.of("not proved");
    }
    return puzzle(output, method)
        .map(what -> "not proved: the gate does not understand this OpenJML, as " + what);
  }

  private Optional<String> puzzle(Transcript output, String method) {
    List<String> shapes = output.shapes(method);
    String ending = output.ending(method);
    if (ending == null) {
      return Optional.of("it does not report on this method alone");
    }
    if (!endings.contains(ending)) {
      return Optional.of("it ends with the exit code and words '" + ending + "'");
    }
    if (!isValidated(shapes)) {
      return Optional.of("it does not say once '" + Transcript.VALIDATED + "'");
    }
    List<String> checks =
        shapes.stream().filter(line -> !line.equals(Transcript.VALIDATED)).toList();
    return checks.stream()
        .filter(line -> !feasible.contains(line))
        .findFirst()
        .map(line -> "it says '" + line + "'")
        .or(
            () ->
                checks.stream().filter(Habits::isCheck).count() < 2
                    ? Optional.of("it does not report both feasibility checks")
                    : Optional.empty());
  }

  private static boolean isCheck(String shape) {
    return !shape.equals("verification failure");
  }
}
