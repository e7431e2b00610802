package org.fibra.proofs.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.key.KeySession;
import org.fibra.proofs.key.Outcome;
import org.fibra.proofs.key.QuickLexer;
import org.fibra.proofs.replay.Attempt;
import org.fibra.proofs.replay.Attempt.End;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.Worker;
import org.fibra.proofs.replay.Worker.Request;

/** The worker that searches for proofs. */
final class Searcher {
  /** The property that lists a user's own classes, with commas between them. */
  static final String OWN = "fibra.own";

  private Searcher() {}

  /** Takes the folder of assumed contracts, then the source files. */
  public static void main(String[] args) throws IOException {
    QuickLexer.install();
    System.setProperty(Environment.ORIGINS, Boolean.toString(!System.getProperty(OWN).isEmpty()));
    Worker.serve(args, (key, request) -> search(key, request, args));
  }

  private static boolean isOwn(String id) {
    return List.of(System.getProperty(OWN).split(",", -1)).contains(id.split("\\.", 2)[0]);
  }

  /** Shows a user's goal in the terms of the source, and any other as KeY has it. */
  private static String show(Outcome outcome, String id, String[] args) {
    if (outcome.places().isEmpty()) {
      return outcome.openGoal();
    }
    Sources sources =
        new Sources(
            Stream.concat(
                    Disk.list(Path.of(args[0])).stream(), Stream.of(args).skip(1).map(Path::of))
                .map(file -> new SourceFile(file.toString(), Role.USER, Disk.read(file)))
                .toList());
    return outcome.places().stream().map(p -> p.show(sources, id)).collect(Collectors.joining());
  }

  private static Attempt search(Environment key, Request request, String[] args) {
    Duration limit = Duration.ofMillis(request.millis());
    Watchdog watchdog = new Watchdog(limit);
    try (watchdog) {
      Outcome outcome =
          new KeySession(key).prove(request.id(), request.scope(), isOwn(request.id()));
      long millis = watchdog.used().toMillis();
      if (outcome.closed()) {
        return new Attempt(End.CLOSED, outcome.proof(), millis, List.of());
      }
      return watchdog.fired()
          ? Attempt.timeOut(limit)
          : new Attempt(
              End.OPEN, "open goal: " + show(outcome, request.id(), args), millis, List.of());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (watchdog.fired()) {
        return Attempt.timeOut(limit);
      }
      throw e;
    }
  }
}
