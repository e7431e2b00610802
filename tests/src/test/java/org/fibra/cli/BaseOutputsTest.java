package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.io.NetworkReader;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.oracle.Invocation;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that {@code fibra base} writes: the export and the page. */
class BaseOutputsTest {
  private static final List<String> ODD_NAMES =
      List.of(
          "=SUM(A1)",
          "'=x",
          "@home",
          "-3",
          "007",
          "1e3",
          "<script>alert(1)</script>",
          "a&amp;b",
          "say \"hi\"",
          "back\\",
          "a\\nb",
          "two\nlines",
          "a,b;c",
          "#tag",
          "%5",
          "x # y",
          "node",
          "source",
          "Zoë 東京 😀");

  @TempDir Path folder;

  private static String cell(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A directed path, which is its own base. */
  private static String path(List<String> names) {
    return IntStream.range(1, names.size())
        .mapToObj(v -> cell(names.get(v - 1)) + "," + cell(names.get(v)) + "\n")
        .collect(Collectors.joining("", "source,target\n", ""));
  }

  private Path write(String input, String option, String name, String... more) {
    Path file = folder.resolve(name);
    Stream<String> command = Stream.of("base", "-", option, file.toString());
    Invocation run =
        Invocation.of(input, Stream.concat(command, Stream.of(more)).toArray(String[]::new));
    assertThat(run.code()).as(run.err()).isZero();
    return file;
  }

  private static NetworkReader reader() {
    return new NetworkReader().notes(note -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.graphml", "b.dot", "b.csv"})
  void anExportKeepsEveryName(String name) {
    assertThat(reader().read(write(path(ODD_NAMES), "--export", name)).names())
        .isEqualTo(ODD_NAMES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.graphml", "b.dot", "b.csv"})
  void anExportKeepsLoopsParallelArcsLoneNodesColoursAndValues(String name) throws IOException {
    Path values = Files.writeString(folder.resolve("v.csv"), "a,-0.5\nb,-1/2\nc,off\nlone,7\n");
    String input = "source,target,kind\na,c,red\nb,c,red\nc,c,blue\nlone\n";
    Path file = write(input, "--export", name, "--color-by=kind", "--values=" + values);
    Network base = reader().colourBy("colour").valueBy("value").read(file);
    assertThat(base.names()).containsExactly("a", "c", "lone");
    assertThat(base.values()).hasToString("[-1/2, off, 7]");
    assertThat(base.sources()).containsExactly(0, 0, 1);
    assertThat(base.targets()).containsExactly(1, 1, 1);
    assertThat(IntStream.range(0, 3).mapToObj(a -> base.colourNames().get(base.colour(a))))
        .containsExactly("red", "red", "blue");
    assertThat(reader().valueBy("fibre_size").read(file).values()).hasToString("[2, 1, 1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.graphml", "b.dot"})
  void anotherProgramReadsTheExport(String name) {
    Path file = write("a c\nb c\nc c\nlone\n", "--export", name, "--model=outdegree");
    Graph<Integer, DefaultEdge> base =
        new DirectedPseudograph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    GraphImporter<Integer, DefaultEdge> importer =
        name.endsWith(".dot") ? new DOTImporter<>() : new GraphMLImporter<>();
    importer.importGraph(base, file.toFile());
    assertThat(base.vertexSet().stream().map(base::inDegreeOf)).containsExactlyInAnyOrder(0, 3, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.graphml", "b.dot", "b.csv"})
  void anExportKeepsTextsThatSpellNumbers(String name) {
    String input =
        "graph [ directed 1 node [ id 1 v \"1.1\" ] node [ id 2 v \"1.10\" ] node [ id 3 v 2 ]"
            + " edge [ source 1 target 2 c \"01\" ] edge [ source 2 target 3 c \"1\" ] ]";
    Path file = write(input, "--export", name, "--color-by=c", "--value-by=v");
    Network base = reader().colourBy("colour").valueBy("value").read(file);
    assertThat(base.values()).containsExactly(Value.text("1.1"), Value.text("1.10"), Value.of(2));
    assertThat(base.colourNames()).containsExactly("01", "1");
  }

  @Test
  void dotLabelsTheNamesThatGraphvizWouldChange() {
    assertThat(write(path(ODD_NAMES), "--export", "b.dot"))
        .content()
        .contains("\"%5\" [label=\"%5\"", "\"a&amp;b\" [label=\"a&amp;amp;b\"");
  }

  @Test
  void aNameThatNoFileCanHaveIsExplained() {
    Invocation run = Invocation.of("a b\n", "base", "-", "--html=a\0b");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("is no file name here").doesNotContain("Exception");
  }

  @Test
  void aSpreadsheetRunsNoNameAsAFormula() {
    assertThat(write(path(ODD_NAMES), "--export", "b.csv"))
        .content()
        .contains("\"'=SUM(A1)\"", "\"'@home\"")
        .doesNotContain("\"=", "\"@");
  }

  @Test
  void thePageKeepsNamesAsTextAndLoadsNothing() {
    assertThat(write(path(ODD_NAMES), "--html", "b.html"))
        .content()
        .contains("&lt;script&gt;alert(1)", "a&amp;amp;b")
        .doesNotContain("<script", "src=", "<link", "@import");
  }

  @Test
  void thePageShowsBothGraphsAndTheMatrixWithItsSolution() throws IOException {
    String page =
        Files.readString(
            write("a b\nb c\n", "--html", "b.html", "--undirected", "--model=outdegree"));
    assertThat(page.split("<svg")).hasSize(3);
    String matrix = page.substring(page.indexOf("<table"), page.indexOf("</table>"));
    assertThat(matrix.replaceAll("(<[^>]*>|\\s)+", " ").strip())
        .isEqualTo("1 2 z 1 −1 2 2 2 1 −2 1");
  }

  @Test
  void aLargeNetworkGetsASummary() {
    String input = path(IntStream.range(0, 20_000).mapToObj(v -> "v" + v).toList());
    assertThat(write(input, "--html", "b.html"))
        .content()
        .hasSizeLessThan(50_000)
        .contains("20,000", "too large to draw");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--model=symmetric", "--color-by=none", "--certificate=no/such/folder.json"})
  void aFailedRunLeavesOldFilesAndNoDrafts(String fault) throws IOException {
    Path page = Files.writeString(folder.resolve("b.html"), "old page");
    Path export = Files.writeString(folder.resolve("b.dot"), "old export");
    Invocation run =
        Invocation.of("a b\n", "base", "-", "--html=" + page, "--export=" + export, fault);
    assertThat(run.code()).isEqualTo(2);
    assertThat(page).hasContent("old page");
    assertThat(export).hasContent("old export");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void noOutputReplacesAnInputOrAnotherOutput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "a,b\n");
    assertThat(Invocation.of("", "base", input.toString(), "--export=" + input).err())
        .contains("it is an input");
    assertThat(input).hasContent("a,b\n");
    Path both = folder.resolve("b.dot");
    assertThat(Invocation.of("a b\n", "base", "-", "--export=" + both, "--html=" + both).err())
        .contains("--export writes it too");
    assertThat(Invocation.of("a b\n", "base", "-", "--export=" + folder.resolve("b.png")).err())
        .contains(".graphml, .dot or .csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b.graphml | 18.5 -0.001 2   | attr.name="value" attr.type="double" | >18.5<
          b.graphml | 18 -1 2         | attr.name="value" attr.type="long"   | >-1<
          b.graphml | 18.5 1/3 off    | <data key="value">18.5<              | "value_text">1/3<
          b.graphml | 1e-400 1e400 1A | attr.name="value" attr.type="string" | >1A<
          b.dot     | 18.5 1/3 -1e-9  | value=18.5]                          | value=-0.000000001]
          b.csv     | 1.234 1/3 -1e-9 | ,1.234,                              | "1/3"
          """)
  void aDecimalLeavesAsANumberAndEveryValueComesBack(
      String name, String values, String one, String other) throws IOException {
    String[] given = values.split(" ");
    Path rows =
        Files.writeString(
            folder.resolve("v.csv"), "a,%s\nb,%s\nc,%s\n".formatted((Object[]) given));
    Path file = write("a b\nb c\n", "--export", name, "--values=" + rows);
    assertThat(file).content().contains(one, other);
    assertThat(reader().valueBy("value").read(file).values())
        .isEqualTo(Stream.of(given).map(Value::parse).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "dot", "csv"})
  void anExportThatSpelledDecimalsAsFractionsStillOpens(String format) {
    Path file = Path.of("tests/src/test/resources/exports/fractions." + format);
    assertThat(reader().valueBy("value").read(file).values())
        .containsExactly(Value.parse("18.5"), Value.of(2), Value.text("9%"));
  }
}
