package org.fibra.proofs.mutation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Reasons;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;

/**
 * The fate of each mutant, in proofs/mutants.json. A method's entry lapses with its proof's hash.
 */
public final class MutationLog {
  static final String PATH = "proofs/mutants.json";
  public static final String REASONS = "proofs/survivors.json";
  static final String UNEXPLAINED = "no reason is given in " + REASONS;

  /** What became of a mutant. One that ran out of time or crashed KeY is not rejected. */
  enum Fate {
    PENDING,
    REJECTED,
    SURVIVED,
    TIMED_OUT,
    CRASHED
  }

  /** The mutants of one method. */
  public record Entry(String hash, Map<String, Fate> mutants) {}

  /** The file. */
  record Stored(int version, Map<String, Entry> methods) {}

  /** The totals, each survivor with its reason, and the methods with no current entry. */
  public record Summary(
      int rejected,
      int timedOut,
      int undecided,
      Map<String, String> survivors,
      List<String> unrecorded) {}

  private final Path root;
  private final Sources sources;
  private final UseGraph graph;
  private final Map<String, Entry> entries = new TreeMap<>();

  public MutationLog(Path root, Sources sources) {
    this.root = root;
    this.sources = sources;
    graph = new UseGraph(sources, Dialect.KEY);
    if (Files.exists(root.resolve(PATH))) {
      Map<String, Entry> stored = Disk.read(root.resolve(PATH), Stored.class).methods();
      for (Member method : sources.methods(Role.KERNEL)) {
        Entry entry = stored == null ? null : stored.get(method.id());
        if (entry != null && graph.proofHash(method).equals(entry.hash())) {
          entries.put(method.id(), entry);
        }
      }
    }
  }

  /** Lists the mutants of a method, keeping the fates already known unless {@code afresh}. */
  synchronized void register(Member method, List<Mutant> mutants, boolean afresh) {
    Entry old = afresh ? null : entries.get(method.id());
    Map<String, Fate> fates = new LinkedHashMap<>();
    for (Mutant mutant : mutants) {
      Fate known = old == null ? null : old.mutants().get(mutant.name());
      fates.put(mutant.name(), known == null ? Fate.PENDING : known);
    }
    entries.put(method.id(), new Entry(graph.proofHash(method), fates));
  }

  synchronized Fate fate(Mutant mutant) {
    return entries.get(mutant.method().id()).mutants().get(mutant.name());
  }

  public synchronized void record(Mutant mutant, Fate fate) {
    entries.get(mutant.method().id()).mutants().put(mutant.name(), fate);
    save();
  }

  synchronized void save() {
    Disk.write(root.resolve(PATH), Disk.json(new Stored(Disk.VERSION, entries)));
  }

  public synchronized Summary summary() {
    Reasons reasons = Reasons.read(root.resolve(REASONS));
    int rejected = 0;
    int timedOut = 0;
    int undecided = 0;
    Map<String, String> survivors = new TreeMap<>();
    List<String> unrecorded = new ArrayList<>();
    for (Member method : sources.methods(Role.KERNEL)) {
      if (!entries.containsKey(method.id())) {
        unrecorded.add(method.id());
        continue;
      }
      for (Map.Entry<String, Fate> mutant : entries.get(method.id()).mutants().entrySet()) {
        String name = method.id() + ": " + mutant.getKey();
        switch (mutant.getValue()) {
          case REJECTED -> rejected++;
          case SURVIVED -> survivors.put(name, reasons.of(name).orElse(UNEXPLAINED));
          case TIMED_OUT -> timedOut++;
          case PENDING, CRASHED -> undecided++;
        }
      }
    }
    return new Summary(rejected, timedOut, undecided, survivors, unrecorded);
  }
}
