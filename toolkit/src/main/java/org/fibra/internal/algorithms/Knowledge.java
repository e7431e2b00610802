package org.fibra.internal.algorithms;

import java.math.BigInteger;
import org.fibra.internal.functions.Census;

/**
 * What every agent knows of the network.
 *
 * @param limit the most agents that there can be, or {@link #UNBOUNDED}
 * @param size the number of agents, or 0 if it is unknown
 * @param leaders the number of leaders
 */
public record Knowledge(int limit, int size, int leaders) {
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  public boolean bounded() {
    return limit != UNBOUNDED;
  }

  /** Tells whether proportions give multiplicities. */
  public boolean fixesScale() {
    return size > 0 || leaders > 0;
  }

  /** Tells whether a network with these numbers of agents and leaders fits this knowledge. */
  public boolean allows(long agents, long leading) {
    return agents <= limit && (size == 0 || agents == size) && leading == leaders;
  }

  /** Turns proportions into multiplicities where that can be done; null if they are absurd. */
  Census scale(Census proportions) {
    if (size > 0) {
      return proportions.times(size, proportions.total());
    }
    return leaders > 0 ? proportions.times(leaders, proportions.leaders()) : proportions;
  }

  /**
   * As {@link #scale(Census)}, for the coprime sizes of classes of agents. Among three agents or
   * fewer, several classes fix the size; a lone class has as many agents as one of them can hear.
   */
  Census scale(Census coprime, int heard) {
    boolean lone = limit <= 3 && !fixesScale() && coprime.total().equals(BigInteger.ONE);
    return lone ? coprime.times(heard, BigInteger.ONE) : scale(coprime);
  }

  @Override
  public String toString() {
    String known = size > 0 ? "size " + size : bounded() ? "bound " + limit : "";
    String led = leaders == 0 ? "" : leaders == 1 ? "1 leader" : leaders + " leaders";
    if (known.isEmpty()) {
      return led.isEmpty() ? "no help" : led;
    }
    return led.isEmpty() ? known : known + " and " + led;
  }
}
