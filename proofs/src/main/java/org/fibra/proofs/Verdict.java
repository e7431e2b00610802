package org.fibra.proofs;

/** What a prover or a check made of one thing. A skipped one has not failed, and proves nothing. */
record Verdict(String suite, String name, State state, String detail, long millis) {
  /** How an attempt ended. */
  enum State {
    PASSED,
    FAILED,
    SKIPPED
  }

  static Verdict failed(String suite, String name, String detail) {
    return new Verdict(suite, name, State.FAILED, detail, 0);
  }

  boolean passed() {
    return state == State.PASSED;
  }
}
