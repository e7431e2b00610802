package org.fibra.internal.simulation;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.fibra.network.InputException;

/**
 * Runs a user's code on a thread of its own, so that the caller can give up on a step that does not
 * end. Java cannot stop that thread; it is a daemon.
 */
public final class RoundWatchdog {
  /** How long one round may take, unless the user says otherwise. */
  public static final Duration USUAL = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 50;

  /** Says that a step did not end in time. Its stack is that of the step. */
  public static final class OverdueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private OverdueException(Duration timeout, StackTraceElement[] stack) {
      super("did not return within " + timeout.toMillis() / 1000.0 + " s");
      setStackTrace(stack);
    }
  }

  private final Duration timeout;
  private volatile Long since;
  private volatile boolean abandoned;

  /** Makes a watchdog for one piece of work. */
  public RoundWatchdog(Duration timeout) {
    this.timeout = timeout;
  }

  /** Starts the clock for a step, or ends work that has been given up. */
  public void enter() {
    requireWanted();
    since = System.nanoTime();
  }

  /** Ends work that has been given up. */
  public void requireWanted() {
    if (abandoned) {
      throw new CancellationException();
    }
  }

  /** Stops the clock. */
  public void leave() {
    since = null;
  }

  /**
   * Does the work, which calls {@link #enter} before each step, and throws what it throws. The
   * program is closed if a step is overdue.
   */
  public <T> T run(OwnProgram<?> program, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(task, "fibra-algorithm");
    worker.setDaemon(true);
    worker.start();
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          Long began = since;
          if (began != null && System.nanoTime() - began > timeout.toNanos()) {
            throw new OverdueException(timeout, worker.getStackTrace());
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the run was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OwnProgram.MisfitException misfit) {
        throw new InputException(misfit.getMessage());
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(e.getCause());
    } finally {
      abandoned = true;
      if (!task.isDone()) {
        worker.interrupt();
        program.close();
      }
    }
  }
}
