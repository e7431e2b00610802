package org.fibra.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Samples;

/**
 * The shortcut's contract lets it decline, which would cost only time. It must not. Its class is
 * not public and its package is sealed, hence the reflection.
 */
class SlotsTest {
  @Property(seed = "1", tries = 500)
  void takesEveryFibration(@ForAll Random random) throws ReflectiveOperationException {
    Class<int[]> table = int[].class;
    Method areFilled =
        Class.forName("org.fibra.kernel.Slots")
            .getDeclaredMethod("areFilled", table, table, table, table, int.class);
    areFilled.setAccessible(true);
    Lift lift = Lift.over(Samples.small(5, random), random);
    assertThat(
            areFilled.invoke(
                null,
                lift.graph().target,
                lift.base().target,
                lift.nodeMap(),
                lift.arcMap(),
                lift.base().value.length))
        .isEqualTo(true);
  }
}
