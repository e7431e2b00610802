package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fibra check} on the stored version-1 certificate, and on damaged copies of it. */
class CheckCommandTest {
  private static final Path FIXTURE =
      Path.of("tests/src/test/resources/certificates/version-1.json");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Checks the fixture with one field replaced, or removed if there is no replacement. */
  private static Invocation checkWith(String path, String replacement) throws IOException {
    JsonNode root = JSON.readTree(FIXTURE.toFile());
    String[] keys = path.split("\\.");
    ObjectNode parent = (ObjectNode) (keys.length == 1 ? root : root.get(keys[0]));
    if (replacement == null) {
      parent.remove(keys[keys.length - 1]);
    } else {
      parent.set(keys[keys.length - 1], JSON.readTree(replacement));
    }
    return Invocation.of(root.toString(), "check", "-");
  }

  @Test
  void acceptsVersion1() throws IOException {
    Invocation run = Invocation.of("", "check", FIXTURE.toString(), "--json");
    assertThat(run.code()).isZero();
    assertThat(run.json())
        .isEqualTo(
            JSON.readTree(
                """
                {"accepted": true, "minimalAmong": "outdegree-preserving", "nodes": 5, "arcs": 8,
                 "fibreCount": 3, "fibres": [["a", "é"], ["b", "d"], ["c"]], "ratios": [2, 2, 1],
                 "frequencies": {"1/2": "3/5", "off": "2/5"},
                 "checked": {"fibration": true, "minimal": true, "ratios": true}}
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          nodeMap        | [2,0,1,0]         | nodeMap has 4 entries, not 5
          nodeMap        | [2,0,1,0,9]       | nodeMap sends node 4 to 9
          network.value  | [1,0,0,0,0]       | 'é' has not the value of base node
          network.colour | [1,0,1,1,1,1,0,0] | the colour of arc 0, from 'a' to 'b'
          outdegrees     | [2,2,2]           | 'a' has 1, but its fibre is said to have 2
          outdegrees     | null              | one for each base node
          splits.time    | [0,0,0,0]         | minimality is not shown
          z              | [2,4,4]           | z has the common factor 2
          z              | [1,1,1]           | of M z is not 0
          z              | [0,0,0]           | entry 0 of z is not positive
          z              | [2,1]             | z has 2 entries, not 3
          distance       | [0,0,0]           | z may not be unique
          """)
  void rejectsAFalseClaimWithTheReason(String path, String replacement, String reason)
      throws IOException {
    Invocation run = checkWith(path, replacement);
    assertThat(run.code()).isOne();
    assertThat(run.out()).startsWith("Rejected: ").contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format         | "other"           | not a Fibra certificate
          version        | 2                 | 'version' is 2, and this Fibra reads 1
          version        |                   | 'version' must be a whole number
          model          | "symmetric"       | 'model' is not part of a certificate
          model          | {}                | 'model' is not part of a certificate
          values         | ["1/2","0.5"]     | 'values' lists '1/2' twice
          values         | ["1/2","1/0"]     | divides by zero
          values         | ["1/2"]           | 'network.value' has 1, which is not in 0..0
          colours        | ["red","red"]     | 'colours' lists 'red' twice
          colours        | []                | 'network.colour' must be null
          names          | ["a"]             | 'names' must have one entry for each
          names          | ["a",1]           | 'names' mixes strings
          names          | ["a","b","c","d","a"] | 'names' lists 'a' twice
          network.source | [1,0,1,2,2,3,3,4] | must be sorted
          network.target | [1]               | has 1 entries for 8 arcs
          base.value     | []                | a graph needs a node
          arcMap         |                   | 'arcMap' is missing
          arcMap         | "all"             | must be a list of integers
          z              | [2,1,4294967298]  | other than a 32-bit integer
          z              | [2,1,2.5]         | other than a 32-bit integer
          z              | [[2]]             | other than a 32-bit integer
          z              | null              | 'distance' must be null exactly when
          minimalAmong   | "symmetric"       | must be all or outdegree-preserving
          """)
  void refusesAMalformedFile(String path, String replacement, String cause) throws IOException {
    Invocation run = checkWith(path, replacement);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).startsWith("fibra: standard input").contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void refusesWhatIsNotOneCertificate() throws IOException {
    String whole = Files.readString(FIXTURE);
    assertThat(Invocation.of("", "check", "-").err()).contains("the file is empty");
    assertThat(Invocation.of("\037", "check", "-").err()).contains("unpack it first");
    assertThat(Invocation.of("a b\n", "check", "-").err()).contains("not a Fibra certificate");
    assertThat(Invocation.of("{\"ok\": true}", "check", "-").err()).contains("not a Fibra");
    assertThat(Invocation.of(whole + whole, "check", "-").err()).contains("more follows");
    assertThat(Invocation.of(whole.replace("\"z\":", "\"z\": [1], \"z\":"), "check", "-").err())
        .contains("'z' is given twice");
    assertThat(Invocation.of("", "check", "absent.json").err()).contains("absent.json: no such");
  }
}
