package org.fibra.cli;

/** The exit codes of the command line. */
final class ExitCode {
  /** The command did what was asked. */
  static final int DONE = 0;

  /** A proof or a check failed, or the agents had not settled at the round limit. */
  static final int FAILED = 1;

  /** The input or the usage is bad. */
  static final int BAD_INPUT = 2;

  /** No algorithm computes the function in this setting. */
  static final int NOT_COMPUTABLE = 3;

  private ExitCode() {}
}
