package org.fibra.internal.planning;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.Probe;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.observers.Job;
import org.fibra.network.InputException;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.junit.jupiter.api.Test;

/** A ring of 5,000 agents in a heap of 100 MB. */
class FootprintTest {
  private static final int AGENTS = 5_000;

  private static void plan(IntUnaryOperator value, AlgorithmName algorithm, Tolerance tolerance) {
    int[] sources = IntStream.range(0, AGENTS).toArray();
    Network ring =
        Network.numbered(
                AGENTS, sources, IntStream.of(sources).map(v -> (v + 1) % AGENTS).toArray())
            .withValues(IntStream.of(sources).map(value).mapToObj(Value::of).toList());
    Footprint.require(
        Probe.setup(Experiment.on(ring), "average"),
        NamedFunctions.parse("average"),
        new Job(algorithm, tolerance, false, 1, round -> {}, words -> {}),
        100_000_000);
  }

  @Test
  void aMassForEachOfManyInputsIsRefusedButTwoNumbersAreNot() {
    assertThatThrownBy(() -> plan(v -> v, AlgorithmName.PUSH_SUM, null))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1.6 GB", "5,000 distinct inputs", "--tolerance", "-Xmx");
    assertThatCode(() -> plan(v -> v, AlgorithmName.PUSH_SUM, new Tolerance(BigFraction.ONE)))
        .doesNotThrowAnyException();
    assertThatCode(() -> plan(v -> v, AlgorithmName.MAX_METROPOLIS, new Tolerance(BigFraction.ONE)))
        .doesNotThrowAnyException();
    assertThatCode(() -> plan(v -> v % 2, AlgorithmName.PUSH_SUM, null)).doesNotThrowAnyException();
  }

  @Test
  void viewsAreJudgedByTheBaseAndNotByTheNetwork() {
    assertThatThrownBy(() -> plan(v -> Math.min(v, 1), AlgorithmName.VIEWS, null))
        .hasMessageContaining("views needs at least");
    assertThatCode(() -> plan(v -> v % 2, AlgorithmName.VIEWS, null)).doesNotThrowAnyException();
  }
}
