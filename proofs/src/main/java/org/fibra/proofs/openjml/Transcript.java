package org.fibra.proofs.openjml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The exit code, the output and the seed of one run; the code is -1 after a time-out. */
record Transcript(int code, String text, int seed) {
  static final String VALIDATED = "Method assertions are validated";

  private static final String COMPLETED = "Completed proof of ";
  private static final Pattern TIME = Pattern.compile(COMPLETED + ".*\\[(\\d+[.,]?\\d*) secs]");
  private static final Pattern PROGRESS =
      Pattern.compile("(Skipping|Proving|Starting|Completed proving|Note:).*|\\s*");
  private static final Pattern FAILURE =
      Pattern.compile("INVALID|(?i:infeasible)|no feasible path|: error:|cannot establish");

  private List<String> lines() {
    return text.lines()
        .takeWhile(line -> !line.equals("Summary:"))
        .filter(PROGRESS.asMatchPredicate().negate())
        .toList();
  }

  /** Returns the output without its lines of progress. */
  String complaints() {
    return String.join("\n", lines());
  }

  /** Tells whether it says, in known words, that a proof failed or that the input has an error. */
  boolean isFailure() {
    return code == -1 || FAILURE.matcher(complaints()).find();
  }

  /** Tells whether another seed or more time could change the result. */
  boolean isUndecided() {
    return code == -1 || text.matches("(?s).*(- UNKNOWN|- TIMEOUT)\\b.*");
  }

  /** Tells whether some feasibility check found a model. */
  boolean isFeasible() {
    return lines().stream().anyMatch(line -> line.matches(".*Feasibility check.*: OK.*"));
  }

  /** Returns the time that OpenJML gives for the proof, or 0 if it gives none. */
  double seconds() {
    Matcher time = TIME.matcher(text);
    return time.find() ? Double.parseDouble(time.group(1).replace(',', '.')) : 0;
  }

  /** Returns how the run ended, or null unless it tried this method and no other. */
  String ending(String method) {
    List<String> completed = lines().stream().filter(l -> l.startsWith(COMPLETED)).toList();
    if (completed.size() != 1 || !completed.get(0).startsWith(COMPLETED + method + "(")) {
      return null;
    }
    return code + " " + shape(completed.get(0).replaceFirst(".* - ", ""), method);
  }

  /** Returns the other lines, less all that differs from method to method, and less quotations. */
  List<String> shapes(String method) {
    List<String> shapes = new ArrayList<>();
    for (String line : lines()) {
      if (line.strip().equals("^") && !shapes.isEmpty()) {
        shapes.remove(shapes.size() - 1);
      } else if (!line.startsWith(COMPLETED)) {
        shapes.add(shape(line, method));
      }
    }
    return shapes;
  }

  private static String shape(String line, String method) {
    return line.replaceFirst("^.*\\.java:\\d+: ?", "")
        .replaceAll(Pattern.quote(method) + "(\\(.*\\))?", "")
        .replaceAll("\\[[\\d.,]+ secs]|end of preconditions|at program exit|#? ?\\d+", "")
        .replaceFirst("(unknown reason|verification failure).*", "$1")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
