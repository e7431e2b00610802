package org.fibra.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.agents.Witness;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Truth;
import org.fibra.oracle.Twin;

/** Whatever the setting and the function, a run ends in the exact value or in a sound witness. */
class EverySettingTest {
  private static final List<String> FUNCTIONS =
      List.of(
          "set",
          "min",
          "max",
          "frequencies",
          "average",
          "quot-sum",
          "multiset",
          "count",
          "sum",
          "threshold:1:1/2",
          "threshold:1:1/3",
          "threshold:2:3/4",
          "threshold:2:1/9",
          "threshold:7:1/2",
          "threshold:1:1");

  /** One function for each way in which few agents can be enough, or not. */
  private static final List<String> TELLING = List.of("average", "count", "threshold:1:1/2");

  /** The agents' help: a bound that much above n unless it is negative, n itself, and leaders. */
  private record Knowledge(int slack, boolean size, int leaders) {
    static Knowledge random(Random random) {
      return new Knowledge(
          random.nextInt(-3, 4), random.nextInt(4) == 0, Math.max(0, random.nextInt(-2, 4)));
    }

    Experiment given(Instance instance) {
      Experiment experiment = instance.experiment().rounds(100_000);
      IntStream.range(0, Math.min(leaders, instance.size()))
          .forEach(v -> experiment.leader(Integer.toString(v)));
      if (slack >= 0) {
        experiment.bound(instance.size() + slack);
      }
      return size ? experiment.knownSize() : experiment;
    }

    boolean admits(Instance instance, Twin twin) {
      return (slack < 0 || twin.size() <= instance.size() + slack)
          && (!size || twin.size() == instance.size())
          && twin.leaders().size() == Math.min(leaders, instance.size());
    }
  }

  @Property(seed = "1", tries = 300)
  void onStaticNetworks(
      @ForAll(supplier = Instances.AnyModel.class) Instance instance, @ForAll long seed) {
    assertDecides(instance, Knowledge.random(new Random(seed)), FUNCTIONS);
  }

  @Property(seed = "1", tries = 150)
  void onDynamicNetworks(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll boolean blind,
      @ForAll long seed) {
    assertDecides(
        blind ? instance.in(Model.BROADCAST) : instance,
        Knowledge.random(new Random(seed)),
        FUNCTIONS);
  }

  @Property(seed = "1", tries = 100)
  void onDynamicSymmetricNetworks(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance instance, @ForAll long seed) {
    assertDecides(instance, Knowledge.random(new Random(seed)), FUNCTIONS);
  }

  @Property(seed = "1", tries = 200)
  void withNoHelpEveryNetworkWithACycleHasAPartner(
      @ForAll(supplier = Instances.AnyModel.class) Instance instance) {
    long arcs = instance.arcs(1).size() - instance.size();
    Assume.that(
        instance.model() == Model.SYMMETRIC ? arcs >= 2L * instance.size() : instance.size() > 1);
    assertThat(instance.run("count").witness().orElseThrow().includesOwnNetwork()).isTrue();
  }

  /** This is where the tables have their exceptions. */
  @Example
  void onAllStaticNetworksOfUpToThreeAgents() {
    for (Model model : Model.values()) {
      Instances.small(model).stream()
          .filter(instance -> instance.size() <= 3)
          .forEach(EverySettingTest::assertDecidesUnderTightHelp);
    }
  }

  @Example
  void onDynamicNetworksOfUpToThreeAgents() {
    for (Model model : List.of(Model.BROADCAST, Model.OUTDEGREE, Model.SYMMETRIC)) {
      for (int seed = 0; seed < 18; seed++) {
        assertDecidesUnderTightHelp(
            Instance.of(model, Generators.dynamic(model, 1 + seed % 3, 2, seed)));
      }
    }
  }

  private static void assertDecidesUnderTightHelp(Instance instance) {
    for (int leaders = 0; leaders <= 2; leaders++) {
      assertDecides(instance, new Knowledge(0, true, leaders), TELLING);
      for (int bound = instance.size(); bound <= 4; bound++) {
        assertDecides(instance, new Knowledge(bound - instance.size(), false, leaders), TELLING);
      }
    }
  }

  private static void assertDecides(
      Instance instance, Knowledge knowledge, List<String> functions) {
    for (String function : functions) {
      try {
        Run<Object> run = knowledge.given(instance).run(InputFunction.named(function));
        if (run.witness().isEmpty()) {
          assertThat(run.value()).contains(Truth.of(function, instance.values()));
        } else {
          Witness witness = run.witness().get();
          List<Twin> twins = Twin.assertHolds(instance.model(), witness, function);
          assertThat(twins).allMatch(twin -> knowledge.admits(instance, twin));
          if (witness.includesOwnNetwork()) {
            assertSame(twins.get(0).instance(), instance);
          }
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(function + " with " + knowledge + " on " + instance + ": " + e, e);
      }
    }
  }

  private static void assertSame(Instance found, Instance own) {
    assertThat(found.values()).isEqualTo(own.values());
    for (int t = 1; t <= own.rounds().size(); t++) {
      assertThat(Set.copyOf(found.arcs(t))).isEqualTo(Set.copyOf(own.arcs(t)));
    }
  }
}
