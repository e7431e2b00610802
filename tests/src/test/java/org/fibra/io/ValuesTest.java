package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private final Reading in = new Reading();

  private Network valued(String values) {
    in.reader.values(Reading.stream(values), "v");
    return in.read("g", "a b\nb a\n");
  }

  private String refusal(String values) {
    return Reading.refusal(() -> valued(values));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,0.1\nb,2500",
        "a,10%\nb,250000%\n",
        "a;10,0 %\nb;2500\n",
        ",0\na,0.1\nb,2500\n",
        "0,1\na,0.1\nb,2500\n",
        "town,2024\na,0.1\nb,2500\n",
        "node\t1\na\t0.1\nb\t2500\n",
        "# value, name\n0.1,a\n2500,b\n",
        "b 2500\r\na 1/10\r\n",
        "a 0,1\nb 2500\n",
        "a 0,1\nb 2500,0\n",
        "\ufeffNAME;Value\na;0,1\nb;2500\n",
        "a;0,1\nb;2.500\n",
        "a;0,1\nb;2 500,00\n",
        "a,\"0,1\"\nb,2500\n",
        "a,.1\nb,\"2,500.0\"\n",
        "a,1.000E-01\nb,2.500E+03\n",
        "a,０．１\nb,２５００\n",
        "Readings, May\n\nsensor,temperature\n# why\na,0.1\n,\nb,2500\n",
        "Readings\na,0.1\nb,2500\n",
        "Readings of May\nname value\na 0.1\nb 2500\n",
        "Knoten;Wert\na;0,1\nb;2500\n",
        "value,name\n0.1,a\n2500,b\n",
        ",node,value\n0,a,0.1\n1,b,2500\n",
        "id,label,value\n7,a,0.1\n8,b,2500\n",
        "a,0.1\nb,2500\na,0.10\n",
        "\"name\" \"value\"\n\"1\" \"a\" 0.1\n\"2\" \"b\" 2500\n",
        "\"x\"\n\"a\" 0.1\n\"b\" 2500\n"
      })
  void numbersAreExactInEverySpelling(String text) {
    Network network = valued(text);
    assertThat(network.values()).hasToString("[1/10, 2500]");
    assertThat(network.hasWeights()).isFalse();
  }

  @Test
  void integersAreExactOnBothSidesOfALong() {
    assertThat(valued("a,-007\nb,9999999999999999999\n").values())
        .hasToString("[-7, 9999999999999999999]");
  }

  @Test
  void readsWeights() {
    assertThat(valued("a,1,2\nb,3,0.5\n").weights()).hasToString("[2, 1/2]");
    assertThat(valued("name,weight,value\na,2,1\nb,4,3\n").weights()).hasToString("[2, 4]");
    assertThat(refusal("a,1,5\nb,3\n")).contains("no weight", "decimal comma", "'b'");
  }

  @Test
  void textsAreValuesToo() {
    assertThat(valued("name,colour\na,red\nb,dark blue\n").values())
        .hasToString("[red, dark blue]");
    assertThat(in.notes).noneMatch(note -> note.startsWith("v"));
    assertThat(valued("a,1\nb,off\n").value(1).isNumber()).isFalse();
    assertThat(in.noted()).contains("line 2", "'off'", "as text");
  }

  @Test
  void namesTheNodeAtFault() {
    assertThat(refusal("a,1\n")).isEqualTo("v: no value for node 'b'");
    assertThat(refusal("a,1\nb,\n")).isEqualTo("v, line 2: no value for node 'b'");
    assertThat(refusal("a,1\nb,2\nc,3\n")).contains("line 3", "no node 'c'");
    assertThat(refusal("c,3\na,1\nb,2\n")).contains("line 1", "no node 'c'");
    assertThat(refusal("c,red\na,red\nb,blue\n")).contains("line 1", "no node 'c'");
    assertThat(refusal("A,1\nb,2\n")).contains("no node 'A'; it has 'a'");
    assertThat(refusal("a,1\nb,2\na,3\n")).contains("line 3", "'a'", "line 1");
  }

  @Test
  void refusesAmbiguousAndOversizedNumbers() {
    assertThat(refusal("a,\"1,234\"\nb,2\n")).contains("line 1", "ambiguous");
    assertThat(refusal("a;1.234\nb;2\n")).contains("line 1", "ambiguous");
    assertThat(valued("a;1,234\nb;2\n").value(0)).hasToString("617/500");
    assertThat(valued("a,1.234\nb,2\n").value(0)).hasToString("617/500");
    assertThat(refusal("name,value\na,1,5\nb,2,5\n")).contains("line 2", "quote");
    assertThat(refusal("a,1e999999999\nb,2\n")).contains("line 1", "exponent");
    assertThat(refusal("a,1/0\nb,2\n")).contains("line 1", "zero");
    assertThat(refusal("a," + "9".repeat(1001) + "\nb,2\n")).contains("1000 digits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,5\ny,6\n", "2,6\n1,5\n"})
  void nodesGoByLabelOrById(String values) {
    in.reader.values(Reading.stream(values), "v");
    assertThat(in.read("g", "*Vertices 2\n1 x\n2 y\n").values()).hasToString("[5, 6]");
  }

  @Test
  void valuesComeFromColumnsOfAnEdgeList() {
    in.reader.valueBy("age");
    String header = "source,target,source_age,Target Age\n";
    assertThat(in.read("g", header + "a,b,1,2\nc,,3\n").values()).hasToString("[1, 2, 3]");
    assertThat(in.refusal("g", header + "a,b,1,2\nb,a,3,1\n")).contains("line 3", "line 2");
    assertThat(in.refusal("g", "a b\n")).contains("source_age", "--values");
  }

  @Test
  void anOversizeNumberIsRefusedInEverySpelling() {
    for (String number :
        List.of(
            "0x1p999999999",
            "-0X1.8P-99999999999999999999",
            "0x" + "f".repeat(1001) + "p0",
            "1.D999999999",
            "\u22121.0d999999999",
            "\"1,5e999999999\"",
            "１ｅ９９９９",
            "1" + " 000".repeat(100_000),
            "\"1" + ",000".repeat(100_000) + "\"")) {
      assertThat(refusal("a," + number + "\nb,2\n")).containsPattern("line 1: .*(beyond|digits)");
    }
    assertThat(valued("a,0x" + "0".repeat(300) + "3p00001\nb,\u22120x1p-1\n").values())
        .hasToString("[6, -1/2]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,2023,2024\na,1,3\nb,2,4\n",
        "Yields\ntown;2024;2025\na;3;5\nb;4;6\n",
        "# name 2023 2024\na 1 3\nb 2 4\n",
        "#name\t2024\na\t3\nb\t4\n"
      })
  void aHeadingMayBeANumberOrStandInAComment(String text) {
    in.reader.valueColumn("2024");
    assertThat(valued(text).values()).hasToString("[3, 4]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5\n6\n7\n", "x\n5\n6\n7\n", "0\n5\n6\n7\n", "5 6 7\n", "5,6,7"})
  void aBareColumnFollowsTheNodesNumbers(String text) {
    for (String network : List.of("2 0\n0 1\n", "3 1\n1 2\n")) {
      in.reader.values(Reading.stream(text), "v");
      assertThat(in.read("g", network).values()).hasToString("[7, 5, 6]");
    }
    in.reader.values(Reading.stream(text), "v");
    assertThat(in.refusal("g", "a b\nb c\n")).contains("one column", "name,value");
  }

  @Test
  void aBareColumnMustFit() {
    for (String text : List.of("5\n", "5\n6\n7\n", "value\n5\n")) {
      in.reader.values(Reading.stream(text), "v");
      assertThat(in.refusal("g", "0 1\n")).contains("each of 2 nodes");
    }
  }
}
