package org.fibra.proofs.driver;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;
import org.fibra.proofs.replay.Attempt;
import org.fibra.proofs.replay.Attempt.End;
import org.fibra.proofs.replay.Replay;
import org.fibra.proofs.replay.Worker;
import org.fibra.proofs.replay.Worker.Loaded;
import org.fibra.proofs.replay.Worker.Request;

/** One {@link Worker}, started when first needed and again after it was stopped. */
public final class KeyProcess implements AutoCloseable {
  private static final Duration LOAD_LIMIT = Duration.ofMinutes(15);
  private static final Pattern SYNTAX =
      Pattern.compile("(?m)^line (\\d{1,9}):\\d+ ([^'\\n]*input '([^'\\n]+)')");

  private final Scratch scratch = new Scratch();
  private final Sources sources;
  private final UseGraph graph;
  private final List<String> command = new ArrayList<>();
  private Process process;
  private Loaded loaded;

  private KeyProcess(Class<?> worker, List<SourceFile> files) {
    sources = new Sources(files);
    graph = new UseGraph(sources, Dialect.KEY);
    List<String> own = sources.files(Role.USER).stream().map(SourceFile::className).toList();
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xss64m",
            "-XX:+UseSerialGC",
            "-XX:InitialRAMPercentage=10",
            // With its usual inlining, the compiler takes as much processor time as KeY does.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:MaxInlineLevel=5",
            "-XX:FreqInlineSize=100",
            "-XX:InlineSmallCode=600",
            "-Djava.awt.headless=true",
            "-D" + Searcher.OWN + "=" + String.join(",", own),
            "-Duser.home=" + scratch.path("home"),
            "-Djava.io.tmpdir=" + scratch.write("tmp/.keep", "").getParent(),
            "-cp",
            worker == Replay.class
                ? ReplayPath.in(scratch.path("classes"))
                : System.getProperty("java.class.path"),
            worker.getName(),
            scratch.path("assumed").toString()));
    for (SourceFile file : files) {
      if (file.role() == Role.ASSUMED) {
        scratch.write("assumed/" + file.fileName(), file.text());
      } else {
        command.add(scratch.write("sources/" + file.fileName(), file.text()).toString());
      }
    }
  }

  /** Returns a process for {@link #search}. */
  public static KeyProcess searcher(List<SourceFile> files) {
    return new KeyProcess(Searcher.class, files);
  }

  /** Returns a process for {@link #replay}, which holds none of the search's code. */
  static KeyProcess replayer(List<SourceFile> files) {
    return new KeyProcess(Replay.class, files);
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
      throw new GateException(syntaxError(loaded.error()).orElse(withOwnPaths(loaded.error())));
    }
    return loaded;
  }

  /** For bad JML, KeY gives a line and quotes it, but names no file. Finds the one that fits. */
  private Optional<String> syntaxError(String error) {
    Matcher fault = SYNTAX.matcher(error);
    if (!fault.find()) {
      return Optional.empty();
    }
    int line = Integer.parseInt(fault.group(1));
    String quoted = fault.group(3).replace(" ", "");
    List<String> paths =
        sources.files().stream()
            .filter(
                file ->
                    file.tokens().stream()
                        .filter(token -> token.isJml() && token.line() == line)
                        .map(Token::text)
                        .collect(Collectors.joining())
                        .contains(quoted))
            .map(SourceFile::path)
            .toList();
    return Optional.of(
            "KeY cannot read the JML in %s, line %d: %s"
                .formatted(String.join(" or ", paths), line, fault.group(2)))
        .filter(message -> !paths.isEmpty());
  }

  /** Names each source, in a text of the worker's, as the user knows it and not by its copy. */
  private String withOwnPaths(String text) {
    String message = text;
    for (SourceFile file : sources.files()) {
      String copy = "\\S*[/\\\\](sources|assumed)[/\\\\]" + Pattern.quote(file.fileName());
      message = message.replaceAll(copy, Matcher.quoteReplacement(file.path()));
    }
    return scratch.relative(message);
  }

  /** The search gives up after some processor time, and the process is stopped by the clock. */
  public Attempt search(String id, Duration processor, Duration clock) {
    Set<String> scope = scope(id);
    if (scope != null) {
      scope.removeIf(other -> sources.member(id).hides(Dialect.KEY, sources.member(other)));
    }
    return ask(new Request(id, scope, processor.toMillis(), null), clock);
  }

  /** A proof that the search did not write may bring in any definition, so it gets a second try. */
  Attempt replay(String id, String proof, Duration clock) {
    Attempt attempt = ask(new Request(id, scope(id), 0, proof), clock);
    return attempt.end() == End.OPEN ? ask(new Request(id, null, 0, proof), clock) : attempt;
  }

  private Set<String> scope(String id) {
    Member member = sources.member(id);
    return member == null ? null : graph.scope(member);
  }

  private Attempt ask(Request request, Duration clock) {
    load();
    try {
      BufferedWriter requests = process.outputWriter(StandardCharsets.UTF_8);
      requests.write(Worker.LINES.writeValueAsString(request) + "\n");
      requests.flush();
      Attempt attempt = reply(Attempt.class, clock);
      return attempt.end() == End.OPEN
          ? new Attempt(End.OPEN, withOwnPaths(attempt.detail()), attempt.millis(), attempt.used())
          : attempt;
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
    return Worker.LINES.readValue(line, type);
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
