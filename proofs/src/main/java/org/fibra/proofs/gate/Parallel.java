package org.fibra.proofs.gate;

import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Shares one queue among several threads. */
public final class Parallel {
  private Parallel() {}

  /** Gives each thread the queue to poll. The first fault empties it, and is thrown at the end. */
  public static <T> void drain(int jobs, List<T> items, Consumer<Queue<T>> worker) {
    Queue<T> queue = new ConcurrentLinkedQueue<>(items);
    Callable<Void> task =
        () -> {
          try {
            worker.accept(queue);
            return null;
          } finally {
            queue.clear();
          }
        };
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<Void> done :
          threads.invokeAll(Collections.nCopies(Math.min(jobs, items.size()), task))) {
        done.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof GateException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GateException("interrupted", e);
    } finally {
      threads.shutdownNow();
    }
  }
}
