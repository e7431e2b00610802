package org.fibra.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.testkit.Reports.assertFails;
import static org.fibra.testkit.Reports.assertPasses;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Output;
import org.fibra.network.Model;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Classics.Gossip;
import org.fibra.testing.Classics.Pair;
import org.junit.jupiter.api.Test;

/** Wrong algorithms whose faults show only far out, late, or in what they cannot know. */
class FalsePassesTest {
  private static final InputFunction<Object> MAX = InputFunction.named("max");
  private static final Setting BLIND = Setting.of(Model.BROADCAST);

  /** Passes a value on for 15 hops. */
  private static final class ShortRange implements Algorithm.Broadcast<Pair, Pair>, Output<Pair> {
    @Override
    public Pair initial(Input input) {
      return new Pair(input.value().number().doubleValue(), 0);
    }

    @Override
    public Pair send(Pair state) {
      return new Pair(state.y(), state.z() - 1);
    }

    @Override
    public Pair receive(Pair state, List<Pair> messages) {
      return Stream.concat(Stream.of(state), messages.stream().filter(heard -> heard.z() > -16))
          .max(Pair::compareTo)
          .orElseThrow();
    }

    @Override
    public Object output(Pair state) {
      return state.y();
    }
  }

  @Test
  void aLongRingIsTriedAndShrunkByHalving() {
    List<Integer> sizes = new CopyOnWriteArrayList<>();
    Tester<Pair> tester =
        Tester.of(ShortRange::new)
            .in(BLIND)
            .agents(200)
            .tries(0)
            .onFailure(report -> sizes.add(assertFails(report).scenario().agents()));
    assertThat(assertFails(tester.settlesWithin(MAX, Scenario::diameter)).scenario().agents())
        .isEqualTo(17);
    assertThat(sizes).startsWith(200, 101, 51).hasSizeLessThan(30);
  }

  @Test
  void aLongPauseIsTried() {
    class Impatient extends Gossip {
      @Override
      public Double send(Pair state) {
        return state.z() < 16 ? state.y() : Double.NEGATIVE_INFINITY;
      }

      @Override
      public Pair receive(Pair state, List<Double> messages) {
        Pair next = super.receive(state, messages);
        return next.y() > state.y() ? new Pair(next.y(), 0) : next;
      }
    }
    Scenario found =
        assertFails(Tester.of(Impatient::new).in(Setting.dynamic(Model.BROADCAST)).computes(MAX))
            .scenario();
    assertThat(found.agents()).isEqualTo(3);
    assertThat(found.rounds()).hasSize(17);
  }

  @Test
  void theNamedRoundIsReachedAndTheSummaryCountsTheRunsThatStopSooner() {
    class Overflowing extends Gossip {
      @Override
      public Object output(Pair state) {
        return (short) state.z() >= 0 ? state.y() : 0;
      }
    }
    Tester<Pair> tester = Tester.of(Overflowing::new).in(BLIND).agents(4).rounds(40_000);
    assertThat(assertFails(tester.computes(MAX)).round()).isEqualTo(40_000);
    assertFails(tester.only(Scenario.parse(BLIND, "values 1")).computes(MAX));
    Tester<Pair> right = Tester.of(Gossip::new).in(BLIND).agents(4).tries(0);
    assertThat(right.rounds(4_000).computes(MAX).tried().get(0))
        .contains("stopped before the given round");
    assertThat(assertPasses(right.rounds(50).computes(MAX)).toString())
        .doesNotContain("stopped before");
  }

  @Test
  void anInputCannotArriveSoonerThanItsMessages() {
    class Sharing extends Gossip {
      private double best = Double.NEGATIVE_INFINITY;

      @Override
      public Pair initial(Input input) {
        best = Math.max(best, super.initial(input).y());
        return super.initial(input);
      }

      @Override
      public Object output(Pair state) {
        return best;
      }
    }
    Counterexample found = assertFails(Tester.of(Sharing::new).in(BLIND).isLocal());
    assertThat(found.round()).isEqualTo(1);
    assertThat(found.note()).contains("cannot hear of before round 2");
    assertPasses(
        Tester.of(Gossip::new)
            .in(Setting.dynamic(Model.BROADCAST).withLateStarts())
            .agents(6)
            .isLocal());
  }

  @Test
  void aLooseToleranceDoesNotHideChance() {
    class Noisy extends Gossip {
      private final Random random = new Random(7);

      @Override
      public Pair initial(Input input) {
        return new Pair(random.nextDouble(), 0);
      }
    }
    assertFails(Tester.of(Noisy::new).tolerance(8).commutesWithLifting());
  }

  @Test
  void largeExactOutputsAreComparedExactly() {
    class OffByOne extends Gossip {
      @Override
      public Object output(Pair state) {
        return BigInteger.TEN.pow(40).add(BigInteger.ONE);
      }
    }
    assertFails(
        Tester.of(OffByOne::new)
            .only(Scenario.parse(BLIND, "values 1e40"))
            .tolerance(0.5)
            .computes(MAX));
  }

  @Test
  void aSlowAlgorithmOnALongPathIsSaidToBeUnfinished() {
    class Slow extends Classics.Metropolis {
      @Override
      double parts(double own, double theirs) {
        return 200;
      }
    }
    String arcs =
        IntStream.range(1, 14)
            .mapToObj(v -> (v - 1) + ">" + v + " " + v + ">" + (v - 1))
            .collect(Collectors.joining(" "));
    Scenario path =
        Scenario.parse(
            Setting.of(Model.OUTDEGREE), "values " + "1, ".repeat(13) + "2; arcs " + arcs);
    Report report =
        Tester.of(Slow::new).only(path).tolerance(1e-9).computes(InputFunction.named("average"));
    assertThat(assertPasses(report).toString())
        .contains("1 of them stopped while the error was still shrinking");
  }
}
