package org.fibra.proofs.driver;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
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
  private Searcher() {}

  /** Takes the folder of assumed contracts, then the source files. */
  public static void main(String[] args) throws IOException {
    QuickLexer.install();
    Worker.serve(args, Searcher::search);
  }

  private static Attempt search(Environment key, Request request) {
    Duration limit = Duration.ofMillis(request.millis());
    Watchdog watchdog = new Watchdog(limit);
    try (watchdog) {
      Outcome outcome = new KeySession(key).prove(request.id(), request.scope());
      long millis = watchdog.used().toMillis();
      if (outcome.closed()) {
        return new Attempt(End.CLOSED, outcome.proof(), millis, List.of());
      }
      return watchdog.fired()
          ? Attempt.timeOut(limit)
          : new Attempt(End.OPEN, "open goal: " + outcome.openGoal(), millis, List.of());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (watchdog.fired()) {
        return Attempt.timeOut(limit);
      }
      throw e;
    }
  }
}
