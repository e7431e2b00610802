package org.fibra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fibra.internal.generation.RandomScenarios;
import org.fibra.internal.generation.ScenarioSpace;
import org.fibra.internal.generation.SmallScenarios;
import org.fibra.scenarios.Scenario;

/**
 * Scenarios of one kind.
 *
 * @param kind what they are
 * @param scenarios the scenarios, in the order in which they are tried
 * @param leastRounds the fewest rounds for which each is watched
 */
record Family(String kind, List<Scenario> scenarios, int leastRounds) {
  /** Enough for a double that halves in each round to become 0. */
  private static final int LONG_RUN = 1_200;

  private static final int LONG_RUNNERS = 3;

  /** The agents times rounds that one family spends on reaching a round that the user named. */
  private static final double REACHING_STEPS = 1e6;

  /** Returns one scenario, watched for as long as a plan may, so that its failure shows again. */
  static Family of(Scenario scenario) {
    boolean few = scenario.agents() <= Math.max(LONG_RUNNERS, scenario.setting().leaders());
    return new Family(scenario.toString(), List.of(scenario), few ? LONG_RUN : 0);
  }

  /** Returns all that a search tries: the small networks first, and the costly runs last. */
  static List<Family> plan(ScenarioSpace scope, long seed, int tries, boolean longRuns) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    String small = "all networks of up to " + SmallScenarios.largest(scope, 1) + " agents";
    if (SmallScenarios.largest(scope, 2) >= scope.fewest()) {
      small += " and all cycles of two rounds on up to " + SmallScenarios.largest(scope, 2);
    }
    List<Family> plan = new ArrayList<>();
    plan.add(
        new Family(small + ", with several inputs each", SmallScenarios.all(scope, random), 0));
    RandomScenarios draws = new RandomScenarios(scope, random);
    plan.add(
        sized("random networks and lifts", Stream.generate(draws::next).limit(tries).toList()));
    Map<Boolean, List<Scenario>> strained =
        draws.adversarial().stream()
            .collect(
                Collectors.partitioningBy(
                    scenario -> scenario.agents() > RandomScenarios.LONG_PATH));
    String stars = scope.setting().undirected() ? "stars" : "stars, starved weights";
    plan.add(sized("cliques, paths, rings, " + stars, strained.get(false)));
    plan.add(sized(stars, strained.get(true)));
    if (longRuns) {
      int few = Math.min(scope.most(), Math.max(LONG_RUNNERS, scope.fewest()));
      ScenarioSpace narrow =
          new ScenarioSpace(scope.setting(), scope.values(), scope.weighted(), few);
      List<Scenario> some = new RandomScenarios(narrow, random).adversarial().subList(0, 2);
      plan.add(new Family(sized("long runs", some).kind(), some, LONG_RUN));
    }
    if (scope.setting().dynamic()) {
      String stretches = scope.setting().undirected() ? "pauses" : "pauses and one-way stretches";
      plan.add(
          sized(stretches + " of " + RandomScenarios.LONG_STRETCH + " rounds", draws.stretched()));
    }
    plan.add(sized("symmetric networks with equal inputs", draws.uniform()));
    plan.add(sized("long rings and paths", draws.far()));
    return plan.stream().filter(family -> !family.scenarios().isEmpty()).toList();
  }

  private static Family sized(String kind, List<Scenario> scenarios) {
    int most = scenarios.stream().mapToInt(Scenario::agents).max().orElse(0);
    return new Family(kind + ", of up to " + most + " agents", scenarios, 0);
  }

  /**
   * Returns k such that every k-th scenario, from the last, can afford to run to the given round.
   */
  int stride(ToIntFunction<Scenario> lastRound) {
    double steps =
        scenarios.stream()
            .mapToDouble(each -> (double) each.agents() * lastRound.applyAsInt(each))
            .sum();
    return (int) Math.max(1, Math.ceil(steps / REACHING_STEPS));
  }
}
