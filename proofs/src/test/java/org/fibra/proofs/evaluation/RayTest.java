package org.fibra.proofs.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operator on a ray gives what it gives on each of the ray's first values, or nothing. */
class RayTest {
  @ParameterizedTest
  @ValueSource(strings = {"+", "-", "==", "!=", "<", "<=", ">", ">="})
  void agreesWithEachValue(String operator) {
    for (int sign : new int[] {-1, 1}) {
      for (int n = -1; n <= 3; n++) {
        Value number = Value.number(n);
        check(sign, x -> Operators.strict(operator, x, number));
        check(sign, x -> Operators.strict(operator, number, x));
      }
    }
  }

  private static void check(int sign, UnaryOperator<Value> operation) {
    List<Object> each =
        IntStream.range(0, 6)
            .mapToObj(k -> operation.apply(Value.number(1L + (long) sign * k)).content())
            .distinct()
            .toList();
    Object all = operation.apply(Value.of(new Ray(sign, BigInteger.ONE))).content();
    if (each.get(0) instanceof BigInteger first) {
      assertThat(all).isEqualTo(new Ray(((BigInteger) each.get(1)).compareTo(first), first));
    } else {
      assertThat(all).isEqualTo(each.size() == 1 ? each.get(0) : null);
    }
  }
}
