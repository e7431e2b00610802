package org.fibra.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/**
 * Replaces control characters with spaces, so that a name from a file cannot steer the terminal.
 * Line ends pass.
 */
final class PrintableWriter extends Writer {
  private static final Pattern CONTROL = Pattern.compile("(?!\\r?\\n)[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private final Writer out;

  PrintableWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    out.write(CONTROL.matcher(new String(text, start, length)).replaceAll(" "));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
