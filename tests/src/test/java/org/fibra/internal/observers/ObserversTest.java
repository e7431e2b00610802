package org.fibra.internal.observers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** An observer reads few outputs, and must say what reading all of them in every round would. */
class ObserversTest {
  private static void assertAsPlain(Instance instance, String algorithm, String function) {
    Experiment experiment = instance.experiment().algorithm(algorithm);
    Run<Object> run = assertComputes(instance, experiment, function);
    IntFunction<List<Object>> outputs = Probe.outputs(experiment, algorithm, function);
    int settledAt = 0;
    for (int t = 0; t <= run.rounds() + 3; t++) {
      settledAt =
          Set.copyOf(outputs.apply(t)).equals(Set.of(run.value().orElseThrow()))
              ? settledAt
              : t + 1;
    }
    assertThat(run.settledAt()).hasValue(settledAt);
  }

  @Property(seed = "1", tries = 30)
  void viewsOnLargerNetworks(
      @ForAll @IntRange(min = 10, max = 90) int n, @ForAll boolean lifted, @ForAll long seed) {
    Model model = Instances.COUNTING.get(n % 3);
    Instance instance =
        Instance.of(
            model,
            lifted ? Generators.lifted(model, n / 3, seed) : Generators.random(model, n, seed));
    assertAsPlain(instance, "views", "average");
    assertAsPlain(instance, "views", "max");
  }

  @Property(seed = "1", tries = 100)
  void historyTreesOnDirectedNetworks(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    assertAsPlain(instance.in(Model.OUTDEGREE), "history-tree", "average");
    assertAsPlain(instance.in(Model.OUTDEGREE), "history-tree", "max");
  }

  @Example
  void aForecastExtendsASteadyFall() {
    Forecast forecast = new Forecast();
    assertThat(forecast.at(5, Double.NaN, 1e-6)).isEqualTo("; some agents have no estimate yet");
    assertThat(forecast.at(10, 1, 1e-6)).startsWith("; the error is 1.0e+00");
    assertThat(forecast.at(20, 0x1p-10, 0x1.8p-50)).startsWith(" of about 60;");
  }
}
