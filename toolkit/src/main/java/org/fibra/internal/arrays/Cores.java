package org.fibra.internal.arrays;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/** Shares large jobs with a second core. The parts of a job must write to different places. */
public final class Cores {
  private static final int WORTH_A_THREAD = 1 << 16;

  private Cores() {}

  /** Work on the places from {@code from} to {@code to - 1}. */
  @FunctionalInterface
  public interface Span {
    void run(int from, int to);
  }

  /**
   * Starts a job of about so many steps, and returns what waits for its result. A small job is only
   * done when that is called.
   */
  public static <T> Supplier<T> start(int steps, Supplier<T> job) {
    if (steps < WORTH_A_THREAD) {
      return job;
    }
    ForkJoinTask<T> task = ForkJoinTask.adapt(job::get);
    ForkJoinPool.commonPool().execute(task);
    return task::join;
  }

  /** Works on all places below a size, in two halves. */
  public static void halves(int size, Span span) {
    Supplier<Void> upper =
        start(
            size,
            () -> {
              span.run(size / 2, size);
              return null;
            });
    span.run(0, size / 2);
    upper.get();
  }
}
