package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Gephi, NetworkX, D3, Graphviz and Viglietta's simulator write. */
class DialectsTest {
  private final Reading in = new Reading();

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @Test
  void gephisGml() {
    String text =
        "graph [\nCreator \"Gephi\"\nnode [\nid gate no 2\n]\nnode [ id 1 ]\nedge [\n"
            + "source gate no 2\ntarget 1\ndirected 1\n]\nedge [\nsource 1 target 1\n]\n]";
    assertThat(in.arcs("g", text)).isEqualTo("gate no 2>1 1>1");
    assertThat(in.read("g", "graph [ node [\nid a b\n] node [\nid c size 3\n] ]").names())
        .containsExactly("a b", "c");
  }

  @Test
  void aKeyNamesOneEdgeInDot() {
    in.reader.colourBy("c");
    assertThat(
            in.arcs(
                "g",
                "digraph { a -> b [key=0, c=x] b -> a [c=z] a -> b [key=1, c=x] a -> b [key=0, c=y] }"))
        .isEqualTo("a>b:y b>a:z a>b:x");
    assertThat(in.arcs("g", "graph { a -- b [key=k] b -- a [key=k, c=x] }"))
        .isEqualTo("a>b:x b>a:x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'edges':[{'source':'a','target':'b'}],'nodes':[{'id':'a'},{'id':'b'}],'directed':true}",
        "{'nodes':[{'name':'a'},{'name':'b'}],'links':[{'source':0,'target':1}]}",
        "{'nodes':[{'id':5,'label':'a'},{'id':0,'label':'b'}],'edges':[{'from':5,'to':0}]}",
        "{'NODES':['a','b'],'Links':[{'Source':'a','Target':'b','directed':true}],'directed':false}",
        "{'elements':{'nodes':[{'data':{'id':'a'}},{'data':{'id':'b'}}],"
            + "'edges':[{'data':{'source':'a','target':'b'}}]}}"
      })
  void nodeLinkJson(String text) {
    assertThat(in.arcs("g", json(text))).isEqualTo("a>b");
  }

  @Test
  void numbersInLinksArePlacesIfNodesHaveOnlyNames() {
    String text =
        "// D3\n{'nodes':[{'name':'2'},{'name':'1'},{'name':'0'},],'links':[{'source':0,'target':1}]}";
    assertThat(in.arcs("g", json(text))).isEqualTo("2>1");
  }

  @Test
  void jsonFaults() {
    assertThat(in.refusal("g", json("{'nodes':[{'id':0}],'adjacency':[[]]}"))).contains("'links'");
    assertThat(in.refusal("g", json("{'nodes':['a'],\n'links':[{'source':'a','target':'b'}]}")))
        .contains("line 2", "'b'");
    assertThat(in.refusal("g", json("{'nodes':['a'],'links':[{'source':0,'target':1}]}")))
        .contains("no place");
    assertThat(in.refusal("g", json("{'links':[],\n'links':[]}"))).contains("line 2", "Duplicate");
    assertThat(in.refusal("g", json("{'links':[\n{'source':1"))).contains("line 2", "bad JSON");
    assertThat(in.refusal("g", json("{'links':[],'nodes':['a\\u0000']}"))).contains("escape");
    assertThat(in.refusal("g", json("{'x':" + "[".repeat(100_000)))).contains("nesting");
  }

  @Test
  void gexf() {
    String text =
        "<gexf><graph%s><nodes><node id='a' start='1'/><node id='b'/></nodes><edges><edge"
            + " source='a' target='b'%s/></edges></graph></gexf>";
    assertThat(in.arcs("g", text.formatted("", ""))).isEqualTo("a>b b>a");
    assertThat(in.noted()).contains("times, which are ignored", "read as undirected");
    assertThat(in.arcs("g", text.formatted("", " type='Directed'"))).isEqualTo("a>b");
    assertThat(in.arcs("g", text.formatted(" defaultedgetype='directed'", " type='mutual'")))
        .isEqualTo("a>b b>a");
    assertThat(in.refusal("g", "<!DOCTYPE gexf [<!ENTITY e 'x'>]><gexf/>")).contains("entities");
    in.reader.valueBy("v");
    assertThat(
            in.refusal(
                "g",
                "<gexf><graph><node id='a'><attvalue for='v' value='1'/><attvalue for='v'"
                    + " value='2'/></node></graph></gexf>"))
        .contains("second value");
  }

  @Test
  void theSimulatorsRoundsInputsAndLeaders() {
    String text =
        "entity (3, 0.5, -0.5)\nentity (0, 0,5, 0,5)\n\nround 1\ninter (0, 1, 2)\nround"
            + " 2\nround 3\ninter (1, 0, 1)";
    NetworkReader.Contents contents = in.reader.readContents(Reading.stream(text), "g", false);
    assertThat(contents.rounds().orElseThrow())
        .hasToString("DynamicNetwork[nodes [0=3, 1=0], rounds [[0->1, 0->1], [], [1->0]]]");
    assertThat(contents.leaders()).containsExactly("1");
    assertThat(in.arcs("g", text)).isEqualTo("0>1 0>1 1>0");
    assertThat(in.noted()).contains("multiplicity", "one network");
    assertThat(in.refusal("g", text + "\ninter (0, 2, 1)")).contains("line 9", "no entity 2");
    assertThat(in.refusal("g", text + "\ninter (0, 1, 9999999999)")).contains("limit", "arcs");
  }
}
