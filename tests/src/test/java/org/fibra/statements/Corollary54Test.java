package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Samples;

/** Corollary 5.4: a known size gives dynamic networks the multiset. So do leaders (section 5.5). */
class Corollary54Test {
  @Property(seed = "1", tries = 150)
  void pushSumRoundsToTheMultiset(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    Experiment experiment = instance.experiment().knownSize().algorithm("push-sum");
    assertThat(assertComputes(instance, experiment, "multiset").beyondPaper()).isFalse();
    assertComputes(instance, experiment.lateStarts(seed), "sum");
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 150)
  void leadersDoAsWellThoughThePaperClaimsItOnlyUnderABound(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll @IntRange(min = 1, max = 3) int leaders,
      @ForAll long seed) {
    Experiment experiment = instance.experiment().algorithm("push-sum");
    IntStream.of(Samples.permutation(instance.size(), new Random(seed)))
        .limit(leaders)
        .forEach(v -> experiment.leader(Integer.toString(v)));
    assertThat(assertComputes(instance, experiment, "multiset").beyondPaper()).isTrue();
    assertComputes(instance, experiment.lateStarts(seed), "count");
    assertThat(assertComputes(instance, experiment.bound(2 * instance.size()), "sum").beyondPaper())
        .isFalse();
  }
}
