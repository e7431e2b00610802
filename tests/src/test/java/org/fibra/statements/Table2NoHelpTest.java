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

/** Table 2, with no help: rounding under the round counter gives the exact frequencies. */
class Table2NoHelpTest {
  private static boolean areExact(KernelRun run, long t, int n) {
    for (ExactAgent agent : run.at(t)) {
      for (int value = 0; value <= n; value++) {
        int q = ExactOutputs.denominator(agent, value, agent.rounds);
        if (q == 0
            || ExactOutputs.count(agent, value, q).intValue() * n != run.multiplicity(value) * q) {
          return false;
        }
      }
    }
    return true;
  }

  @Example
  void theKernelsAgentsAreExactAtTheProvedRoundAndNotAtTheFirst() {
    KernelRun run = new KernelRun(Instance.of(Model.OUTDEGREE, Samples.path(3), 0, 1, 1), 0);
    assertThat(areExact(run, 1, 3)).isFalse();
    long settling = run.halving() * (run.halving() + 18);
    assertThat(settling).isEqualTo(3888);
    assertThat(areExact(run, settling, 3)).isTrue();
    assertThat(areExact(run, settling + 1, 3)).isTrue();
  }

  @Property(seed = "1", tries = 40)
  void runFindsTheFrequencies(@ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    assertComputes(instance, instance.experiment().algorithm("exact-push-sum"), "frequencies");
  }
}
