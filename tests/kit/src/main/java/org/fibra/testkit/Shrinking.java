package org.fibra.testkit;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.fibra.internal.generation.Shrinker;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;

/**
 * Lets jqwik shrink a scenario by the steps of {@code fibra test}, each of which keeps it legal.
 *
 * @param value the scenario
 * @param inputs the values that may be put in, the simplest first
 * @param kept what else a smaller scenario must keep
 */
record Shrinking(Scenario value, List<Value> inputs, Predicate<Scenario> kept)
    implements Shrinkable<Scenario> {
  @Override
  public Stream<Shrinkable<Scenario>> shrink() {
    return new Shrinker(value, inputs)
        .simpler()
        .filter(kept)
        .map(simpler -> new Shrinking(simpler, inputs, kept));
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(new Shrinker(value, inputs).size());
  }
}
