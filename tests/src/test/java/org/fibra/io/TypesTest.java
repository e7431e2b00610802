package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values and colours mean the same in every format. */
class TypesTest {
  /** Two nodes and two arcs, whose attribute v is written without quotes. */
  private static final List<String> UNTYPED =
      List.of(
          "source,target,v,source_v,target_v\na,b,%1$s,%1$s,%2$s\nb,a,%2$s,%2$s,%1$s\n",
          "digraph { a [v=\"%1$s\"] b [v=\"%2$s\"] a -> b [v=\"%1$s\"] b -> a [v=\"%2$s\"] }",
          "graph [ directed 1 node [ id 1 v %1$s ] node [ id 2 v %2$s ]"
              + " edge [ source 1 target 2 v %1$s ] edge [ source 2 target 1 v %2$s ] ]",
          "*Vertices 2\n*Arcs\n1 2 1 v %1$s\n2 1 1 v %2$s\n*Vector v\n*Vertices 2\n%1$s\n%2$s\n",
          graphml(""),
          gexf(""));

  private final Reading in = new Reading();

  private static String graphml(String type) {
    return "<graphml><key id='k' attr.name='v' attr.type='"
        + type
        + "'><default>%2$s</default></key>"
        + "<graph edgedefault='directed'><node id='a'><data key='k'>%1$s</data></node><node id='b'/>"
        + "<edge source='a' target='b'><data key='k'>%1$s</data></edge>"
        + "<edge source='b' target='a'/></graph></graphml>";
  }

  private static String gexf(String type) {
    String declared =
        "<attribute id='0' title='v' type='" + type + "'><default>%2$s</default></attribute>";
    String value = "<attvalues><attvalue for='0' value='%1$s'/></attvalues>";
    return "<gexf><graph defaultedgetype='directed'><attributes class='node'>"
        + declared
        + "</attributes><attributes class='edge'>"
        + declared
        + "</attributes><nodes><node id='a'>"
        + value
        + "</node><node id='b'/></nodes><edges><edge source='a' target='b'>"
        + value
        + "</edge><edge source='b' target='a'/></edges></graph></gexf>";
  }

  private static String json() {
    return ("{'directed':true,'nodes':[{'id':1,'v':%1$s},{'id':2,'v':%2$s}],"
            + "'links':[{'source':1,'target':2,'v':%1$s},{'source':2,'target':1,'v':%2$s}]}")
        .replace('\'', '"');
  }

  private Network read(String template, String first, String second) {
    in.reader.valueBy("v").colourBy("v");
    return in.read("g", template.formatted(first, second));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".5", "5.0E-1", "5e-1", "+0.50", "00.5", "1/2", "0x1p-1", "5.0D-01", "50%"})
  void aNumberIsOneValueAndOneColour(String spelling) {
    for (String template : UNTYPED) {
      Network network = read(template, "0.5", spelling);
      assertThat(network.values()).as(template).hasToString("[1/2, 1/2]");
      assertThat(network.colourNames()).as(template).containsExactly("0.5");
    }
  }

  @Test
  void codesAndThousandsAreNotMerged() {
    in.reader.colourBy("3");
    assertThat(in.read("g", "a b 000000\nb c 00e500\n").colourNames()).hasSize(2);
    assertThat(in.read("g", "a\tb\t1\nb\tc\t1,000\n").colourNames()).hasSize(2);
  }

  @Test
  void aDeclaredStringIsNoNumber() {
    List<Network> networks =
        List.of(
            read(graphml("string"), "1.1", "1.10"),
            read(gexf("string"), "1.1", "1.10"),
            read(json(), "\"1.1\"", "\"1.10\""),
            read(UNTYPED.get(2), "\"1.1\"", "\"1.10\""));
    for (Network network : networks) {
      assertThat(network.values()).containsExactly(Value.text("1.1"), Value.text("1.10"));
      assertThat(network.colourNames()).containsExactly("1.1", "1.10");
    }
    assertThat(in.noted()).contains("declares a string");
    assertThat(Reading.refusal(() -> read(json(), "1", "\"1\""))).contains("as a string");
  }

  @Test
  void aDeclaredBooleanIsNotItsSpelling() {
    for (String template : List.of(graphml("boolean"), gexf("boolean"))) {
      assertThat(read(template, "True", "1").values()).hasToString("[true, true]");
      assertThat(read(template, "0", "FALSE").colourNames()).containsExactly("false");
      assertThat(Reading.refusal(() -> read(template, "1", "maybe"))).contains("'maybe'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "nan", "NA", "N/A", "null", "None", "-Inf", "?"})
  void aMissingNumberIsRefused(String mark) {
    for (String template : UNTYPED) {
      assertThat(Reading.refusal(() -> read(template, "3", mark)))
          .contains("'" + mark + "'", "line");
    }
    assertThat(Reading.refusal(() -> read(graphml("double"), mark, mark))).contains("a number");
    assertThat(read(UNTYPED.get(0), "EU", mark).value(1)).hasToString(mark);
  }

  @Test
  void jsonHasMissingNumbersToo() {
    assertThat(Reading.refusal(() -> read(json(), "3", "NaN"))).contains("'NaN'");
    assertThat(Reading.refusal(() -> read(json(), "3", "\"NA\""))).contains("'NA'");
    assertThat(Reading.refusal(() -> read(json(), "3", "null"))).contains("no 'v' for node '2'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nb a 1.0\n",
        "source,target,Weight\na,b,\nb,a,1\n",
        "a b {}\nb a {'weight': 1}\n",
        "*Vertices 2\n*Arcslist\n1 2\n*Arcs\n2 1 1\n",
        "digraph { a -> b; b -> a [weight=1] }",
        "<gexf><graph><node id='a'/><edge source='a' target='a'/>"
            + "<edge source='a' target='a' weight='1.0'/></graph></gexf>"
      })
  void theDefaultWeightIsOne(String text) {
    in.reader.colourBy("weight");
    assertThat(in.read("g", text).colourNames()).singleElement().asString().startsWith("1");
  }
}
