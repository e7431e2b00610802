package org.fibra.proofs.driver;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Member;

/** The proofs that wait for a replay, longest first, while searches add more. */
final class Backlog {
  /** So many characters of proof take about as long to replay as KeY takes to load. */
  private static final long WORTH_A_LOAD = 15_000_000;

  /** A proof, and the time that the search for it took in this run. */
  record Found(Member contract, String proof, long millis) {}

  private final Queue<Found> waiting =
      new PriorityQueue<>(Comparator.comparingInt(found -> -found.proof().length()));
  private final int jobs;
  private int searches;
  private int replayers;

  Backlog(int searches, int jobs) {
    this.searches = searches;
    this.jobs = jobs;
  }

  synchronized void add(Found found) {
    waiting.add(found);
    notifyAll();
  }

  synchronized void searchEnded() {
    searches--;
    notifyAll();
  }

  /** Drops all work, after a fault that ends the run. */
  synchronized void abandon() {
    searches = 0;
    waiting.clear();
    notifyAll();
  }

  /** Waits for work, and tells whether there is enough for the caller to load another KeY. */
  synchronized boolean hire() {
    await();
    long size = waiting.stream().mapToLong(found -> found.proof().length()).sum();
    boolean hired = !waiting.isEmpty() && replayers < jobs && size >= replayers * WORTH_A_LOAD;
    replayers += hired ? 1 : 0;
    return hired;
  }

  /** Waits for a proof, and returns null once no more can come. */
  synchronized Found take() {
    await();
    return waiting.poll();
  }

  private synchronized void await() {
    try {
      while (waiting.isEmpty() && searches > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GateException("interrupted", e);
    }
  }
}
