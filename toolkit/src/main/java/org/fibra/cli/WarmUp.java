package org.fibra.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.fibra.io.NetworkReader;

/**
 * Reads a few rows on a second core while the options are parsed, so that the reader's classes and
 * patterns are ready for the user's file.
 */
final class WarmUp extends Thread {
  private static final String ROWS = "1 2\n2 3\n3 4\n4 1\n1 3\n2 4\n";

  private WarmUp() {
    super("warm-up");
    setDaemon(true);
  }

  static void begin() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new WarmUp().start();
    }
  }

  @Override
  public void run() {
    byte[] bytes = ROWS.getBytes(StandardCharsets.UTF_8);
    new NetworkReader().notes(note -> {}).read(new ByteArrayInputStream(bytes), "");
  }
}
