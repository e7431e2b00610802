package org.fibra.proofs.ledger;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.mutation.MutationLog;
import org.fibra.proofs.openjml.OpenJmlMethod;
import org.fibra.proofs.openjml.OpenJmlRecord;
import org.fibra.proofs.witness.Witnesses;

/** The tables of counts in the page on verification, which are generated from the ledger. */
public final class Counts {
  public static final String PAGE = "docs/maintainers/verification.md";
  public static final String BEGIN = "<!-- counts: generated from the ledger -->\n";
  public static final String END = "<!-- end of counts -->";

  private final StringBuilder table = new StringBuilder("| What | Count |\n|---|---|\n");

  private Counts() {}

  /** Returns the page with the counts of this ledger. */
  public static String into(String page, Ledger ledger) {
    int begin = page.indexOf(BEGIN);
    int end = page.indexOf(END);
    if (begin < 0 || end < begin) {
      throw new GateException(PAGE + ": the lines that mark the counts are missing");
    }
    Counts counts = new Counts();
    counts.proofs(ledger);
    counts.openJml(ledger.openJml());
    counts.mutation(ledger.mutation());
    counts.openJmlGaps(ledger.openJml() == null ? Map.of() : ledger.openJml().methods());
    counts.survivors(ledger.mutation().survivors());
    return page.substring(0, begin) + BEGIN + counts.table + page.substring(end);
  }

  private void proofs(Ledger ledger) {
    Collection<Ledger.Contract> contracts = ledger.contracts().values();
    row("Contracts on kernel methods", count(contracts, c -> c.file().startsWith("kernel/")));
    row("Contracts on lemmas", count(contracts, c -> !c.file().startsWith("kernel/")));
    row(
        "Proved by KeY " + ledger.key().version(),
        count(contracts, c -> c.status().equals("proved")));
    row("Assumed", ledger.assumptions().size());
    row(
        "Contracts with a precondition, shown satisfiable",
        count(contracts, c -> c.witness() != null));
    row(
        "Catalogued contracts, each conclusion shown falsifiable",
        count(contracts, c -> c.falsifiers() != null));
    row(
        "Contracts with a case in which an unbounded quantifier was only sampled",
        count(contracts, c -> (c.witness() + " " + c.falsifiers()).contains(Witnesses.SAMPLED)));
    for (String status : List.of("proved", "tested", "open")) {
      row("Statements " + status, count(ledger.statements(), s -> s.status().equals(status)));
    }
  }

  private void openJml(OpenJmlRecord run) {
    if (run == null) {
      row("Kernel methods proved by OpenJML", "no run recorded");
      return;
    }
    Collection<OpenJmlMethod> methods = run.methods().values();
    String tool = "OpenJML " + run.version() + (run.stale() ? " (stale)" : "");
    row(
        "Kernel methods proved by " + tool,
        count(methods, OpenJmlMethod::proved) + " of " + methods.size());
    row(
        "Of those, with a postcondition hidden from it or a precondition added for it",
        count(methods, m -> m.proved() && m.weaker()));
  }

  private void mutation(MutationLog.Summary summary) {
    Map<String, String> survivors = summary.survivors();
    row(
        "Mutants",
        summary.rejected() + survivors.size() + summary.timedOut() + summary.undecided());
    row("Mutants rejected: a goal stayed open", summary.rejected());
    row("Mutants that survived: the proof closed", survivors.size());
    row("Mutants undecided: the search ran out of time", summary.timedOut());
    row("Mutants undecided: not tried, or KeY crashed", summary.undecided());
    row("Kernel methods with no current mutation record", summary.unrecorded().size());
  }

  private void openJmlGaps(Map<String, OpenJmlMethod> methods) {
    Map<String, String> gaps = new TreeMap<>();
    methods.forEach(
        (id, method) -> {
          if (!method.proved()) {
            gaps.put("`" + id + "`", "Not proved: " + method.reason());
          } else if (method.weaker()) {
            gaps.put("`" + id + "`", "Proved for a weaker contract, which the ledger gives");
          }
        });
    table("Method", "Under OpenJML", gaps);
  }

  private void survivors(Map<String, String> survivors) {
    Map<String, Integer> byReason = new TreeMap<>();
    survivors.values().forEach(reason -> byReason.merge(reason, 1, Integer::sum));
    table("Why a mutant survived (model-labelled; the ledger names each)", "Count", byReason);
  }

  private void table(String left, String right, Map<String, ?> rows) {
    if (!rows.isEmpty()) {
      table.append('\n');
      row(left, right);
      table.append("|---|---|\n");
      rows.forEach(this::row);
    }
  }

  private static <T> long count(Collection<T> all, Predicate<T> wanted) {
    return all.stream().filter(wanted).count();
  }

  private void row(String what, Object count) {
    table.append("| ").append(what).append(" | ").append(count).append(" |\n");
  }
}
