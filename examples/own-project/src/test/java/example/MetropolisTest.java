package example;

import static org.fibra.testkit.Reports.assertFails;
import static org.fibra.testkit.Reports.assertPasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Simulation;
import org.fibra.network.Model;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Counterexample;
import org.fibra.testing.Tester;
import org.fibra.testkit.Scenarios;
import org.junit.jupiter.api.Test;

/** Ready properties, and one of our own. */
class MetropolisTest {
  private final InputFunction<?> average = InputFunction.named("average");
  private final Setting setting = Setting.dynamic(Model.OUTDEGREE).withUndirectedLinks();
  private final Tester<Double> tester = Tester.of(Metropolis::new).in(setting).tolerance(1e-6);

  @Test
  void computesTheAverage() {
    System.out.println(assertPasses(tester.computes(average)));
  }

  @Test
  void conservesTheSum() {
    assertPasses(tester.conserves("the sum", x -> x));
  }

  @Test
  void needsLinksThatGoBothWays() {
    Counterexample found = assertFails(tester.in(Setting.of(Model.OUTDEGREE)).computes(average));
    assertEquals(3, found.scenario().agents());
  }

  @Property(seed = "1", tries = 200)
  void neverRaisesTheLargestEstimate(@ForAll("scenarios") Scenario scenario) {
    Simulation<Double> agents = scenario.experiment().simulate(new Metropolis());
    List<Double> before = agents.states();
    assertTrue(Collections.max(agents.run(10).states()) <= Collections.max(before) + 1e-9);
  }

  @Provide
  Arbitrary<Scenario> scenarios() {
    return Scenarios.in(setting).any();
  }
}
