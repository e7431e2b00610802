package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.fibra.proofs.gate.GateException;

/** JML's operators in three-valued logic. A result is defined only if no unknown could alter it. */
final class Operators {
  private static final int LONGEST_PRODUCT = 1 << 20;

  private Operators() {}

  static Value not(Value value) {
    return Value.of(value.content() instanceof Boolean truth ? !truth : null, value);
  }

  /** Returns a disjunction if {@code deciding} is true, and a conjunction if it is false. */
  static Value join(boolean deciding, Value left, Value right) {
    if (left.is(deciding) || right.is(deciding)) {
      return left.is(deciding) ? left : right;
    }
    return Value.of((left.is(!deciding) && right.is(!deciding)) ? !deciding : null, left, right);
  }

  /** Applies an operator that needs both its operands. */
  static Value strict(String operator, Value left, Value right) {
    if (left.content() == null || right.content() == null) {
      return left.content() == null ? left : right;
    }
    if (left.content() instanceof Ray ray) {
      Object result = right.content() instanceof BigInteger b ? ray.apply(operator, b) : null;
      return Value.of(result, left, right);
    }
    if (right.content() instanceof Ray ray) {
      Object result = left.content() instanceof BigInteger a ? ray.applyAfter(a, operator) : null;
      return Value.of(result, left, right);
    }
    Object result =
        switch (operator) {
          case "==", "<==>" -> left.content().equals(right.content());
          case "!=", "<=!=>" -> !left.content().equals(right.content());
          default ->
              left.content() instanceof BigInteger a && right.content() instanceof BigInteger b
                  ? arithmetic(operator, a, b)
                  : null;
        };
    return Value.of(result, left, right);
  }

  private static Object arithmetic(String operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.bitLength() + b.bitLength() > LONGEST_PRODUCT ? null : a.multiply(b);
      case "/" -> b.signum() == 0 ? null : a.divide(b);
      case "%" -> b.signum() == 0 ? null : a.remainder(b);
      case "<" -> a.compareTo(b) < 0;
      case "<=" -> a.compareTo(b) <= 0;
      case ">" -> a.compareTo(b) > 0;
      case ">=" -> a.compareTo(b) >= 0;
      default -> throw cannot(operator);
    };
  }

  static Value cast(String type, Value value) {
    return fits(type, value.content()) ? value : Value.of(null, value);
  }

  static boolean fits(String type, Object content) {
    return switch (type) {
      case "int" -> content instanceof BigInteger n && n.bitLength() < Integer.SIZE;
      case "long" -> content instanceof BigInteger n && n.bitLength() < Long.SIZE;
      case "\\bigint" -> content instanceof BigInteger || content instanceof Ray;
      case "boolean" -> content instanceof Boolean;
      case "\\seq" ->
          content instanceof List || (content instanceof Reference r && r.type().equals(type));
      default -> content != null && Heap.typeOf(content).equals(type);
    };
  }

  /** Applies one of KeY's functions on sequences to defined arguments; null is undefined. */
  static Object sequence(String function, List<Object> arguments) {
    return switch (function) {
      case "\\seq", "\\seq_singleton" -> new Sequence(arguments);
      case "\\seq_concat" -> {
        List<Object> all = new ArrayList<>();
        for (Object part : arguments) {
          if (!(part instanceof List<?> elements)) {
            yield null;
          }
          all.addAll(elements);
        }
        yield new Sequence(all);
      }
      default -> throw cannot(function);
    };
  }

  /** Tells whether each of these is one definite value. */
  static boolean areDefinite(List<Object> contents) {
    return contents.stream().noneMatch(content -> content == null || content instanceof Ray);
  }

  static GateException cannot(String what) {
    return new GateException("the gate cannot evaluate " + what);
  }
}
