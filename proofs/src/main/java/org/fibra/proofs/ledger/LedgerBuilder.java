package org.fibra.proofs.ledger;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Comments;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;
import org.fibra.proofs.mutation.MutationLog;
import org.fibra.proofs.openjml.OpenJmlRecord;
import org.fibra.proofs.openjml.OpenJmlRun;
import org.fibra.proofs.witness.Witnesses;

/** Derives the ledger, and so every status, from the sources and the results. */
public final class LedgerBuilder {
  private final Sources sources;
  private final UseGraph graph;
  private final Catalogue catalogue;
  private final Set<String> closed;
  private final Map<String, Boolean> testsPassed = new TreeMap<>();

  public LedgerBuilder(
      Sources sources, Catalogue catalogue, Set<String> closed, Predicate<String> passed) {
    this.sources = sources;
    this.catalogue = catalogue;
    this.closed = closed;
    graph = new UseGraph(sources, Dialect.KEY);
    catalogue.statements().forEach(s -> s.tests().forEach(t -> testsPassed.put(t, passed.test(t))));
  }

  public Ledger build(Path root, Ledger.KeyRecord key, Witnesses witnesses, OpenJmlRecord openJml) {
    Map<String, Ledger.Contract> contracts = new TreeMap<>();
    sources.contracts().forEach(m -> contracts.put(m.id(), contract(m, witnesses)));
    Map<String, String> definitions = new TreeMap<>();
    sources.members().stream()
        .filter(Member::isDefinition)
        .forEach(member -> definitions.put(member.id(), text(member)));
    Map<String, Ledger.Assumption> assumptions = new TreeMap<>();
    catalogue
        .assumptions()
        .forEach(
            (id, note) ->
                assumptions.put(
                    id, new Ledger.Assumption(text(sources.member(id)), note.text(), note.test())));
    Map<String, String> files = new TreeMap<>();
    sources.files().forEach(file -> files.put(file.path(), Disk.hash(file.text())));
    files.put(Catalogue.PATH, Disk.hash(Disk.read(root.resolve(Catalogue.PATH))));
    return new Ledger(
        Disk.VERSION,
        key,
        catalogue.statements().stream().map(this::statement).toList(),
        contracts,
        definitions,
        reading(),
        assumptions,
        new TreeMap<>(catalogue.errata()),
        testsPassed,
        openJml == null ? null : dated(openJml),
        new MutationLog(root, sources).summary(),
        files);
  }

  private Map<String, Ledger.Reading> reading() {
    Map<String, Ledger.Reading> reading = new TreeMap<>();
    for (SourceFile file : sources.files()) {
      add(file.className(), Comments.of(file), Set.of(), reading);
      for (Member member : file.members()) {
        Set<String> names = graph.calls(member, member.statement(Dialect.KEY));
        add(member.id(), Comments.of(member), keep(names, Member::isDefinition), reading);
      }
    }
    return reading;
  }

  private static void add(
      String id, String comment, Set<String> names, Map<String, Ledger.Reading> reading) {
    if (!comment.isEmpty() || !names.isEmpty()) {
      reading.put(
          id,
          new Ledger.Reading(
              comment.isEmpty() ? null : comment, names.isEmpty() ? null : List.copyOf(names)));
    }
  }

  private OpenJmlRecord dated(OpenJmlRecord run) {
    boolean stale = !run.sourceHash().equals(OpenJmlRun.sourceHash(sources));
    return new OpenJmlRecord(run.version(), run.specs(), run.sourceHash(), stale, run.methods());
  }

  public Ledger.Statement statement(Catalogue.Statement entry) {
    String status = "open";
    if (entry.isFull() && allClosed(entry.contracts())) {
      status = "proved";
    } else if (!entry.tests().isEmpty() && entry.tests().stream().allMatch(testsPassed::get)) {
      status = "tested";
    }
    String hash = entry.hash(sources, graph);
    List<Ledger.FormerHash> former = catalogue.revisions(entry).former(hash);
    return new Ledger.Statement(
        status, hash, former.isEmpty() ? null : former, assumed(entry.contracts()), entry);
  }

  private Ledger.Contract contract(Member member, Witnesses witnesses) {
    List<String> self = List.of(member.id());
    String unproved = closed.contains(member.id()) ? "conditional" : "open";
    return new Ledger.Contract(
        member.file().path(),
        allClosed(self) ? "proved" : unproved,
        graph.statementHash(member),
        text(member),
        witnesses.found().get(member.id()),
        witnesses.falsifiers().get(member.id()),
        keep(graph.vocabulary(member), Member::isDefinition),
        keep(graph.uses(member), m -> !m.isDefinition()),
        assumed(self));
  }

  private boolean allClosed(List<String> ids) {
    return closed.containsAll(
        keep(
            graph.closure(ids, graph::uses),
            m -> !m.isDefinition() && m.file().role() != Role.ASSUMED));
  }

  private SortedSet<String> assumed(List<String> ids) {
    return keep(
        graph.closure(ids, graph::uses), m -> !m.isDefinition() && m.file().role() == Role.ASSUMED);
  }

  private SortedSet<String> keep(Collection<String> ids, Predicate<Member> wanted) {
    return ids.stream()
        .filter(id -> wanted.test(sources.member(id)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String text(Member member) {
    if (member.isDefinition()) {
      return Token.render(member.whole(Dialect.KEY));
    }
    return Token.render(Dialect.KEY.of(member.contract()))
        + "\n"
        + Token.render(Dialect.KEY.of(member.header()));
  }
}
