package org.fibra.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fibra.testkit.Reports.assertFails;
import static org.fibra.testkit.Reports.assertPasses;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.internal.planning.Statements;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Classics.Gossip;
import org.fibra.testing.Classics.Metropolis;
import org.fibra.testing.Classics.Pair;
import org.fibra.testing.Classics.PushSum;
import org.fibra.testing.Counterexample.Kind;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

/** Each property can pass and can fail, and a failure says enough to find the fault. */
class TesterTest {
  private static final InputFunction<Object> MAX = InputFunction.named("max");
  private static final InputFunction<Object> AVERAGE = InputFunction.named("average");
  private static final Setting STATIC = Setting.of(Model.OUTDEGREE);
  private static final Scenario PATH =
      Scenario.parse(STATIC, "values 1, 1, 2; arcs 0>1 1>0 1>2 2>1");

  private static Tester<Pair> outputting(Function<Pair, Object> output) {
    return Tester.of(
        () ->
            new Gossip() {
              @Override
              public Object output(Pair state) {
                return output.apply(state);
              }
            });
  }

  @Test
  void aFailureShowsTheCaseAndHowToRunItAgain() {
    Report report = outputting(state -> 1).seed(7).computes(MAX);
    assertThatThrownBy(() -> assertPasses(report))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll(
            "FAILED: computes max (theorem-4.1); static, outdegree, no help; seed 7",
            "On 1 agent: values 2",
            "agent 0 outputs 1",
            "but 2 is due",
            "tester.seed(7L).only(Scenario.parse(setting, \"values 2\"))");
  }

  @Test
  void aPassSaysWhatWasTriedAndIsNoProof() {
    Report report = Tester.of(Gossip::new).in(STATIC.withBound(3)).tries(5).computes(MAX);
    assertThat(report.toString())
        .contains("no proof", "all networks of up to 3 agents", "5 scenarios: random", "1,200");
    assertThatThrownBy(() -> assertFails(report)).isInstanceOf(AssertionFailedError.class);
  }

  @Test
  void anOutputMustStayRight() {
    Counterexample found =
        assertFails(outputting(s -> s.z() < 1_000 ? s.y() : 0).agents(3).computes(MAX));
    assertThat(found.round()).isEqualTo(1_000);
    assertThat(found.note()).contains("right after round 999");
    assertFails(outputting(s -> s.z() % 2 == 0 ? s.y() : null).computes(MAX));
  }

  @Test
  void aSlowAlgorithmGetsMoreRoundsUnlessTheyAreFixed() {
    Tester<Pair> slow =
        Tester.<Pair>of(
                () ->
                    new Metropolis() {
                      @Override
                      double parts(double own, double theirs) {
                        return 500;
                      }
                    })
            .only(PATH)
            .tolerance(1e-6);
    assertPasses(slow.computes(AVERAGE));
    assertThat(assertFails(slow.rounds(900).computes(AVERAGE)).note()).contains("still shrinking");
  }

  @Test
  void anApproximationIsNotExact() {
    assertThat(assertFails(Tester.of(PushSum::new).computes(AVERAGE)).note())
        .contains("give a tolerance");
  }

  @Test
  void gossipSettlesWithinTheDiameterAndNoSooner() {
    Tester<Pair> gossip = Tester.of(Gossip::new).in(Setting.dynamic(Model.BROADCAST)).agents(3);
    assertPasses(gossip.settlesWithin(MAX, Scenario::diameter));
    Counterexample found = assertFails(gossip.settlesWithin(MAX, s -> s.diameter() - 1));
    assertThat(found.round()).isEqualTo(found.scenario().diameter() - 1);
  }

  @Test
  void anAgentWithANameBreaksLiftingAndNumbering() {
    class Named extends Gossip {
      private int next;

      @Override
      public Pair initial(Input input) {
        return new Pair(next++, 0);
      }
    }
    assertThat(assertFails(Tester.of(Named::new).commutesWithLifting()).scenario())
        .hasToString("values 1, 1; arcs 0>1 1>0");
    assertThat(assertFails(Tester.of(Named::new).ignoresNumbering()).round()).isEqualTo(1);
  }

  @Test
  void largeWholeNumbersThatDifferByOneDisagree() {
    AtomicLong tickets = new AtomicLong(1L << 62);
    assertFails(outputting(state -> tickets.incrementAndGet()).only(PATH).ignoresNumbering());
  }

  @Test
  void onlyPushSumConservesOnDirectedNetworks() {
    assertPasses(Tester.of(PushSum::new).tolerance(1e-9).agents(3).conserves("y", Pair::y));
    Counterexample found =
        assertFails(
            Tester.of(Metropolis::new).tolerance(1e-9).conserves("y", s -> Map.of(0, s.y())));
    assertThat(found.toString()).contains("3 agents", "After round 1, the total is {0: ");
  }

  @Test
  void anAlgorithmThatThrowsFailsWithItsCaseAndLine() {
    Counterexample found = assertFails(outputting(s -> 6 / (int) s.y()).ignoresNumbering());
    assertThat(found.kind()).isEqualTo(Kind.THREW);
    assertThat(found.toString()).contains("values 0", "In round 1", "ArithmeticException");
  }

  @Test
  void anAlgorithmThatHangsFailsWithItsCase() {
    Tester<Pair> stuck =
        outputting(
            state -> {
              while (state.z() == 3 && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return state.y();
            });
    Counterexample found = assertFails(stuck.timeout(Duration.ofSeconds(2)).computes(MAX));
    assertThat(found.kind()).isEqualTo(Kind.HUNG);
    assertThat(found.toString()).contains("values 1", "In round 3", "did not return");
  }

  @Test
  void anyTypeOfNumberWillDo() {
    for (Object two :
        List.of(2, 2L, 2.0, 2f, new BigDecimal("2.00"), new BigFraction(2), Value.of(2))) {
      assertPasses(outputting(s -> two).only(PATH).computes(MAX));
      assertPasses(outputting(s -> Set.of(1, two)).only(PATH).computes(InputFunction.named("set")));
      assertPasses(
          outputting(s -> Map.of(1, 2 / 3.0, two, new BigFraction(1, 3), 9, 0))
              .only(PATH)
              .computes(InputFunction.named("frequencies")));
    }
  }

  @Test
  void nothingElseIsTakenForTheValue() {
    BigFraction near = new BigFraction(2).add(new BigFraction(1, 10).pow(400));
    for (Object wrong : List.of("2", Double.NaN, Math.nextUp(2.0), near, Set.of(2), Map.of())) {
      assertFails(outputting(s -> wrong).only(PATH).computes(MAX));
    }
    assertFails(outputting(s -> Double.NaN).only(PATH).tolerance(1e9).computes(MAX));
    assertFails(
        outputting(s -> Map.of(1, 2 / 3.0))
            .only(PATH)
            .computes(InputFunction.named("frequencies")));
  }

  @Test
  void aThresholdMeetsItsOwnValue() {
    assertFails(
        outputting(s -> 0)
            .inputs(List.of(Value.of(1)))
            .computes(InputFunction.named("threshold:9:1/2")));
  }

  @Test
  void misuseIsNoCounterexample() {
    assertThatThrownBy(
            () -> Tester.of(PushSum::new).in(Setting.of(Model.SYMMETRIC)).computes(AVERAGE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("with undirected links");
    assertThatThrownBy(
            () -> Tester.of(PushSum::new).inputs(List.of(Value.text("red"))).computes(AVERAGE))
        .hasMessageContaining("average is not defined on these inputs");
  }

  @Test
  void eachPropertyNamesAStatementOfTheCatalogue() throws IOException {
    List<String> ids =
        new ObjectMapper().readTree(new File("specs/catalogue.json")).findValuesAsText("id");
    Tester<Pair> tester = outputting(s -> null).agents(1).tries(0).rounds(1);
    assertThat(ids).contains(Statements.EXACT_AGENT, "linear-rounds");
    assertThat(tester.in(Setting.of(Model.BROADCAST)).computes(MAX).statement())
        .isEqualTo("table-1-broadcast");
    Stream.of(Model.BROADCAST, Model.OUTDEGREE, Model.SYMMETRIC)
        .flatMap(model -> Stream.of(Setting.of(model), Setting.dynamic(model)))
        .flatMap(s -> Stream.of(s, s.withBound(2), s.withKnownSize(), s.withLeaders(1)))
        .forEach(setting -> assertThat(tester.in(setting).computes(MAX).statement()).isIn(ids));
    assertThat(
            Stream.of(
                tester.commutesWithLifting(),
                tester.ignoresNumbering(),
                tester.conserves("y", Pair::y)))
        .allMatch(report -> ids.contains(report.statement()));
  }
}
