package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A text that reads like a number does not change an answer in silence. */
class SpellingsTest {
  private static Invocation run(String values, String function) {
    String ring =
        ("{'directed':true,'nodes':[{'id':1,'v':%s},{'id':2,'v':%s},{'id':3,'v':%s}],'links':["
                + "{'source':1,'target':2},{'source':2,'target':3},{'source':3,'target':1}]}")
            .replace('\'', '"')
            .formatted((Object[]) values.split(" "));
    return Invocation.of(ring, "run", "-", "--value-by=v", "--function=" + function, "--json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "1" "1" "2"       | threshold:1:1/2    | threshold:"1":R
          "0.50" "x" "y"    | threshold:1/2:1/2  | threshold:"0.50":R
          true true false   | threshold:1:1/2    | threshold:"true":R
          true true false   | threshold:True:1/2 | threshold:"true":R
          1.5 1.5 2         | threshold:1,5:1/2  | like 1.5
          1 1 2             | threshold:"1":1/2  | like 1.5
          "9" "10" "2"      | max                | as it is a text
          "9kg" "20kg" "$1" | min                | as it is a text
          3 4 "<0.1"        | max                | as it is a text
          """)
  void isRefused(String values, String function, String advice) {
    Invocation run = run(values, function);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "1" "1" "2"                            | threshold:"1":1/2    | 1
          "1.1" "1.1" "1.10"                     | threshold:"1.10":1/2 | 0
          "1" "1" "2"                            | threshold:3:1/2      | 0
          "1A" "2B" "1B"                         | max                  | 2B
          "2024-01-31" "2023-12-01" "2024-02-01" | min                  | 2023-12-01
          """)
  void isAnswered(String values, String function, String value) throws IOException {
    assertThat(run(values, function).json().get("value").asText()).isEqualTo(value);
  }
}
