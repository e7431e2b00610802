package org.fibra.internal.witness;

import java.util.Optional;
import java.util.function.IntFunction;

/** Looks along a line of networks for a step at which a function changes. */
final class Ladder {
  /** Each step up to here is tried. Later ones grow by an eighth. */
  private static final int DENSE = 1024;

  private static final int FIRST_SCALE = 12;
  private static final int SCALE_FACTOR = 8;

  private Ladder() {}

  /** Returns the next size up to which to search, so that small witnesses are found first. */
  static int nextScale(int scale, int most) {
    return (int) Math.min(most, Math.max(FIRST_SCALE, (long) SCALE_FACTOR * scale));
  }

  /**
   * Climbs from one step to another, and returns the first thing made of a change.
   *
   * @param value the function at each step
   * @param atChange is given a step after which the function changes
   */
  static <T> Optional<T> climb(
      int from, int to, IntFunction<Object> value, IntFunction<Optional<T>> atChange) {
    Object below = from < to ? value.apply(from) : null;
    for (int low = from; low < to; ) {
      int high = (int) Math.min(to, low < DENSE ? low + 1 : low + low / 8L);
      Object above = value.apply(high);
      Optional<T> made =
          above.equals(below) ? Optional.empty() : atChange.apply(bisect(low, high, value, below));
      if (made.isPresent()) {
        return made;
      }
      low = high;
      below = above;
    }
    return Optional.empty();
  }

  private static int bisect(int from, int to, IntFunction<Object> value, Object atFrom) {
    int low = from;
    for (int high = to; high - low > 1; ) {
      int middle = low + (high - low) / 2;
      if (value.apply(middle).equals(atFrom)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
