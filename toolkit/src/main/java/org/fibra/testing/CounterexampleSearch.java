package org.fibra.testing;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.fibra.internal.generation.Shrinker;
import org.fibra.internal.simulation.Breakdown;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.RoundWatchdog;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.testing.Counterexample.Kind;

/** One search for a counterexample, under a {@link RoundWatchdog}. */
final class CounterexampleSearch<S> {
  /** The round that is running. */
  private record Position(Scenario scenario, int round) {}

  private static final int SHRINK_RUNS = 1_000;

  private final OwnProgram<S> program;
  private final RoundWatchdog watchdog;
  private final Property<S> property;
  private final Consumer<String> onProgress;
  private final Consumer<Counterexample> onFailure;
  private final List<String> tried = new CopyOnWriteArrayList<>();
  private final AtomicInteger passed = new AtomicInteger();
  private volatile Position position;
  private volatile Counterexample smallest;

  CounterexampleSearch(
      OwnProgram<S> program,
      Duration timeout,
      Property<S> property,
      Consumer<String> onProgress,
      Consumer<Counterexample> onFailure) {
    this.onFailure = onFailure;
    this.program = program;
    this.watchdog = new RoundWatchdog(timeout);
    this.property = property;
    this.onProgress = onProgress;
  }

  List<String> tried() {
    return tried;
  }

  int passed() {
    return passed.get();
  }

  /** Tries the families, and shrinks the first failure towards the values, unless they are null. */
  Optional<Counterexample> run(List<Family> families, List<Value> values) {
    try {
      return watchdog.run(
          program,
          () -> {
            search(families, values);
            return Optional.ofNullable(smallest);
          });
    } catch (RoundWatchdog.OverdueException overdue) {
      return Optional.ofNullable(smallest).or(() -> broke(Kind.HUNG, overdue));
    }
  }

  private void search(List<Family> families, List<Value> values) {
    for (Family family : families) {
      Coverage coverage = new Coverage(family);
      int stride = family.stride(property::lastRound);
      int left = family.scenarios().size();
      for (Scenario scenario : family.scenarios()) {
        onProgress.accept(passed + " scenarios passed; trying " + family.kind());
        boolean reaches = --left % stride == 0;
        ToIntFunction<Scenario> leastRounds =
            each -> Math.max(family.leastRounds(), reaches ? property.lastRound(each) : 0);
        Trial<S> trial = trial(scenario);
        attempt(trial, leastRounds).ifPresent(this::keep);
        if (smallest != null) {
          if (values != null) {
            shrink(values, leastRounds);
          }
          return;
        }
        passed.incrementAndGet();
        coverage.add(trial, property.lastRound(scenario));
      }
      tried.add(coverage.toString());
    }
  }

  private void keep(Counterexample found) {
    watchdog.requireWanted();
    smallest = found;
    onFailure.accept(found);
  }

  private void shrink(List<Value> values, ToIntFunction<Scenario> leastRounds) {
    Iterator<Scenario> simpler = new Shrinker(smallest.scenario(), values).simpler().iterator();
    for (int runs = 0; runs < SHRINK_RUNS && simpler.hasNext(); runs++) {
      onProgress.accept("shrinking a failure on " + smallest.scenario().agents() + " agents");
      Optional<Counterexample> found = attempt(trial(simpler.next()), leastRounds);
      if (found.isPresent() && found.get().kind() == smallest.kind()) {
        keep(found.get());
        simpler = new Shrinker(smallest.scenario(), values).simpler().iterator();
      }
    }
  }

  private Trial<S> trial(Scenario scenario) {
    return new Trial<>(scenario, program, round -> enter(scenario, round));
  }

  private Optional<Counterexample> attempt(Trial<S> trial, ToIntFunction<Scenario> leastRounds) {
    enter(trial.scenario(), 0);
    try {
      return property.check(trial, leastRounds.applyAsInt(trial.scenario()));
    } catch (OwnProgram.MisfitException e) {
      throw e;
    } catch (Throwable thrown) {
      // Whatever the algorithm throws, a failed assertion or a full heap too, is a counterexample.
      return broke(Kind.THREW, thrown);
    } finally {
      watchdog.leave();
    }
  }

  private void enter(Scenario scenario, int round) {
    watchdog.enter();
    position = new Position(scenario, round);
  }

  private Optional<Counterexample> broke(Kind kind, Throwable thrown) {
    Position at = position;
    Breakdown how = Breakdown.of(thrown);
    return Optional.of(
        new Counterexample(
            at.scenario(), kind, at.round(), OptionalInt.empty(), how.what(), "", how.where()));
  }
}
