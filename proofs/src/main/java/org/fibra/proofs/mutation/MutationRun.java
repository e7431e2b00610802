package org.fibra.proofs.mutation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fibra.proofs.driver.KeyProcess;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.gate.Parallel;
import org.fibra.proofs.gate.Result;
import org.fibra.proofs.gate.Result.State;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.mutation.MutationLog.Fate;
import org.fibra.proofs.replay.Attempt;
import org.fibra.proofs.replay.Attempt.End;

/**
 * Has KeY try each undecided mutant of some kernel methods against the method's own contract. A
 * first try gets little more time than the unchanged method took; a later run gives the full limit.
 */
public final class MutationRun {
  private static final String SUITE = "mutation";
  private static final int BATCH = 120;
  private static final Duration SLACK = Duration.ofSeconds(10);
  private static final Set<Fate> DECIDED = Set.of(Fate.REJECTED, Fate.SURVIVED);

  private final Sources sources;
  private final MutationLog log;
  private final GateReport report;
  private final Duration limit;
  private final Map<String, Attempt> controls = new ConcurrentHashMap<>();

  public MutationRun(Sources sources, MutationLog log, GateReport report, Duration limit) {
    this.sources = sources;
    this.log = log;
    this.report = report;
    this.limit = limit;
  }

  public void run(List<Member> methods, int jobs, boolean afresh) {
    List<Mutant> all = methods.stream().flatMap(method -> Mutant.of(method).stream()).toList();
    List<Mutant> viable = new MutantBatch(sources, all).compiling();
    for (Member method : methods) {
      log.register(method, viable.stream().filter(m -> m.method().equals(method)).toList(), afresh);
    }
    log.save();
    // First tries and small methods lead: an interrupted run has then decided all that it could.
    List<Mutant> pending =
        undecided(viable)
            .sorted(
                Comparator.comparing((Mutant mutant) -> log.fate(mutant) != Fate.PENDING)
                    .thenComparingInt(mutant -> mutant.method().body().size()))
            .toList();
    report.say(pending.size() + " of " + viable.size() + " mutants to try");
    int size = Math.min(BATCH, (pending.size() + jobs - 1) / jobs);
    Parallel.drain(jobs, pending, queue -> work(queue, size));
    MutationLog.Summary summary = log.summary();
    summary
        .survivors()
        .forEach((name, reason) -> report.say("survivor " + name + "\n        " + reason));
    report.say(
        "In all: %d rejected, %d survived, %d timed out, %d not tried; %d methods have no record."
            .formatted(
                summary.rejected(),
                summary.survivors().size(),
                summary.timedOut(),
                summary.undecided(),
                summary.unrecorded().size()));
    report.check("every mutant is decided", undecided(viable).map(Mutant::label).toList());
    report.check(
        "every survivor has a reason",
        summary.survivors().entrySet().stream()
            .filter(survivor -> survivor.getValue().equals(MutationLog.UNEXPLAINED))
            .map(Map.Entry::getKey)
            .toList());
  }

  private Stream<Mutant> undecided(List<Mutant> mutants) {
    return mutants.stream().filter(mutant -> !DECIDED.contains(log.fate(mutant)));
  }

  private void work(Queue<Mutant> queue, int size) {
    for (List<Mutant> taken = take(queue, size); !taken.isEmpty(); taken = take(queue, size)) {
      List<Mutant> loaded = new ArrayList<>(taken);
      taken.stream().map(Mutant::method).distinct().map(Mutant::control).forEach(loaded::add);
      MutantBatch batch = new MutantBatch(sources, loaded);
      try (KeyProcess key = KeyProcess.searcher(batch.files())) {
        for (Mutant mutant : taken) {
          Attempt control = control(mutant.method(), batch, key);
          if (control.end() == End.CLOSED) {
            Duration brief = Duration.ofMillis(control.millis()).multipliedBy(2).plus(SLACK);
            Duration allowed = log.fate(mutant) == Fate.PENDING ? brief : limit;
            record(mutant, key.search(batch.id(mutant), allowed, limit));
          }
        }
      }
    }
  }

  private synchronized List<Mutant> take(Queue<Mutant> queue, int size) {
    List<Mutant> taken = new ArrayList<>();
    while (taken.size() < size && !queue.isEmpty()) {
      Stream.ofNullable(queue.poll()).forEach(taken::add);
    }
    return taken;
  }

  private Attempt control(Member method, MutantBatch batch, KeyProcess key) {
    if (!controls.containsKey(method.id())) {
      Attempt attempt = key.search(batch.id(Mutant.control(method)), limit, limit);
      controls.put(method.id(), attempt);
      boolean closed = attempt.end() == End.CLOSED;
      String why = closed ? "" : "not proved, so no mutant was tried\n" + attempt.detail();
      State state = closed ? State.PASSED : State.FAILED;
      report.add(new Result(SUITE, method.id() + " unchanged", state, why, attempt.millis()));
    }
    return controls.get(method.id());
  }

  private void record(Mutant mutant, Attempt attempt) {
    Fate fate =
        switch (attempt.end()) {
          case CLOSED -> Fate.SURVIVED;
          case OPEN -> Fate.REJECTED;
          case TIME_OUT -> Fate.TIMED_OUT;
          case CRASH -> Fate.CRASHED;
        };
    log.record(mutant, fate);
    String detail = fate == Fate.CRASHED ? "\n" + attempt.detail() : "";
    report.say("%-9s %s (%d ms)%s".formatted(fate, mutant.label(), attempt.millis(), detail));
  }
}
