package org.fibra.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code verify --with} proves JML as a textbook writes it, and says where a slip is. */
@DisabledIfSystemProperty(named = "skipProofs", matches = "true")
class TextbookTest {
  private static final Path FOLDER = Path.of("proofs/src/test/resources/textbook");

  @Test
  void provesEachProgramAndPlacesEachSlip(@TempDir Path root) {
    Checkout checkout = Checkout.create(root);
    String text = checkout.verify("--jobs=1", "--with=" + FOLDER).text();
    assertThat(checkout.sources().with(FOLDER).methods(Role.USER))
        .map(Member::id)
        .hasSizeGreaterThan(8)
        .allSatisfy(
            id ->
                assertThat(text)
                    .contains(
                        (id.startsWith("Slips.") ? "FAILED " : "ok     ") + " KeY      " + id));
    assertThat(text.replace(FOLDER.resolve("Slips.java") + ", ", "").replaceAll("\\s+", " "))
        .contains(
            "line 10: this is not shown to hold on return ensures \\result > 5;",
            "line 13: where this test fails if (x > 7) {",
            "line 8: this is not shown to hold at the call of Slips.post in line 21 requires 0 < x;",
            "line 26: this may fail (Index Out of Bounds) return a[0];",
            "line 31: this may throw an exception",
            "line 35: the method is not shown to write only this assignable \\nothing;",
            "line 44: this is not shown to hold assert x > 0;",
            "line 52: this is not shown to hold after a turn of the loop loop_invariant k < n;",
            "line 62: this is not shown to fall, and to stay at 0 or above decreases k;")
        .doesNotContain("==>");
  }
}
