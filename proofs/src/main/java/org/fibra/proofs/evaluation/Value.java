package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.BitSet;

/**
 * A {@link BigInteger}, a boolean, a list for a sequence, an array, an object of the kernel, a
 * {@link Reference}, or null for undefined; and the choices behind it.
 */
record Value(Object content, BitSet causes) {
  private static final BitSet NONE = new BitSet();

  /** No set of causes changes once it is made, so values share them. */
  static Value of(Object content, Value... from) {
    BitSet causes = NONE;
    for (Value value : from) {
      if (causes.isEmpty()) {
        causes = value.causes;
      } else if (!value.causes.isEmpty()) {
        causes = (BitSet) causes.clone();
        causes.or(value.causes);
      }
    }
    return new Value(content, causes);
  }

  static Value number(long number, Value... from) {
    return of(BigInteger.valueOf(number), from);
  }

  boolean is(boolean truth) {
    return content instanceof Boolean known && known == truth;
  }
}
