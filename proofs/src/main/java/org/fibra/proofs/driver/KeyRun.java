package org.fibra.proofs.driver;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fibra.proofs.driver.KeyWorker.Attempt;
import org.fibra.proofs.driver.KeyWorker.End;
import org.fibra.proofs.driver.KeyWorker.Loaded;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.Parallel;
import org.fibra.proofs.gate.Report;
import org.fibra.proofs.gate.Result;
import org.fibra.proofs.gate.Result.State;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;

/** Proves contracts with KeY, through the cache, and audits each closed proof. */
public final class KeyRun {
  static final String SUITE = "KeY";

  private final Sources sources;
  private final UseGraph graph;
  private final Cache cache;
  private final Report report;
  private final String prover = fingerprint();
  private final Map<String, Attempt> accepted = new ConcurrentHashMap<>();
  private final Map<SourceFile, Loaded> loaded = new ConcurrentHashMap<>();
  private int cached;

  public KeyRun(Sources sources, Cache cache, Report report) {
    this.sources = sources;
    this.cache = cache;
    this.report = report;
    graph = new UseGraph(sources, Dialect.KEY);
  }

  /** Hashes KeY's jars and the classes and resources that drive it. */
  private static String fingerprint() {
    StringBuilder all = new StringBuilder();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path)) {
        Disk.list(path.resolve("org/fibra/proofs")).stream()
            .filter(file -> file.toString().matches(".*proofs.(key.|KeyWorker)[^/\\\\]*"))
            .forEach(file -> all.append(Disk.hash(file)));
      } else if (entry.contains("key-project") || entry.contains("fibra-proofs")) {
        all.append(Disk.hash(path));
      }
    }
    return Disk.hash(all.toString());
  }

  public void prove(List<Member> contracts, int jobs, Duration limit) {
    List<Member> pending = new ArrayList<>();
    for (Member contract : contracts) {
      Optional<Attempt> known =
          cache
              .get(cacheKey(contract), Attempt.class)
              .or(() -> cache.get(wholeKey(contract), Attempt.class));
      if (known.isPresent()) {
        cached++;
        judge(contract, known.get(), 0);
      } else {
        pending.add(contract);
      }
    }
    List<SourceFile> unseen =
        sources.files().stream().filter(file -> seen(file).isEmpty()).toList();
    // Loading is slow, so KeY gets only the files that are new to it or that a proof needs.
    List<SourceFile> files =
        graph.reach(Stream.concat(unseen.stream(), pending.stream().map(Member::file)).toList());
    // Long proofs go first, so that no core is left idle at the end.
    pending.sort(Comparator.comparingInt(member -> -member.body().size()));
    Parallel.drain(
        jobs,
        pending,
        queue -> {
          try (KeyProcess key = new KeyProcess(files)) {
            note(files, key.load());
            for (Member next = queue.poll(); next != null; next = queue.poll()) {
              long start = System.nanoTime();
              Attempt attempt = key.prove(next.id(), limit);
              judge(next, attempt, (System.nanoTime() - start) / 1_000_000);
              if (attempt.end() == End.CLOSED) {
                // A callee whose contract went unused may have been inlined: its body then counts.
                boolean modular = attempt.used().containsAll(provedCallees(next));
                cache.put(modular ? cacheKey(next) : wholeKey(next), attempt);
              }
            }
          }
        });
    if (pending.isEmpty() && !unseen.isEmpty()) {
      try (KeyProcess key = new KeyProcess(files)) {
        note(files, key.load());
      }
    }
    report.check("KeY sees the same contracts as the guards", mismatches());
  }

  /** Returns the contracts that KeY found in a file, if it has loaded this very text. */
  private Optional<Loaded> seen(SourceFile file) {
    return Optional.ofNullable(loaded.get(file)).or(() -> cache.get(loadKey(file), Loaded.class));
  }

  private void note(List<SourceFile> files, Loaded all) {
    for (SourceFile file : files) {
      List<String> own =
          all.contracts().stream().filter(id -> id.startsWith(file.className() + ".")).toList();
      loaded.put(file, new Loaded(all.version(), own, null));
      cache.put(loadKey(file), loaded.get(file));
    }
  }

  private String loadKey(SourceFile file) {
    return prover + " loads " + graph.filesHash(List.of(file));
  }

  private String wholeKey(Member contract) {
    return cacheKey(contract) + graph.filesHash(graph.reach(List.of(contract.file())));
  }

  private List<String> provedCallees(Member member) {
    return graph.callees(member).stream()
        .filter(id -> !sources.member(id).isDefinition())
        .filter(id -> sources.member(id).file().role() != Role.ASSUMED)
        .toList();
  }

  private String cacheKey(Member contract) {
    return prover + " proves " + contract.id() + " " + graph.proofHash(contract);
  }

  private List<String> mismatches() {
    Set<String> ours = new TreeSet<>(sources.contracts().stream().map(Member::id).toList());
    List<String> problems = new ArrayList<>();
    List<String> theirs =
        sources.files().stream().flatMap(f -> seen(f).orElseThrow().contracts().stream()).toList();
    for (String id : theirs) {
      Member member = sources.member(id);
      if (!ours.remove(id) && (member == null || !member.isDefinition())) {
        problems.add("KeY has a contract that the gate would not prove: " + id);
      }
    }
    ours.forEach(id -> problems.add("KeY finds no contract on " + id));
    return problems;
  }

  private void judge(Member contract, Attempt attempt, long millis) {
    List<String> problems = audit(attempt, graph.closure(List.of(contract.id()), graph::uses));
    if (problems.isEmpty()) {
      accepted.put(contract.id(), attempt);
    }
    State state = problems.isEmpty() ? State.PASSED : State.FAILED;
    report.add(new Result(SUITE, contract.id(), state, String.join("\n", problems), millis));
  }

  /** Returns the reasons not to believe an attempt that may rely on the given contracts. */
  static List<String> audit(Attempt attempt, Set<String> allowed) {
    if (attempt.end() != End.CLOSED) {
      return List.of(attempt.detail());
    }
    List<String> problems = new ArrayList<>();
    if (!attempt.options().contains("intRules:javaSemantics")) {
      problems.add("the proof is not under intRules:javaSemantics, but " + attempt.options());
    }
    if (!attempt.options().contains("runtimeExceptions:allow")
        && !attempt.options().contains("runtimeExceptions:ban")) {
      problems.add("the proof ignores run-time exceptions: " + attempt.options());
    }
    for (String id : attempt.used()) {
      if (!allowed.contains(id)) {
        problems.add(
            "the proof relies on " + id + ", which is neither proved nor in specs/assumed");
      }
    }
    return problems;
  }

  /** Returns the proofs that closed and passed the audit, by contract id. */
  public Map<String, Attempt> accepted() {
    return accepted;
  }

  public int cached() {
    return cached;
  }

  public String version() {
    return seen(sources.files().get(0)).orElseThrow().version();
  }
}
