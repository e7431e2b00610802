package org.fibra.proofs.replay;

/** A reason not to believe a saved proof. The message is written for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }
}
