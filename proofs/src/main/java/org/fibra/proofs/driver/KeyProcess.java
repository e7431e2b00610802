package org.fibra.proofs.driver;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fibra.proofs.driver.KeyWorker.Attempt;
import org.fibra.proofs.driver.KeyWorker.Loaded;
import org.fibra.proofs.driver.KeyWorker.Request;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;

/** One {@link KeyWorker}, started when first needed and again after it was stopped. */
public final class KeyProcess implements AutoCloseable {
  private static final Duration LOAD_LIMIT = Duration.ofMinutes(15);

  private final Scratch scratch = new Scratch();
  private final List<String> command = new ArrayList<>();
  private Process process;
  private Loaded loaded;

  public KeyProcess(List<SourceFile> files) {
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xss64m",
            "-XX:+UseSerialGC",
            "-XX:InitialRAMPercentage=10",
            "-Djava.awt.headless=true",
            "-Duser.home=" + scratch.path("home"),
            "-Djava.io.tmpdir=" + scratch.write("tmp/.keep", "").getParent(),
            "-cp",
            System.getProperty("java.class.path"),
            KeyWorker.class.getName(),
            scratch.path(Sources.FOLDERS.get(Role.ASSUMED)).toString()));
    scratch.path(Sources.FOLDERS.get(Role.ASSUMED)).toFile().mkdirs();
    scratch.copy(files.stream().filter(file -> file.role() == Role.ASSUMED).toList());
    scratch
        .copy(files.stream().filter(file -> file.role() != Role.ASSUMED).toList())
        .forEach(path -> command.add(path.toString()));
  }

  Loaded load() {
    if (process == null) {
      try {
        process = new ProcessBuilder(command).redirectError(scratch.path("log").toFile()).start();
        loaded = reply(Loaded.class, LOAD_LIMIT);
      } catch (IOException | TimeoutException e) {
        throw new GateException("KeY could not load the sources: " + e.getMessage(), e);
      }
    }
    if (loaded.error() != null) {
      throw new GateException(scratch.relative(loaded.error()));
    }
    return loaded;
  }

  public Attempt prove(String id, Duration limit) {
    return prove(id, limit, limit);
  }

  /** The search gives up after some processor time, and the process is stopped by the clock. */
  public Attempt prove(String id, Duration processor, Duration clock) {
    load();
    try {
      BufferedWriter requests = process.outputWriter(StandardCharsets.UTF_8);
      requests.write(Disk.JSON.writeValueAsString(new Request(id, processor.toMillis())) + "\n");
      requests.flush();
      return reply(Attempt.class, clock);
    } catch (TimeoutException e) {
      stop();
      return Attempt.timeOut(clock);
    } catch (IOException e) {
      stop();
      return Attempt.crash(e.getMessage());
    }
  }

  private <T> T reply(Class<T> type, Duration limit) throws IOException, TimeoutException {
    Process running = process;
    long start = System.nanoTime();
    CompletableFuture<Void> alarm =
        CompletableFuture.runAsync(
            running.toHandle()::destroyForcibly,
            CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS));
    BufferedReader replies = running.inputReader(StandardCharsets.UTF_8);
    String line = replies.readLine();
    alarm.cancel(false);
    if (line == null && System.nanoTime() - start >= limit.toNanos()) {
      throw new TimeoutException("time-out after " + limit.toSeconds() + " s");
    }
    if (line == null) {
      throw new IOException("KeY stopped: " + Disk.read(scratch.path("log")).strip());
    }
    return Disk.JSON.readValue(line, type);
  }

  private void stop() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }

  @Override
  public void close() {
    stop();
    scratch.close();
  }
}
