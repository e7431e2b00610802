package org.fibra.proofs.evaluation;

import static org.fibra.proofs.evaluation.Operators.cannot;
import static org.fibra.proofs.evaluation.Operators.join;
import static org.fibra.proofs.evaluation.Operators.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fibra.proofs.evaluation.Vocabulary.Function;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;
import org.fibra.proofs.jml.Member;

/**
 * Evaluates JML in one state, in exact integers and three-valued logic: a read out of bounds or a
 * division by zero is undefined, and so never what makes a formula true, or false.
 */
final class Evaluator {
  private static final long STEPS_WITH_A_CASE = 50_000_000;
  private static final long STEPS_WITHOUT = 2_000_000;
  private static final Map<String, Object> CONSTANTS =
      Map.of("true", true, "false", false, "null", Reference.NULL, "\\seq_empty", List.of());

  /** A function of the sources or of the case, at some arguments. */
  record Call(String function, List<Value> arguments) {}

  private final Vocabulary vocabulary;
  private final Heap heap;
  private final Map<String, Formula> given;
  private final Binders binders;
  private final Map<Call, Value> calls = new HashMap<>();
  private final long mostSteps;
  private long steps;

  Evaluator(Vocabulary vocabulary, Heap heap, Map<String, Formula> given, int horizon) {
    this.vocabulary = vocabulary;
    this.heap = heap;
    this.given = given;
    mostSteps = given.isEmpty() ? STEPS_WITHOUT : STEPS_WITH_A_CASE;
    binders = new Binders(this::evaluate, this::hint, heap, horizon);
  }

  private Value hint(String name) {
    return given.containsKey(name) ? formula(name, List.of()) : null;
  }

  boolean sampled() {
    return binders.sampled();
  }

  /** Returns the calls made, with their results. It must be cleared when a choice changes. */
  Map<Call, Value> calls() {
    return calls;
  }

  Value evaluate(Expr expr, Scope scope) {
    if (++steps > mostSteps || Thread.currentThread().isInterrupted()) {
      throw new GateException("the evaluation was stopped after " + mostSteps + " steps");
    }
    return switch (expr.kind()) {
      case NUMBER -> Value.of(new BigInteger(expr.text()));
      case NAME -> name(expr.text(), scope);
      case FIELD ->
          isClass(expr.get(0), scope)
              ? heap.constant(expr.get(0).text(), expr.text())
              : heap.field(evaluate(expr.get(0), scope), expr.text());
      case CALL -> expr.text().startsWith("\\") ? builtIn(expr, scope) : call(expr, scope);
      case CAST ->
          scope.member() == null
              ? as(expr.text(), evaluate(expr.get(0), scope))
              : Operators.cast(expr.text(), evaluate(expr.get(0), scope));
      case TYPE -> Value.of(expr.text());
      case OPERATOR -> operator(expr, scope);
      case BINDER -> binders.evaluate(expr, scope);
    };
  }

  private boolean isClass(Expr expr, Scope scope) {
    return expr.kind() == Kind.NAME
        && Character.isUpperCase(expr.text().charAt(0))
        && !scope.names().containsKey(expr.text())
        && (scope.member() != null || !given.containsKey(expr.text()));
  }

  private Value name(String name, Scope scope) {
    if (scope.names().containsKey(name)) {
      return scope.names().get(name);
    }
    if (CONSTANTS.containsKey(name)) {
      return Value.of(CONSTANTS.get(name));
    }
    if (scope.member() == null) {
      return formula(name, List.of());
    }
    String owner = scope.member().file().className();
    return scope.names().containsKey("this") && heap.hasInstanceField(owner, name)
        ? heap.field(scope.names().get("this"), name)
        : heap.constant(owner, name);
  }

  /** Evaluates a formula of the case. */
  Value formula(String name, List<Value> arguments) {
    Formula formula = given.get(name);
    if (formula == null || formula.parameters().size() != arguments.size()) {
      throw new GateException(
          "the case defines no " + name + " with " + arguments.size() + " parameters");
    }
    return unfold(name, null, formula, arguments);
  }

  private Value unfold(String name, Member owner, Formula formula, List<Value> arguments) {
    Call call = new Call(name, arguments);
    // A call that needs its own result finds it undefined.
    Value result = calls.putIfAbsent(call, Value.of(null, arguments.toArray(Value[]::new)));
    if (result == null) {
      result = evaluate(formula.body(), Scope.of(owner, formula.parameters(), arguments));
      calls.put(call, result);
    }
    return result;
  }

  private Value builtIn(Expr expr, Scope scope) {
    if (expr.text().equals("\\old")) {
      return evaluate(expr.get(1), scope);
    }
    if (expr.text().equals("\\fresh")) {
      return Value.of(null);
    }
    if (expr.text().equals("\\typeof")) {
      Value value = evaluate(expr.get(1), scope);
      boolean typed = value.content() != null && !value.content().equals(Reference.NULL);
      return Value.of(typed ? Heap.typeOf(value.content()) : null, value);
    }
    List<Value> values = arguments(expr, scope).stream().map(heap::spelled).toList();
    List<Object> contents = values.stream().map(Value::content).toList();
    Object result =
        Operators.areDefinite(contents) ? Operators.sequence(expr.text(), contents) : null;
    return Value.of(result, values.toArray(Value[]::new));
  }

  private List<Value> arguments(Expr call, Scope scope) {
    List<Value> values = new ArrayList<>();
    for (int i = 1; i < call.operands().size(); i++) {
      values.add(evaluate(call.get(i), scope));
    }
    return values;
  }

  private Value call(Expr expr, Scope scope) {
    Expr qualifier = expr.get(0);
    List<Value> values = arguments(expr, scope);
    if (qualifier.equals(Expr.NONE) && scope.member() == null) {
      return formula(expr.text(), values);
    }
    String owner = qualifier.text();
    Value receiver = scope.names().get("this");
    if (qualifier.equals(Expr.NONE)) {
      owner = scope.member().file().className();
    } else if (!isClass(qualifier, scope)) {
      receiver = evaluate(qualifier, scope);
      if (receiver.content() == null || receiver.content().equals(Reference.NULL)) {
        return Value.of(null, receiver);
      }
      owner = Heap.typeOf(receiver.content());
    }
    Function function = vocabulary.function(owner + "." + expr.text());
    if (function.hasReceiver() && receiver != null) {
      values.add(0, receiver);
    }
    if (values.size() != function.parameters().size()) {
      throw cannot(function.id() + " with " + values.size() + " arguments");
    }
    if (scope.member() == null) {
      for (int i = 0; i < values.size(); i++) {
        values.set(i, as(function.parameters().get(i).type(), values.get(i)));
      }
    }
    return apply(function, values);
  }

  /** Converts a value of the case to a declared type. */
  Value as(String type, Value value) {
    if (value.content() instanceof Ray) {
      return Operators.cast(type, value);
    }
    return value.content() == null
            || (value.content() instanceof Reference r && r.type().equals(type))
        ? value
        : Value.of(vocabulary.kernel().as(type, value.content()), value);
  }

  private Value apply(Function function, List<Value> values) {
    if (function.isDecided()) {
      Value[] read = values.stream().map(v -> heap.spelled(v, "int[]")).toArray(Value[]::new);
      return Value.of(Divisibility.decide(Stream.of(read).map(Value::content).toList()), read);
    }
    if (function.formula() != null) {
      return unfold(function.id(), function.member(), function.formula(), values);
    }
    List<Value> spelled = values.stream().map(heap::spelled).toList();
    if (given.containsKey(function.id())) {
      return as(function.member().resultType(), formula(function.id(), spelled));
    }
    Value all = Value.of(null, spelled.toArray(Value[]::new));
    List<Object> point = spelled.stream().map(Value::content).toList();
    if (!Operators.areDefinite(point)) {
      return all;
    }
    if (!function.member().isDefinition()) {
      Call call = new Call(function.id(), spelled);
      return calls.computeIfAbsent(
          call, key -> Value.of(vocabulary.kernel().call(function.member(), point), all));
    }
    if (function.id().equals(Vocabulary.NUMBER) && point.get(0) instanceof BigInteger) {
      return spelled.get(0);
    }
    // A function left abstract is one more unknown at each point.
    String name = function.id() + heap.choices().label(point);
    Value result = heap.unknown(name, function.member().resultType());
    return Value.of(result.content(), all, result);
  }

  private Value operator(Expr expr, Scope scope) {
    Value left = evaluate(expr.get(0), scope);
    return switch (expr.text()) {
      case "!" -> not(left);
      case "&&" -> left.is(false) ? left : join(false, left, evaluate(expr.get(1), scope));
      case "||" -> left.is(true) ? left : join(true, left, evaluate(expr.get(1), scope));
      case "==>" ->
          left.is(false) ? not(left) : join(true, not(left), evaluate(expr.get(1), scope));
      case "[]" -> heap.element(left, evaluate(expr.get(1), scope));
      case "?" -> {
        Value taken =
            left.content() instanceof Boolean test
                ? evaluate(expr.get(test ? 1 : 2), scope)
                : Value.of(null);
        yield Value.of(taken.content(), left, taken);
      }
      default ->
          Operators.strict(
              expr.text(), heap.spelled(left), heap.spelled(evaluate(expr.get(1), scope)));
    };
  }

  /** Follows the first conjunct that is not true down through the definitions that it calls. */
  String blame(Expr expr, Scope scope) {
    List<Expr> conjuncts = expr.conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      Expr part = conjuncts.get(i);
      Value value = evaluate(part, scope);
      if (value.is(true)) {
        continue;
      }
      String place = "conjunct " + (i + 1);
      if (part.kind() == Kind.CALL && !part.text().startsWith("\\")) {
        String owner =
            part.get(0).equals(Expr.NONE) ? scope.member().file().className() : part.get(0).text();
        Formula inner = vocabulary.formula(owner + "." + part.text());
        List<Value> values = arguments(part, scope);
        if (inner != null && inner.parameters().size() == values.size()) {
          Member member = vocabulary.function(owner + "." + part.text()).member();
          return "%s (%s), in which %s"
              .formatted(
                  place,
                  member.id(),
                  blame(inner.body(), Scope.of(member, inner.parameters(), values)));
        }
      }
      return place + " is " + (value.is(false) ? "false" : "undefined");
    }
    return "all is true";
  }
}
