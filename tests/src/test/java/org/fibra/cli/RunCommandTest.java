package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.Value;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code fibra run} prints and refuses. */
class RunCommandTest {
  private static final String SENSORS =
      "examples/sensors.csv --values examples/sensors-values.csv ";
  private static final String MEETINGS =
      "examples/meetings.txt --dynamic --values examples/meetings-values.csv ";
  private static final String PATH = "a b\nb c\n";

  @TempDir private Path folder;

  private static Invocation run(String arguments) {
    return run("", arguments);
  }

  private static Invocation run(String input, String arguments) {
    return Invocation.of(input, ("run " + arguments).split(" +"));
  }

  /** Runs on the undirected path a, b, c. */
  private Invocation onPath(String values, String arguments) throws IOException {
    Path file = Files.writeString(folder.resolve("values.csv"), values);
    List<String> all =
        new ArrayList<>(List.of("run", "-", "--undirected", "--values", file.toString()));
    all.addAll(List.of(arguments.split(" ")));
    return Invocation.of(PATH, all.toArray(String[]::new));
  }

  @Test
  void theSummariesAreThoseOfTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs", "run.md"));
    Matcher shown = Pattern.compile("\\$ \\./fibra run (.*)\n([^`]*)```").matcher(manual);
    int found = 0;
    for (; shown.find(); found++) {
      assertThat(run(shown.group(1)).out()).isEqualToNormalizingNewlines(shown.group(2));
    }
    assertThat(found).isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set             | ["-1/10","3"]
          min             | "-1/10"
          max             | "3"
          frequencies     | {"-1/10":"1/3","3":"2/3"}
          average         | "59/30"
          quot-sum        | "59/70"
          threshold:3:2/3 | "1"
          threshold:3:0.7 | "0"
          multiset        | {"-1/10":"1","3":"2"}
          count           | "3"
          SUM             | "59/10"
          """)
  void eachFunctionHasItsValueUnderEachAlgorithm(String function, String value) throws IOException {
    for (String algorithm :
        List.of(
            "views",
            "finite-views",
            "push-sum",
            "exact-push-sum",
            "metropolis",
            "lazy-metropolis",
            "max-metropolis",
            "history-tree")) {
      Invocation run =
          onPath(
              "a,3,1\nb,3,2\nc,-0.1,4\n",
              "--json --model symmetric --leader b --function "
                  + function
                  + " --algorithm "
                  + algorithm);
      assertThat(run.json().get("value")).hasToString(value);
      assertThat(run.json().get("algorithm").textValue()).isEqualTo(algorithm);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a b;b c           |                          | no path leads to 'a' from 'b', 'c'   | --undirected
          a b;b a;c d;d c   |                          | from 'a' to 'c', 'd'                 | each piece
          a b;b c;c a;b a   | --model symmetric        | along 'b' -> 'c', 'c' -> 'a'         | --undirected
          a b;b c;c a       | --algorithm metropolis   | not symmetric                        | --algorithm
          a b;b c;c a       | --bound 2                | past it: 'c'                         | --bound 3
          1 a b;2 b a       | --dynamic --model symmetric | in round 1, no arc comes back     | --undirected
          1 a b;2 b c       | --dynamic                | not strongly connected over its whole | --undirected
          1 a b;2 b a       | --dynamic --model ports  | only in a static network             | --model outdegree
          a b;b a           | --leader c               | no node is named 'c'                 | --leader
          """)
  void aNetworkThatBreaksTheSettingIsRefused(
      String rows, String options, String fault, String remedy) {
    assertRefused(
        run(
            rows.replace(';', '\n'),
            "- --function count --size " + (options == null ? "" : options)),
        fault,
        remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | --algorithm gossip                          | only set-based functions     | views
          false | --algorithm push-sum --corrupt 1            | not self-stabilising         | finite-views
          false | --algorithm history-tree --late-starts 1    | does not tolerate            | views
          true  | --algorithm views                           | needs a static network       | push-sum
          true  | --algorithm history-tree --corrupt 1        | not self-stabilising         | forgetting-histories
          true  | --model symmetric --algorithm push-sum      | needs --model outdegree      | history-tree
          true  | --model symmetric --algorithm metropolis    | needs --model outdegree      | max-metropolis
          true  | --model symmetric --algorithm history-tree --late-starts 1 | does not tolerate | max-metropolis
          false | --algorithm exact-push-sum --late-starts 1  | starts all agents together   | views
          true  | --model symmetric --algorithm exact-push-sum | needs --model outdegree     | history-tree
          false | --algorithm flooding                        | unknown algorithm            | lazy-metropolis
          false | --rounds 0                                  | --rounds                     | at least 1
          false | --bound 0                                   | --bound                      | from 1
          false | --tolerance 0                               | --tolerance                  | positive
          false | --tolerance 1/0                             | --tolerance                  | divides by zero
          """)
  void soIsAnAlgorithmThatLacksAGuarantee(
      boolean dynamic, String options, String fault, String remedy) {
    assertRefused(
        run((dynamic ? MEETINGS : SENSORS) + "--undirected --function average " + options),
        fault,
        remedy);
  }

  @Test
  void soIsAFunctionThatDoesNotFit() throws IOException {
    assertRefused(run(SENSORS + "--function median"), "unknown function", "quot-sum");
    assertRefused(run(SENSORS + "--function threshold:17"), "threshold:VALUE:R");
    assertRefused(run(SENSORS + "--function threshold:17:2"), "from 0 to 1");
    assertRefused(
        run(MEETINGS + "--function threshold:65:0.4 --tolerance 0.1 --algorithm push-sum"),
        "not known to be continuous",
        "history-tree");
    assertRefused(run("examples/sensors.csv --function max"), "--values");
    assertRefused(
        onPath("a,1\nb,red\nc,2\n", "--function average"), "'red', at 'b'", "frequencies");
    assertRefused(onPath("a,1,1\nb,1,0\nc,2,1\n", "--function quot-sum"), "weight", "positive");
  }

  private static void assertRefused(Invocation run, String... words) {
    assertThat(run.err()).contains(words).doesNotContain("Exception");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aRunThatHasNotSettledSaysSoAndGivesNoValue() throws IOException {
    Invocation run = run(SENSORS + "--function average --rounds 3 --json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get("value").isNull()).isTrue();
    assertThat(run.json().get("exact").booleanValue()).isFalse();
    assertThat(run.json().get("rounds").intValue()).isEqualTo(3);
    assertThat(run(SENSORS + "--function average --rounds 3").out())
        .contains("had not settled")
        .doesNotContain("was right");
    assertThat(run(SENSORS + "--function average --rounds 5 --algorithm finite-views").out())
        .contains("had not settled", "was right");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e100, 1", "1, 1e-100", "1e100, 1e100"})
  void aToleranceIsMetWhateverTheMagnitudes(String value, String weight) throws IOException {
    String rows = "a,%s,%s\nb,2,%s\nc,4,1e-100\n".formatted(value, weight, weight);
    JsonNode json =
        onPath(rows, "--function quot-sum --tolerance 0.001 --rounds 5000 --json").json();
    BigFraction truth =
        Value.parse(value)
            .number()
            .add(6)
            .divide(Value.parse(weight).number().multiply(2).add(Value.parse("1e-100").number()));
    assertThat(json.get("settled").booleanValue()).isTrue();
    assertThat(json.get("exact").booleanValue()).isFalse();
    assertThat(Value.parse(json.get("value").textValue()).number().subtract(truth).abs())
        .isLessThanOrEqualTo(new BigFraction(1, 1000));
  }

  @Test
  void itSaysWhereAnImpossibilityDoesNotHold() throws IOException {
    assertThat(onPath("a,1\nb,1\nc,4\n", "--model broadcast --size --function average").out())
        .contains("average = 2", "does not hold here: with size 3");
    Invocation pair = run("a b\n", "- --undirected --model symmetric --function count");
    assertThat(pair.code()).isEqualTo(3);
    assertThat(pair.out()).contains("does not hold at the size of your network", "--bound 2");
    assertThat(run("a b\n", "- --undirected --model symmetric --function count --bound 2").out())
        .contains("count = 2");
    assertThat(run(PATH, "- --undirected --model symmetric --function count").out())
        .contains("No partner was found");
  }

  @Test
  void nothingIsIgnoredSilently() throws IOException {
    assertThat(run("a b\na b\nb a\n", "- --function count --size").out())
        .contains("Parallel arcs merged");
    assertThat(onPath("a,1,5\nb,1,5\nc,4,5\n", "--function average").out())
        .contains("weights are ignored");
    assertThat(run(SENSORS + "--function quot-sum").out()).contains("No weights were given");
    assertThat(run(SENSORS + "--function threshold:16:1/2").out())
        .contains("No node has the value '16'");
    assertThat(run(MEETINGS + "--function average").out())
        .contains("dynamic diameter", "beyond the paper");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --function frequencies                      | 0 | Who is right
          --function count --leader b --algorithm push-sum | 0 | Output by round
          --function frequencies --rounds 1           | 1 | not settled
          --function multiset                         | 3 | Their common base
          --function count --model broadcast --leader b | 3 | ★
          """)
  void thePageShowsTheOutputsOrTheWitnessAndKeepsValuesAsText(
      String options, int code, String shown) throws IOException {
    Path page = folder.resolve("run.html");
    assertThat(onPath("a,<script>\nb,x&y\nc,<script>\n", options + " --html " + page).code())
        .isEqualTo(code);
    assertThat(Files.readString(page))
        .contains(shown)
        .doesNotContain("<script", "x&y", "NaN", "http:", "https:");
  }

  @Test
  void aLargeWitnessGetsASummary() throws IOException {
    Path page = folder.resolve("run.html");
    String ring =
        IntStream.range(0, 2000)
            .mapToObj(v -> v + " " + (v + 1) % 2000 + "\n")
            .collect(Collectors.joining());
    assertThat(run(ring, "- --function count --html " + page).code()).isEqualTo(3);
    assertThat(Files.readString(page)).contains("Too large to draw").hasSizeLessThan(50_000);
  }

  @Test
  void aRefusedRunLeavesAnExistingPage() throws IOException {
    Path page = Files.writeString(folder.resolve("run.html"), "old");
    assertRefused(run(PATH, "- --function count --html " + page), "not strongly connected");
    assertThat(page).hasContent("old");
  }
}
