package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.oracle.Twin.assertRefutes;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** Corollary 4.2: a bound on the size leaves exactly the frequency-based functions. */
class Corollary42Test {
  @Property(seed = "1", tries = 300)
  void frequenciesAreComputedAndTheSumIsNot(
      @ForAll(supplier = Instances.Static.class) Instance instance,
      @ForAll @IntRange(max = 20) int slack) {
    assertHolds(instance, instance.size() + slack);
    Instances.requireCoverage(instance);
  }

  @Example
  void holdsOnAllSmallNetworksUnderTheTightestBound() {
    Instances.smallCounting().forEach(instance -> assertHolds(instance, instance.size()));
  }

  /** The smallest witnesses are rings of 2 and 3 agents, or of 3 and 4 if links are symmetric. */
  private static void assertHolds(Instance instance, int bound) {
    Experiment experiment =
        instance.experiment().bound(bound).rounds(instance.size() + instance.diameter());
    assertComputes(instance, experiment, "frequencies");
    if (bound < (instance.model() == Model.SYMMETRIC ? 4 : 3)) {
      assertThat(assertComputes(instance, experiment, "sum").notes())
          .anyMatch(note -> note.contains("does not hold here"));
    } else {
      assertThat(assertRefutes(instance.model(), experiment, "sum"))
          .allMatch(twin -> twin.size() <= bound);
    }
  }
}
