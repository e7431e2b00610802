package org.fibra.internal.simulation;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.internal.functions.Outputs;

/**
 * How a user's algorithm broke, in words.
 *
 * @param what what it threw, or that it did not return
 * @param where a sentence that names the user's line, or nothing
 */
public record Breakdown(String what, String where) {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "org\\.fibra\\.(agents|cli|internal|kernel|network|scenarios|testing)\\..*"
              + "|(org\\.apache\\.commons|com\\.fasterxml)\\..*");

  /** Describes what was thrown. */
  public static Breakdown of(Throwable thrown) {
    Throwable cause = thrown instanceof ExceptionInInitializerError ? thrown.getCause() : thrown;
    String where =
        Stream.of(cause.getStackTrace())
            .filter(
                frame ->
                    frame.getModuleName() == null
                        && !LIBRARY.matcher(frame.getClassName()).matches())
            .findFirst()
            .map(
                frame ->
                    "It was in %s, at %s, line %d."
                        .formatted(
                            frame.getMethodName(), frame.getFileName(), frame.getLineNumber()))
            .orElse("");
    boolean worded =
        cause instanceof RoundWatchdog.OverdueException
            || cause instanceof PythonProcess.PythonException;
    return new Breakdown(Outputs.shortLine(worded ? cause.getMessage() : cause.toString()), where);
  }
}
