package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.oracle.Twin.assertRefutes;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Twin;

/** Corollary 5.3: under a bound, dynamic networks compute exactly the frequency-based functions. */
class Corollary53Test {
  @Property(seed = "1", tries = 150)
  void pushSumRoundsToTheFrequenciesAndStaysThere(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll @IntRange(max = 1_000_000) int slack,
      @ForAll long seed) {
    Experiment experiment =
        instance.experiment().bound(instance.size() + slack).algorithm("push-sum");
    Run<Object> run = assertComputes(instance, experiment, "frequencies");
    assertThat(run.beyondPaper()).isFalse();
    assertThat(Probe.outputs(experiment, "push-sum", "frequencies").apply(2 * run.rounds()))
        .containsOnly(run.value().orElseThrow());
    assertComputes(instance, experiment.lateStarts(seed), "average");
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 150)
  void theSumHasAWitnessWithinTheBound(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll @IntRange(max = 12) int slack) {
    int bound = Math.max(3, instance.size() + slack);
    List<Twin> twins = assertRefutes(instance.model(), instance.experiment().bound(bound), "sum");
    assertThat(twins).allMatch(twin -> twin.size() <= bound);
    Instances.require("a dynamic witness", twins.get(0).instance().rounds().size() > 1);
  }
}
