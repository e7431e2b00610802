package org.fibra.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.internal.observers.Rig;

/**
 * Keeps a user's code from garbling a result: what it prints goes to standard error, and a call of
 * {@code System.exit} ends in failure. This is no sandbox.
 */
final class Containment {
  private Containment() {}

  /** Runs an experiment, and contains its algorithm if that is the user's. */
  static <R> Run<R> run(
      PrintWriter err, Experiment experiment, InputFunction<R> function, Rig rig) {
    return rig.program() == null
        ? experiment.run(function, rig)
        : run(err, () -> experiment.run(function, rig), () -> {});
  }

  /** Does the work. If a signal such as Ctrl-C ends the program first, the last words are said. */
  static <T> T run(PrintWriter err, Supplier<T> work, Runnable lastWords) {
    PrintStream out = System.out;
    Thread hook =
        new Thread(
            () -> {
              failIfExiting(err);
              lastWords.run();
            });
    Runtime.getRuntime().addShutdownHook(hook);
    System.setOut(System.err);
    try {
      return work.get();
    } finally {
      System.setOut(out);
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  /** A signal runs the hook too, but not through {@code Runtime.exit}. */
  private static void failIfExiting(PrintWriter err) {
    if (Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .anyMatch(
            frame ->
                frame.getClassName().equals(Runtime.class.getName())
                    && frame.getMethodName().equals("exit"))) {
      err.println("fibra: the algorithm called System.exit; throw instead, to see the scenario");
      err.flush();
      Runtime.getRuntime().halt(ExitCode.FAILED);
    }
  }
}
