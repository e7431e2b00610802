package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.strategy.JavaCardDLStrategyFactory;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCostCollector;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import de.uka.ilkd.key.strategy.feature.MutableState;
import org.fibra.proofs.replay.Steps;
import org.key_project.logic.Name;

/**
 * KeY's whole strategy, with its heuristics for quantifiers, less the steps that a replay refuses.
 */
final class StockStrategy implements Strategy {
  private final Strategy base;

  StockStrategy(Proof proof) {
    StrategyProperties properties = Phase.properties(Phase.Kind.LAW);
    properties.setProperty(
        StrategyProperties.QUANTIFIERS_OPTIONS_KEY, StrategyProperties.QUANTIFIERS_INSTANTIATE);
    properties.setProperty(
        StrategyProperties.SPLITTING_OPTIONS_KEY, StrategyProperties.SPLITTING_DELAYED);
    base = new JavaCardDLStrategyFactory().create(proof, properties);
  }

  @Override
  public RuleAppCost computeCost(RuleApp app, PosInOccurrence at, Goal goal, MutableState state) {
    return at != null && Phase.readsOtherSort(app, at)
        ? NumberRuleAppCost.create(-8000)
        : base.computeCost(app, at, goal, state);
  }

  @Override
  public boolean isApprovedApp(RuleApp app, PosInOccurrence at, Goal goal) {
    return base.isApprovedApp(app, at, goal) && !Steps.isSuspect(app.rule().name().toString());
  }

  @Override
  public void instantiateApp(
      RuleApp app, PosInOccurrence at, Goal goal, RuleAppCostCollector collector) {
    base.instantiateApp(app, at, goal, collector);
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return true;
  }

  @Override
  public Name name() {
    return new Name("Fibra STOCK");
  }
}
