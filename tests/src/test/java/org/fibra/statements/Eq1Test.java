package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Ratios;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** Equation (1): the fibre sizes of a fibration that keeps outdegrees satisfy M z = 0. */
class Eq1Test {
  @Property(seed = "1", tries = 500)
  void holdsOnAnyGraphConnectedOrNot(@ForAll Random random) {
    Graph g = Lift.over(Samples.small(6, random), random).graph();
    Quotient found = Quotient.minimum(g, true);
    int[] outdegree = found.outdegrees(g);
    int[] sizes = Naive.counts(found.nodeMap(), outdegree.length);
    BigFraction[] exact =
        Arrays.stream(sizes).mapToObj(BigFraction::new).toArray(BigFraction[]::new);
    assertThat(Fibrations.checkOutdegrees(g, found.nodeMap(), outdegree)).isTrue();
    assertThat(Naive.matrix(found.base(), outdegree).operate(exact)).containsOnly(BigFraction.ZERO);
    assertThat(Ratios.check(found.base(), outdegree, Naive.reduced(sizes))).isTrue();
  }

  @Example
  void needsTheOutdegreesOfTheNetworkAndNotThoseOfTheBase() {
    Graph path = Samples.path(3);
    Quotient found = Quotient.minimum(path, true);
    int[] sizes = Naive.counts(found.nodeMap(), 2);
    assertThat(Ratios.check(found.base(), found.outdegrees(path), sizes)).isTrue();
    assertThat(Ratios.check(found.base(), Bridge.outdegrees(found.base()), sizes)).isFalse();
  }
}
