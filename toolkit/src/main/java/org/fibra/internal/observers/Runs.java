package org.fibra.internal.observers;

import java.util.List;
import java.util.Random;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Agent;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Averaging;
import org.fibra.internal.algorithms.ExactReader;
import org.fibra.internal.algorithms.ForgettingHistories;
import org.fibra.internal.algorithms.Gossip;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.algorithms.MetropolisAgent;
import org.fibra.internal.algorithms.PushSumAgent;
import org.fibra.internal.algorithms.QuotMetropolis;
import org.fibra.internal.algorithms.QuotPushSum;
import org.fibra.internal.algorithms.QuotSum;
import org.fibra.internal.algorithms.Views;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.ExactExecution;
import org.fibra.internal.simulation.QuotSumExecution;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Pairs each algorithm with its observer. The agents are made from the model and the help alone.
 */
public final class Runs {
  private Runs() {}

  /** Runs agents until they have settled, or to the round limit. The watcher may be null. */
  public static <R> RunOutcome<R> run(
      Setup setup, CensusFunction<R> function, Job job, Watcher watcher) {
    Runner<R> runner = new Runner<>(setup, function, job);
    return runner.watch(agents(runner, setup, function, job), watcher);
  }

  static <R> Watched<?, R> agents(
      Runner<R> runner, Setup setup, CensusFunction<R> function, Job job) {
    Tolerance tolerance = job.tolerance();
    if (onTwoNumbers(job.algorithm(), tolerance, function)) {
      QuotSum agent = quotSum(setup, function, job.algorithm(), tolerance);
      QuotSumExecution execution = new QuotSumExecution(agent, setup);
      return new Watched<>(
          execution,
          row -> runner.shortened(agent.output(row)),
          row -> null,
          execution::text,
          new QuotSumObserver(agent, setup, (Value) runner.truth(), tolerance));
    }
    return switch (job.algorithm()) {
      case GOSSIP -> watch(runner, setup, new Gossip(setup.help()), new GossipObserver(setup));
      case HISTORY_TREE -> {
        HistoryTree tree =
            new HistoryTree(setup.help(), setup.model() == Model.SYMMETRIC, job.halts());
        yield watch(
            runner,
            setup,
            tree,
            job.halts()
                ? new HaltingObserver(tree, setup)
                : new HistoryObserver(tree, setup, job.limit()));
      }
      case FORGETTING_HISTORIES -> {
        ForgettingHistories agent =
            new ForgettingHistories(setup.help(), setup.model() == Model.SYMMETRIC);
        yield runner.watched(
            setup.simulate(agent.algorithm(), memory(agent, setup)),
            agent,
            new ForgettingObserver(setup));
      }
      case VIEWS, FINITE_VIEWS -> {
        boolean finite = job.algorithm() == AlgorithmName.FINITE_VIEWS;
        Views views = new Views(setup.model(), setup.help(), finite);
        yield runner.watched(
            setup.simulate(views.algorithm(), memory(views, setup)),
            views,
            new ViewObserver(views, finite, setup));
      }
      case EXACT_PUSH_SUM -> {
        ExactReader reader = new ExactReader(setup.help());
        yield new Watched<>(
            new ExactExecution(reader, setup),
            agent -> runner.output(reader.census(agent)),
            reader::estimate,
            reader::text,
            new ExactObserver(reader, setup));
      }
      case PUSH_SUM, METROPOLIS, LAZY_METROPOLIS, MAX_METROPOLIS -> {
        Averaging agent = averaging(setup, job.algorithm(), tolerance);
        yield watch(runner, setup, agent, new AveragingObserver(agent, setup, tolerance));
      }
    };
  }

  /** Tells whether agents hold two numbers, and not one for each distinct input. */
  public static boolean onTwoNumbers(
      AlgorithmName algorithm, Tolerance tolerance, CensusFunction<?> function) {
    return algorithm.averages() && tolerance != null && function.is(Trait.QUOT_SUM);
  }

  private static <S, R> Watched<S, R> watch(
      Runner<R> runner, Setup setup, Agent<S> agent, Observer<S> observer) {
    return runner.watched(
        setup.simulate(agent.algorithm(), setup.initial(agent.algorithm())), agent, observer);
  }

  /** Returns agents that hold a mass for each input; the tolerance may be null. */
  public static Averaging averaging(Setup setup, AlgorithmName method, Tolerance tolerance) {
    boolean told = isTold(setup, method);
    return method == AlgorithmName.PUSH_SUM
        ? new PushSumAgent(setup.help(), tolerance, told)
        : new MetropolisAgent(
            setup.help(), tolerance, told, method == AlgorithmName.LAZY_METROPOLIS);
  }

  private static QuotSum quotSum(
      Setup setup, CensusFunction<?> function, AlgorithmName method, Tolerance tolerance) {
    boolean told = isTold(setup, method);
    return method == AlgorithmName.PUSH_SUM
        ? new QuotPushSum(function, setup.help(), tolerance, told)
        : new QuotMetropolis(
            function, setup.help(), tolerance, told, method == AlgorithmName.LAZY_METROPOLIS);
  }

  private static boolean isTold(Setup setup, AlgorithmName method) {
    return setup.model() != Model.SYMMETRIC && method != AlgorithmName.MAX_METROPOLIS;
  }

  /** Returns what the agents' memory holds at the start. */
  public static List<Views.State> memory(Views views, Setup setup) {
    List<Views.State> clean = setup.initial(views.algorithm());
    if (setup.corruption() == null) {
      return clean;
    }
    Random random = new Random(setup.corruption());
    return views.corrupt(clean, strangers(random), random);
  }

  /** Returns what the memory of agents that forget holds at the start. */
  public static List<ForgettingHistories.State> memory(ForgettingHistories agent, Setup setup) {
    if (setup.corruption() == null) {
      return setup.initial(agent.algorithm());
    }
    Random random = new Random(setup.corruption());
    return agent.corrupt(setup.inputs(), strangers(random), random);
  }

  /** Returns inputs that no agent is likely to have. */
  private static List<Input> strangers(Random random) {
    return random.ints(2).mapToObj(i -> new Input(Value.of(i), Value.of(1), i % 2 == 0)).toList();
  }
}
