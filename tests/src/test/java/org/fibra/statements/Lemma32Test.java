package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Truth;
import org.fibra.oracle.Twin;

/** Lemma 3.2: a function that is computed on a graph and on its base agrees on the two. */
class Lemma32Test {
  private static final List<String> FUNCTIONS =
      List.of("max", "average", "frequencies", "sum", "count");

  @Property(seed = "1", tries = 150)
  void whatIsComputedAgreesOnACoverAndWhatDiffersIsRefused(
      @ForAll(supplier = Instances.AnyModel.class) Instance base,
      @ForAll @IntRange(min = 2, max = 3) int copies) {
    Instances.requireCoverage(base);
    Optional<Instance> cover = cover(base, copies);
    Assume.that(cover.isPresent());
    for (String function : FUNCTIONS) {
      Run<Object> below = base.run(function);
      Run<Object> above = cover.get().run(function);
      assertThat(above.value()).isEqualTo(below.value());
      if (!Truth.of(function, base.values()).equals(Truth.of(function, cover.get().values()))) {
        Twin.assertHolds(base.model(), below.witness().orElseThrow(), function);
      }
    }
  }

  @Example
  void holdsOnAllSmallNetworks() {
    for (Instance base : Instances.small(Model.OUTDEGREE)) {
      cover(base, 2)
          .ifPresent(
              cover ->
                  assertThat(cover.run("average").value())
                      .contains(Truth.of("average", base.values())));
    }
  }

  @Property(seed = "1", tries = 100)
  void theReasonIsThatOutputsAgreeInEveryRound(
      @ForAll(supplier = Instances.Static.class) Instance base) {
    Optional<Instance> cover = cover(base, 2);
    Assume.that(cover.isPresent());
    IntFunction<List<Object>> below = Probe.outputs(base.experiment(), "views", "average");
    IntFunction<List<Object>> above = Probe.outputs(cover.get().experiment(), "views", "average");
    for (int t = 0; t <= 2 * base.size(); t++) {
      List<Object> outputs = below.apply(t);
      assertThat(above.apply(t))
          .isEqualTo(Stream.concat(outputs.stream(), outputs.stream()).toList());
    }
  }

  /** Returns copies of a network, joined along one arc, unless no arc connects them. */
  private static Optional<Instance> cover(Instance base, int copies) {
    return base.arcs(1).stream()
        .filter(arc -> arc.from() != arc.to())
        .map(arc -> cover(base, copies, arc))
        .filter(cover -> Naive.isStronglyConnected(cover.union()))
        .findFirst();
  }

  private static Instance cover(Instance base, int copies, Arc joint) {
    int n = base.size();
    List<Arc> arcs = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      values.addAll(base.values());
      for (Arc arc : base.arcs(1)) {
        boolean back = base.model() == Model.SYMMETRIC && arc.equals(joint.reversed());
        int shift = arc.equals(joint) ? 1 : back ? copies - 1 : 0;
        arcs.add(new Arc(copy * n + arc.from(), (copy + shift) % copies * n + arc.to()));
      }
    }
    return new Instance(base.model(), values, List.of(arcs));
  }
}
