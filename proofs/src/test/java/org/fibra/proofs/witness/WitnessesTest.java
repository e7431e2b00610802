package org.fibra.proofs.witness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.openjml.FakeOpenJml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A contradictory precondition proves anything, so each needs arguments that satisfy it. */
class WitnessesTest {
  @TempDir private Path root;

  private Witnesses search(String precondition) {
    Sources sources =
        Checkout.create(root)
            .edit(Checkout.KERNEL, "requires a != null;", "requires " + precondition + ";")
            .edit(Checkout.KERNEL, "clear(int[] a)", "clear(int[] a, int n)")
            .sources();
    return Witnesses.search(
        sources, Cases.read(root), List.of(sources.member("Sample.clear")), Set.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n > 3 && Spec.isDigit(n)                           | n = 4
          n == 1000                                          | n = 1000
          a.length == 2 && a[0] == 3 && Spec.total(a, 2) == 2 | a.length = 2, a[0] = 3, a[1] = -1, n = 0
          (\\forall int k; 0 <= k && k < a.length; a[k] < k)  | a.length = 1, a[0] = -1, n = 0
          """)
  void findsArguments(String precondition, String witness) {
    assertThat(search(precondition).found()).containsEntry("Sample.clear", witness);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "false",
        "n > 0; requires n < 1",
        "Spec.isDigit(n) && n < 0",
        "a.length < 0",
        "a[a.length] == 0 && a[a.length] == 1",
        "!(a[-1] == a[-1])",
        "n / 0 != n / 0",
        "n > Integer.MAX_VALUE",
        "n == 4294967296L",
        "(\\exists int k; 0 <= k && k < a.length; a[k] != a[k])",
        "(\\forall int k; k >= 0; k < 1000)",
        "(\\forall int j, k; 0 <= j && j < k && k < 3; a[j] < a[k]) && a[2] < a[0]",
        "a.length == 0 && Spec.total(a, a.length) == 1"
      })
  void refusesAContradiction(String precondition) {
    Witnesses witnesses = search(precondition);
    assertThat(witnesses.found()).isEmpty();
    assertThat(witnesses.findings()).singleElement().asString().contains("Sample.clear");
  }

  @Test
  void aContradictionFailsTheRun() {
    search("false");
    Checkout.Run run = FakeOpenJml.in(new Checkout(root)).verify("Sample.clear");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains("FAILED: preconditions are satisfiable");
  }
}
