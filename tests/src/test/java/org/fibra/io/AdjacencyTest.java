package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Adjacency matrices, adjacency lists and SIF. */
class AdjacencyTest {
  private final Reading in = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n",
        "gene;A;B;C\na;0;0,5;0\nb;0;0;2\nc;1;0;0\n",
        "\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 0 0 1\n\"c\" 1 0 0\n",
        "   a  b  c\na  0  1  0\nb  0  0  1\nc  1  0  0\n",
        "Who writes to whom,,,\n\n,a,b,c\na,-,1,\nb,,-,1\nc,1,,-\n",
        "\tc\ta\tb\na\tFALSE\tFALSE\tTRUE\nb\tTRUE\tFALSE\tFALSE\nc\tFALSE\tTRUE\tFALSE\n",
        "a,b,c\n0,1,0\n0,0,1\n1,0,0\n",
        "a 0 1 0\nb 0 0 1\nc 1 0 0\n",
        ",V1,V2,V3\na,NA,1,0\nb,0,NA,0.5\nc,0.5,0,NA\n"
      })
  void aMatrixHasArcsFromRowsToColumns(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("a>b b>c c>a");
    assertThat(in.noted()).contains("adjacency matrix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 0\n0 0 1\n1 0 0\n",
        "3\n0 1 0\n0 0 1\n1 0 0\n",
        "0,1,2\n0,1,0\n0,0,1\n1,0,0\n",
        ",0,1,2\n0,0,7,0\n1,0,0,8\n2,9,0,0\n",
        "\"\",\"X0\",\"X1\",\"X2\"\n\"0\",0,1,0\n\"1\",0,0,1\n\"2\",1,0,0\n",
        "# from NumPy\n0.0e+00 2.5e-01 0.0e+00\n0.0e+00 0.0e+00 1.0e+00\n5.0e-01 0.0e+00 0.0e+00\n"
      })
  void aMatrixWithNoNamesCountsFromZero(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("0>1 1>2 2>0");
  }

  @Test
  void aMatrixLargerThanTheFirstRowsIsReadWhole() {
    String text =
        IntStream.range(0, 600)
            .mapToObj(row -> "0 ".repeat(row) + "3" + " 0".repeat(599 - row) + "\n")
            .collect(Collectors.joining());
    assertThat(in.read("g", text).targets()).isEqualTo(IntStream.range(0, 600).toArray());
    assertThat(in.refusal("g", text + "0 ".repeat(600))).contains("601 rows", "square");
  }

  @Test
  void aDoubtfulSquareIsRefusedAndCanBeSettled() {
    String text = "1 2 0\n0 2 3\n4 0 0\n";
    assertThat(in.refusal("g", text)).contains("--format matrix", "--columns 1,2");
    assertThat(in.refusal("g", ",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2\n")).contains("--format");
    assertThat(in.arcs("g", "0 1 2\n1 2 3\n2 0 1\n")).isEqualTo("0>1 1>2 2>0");
    assertThat(in.arcs("g", "10.0.0.1 10.0.0.2\n10.0.0.2 1.5\n")).endsWith("10.0.0.2>1.5");
    in.reader.format(Format.EDGES);
    assertThat(in.arcs("g", text)).isEqualTo("1>2 0>2 4>0");
    in.reader.format(Format.MATRIX).colourBy("weight");
    assertThat(in.arcs("g", text)).isEqualTo("0>0:1 0>1:2 1>1:2 1>2:3 2>0:4");
  }

  /** Here / ends a row. */
  @ParameterizedTest
  @CsvSource({
    "1 2 0/0 1 2/2 0 1, 0>0 0>1 1>1 1>2 2>0 2>2",
    "\"1\" \"2\" \"0\"/\"0\" \"1\" \"2\"/\"2\" \"0\" \"1\", 0>0 0>1 1>1 1>2 2>0 2>2",
    "0 2 0/0 0 3/4 0 0, 0>1 1>2 2>0",
    "2 1 0/1 2 0/0 0 2, 0>0 0>1 1>0 1>1 2>2",
    "a b c/0 2 0/0 0 3/4 0 0, a>b b>c c>a",
    "2 1 0/0 2 1/1 0 2, 0>0 0>1 1>1 1>2 2>0 2>2",
    "2 1 0 0/0 2 1 0/0 0 2 1/1 0 0 2, 0>0 0>1 1>1 1>2 2>2 2>3 3>0 3>3",
    "5 0 1 0 0/6 0 0 1 0/7 0 0 0 1/8 1 0 0 0, 5>6 6>7 7>8 8>5"
  })
  void aSmallSquareIsAMatrixIfItIsOddAsPairsAndRegularAsAMatrix(String text, String arcs) {
    assertThat(in.arcs("g", text.replace('/', '\n'))).isEqualTo(arcs);
    assertThat(in.noted()).contains("read as an adjacency matrix", "--format");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 5/2 1 3/2 3 1, 1>2 2>1 2>3",
    "1 2 3/2 3 1/3 1 2, 1>2 2>3 3>1",
    "3 4 0.15/5 6 0.0/7 8 0.86, 3>4 5>6 7>8",
    "0 1 2/0 2 1/1 0 3/1 2 0, 0>1 0>2 1>0 1>2"
  })
  void aShortWeightedListStaysOne(String text, String arcs) {
    assertThat(in.arcs("g", text.replace('/', '\n'))).isEqualTo(arcs);
  }

  @Test
  void theFirstRowOfASymmetricMatrixIsNoHeader() {
    assertThat(in.read("g", "0 2 0 3\n2 0 1 0\n0 1 0 1\n3 0 1 0\n").arcs()).isEqualTo(8);
    String text = "0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n";
    assertThat(in.refusal("g", text)).contains("--format matrix", "--header");
    in.reader.format(Format.MATRIX);
    assertThat(in.read("g", text).nodes()).isEqualTo(4);
    in.reader.header(true);
    assertThat(in.arcs("g", text)).isEqualTo("1>2 2>1 2>3 3>2");
  }

  @Test
  void matrixFaults() {
    assertThat(in.refusal("g", "gene,a,b\na,0,5\nb,7,0\nTotal,7,5\n")).contains("3 rows");
    assertThat(in.refusal("g", "bee,x,y,z\na,0,1,1\nb,1,0,0\n")).contains("square");
    assertThat(in.refusal("g", ",a,b\na,0,NA\nb,1,0\n")).contains("line 2", "'NA'");
    assertThat(in.refusal("g", ",x,y,z\na,0,1,1\nb,1,0,0\n")).contains("2 rows and 3 columns");
    assertThat(in.refusal("g", ",x,y,z\na,0,1,1\nb,1,0,0\nc,0,1,0\n"))
        .contains("'x'", "same nodes");
    assertThat(in.refusal("g", "0 1 0 1\n1 0 1 0\n0 1 1 0\n")).contains("square");
    in.reader.format(Format.MATRIX);
    assertThat(in.refusal("g", "0 1 0\n1 0\n0 1 0\n")).contains("line 2", "2 entries");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b c\nb: c\nc:\n",
        "a: [b, c]\nb: [c]\nc: []\n",
        "a : b,c\nb : c\n",
        "#save.py\n# GMT Mon Jan  1 09:30:00 2024\n# \na b c\nb c\nc\n"
      })
  void listsThatShowThemselves(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("a>b a>c b>c");
  }

  @Test
  void listsByTheirEnding() {
    assertThat(in.arcs("g.ADJLIST", "0 1 2\n1 2\n2\n")).isEqualTo("0>1 0>2 1>2");
    assertThat(in.arcs("g.adjlist", "a b;c;d\nc;d\n")).isEqualTo("a b>c a b>d c>d");
    assertThat(in.read("g.adjlist", "0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n").arcs()).isEqualTo(12);
    assertThat(in.arcs("g.adj", "0 1 0\n0 0 1\n1 0 0\n")).isEqualTo("0>1 1>2 2>0");
    assertThat(in.arcs("g.adjlist", "(0, 0) (0, 1)\n")).isEqualTo("(0, 0)>(0, 1)");
    assertThat(in.refusal("g.adjlist", "(0 1\n")).contains("bracket");
    assertThat(in.refusal("g.adjlist", "a 1\nb {'w': 1}\n")).contains("line 2", "multiline");
    assertThat(in.refusal("g", "a b c d\nb a\n")).contains("--format adjlist");
  }

  @Test
  void sif() {
    in.reader.colourBy("interaction");
    Network network = in.read("g.sif", "a b\tpp\tc\td\nc\tpd\td\na b\tpp\tc\nlone\n");
    assertThat(Reading.arcs(network)).isEqualTo("a b>c:pp a b>d:pp c>d:pd");
    assertThat(network.names()).contains("lone");
    assertThat(in.noted()).contains("1 repeated interaction");
    assertThat(in.refusal("g.sif", "a pp b\nb c\n")).contains("line 2");
  }
}
