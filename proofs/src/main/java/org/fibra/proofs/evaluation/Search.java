package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Member.Parameter;

/**
 * Looks for arguments of a method on which a formula has a wanted value. A case gives some or all
 * of them, by name, and the rest are chosen among small values.
 */
public final class Search {
  private static final String RESULT = "\\result";
  private static final int ATTEMPTS = 200_000;
  private static final int SECONDS = 300;
  private static final long STACK_BYTES = 1L << 29;

  /**
   * What was found: the chosen values as text, whether a quantifier was only sampled, the arguments
   * that the case gave, and the definitions that were found true on the way.
   */
  public record Found(
      String chosen, boolean sampled, Map<String, Object> arguments, List<Fact> facts) {}

  /** A definition, and arguments of which it is true. */
  public record Fact(String definition, List<Object> arguments) {}

  private final Vocabulary vocabulary;
  private final Member method;
  private final Expr formula;
  private final Map<String, Formula> given;
  private final Heap heap;
  private final Evaluator evaluator;

  /** Takes the formulas of a case, which may be none, and its horizon, which may be 0. */
  public Search(
      Vocabulary vocabulary, Member method, Expr formula, Map<String, Formula> given, int horizon) {
    this.vocabulary = vocabulary;
    this.method = method;
    this.formula = formula;
    this.given = given;
    Set<BigInteger> integers = new LinkedHashSet<>(Heap.numbers(0, 1, 2, 3, -1, 4));
    formula
        .walk()
        .filter(e -> e.kind() == Kind.NUMBER)
        .map(e -> new BigInteger(e.text()))
        .filter(n -> n.bitLength() < Integer.SIZE)
        .forEach(integers::add);
    heap = new Heap(vocabulary.sources(), new Choices(), List.copyOf(integers));
    evaluator = new Evaluator(vocabulary, heap, given, horizon);
  }

  /** Returns the first find, or throws the reason why there is none. */
  public Found find(boolean wanted) {
    // A definition recurses once for each round of a run, and a faulty kernel may never return.
    FutureTask<Found> task = new FutureTask<>(() -> search(wanted));
    Thread thread = new Thread(null, task, "evaluation", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof GateException known
          ? known
          : new GateException("the evaluation failed with " + e.getCause(), e);
    } catch (TimeoutException e) {
      throw new GateException("the evaluation was stopped after " + SECONDS + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GateException("interrupted", e);
    } finally {
      task.cancel(true);
    }
  }

  private Found search(boolean wanted) {
    String why = "";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      evaluator.calls().clear();
      Scope scope = new Scope(method, arguments());
      Value result = evaluator.evaluate(formula, scope);
      if (result.is(wanted)) {
        return found(scope);
      }
      if (attempt == 0) {
        why = wanted ? evaluator.blame(formula, scope) : "it is " + truth(result);
        why = result.causes().isEmpty() ? why : "no small values do; on the first, " + why;
      }
      if (!heap.choices().retry(result.causes())) {
        break;
      }
    }
    throw new GateException(why);
  }

  private static String truth(Value value) {
    return value.is(true) ? "true" : "undefined";
  }

  private Map<String, Value> arguments() {
    List<Parameter> parameters = new ArrayList<>(vocabulary.function(method.id()).parameters());
    if (formula.walk().anyMatch(e -> e.is(Kind.NAME, RESULT))) {
      parameters.add(new Parameter(method.resultType(), RESULT, false));
    }
    Map<String, Value> arguments = new HashMap<>();
    for (Parameter parameter : parameters) {
      arguments.put(
          parameter.name(),
          isGiven(parameter.name())
              ? read(parameter)
              : heap.unknown(parameter.name(), parameter.type()));
    }
    return arguments;
  }

  private boolean isGiven(String name) {
    return given.containsKey(name) && given.get(name).parameters().isEmpty();
  }

  private Value read(Parameter parameter) {
    try {
      Value value = evaluator.as(parameter.type(), evaluator.formula(parameter.name(), List.of()));
      if (value.content() == null) {
        throw new GateException("the value is undefined");
      }
      if (!parameter.nullable() && hasNull(value.content()) && !allowsNull(parameter)) {
        throw new GateException("JML allows no null here");
      }
      return value;
    } catch (GateException e) {
      throw new GateException(parameter.name() + ": " + e.getMessage(), e);
    }
  }

  private static boolean hasNull(Object content) {
    return content.equals(Reference.NULL)
        || (content instanceof Object[]
            && Kernel.elements(content).stream().anyMatch(Search::hasNull));
  }

  private boolean allowsNull(Parameter parameter) {
    return !parameter.name().equals("this")
        && method.header().stream().noneMatch(t -> t.is("non_null"))
        && Dialect.KEY.of(method.file().frame()).stream()
            .anyMatch(t -> t.is("nullable_by_default"));
  }

  private Found found(Scope scope) {
    Map<String, Object> arguments = new HashMap<>();
    scope.names().keySet().stream()
        .filter(this::isGiven)
        .forEach(name -> arguments.put(name, scope.names().get(name).content()));
    List<Fact> facts =
        evaluator.calls().entrySet().stream()
            .filter(call -> call.getValue().is(true))
            .map(Map.Entry::getKey)
            .map(c -> new Fact(c.function(), c.arguments().stream().map(Value::content).toList()))
            .toList();
    return new Found(heap.choices().toString(), evaluator.sampled(), arguments, facts);
  }
}
