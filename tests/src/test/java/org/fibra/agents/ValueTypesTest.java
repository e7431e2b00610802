package org.fibra.agents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fibra.Fibra;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.junit.jupiter.api.Test;

/** The results of the API compare by value and print what they hold. */
class ValueTypesTest {
  private static final Network PAIR =
      Network.numbered(2, new int[] {0, 1}, new int[] {1, 0})
          .withValues(List.of(Value.of(1), Value.of(2)));

  private static void assertByValue(Supplier<Object> one, Object other, String shown) {
    assertThat(one.get()).isEqualTo(one.get()).hasSameHashCodeAs(one.get()).isNotEqualTo(other);
    assertThat(one.get().toString()).startsWith(shown);
  }

  private static Run<Object> run(String function) {
    return Experiment.on(PAIR).run(InputFunction.named(function));
  }

  @Test
  void runs() {
    assertByValue(() -> run("max"), run("min"), "Run[max = 2 from round 1; static, outdegree");
    assertByValue(() -> run("sum"), run("count"), "Run[sum is not computable");
  }

  @Test
  void witnesses() {
    assertByValue(
        () -> run("sum").witness().orElseThrow(),
        run("count").witness().orElseThrow(),
        "Witness[Side[3 on Network[nodes [0=1, 1=2]");
  }

  @Test
  void functions() {
    assertByValue(() -> InputFunction.named("max"), InputFunction.named("min"), "max");
    Function<SortedSet<Value>, Value> first = SortedSet::first;
    assertByValue(
        () -> InputFunction.setBased("f", first),
        InputFunction.setBased("f", SortedSet::last),
        "f");
  }

  @Test
  void bases() {
    assertByValue(
        () -> Fibra.minimumBase(Fibra.graph(PAIR), Model.OUTDEGREE),
        Fibra.minimumBase(Fibra.graph(PAIR), Model.OUTDEGREE, PAIR::value, null),
        "MinimumBase[fibres [[0, 1]], ratios [1]]");
  }
}
