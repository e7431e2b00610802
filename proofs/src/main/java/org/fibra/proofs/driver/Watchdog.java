package org.fibra.proofs.driver;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Interrupts the thread that made it once that has used some processor time. Unlike the clock, this
 * limit does not shrink on a busy machine.
 */
final class Watchdog implements AutoCloseable {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final long PERIOD_MILLIS = 100;

  private final Thread watched = Thread.currentThread();
  private final long start = THREADS.getCurrentThreadCpuTime();
  private final Timer timer = new Timer(true);
  private boolean closed;
  private boolean fired;

  Watchdog(Duration limit) {
    TimerTask check =
        new TimerTask() {
          @Override
          public void run() {
            check(limit);
          }
        };
    timer.schedule(check, PERIOD_MILLIS, PERIOD_MILLIS);
  }

  private synchronized void check(Duration limit) {
    if (!closed && used().compareTo(limit) > 0) {
      fired = true;
      watched.interrupt();
    }
  }

  Duration used() {
    return Duration.ofNanos(THREADS.getThreadCpuTime(watched.getId()) - start);
  }

  synchronized boolean fired() {
    return fired;
  }

  /** Stops watching, and clears the interrupt. */
  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    Thread.interrupted();
  }
}
