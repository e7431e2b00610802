package org.fibra.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.Probe;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;

/** The wide fixed point in which Push-Sum and Metropolis agents hold their masses. */
class MassesTest {
  @Property(seed = "1", tries = 300)
  void divisionIsExactLongDivision(
      @ForAll @IntRange(min = 1) int first,
      @ForAll @IntRange(min = 1) int parts,
      @ForAll boolean debt) {
    Masses held = Masses.unit(0).withPrecision(150).share(first);
    Masses masses = debt ? held.negated() : held;
    BigInteger divisor = BigInteger.valueOf(parts);
    BigInteger rest = masses.mass(0).mod(divisor);
    assertThat(masses.share(parts).mass(0))
        .isEqualTo(masses.mass(0).subtract(rest).divide(divisor));
    assertThat(held.remainder(parts).mass(0)).isEqualTo(held.mass(0).mod(divisor));
  }

  @Property(seed = "1", tries = 100)
  void agentsConserveEachMassExactly(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance drawn, @ForAll long seed) {
    Setup setup = Probe.setup(drawn.in(Model.OUTDEGREE).experiment().lateStarts(seed), "average");
    for (AlgorithmName method :
        Stream.of(AlgorithmName.values()).filter(AlgorithmName::averages).toList()) {
      Averaging agent = Runs.averaging(setup, method, null);
      Map<Value, BigFraction> totals = new TreeMap<>();
      for (Averaging.State state :
          setup.simulate(agent.algorithm(), setup.initial(agent.algorithm())).run(60).states()) {
        Masses masses = state.masses();
        BigInteger unit = BigInteger.ONE.shiftLeft(Masses.BITS * (masses.width() - 1));
        for (int place = 0; place < masses.size(); place++) {
          totals.merge(
              agent.input(masses.code(place)).value(),
              new BigFraction(masses.mass(place), unit),
              BigFraction::add);
        }
      }
      assertThat(totals).hasSameSizeAs(Set.copyOf(drawn.values()));
      totals.forEach(
          (value, total) ->
              assertThat(total)
                  .isEqualTo(new BigFraction(Collections.frequency(drawn.values(), value))));
    }
  }

  /** Node 1 sends half of its weight away in each round, and gets some back once in 1,200. */
  @Example
  void aWeightBelowTheSmallestDoubleStillGivesTheRightAnswer() {
    List<List<Arc>> rounds =
        new ArrayList<>(Collections.nCopies(1199, List.of(new Arc(1, 0), new Arc(2, 0))));
    rounds.add(List.of(new Arc(0, 1), new Arc(1, 2)));
    Instance instance =
        new Instance(Model.OUTDEGREE, List.of(Value.of(1), Value.of(2), Value.of(4)), rounds);
    assertThat(new ExactRun(instance, 1, 1, 1).run(1199).z().get(1))
        .isLessThan(new BigFraction(1, 2).pow(1074));

    assertComputes(instance, instance.experiment(), "average");
    Experiment experiment = instance.experiment().leader("1");
    int settledAt = assertComputes(instance, experiment, "sum").settledAt().orElseThrow();
    assertThat(
            Probe.outputs(experiment, "push-sum", "sum").apply((settledAt / 1200 + 2) * 1200 - 1))
        .containsOnly(Value.of(7));
  }

  @Example
  void soDoesAStaticNetworkThatStarvesItsFarEndBelowALong() {
    Instance instance = Instance.of(Model.OUTDEGREE, Generators.starving(100, 1));
    int[] ones = IntStream.generate(() -> 1).limit(100).toArray();
    assertThat(Collections.min(new ExactRun(instance, ones).run(300).z()))
        .isLessThan(new BigFraction(1, 2).pow(64));
    assertComputes(instance, instance.experiment().algorithm("push-sum").bound(100), "average");
  }
}
