package org.fibra.proofs.replay;

import java.time.Duration;
import java.util.List;

/**
 * What came of a search or of a replay.
 *
 * @param end how it ended
 * @param detail the open goal or the fault; after a search that closed, the text of the proof
 * @param millis the processor time of a search
 * @param used the contracts that a replayed proof applied, as {@code Class.method}
 */
public record Attempt(End end, String detail, long millis, List<String> used) {
  /** How an attempt ended. A replay that refuses a proof leaves the contract open. */
  public enum End {
    CLOSED,
    OPEN,
    TIME_OUT,
    CRASH
  }

  public static Attempt crash(String why) {
    return new Attempt(End.CRASH, why, 0, List.of());
  }

  public static Attempt timeOut(Duration limit) {
    String why = "time-out after " + limit.toSeconds() + " s";
    return new Attempt(End.TIME_OUT, why, limit.toMillis(), List.of());
  }

  public boolean closed() {
    return end == End.CLOSED;
  }
}
