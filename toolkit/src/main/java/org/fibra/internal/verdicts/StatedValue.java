package org.fibra.internal.verdicts;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.base.CertificateFields;
import org.fibra.internal.functions.Tolerance;
import org.fibra.network.Value;

/**
 * A function's value, as a certificate states it.
 *
 * @param single whether it is one value, and not a set or a map
 * @param entries that value; or the members in order; or each key in order, and then its number
 */
record StatedValue(boolean single, List<String> entries) {
  static StatedValue of(Object value) {
    boolean single = !(value instanceof Map<?, ?> || value instanceof Collection<?>);
    return new StatedValue(single, flat(value).stream().map(Object::toString).toList());
  }

  private static List<?> flat(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toList();
    }
    return value instanceof Collection<?> members ? List.copyOf(members) : List.of(value);
  }

  /** Tells whether this is a value, or near it if the tolerance is not null. */
  boolean states(Object value, Tolerance tolerance) {
    StatedValue exact = of(value);
    if (tolerance == null || single != exact.single || entries.size() != exact.entries.size()) {
      return equals(exact);
    }
    List<?> parts = flat(value);
    return IntStream.range(0, parts.size())
        .allMatch(
            i ->
                entries.get(i).equals(exact.entries.get(i))
                    || ((single || (value instanceof Map<?, ?> && i % 2 == 1))
                        && isNear(entries.get(i), (Value) parts.get(i), tolerance)));
  }

  private static boolean isNear(String written, Value truth, Tolerance tolerance) {
    Value stated = CertificateFields.fraction(written);
    return stated != null && truth.isNumber() && tolerance.accepts(stated, truth);
  }
}
