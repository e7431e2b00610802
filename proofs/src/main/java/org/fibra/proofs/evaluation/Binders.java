package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Expr;

/**
 * Evaluates quantifiers, sums and sequences.
 *
 * <p>A quantifier with no narrow bounds is evaluated at some small values, and on a {@link Ray} for
 * all those above them and one for all those below. If that leaves it undefined and the case has a
 * horizon, the values up to that stand for all, and the result counts as {@link #sampled}. A
 * quantifier over sequences is evaluated at the short ones over 0, 1 and 2. A {@link Hint} changes
 * which values are tried.
 */
final class Binders {
  private static final BigInteger WIDEST_RANGE = BigInteger.valueOf(10_000);
  private static final int GLANCE = 4;
  private static final int SHORT = 3;
  private static final List<Sequence> SEQUENCES = shortSequences();

  private final BiFunction<Expr, Scope, Value> evaluate;
  private final Function<String, Value> hints;
  private final Heap heap;
  private final int horizon;
  private final IdentityHashMap<Expr, Bounds> bounds = new IdentityHashMap<>();
  private boolean sampled;

  /** Takes the case's hints by name, with null for one not given, and a horizon of 0 for none. */
  Binders(
      BiFunction<Expr, Scope, Value> evaluate,
      Function<String, Value> hints,
      Heap heap,
      int horizon) {
    this.evaluate = evaluate;
    this.hints = hints;
    this.heap = heap;
    this.horizon = horizon;
  }

  boolean sampled() {
    return sampled;
  }

  Value evaluate(Expr binder, Scope scope) {
    Bounds ends = bounds.computeIfAbsent(binder, Bounds::of);
    Value low = ends.low() == null ? Value.of(null) : evaluate.apply(ends.low(), scope);
    Value high = ends.high() == null ? Value.of(null) : evaluate.apply(ends.high(), scope);
    Value limits = Value.of(null, low, high);
    if (low.content() instanceof BigInteger from
        && high.content() instanceof BigInteger to
        && to.subtract(from).compareTo(WIDEST_RANGE) <= 0) {
      Value all = fold(binder, scope, from, to);
      return all.is(binder.text().equals("\\exists")) ? all : Value.of(all.content(), all, limits);
    }
    if (!isQuantifier(binder)) {
      return limits;
    }
    Value any = instance(binder, scope, Value.of(null));
    if (any.content() != null) {
      // A range that is true of an undefined variable is true of 0, so the domain is not empty.
      return any;
    }
    boolean known =
        (ends.low() == null || low.content() != null)
            && (ends.high() == null || high.content() != null);
    Value some =
        binder.get(1).text().equals("\\seq")
            ? sampleSequences(binder, scope)
            : sample(binder, scope, low, high, known);
    return Value.of(some.content(), some, any, limits);
  }

  private static List<Sequence> shortSequences() {
    List<Sequence> all = new ArrayList<>(List.of(new Sequence(List.of())));
    for (int at = 0; all.get(at).size() < SHORT; at++) {
      for (BigInteger entry : Heap.numbers(0, 1, 2)) {
        List<Object> longer = new ArrayList<>(all.get(at));
        longer.add(entry);
        all.add(new Sequence(longer));
      }
    }
    return all;
  }

  private Value sampleSequences(Expr binder, Scope scope) {
    boolean deciding = binder.text().equals("\\exists");
    List<?> given = samples(binder.get(0).text());
    Value some = Value.of(null);
    boolean missed = false;
    for (Object sequence : given == null ? SEQUENCES : given) {
      Value term = instance(binder, scope, Value.of(sequence));
      if (term.is(deciding)) {
        return term;
      }
      // A short one that the body cannot read is no sample, but each one that is given counts.
      missed |= given != null && term.content() == null;
      some = Value.of(term.content() == null ? some.content() : term.content(), some, term);
    }
    boolean assumed = some.content() != null && !missed && mayAssume(scope);
    sampled |= assumed;
    return assumed ? some : Value.of(null, some);
  }

  /**
   * Samples stand for all only where each name has one value. Otherwise an outer quantifier would
   * seem decided, and be tried at no value.
   */
  private boolean mayAssume(Scope scope) {
    return horizon > 0
        && Operators.areDefinite(scope.names().values().stream().map(Value::content).toList());
  }

  private List<?> samples(String variable) {
    Value hint = hints.apply(Hint.SAMPLE.of(variable));
    if (hint == null) {
      return null;
    }
    if (hint.content() instanceof List<?> all && all.stream().allMatch(List.class::isInstance)) {
      return all;
    }
    throw new GateException(Hint.SAMPLE.of(variable) + " is no list of sequences");
  }

  private BigInteger width(String variable) {
    Value hint = hints.apply(Hint.REACH.of(variable));
    if (hint == null) {
      return BigInteger.valueOf(horizon == 0 ? GLANCE : horizon);
    }
    if (hint.content() instanceof BigInteger width && width.signum() > 0) {
      return width;
    }
    throw new GateException(Hint.REACH.of(variable) + " is no positive number");
  }

  private Value sample(Expr binder, Scope scope, Value low, Value high, boolean known) {
    if (!known || !binder.get(1).text().matches("int|long|\\\\bigint")) {
      return Value.of(null);
    }
    BigInteger width = width(binder.get(0).text());
    BigInteger from = low.content() instanceof BigInteger end ? end : null;
    BigInteger to = from == null && high.content() instanceof BigInteger end ? end : null;
    BigInteger centre = from != null ? from : to != null ? to : BigInteger.ZERO;
    BigInteger first = from != null ? from : centre.subtract(width);
    BigInteger last = to != null ? to : centre.add(width);
    boolean deciding = binder.text().equals("\\exists");
    Value some = fold(binder, scope, first, last);
    if (!some.is(!deciding)) {
      return some;
    }
    Value above = instance(binder, scope, Value.of(new Ray(1, last.add(BigInteger.ONE))));
    Value below = instance(binder, scope, Value.of(new Ray(-1, first.subtract(BigInteger.ONE))));
    Value rest = Operators.join(deciding, above, below);
    // A ray may hold no value of the variable's type, so it can confirm and never decide.
    boolean confirmed = rest.is(!deciding);
    boolean assumed = rest.content() == null && mayAssume(scope);
    sampled |= assumed;
    return Value.of(confirmed || assumed ? some.content() : null, some, rest);
  }

  private static boolean isQuantifier(Expr binder) {
    return binder.text().equals("\\forall") || binder.text().equals("\\exists");
  }

  /** Evaluates a quantifier's range and body, as one formula, at one value. */
  private Value instance(Expr binder, Scope scope, Value at) {
    Scope inner = scope.with(binder.get(0).text(), at);
    boolean universal = binder.text().equals("\\forall");
    Value range = evaluate.apply(binder.get(2), inner);
    Value guard = universal ? Operators.not(range) : range;
    return range.is(false)
        ? guard
        : Operators.join(universal, guard, evaluate.apply(binder.get(3), inner));
  }

  private Value fold(Expr binder, Scope scope, BigInteger from, BigInteger to) {
    List<Value> terms = new ArrayList<>();
    Value read = Value.of(null);
    boolean deciding = binder.text().equals("\\exists");
    for (BigInteger i = from; i.compareTo(to) <= 0; i = i.add(BigInteger.ONE)) {
      if (!Operators.fits(binder.get(1).text(), i)) {
        continue;
      }
      if (isQuantifier(binder)) {
        Value term = instance(binder, scope, Value.of(i));
        if (term.is(deciding)) {
          return term;
        }
        terms.add(term);
        continue;
      }
      Scope inner = scope.with(binder.get(0).text(), Value.of(i));
      Value inside = evaluate.apply(binder.get(2), inner);
      read = Value.of(null, read, inside);
      if (!inside.is(false)) {
        terms.add(inside.is(true) ? heap.spelled(evaluate.apply(binder.get(3), inner)) : inside);
      }
    }
    read = Value.of(null, read, Value.of(null, terms.toArray(Value[]::new)));
    List<Object> contents = terms.stream().map(Value::content).toList();
    return Operators.areDefinite(contents) ? Value.of(total(binder.text(), contents), read) : read;
  }

  private static Object total(String binder, List<Object> terms) {
    return switch (binder) {
      case "\\forall" -> terms.stream().allMatch(Boolean.TRUE::equals) ? true : null;
      case "\\exists" -> terms.stream().allMatch(Boolean.FALSE::equals) ? false : null;
      case "\\num_of" -> BigInteger.valueOf(terms.stream().filter(Boolean.TRUE::equals).count());
      case "\\sum" -> reduce("+", 0, terms);
      case "\\product" -> reduce("*", 1, terms);
      default -> new Sequence(terms);
    };
  }

  private static Object reduce(String operator, int neutral, List<Object> terms) {
    return terms.stream()
        .map(term -> Value.of(term))
        .reduce(Value.number(neutral), (a, b) -> Operators.strict(operator, a, b))
        .content();
  }
}
