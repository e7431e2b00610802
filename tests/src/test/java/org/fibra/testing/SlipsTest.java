package org.fibra.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.testkit.Reports.assertFails;
import static org.fibra.testkit.Reports.assertPasses;

import java.util.List;
import java.util.function.Supplier;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.network.Model;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Classics.Gossip;
import org.fibra.testing.Classics.Metropolis;
import org.fibra.testing.Classics.Pair;
import org.fibra.testing.Classics.PushSum;
import org.junit.jupiter.api.Test;

/** Realistic slips are found on at most six agents, and the algorithms without them pass. */
class SlipsTest {
  private static final Setting DIRECTED = Setting.of(Model.OUTDEGREE);
  private static final Setting UNDIRECTED = DIRECTED.withUndirectedLinks();
  private static final Setting CHANGING = Setting.dynamic(Model.OUTDEGREE);
  private static final Setting BLIND = Setting.of(Model.BROADCAST);

  private static Tester<Pair> tester(Supplier<Algorithm<Pair, ?>> algorithm) {
    return Tester.of(algorithm).tolerance(1e-6);
  }

  private static void assertCaught(
      Algorithm<Pair, ?> slip, Algorithm<Pair, ?> right, Setting setting, int agents) {
    InputFunction<?> function = InputFunction.named(right instanceof Gossip ? "max" : "average");
    Counterexample found = assertFails(tester(() -> slip).in(setting).computes(function));
    assertThat(found.kind()).isEqualTo(Counterexample.Kind.WRONG);
    assertThat(found.scenario().agents()).as("%s", found).isEqualTo(agents);
    Scenario again = Scenario.parse(setting, found.scenario().toString());
    assertThat(assertFails(tester(() -> slip).only(again).computes(function))).isEqualTo(found);
    assertPasses(tester(() -> right).only(again).computes(function));
  }

  @Test
  void theRightOnesPass() {
    InputFunction<?> average = InputFunction.named("average");
    assertPasses(tester(PushSum::new).in(CHANGING.withLateStarts()).computes(average));
    assertPasses(tester(Metropolis::new).in(UNDIRECTED).computes(average));
    assertPasses(Tester.of(Gossip::new).in(BLIND).computes(InputFunction.named("max")));
  }

  @Test
  void pushSumCountsItsSelfLoopTwice() {
    class Slip extends PushSum {
      @Override
      double share(double mass, int outdegree) {
        return mass / (outdegree + 1);
      }
    }
    assertCaught(new Slip(), new PushSum(), DIRECTED, 3);
  }

  @Test
  void pushSumOutputsItsMassAndNotTheRatio() {
    class Slip extends PushSum {
      @Override
      public Object output(Pair state) {
        return state.y();
      }
    }
    assertCaught(new Slip(), new PushSum(), DIRECTED, 3);
  }

  @Test
  void pushSumPutsItsMessagesInASet() {
    class Slip extends PushSum {
      @Override
      public Pair receive(Pair state, List<Pair> messages) {
        return super.receive(state, messages.stream().distinct().toList());
      }
    }
    assertCaught(new Slip(), new PushSum(), DIRECTED, 3);
  }

  @Test
  void pushSumResetsItsWeightInEachRound() {
    class Slip extends PushSum {
      @Override
      public Pair receive(Pair state, List<Pair> messages) {
        Pair sum = super.receive(state, messages);
        return new Pair(sum.y() / sum.z(), 1);
      }
    }
    assertCaught(new Slip(), new PushSum(), DIRECTED, 3);
  }

  @Test
  void pushSumDropsTheRemaindersOfFixedPointShares() {
    class Slip extends PushSum {
      @Override
      double share(double mass, int outdegree) {
        return Math.floor(mass * 0x1p16 / outdegree) / 0x1p16;
      }
    }
    assertCaught(new Slip(), new PushSum(), DIRECTED, 3);
  }

  @Test
  void metropolisUsesOnlyItsOwnDegree() {
    class Slip extends Metropolis {
      @Override
      double parts(double own, double theirs) {
        return own;
      }
    }
    assertCaught(new Slip(), new Metropolis(), UNDIRECTED, 3);
  }

  @Test
  void metropolisLeavesTheSelfLoopOutOfTheDegree() {
    class Slip extends Metropolis {
      @Override
      double parts(double own, double theirs) {
        return Math.max(1, Math.max(own, theirs) - 1);
      }
    }
    assertCaught(new Slip(), new Metropolis(), UNDIRECTED, 2);
  }

  @Test
  void metropolisTakesAFixedStep() {
    class Slip extends Metropolis {
      @Override
      double parts(double own, double theirs) {
        return 3;
      }
    }
    assertCaught(new Slip(), new Metropolis(), UNDIRECTED, 6);
  }

  @Test
  void metropolisRunsOnOneWayLinks() {
    assertCaught(new Metropolis(), new PushSum(), DIRECTED, 3);
  }

  @Test
  void gossipStartsFromZero() {
    class Slip extends Gossip {
      @Override
      public Pair initial(Input input) {
        return new Pair(Math.max(0, super.initial(input).y()), 0);
      }
    }
    assertCaught(new Slip(), new Gossip(), BLIND, 1);
  }

  @Test
  void gossipStopsAfterAFixedNumberOfRounds() {
    class Slip extends Gossip {
      @Override
      public Pair receive(Pair state, List<Double> messages) {
        return state.z() < 4 ? super.receive(state, messages) : state;
      }
    }
    assertCaught(new Slip(), new Gossip(), BLIND, 6);
  }

  @Test
  void gossipSendsOnlyWhatIsNew() {
    class Slip extends Gossip {
      @Override
      public Double send(Pair state) {
        return state.z() == 0 ? state.y() : Double.NEGATIVE_INFINITY;
      }

      @Override
      public Pair receive(Pair state, List<Double> messages) {
        Pair next = super.receive(state, messages);
        return next.y() > state.y() ? new Pair(next.y(), 0) : next;
      }
    }
    assertPasses(tester(Slip::new).in(BLIND).tries(20).computes(InputFunction.named("max")));
    assertCaught(new Slip(), new Gossip(), BLIND.withLateStarts(), 2);
    assertCaught(new Slip(), new Gossip(), Setting.dynamic(Model.BROADCAST), 2);
  }
}
