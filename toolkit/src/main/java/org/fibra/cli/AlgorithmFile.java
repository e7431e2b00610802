package org.fibra.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.PythonProgram;
import org.fibra.internal.simulation.RoundWatchdog;
import org.fibra.network.InputException;

/** Loads a user's algorithm, in the language that the file's name tells. */
final class AlgorithmFile {
  private AlgorithmFile() {}

  /** Tells whether the argument of {@code --algorithm} is a file, and no built-in name. */
  static boolean isFile(String algorithm) {
    return algorithm.matches("(?is).*\\.(java|py)");
  }

  /** Returns the file that the argument of {@code --algorithm} names, if any. */
  static Stream<Path> named(String algorithm) {
    try {
      return algorithm != null && isFile(algorithm)
          ? Stream.of(Path.of(algorithm))
          : Stream.empty();
    } catch (InvalidPathException e) {
      throw new InputException("--algorithm: '" + algorithm + "' is no file name here");
    }
  }

  /** Returns the time that {@code --timeout} gives a round; the seconds may be null. */
  static Duration timeout(Integer seconds) {
    if (seconds != null && seconds < 1) {
      throw new InputException("the timeout must be positive");
    }
    return seconds == null ? RoundWatchdog.USUAL : Duration.ofSeconds(seconds);
  }

  static OwnProgram<?> load(Path file, Duration timeout) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), 0, Files.isDirectory(file) ? "it is a folder" : "no such file");
    }
    if (!isFile(file.toString())) {
      throw new InputException(
          file.toString(),
          0,
          "'test' takes a Java source file or a Python file; for a network, use 'run'");
    }
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".py")) {
      return AlgorithmClass.in(file).program();
    }
    // Starting Python may take longer than a short timeout gives a round.
    return PythonProgram.load(
        System.getenv().getOrDefault("FIBRA_PYTHON", "python3"),
        file,
        timeout.plus(RoundWatchdog.USUAL));
  }
}
