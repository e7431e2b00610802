package org.fibra.compatibility;

import java.nio.file.Path;

/** The files that release 0.1.0 wrote. They are never written again. */
final class Release {
  static final Path FOLDER = Path.of("tests", "src", "test", "resources", "release-0.1.0");

  private Release() {}
}
