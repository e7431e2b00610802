package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private final Reading in = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nb c\nc a",
        "a\tb\r\nb\tc\r\nc\ta\r\n",
        "a,b\rb,c\rc,a\r",
        "a;b\nb;c\nc;a\n",
        "a|b\nb|c\nc|a\n",
        "  a   b \n\n b\tc\n \nc a\n",
        "a\tb\nb\tc\nc a\n",
        "a, b\nb , c\n,\nc,a,,\n",
        "\"a\",\"b\"\n\"b\",c\nc,\"a\"\n",
        "# one\n% two\n// three\na b\n# more words here\nb c # why\nc a\n",
        "SOURCE,Target\na,b\nb,c\nc,a\n",
        ",source,target\n0,a,b\n1,b,c\n2,c,a\n",
        "To,From\nb,a\nc,b\na,c\n",
        "node_1 node_2\na b\nb c\nc a\n",
        "sep=;\nsource;target\na;b\nb;c\nc;a\n",
        "# FromNodeId\tToNodeId\na\tb\nb\tc\nc\ta\n",
        "# target,source\nb,a\nc,b\na,c\n",
        "```csv\nsource,target\na,b\nb,c\nc,a\n```\n",
        " source | target\n--------+--------\n a | b\n b | c\n c | a\n"
      })
  void cleanSpellingsAgreeAndNeedNoWarning(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("a>b b>c c>a");
    assertThat(in.notes)
        .hasSize(text.matches("(?is).*(source|from|node).*") ? 0 : 1)
        .allMatch(note -> note.contains("the first arc is 'a' -> 'b'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My network, 2024\n\nsource,target\na,b\nb,c\nc,a\n",
        "My network;;\n;;\nSource;Target;Weight\na;b;1,5\nb;c;2\nc;a;0,25\n",
        "A title of some words\nfrom to\na b\nb c\nc a\n",
        "Title\nregulator,regulated,strength\na,b,1\nb,c,2\nc,a,3\n",
        "a b 1,5\nb c 2,5\nc a 3,5\n",
        "a b {'weight': 1, 'x': 2}\nb c {}\nc a {'weight': 3}\n",
        "a b\nb c 2\nc a\n",
        "source,target\na,b\nSource,Target\nb,c\nc,a\n",
        "u,v\na,b\nb,c\nc,a\n",
        "a,b # why\nb,c\nc,a\n",
        "a,b\n#x,y\nb,c\nc,a\n"
      })
  void whatIsLeftOutIsNoted(String text) {
    assertThat(in.arcs("g", text)).isEqualTo("a>b b>c c>a");
    assertThat(in.notes).anyMatch(note -> !note.contains("the first arc"));
  }

  @Test
  void numberedNamesInTheFirstRowAreAnArcIfTheSeriesGoesOn() {
    assertThat(in.arcs("g", "node1 node2\nnode2 node3\n")).isEqualTo("node1>node2 node2>node3");
    assertThat(in.arcs("g", "GeneA,GeneB,1\nGeneC,GeneD,2\n")).isEqualTo("GeneA>GeneB GeneC>GeneD");
    assertThat(in.arcs("g", "node5 node6\nnode1 node2\nnode2 x\n"))
        .startsWith("node5>node6 node1>");
    assertThat(in.arcs("g", "gene1,gene2,score\ngene2,gene7,1\n")).isEqualTo("gene2>gene7");
    assertThat(in.noted()).contains("read as a header, though a node has that name");
    assertThat(in.arcs("g", "node1,node2\na,b\n")).isEqualTo("a>b");
  }

  @Test
  void refusesWhatOnlyLooksLikeAnEdgeList() {
    assertThat(in.refusal("g", "a -- b\nb -- c\n")).contains("line 1", "'--'", "--columns 1,3");

    assertThat(in.refusal("g.tgf", "1 A\n2 B\n#\n1 2\n")).contains("TGF");
    assertThat(in.refusal("g", "(1, 2)\n(2, 3)\n")).contains("'(1, 2)' opens a bracket");

    assertThat(in.arcs("g", "0 1 5\n1 0 7\n0 1 1\n")).isEqualTo("0>1 1>0 0>1");
    in.reader.columns(List.of("1", "3"));
    assertThat(in.arcs("g.sif", "a -> b\nb -> c\n")).isEqualTo("a>b b>c");
  }

  @Test
  void refusesASecondTable() {
    String valuesBelow = "source,target\na,b\n\nname,value\na,1\n";
    assertThat(in.refusal("g", valuesBelow)).contains("line 4", "second table", "--header");
    assertThat(in.refusal("g", "id,label\n1,a\n2,b\n\nsource,target\n1,2\n"))
        .contains("line 5", "second table", "--no-header");
    in.reader.header(true);
    assertThat(in.arcs("g", valuesBelow)).isEqualTo("a>b name>value a>1");
  }

  @Test
  void oneNumberIsOneNodeOnlyWhereNodesAreNumbered() {
    assertThat(in.arcs("g", "1 2.0\n2 3.0\n3 1.0\n")).isEqualTo("1>2.0 2.0>3.0 3.0>1");
    assertThat(in.noted()).contains("'2.0' and '2' are one number");
    assertThat(in.arcs("g", "a,200000\n2e+05,1.2E+07\n12000000,a\n"))
        .isEqualTo("a>200000 200000>1.2E+07 1.2E+07>a");
    assertThat(in.arcs("g.adjlist", "1e+05 1 2\n1 100000\n")).endsWith("1>1e+05");
    assertThat(in.arcs("g", "from,to\n1.0,1.1\n1.10,1\n")).isEqualTo("1.0>1.1 1.10>1");
    assertThat(in.noted()).contains("'1.0' and '1' were read as two nodes");
  }

  @Test
  void keepsLoneNodesLoopsAndParallelArcs() {
    Network network = in.read("g", "a a\na b\na b\nc\n");
    assertThat(network.names()).containsExactly("a", "b", "c");
    assertThat(Reading.arcs(network)).isEqualTo("a>a a>b a>b");
    in.reader.undirected(true);
    assertThat(in.arcs("g", "a a\na b\na b\n")).isEqualTo("a>a a>b b>a a>b b>a");
    in.reader.simple(true);
    assertThat(in.arcs("g", "a a\na b\nb a\n")).isEqualTo("a>a a>b b>a");
  }

  @Test
  void namesAreText() {
    assertThat(in.read("g", "1 01\n1.0 1\n").names()).containsExactly("1", "01", "1.0");
    assertThat(in.read("g", "\"#a\",\"b,\"\"c\"\"\nd\"\nC#,Room #3\n").names())
        .containsExactly("#a", "b,\"c\"\nd", "C#", "Room #3");
    assertThat(in.read("g.tsv", "source\ttarget\nNew York\t\nSan José\t\n").names())
        .containsExactly("New York", "San José");
    assertThat(in.read("g.csv", "New York\nSan José,Rome\n").nodes()).isEqualTo(3);
    assertThat(in.read("g.csv", "Rome\nNew York\n").names()).containsExactly("Rome", "New York");
  }

  @Test
  void spellingsThatLookTheSameAreOneName() {
    assertThat(in.read("g", "caf\u00e9,New York\ncafe\u0301,New\u00a0York\u00a0\n").names())
        .containsExactly("café", "New York");
  }

  @Test
  void manyNamesOfEveryLengthKeepTheirIdentity() {
    Random random = new Random(1);
    List<String> arcs = new ArrayList<>();
    for (int i = 0; i < 30_000; i++) {
      String prefix = "long-näme-of-a-node-".substring(0, i % 2 * random.nextInt(20));
      arcs.add(prefix + random.nextInt(3000) + ">" + random.nextInt(1 << random.nextInt(30)));
    }
    Network network = in.read("g", String.join("\n", arcs).replace('>', ' '));
    assertThat(Reading.arcs(network)).isEqualTo(String.join(" ", arcs));
    assertThat(network.names()).doesNotHaveDuplicates();
  }

  @Test
  void aDoubtfulFirstRowIsNamedAndCanBeSettled() {
    String text = "x,y\na,b\nb,a\n";
    assertThat(in.read("g", text).nodes()).isEqualTo(4);
    assertThat(in.noted()).contains("line 1", "give --header");
    in.reader.header(true);
    assertThat(in.arcs("g", text)).isEqualTo("a>b b>a");
    in.reader.header(false);
    assertThat(in.arcs("g", "source,target\n")).isEqualTo("source>target");
  }

  @Test
  void nodesCalledSourceAndTargetAreNoHeader() {
    assertThat(in.arcs("g", "source a\nsource target\na target\n"))
        .isEqualTo("source>a source>target a>target");
    assertThat(in.arcs("g", "a b\nb c\nsource target\n")).isEqualTo("a>b b>c source>target");
  }

  @Test
  void coloursComeFromAColumn() {
    in.reader.colourBy("kind");
    assertThat(in.arcs("g", "source,target,Kind\na,b,x\nb,a,\n")).isEqualTo("a>b:x b>a:");
    assertThat(in.refusal("g", "source,target,w\na,b,1\n")).contains("'kind'", "'w'");
    in.reader.colourBy("3");
    assertThat(in.arcs("g", "a b 1\nb a 1.0\na a 2\n")).isEqualTo("a>b:1 b>a:1 a>a:2");
  }

  @Test
  void columnsCanBeChosen() {
    in.reader.columns(List.of("y", "X"));
    assertThat(in.arcs("g", "n,x,y\n1,a,b\n")).isEqualTo("b>a");
    in.reader.columns(List.of("2", "3"));
    assertThat(in.arcs("g", "10 a b\n20 b c\n")).isEqualTo("a>b b>c");
  }

  @Test
  void followsGephisTypeColumn() {
    assertThat(in.arcs("g", "Source,Target,Type\na,b,Undirected\nb,c,Directed\n"))
        .isEqualTo("a>b b>a b>c");
  }

  @Test
  void notesEdgesListedFromBothEnds() {
    in.reader.undirected(true);
    in.read("g", "a b\nb c\nc a\n");
    assertThat(in.noted()).doesNotContain("both ends");
    assertThat(in.read("g", "a b\nb c\nb a\nc b\n").arcs()).isEqualTo(8);
    assertThat(in.noted()).contains("both ends");
  }

  @Test
  void refusesWhatCouldBeMisread() {
    assertThat(in.refusal("g", "a b\nNew York b\n")).contains("g, line 2", "Quote");
    assertThat(in.refusal("g", "1 2 3 4\n2 1\n3 1\n")).contains("line 2", "one arc a row");
    assertThat(in.refusal("g", "source,target\na,b,c\n")).contains("line 2", "header has 2");
    assertThat(in.refusal("g", "a,b\nb,c\nc;d\n")).contains("line 3", "another separator");
    assertThat(in.refusal("g", "a,b\n,c\n")).contains("line 2", "source is empty");
    assertThat(in.refusal("g", "a,b\n\"c,d\ne,f\n")).contains("line 2", "never closed");
    assertThat(in.refusal("g", "source,target\n")).contains("no nodes");
    assertThat(in.refusal("g", "{\"nodes\": []}")).contains("JSON");
  }

  /** Rows of mere numbers take a short cut, which a space at the start of a row rules out. */
  @Test
  void rowsOfNumbersReadAsAnyOthersDo() {
    Random random = new Random(1);
    List<String> odd =
        List.of(
            "0",
            "007",
            "7.0",
            "1e+05",
            "100000",
            "99999999",
            "999999999",
            "4294967297",
            "-1",
            "x",
            "");
    for (int trial = 0; trial < 60; trial++) {
      String separator = List.of(" ", "\t", ",").get(trial % 3);
      String end = (trial % 2 == 0 ? "" : separator + "0.5") + (trial % 5 == 0 ? "\r\n" : "\n");
      StringBuilder text = new StringBuilder("from" + separator + "to" + end.replace("0.5", "w"));
      for (int row = 0; row < 1200; row++) {
        String to =
            row > 20 * trial && random.nextInt(40) == 0
                ? odd.get(random.nextInt(odd.size()))
                : "" + random.nextInt(9000);
        text.append(random.nextInt(9000)).append(separator).append(to).append(end);
        text.append(random.nextInt(300) == 0 ? "# remark\n" : "");
      }
      Reading quick = new Reading();
      Reading slow = new Reading();
      quick.reader.undirected(trial % 4 == 0);
      slow.reader.undirected(trial % 4 == 0);
      assertThat(quick.read("g", text.toString()))
          .isEqualTo(slow.read("g", text.toString().replace("\n", "\n ")));
      assertThat(quick.notes).isEqualTo(slow.notes);
    }
    assertThat(in.refusal("g", "1 2\n".repeat(2000) + "1 2 3 4\n")).contains("line 2001");
  }

  @Test
  void totalsAndGapsDoNotPassForNodes() {
    assertThat(in.refusal("g", "a,b,1\nb,c,2\nTotal,,3\n")).contains("line 3", "totals");
    assertThat(in.arcs("g", "1,2\n3,NA\n")).isEqualTo("1>2 3>NA");
    assertThat(in.noted()).contains("'NA' was read as a node");
  }
}
