package org.fibra.proofs.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fibra.proofs.evaluation.Search;
import org.fibra.proofs.evaluation.Vocabulary;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.guards.Finding;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;
import org.fibra.proofs.jml.ExprParser;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;

/**
 * Evaluates each precondition to true on some arguments. For a catalogued contract these must not
 * be trivial, and each postcondition must evaluate to false on others.
 */
public final class Witnesses {
  /** Marks a case in which an unbounded quantifier was tried on some values only. */
  public static final String SAMPLED = "unbounded quantifiers were only sampled";

  private static final String PRECONDITION = "precondition";
  private static final String CONCLUSION = "conclusion";

  private final Vocabulary vocabulary;
  private final Cases cases;
  private final Map<String, String> found = new TreeMap<>();
  private final Map<String, List<String>> falsifiers = new TreeMap<>();
  private final Set<String> refused = new TreeSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private Witnesses(Sources sources, Cases cases) {
    vocabulary = new Vocabulary(sources);
    this.cases = cases;
  }

  /** Checks some methods, of which those with these ids are catalogued. */
  public static Witnesses search(
      Sources sources, Cases cases, List<Member> methods, Set<String> catalogued) {
    Witnesses all = new Witnesses(sources, cases);
    for (Member method : methods) {
      boolean claimed = catalogued.contains(method.id());
      if (!method.clauses(Dialect.KEY, "requires").isEmpty()) {
        all.satisfy(method, claimed);
      }
      if (claimed) {
        method.clauses(Dialect.KEY, "ensures").forEach(clause -> all.falsify(method, clause));
      }
    }
    return all;
  }

  /** Describes the witness of each precondition that has one, by the method's id. */
  public Map<String, String> found() {
    return found;
  }

  /** Describes a falsifier of each postcondition, by the method's id. */
  public Map<String, List<String>> falsifiers() {
    return falsifiers;
  }

  /** Returns the ids of the methods with a finding. Their proofs do not count. */
  public Set<String> refused() {
    return refused;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Adds one check for the preconditions and one for the conclusions. */
  public void report(GateReport report) {
    report.check("preconditions are satisfiable", findings(PRECONDITION));
    report.check("catalogued conclusions can be false", findings(CONCLUSION));
  }

  private List<Finding> findings(String guard) {
    return findings.stream().filter(finding -> finding.guard().equals(guard)).toList();
  }

  /** Every witness that names the method must hold. With none, a search or an example may do. */
  private void satisfy(Member method, boolean claimed) {
    List<Case> named = cases.of(Case.Kind.WITNESS, method);
    List<String> failures = new ArrayList<>();
    named.forEach(given -> tryWitness(method, claimed, given).ifPresent(failures::add));
    if (named.isEmpty()) {
      tryWitness(method, claimed, Case.BLIND).ifPresent(failures::add);
      if (!failures.isEmpty()
          && cases.examples(method).stream()
              .anyMatch(example -> tryWitness(method, claimed, example).isEmpty())) {
        return;
      }
    }
    for (String why : failures) {
      String message = "has no witness to its precondition: " + why;
      refuse(method, new Finding(PRECONDITION, method, message));
    }
  }

  /** Records the first case that is a witness, or says why this one is none. */
  private Optional<String> tryWitness(Member method, boolean claimed, Case tried) {
    if (claimed && tried.equals(Case.BLIND) && Triviality.concerns(method)) {
      return Optional.of("it is catalogued, so " + Cases.FOLDER + " must give one");
    }
    try {
      Expr condition =
          method.clauses(Dialect.KEY, "requires").stream()
              .map(clause -> ExprParser.parse(clause.text()))
              .reduce((a, b) -> new Expr(Kind.OPERATOR, "&&", a, b))
              .orElseThrow();
      Search.Found witness = find(method, condition, tried, true);
      Optional<String> plain = claimed ? Triviality.of(method, tried, witness) : Optional.empty();
      if (plain.isEmpty()) {
        found.putIfAbsent(method.id(), describe(tried, witness));
      }
      return plain.map(why -> failure(tried, "it is trivial, as " + why));
    } catch (GateException e) {
      return Optional.of(failure(tried, e.getMessage()));
    }
  }

  /** One falsifier is enough for a clause. */
  private void falsify(Member method, Clause clause) {
    List<Case> given = new ArrayList<>(cases.of(Case.Kind.FALSIFIER, method));
    given.add(Case.BLIND);
    StringJoiner failures = new StringJoiner("; ");
    for (Case tried : given) {
      try {
        Search.Found falsifier = find(method, ExprParser.parse(clause.text()), tried, false);
        falsifiers
            .computeIfAbsent(method.id(), id -> new ArrayList<>())
            .add(describe(tried, falsifier));
        return;
      } catch (GateException e) {
        failures.add(failure(tried, e.getMessage()));
      }
    }
    String message = method.id() + " has a conclusion that no case makes false: " + failures;
    refuse(method, new Finding(CONCLUSION, method.file(), clause.keyword(), message));
  }

  private Search.Found find(Member method, Expr formula, Case tried, boolean wanted) {
    return new Search(vocabulary, method, formula, tried.formulas(), tried.horizon()).find(wanted);
  }

  private void refuse(Member method, Finding finding) {
    refused.add(method.id());
    findings.add(finding);
  }

  private static String failure(Case tried, String why) {
    return (tried.equals(Case.BLIND) ? "" : "on " + tried.place() + ", ") + why;
  }

  private static String describe(Case tried, Search.Found found) {
    StringJoiner text = new StringJoiner("; ");
    if (!tried.equals(Case.BLIND)) {
      text.add("given in " + tried.path());
    }
    if (!found.chosen().isEmpty()) {
      text.add(found.chosen());
    }
    if (tried.equalFibres() != null) {
      text.add("equal fibres: " + tried.equalFibres());
    }
    return (found.sampled() ? text.add(SAMPLED) : text).toString();
  }
}
