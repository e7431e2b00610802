package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Sequent;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uni_freiburg.informatik.ultimate.logic.Annotation;
import de.uni_freiburg.informatik.ultimate.logic.ApplicationTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.proofs.key.Encoding.Smt;

/** Asks SMTInterpol which formulas of a goal, and which facts, are enough to close it. */
final class Adviser {
  private static final int ROUNDS = 6;
  private static final int SHALLOW = 2;
  private static final int EFFORT = 300_000;

  /** With many more, one step of the solver can take minutes, and cannot be interrupted. */
  private static final int MAX_INSTANCES = 1400;

  /** No proof here needs more facts, and a false goal can take many minutes with them. */
  private static final int MAX_FACTS = 3400;

  /** The formulas to keep, and the facts to add in order. */
  record Advice(List<Term> formulas, List<Fact> facts) {}

  private final Terms terms;
  private final Heaps heaps;
  private final Facts facts;
  private final Script solver;
  private final Encoding encoding;
  private final List<Term> formulas = new ArrayList<>();
  private final List<Smt> claims = new ArrayList<>();
  private int effort;
  private int names;

  static Adviser of(Sequent sequent, Terms terms, Definitions definitions, Laws laws) {
    return new Adviser(sequent, terms, definitions, laws, false);
  }

  /** Returns an adviser that knows nothing of a read of a changed heap, unless it is taken back. */
  static Adviser stepwise(Sequent sequent, Terms terms, Definitions definitions, Laws laws) {
    return new Adviser(sequent, terms, definitions, laws, true);
  }

  private Adviser(
      Sequent sequent, Terms terms, Definitions definitions, Laws laws, boolean stepwise) {
    this.terms = terms;
    heaps = new Heaps(terms, sequent);
    facts = new Facts(terms, heaps, definitions, laws);
    DefaultLogger logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    solver = new SMTInterpol(logger, () -> ++effort > EFFORT || isStopped());
    solver.setOption(":produce-unsat-cores", true);
    solver.setOption(":global-declarations", true);
    solver.setLogic(Logics.QF_UFLIA);
    solver.declareSort("U", 0);
    encoding = new Encoding(solver, new HashSet<>(), terms, heaps, stepwise);
    for (boolean left : new boolean[] {true, false}) {
      for (SequentFormula held : left ? sequent.antecedent() : sequent.succedent()) {
        Smt claim = encoding.of(held.formula());
        formulas.add(held.formula());
        claims.add(left ? claim : encoding.call("not", claim));
        if (!stepwise) {
          facts.note(held.formula(), left);
        }
      }
    }
  }

  private static boolean isStopped() {
    return Thread.currentThread().isInterrupted();
  }

  /** Widens the facts, the cheapest kinds first, until they refute the goal or grow too many. */
  Optional<Advice> advise() {
    facts.frame();
    List<Integer> core = refuteAll();
    for (int depth = 0; core == null && depth < SHALLOW && facts.unfold(); depth++) {
      facts.frame();
      core = refuteAll();
    }
    for (int round = 0; core == null && round <= ROUNDS && !isStopped(); round++) {
      if (round > 0 && !facts.instantiate(MAX_INSTANCES)) {
        break;
      }
      do {
        facts.frame();
      } while (facts.unfold());
      core = refuteAll();
      if (core == null && round % 2 == 0) {
        facts.multiply();
        core = refuteAll();
      }
    }
    return Optional.ofNullable(core).map(this::shrink).map(this::advice);
  }

  /** Tries the goal's own quantifiers alone: large definitions can bury an easy argument. */
  Optional<Advice> adviseBriefly() {
    facts.unfoldQuantifiers();
    facts.instantiate(MAX_INSTANCES);
    return Optional.ofNullable(refuteAll()).map(this::shrink).map(this::advice);
  }

  /** Returns the reads that the formulas need taken back, if that is enough. */
  Optional<List<Term>> reads() {
    Reads reads = new Reads(terms, heaps);
    formulas.forEach(reads::note);
    reads.all().forEach(read -> claims.add(encoding.stepBack(read)));
    int given = formulas.size();
    return Optional.ofNullable(refute(IntStream.range(0, claims.size()).boxed().toList()))
        .map(this::shrink)
        .map(c -> c.stream().filter(i -> i >= given).map(i -> reads.all().get(i - given)).toList());
  }

  /** Returns a few formulas, other than that one, from which a claim follows with no facts. */
  Optional<List<Term>> support(Term claim, Term without, int most) {
    int denial = claims.size();
    claims.add(encoding.call("not", encoding.of(claim)));
    List<Integer> core =
        refute(
            IntStream.rangeClosed(0, denial)
                .filter(i -> i == denial || !terms.same(formulas.get(i), without))
                .boxed()
                .toList());
    List<Integer> few = core == null || core.size() > 3 * most ? null : shrink(core, 0);
    claims.remove(denial);
    return Optional.ofNullable(few)
        .filter(found -> found.size() <= most + 1)
        .map(found -> found.stream().filter(i -> i < denial).map(formulas::get).toList());
  }

  /** Takes in a formula that the goal has gained. It is the last to be given up. */
  void assume(Term formula) {
    formulas.add(0, formula);
    claims.add(0, encoding.of(formula));
  }

  /** Returns formulas that close the goal with no facts, none of which can be spared. */
  Optional<List<Term>> essentials() {
    List<Integer> all = IntStream.range(0, claims.size()).boxed().toList();
    if (refute(all) == null) {
      return Optional.empty();
    }
    List<Integer> kept = new ArrayList<>(all);
    for (int i = all.size() - 1; i >= 0; i--) {
      kept.remove(Integer.valueOf(i));
      if (refute(kept) == null) {
        kept.add(i);
      }
    }
    return Optional.of(kept.stream().map(formulas::get).toList());
  }

  private List<Integer> refuteAll() {
    List<Fact> all = facts.all();
    int known = claims.size() - formulas.size();
    if ((known == all.size() && names > 0) || all.size() > MAX_FACTS) {
      return null;
    }
    all.subList(known, all.size()).forEach(fact -> claims.add(encoding.of(fact.formula())));
    List<Integer> everything = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      everything.add(i);
    }
    return refute(everything);
  }

  /** Returns some of the claims that contradict each other, or null. */
  private List<Integer> refute(List<Integer> chosen) {
    effort = 0;
    String prefix = "c" + names++ + "_";
    solver.push(1);
    encoding.axioms().forEach(axiom -> solver.assertTerm(axiom.term()));
    for (int i : chosen) {
      solver.assertTerm(
          solver.annotate(claims.get(i).term(), new Annotation(":named", prefix + i)));
    }
    Set<Integer> core = null;
    if (solver.checkSat() == Script.LBool.UNSAT) {
      core = new TreeSet<>();
      for (var name : solver.getUnsatCore()) {
        String text = ((ApplicationTerm) name).getFunction().getName();
        core.add(Integer.parseInt(text.substring(prefix.length())));
      }
    }
    solver.pop(1);
    return core == null ? null : new ArrayList<>(core);
  }

  private List<Integer> shrink(List<Integer> found) {
    return shrink(found, formulas.size());
  }

  /** Drops what it can of the claims from that one on, the latest first. */
  private List<Integer> shrink(List<Integer> found, int first) {
    List<Integer> core = found;
    for (int i = found.size() - 1; i >= 0 && found.get(i) >= first; i--) {
      List<Integer> fewer = new ArrayList<>(core);
      if (fewer.remove(found.get(i))) {
        List<Integer> smaller = refute(fewer);
        core = smaller == null ? core : smaller;
      }
    }
    return core;
  }

  private Advice advice(List<Integer> core) {
    List<Fact> all = facts.all();
    List<Fact> needed = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Fact fact = all.get(i);
      if (core.contains(formulas.size() + i) || isWitnessIn(fact, needed)) {
        needed.add(0, fact);
      }
    }
    return new Advice(
        core.stream().filter(i -> i < formulas.size()).map(formulas::get).toList(), needed);
  }

  private boolean isWitnessIn(Fact fact, List<Fact> others) {
    return fact.kind() == Fact.Kind.WITNESS
        && others.stream()
            .flatMap(other -> Stream.concat(Stream.of(other.formula()), other.arguments().stream()))
            .anyMatch(
                term -> Terms.contains(term, sub -> terms.same(sub, fact.arguments().get(0))));
  }
}
