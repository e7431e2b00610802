package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that do not declare their layout. Here ~ is any separator, and / ends a row. */
class GuessTest {
  private static final List<String> SEPARATORS = List.of(",", "\t", ";", " ");

  private static String table(String text, String separator) {
    return text.replace("~", separator).replace("/", "\n") + "\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TF~Target~Mode/ash~elm~+/elm~oak~+/oak~ash~+",
        "predator~prey/ash~elm/elm~oak/oak~ash",
        "Chef~Gehilfe/ash~elm/elm~oak/oak~ash",
        "0~1/ash~elm/elm~oak/oak~ash",
        "0~1~2/ash~elm~2/elm~oak~1/oak~ash~0.5",
        "Column1~Column2/ash~elm/elm~oak/oak~ash",
        "ash~pd~elm/elm~pp~oak/oak~pd~ash",
        "ash~likes~elm/elm~knows~oak/oak~hates~ash",
        "ash~->~elm/elm~->~oak/oak~->~ash",
        "ash~0.5~elm/elm~2~oak/oak~1.5~ash",
        "likes~ash~elm/likes~elm~oak/likes~oak~ash",
        "e1~ash~elm/e2~elm~oak/e3~oak~ash",
        "subject~relation~object/ash~a~elm/elm~b~oak/oak~c~ash",
        "subject~predicate~object/ash~feeds~elm/elm~feeds~oak/oak~feeds~ash",
        "edge~u~v/e1~ash~elm/e2~elm~oak/e3~oak~ash",
        "head~relation~tail/ash~a~elm/elm~b~oak/oak~c~ash",
        "target~regulator/elm~ash/oak~elm/ash~oak",
        "ash~x~elm~y~+/elm~y~oak~x~-/oak~x~ash~x~+",
        "a_key~a_no~b_key~b_no/ash~1~elm~2/elm~2~oak~3/oak~3~ash~1",
        "ash->elm/elm->oak/oak->ash",
        "SUID~name/7~\"ash (pp) elm\"/8~\"elm (binds to) oak\"/9~\"oak (pp) ash\"",
        "from~to/-/ash~elm/elm~oak/oak~ash",
        "Three trees of ours//ash~elm/elm~oak/oak~ash",
        "Trees/% asym unweighted/ash~elm/elm~oak/oak~ash",
        "Some trees/# source~target/ash~elm/elm~oak/oak~ash",
        "source~target~weight/name~name~kg/ash~elm~1/elm~oak~2/oak~ash~3",
        "source~target~weight/-~-~[kg]/ash~elm~1/elm~oak~2/oak~ash~3",
        "source~target/Source_name~Target_name/ash~elm/elm~oak/oak~ash"
      })
  void aClearlyBetterReadingIsTakenAndNoted(String text) {
    for (String separator : SEPARATORS) {
      Reading in = new Reading();
      assertThat(in.arcs("g", table(text, separator)))
          .as(separator)
          .isEqualTo("ash>elm elm>oak oak>ash");
      assertThat(in.notes).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1~pp~2/2~pp~3                         | 1>2 2>3
          a~pd~x/b~pd~y                         | a>x b>y
          Trees/1~2/2~3                         | 1>2 2>3
          (0, 0)~(0, 1)/(0, 1)~(1, 1)           | (0, 0)>(0, 1) (0, 1)>(1, 1)
          ('a', 1)~('b', 2)~{'w': 1, 'x': 2}    | ('a', 1)>('b', 2)
          f(1,2)~[3, 4]/[3, 4]~g                | f(1,2)>[3, 4] [3, 4]>g
          Room A Room B/Room B Room C           | Room A>Room B Room B>Room C
          Al Lee Bo Ray 1.5/Bo Ray Al Fox 2     | Al Lee>Bo Ray Bo Ray>Al Fox
          a~hub~red/b~hub~red/c~hub~blue        | a>hub b>hub c>hub
          ash~elm/oak~fir/fir~yew/yew~oak       | ash>elm oak>fir fir>yew yew>oak
          JUN~SRC/ATM~FOS/ATR~FOS               | JUN>SRC ATM>FOS ATR>FOS
          v1~v2/v3~v4/v4~v5                     | v1>v2 v3>v4 v4>v5
          user1~item1/user2~item2/user3~item2   | user1>item1 user2>item2 user3>item2
          0~1/0~a/0~b                           | 0>1 0>a 0>b
          1~Up~5/1~Jaws~2/2~Jaws~4/4~Big~3/5~Up~3 | 1>Up 1>Jaws 2>Jaws 4>Big 5>Up
          0~i~1/0~j~3/1~j~2/4~l~2/5~i~4         | 0>i 0>j 1>j 4>l 5>i
          a~X~n0/b~X~n1/c~Y~n2/d~X~n3/e~Y~n4/f~Y~n5 | a>X b>X c>Y d>X e>Y f>Y
          a~b~weight/a~c~9/b~a~3                | a>c b>a
          pupil~course~mark1~mark2/al~X~1~2/bo~X~2~1/al~Y~2~3 | al>X bo>X al>Y
          """)
  void isReadAs(String text, String arcs) {
    for (String separator : SEPARATORS) {
      assertThat(new Reading().arcs("g", table(text, separator))).as(separator).isEqualTo(arcs);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a~eats~x/b~eats~y/b~eats~z | --columns 1,3 to read 'a' -> 'x' | --columns 1,2 to read 'a' -> 'eats'
          1~eats~2/2~eats~3/3~eats~1                  | --columns 1,3     | --format sif
          a~pp~b~c/b~pp~c~d/c~pd~d~a                  | --format sif      | line 1
          a~pp~b/b~pp~c/c~pp~a~d                      | --format sif      | line
          d1~x~t1~p/d1~x~t2~q/d2~y~t1~p/d3~z~t3~r     | --columns 1,3     | --columns 1,2
          boss~worker/al~bo/bo~cy/cy~al | and read 'al' -> 'bo' | --no-header to read 'boss' -> 'worker'
          Boss~Worker/al~bo/cy~di                     | --header          | --no-header
          from~to~w/x~y~kg/a~b~1/b~a~2                | line 2            | --header
          id~label/1~ash/2~elm                        | table of nodes    | --values
          a~b~c/b~a~c/c~a~b                           | --format adjlist  | --columns 1,2
          New York Rome {}/New Delhi Oslo {}          | holds a space     | --columns 1,2
          2~1~0/1~3~4/1~1~2                           | --format matrix   | --columns 1,2 to read '2' -> '1'
          0~a~1/0~b~2/1~a~2/2~b~0                     | --columns 1,3     | --columns 1,2
          """)
  void aDoubtShowsEachReading(String text, String one, String other) {
    for (String separator : SEPARATORS) {
      assertThat(new Reading().refusal("g", table(text, separator))).contains(one, other);
    }
  }

  /** As power grids, BioGRID, flights and bike trips are published. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "branch~from_bus~to_bus~r/1~1~2~0.5/2~2~3~0.1/3~3~1~0.2",
        "name~bus0~bus1/1~1~2/2~2~3/3~3~1",
        "id~u~v/5~1~2/6~2~3/7~3~1",
        "#Interaction ID~Entrez Interactor A~Entrez Interactor"
            + " B~Database/103~1~2~X/117~2~3~X/183~3~1~X",
        "YEAR~MONTH~ORIGIN_AIRPORT~DESTINATION_AIRPORT/2015~7~1~2/2015~7~2~3/2015~8~3~1",
        "id~start~end~from_station~to_station/7~09:30~09:50~1~2/8~09:35~09:40~2~3/9~10:00~10:10~3~1",
        "~boss~worker/0~1~2/1~2~3/2~3~1",
        "Unnamed: 0~0~1/0~1~2/1~2~3/2~3~1"
      })
  void headingsThatComeInTwosShowTheEnds(String text) {
    for (String separator : List.of(",", "\t", ";")) {
      Reading in = new Reading();
      assertThat(in.arcs("g", table(text, separator))).as(separator).isEqualTo("1>2 2>3 3>1");
      assertThat(in.noted()).contains("the first arc is '1' -> '2'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"from,to,source", "gene_a,gene_b,source", "tf,target,source"})
  void aLoneSourceMaySayWhereAnArcWasFound(String header) {
    assertThat(new Reading().arcs("g", header + "\nash,elm,KEGG\nelm,oak,KEGG\n"))
        .isEqualTo("ash>elm elm>oak");
  }

  @Test
  void sourceAndTargetComeBeforeStartAndEnd() {
    assertThat(new Reading().arcs("g", "source,start,end,target\na,1,2,b\n")).isEqualTo("a>b");
    assertThat(new Reading().arcs("g", "start,source,dest\n1,a,b\n")).isEqualTo("a>b");
  }

  @Test
  void pandasHeadingsAboveNumberedNodesShowAsTheOnlyRepeatedArc() {
    String rows = "0,1\n0,3\n1,2\n2,3\n";
    Reading in = new Reading();
    assertThat(in.arcs("g", "0,1\n" + rows)).isEqualTo("0>1 0>3 1>2 2>3");
    assertThat(in.noted()).contains("'0 1' was read as a header");
    assertThat(in.read("g", rows + rows).arcs()).isEqualTo(8);
    assertThat(in.read("g", ("0,1\n" + rows).replace(',', ' ')).arcs()).isEqualTo(5);
  }

  @Test
  void theNoteNamesTheEndsAndTheFirstArc() {
    Reading in = new Reading();
    in.read("g", "# x\na pd b\nb pd c\n");
    assertThat(in.noted())
        .contains("g, line 2: read columns 1 and 3 as the ends, so the first arc is 'a' -> 'b'");
  }

  /** A regulator has an id and a name that no gene has, and most have a gene of their own. */
  @ParameterizedTest
  @CsvSource({"0, g%d>g%d", "5, TF%d>GN%d"})
  void aWideTableOfIdsAndNames(int withNoGene, String arc) {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "1)regulatorId\t2)regulatorName\t3)gene\t4)regulatedId\t5)regulatedName\t6)sign\n");
    List<String> arcs = new ArrayList<>();
    for (int row = 0; row < 3000; row++) {
      int from = row / 20;
      int to = random.nextInt(1500);
      text.append(
          "TF%1$d\tReg%1$d\t%2$s\tGN%3$d\tg%3$d\t+\n"
              .formatted(from, from < withNoGene ? "" : "g" + from, to));
      arcs.add(arc.formatted(from, to));
    }
    assertThat(new Reading().arcs("g", text.toString())).isEqualTo(String.join(" ", arcs));
  }

  /**
   * Random graphs, two-sided ones, stars, trees and matchings, with the columns that often follow.
   */
  @Test
  void plainListsAreReadWithNoQuestion() {
    Random random = new Random(1);
    List<IntFunction<String>> names =
        List.of(
            v -> "" + v,
            v -> "n" + v,
            v ->
                "g"
                    + (char) ('a' + v % 26)
                    + Integer.toString(v / 26, 26).toUpperCase(Locale.ROOT));
    List<IntFunction<String>> extras =
        List.of(
            i -> "",
            i -> "~1",
            i -> "~" + (1 + random.nextInt(9)),
            i -> "~0." + i,
            i -> random.nextBoolean() ? "~red" : "~blue",
            i -> "~" + (1 + random.nextInt(5)) + "~" + (1_700_000_000 + i),
            i -> "~{}");
    List<String> misread = new ArrayList<>();
    for (int trial = 0; trial < 1500; trial++) {
      int size = 7 + random.nextInt(trial % 7 == 0 ? 200 : 8);
      List<int[]> arcs = new ArrayList<>();
      for (int i = 1; i <= size; i++) {
        arcs.add(
            switch (trial % 6) {
              case 0 -> new int[] {random.nextInt(size), random.nextInt(size)};
              case 1 -> new int[] {random.nextInt(size), size + random.nextInt(4)};
              case 2 -> new int[] {i, 0};
              case 3 -> new int[] {0, i};
              case 4 -> new int[] {random.nextInt(i), i};
              default -> new int[] {20 * i, 20 * i + 1};
            });
      }
      if (random.nextBoolean()) {
        arcs.sort(Comparator.comparingInt(arc -> arc[0]));
      }
      IntFunction<String> name = names.get(random.nextInt(names.size()));
      IntFunction<String> extra = extras.get(random.nextInt(extras.size()));
      String text =
          arcs.stream()
              .map(a -> name.apply(a[0]) + "~" + name.apply(a[1]) + extra.apply(a[1]))
              .collect(Collectors.joining("/"));
      String due =
          arcs.stream()
              .map(a -> name.apply(a[0]) + ">" + name.apply(a[1]))
              .collect(Collectors.joining(" "));
      String file = table(text, SEPARATORS.get(random.nextInt(SEPARATORS.size())));
      String refusal = new Reading().refusal("g", file);
      // A first row may agree by chance with the counts of nodes and arcs.
      if (refusal.equals("(accepted)")
          ? !new Reading().arcs("g", file).equals(due)
          : !refusal.contains("could count")) {
        misread.add(text + ": " + refusal);
      }
    }
    assertThat(misread).isEmpty();
  }

  @Test
  void startAndEndGiveWayToOtherHeadingsOfTheEnds() {
    String text = "start,end,tail,head\n1990,1995,ash,elm\n1995,2001,elm,oak\n";
    assertThat(new Reading().arcs("g", text)).isEqualTo("ash>elm elm>oak");
  }

  @Test
  void namesOfTwoWordsBeforeAThirdAreNotSplit() {
    String text = "Ann Ash E1/Ann Ash E2/Ann Ash E3/Bo Elm E1/Bo Elm E3/Bo Elm E4";
    assertThat(new Reading().refusal("g", table(text, " "))).contains("line 1", "space");
  }

  @Test
  void valuesMayNumberTheirNodesAsFloats() {
    Reading in = new Reading();
    in.reader.values(Reading.stream("0.0e+00 1.5\n1.0e+00 2\n2.0 8\n"), "v");
    assertThat(in.read("g", "0 1\n1 2\n2 0\n").values()).hasToString("[3/2, 2, 8]");
  }
}
