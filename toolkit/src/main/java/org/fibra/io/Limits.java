package org.fibra.io;

import java.util.Locale;

/** How large an input may be. Each limit is tested before the memory that it guards is taken. */
final class Limits {
  static final int NODES = 50_000_000;
  static final int ARCS = 200_000_000;
  static final int BYTES = 2_000_000_000;
  static final int NESTING = 200;
  static final int DIGITS = 1_000;
  static final int NAME_BYTES = 10_000;
  static final int ROW_BYTES = 16_000_000;
  static final int ROW_CELLS = 1_000_000;

  private Limits() {}

  /** Words a refusal. */
  static String past(long limit, String what) {
    return String.format(Locale.ROOT, "this is past the limit of %,d %s", limit, what);
  }
}
