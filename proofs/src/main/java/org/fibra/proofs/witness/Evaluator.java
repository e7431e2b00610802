package org.fibra.proofs.witness;

import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;
import org.fibra.proofs.jml.ExprParser;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;

/**
 * Evaluates JML on concrete arguments, in exact integers and three-valued logic: a read out of
 * bounds or a division by zero is undefined, and so never what makes a precondition true.
 */
final class Evaluator {
  /**
   * An integer, a boolean, a reference, a list, or null for undefined; and the choices behind it.
   */
  record Value(Object content, BitSet causes) {
    static Value of(Object content, Value... from) {
      BitSet causes = new BitSet();
      for (Value value : from) {
        causes.or(value.causes);
      }
      return new Value(content, causes);
    }

    boolean is(boolean truth) {
      return content instanceof Boolean known && known == truth;
    }
  }

  /** An object, array or sequence, distinct from all others, whose parts are chosen when read. */
  private record Reference(String name, String type) {}

  private record Scope(Member member, Map<String, Value> names) {
    Scope with(String name, Value value) {
      Map<String, Value> more = new HashMap<>(names);
      more.put(name, value);
      return new Scope(member, more);
    }
  }

  private static final Reference NULL = new Reference("null", "");
  private static final List<BigInteger> LENGTHS = numbers(1, 2, 0, 3, 4);
  private static final int WIDEST_RANGE = 10_000;
  private static final Map<String, Object> CONSTANTS =
      Map.ofEntries(
          Map.entry("true", true),
          Map.entry("false", false),
          Map.entry("null", NULL),
          Map.entry("\\seq_empty", List.of()),
          Map.entry("Integer.MAX_VALUE", BigInteger.valueOf(Integer.MAX_VALUE)),
          Map.entry("Integer.MIN_VALUE", BigInteger.valueOf(Integer.MIN_VALUE)),
          Map.entry("Long.MAX_VALUE", BigInteger.valueOf(Long.MAX_VALUE)),
          Map.entry("Long.MIN_VALUE", BigInteger.valueOf(Long.MIN_VALUE)));

  private final Sources sources;
  private final UseGraph graph;
  private final Choices choices;
  private final List<BigInteger> integers;
  private final Map<String, Expr> definitions = new HashMap<>();

  Evaluator(Sources sources, Choices choices, List<BigInteger> integers) {
    this.sources = sources;
    this.choices = choices;
    this.integers = integers;
    graph = new UseGraph(sources, Dialect.KEY);
  }

  static List<BigInteger> numbers(long... values) {
    return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
  }

  /** Evaluates a condition on the current choice of a method's arguments. */
  Value holds(Member method, Expr condition) {
    Map<String, Value> arguments = new HashMap<>();
    for (Member.Parameter parameter : method.parameters()) {
      arguments.put(parameter.name(), unknown(parameter.name(), parameter.type()));
    }
    return evaluate(condition, new Scope(method, arguments));
  }

  private Value unknown(String name, String type) {
    return switch (type) {
      case "int", "long", "\\bigint" -> choices.read(name, integers);
      case "boolean" -> choices.read(name, List.of(true, false));
      default -> Value.of(new Reference(name, type));
    };
  }

  private Value evaluate(Expr expr, Scope scope) {
    return switch (expr.kind()) {
      case NUMBER -> Value.of(new BigInteger(expr.text()));
      case NAME -> name(expr.text(), scope);
      case FIELD -> field(expr, scope);
      case CALL -> call(expr, scope);
      case CAST -> cast(expr.text(), evaluate(expr.get(0), scope));
      case OPERATOR -> operator(expr, scope);
      case BINDER -> binder(expr, scope);
    };
  }

  private Value name(String name, Scope scope) {
    if (scope.names().containsKey(name)) {
      return scope.names().get(name);
    }
    return CONSTANTS.containsKey(name)
        ? Value.of(CONSTANTS.get(name))
        : constant(scope.member().file().className(), name);
  }

  private Value constant(String owner, String name) {
    if (CONSTANTS.containsKey(owner + "." + name)) {
      return Value.of(CONSTANTS.get(owner + "." + name));
    }
    String literal = declared(owner, name).getInitializer().map(Object::toString).orElse("");
    if (!literal.matches("-?[1-9][0-9_]*L?|0")) {
      throw cannot(owner + "." + name + ", which is no decimal constant");
    }
    return Value.of(new BigInteger(literal.replaceAll("[_L]", "")));
  }

  private VariableDeclarator declared(String owner, String name) {
    return sources.files().stream()
        .filter(file -> file.className().equals(owner))
        .flatMap(file -> file.type().getFields().stream())
        .map(FieldDeclaration::getVariables)
        .flatMap(List::stream)
        .filter(variable -> variable.getNameAsString().equals(name))
        .findFirst()
        .orElseThrow(() -> cannot(owner + "." + name));
  }

  private Value field(Expr expr, Scope scope) {
    Expr owner = expr.get(0);
    if (owner.kind() == Kind.NAME && !scope.names().containsKey(owner.text())) {
      return constant(owner.text(), expr.text());
    }
    Value holder = evaluate(owner, scope);
    if (expr.text().equals("length")) {
      return length(holder);
    }
    if (!(holder.content() instanceof Reference object) || object.equals(NULL)) {
      return Value.of(null, holder);
    }
    String type = declared(object.type(), expr.text()).getTypeAsString().replace('$', '\\');
    Value part = unknown(object.name() + "." + expr.text(), type);
    return Value.of(part.content(), holder, part);
  }

  private Value length(Value holder) {
    if (holder.content() instanceof List<?> list) {
      return Value.of(BigInteger.valueOf(list.size()), holder);
    }
    if (!(holder.content() instanceof Reference array) || array.equals(NULL)) {
      return Value.of(null, holder);
    }
    Value length = choices.read(array.name() + ".length", LENGTHS);
    return Value.of(length.content(), holder, length);
  }

  private Value element(Value holder, Value index) {
    Value length = length(holder);
    if (!(length.content() instanceof BigInteger size)
        || !(index.content() instanceof BigInteger at)
        || at.signum() < 0
        || at.compareTo(size) >= 0) {
      return Value.of(null, length, index);
    }
    if (holder.content() instanceof List<?> list) {
      return Value.of(list.get(at.intValue()), holder, index);
    }
    Reference array = (Reference) holder.content();
    String type =
        array.type().equals("\\seq") ? "\\bigint" : array.type().replaceFirst("\\[]$", "");
    Value part = unknown(array.name() + "[" + at + "]", type);
    return Value.of(part.content(), length, index, part);
  }

  /** Reads a chosen sequence whole, as sequences are equal when their elements are. */
  private Value spelled(Value value) {
    return spelled(value, "\\seq");
  }

  private Value spelled(Value value, String type) {
    if (!(value.content() instanceof Reference sequence) || !sequence.type().equals(type)) {
      return value;
    }
    Value all = length(value);
    int size = ((BigInteger) all.content()).intValue();
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Value element = element(value, Value.of(BigInteger.valueOf(i)));
      elements.add(element.content());
      all = Value.of(null, all, element);
    }
    return Value.of(elements, all);
  }

  private Value call(Expr expr, Scope scope) {
    Expr qualifier = expr.get(0);
    List<Member> meant =
        graph.resolve(
            scope.member(), qualifier.equals(Expr.NONE) ? null : qualifier.text(), expr.text());
    if (meant.size() != 1
        || !meant.get(0).isDefinition()
        || meant.get(0).header().stream().noneMatch(t -> t.is("static"))
        || meant.get(0).parameters().size() != expr.operands().size() - 1) {
      throw cannot("a call of " + expr.text() + ", which is not one static definition");
    }
    Member definition = meant.get(0);
    Map<String, Value> arguments = new HashMap<>();
    List<Value> values = new ArrayList<>();
    for (Member.Parameter parameter : definition.parameters()) {
      values.add(evaluate(expr.get(values.size() + 1), scope));
      arguments.put(parameter.name(), values.get(values.size() - 1));
    }
    if (Divisibility.decides(sources, definition)) {
      Value[] read = values.stream().map(value -> spelled(value, "int[]")).toArray(Value[]::new);
      return Value.of(Divisibility.decide(Stream.of(read).map(Value::content).toList()), read);
    }
    if (definition.returned().isEmpty()) {
      return uninterpreted(definition, values.stream().map(this::spelled).toList());
    }
    Expr body =
        definitions.computeIfAbsent(
            definition.id(), id -> ExprParser.parse(Dialect.KEY.of(definition.returned())));
    return evaluate(body, new Scope(definition, arguments));
  }

  /** A function left abstract is one more unknown at each point. */
  private Value uninterpreted(Member function, List<Value> arguments) {
    Value all = Value.of(null, arguments.toArray(Value[]::new));
    List<Object> point = arguments.stream().map(Value::content).toList();
    if (point.contains(null)) {
      return all;
    }
    Value result = unknown(function.name() + point, function.resultType());
    return Value.of(result.content(), all, result);
  }

  private static Value cast(String type, Value value) {
    boolean fits =
        switch (type) {
          case "int" -> value.content() instanceof BigInteger n && n.bitLength() < Integer.SIZE;
          case "long" -> value.content() instanceof BigInteger n && n.bitLength() < Long.SIZE;
          case "\\bigint" -> value.content() instanceof BigInteger;
          case "boolean" -> value.content() instanceof Boolean;
          default -> value.content() instanceof List || value.content() instanceof Reference;
        };
    return fits ? value : Value.of(null, value);
  }

  private Value operator(Expr expr, Scope scope) {
    Value left = evaluate(expr.get(0), scope);
    return switch (expr.text()) {
      case "!" -> not(left);
      case "&&" -> left.is(false) ? left : join(false, left, evaluate(expr.get(1), scope));
      case "||" -> left.is(true) ? left : join(true, left, evaluate(expr.get(1), scope));
      case "==>" ->
          left.is(false) ? not(left) : join(true, not(left), evaluate(expr.get(1), scope));
      case "[]" -> element(left, evaluate(expr.get(1), scope));
      case "?" -> {
        Value taken =
            left.content() == null ? left : evaluate(expr.get(left.is(true) ? 1 : 2), scope);
        yield Value.of(taken.content(), left, taken);
      }
      default -> strict(expr.text(), spelled(left), spelled(evaluate(expr.get(1), scope)));
    };
  }

  private static Value not(Value value) {
    return Value.of(value.content() == null ? null : value.is(false), value);
  }

  /** Returns a disjunction if {@code deciding} is true, and a conjunction if it is false. */
  private static Value join(boolean deciding, Value left, Value right) {
    if (left.is(deciding) || right.is(deciding)) {
      return left.is(deciding) ? left : right;
    }
    return Value.of((left.is(!deciding) && right.is(!deciding)) ? !deciding : null, left, right);
  }

  private static Value strict(String operator, Value left, Value right) {
    if (left.content() == null || right.content() == null) {
      return left.content() == null ? left : right;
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
      case "*" -> a.multiply(b);
      case "/" -> b.signum() == 0 ? null : a.divide(b);
      case "%" -> b.signum() == 0 ? null : a.remainder(b);
      case "<" -> a.compareTo(b) < 0;
      case "<=" -> a.compareTo(b) <= 0;
      case ">" -> a.compareTo(b) > 0;
      case ">=" -> a.compareTo(b) >= 0;
      default -> throw cannot(operator);
    };
  }

  private Value binder(Expr expr, Scope scope) {
    Bounds bounds = Bounds.of(expr);
    Value low = evaluate(bounds.low(), scope);
    Value high = evaluate(bounds.high(), scope);
    if (!(low.content() instanceof BigInteger from)
        || !(high.content() instanceof BigInteger to)
        || to.subtract(from).compareTo(BigInteger.valueOf(WIDEST_RANGE)) > 0) {
      return Value.of(null, low, high);
    }
    Object neutral =
        switch (expr.text()) {
          case "\\forall" -> true;
          case "\\exists" -> false;
          case "\\product" -> BigInteger.ONE;
          case "\\seq_def" -> List.of();
          default -> BigInteger.ZERO;
        };
    Value total = Value.of(neutral, low, high);
    for (BigInteger i = from; i.compareTo(to) <= 0; i = i.add(BigInteger.ONE)) {
      Scope inner = scope.with(expr.get(0).text(), Value.of(i));
      Value inside = evaluate(expr.get(2), inner);
      if (inside.is(false)) {
        total = Value.of(total.content(), total, inside);
        continue;
      }
      Value term = inside.is(true) ? evaluate(expr.get(3), inner) : inside;
      total = fold(expr.text(), total, Value.of(term.content(), inside, term));
      if (neutral instanceof Boolean start && total.is(!start)) {
        break;
      }
    }
    return total;
  }

  private Value fold(String binder, Value total, Value term) {
    return switch (binder) {
      case "\\forall" -> join(false, total, term);
      case "\\exists" -> join(true, total, term);
      case "\\sum" -> strict("+", total, term);
      case "\\product" -> strict("*", total, term);
      case "\\num_of" -> {
        Object count = term.is(true) ? BigInteger.ONE : BigInteger.ZERO;
        yield strict("+", total, Value.of(term.content() == null ? null : count, term));
      }
      default -> {
        Value element = spelled(term);
        if (!(total.content() instanceof List<?> before) || element.content() == null) {
          yield Value.of(null, total, element);
        }
        List<Object> longer = new ArrayList<>(before);
        longer.add(element.content());
        yield Value.of(longer, total, element);
      }
    };
  }

  private static GateException cannot(String what) {
    return new GateException("the gate cannot evaluate " + what);
  }
}
