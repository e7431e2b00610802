package org.fibra.proofs.driver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.fibra.proofs.driver.Backlog.Found;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.gate.Parallel;
import org.fibra.proofs.gate.Result;
import org.fibra.proofs.gate.Result.State;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.fibra.proofs.replay.Attempt;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.Worker.Loaded;

/**
 * Has KeY replay a proof of each contract. Wherever a proof comes from, be it the search, the cache
 * or a bundle, only its replay makes the contract count.
 */
public final class KeyRun {
  private static final String SUITE = "KeY";

  private final Sources sources;
  private final UseGraph graph;
  private final GateReport report;
  private final int jobs;
  private final Duration limit;
  private final Map<String, String> accepted = new ConcurrentHashMap<>();
  private final Set<Member> cached = ConcurrentHashMap.newKeySet();
  private final Queue<Member> stale = new ConcurrentLinkedQueue<>();
  private final Set<String> mismatches = Collections.synchronizedSet(new TreeSet<>());
  private volatile String version = "";

  public KeyRun(Sources sources, GateReport report, int jobs, Duration limit) {
    this.sources = sources;
    this.report = report;
    this.jobs = jobs;
    this.limit = limit;
    graph = new UseGraph(sources, Dialect.KEY);
  }

  /** Replays the cached and saved proofs, and searches for the rest and for any that fail. */
  public void prove(List<Member> contracts, Cache cache, SavedProofs saved) {
    List<Found> kept = new ArrayList<>();
    List<Member> missing = new ArrayList<>();
    for (Member contract : contracts) {
      cache
          .text(cacheKey(contract))
          .or(() -> cache.read() ? saved.of(contract) : Optional.empty())
          .ifPresentOrElse(
              proof -> kept.add(new Found(contract, proof, 0)), () -> missing.add(contract));
    }
    kept.forEach(found -> cached.add(found.contract()));
    boolean all = contracts.size() == sources.contracts().size();
    run(kept, missing, all ? sources.files() : filesOf(contracts), cache);
    if (!stale.isEmpty()) {
      List<Member> again = List.copyOf(stale);
      again.forEach(cached::remove);
      run(List.of(), again, filesOf(again), cache);
    }
    checkContracts();
  }

  /** Replays proofs, given by contract id, against all the sources. It searches for nothing. */
  public void replay(Map<String, String> proofs) {
    List<Found> given = new ArrayList<>();
    proofs.forEach((id, proof) -> given.add(new Found(sources.member(id), proof, 0)));
    run(given, List.of(), sources.files(), null);
    checkContracts();
  }

  private String cacheKey(Member contract) {
    return "proof of " + contract.id() + " " + graph.proofHash(contract);
  }

  /** Loading is slow, so KeY gets only the files that the proofs need. */
  private List<SourceFile> filesOf(List<Member> contracts) {
    return graph.reach(contracts.stream().map(Member::file).toList());
  }

  /**
   * Each job searches while a search is left, and then replays if enough proofs wait. Beside
   * several jobs one more replays from the start: it keeps up with them, and so spares them a
   * second load.
   */
  private void run(List<Found> ready, List<Member> missing, List<SourceFile> files, Cache cache) {
    Backlog backlog = new Backlog(missing.size(), jobs);
    ready.forEach(backlog::add);
    // Long proofs go first, so that no core is left idle at the end.
    Queue<Member> searches =
        new ConcurrentLinkedQueue<>(
            missing.stream().sorted(Comparator.comparingInt(m -> -m.body().size())).toList());
    List<SourceFile> searched = filesOf(missing);
    int workers = jobs > 1 ? jobs + 1 : 1;
    AtomicInteger started = new AtomicInteger();
    Parallel.drain(
        workers,
        Collections.nCopies(workers, SUITE),
        unused -> {
          try {
            if (started.getAndIncrement() < jobs) {
              searchAll(searches, searched, backlog, cache);
            }
            replayAll(backlog, files);
          } catch (RuntimeException | Error fault) {
            searches.clear();
            backlog.abandon();
            throw fault;
          }
        });
  }

  private void searchAll(
      Queue<Member> searches, List<SourceFile> files, Backlog backlog, Cache cache) {
    try (KeyProcess key = KeyProcess.searcher(files)) {
      for (Member next = searches.poll(); next != null; next = searches.poll()) {
        note(files, key.load());
        long start = System.nanoTime();
        Attempt attempt = key.search(next.id(), limit, limit);
        long millis = millisSince(start);
        if (attempt.closed()) {
          cache.putText(cacheKey(next), attempt.detail());
          report.say(
              String.format(
                  Locale.ROOT,
                  "%-7s %-8s %s (%.1f s)",
                  "found",
                  "search",
                  next.id(),
                  millis / 1e3));
          backlog.add(new Found(next, attempt.detail(), millis));
        } else {
          report.add(new Result(SUITE, next.id(), failure(attempt), attempt.detail(), millis));
        }
        backlog.searchEnded();
      }
    }
  }

  private void replayAll(Backlog backlog, List<SourceFile> files) {
    if (!backlog.hire()) {
      return;
    }
    try (KeyProcess key = KeyProcess.replayer(files)) {
      note(files, key.load());
      for (Found next = backlog.take(); next != null; next = backlog.take()) {
        long start = System.nanoTime();
        Member contract = next.contract();
        Attempt attempt = key.replay(contract.id(), next.proof(), limit);
        List<String> problems = audit(attempt, graph.closure(List.of(contract.id()), graph::uses));
        if (problems.isEmpty()) {
          accepted.put(contract.id(), next.proof());
        } else if (cached.contains(contract)) {
          stale.add(contract);
          report.say("The cached proof of " + contract.id() + " does not replay, and is dropped.");
          continue;
        }
        State state = problems.isEmpty() ? State.PASSED : failure(attempt);
        long millis = next.millis() + millisSince(start);
        report.add(new Result(SUITE, contract.id(), state, String.join("\n", problems), millis));
      }
    }
  }

  private static State failure(Attempt attempt) {
    return switch (attempt.end()) {
      case OPEN -> State.OPEN;
      case TIME_OUT -> State.TIME_OUT;
      case CRASH -> State.CRASH;
      case CLOSED -> State.FAILED;
    };
  }

  private static long millisSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }

  /** Returns the reasons not to believe a replay that may rely on the given contracts. */
  static List<String> audit(Attempt replay, Set<String> allowed) {
    if (!replay.closed()) {
      return List.of(replay.detail());
    }
    return replay.used().stream()
        .filter(id -> !allowed.contains(id))
        .map(id -> "the proof relies on " + id + ", which is neither proved nor in specs/assumed")
        .toList();
  }

  private void note(List<SourceFile> files, Loaded loaded) {
    version = loaded.version();
    Set<String> ours = new TreeSet<>();
    sources.contracts().stream()
        .filter(contract -> files.contains(contract.file()))
        .forEach(contract -> ours.add(contract.id()));
    for (String id : loaded.contracts()) {
      Member member = sources.member(id);
      if (!ours.remove(id) && (member == null || !member.isDefinition())) {
        mismatches.add("KeY has a contract that the gate would not prove: " + id);
      }
    }
    ours.forEach(id -> mismatches.add("KeY finds no contract on " + id));
  }

  private void checkContracts() {
    report.check("KeY sees the same contracts as the guards", List.copyOf(mismatches));
  }

  /** Returns the text of each proof that replayed and passed the audit, by contract id. */
  public Map<String, String> accepted() {
    return accepted;
  }

  /** Returns how many of the proofs came from the cache, and replayed. */
  public int cached() {
    return cached.size();
  }

  public String version() {
    return version;
  }

  /** Returns the taclet options, which each replay found in force. */
  public SortedSet<String> options() {
    return new TreeSet<>(Environment.OPTIONS);
  }
}
