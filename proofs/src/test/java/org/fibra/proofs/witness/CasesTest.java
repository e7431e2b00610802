package org.fibra.proofs.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case is believed only as far as evaluation bears it out. */
class CasesTest {
  private static final String FILE = Cases.FOLDER + "/own.cases";
  private static final String ID = "Own.claim";
  private static final String LEMMA =
      """
      package org.fibra.kernel;
      final class Own {
        //@ static no_state model \\bigint f(\\bigint x);
        /*@ static model \\bigint power(\\bigint x, \\bigint e) {
              return e <= 0 ? 1 : x * power(x, e - 1); } @*/
        //@ normal_behavior requires %s; ensures n > 0; assignable \\nothing;
        static void claim(%s int n) {}
      }
      """;

  private Checkout checkout;

  @BeforeEach
  void create(@TempDir Path root) {
    checkout = Checkout.create(root);
    checkout.add(
        Checkout.SPEC,
        "/*@ static model boolean isFibration(Graph g, Graph base, int[] map) { return true; } @*/");
    checkout.write(
        "kernel/src/main/java/Graph.java",
        """
        package org.fibra.kernel;
        final class Graph {
          final int[] value, source, target;
          Graph(int[] v, int[] s, int[] t) { value = v; source = s; target = t; }
        }
        """);
  }

  private Sources lemma(String parameters, String requires) {
    return checkout
        .write("proofs/lemmas/Own.java", LEMMA.formatted(requires, parameters))
        .sources();
  }

  private Witnesses check(String parameters, String requires, String given, boolean catalogued) {
    checkout.write(FILE, "version 1;\nwitness " + ID + " { " + given + " }");
    Sources sources = lemma(parameters, requires);
    return Witnesses.search(
        sources,
        Cases.read(checkout.root()),
        List.of(sources.member(ID)),
        catalogued ? Set.of(ID) : Set.of());
  }

  private static void assertOutcome(Witnesses witnesses, String failure) {
    if (failure == null) {
      assertThat(witnesses.findings()).isEmpty();
      assertThat(witnesses.found().get(ID)).startsWith("given in " + FILE);
    } else {
      assertThat(witnesses.found()).isEmpty();
      assertThat(witnesses.findings().toString()).contains(FILE + ", line 2", failure);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          '' # power(2, n) > power(3, 3000) # n = 5000; #
          '' # n > 0 && Spec.isDigit(n) # n = 10; # conjunct 2 (Spec.isDigit), in which conjunct 1 (Spec.isWithin)
          '' # n > 0 # n = 4294967296; # n: the value is no int
          '' # n > 0 # n = n + 1; # n: the value is undefined
          '' # n > 0 # n = m; # defines no m
          '' # f(n) == 49 # Own.f(x) = x * x; n = 7; #
          '' # f(n) == 48 # Own.f(x) = x * x; n = 7; # is false
          '' # f(n) != 0 # Own.f(x) = true; # is no \\bigint
          '' # (\\forall \\bigint t; t > n; f(t) == 3) # Own.f(x) = 3; #
          '' # (\\forall \\bigint t; t > n; f(t) > 0) # Own.f(x) = x; n = 0; #
          '' # (\\forall \\bigint t; t > n; f(t) > 0) # Own.f(x) = x * x; n = 0; # is undefined
          '' # (\\forall \\bigint t; f(t) == 0) # Own.f(x) = x == 500 ? 1 : 0; # is undefined
          '' # (\\forall \\bigint t; f(t) == 0) # Own.f(x) = x < -500 ? 1 : 0; # is undefined
          '' # (\\forall \\bigint s, t; s < 9 || t < 9 || s == t) # n = 0; # is undefined
          '' # (\\forall \\bigint s, t; s < 9 || t < 9 || f(s) == f(t)) # n = 0; # is undefined
          '' # (\\forall \\bigint t; t > n; f(t) < 8) # Own.f(x) = x; n = 0; horizon 9; # is false
          '' # (\\exists \\bigint t; f(t) == 64) # Own.f(x) = x * x; horizon 9; #
          '' # !(\\exists \\bigint t; f(t) == 400) # Own.f(x) = x * x; # is undefined
          '\\seq s,' # (\\bigint) ((\\seq) s[1])[0] == 3 # s = {{1, 2}, {3}}; #
          '\\seq s,' # (\\bigint) s[1] == (\\bigint) s[1] # s = {{1, 2}, {3}}; # is undefined
          '\\seq s,' # ((int[]) s[0])[1] == 2 # s = {(int[]) {1, 2}}; #
          '\\seq s,' # ((long[]) s[0])[1] == 2 # s = {(int[]) {1, 2}}; # is undefined
          '\\seq s,' # ((Graph) s[0]).value[0] == 2 # s = {new Graph({2}, {}, {})}; #
          'int[] a,' # \\typeof(a) == \\type(int[]) # a = {1}; #
          'int[] a,' # \\typeof(a) == \\type(long[]) # a = {1}; # is false
          '' # (\\forall \\seq s; s.length < 3) # horizon 1; # is false
          '' # (\\forall \\seq s; s.length < 4) # n = 0; # is undefined
          '' # (\\forall \\seq s; f(s.length) == 1) # Own.f(x) = 1; #
          '' # (\\forall \\bigint t; f(t) >= 0) # Own.f(x) = x == 9 ? 1 : 0; reach s, t = 9; #
          '' # (\\forall \\bigint t; f(t) >= 0) # Own.f(x) = x == 9 ? 1 : 0; reach s = 9; # is undefined
          '' # (\\forall \\bigint t; f(t) == 0) # Own.f(x) = x == 9 ? 1 : 0; reach t = 8; # is undefined
          '' # (\\forall \\bigint t; f(t) < 9) # Own.f(x) = x; horizon 2; reach t = 9; # is false
          '' # (\\forall \\bigint t; f(t) < 9) # Own.f(x) = x; reach t = 0; # reach t is no positive number
          '' # (\\forall \\seq s; s.length < 4) # sample s = {{7, 7, 7, 7}}; # is false
          '' # (\\forall \\seq s; s.length < 4) # sample s = {{7}}; # is undefined
          '' # (\\forall \\seq s; (\\bigint) s[0] == 7) # sample s = {{7}}; horizon 1; #
          '' # (\\forall \\seq s; (\\bigint) s[0] == 7) # sample s = {{7}, {}}; horizon 1; # is undefined
          '' # (\\forall \\seq s; s.length < 4) # sample s = {}; horizon 1; # is undefined
          '' # (\\forall \\seq s; s.length < 4) # sample s = {7}; # sample s is no list of sequences
          '' # (\\forall \\seq s, r; r.length > 0; s.length == r.length) # horizon 1; # is false
          '' # n == 5 # reach = 2; sample(x) = x + 3; n = sample(reach); #
          'int[] a,' # a == null # a = null; # allows no null
          'Graph[] g,' # g[1].value[0] == n # one(x) = new Graph({x}, {}, {}); g = {one(1), one(2)}; #
          'boolean b,' # b # b = Sample.isDigit(9); #
          'boolean b,' # b # b = Sample.isDigit(10); # is false
          'boolean b,' # b # b = Sample.clear({1}); # no kernel method with an empty frame
          """)
  void evaluatesWhatIsGiven(String parameters, String requires, String given, String failure) {
    assertOutcome(check(parameters, requires, given, false), failure);
  }

  @Test
  void anExampleServesWhereNoWitnessIsNamedAndTheSearchFails() {
    Sources sources = lemma("", "n * n == 144");
    List<Member> claim = List.of(sources.member(ID));
    checkout.write(FILE, "version 1; example wrong { n = 11; }");
    assertThat(Witnesses.search(sources, Cases.read(checkout.root()), claim, Set.of()).refused())
        .containsExactly(ID);
    checkout.write(FILE, "version 1; example wrong { n = 11; } example right { n = 12; }");
    assertOutcome(Witnesses.search(sources, Cases.read(checkout.root()), claim, Set.of()), null);
  }

  @Test
  void saysWhenAQuantifierWasOnlySampled() {
    String all = "(\\forall \\bigint t; t > n; f(t) > 0)";
    assertThat(check("", all, "Own.f(x) = x * x; horizon 9;", false).found().get(ID))
        .contains(Witnesses.SAMPLED);
    assertThat(check("", all, "Own.f(x) = 1; horizon 9;", false).found().get(ID))
        .doesNotContain(Witnesses.SAMPLED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          {0, 0}, {0}, {1} # map = {0, 1, 1}; #
          {0}, {0}, {0}    # map = {0, 1, 1}; # fewer than two nodes
          {0, 0}, {1}, {1} # map = {0, 1, 1}; # no arc joins two nodes
          {0, 0}, {0}, {1} # '' # it gives no map
          {0, 0}, {0}, {1} # map = {0, 1}; # its fibres have one size
          {0, 0}, {0}, {1} # map = {0, 1, 0, 1}; # its fibres have one size
          {0, 0}, {0}, {1} # map = {0, 1, 0, 1}; equal_fibres "Ports."; #
          """)
  void aCataloguedContractNeedsMoreThanATrivialWitness(String graph, String more, String failure) {
    String given = "g = new Graph(" + graph + "); " + more;
    assertOutcome(
        check("Graph g, int[] map,", "Spec.isFibration(g, g, map)", given, true), failure);
  }

  @Test
  void aCataloguedContractOnSequencesNeedsSeveralEntries() {
    assertOutcome(check("\\seq s,", "s.length > 0", "s = {1};", true), "has two entries");
    assertOutcome(check("\\seq s,", "s.length > 0", "s = {1, 2};", true), null);
  }

  @Test
  void namesWhatTheSourcesLack() {
    check("", "n > 0", "Own.power(x, e) = 0; } falsifier Own.gone {", false);
    assertThat(Cases.read(checkout.root()).problems(checkout.sources()))
        .containsExactly(
            FILE + ", line 2: Own.power is no abstract function",
            FILE + ", line 2: there is no contract Own.gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          '' # line 1: the file must start with 'version 1;'
          version 2; # line 1: the file must start
          version 1; ~ witness A.b from nowhere {} # line 2: no example named nowhere
          version 1; ~ example a { x = 1; ~ x = 2; } # line 3: x is given twice
          version 1; ~ example a {} ~ example a {} # line 3: two examples are named a
          version 1; ~ example a { ~ x = 1 + ; } # line 3: the gate cannot read
          version 1; ~ example a { x = {1, 2 # line 2: the gate cannot read
          version 1; ~ example a { x = 1; # line 2: expected a name, and found the end of the file
          version 1; ~ proof a {} # line 2: expected 'example', 'witness' or 'falsifier'
          """)
  void aMalformedFileIsNamedWithItsLine(String text, String message) {
    Disk.write(checkout.root().resolve(FILE), text.replace('~', '\n'));
    assertThatThrownBy(() -> Cases.read(checkout.root()))
        .isInstanceOf(GateException.class)
        .hasMessageContaining(FILE + ", " + message);
  }
}
