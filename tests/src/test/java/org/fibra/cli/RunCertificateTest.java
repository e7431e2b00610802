package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fibra run --certificate}, and {@code fibra check} on what it saves. */
class RunCertificateTest {
  private static final Path STORED = Path.of("tests/src/test/resources/certificates");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, String> NETWORKS =
      Map.of(
          "static", "examples/sensors.csv --values examples/sensors-values.csv",
          "dynamic",
              "examples/meetings.txt --dynamic --undirected --values examples/meetings-values.csv");

  @TempDir Path folder;

  private Path saved() {
    return folder.resolve("verdict.json");
  }

  private Invocation run(String network, String options) {
    String line = "run " + NETWORKS.get(network) + " --json --function " + options;
    return Invocation.of("", (line + " --certificate " + saved()).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static  | count                            | 3 | impossibility
          static  | multiset --model ports           | 3 | impossibility
          static  | average --model broadcast --size | 3 | impossibility
          dynamic | sum --model symmetric --bound 10 | 3 | impossibility
          static  | average                          | 0 | theorem-4.1
          static  | set --bound 20                   | 0 | corollary-4.2
          static  | sum --size                       | 0 | corollary-4.3
          static  | multiset --leader gateway        | 0 | corollary-4.4
          dynamic | frequencies                      | 0 | table-2-no-help
          dynamic | quot-sum --bound 5               | 0 | corollary-5.3
          dynamic | count --size                     | 0 | corollary-5.4
          dynamic | count --leader red               | 0 | table-2-leader
          dynamic | average --model symmetric        | 0 | table-2-symmetric
          static  | max --model broadcast            | 0 | table-1-broadcast
          dynamic | sum --leader red --leader blue   | 0 | exact-push-sum
          dynamic | max --model broadcast --size     | 0 | table-2-broadcast
          static  | count --model broadcast --size   | 0 |
          """)
  void checkFindsWhatRunFoundAndNamesTheStatement(
      String network, String options, int code, String statement) throws IOException {
    Invocation run = run(network, options);
    assertThat(run.code()).as(run.err()).isEqualTo(code);
    Invocation check = Invocation.of("", "check", saved().toString(), "--json");
    assertThat(check.code()).as(check.out() + check.err()).isZero();
    JsonNode found = run.json();
    JsonNode checked = check.json();
    for (String key : List.of("/computable", "/function", "/model", "/value")) {
      assertThat(checked.at(key)).isEqualTo(found.at(key));
    }
    for (String key : List.of("/networks/0/value", "/networks/1/value")) {
      assertThat(checked.at(key)).isEqualTo(found.at("/witness" + key));
    }
    assertThat(checked.get("statement").textValue()).isEqualTo(statement);
    assertThat(found.get(code == 0 ? "cell" : "statement").textValue()).isEqualTo(statement);
    assertThat(Invocation.of("", "check", saved().toString()).out())
        .contains(statement == null ? "No theorem" : "'fibra theorems " + statement + "'")
        .contains("No proof covers", "numbering the inputs")
        .doesNotContain("proved");
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    String manual = Files.readString(Path.of("docs", "certificates.md"));
    Matcher shown =
        Pattern.compile("\\$ \\./fibra (run .*) > /dev/null\n\\$ \\./fibra (check .*)\n([^`]*)```")
            .matcher(manual.replace("verdict.json", saved().toString()));
    int found = 0;
    for (; shown.find(); found++) {
      Invocation.of("", shown.group(1).split(" ", -1));
      assertThat(Invocation.of("", shown.group(2).split(" ", -1)).out())
          .isEqualToNormalizingNewlines(shown.group(3));
    }
    assertThat(found).isPositive();
  }

  @Test
  void anApproximateOutputIsHeldToItsTolerance() throws IOException {
    JsonNode output = run("dynamic", "average --tolerance 0.01").json().get("value");
    ObjectNode root = (ObjectNode) JSON.readTree(saved().toFile());
    assertThat(root.get("result")).isEqualTo(output);
    assertThat(check(root).out()).contains("average = 105/2", "within 1/100");
    assertThat(check(root.put("result", "5251/100")).code()).isZero();
    assertThat(check(root.put("result", "52511/1000")).code()).isOne();
    assertThat(check(root.put("result", "5251/100").putNull("tolerance")).code()).isOne();
  }

  @Test
  void withNoVerdictTheFileStaysAsItWas() throws IOException {
    Files.writeString(saved(), "old");
    Invocation unsettled = run("static", "average --rounds 1");
    assertThat(unsettled.code()).isOne();
    assertThat(unsettled.err()).contains("was not written");
    assertThat(run("static", "average --bound 3").code()).isEqualTo(2);
    assertThat(saved()).hasContent("old");
  }

  @Test
  void textsThatSpellNumbersAndWeightsAreKept() throws IOException {
    Network pair = Network.numbered(2, new int[] {0, 1}, new int[] {1, 0});
    List<Value> texts = List.of(Value.text("1.1"), Value.text("1.10"));
    assertThat(check(pair.withValues(texts), "frequencies")).contains("{1.1: 1/2, 1.10: 1/2}");
    List<Value> numbers = List.of(Value.of(1), Value.of(6));
    assertThat(
            check(
                pair.withValues(List.of(Value.of(1), Value.of(2))).withWeights(numbers),
                "quot-sum"))
        .contains("quot-sum = 3/7");
  }

  @Test
  void aFunctionOfTheUsersGetsNoCertificate() {
    Experiment alone =
        Experiment.on(Network.numbered(1, new int[0], new int[0]).withValues(List.of(Value.of(5))));
    for (String name : List.of("mine", "max")) {
      Run<Integer> run = alone.run(InputFunction.setBased(name, set -> 0));
      StringWriter out = new StringWriter();
      assertThatThrownBy(() -> run.writeCertificate(out)).isInstanceOf(IllegalStateException.class);
      assertThat(out.toString()).isEmpty();
    }
  }

  private static String check(Network network, String function) throws IOException {
    StringWriter out = new StringWriter();
    Experiment.on(network).run(InputFunction.named(function)).writeCertificate(out);
    return Invocation.of(out.toString(), "check", "-").out();
  }

  private static Invocation check(JsonNode root) {
    return Invocation.of(root.toString(), "check", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          witness | /names          | null          | 0 | another, of 6 agents: sum = 12
          witness | /bound          | 6             | 0 | ports, bound 6
          value   | /names          | null          | 0 | multiset = {1: 2, 4: 1}
          witness | /bound          | 5             | 1 | in the partner, the size is 6
          witness | /leaders        | 1             | 1 | the number of leaders 0
          witness | /dynamic        | true          | 1 | ports have a meaning only
          witness | /result         | "7"           | 1 | not the value of sum on the inputs of the network
          witness | /partner/result | "6"           | 1 | on the inputs of the partner
          witness | /values         | ["x","4"]     | 1 | sum is not defined on the input 'x'
          witness | /nodeMap        | [0,0,0]       | 1 | in the network, not a fibration
          witness | /partner/arcMap | [0]           | 1 | in the partner, arcMap has 1 entries
          witness | /network/colour | [0,0,0,1,0,1] | 1 | the ports of node 0 are not 0..1
          witness | /network/target | [1,1,2,1,0,2] | 1 | node 0 has no self-loop
          witness | /network/target | [0,0,2,1,0,2] | 1 | parallel arcs leave node 0
          value   | /dynamic        | false         | 1 | the setting is static, but the network has 2 rounds
          value   | /model          | "broadcast"   | 1 | multiset is not computable in this setting
          value   | /network/target | [1,0,0,1]     | 1 | are not strongly connected
          value   | /result         | ["1","2"]     | 1 | not the value of multiset
          witness | /version        | 2             | 2 | 'version' is 2, and this Fibra reads 1
          witness | /function       | "median"      | 2 | 'function' is not one that 'fibra run' takes
          witness | /model          | "radio"       | 2 | 'model' must be broadcast
          witness | /size           | 0             | 2 | 'size' must be a positive whole number
          witness | /leaders        | -1            | 2 | 'leaders' must be 0 or more
          witness | /dynamic        | 0             | 2 | 'dynamic' must be true or false
          witness | /leads          | [0]           | 2 | 'leads' must have one entry for each
          witness | /weights        | ["1","0"]     | 2 | '0', which is not a positive number
          witness | /period         | 2             | 2 | 'period' must be null
          witness | /partner/extra  | 1             | 2 | 'partner.extra' is not part of a certificate
          witness | /partner        | {}            | 2 | 'partner.network.value' is missing
          value   | /network/round  | [1,0,1,1]     | 2 | 'network.round' must be sorted
          value   | /network/colour | [0,0,0,0]     | 2 | must be null, as the model has no ports
          value   | /result         | 3             | 2 | 'result' must be a string
          value   | /period         | 2000000000    | 2 | give Java more
          """)
  void aStoredCertificateWithOneFieldReplaced(
      String kind, String path, String replacement, int code, String words) throws IOException {
    JsonNode root = JSON.readTree(STORED.resolve(kind + "-version-1.json").toFile());
    JsonPointer pointer = JsonPointer.compile(path);
    ((ObjectNode) root.at(pointer.head()))
        .set(pointer.last().getMatchingProperty(), JSON.readTree(replacement));
    Invocation check = check(root);
    assertThat(check.out() + check.err()).contains(words);
    assertThat(check.code()).isEqualTo(code);
  }

  @Test
  void twoNetworksWithOneValueAreNoWitness() throws IOException {
    ObjectNode root = (ObjectNode) JSON.readTree(STORED.resolve("witness-version-1.json").toFile());
    root.put("function", "average").put("result", "2").withObject("partner").put("result", "2");
    assertThat(Invocation.of(root.toString(), "check", "-", "--json").json())
        .isEqualTo(
            JSON.readTree(
                """
                {"accepted": false, "kind": "witness", "checked": {"witness": true},
                 "reason": "average has the same value on both networks"}
                """));
  }
}
