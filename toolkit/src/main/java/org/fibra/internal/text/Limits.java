package org.fibra.internal.text;

import java.util.Locale;

/** How large an input may be. Each limit is tested before the memory that it guards is taken. */
public final class Limits {
  public static final int NODES = 50_000_000;
  public static final int ARCS = 200_000_000;
  public static final int BYTES = 2_000_000_000;
  public static final int NESTING = 200;
  public static final int DIGITS = 1_000;
  public static final int NAME_BYTES = 10_000;
  public static final int ROW_BYTES = 16_000_000;
  public static final int ROW_CELLS = 1_000_000;

  private Limits() {}

  /** Words a refusal. */
  public static String past(long limit, String what) {
    return String.format(Locale.ROOT, "this is past the limit of %,d %s", limit, what);
  }
}
