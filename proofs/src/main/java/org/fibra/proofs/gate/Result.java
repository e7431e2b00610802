package org.fibra.proofs.gate;

/** What a prover or a check made of one thing. A skipped one has not failed, and proves nothing. */
public record Result(String suite, String name, State state, String detail, long millis) {
  /** How an attempt ended. The four ways to fail have a type in JUnit XML. */
  public enum State {
    PASSED(null),
    SKIPPED(null),
    FAILED("check"),
    OPEN("open-goal"),
    TIME_OUT("time-out"),
    CRASH("crash");

    final String failure;

    State(String failure) {
      this.failure = failure;
    }
  }

  public static Result failed(String suite, String name, String detail) {
    return new Result(suite, name, State.FAILED, detail, 0);
  }

  public boolean passed() {
    return state == State.PASSED;
  }

  boolean isFailure() {
    return state.failure != null;
  }
}
