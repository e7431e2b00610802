package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IfThenElse;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.ProgramConstant;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Restates KeY's formulas for the SMT solver, in linear arithmetic with uninterpreted functions.
 * Quantified formulas become atoms, and reads of a changed heap become reads of the earlier ones.
 */
final class Encoding {
  private static final Map<Operator, String> CONNECTIVES =
      Map.of(
          Junctor.TRUE, "true",
          Junctor.FALSE, "false",
          Junctor.NOT, "not",
          Junctor.AND, "and",
          Junctor.OR, "or",
          Junctor.IMP, "=>",
          Equality.EQV, "=",
          IfThenElse.IF_THEN_ELSE, "ite");
  private static final Map<String, String> ORDERS =
      Map.of("lt", "<", "leq", "<=", "gt", ">", "geq", ">=");

  private final Script solver;
  private final Terms terms;
  private final Heaps heaps;
  private final boolean stepwise;
  private final Set<String> declared;
  private final Map<Integer, Smt> encoded = new HashMap<>();
  private final Map<List<Integer>, Smt> reads = new HashMap<>();
  private final Set<Smt> products = new HashSet<>();
  private final List<Smt> axioms = new ArrayList<>();

  /** A term of the solver. */
  record Smt(de.uni_freiburg.informatik.ultimate.logic.Term term) {}

  Encoding(Script solver, Set<String> declared, Terms terms, Heaps heaps, boolean stepwise) {
    this.stepwise = stepwise;
    this.solver = solver;
    this.declared = declared;
    this.terms = terms;
    this.heaps = heaps;
  }

  /** Returns what holds of the products met so far: the order of their factors is of no account. */
  List<Smt> axioms() {
    return axioms;
  }

  Smt call(String function, Smt... arguments) {
    var operands = new de.uni_freiburg.informatik.ultimate.logic.Term[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      operands[i] = arguments[i].term();
    }
    return new Smt(solver.term(function, operands));
  }

  private Smt unknown(String name, String sort, Smt... arguments) {
    Sort[] sorts = new Sort[arguments.length];
    StringBuilder symbol = new StringBuilder("f" + terms.intern(List.of(name)) + sort);
    for (int i = 0; i < arguments.length; i++) {
      sorts[i] = arguments[i].term().getSort();
      symbol.append(sorts[i].getName());
    }
    if (declared.add(symbol.toString())) {
      solver.declareFun(symbol.toString(), sorts, solver.sort(sort));
    }
    return call(symbol.toString(), arguments);
  }

  private static String sort(Term term) {
    return switch (term.sort().name().toString()) {
      case "Formula", "boolean" -> "Bool";
      case "int" -> "Int";
      default -> "U";
    };
  }

  private Smt number(BigInteger number) {
    Smt size = new Smt(solver.numeral(number.abs()));
    return number.signum() < 0 ? call("-", size) : size;
  }

  Smt of(Term term) {
    Smt smt = encoded.get(terms.id(term));
    if (smt == null) {
      smt = encode(term);
      encoded.put(terms.id(term), smt);
    }
    return smt;
  }

  private Smt[] operands(Term term) {
    return term.subs().stream().map(this::of).toArray(Smt[]::new);
  }

  private Smt encode(Term term) {
    String name = Terms.name(term);
    if (Terms.hasSort(term, "Heap")) {
      return unknown("heap " + terms.id(heaps.resolve(term)), "U");
    }
    if (!term.boundVars().isEmpty()) {
      return unknown("atom " + terms.id(term), sort(term));
    }
    if (term.op() == IfThenElse.IF_THEN_ELSE && !sort(term.sub(1)).equals(sort(term.sub(2)))) {
      return unknown("atom " + terms.id(term), sort(term));
    }
    if (CONNECTIVES.containsKey(term.op())) {
      return call(CONNECTIVES.get(term.op()), operands(term));
    }
    if (term.op() == Equality.EQUALS) {
      return equal(term.sub(0), term.sub(1));
    }
    if (Polynomial.isArithmetic(term)) {
      return polynomial(term);
    }
    if (term.op() instanceof ProgramConstant constant) {
      return of(
          terms
              .services
              .getTypeConverter()
              .convertToLogicElement(constant.getCompileTimeConstant()));
    }
    if (term.arity() == 0) {
      return Terms.hasSort(term, "boolean") && (name.equals("TRUE") || name.equals("FALSE"))
          ? call(name.equals("TRUE") ? "true" : "false")
          : unknown("constant " + terms.id(term), sort(term));
    }
    if (ORDERS.containsKey(name)) {
      return call(ORDERS.get(name), operands(term));
    }
    return switch (name) {
      case "inInt", "inRangeInt" -> fits(of(term.sub(0)), Integer.SIZE);
      case "inLong", "inRangeLong" -> fits(of(term.sub(0)), Long.SIZE);
      case "select" -> read(term.sub(0), term.sub(1), term.sub(2), term);
      case "cast" -> cast(term);
      case "elementOf" -> within(term.sub(2), term.sub(0), term.sub(1));
      default -> unknown(term.op().name().toString(), sort(term), operands(term));
    };
  }

  private Smt cast(Term term) {
    Term inner = term.sub(0);
    if (Terms.is(inner, "seqGet")) {
      return unknown(term.sort().name() + "::seqGet", sort(term), operands(inner));
    }
    return sort(term).equals(sort(inner)) ? of(inner) : unknown("cast", sort(term), of(inner));
  }

  private Smt fits(Smt number, int bits) {
    BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
    return call("and", call("<=", number(half.negate()), number), call("<", number, number(half)));
  }

  private Smt equal(Term one, Term other) {
    if (!sort(one).equals(sort(other))) {
      return unknown("equal", "Bool", of(one), of(other));
    }
    if (heaps.isObject(one)
        && !one.sort().extendsTrans(other.sort())
        && !other.sort().extendsTrans(one.sort())) {
      return call("and", isNull(one), isNull(other));
    }
    return call("=", of(one), of(other));
  }

  private Smt isNull(Term object) {
    return call("=", of(object), of(terms.build.NULL()));
  }

  private Smt exists(Term object) {
    return call("not", isNull(object));
  }

  private Smt polynomial(Term term) {
    Smt sum = null;
    for (Polynomial.Summand summand : Polynomial.of(term, terms).summands()) {
      Smt part = number(summand.coefficient());
      if (!summand.factors().isEmpty()) {
        Smt product = product(summand.factors().stream().map(this::of).toList());
        part = summand.coefficient().equals(BigInteger.ONE) ? product : call("*", part, product);
      }
      sum = sum == null ? part : call("+", sum, part);
    }
    return sum == null ? number(BigInteger.ZERO) : sum;
  }

  private Smt product(List<Smt> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    Smt product = unknown("product", "Int", factors.toArray(new Smt[0]));
    if (factors.size() <= 3 && products.add(product)) {
      List<Smt> order = new ArrayList<>(factors);
      for (int turn = 0; turn < 2 * order.size(); turn++) {
        Collections.rotate(order, 1);
        if (turn == order.size()) {
          Collections.reverse(order);
        }
        axioms.add(call("=", product, unknown("product", "Int", order.toArray(new Smt[0]))));
      }
    }
    return product;
  }

  private static boolean isCreated(Term field) {
    return Terms.name(field).endsWith("<created>");
  }

  private Smt created(Term heap, Term object) {
    Term read = terms.build.created(heap, object).sub(0);
    return of(read);
  }

  private Smt read(Term heap, Term object, Term field, Term original) {
    Term change = heaps.resolve(heap);
    List<Integer> key =
        List.of(
            terms.id(change),
            terms.id(object),
            terms.id(field),
            terms.intern(List.of(original.op())));
    Smt value = reads.get(key);
    if (value == null) {
      value =
          stepwise || change.arity() == 0
              ? unknownRead(change, object, field, original)
              : readAfter(change, object, field, original);
      reads.put(key, value);
    }
    return value;
  }

  private Smt unknownRead(Term heap, Term object, Term field, Term original) {
    return Terms.is(field, "arr")
        ? unknown("cell", sort(original), of(heap), of(object), of(field.sub(0)))
        : unknown("field " + terms.id(field), sort(original), of(heap), of(object));
  }

  /** Says what a read of a changed heap is, in terms of the heap before the last change. */
  Smt stepBack(Term read) {
    return call(
        "=", of(read), readAfter(heaps.resolve(read.sub(0)), read.sub(1), read.sub(2), read));
  }

  private Smt readAfter(Term change, Term object, Term field, Term original) {
    Smt old = read(change.sub(0), object, field, original);
    if (Terms.is(change, "anon")) {
      Smt any = read(change.sub(2), object, field, original);
      return isCreated(field)
          ? call("or", old, call("and", exists(object), any))
          : call("ite", changes(change, object, field), any, old);
    }
    if (Terms.is(change, "create")) {
      Smt made = call("and", exists(object), equal(object, change.sub(1)));
      return isCreated(field) ? call("or", old, made) : old;
    }
    Term written = change.sub(change.arity() - 1);
    if (isCreated(field) || (Terms.is(change, "store") && field.op() != change.sub(2).op())) {
      return old;
    }
    Smt value =
        sort(written).equals(sort(original))
            ? of(written)
            : unknown("cast", sort(original), of(written));
    return call("ite", changes(change, object, field), value, old);
  }

  /** Says that a change may write the field; if its index is a bound variable, any cell. */
  private Smt changes(Term change, Term object, Term field) {
    return switch (Terms.name(change)) {
      case "store" -> isPlace(change.sub(1), change.sub(2), object, field);
      case "memset" -> within(change.sub(1), object, field);
      case "anon" -> call("or", within(change.sub(1), object, field), isNew(change.sub(0), object));
      default -> call("false");
    };
  }

  private Smt isNew(Term heap, Term object) {
    return call("not", call("or", isNull(object), created(heap, object)));
  }

  private Smt isPlace(Term owner, Term place, Term object, Term field) {
    if (place.op() != field.op()) {
      return call("false");
    }
    return field.arity() == 1 && field.freeVars().isEmpty()
        ? call("and", equal(owner, object), equal(place.sub(0), field.sub(0)))
        : equal(owner, object);
  }

  private Smt within(Term set, Term object, Term field) {
    return switch (Terms.name(set)) {
      case "empty" -> call("false");
      case "allLocs" -> call("true");
      case "allFields" -> equal(set.sub(0), object);
      case "freshLocs" -> isNew(set.sub(0), object);
      case "singleton" -> isPlace(set.sub(0), set.sub(1), object, field);
      case "union" ->
          call("or", within(set.sub(0), object, field), within(set.sub(1), object, field));
      case "arrayRange" -> withinRange(set, object, field);
      default -> unknown("within " + terms.id(set), "Bool", of(object));
    };
  }

  private Smt withinRange(Term range, Term object, Term field) {
    if (!Terms.is(field, "arr")) {
      return call("false");
    }
    Smt same = equal(range.sub(0), object);
    return field.freeVars().isEmpty()
        ? call("and", same, call("<=", of(range.sub(1)), of(field.sub(0)), of(range.sub(2))))
        : same;
  }
}
