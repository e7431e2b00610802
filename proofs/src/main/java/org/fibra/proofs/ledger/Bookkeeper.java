package org.fibra.proofs.ledger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.openjml.OpenJmlRecord;
import org.fibra.proofs.witness.Cases;
import org.fibra.proofs.witness.Witnesses;

/** Checks what is claimed before the provers run, and checks or writes the ledger after them. */
public final class Bookkeeper {
  private final Path root;
  private final Sources sources;
  private final GateReport report;
  private final Catalogue catalogue;
  private final Releases releases;
  private final Cases cases;
  private final Witnesses witnesses;
  private Ledger old;
  private boolean catalogueHolds;

  /** Evaluates the contracts of the selected methods, and reports on them. */
  public Bookkeeper(Path root, Sources sources, List<Member> selected, GateReport report) {
    this.root = root;
    this.sources = sources;
    this.report = report;
    catalogue = Catalogue.read(root);
    cases = Cases.read(root);
    releases = Releases.read(root);
    // A pin relies on a released contract even if no statement names it any more.
    Set<String> cited = new TreeSet<>(catalogue.contracts());
    cited.addAll(releases.contracts());
    witnesses = Witnesses.search(sources, cases, selected, cited);
    witnesses.report(report);
  }

  /** Checks the catalogue and the cases against the sources and the ledger, if there is one. */
  public void checkCatalogue() {
    old = Ledger.read(root).orElse(null);
    List<String> problems = new ArrayList<>(catalogue.problems(root, sources));
    problems.addAll(releases.problems(catalogue, sources));
    problems.addAll(cases.problems(sources));
    if (old != null) {
      problems.addAll(catalogue.forgotten(old));
    }
    report.check("catalogue", problems);
    catalogueHolds = problems.isEmpty();
  }

  /**
   * Compares the ledger with these results, or writes it if {@code update}. It does neither unless
   * {@link #checkCatalogue} passed. OpenJML's run and the folder of test reports may be null.
   */
  public void settle(
      Ledger.KeyRecord key,
      Set<String> proofs,
      OpenJmlRecord second,
      Path testReports,
      boolean update) {
    if (!catalogueHolds) {
      return;
    }
    if (old == null && !update) {
      report.check("the ledger is current", List.of(Ledger.PATH + " is missing"));
      return;
    }
    Set<String> closed = new TreeSet<>(proofs);
    closed.removeAll(witnesses.refused());
    Path usual = update ? root.resolve("tests/target/surefire-reports") : null;
    Path reports = testReports == null ? usual : testReports;
    Ledger ledger =
        new LedgerBuilder(sources, catalogue, closed, test -> passed(test, reports))
            .build(
                root,
                key,
                witnesses,
                (update && second != null) || old == null ? second : old.openJml());
    String page = Disk.read(root.resolve(Counts.PAGE));
    if (update) {
      write(ledger, page);
    } else {
      compare(ledger, page);
    }
    if (ledger.openJml() != null && ledger.openJml().stale()) {
      report.say("The ledger's OpenJML run is stale: the sources have changed since.");
    }
  }

  private void write(Ledger ledger, String page) {
    Disk.write(root.resolve(Counts.PAGE), Counts.into(page, ledger));
    Disk.write(root.resolve(Ledger.PATH), Disk.json(ledger));
    report.say("Wrote " + Ledger.PATH + " and the counts in " + Counts.PAGE + ".");
    List<String> untested =
        ledger.testsPassed().keySet().stream().filter(t -> !ledger.testsPassed().get(t)).toList();
    if (!untested.isEmpty()) {
      report.say("No passing result is known for " + untested + ". Run the tests, then this.");
    }
  }

  private void compare(Ledger ledger, String page) {
    List<String> changes = new ArrayList<>(ledger.changesFrom(old));
    if (!page.equals(Counts.into(page, ledger))) {
      changes.add("the counts in " + Counts.PAGE);
    }
    if (!changes.isEmpty()) {
      changes.add(
          0, "These differ. If that is meant, run ./fibra verify --update-ledger and commit.");
    }
    report.check("the ledger is current", changes);
  }

  private boolean passed(String test, Path reports) {
    return Optional.ofNullable(reports)
        .flatMap(folder -> new TestReports(folder).passed(test))
        .orElseGet(() -> old != null && old.testsPassed().getOrDefault(test, false));
  }
}
