package org.fibra.network;

/** Bad input. The message is written for the user, and names the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Reports a fault that has no place in a file.
   *
   * @param message what is wrong, and what would help
   */
  public InputException(String message) {
    super(message);
  }

  /**
   * Reports a fault in a file.
   *
   * @param file the file's name
   * @param line the line, from 1, or 0 if the fault is in the file as a whole
   * @param cause what is wrong, and what would help
   */
  public InputException(String file, long line, String cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
  }
}
