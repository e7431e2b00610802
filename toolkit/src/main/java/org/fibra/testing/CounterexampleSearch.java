package org.fibra.testing;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.fibra.agents.Algorithm;
import org.fibra.internal.generation.Shrinker;
import org.fibra.network.InputException;
import org.fibra.network.Value;
import org.fibra.scenarios.Help;
import org.fibra.scenarios.Scenario;
import org.fibra.testing.Counterexample.Kind;

/**
 * One search for a counterexample. The algorithm runs on a thread of its own, so that the caller
 * can give up on a round that does not end. Java cannot stop that thread; it is a daemon.
 */
final class CounterexampleSearch<S> {
  /** The round that is running, and since when. */
  private record Position(Scenario scenario, int round, long since) {}

  private static final int SHRINK_RUNS = 1_000;
  private static final long POLL_MILLIS = 50;

  private final Function<Help, ? extends Algorithm<S, ?>> maker;
  private final Property<S> property;
  private final Consumer<String> onProgress;
  private final Consumer<Counterexample> onFailure;
  private final List<String> tried = new CopyOnWriteArrayList<>();
  private final AtomicInteger passed = new AtomicInteger();
  private volatile Position position;
  private volatile Counterexample smallest;
  private volatile boolean abandoned;

  CounterexampleSearch(
      Function<Help, ? extends Algorithm<S, ?>> maker,
      Property<S> property,
      Consumer<String> onProgress,
      Consumer<Counterexample> onFailure) {
    this.onFailure = onFailure;
    this.maker = maker;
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
  Optional<Counterexample> run(List<Family> families, List<Value> values, Duration timeout) {
    FutureTask<Void> task = new FutureTask<>(() -> search(families, values), null);
    Thread worker = new Thread(task, "fibra-test");
    worker.setDaemon(true);
    worker.start();
    try {
      while (!finishes(task)) {
        Position now = position;
        if (now != null && System.nanoTime() - now.since() > timeout.toNanos()) {
          String late = "did not return within " + timeout.toMillis() / 1000.0 + " s";
          return Optional.ofNullable(smallest)
              .or(() -> broke(now, Kind.HUNG, late, worker.getStackTrace()));
        }
      }
      return Optional.ofNullable(smallest);
    } finally {
      abandoned = true;
      worker.interrupt();
    }
  }

  private static boolean finishes(FutureTask<Void> task) {
    try {
      task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the test was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Trial.MisfitException misfit) {
        throw new InputException(misfit.getMessage());
      }
      throw new IllegalStateException("the test broke: " + e.getCause(), e.getCause());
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
    return new Trial<>(scenario, maker, round -> enter(scenario, round));
  }

  private Optional<Counterexample> attempt(Trial<S> trial, ToIntFunction<Scenario> leastRounds) {
    enter(trial.scenario(), 0);
    try {
      return property.check(trial, leastRounds.applyAsInt(trial.scenario()));
    } catch (Trial.MisfitException e) {
      throw e;
    } catch (Throwable thrown) {
      // Whatever the algorithm throws, a failed assertion or a full heap too, is a counterexample.
      Throwable cause = thrown instanceof ExceptionInInitializerError ? thrown.getCause() : thrown;
      return broke(
          position,
          Kind.THREW,
          String.valueOf(cause).replaceAll("\\p{Cc}", " "),
          cause.getStackTrace());
    } finally {
      position = null;
    }
  }

  private void enter(Scenario scenario, int round) {
    if (abandoned) {
      throw new CancellationException();
    }
    position = new Position(scenario, round, System.nanoTime());
  }

  private static Optional<Counterexample> broke(
      Position at, Kind kind, String how, StackTraceElement[] stack) {
    String where =
        Stream.of(stack)
            .filter(frame -> frame.getModuleName() == null && !isLibrary(frame.getClassName()))
            .findFirst()
            .map(
                frame ->
                    "It was in %s, at %s, line %d."
                        .formatted(
                            frame.getMethodName(), frame.getFileName(), frame.getLineNumber()))
            .orElse("");
    return Optional.of(
        new Counterexample(at.scenario(), kind, at.round(), OptionalInt.empty(), how, "", where));
  }

  private static boolean isLibrary(String name) {
    return name.matches(
        "org\\.fibra\\.(agents|cli|internal|kernel|network|scenarios|testing)\\..*"
            + "|org\\.apache\\.commons\\..*");
  }
}
