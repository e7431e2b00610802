package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactsTest {
  private final Reading in = new Reading();

  private List<String> rounds(String text) {
    DynamicNetwork network = in.reader.readDynamic(Reading.stream(text), "c");
    return IntStream.range(0, network.period())
        .mapToObj(r -> Network.of(network.names(), network.sources(r), network.targets(r)))
        .map(Reading::arcs)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 a b\n9 b c\n10 c a\n",
        "9 a b\n10 c a\n9.0 b c\n",
        "10 c a\n-1 a b\n-1 b c\n",
        "t i j\n9 a b\n9 b c\n10 c a\n",
        "9\ta\tb\t1A\t1B\n9\tb\tc\t1B\t1B\n10\tc\ta\t1B\t1A\n",
        "source,target,Time\na,b,1\nb,c,1\nc,a,2\n",
        "0,5;a;b\n0,5;b;c\n1;c;a\n",
        "2024-02-01,c,a\n2024-01-31 09:30,a,b\n2024-01-31T10:30:00+01:00,b,c\n",
        "10:00 c a\n9:30 a b\n09:30:00 b c\n"
      })
  void eachDistinctTimeIsARoundInOrderOfTime(String text) {
    assertThat(rounds(text)).containsExactly("a>b b>c", "c>a");
  }

  @Test
  void mergesWithinARoundOnly() {
    in.reader.undirected(true).simple(true);
    assertThat(rounds("1 a b\n1 b a\n2 a b\n3 c\n")).containsExactly("a>b b>a", "a>b b>a", "");
  }

  @Test
  void takesValues() {
    in.reader.values(Reading.stream("a,1,3\nb,2,4\n"), "v");
    DynamicNetwork network = in.reader.readDynamic(Reading.stream("1 b a\n"), "c");
    assertThat(network.values()).hasToString("[2, 1]");
    assertThat(network.weights()).hasToString("[4, 3]");
  }

  @Test
  void refusesWhatHasNoCertainTimes() {
    assertThat(Reading.refusal(() -> rounds("1 2\n2 3\n"))).contains("time, source, target");
    assertThat(Reading.refusal(() -> rounds("source,target\n1,2\n"))).contains("time, source");
    assertThat(Reading.refusal(() -> rounds("01/02/2024,a,b\n"))).contains("line 1", "01/02/2024");
    assertThat(Reading.refusal(() -> rounds("digraph { a -> b }"))).contains("--dynamic", "dot");
  }
}
