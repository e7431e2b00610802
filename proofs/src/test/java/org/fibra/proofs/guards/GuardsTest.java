package org.fibra.proofs.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fibra.proofs.Checkout.KERNEL;
import static org.fibra.proofs.Checkout.SPEC;

import java.nio.file.Path;
import java.util.List;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.jml.Sources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources on which a prover could accept a wrong program, each one edit away from sound ones. */
class GuardsTest {
  private static final String LEMMAS = "proofs/lemmas/Lemmas.java";
  private static final String CONTRACT =
      "/*@ normal_behavior ensures false; assignable \\nothing; @*/ static void ";

  private Checkout checkout;

  @BeforeEach
  void create(@TempDir Path root) {
    checkout = Checkout.create(root);
  }

  private List<String> guards() {
    return Guards.check(checkout.sources()).stream().map(Finding::guard).distinct().toList();
  }

  @Test
  void soundSourcesPass() {
    assertThat(guards()).isEmpty();
    assertThat(Guards.check(Sources.read(Path.of("").toAbsolutePath()))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          assumption      | a[i] = 0;          | /*@ assume false; @*/
          assumption      | a[i] = 0;          | /*+KEY@ assume false; @*/
          assumption      | a[i] = 0;          | /*-KEY@ assume false; @*/
          assumption      | requires 0 <= y;   | requires_free false;
          assumption      | requires 0 <= y;   | ensures_free false;
          assumption      | requires 0 <= y;   | diverges true;
          assumption      | loop_invariant 0   | loop_invariant_free 0
          assumption      | private Sample() {}| /*@ axiom false; @*/
          assumption      | boolean isBelow    | /*@ skipesc @*/ boolean isBelow
          clause          | private Sample() {}| /*@ static invariant false; @*/
          clause          | requires 0 <= y;   | requires 0 <= y; also normal_behavior
          clause          | boolean isBelow    | /*@ code_bigint_math @*/ boolean isBelow
          clause          | a[i] = 0;          | /*@ merge_point; @*/
          ghost           | return y < LIMIT;  | /*@ ghost int[] b; set b[0] = 0; @*/ return true;
          ghost           | return y < LIMIT;  | /*@ set y = 0; @*/ return true;
          loop-frame      | //+KEY@ assignable a[*]; | //+KEY@ assignable a[i];
          loop-writes     | loop_writes i, a[*]; | loop_writes i;
          loop-writes     | loop_writes i, a[*]; | loop_writes a[*];
          lost-annotation | //@   requires 0 <= y; | // @ requires 0 <= y;
          lost-annotation | a[i] = 0;          | /*+ESC@ assume false; @*/
          no-contract     | private Sample() {}| static int one() { return 1; }
          no-contract     | //@   assignable a[*]; | // no frame
          no-contract     | //@ normal_behavior | //+KEY@ normal_behavior
          entry-point     | static void clear  | public static void clear
          entry-point     | static boolean isDigit(int x | static boolean isDigit(/*@ non_null @*/ int[] b, int x
          unverified-code | private Sample() {}| static { System.exit(0); }
          unverified-code | static final int   | static int
          unverified-code | private Sample() {}| static final class Hidden {}
          unverified-code | a[i] = 0;          | Runnable hidden = () -> {};
          unverified-code | a[i] = 0;          | assert i < 0;
          """)
  void refusesAnEdit(String guard, String from, String to) {
    checkout.edit(KERNEL, from, to);
    assertThat(guards()).containsExactly(guard);
  }

  @Test
  void refusesContractsThatAFormatterTurnedIntoComments() {
    checkout.write(KERNEL, checkout.read(KERNEL).replace("//@", "// @"));
    assertThat(guards()).contains("lost-annotation", "no-contract");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\" + "u000a", "\r"})
  void refusesALineEndThatOnlyTheCompilerSees(String lineEnd) {
    checkout.add(KERNEL, "// " + lineEnd + " static final int HIDDEN = 1;");
    assertThat(guards()).containsExactly("unverified-code");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CONTRACT + "one() { two(); }\n" + CONTRACT + "two() { one(); }",
        CONTRACT + "one() { one(); }",
        "/*@ static model boolean liar() { return !liar(); } @*/",
        "/*@ static model int up(int n) { return n <= 0 ? 0 : up(n + 1) + 1; } @*/",
        "/*@ static model int low(int n) { return n <= 0 ? low(n - 1) + 1 : 0; } @*/",
        "/*@ static model boolean p() { return !q(); } static model boolean q() { return p(); } @*/"
      })
  void refusesCircularLemmasAndIllFoundedDefinitions(String members) {
    checkout.write(LEMMAS, "final class Lemmas {\n" + members + "\n}");
    assertThat(guards()).containsExactly("cycle");
  }

  @Test
  void refusesAGhostThatALoopSetsAndDoesNotDeclare() {
    checkout.edit(KERNEL, "//-KEY@ loop_writes i, a[*];", "");
    checkout.edit(KERNEL, "a[i] = 0;", "/*@ ghost int n; set n = 1; @*/");
    assertThat(guards()).isEmpty();
    checkout.edit(KERNEL, "ghost int n;", "");
    checkout.edit(KERNEL, "clear(int[] a) {", "clear(int[] a) { /*@ ghost int n = 0; @*/ int m;");
    assertThat(guards()).containsExactly("ghost");
  }

  @Test
  void allowsADefinitionThatCountsDown() {
    checkout.add(SPEC, "/*@ static model int up(int n) { return n <= 0 ? 0 : up(n - 1) + 1; } @*/");
    assertThat(guards()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static no_state model int f(int[] a) { return a[0]; }",
        "no_state static model int f(\\seq s) { return ((int[]) s[0])[0]; }",
        "static no_state model int f(\\seq s) { return ((Sample) s[0]).size; }",
        "static no_state model boolean f() { return (\\exists Object o; true); }",
        "static no_state model boolean f(int Object) { return (\\exists Object Object; true); }",
        "static no_state model \\bigint f() { return total(null, 1); }",
        "static no_state model boolean f() { return Sample.isDigit(1); }",
        "static model int g(); static no_state model int f() { return g(); }",
        "static no_state model int[] g(); static no_state model int f() { return g()[0]; }",
        "static no_state model int f(int x) { return \\old(x); }",
        "no_state model int f() { return 1; }"
      })
  void refusesAStatelessDefinitionThatCanReadTheHeap(String definitions) {
    checkout.add(SPEC, "/*@ " + definitions + " @*/");
    assertThat(guards()).containsExactly("no-state");
  }

  @Test
  void allowsAStatelessFunctionWithNoBodyOrWithValuesOnly() {
    checkout.add(
        SPEC,
        """
        //@ static no_state model int free(int[] a);
        //@ static no_state model \\seq row(\\bigint x);
        /*@ static no_state model boolean rises(\\seq s, int n) {
              return (\\forall \\bigint i, j; 0 <= i && i < j && j < s.length;
                  (\\bigint) s[i] < (\\bigint) row(j)[0]) && Spec.isDigit(n) && n < Integer.MAX_VALUE;
            } @*/
        """);
    assertThat(guards()).isEmpty();
  }

  /** KeY's own method to make an array does not check the length; {@code new} does. */
  @Test
  void refusesACallOfAMethodThatOnlyKeyHas() {
    checkout.edit(KERNEL, "a[i] = 0;", "a = a.<createArray>(-1);");
    assertThatThrownBy(checkout::sources).hasMessageContaining(KERNEL);
  }

  @Test
  void refusesADefinitionThatClaimsSomething() {
    checkout.add(SPEC, "/*@ model_behavior ensures false; static model boolean free(); @*/");
    assertThat(guards()).containsExactly("clause");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules.key", "Sample.jml"})
  void refusesFilesThatOnlyAProverWouldRead(String name) {
    checkout.write("specs/vocabulary/" + name, "");
    assertThatThrownBy(checkout::sources).hasMessageContaining(name);
  }

  @Test
  void aFindingStopsTheRunAndNamesItsLine() {
    Checkout.Run run = checkout.edit(KERNEL, "a[i] = 0;", "//@ assume false;").verify();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains(KERNEL + ", line 37: 'assume' is believed without proof");
  }
}
