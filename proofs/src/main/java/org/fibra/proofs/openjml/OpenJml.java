package org.fibra.proofs.openjml;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;

/** An installed OpenJML. */
public record OpenJml(Path executable) {
  static final List<String> OPTIONS =
      List.of("--esc", "-Werror", "--progress", "--check-feasibility", "precondition,exit");

  /** Looks in OPENJML_HOME if it is set, and on the PATH otherwise. */
  public static Optional<OpenJml> find(Map<String, String> environment) {
    String home = environment.getOrDefault("OPENJML_HOME", "");
    String folders = home.isEmpty() ? environment.getOrDefault("PATH", "") : home;
    Optional<OpenJml> found =
        Arrays.stream(folders.split(File.pathSeparator))
            .filter(folder -> !folder.isEmpty())
            .map(folder -> Path.of(folder, "openjml").toAbsolutePath())
            .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
            .findFirst()
            .map(OpenJml::new);
    if (found.isEmpty() && !home.isEmpty()) {
      throw new GateException("OPENJML_HOME is " + home + ", which has no program named openjml");
    }
    return found;
  }

  public String version() {
    Transcript output = run(List.of("--version"), 0, Duration.ofMinutes(2));
    return output
        .text()
        .lines()
        .filter(line -> output.code() == 0 && line.startsWith("openjml "))
        .map(line -> line.substring("openjml ".length()))
        .findFirst()
        .orElseThrow(() -> new GateException(executable + " --version failed: " + output.text()));
  }

  /** Returns the commit of its specs of the JDK, as a release lists it, or null. */
  String specs() {
    try {
      return Files.readAllLines(executable.toRealPath().resolveSibling("version-info.txt")).stream()
          .filter(line -> line.matches("Specs \\p{XDigit}+"))
          .map(line -> line.substring("Specs ".length()))
          .findFirst()
          .orElse(null);
    } catch (IOException absent) {
      return null;
    }
  }

  /**
   * Tries one method, named with its package and class. On products of unknowns Z3 ends soon or
   * never, so a run that lasts is begun again with another seed and a little more time. The seeds
   * count from 0, after the given one.
   */
  Transcript prove(Habits habits, List<Path> files, String method, int first, Duration limit) {
    Duration left = limit;
    for (int tries = 0; left.toSeconds() > 0; tries++) {
      int seed = tries == 0 ? first : tries <= first ? tries - 1 : tries;
      Duration turn = Collections.min(List.of(left, Duration.ofSeconds(40 + 5L * seed)));
      long start = System.nanoTime();
      Transcript output =
          attempt(files, method, (5000 + 1000 * seed) / habits.unitMillis(), seed, turn);
      if (!output.isUndecided() || habits.objection(output, method).isEmpty()) {
        return output;
      }
      left = left.minusNanos(System.nanoTime() - start);
    }
    return new Transcript(-1, "time-out after " + limit.toSeconds() + " s", first);
  }

  /** Runs once. The timeout is for each query, and the solver decides its unit. */
  Transcript attempt(List<Path> files, String method, int timeout, int seed, Duration limit) {
    List<String> arguments = new ArrayList<>(OPTIONS);
    arguments.addAll(List.of("--timeout", Integer.toString(timeout)));
    arguments.addAll(List.of("--solver-seed", Integer.toString(seed), "--method", method));
    files.forEach(file -> arguments.add(file.toString()));
    return run(arguments, seed, limit);
  }

  private Transcript run(List<String> arguments, int seed, Duration limit) {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(arguments);
    try (Scratch scratch = new Scratch()) {
      Path log = scratch.path("log");
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
      // OpenJML takes options from its working folder and from variables of this form.
      builder.directory(log.getParent().toFile());
      builder.environment().keySet().removeIf(name -> name.startsWith("OPENJML_"));
      Process process = builder.start();
      if (process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        return new Transcript(process.exitValue(), Disk.read(log), seed);
      }
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      return new Transcript(
          -1, "time-out after " + limit.toSeconds() + " s\n" + Disk.read(log), seed);
    } catch (IOException e) {
      throw new GateException(executable + " cannot be run (" + e + ")", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GateException("interrupted", e);
    }
  }
}
