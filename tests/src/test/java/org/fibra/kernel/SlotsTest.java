package org.fibra.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Samples;

/** The shortcut's contract lets it decline, which would cost only time. It must not. */
class SlotsTest {
  @Property(seed = "1", tries = 500)
  void takesEveryFibration(@ForAll Random random) {
    Lift lift = Lift.over(Samples.small(5, random), random);
    assertThat(
            Slots.areFilled(
                lift.graph().target,
                lift.base().target,
                lift.nodeMap(),
                lift.arcMap(),
                lift.base().value.length))
        .isTrue();
  }
}
