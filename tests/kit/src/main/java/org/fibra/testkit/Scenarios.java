package org.fibra.testkit;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.fibra.internal.generation.RandomScenarios;
import org.fibra.internal.generation.ScenarioSpace;
import org.fibra.internal.generation.SmallScenarios;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.scenarios.Fibration;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;

/**
 * Arbitraries of legal networks, with inputs, leaders and starts. They shrink to fewer agents,
 * rounds and arcs, earlier starts and simpler inputs, and stay in their setting. Immutable.
 */
public final class Scenarios {
  private static final int AGENTS = 12;
  private static final int DRAWS = 2_000;

  private final ScenarioSpace scope;

  private Scenarios(ScenarioSpace scope) {
    this.scope = scope;
  }

  /** Returns those of a setting, with up to 12 agents and the inputs of {@code fibra test}. */
  public static Scenarios in(Setting setting) {
    return new Scenarios(
        new ScenarioSpace(
            setting, ScenarioSpace.VALUES, false, Math.max(AGENTS, setting.leaders() + 2)));
  }

  /**
   * Returns settings of a model: static or dynamic, with any help, and with late starts or without.
   * They shrink to the static one with no help.
   */
  public static Arbitrary<Setting> settings(Model model) {
    Arbitrary<Boolean> flags = Arbitraries.of(false, true);
    return Combinators.combine(
            model == Model.PORTS ? Arbitraries.just(false) : flags,
            flags,
            Arbitraries.integers().between(2, 2 * AGENTS),
            flags,
            Arbitraries.integers().between(0, 2),
            flags)
        .as(
            (dynamic, bounded, bound, size, leaders, late) -> {
              OptionalInt most = bounded ? OptionalInt.of(bound) : OptionalInt.empty();
              return new Setting(model, dynamic, false, most, size, leaders, late);
            });
  }

  /** Returns these with at most so many agents. */
  public Scenarios upTo(int agents) {
    return new Scenarios(
        new ScenarioSpace(scope.setting(), scope.values(), scope.weighted(), agents));
  }

  /** Returns these with inputs from the given values, the simplest first. */
  public Scenarios withInputs(List<Value> values) {
    return new Scenarios(
        new ScenarioSpace(scope.setting(), values, scope.weighted(), scope.most()));
  }

  /** Returns these with weights from 1 to 5. */
  public Scenarios withWeights() {
    return new Scenarios(new ScenarioSpace(scope.setting(), scope.values(), true, scope.most()));
  }

  /** Returns random networks and lifts and, one time in ten, an adversarial network. */
  public Arbitrary<Scenario> any() {
    return arbitrary(RandomScenarios::any, scenario -> true);
  }

  /**
   * Returns dynamic networks of exactly this dynamic diameter.
   *
   * @throws IllegalArgumentException unless the setting is dynamic and allows two agents
   */
  public Arbitrary<Scenario> ofDiameter(int diameter) {
    if (diameter < 1 || !scope.setting().dynamic() || scope.most() < 2) {
      throw new IllegalArgumentException(
          "give a diameter from 1, and a dynamic setting that allows two agents");
    }
    return arbitrary(draws -> draws.ofDiameter(diameter), drawn -> drawn.diameter() == diameter);
  }

  /**
   * Returns lifts with their fibrations, in which some fibre has several agents. Drawing fails if
   * the setting has none, as with one leader under ports.
   */
  public Arbitrary<Fibration> lifts() {
    Predicate<Scenario> folds = lift -> Fibration.of(lift).baseInputs().size() < lift.agents();
    return arbitrary(
            draws ->
                Stream.generate(draws::lift)
                    .limit(DRAWS)
                    .filter(folds)
                    .findFirst()
                    .orElseThrow(
                        () -> new IllegalStateException("found no lift in " + scope.setting())),
            folds)
        .map(Fibration::of);
  }

  /** Returns all the small networks that {@code fibra test} tries first, for a plain loop. */
  public List<Scenario> small() {
    return SmallScenarios.all(scope, new Random(1));
  }

  private Arbitrary<Scenario> arbitrary(
      Function<RandomScenarios, Scenario> draw, Predicate<Scenario> kept) {
    return Arbitraries.fromGenerator(
        random ->
            new Shrinking(draw.apply(new RandomScenarios(scope, random)), scope.values(), kept));
  }
}
