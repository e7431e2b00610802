package org.fibra.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final List<String> NAMES = List.of("a", "b");
  private static final List<Value> VALUES = List.of(Value.of(1), Value.text("x"));

  private static List<Object> allDifferent() {
    int[] forth = {0, 1};
    int[] back = {1, 0};
    int[] none = {};
    Network plain = Network.of(NAMES, forth, back);
    DynamicNetwork once = DynamicNetwork.of(NAMES, List.of(forth), List.of(back));
    return List.of(
        plain,
        Network.numbered(2, forth, back),
        Network.of(NAMES, back, back),
        Network.of(NAMES, forth, forth),
        plain.withValues(VALUES),
        plain.withWeights(VALUES),
        plain.withColours(forth, NAMES),
        plain.withColours(back, NAMES),
        plain.withColours(back, List.of("red", "blue")),
        once,
        once.withValues(VALUES),
        DynamicNetwork.of(NAMES, List.of(forth, none), List.of(back, none)));
  }

  @Test
  void networksAreEqualExactlyIfAllTheirPartsAre() {
    List<Object> copies = allDifferent();
    for (int i = 0; i < copies.size(); i++) {
      assertThat(allDifferent().get(i)).isEqualTo(copies.get(i)).hasSameHashCodeAs(copies.get(i));
      assertThat(copies.stream().filter(copies.get(i)::equals)).hasSize(1);
    }
  }

  @Test
  void aNetworkShowsItsFirstNodesAndArcs() {
    assertThat(allDifferent().get(4)).hasToString("Network[nodes [a=1, b=x], arcs [a->b, b->a]]");
    assertThat(allDifferent().get(11))
        .hasToString("DynamicNetwork[nodes [a, b], rounds [[a->b, b->a], []]]");
    assertThat(Network.numbered(1000, new int[0], new int[0]).toString())
        .endsWith("18, 19 and 980 more], arcs []]");
  }
}
