package org.fibra.proofs.bundle;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fibra.proofs.driver.KeyRun;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.gate.Scratch;
import org.fibra.proofs.guards.Guards;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.fibra.proofs.ledger.Catalogue;
import org.fibra.proofs.ledger.Releases;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.Workspace;

/**
 * Re-checks a bundle. What it establishes is derived from its sources and its replayed proofs; the
 * manifest can only make the check fail.
 */
public final class BundleCheck {
  private final GateReport report;
  private final Sources ours;
  private final UseGraph ourGraph;
  private final Catalogue ourCatalogue;
  private final Releases releases;

  /** Takes the checkout, whose assumptions are the only ones allowed. */
  public BundleCheck(Path root, GateReport report) {
    this.report = report;
    ours = Sources.read(root);
    ourGraph = new UseGraph(ours, Dialect.KEY);
    ourCatalogue = Catalogue.read(root);
    releases = Releases.read(root);
  }

  /** Reports each check, and lists the statements if all pass. */
  public void run(Path file, int jobs, Duration limit) {
    SortedMap<String, String> files = Archive.read(file);
    Manifest manifest = Manifest.read(file, files.remove(Manifest.PATH));
    report.check(
        "the files are those of the manifest",
        Manifest.differences("the file", manifest.files(), Bundle.hashes(files)));
    files.remove(Bundle.README);
    Map<String, String> proofs = new TreeMap<>();
    Sources sources;
    Bundle bundle;
    try (Scratch checkout = new Scratch()) {
      files.forEach((path, text) -> unpack(path, text, checkout, proofs));
      try {
        sources = Sources.read(checkout.path(""));
        bundle = new Bundle(checkout.path(""), sources, proofs);
      } catch (GateException e) {
        throw new GateException(checkout.relative(e.getMessage()), e);
      }
    }
    report.check(
        "KeY would read no other file", Manifest.differences("the file", bundle.files(), files));
    report.check("source guards", Guards.check(sources));
    report.check("the assumptions are Fibra's", strangeAssumptions(sources));
    report.check("each contract that is used has a proof", gaps(sources, proofs.keySet()));
    if (!report.failures().isEmpty()) {
      return;
    }
    report.check("the claims follow from the sources", falseClaims(manifest, bundle));
    if (!report.failures().isEmpty()) {
      return;
    }
    report.say("Loading KeY, to replay " + proofs.size() + " proofs.");
    KeyRun key = new KeyRun(sources, report, jobs, limit);
    key.replay(proofs);
    if (!key.version().equals(manifest.key())) {
      throw new GateException("the bundle is for KeY " + manifest.key() + ", not " + key.version());
    }
    report.say(
        "KeY %s replayed %d of %d proofs."
            .formatted(key.version(), key.accepted().size(), proofs.size()));
    if (report.failures().isEmpty() && key.accepted().keySet().equals(proofs.keySet())) {
      list(bundle);
    }
  }

  /** Lays a file where a checkout has it, or keeps it if it is a proof. */
  private static void unpack(
      String path, String text, Scratch checkout, Map<String, String> proofs) {
    if (path.startsWith(Bundle.PROOFS) && path.endsWith(Bundle.PROOF)) {
      proofs.put(
          path.substring(Bundle.PROOFS.length(), path.length() - Bundle.PROOF.length()), text);
    } else if (!path.startsWith(Workspace.LIBRARY + "/")) {
      checkout.write(path.replaceFirst("^" + Workspace.SOURCES + "/", ""), text);
    }
  }

  /** No statement's hash covers the assumptions, and a false one would prove any of them. */
  private List<String> strangeAssumptions(Sources sources) {
    UseGraph graph = new UseGraph(sources, Dialect.KEY);
    List<String> strange = new ArrayList<>();
    for (SourceFile file : sources.files(Role.ASSUMED)) {
      if (file.members().isEmpty()) {
        strange.add(file.path() + " is not assumed in this checkout");
      }
      for (Member member : file.members()) {
        Member same = ours.member(member.id());
        if (same == null
            || !same.file().path().equals(file.path())
            || !ourGraph.statementHash(same).equals(graph.statementHash(member))) {
          strange.add(member.id() + ", or a definition in it, is not as this checkout assumes it");
        }
      }
    }
    return strange;
  }

  private static List<String> gaps(Sources sources, Set<String> proved) {
    List<Member> contracts =
        sources.contracts().stream().filter(m -> proved.contains(m.id())).toList();
    List<String> gaps = new ArrayList<>();
    if (proved.isEmpty()) {
      gaps.add("the bundle holds no proof");
    }
    proved.stream()
        .filter(id -> contracts.stream().noneMatch(contract -> contract.id().equals(id)))
        .forEach(id -> gaps.add("there is no contract " + id + " to prove"));
    new UseGraph(sources, Dialect.KEY)
        .needed(contracts).stream()
            .filter(needed -> !proved.contains(needed.id()))
            .forEach(needed -> gaps.add("the proof of " + needed.id() + " is missing"));
    return gaps;
  }

  private List<String> falseClaims(Manifest manifest, Bundle bundle) {
    Map<String, String> hashes = bundle.statementHashes();
    List<String> problems = new ArrayList<>();
    problems.addAll(
        Manifest.differences("the contract", manifest.contracts(), bundle.contractHashes()));
    problems.addAll(Manifest.differences("the statement", manifest.statements(), hashes));
    if (!manifest.options().equals(Environment.OPTIONS)) {
      problems.add("the manifest has other options than " + Environment.OPTIONS);
    }
    Set<String> ids = new HashSet<>();
    for (Catalogue.Statement entry : bundle.statements()) {
      if (!entry.id().matches("[\\w.-]+") || !ids.add(entry.id())) {
        problems.add("the catalogue has an id twice, or one that is not a plain word");
      } else if (isFull(entry)
          && releases.find(entry.id(), hashes.get(entry.id())).isEmpty()
          && twin(entry, hashes).filter(own -> !isFull(own)).isPresent()) {
        // The hash does not cover this claim.
        problems.add(entry.id() + " claims full cover, and these contracts cover only a part");
      }
    }
    return problems;
  }

  private static boolean isFull(Catalogue.Statement entry) {
    return entry.cover().equals("full");
  }

  /** Returns the checkout's statement of the same id and hash. */
  private Optional<Catalogue.Statement> twin(
      Catalogue.Statement entry, Map<String, String> hashes) {
    return ourCatalogue.statements().stream()
        .filter(own -> own.id().equals(entry.id()))
        .filter(own -> own.contracts().stream().allMatch(id -> ours.member(id) != null))
        .filter(own -> own.hash(ours, ourGraph).equals(hashes.get(entry.id())))
        .findFirst();
  }

  private void list(Bundle bundle) {
    Map<String, String> hashes = bundle.statementHashes();
    report.say(
        hashes.isEmpty() ? "They make up no statement of the catalogue." : "They establish:");
    for (Catalogue.Statement entry : bundle.statements()) {
      report.say(
          "%-7s %s@%s%s"
              .formatted(
                  isFull(entry) ? "proved" : "in part",
                  entry.id(),
                  hashes.get(entry.id()),
                  remark(entry, hashes)));
    }
  }

  /** Says how a statement of the bundle differs from the checkout's, if it does. */
  private String remark(Catalogue.Statement entry, Map<String, String> hashes) {
    if (twin(entry, hashes).filter(own -> isFull(own) || !isFull(entry)).isPresent()) {
      return "";
    }
    return releases
        .find(entry.id(), hashes.get(entry.id()))
        .map(
            form ->
                "\n        As released in %s, and since revised: fibra theorems --require %s@%.12s"
                    .formatted(form.release(), form.id(), form.hash()))
        .orElse("\n        This checkout has NO such statement: read its contracts.");
  }
}
