package org.fibra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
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
    String strains = scope.setting().undirected() ? "" : ", starved weights";
    plan.add(sized("stars, cliques, paths, rings" + strains, draws.adversarial()));
    if (longRuns) {
      int few = Math.min(scope.most(), Math.max(LONG_RUNNERS, scope.fewest()));
      ScenarioSpace narrow =
          new ScenarioSpace(scope.setting(), scope.values(), scope.weighted(), few);
      List<Scenario> some = new RandomScenarios(narrow, random).adversarial().subList(0, 2);
      plan.add(
          new Family(String.format(Locale.ROOT, "runs of %,d rounds", LONG_RUN), some, LONG_RUN));
    }
    return plan.stream().filter(family -> !family.scenarios().isEmpty()).toList();
  }

  private static Family sized(String kind, List<Scenario> scenarios) {
    int most = scenarios.stream().mapToInt(Scenario::agents).max().orElse(0);
    return new Family(kind + ", of up to " + most + " agents", scenarios, 0);
  }

  @Override
  public String toString() {
    int count = scenarios.size();
    return String.format(Locale.ROOT, "%,d scenario%s: %s", count, count == 1 ? "" : "s", kind);
  }
}
