package org.fibra.proofs.bundle;

import java.nio.file.Path;

/** A file that cannot be read as a bundle at all. The message is written for the user. */
public final class BadBundleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadBundleException(Path file, String why) {
    this(file, why, null);
  }

  BadBundleException(Path file, String why, Throwable cause) {
    super(file + ": " + why, cause);
  }
}
