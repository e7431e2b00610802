package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fibra run --halt}: what it prints, and how it refuses. */
class HaltTest {
  private static Invocation run(boolean dynamic, String options) {
    String network =
        dynamic
            ? "examples/meetings.txt --dynamic --values examples/meetings-values.csv"
            : "examples/sensors.csv --values examples/sensors-values.csv";
    return Invocation.of("", ("run " + network + " " + options).split(" +", -1));
  }

  @Test
  void theRoundOfHaltingIsReported() throws IOException {
    JsonNode json = run(false, "--function count --leader gateway --halt --json").json();
    assertThat(json.get("value").asText()).isEqualTo("11");
    assertThat(json.get("haltedAt").asInt()).isEqualTo(21);
    assertThat(run(false, "--function max --leader gateway --halt").out())
        .contains("history-tree; every agent halted in round 21");
    assertThat(run(false, "--function max --json").json().get("haltedAt").isNull()).isTrue();
    Invocation cut = run(false, "--function max --leader gateway --halt --rounds 20 --json");
    assertThat(cut.code()).isEqualTo(1);
    assertThat(cut.json().get("haltedAt").isNull()).isTrue();
  }

  @Test
  void aFunctionThatIsNotComputableStillGetsItsWitness() {
    assertThat(run(false, "--function count --halt").code()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | --model outdegree           | impossible with no help         | --leader
          false | --size --corrupt 1          | impossible with --corrupt       | leave out
          true  | --bound 20                  | impossible in general, as round | every round
          true  | --size                      | not implemented unless          | leave out --halt
          false | --size --model broadcast    | not implemented under broadcast | --model outdegree
          false | --size --late-starts 1      | not implemented with --late     | leave out
          false | --size --algorithm push-sum | not implemented for push-sum    | history-tree
          """)
  void aRefusalSaysWhichKindItIsAndWhatWouldHelp(
      boolean dynamic, String options, String kind, String remedy) {
    Invocation refused = run(dynamic, "--function max --halt " + options);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("--halt is " + kind, remedy);
  }
}
