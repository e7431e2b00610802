package org.fibra.proofs.driver;

import de.uka.ilkd.key.util.KeYResourceManager;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.key.KeySession;
import org.fibra.proofs.key.Outcome;

/** A process that loads sources into KeY, then answers each request with a line of JSON. */
public final class KeyWorker {
  /** The first line: KeY's version and the contracts that it found, or why it could not load. */
  record Loaded(String version, List<String> contracts, String error) {}

  /** A contract to prove, in so much processor time. */
  record Request(String id, long millis) {}

  /** How an attempt ended. */
  public enum End {
    CLOSED,
    OPEN,
    TIME_OUT,
    CRASH
  }

  /** An attempt at a proof: its open goal or its fault, its processor time, and what it used. */
  public record Attempt(
      End end, String detail, long millis, List<String> options, List<String> used) {
    static Attempt crash(String why) {
      return new Attempt(End.CRASH, why, 0, List.of(), List.of());
    }

    static Attempt timeOut(Duration limit) {
      String why = "time-out after " + limit.toSeconds() + " s";
      return new Attempt(End.TIME_OUT, why, limit.toMillis(), List.of(), List.of());
    }
  }

  private KeyWorker() {}

  /** Takes the folder of assumed contracts, then the source files. */
  public static void main(String[] args) throws IOException {
    Thread orphaned =
        new Thread(
            () -> {
              ProcessHandle.current().parent().orElseThrow().onExit().join();
              Runtime.getRuntime().halt(1);
            });
    orphaned.setDaemon(true);
    orphaned.start();
    PrintStream replies = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    List<Path> files = Arrays.stream(args).skip(1).map(Path::of).toList();
    try (KeySession session = KeySession.load(files, Path.of(args[0]))) {
      String version = KeYResourceManager.getManager().getVersion();
      replies.println(Disk.JSON.writeValueAsString(new Loaded(version, session.contracts(), null)));
      BufferedReader in =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Request request = Disk.JSON.readValue(line, Request.class);
        replies.println(Disk.JSON.writeValueAsString(prove(session, request)));
      }
    } catch (Exception e) {
      String why = e instanceof IOException ? e.getMessage() : "KeY crashed: " + causes(e);
      replies.println(Disk.JSON.writeValueAsString(new Loaded(null, null, why)));
    }
  }

  private static Attempt prove(KeySession session, Request request) {
    Duration limit = Duration.ofMillis(request.millis());
    Watchdog watchdog = new Watchdog(limit);
    try (watchdog) {
      Outcome outcome = session.prove(request.id());
      if (!outcome.closed() && watchdog.fired()) {
        return Attempt.timeOut(limit);
      }
      return new Attempt(
          outcome.closed() ? End.CLOSED : End.OPEN,
          outcome.closed() ? "" : "open goal: " + outcome.openGoal(),
          watchdog.used().toMillis(),
          List.copyOf(new TreeSet<>(outcome.options())),
          List.copyOf(new TreeSet<>(outcome.usedContracts())));
    } catch (Exception | StackOverflowError | OutOfMemoryError e) {
      return watchdog.fired() ? Attempt.timeOut(limit) : Attempt.crash("KeY crashed: " + causes(e));
    }
  }

  private static String causes(Throwable fault) {
    return fault + (fault.getCause() == null ? "" : "\n" + causes(fault.getCause()));
  }
}
