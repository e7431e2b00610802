package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code fibra run} says is true, printable, and said in good time. */
class RunClaimsTest {
  private static final String SENSORS = "examples/sensors.csv --values examples/sensors-values.csv";

  @TempDir private Path folder;

  private static Invocation run(String options) {
    return Invocation.of("", ("run " + options).split(" ", -1));
  }

  /**
   * The sensors are 11 agents of diameter 5, so the error is proved to halve in 5 * 11^6 rounds.
   */
  @ParameterizedTest
  @CsvSource({
    "outdegree, 8857823",
    "outdegree --bound 16, 10",
    "outdegree --size, 5",
    "outdegree --leader gateway, 10"
  })
  void theProvedRoundIsGivenAndSaidToLieBeyondTheRun(String options, long halvings)
      throws IOException {
    String command = SENSORS + " --function average --algorithm exact-push-sum --model " + options;
    assertThat(run(command + " --json").json().get("provedFrom").asLong())
        .isEqualTo(8_857_805L * halvings);
    assertThat(run(command).out()).contains("only from round", "no proof covers them");
  }

  /** Two agents of diameter 1 halve the error in 4 rounds, and must do so 3 times. */
  @Test
  void greetingsDelayTheProvedRoundByOne() throws IOException {
    String command =
        "run - --format csv --function count --size --algorithm exact-push-sum --json --model symmetric";
    assertThat(
            Invocation.of("source,target\na,b\nb,a\n", command.split(" ", -1))
                .json()
                .get("provedFrom")
                .asInt())
        .isEqualTo(13);
  }

  @Test
  void unprovedAlgorithmsHaveNoProvedRound() throws IOException {
    assertThat(
            run(SENSORS + " --function average --algorithm push-sum --json")
                .json()
                .get("provedFrom")
                .isNull())
        .isTrue();
  }

  @Test
  void thePageAndTheSummaryGiveOneValue() throws IOException {
    Path page = folder.resolve("run.html");
    String summary = run(SENSORS + " --function average --tolerance 0.1 --html " + page).out();
    String value =
        summary
            .substring(summary.indexOf("average ~ ") + "average ~ ".length())
            .lines()
            .findFirst()
            .orElseThrow();
    assertThat(Files.readString(page)).contains("<dd>\u2248 " + value + "</dd>");
  }

  @Test
  void aHaltBeyondTheLimitIsRefusedBeforeTheFirstRound() {
    Invocation refused = run(SENSORS + " --function average --bound 600000 --halt");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("needs 1,199,999 rounds");
    assertThat(run(SENSORS + " --function average --bound 600000 --halt --rounds 5").out())
        .contains("halt in round 1,199,999");
  }

  @Test
  void aNameCannotSteerTheTerminalOrForgeALine() {
    Invocation refused =
        Invocation.of(
            "source,target\na,\"b\u001b[2J\u009b\nfibra: fine\"\n",
            "run",
            "-",
            "--format",
            "csv",
            "--function",
            "count");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err().strip())
        .contains("not strongly connected", "b [2J")
        .doesNotContainPattern("\\p{Cc}");
  }

  @Test
  void fractionsTooLongToAddAreRefused() throws IOException {
    Random random = new Random(1);
    StringBuilder arcs = new StringBuilder("source,target\n");
    StringBuilder values = new StringBuilder("name,value\n");
    for (int v = 0; v < 300; v++) {
      arcs.append("n" + v + ",n" + (v + 1) % 300 + "\n");
      values.append("n" + v + ",1/" + new BigInteger(3280, random) + "\n");
    }
    String files =
        Files.writeString(folder.resolve("ring.csv"), arcs)
            + " --values "
            + Files.writeString(folder.resolve("values.csv"), values);
    assertThat(run(files + " --function average").err())
        .contains("common denominator has more than 40,000 digits");
    assertThat(run(files + " --function max").code()).isZero();
  }
}
