package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.ExactOutputs;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.KernelRun;
import org.fibra.oracle.Samples;

/** Table 2, with leaders: rounding against the leaders' mass gives the multiplicities. */
class Table2LeaderTest {
  /** The least j with 2^j above 8 n^2, for three agents. */
  private static final int HALVINGS = 7;

  private static void assertCounts(Instance instance, int leaders) {
    KernelRun run = new KernelRun(instance, leaders);
    assertThat(ExactOutputs.countByLeaders(run.at(0).get(2), 0, leaders)).isNull();
    for (ExactAgent agent : run.at(HALVINGS * run.halving())) {
      for (int value = 0; value < 3; value++) {
        assertThat(ExactOutputs.countByLeaders(agent, value, leaders))
            .isEqualTo(run.multiplicity(value));
      }
    }
  }

  @Example
  void theKernelsAgentsCountAtTheProvedRoundOnAllNetworksOfThree() {
    Samples.stronglyConnected(3)
        .map(graph -> Instance.of(Model.OUTDEGREE, graph, 0, 1, 1))
        .forEach(
            instance -> {
              assertCounts(instance, 1);
              assertCounts(instance, 2);
            });
  }

  @Property(seed = "1", tries = 40)
  void runFindsTheMultiset(@ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    assertComputes(
        instance, instance.experiment().leader("0").algorithm("exact-push-sum"), "multiset");
  }
}
