package org.fibra.proofs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import org.fibra.proofs.KeyWorker.Attempt;
import org.fibra.proofs.MutationLog.Fate;

/** Has KeY try each undecided mutant of some kernel methods against the method's own contract. */
final class MutationRun {
  private static final int BATCH = 60;

  private final Sources sources;
  private final MutationLog log;
  private final Report report;
  private final Duration limit;
  private final Map<String, Boolean> controls = new ConcurrentHashMap<>();

  MutationRun(Sources sources, MutationLog log, Report report, Duration limit) {
    this.sources = sources;
    this.log = log;
    this.report = report;
    this.limit = limit;
  }

  void run(List<Member> methods, int jobs, boolean afresh) {
    List<Mutant> all = methods.stream().flatMap(method -> Mutant.of(method).stream()).toList();
    List<Mutant> viable = new MutantBatch(sources, all).compiling();
    for (Member method : methods) {
      log.register(method, viable.stream().filter(m -> m.method().equals(method)).toList(), afresh);
    }
    log.save();
    // Small methods go first: an interrupted run has then decided as many mutants as it could.
    List<Mutant> pending =
        viable.stream()
            .filter(mutant -> log.fate(mutant) == Fate.PENDING || log.fate(mutant) == Fate.ABORTED)
            .sorted(Comparator.comparingInt(mutant -> mutant.method().body().size()))
            .toList();
    report.say(pending.size() + " of " + viable.size() + " mutants to try");
    int size = Math.min(BATCH, (pending.size() + jobs - 1) / jobs);
    Parallel.drain(jobs, pending, queue -> work(queue, size));
    MutationLog.Summary summary = log.summary();
    summary
        .survivors()
        .forEach((name, reason) -> report.say("survivor " + name + "\n        " + reason));
    report.say(
        "In all: %d rejected, %d survived, %d undecided; %d methods have no record."
            .formatted(
                summary.rejected(),
                summary.survivors().size(),
                summary.undecided(),
                summary.unrecorded().size()));
    report.check(
        "every survivor has a reason",
        summary.survivors().entrySet().stream()
            .filter(survivor -> survivor.getValue().equals(MutationLog.UNEXPLAINED))
            .map(Map.Entry::getKey)
            .toList());
  }

  private void work(Queue<Mutant> queue, int size) {
    for (List<Mutant> taken = take(queue, size); !taken.isEmpty(); taken = take(queue, size)) {
      List<Mutant> loaded = new ArrayList<>(taken);
      taken.stream().map(Mutant::method).distinct().map(Mutant::control).forEach(loaded::add);
      MutantBatch batch = new MutantBatch(sources, loaded);
      try (KeyProcess key = new KeyProcess(batch.files())) {
        for (Mutant mutant : taken) {
          if (controlCloses(mutant.method(), batch, key)) {
            decide(mutant, batch, key);
          }
        }
      }
    }
  }

  private synchronized List<Mutant> take(Queue<Mutant> queue, int size) {
    List<Mutant> taken = new ArrayList<>();
    for (Mutant next = queue.poll();
        next != null;
        next = taken.size() < size ? queue.poll() : null) {
      taken.add(next);
    }
    return taken;
  }

  private boolean controlCloses(Member method, MutantBatch batch, KeyProcess key) {
    if (!controls.containsKey(method.id())) {
      Attempt attempt = key.prove(batch.id(Mutant.control(method)), limit);
      controls.put(method.id(), attempt.closed());
      if (!attempt.closed()) {
        String why = "its unchanged copy is not proved, so no mutant was tried\n" + attempt.goal();
        report.add(Verdict.failed("mutation", method.id(), why));
      }
    }
    return controls.get(method.id());
  }

  private void decide(Mutant mutant, MutantBatch batch, KeyProcess key) {
    String name = mutant.method().id() + ": " + mutant.name();
    long start = System.nanoTime();
    Attempt attempt = key.prove(batch.id(mutant), limit);
    if (attempt.aborted()) {
      log.record(mutant, Fate.ABORTED);
      report.add(Verdict.failed("mutation", name, attempt.goal()));
      return;
    }
    log.record(mutant, attempt.closed() ? Fate.SURVIVED : Fate.REJECTED);
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    report.say((attempt.closed() ? "survived " : "rejected ") + name + " (" + seconds + " s)");
  }
}
