package org.fibra.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/** Says on standard error what long work is doing: after two seconds, and every five from then. */
final class Progress implements AutoCloseable {
  private static final long FIRST_MILLIS = 2_000;
  private static final long PERIOD_MILLIS = 5_000;

  private final Timer timer = new Timer("progress", true);
  private volatile String stage;

  private Progress(String stage) {
    this.stage = stage;
  }

  /** Starts the clock. */
  static Progress start(PrintWriter err, String stage) {
    Progress progress = new Progress(stage);
    long began = System.nanoTime();
    TimerTask report =
        new TimerTask() {
          @Override
          public void run() {
            long seconds = Duration.ofNanos(System.nanoTime() - began).toSeconds();
            err.println("[" + seconds + " s] " + progress.stage);
            err.flush();
          }
        };
    progress.timer.schedule(report, FIRST_MILLIS, PERIOD_MILLIS);
    return progress;
  }

  /** Sets what the next report says. */
  void update(String now) {
    stage = now;
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
