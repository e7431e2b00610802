package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fibra.network.DynamicNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose header or columns are not what they seem. */
class ColumnsTest {
  private final Reading in = new Reading();

  private String rounds(String text) {
    DynamicNetwork network = in.reader.readDynamic(Reading.stream(text), "c");
    return network.period() + ": " + Reading.arcs(network.union());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "% sym unweighted\n% 2 3 3\n1 2\n2 3\n",
        "%SYM\tPOSITIVE\n1\t2\t1\t1200000100\n2\t3\t1\t1200000200\n",
        "% sym posweighted\n1,2,0.5\n2,3,2\n",
        "# Undirected graph (each unordered pair of nodes is saved once): x.txt\n1 2\n2 3\n",
        "# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n1\t2\n2\t1\n2\t3\n3\t2\n"
      })
  void aHeaderMakesRowsEdges(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("1>2 2>1 2>3 3>2");
    assertThat(in.noted()).contains("line 1: the header says undirected");
  }

  @Test
  void konect() {
    assertThat(in.arcs("g", "% bip unweighted\n1 1\n2 1\n")).isEqualTo("L1>R1 R1>L1 L2>R1 R1>L2");
    assertThat(in.arcs("g", "% bip unweighted\n1 2\n")).isEqualTo("1>2 2>1");
    assertThat(in.read("g", "% sym positive\n1 2\n2 1\n").arcs()).isEqualTo(4);
    assertThat(in.arcs("g", "% symmetric or not\n1 2\n")).isEqualTo("1>2");
    assertThat(in.refusal("g", "% sym dynamic\n1 2 +1 5\n1 2 -1 6\n"))
        .contains("line 3", "removes");
    assertThat(rounds("% asym positive\n1 2 1 9\n2 3 1 8\n")).isEqualTo("2: 2>3 1>2");
    assertThat(Reading.refusal(() -> rounds("% asym posweighted\n1 2 5\n"))).contains("times");
    in.reader.colourBy("weight");
    assertThat(in.arcs("g", "% asym signed\n1 2 -1\n2 1 +1\n")).isEqualTo("1>2:-1 2>1:+1");
    in.reader.colourBy(null).header(false);
    assertThat(in.arcs("g", "% sym unweighted\n1 2\n")).isEqualTo("1>2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,i,j\n20,a,b\n40,b,c\n",
        "Date;Caller;Callee\n2024-01-31;a;b\n2024-02-01;b;c\n",
        "# t i j\n20 a b\n40 b c\n",
        "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
        "\"V1\"\t\"V2\"\n\"4\"\t\"a\"\t\"b\"\n\"9\"\t\"b\"\t\"c\"\n",
        "to,from,weight\n1,b,a,5\n2,c,b,6\n",
        "V1 V2\n1 a b\n2 b c\n",
        "id,u,v\n1,a,b\n2,b,c\n",
        ",0,1\n0,a,b\n1,b,c\n"
      })
  void aFirstColumnOfTimesOrRowNamesHoldsNoNodes(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("a>b b>c");
  }

  @Test
  void aFirstColumnThatOnlySeemsToHoldTimesIsRefused() {
    for (String text : List.of("20 7 8\n40 8 9\n60 9 7\n60 7 9\n", "1,a,b\n2,b,c\n")) {
      assertThat(in.refusal("g", text)).contains("--columns 2,3", "--dynamic");
    }
    assertThat(in.arcs("g", "1 2 3\n2 3 1\n3 1 2\n")).isEqualTo("1>2 2>3 3>1");
    assertThat(in.arcs("g", "s,t,w\na,b,1\nb,c,2\n")).isEqualTo("a>b b>c");
    assertThat(in.refusal("g", "from to\n1 2 5\n2 3 7\n3 1 9\n")).contains("--columns");
    in.reader.columns(List.of("1", "2"));
    assertThat(in.arcs("g", "from to\n1 2 5\n2 3 7\n")).isEqualTo("1>2 2>3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 3 1200000200\n1 2 1200000100\n",
        "1,2,0.5,2024-01-31\n2,3,0.5,2024-02-01\n",
        "s,t,time\n1,2,5\n2,3,6\n"
      })
  void timesMayComeLast(String text) {
    assertThat(rounds(text)).isEqualTo("2: 1>2 2>3");
  }

  @Test
  void smallTimesAtTheEndAreReadOnlyAfterNames() {
    assertThat(rounds("a b 2\nb c 1\n")).isEqualTo("2: b>c a>b");
    assertThat(Reading.refusal(() -> rounds("1 2 10\n2 3 20\n3 1 30\n")))
        .contains("--columns 3,1,2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3\n", "3\n3\n", "3 3\n", "3 3 3\n"})
  void countsAreRefusedUntilAnOptionSettlesThem(String counts) {
    for (String weight : List.of("", " 7")) {
      String text = counts + "0 1%1$s\n1 2%1$s\n2 0%1$s\n".formatted(weight);
      in.reader.header(null);
      assertThat(in.refusal("g", text)).contains("line 1", "--header", "--no-header");
      in.reader.header(true);
      assertThat(in.read("g", text).names()).containsExactly("0", "1", "2");
      in.reader.header(false);
      assertThat(in.read("g", text).names()).contains("3");
    }
  }

  @Test
  void rowsThatOnlyResembleCountsStay() {
    assertThat(in.arcs("g", "4 3\n3 2\n2 1\n1 0\n")).startsWith("4>3");
    assertThat(in.read("g", "1\n2\n3\n1 2\n").nodes()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ",", ";", "|"})
  void dictionaries(String separator) {
    in.reader.colourBy("kind");
    String text =
        "a~b~{'at': (1, 2), 'kind': 'x, }'}\nb~c~{'kind': np.float64(0.50), 'w': 1}\n"
            + "c~a~{'kind': .5, 'w': 1}\na~a~{'kind': '.50'}\nb~b~{}\n";
    assertThat(in.arcs("g", text.replace("~", separator)))
        .isEqualTo("a>b:x, } b>c:0.50 c>a:0.50 a>a:.50 b>b:");
    assertThat(in.refusal("g", "a b {'kind': 1}\nb c {'kind' 1}\n")).contains("line 2");
    assertThat(in.refusal("g", "a b {'w': 1}\n")).contains("'kind'", "'w'");
  }
}
