package org.fibra.proofs.gate;

/** What a prover or a check made of one thing. A skipped one has not failed, and proves nothing. */
public record Result(String suite, String name, State state, String detail, long millis) {
  /** How an attempt ended. */
  public enum State {
    PASSED,
    FAILED,
    SKIPPED
  }

  public static Result failed(String suite, String name, String detail) {
    return new Result(suite, name, State.FAILED, detail, 0);
  }

  public boolean passed() {
    return state == State.PASSED;
  }
}
