package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.BitSet;

/**
 * A {@link BigInteger}, a boolean, a list for a sequence, an array, an object of the kernel, a
 * {@link Reference}, or null for undefined; and the choices behind it.
 */
record Value(Object content, BitSet causes) {
  static Value of(Object content, Value... from) {
    BitSet causes = new BitSet();
    for (Value value : from) {
      causes.or(value.causes);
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
