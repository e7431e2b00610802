package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.Junctor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Why a call has the same value in an earlier heap. With all definitions unfolded, the two differ
 * only in their reads, and each read is the same if some ground conditions hold.
 */
final class Frame {
  /** What is done at one place of the call. */
  enum Action {
    /** The definition is put in, in both calls. */
    UNFOLD,
    /** The read of a field is replaced, by a condition. */
    FIELD,
    /** The read of an array's cell, or of a field that no change may write, is moved back. */
    CELL
  }

  record Step(Action action, List<Integer> path) {}

  private final Terms terms;
  private final Heaps heaps;
  private final Definitions definitions;
  private final Term call;
  private final Term earlier;
  private final Term marker;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, Term> conditions = new LinkedHashMap<>();

  Frame(Term call, Term earlier, Terms terms, Heaps heaps, Definitions definitions) {
    this.call = call;
    this.earlier = earlier;
    this.terms = terms;
    this.heaps = heaps;
    this.definitions = definitions;
    marker = terms.placeholder(earlier.sort());
    walk(terms.withSub(call, 0, marker), List.of());
  }

  static List<Integer> down(List<Integer> path, int place) {
    return Stream.concat(path.stream(), Stream.of(place)).toList();
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns the equation of the two calls, behind one implication for each condition. */
  Term formula() {
    Term formula = equal(call, terms.withSub(call, 0, earlier));
    for (Term condition : conditions.values()) {
      formula = terms.apply(Junctor.IMP, condition, formula);
    }
    return formula;
  }

  /** Plans the steps within a term, innermost first, and returns it as read in the earlier heap. */
  private Term walk(Term term, List<Integer> path) {
    if (!Terms.contains(term, sub -> sub.op() == marker.op())) {
      return term;
    }
    List<Term> subs = new ArrayList<>();
    for (int i = 0; i < term.arity(); i++) {
      subs.add(term.sub(i).op() == marker.op() ? earlier : walk(term.sub(i), down(path, i)));
    }
    Term settled = terms.withSubs(term, subs);
    if (term.sub(0).op() != marker.op()) {
      return settled;
    }
    if (definitions.defines(term)) {
      steps.add(new Step(Action.UNFOLD, path));
      walk(definitions.unfold(terms.withSub(settled, 0, marker)), path);
    } else if (Terms.is(term, "select") && settled.sub(1).freeVars().isEmpty()) {
      planRead(settled, path);
    }
    return settled;
  }

  private void planRead(Term read, List<Integer> path) {
    if (!Terms.is(read.sub(2), "arr") && !onlyAllocates()) {
      steps.add(new Step(Action.FIELD, path));
      require(equal(terms.withSub(read, 0, call.sub(0)), read));
      return;
    }
    steps.add(new Step(Action.CELL, path));
    Term array = read.sub(1);
    for (Term heap = call.sub(0); !terms.same(heap, earlier); heap = heaps.resolve(heap).sub(0)) {
      Term change = heaps.resolve(heap);
      if (Terms.is(change, "anon") || Terms.is(change, "memset")) {
        exclude(array, change.sub(1));
      } else if (Terms.is(change, "create") || Terms.is(change.sub(2), "arr")) {
        forbid(equal(change.sub(1), array));
      }
      if (Terms.is(change, "anon")) {
        exclude(array, terms.build.freshLocs(change.sub(0)));
      }
    }
  }

  /** Tells whether every change is a call or a loop with an empty frame. */
  private boolean onlyAllocates() {
    for (Term heap = call.sub(0); !terms.same(heap, earlier); heap = heaps.resolve(heap).sub(0)) {
      Term change = heaps.resolve(heap);
      if (!Terms.is(change, "anon") || !Terms.is(change.sub(1), "empty")) {
        return false;
      }
    }
    return true;
  }

  private void exclude(Term array, Term set) {
    switch (Terms.name(set)) {
      case "empty" -> {}
      case "union" -> set.subs().forEach(part -> exclude(array, part));
      case "freshLocs" -> {
        Term exists = not(equal(array, terms.build.NULL()));
        forbid(terms.apply(Junctor.AND, exists, not(terms.build.created(set.sub(0), array))));
      }
      default -> forbid(set.arity() == 0 ? terms.build.tt() : equal(array, set.sub(0)));
    }
  }

  private void forbid(Term formula) {
    require(not(formula));
  }

  private void require(Term formula) {
    conditions.putIfAbsent(terms.id(formula), formula);
  }

  private Term not(Term formula) {
    return terms.apply(Junctor.NOT, formula);
  }

  private Term equal(Term one, Term other) {
    return terms.apply(Equality.EQUALS, one, other);
  }
}
