package org.fibra.internal.observers;

/**
 * How long to watch an algorithm of which nothing is known. No finite run decides convergence, so
 * outputs count as settled once they have stayed right for a while, and as wrong if one is wrong at
 * a limit that grows while the error shrinks.
 */
public final class Patience {
  private static final int FIRST_LIMIT = 30_000;
  private static final int LAST_LIMIT = 250_000;
  private static final int LONGEST_STAY = 200;
  private static final double PROGRESS = 0.99;

  /** An error this small is that of an approximation, which more rounds will not make exact. */
  private static final double NEAR = 1e-9;

  private final int warmUp;
  private final double tolerance;
  private int limit;
  private boolean fixed;
  private int round;
  private double error;
  private int lastWrong;
  private int lastRight;

  /** The largest errors in the third and in the last quarter of the rounds up to the limit. */
  private double[] quarters = new double[2];

  /** Takes the bound that the agents know, or 0, and how far an output may be from the value. */
  public Patience(int agents, int diameter, int lastStart, int bound, double tolerance) {
    this.warmUp = warmUp(agents, diameter, lastStart);
    this.tolerance = tolerance;
    // Averaging takes some n² D rounds on a path, and agents may wait for a multiple of a bound.
    this.limit =
        warmUp + (int) Math.min(FIRST_LIMIT, 200 + 20.0 * agents * agents * diameter + 4.0 * bound);
  }

  /** Returns a round by which all have started, and have heard of each other a few times over. */
  public static int warmUp(int agents, int diameter, int lastStart) {
    return lastStart + 2 * (agents + diameter) + 8;
  }

  /** Tells whether a later error is clearly below an earlier one. */
  public static boolean shrank(double earlier, double later) {
    return later < PROGRESS * earlier;
  }

  /** Sets a limit that does not grow. */
  public void fix(int given) {
    limit = given;
    fixed = true;
  }

  /** Takes the largest error after the next round, and tells whether all outputs are right. */
  public boolean record(double largest) {
    round++;
    error = largest;
    if (error <= tolerance) {
      lastRight = round;
      return true;
    }
    lastWrong = round;
    if (round > limit / 2) {
      int quarter = round > limit - limit / 4 ? 1 : 0;
      quarters[quarter] = Math.max(quarters[quarter], error);
    }
    return false;
  }

  /** Returns the round up to which the outputs must stay right. */
  public long enough() {
    return (long) lastWrong + Math.min(lastWrong, LONGEST_STAY) + warmUp;
  }

  /** Tells whether an output is wrong at the limit, or later. */
  public boolean isOver() {
    return lastWrong == round && round >= limit;
  }

  /** Tells whether the error shrank towards the limit, so that more rounds may help. */
  public boolean isClosing() {
    return shrank(quarters[0], quarters[1]) && !isNear();
  }

  private boolean isNear() {
    return tolerance == 0 && error < NEAR;
  }

  /** Doubles the limit if that may help, and tells whether it did. */
  public boolean extend() {
    if (fixed || !isClosing() || limit >= LAST_LIMIT) {
      return false;
    }
    limit = Math.min(LAST_LIMIT, 2 * limit);
    quarters = new double[2];
    return true;
  }

  /** Says what may be behind an output that is still wrong; or nothing. */
  public String diagnosis() {
    if (isNear()) {
      return "That is near, but not exact. If it is meant to approximate, give a tolerance.";
    }
    if (lastRight > 0) {
      return "All outputs were right after round " + lastRight + ", and did not stay so.";
    }
    if (isClosing()) {
      return "The error was still shrinking.";
    }
    return fixed
        ? ""
        : "The error was not shrinking. If the algorithm is only slow, allow more rounds.";
  }
}
