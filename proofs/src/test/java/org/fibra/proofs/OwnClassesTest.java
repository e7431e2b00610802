package org.fibra.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fibra.proofs.Checkout.Run;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.ledger.Ledger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code fibra verify --with}, on a folder outside the checkout. */
class OwnClassesTest {
  private static final String MINE =
      """
      package my.work;

      import org.fibra.kernel.Sample;

      final class Mine {
        private Mine() {}

        //@ normal_behavior
        //@   requires 0 <= x && x < 5;
        //@   ensures \\result;
        //@   assignable \\strictly_nothing;
        static boolean small(int x) {
          return Sample.isDigit(x);
        }

        //@ normal_behavior
        //@   requires 0 <= x && x < 11;
        //@   ensures \\result;
        //@   assignable \\strictly_nothing;
        static boolean large(int x) {
          return Sample.isDigit(x);
        }
      }
      """;

  private Checkout checkout;
  private Path folder;
  private Path junit;

  @BeforeEach
  void create(@TempDir Path top) {
    checkout = Checkout.create(top.resolve("checkout"));
    folder = top.resolve("my lemmas");
    junit = top.resolve("mine.xml");
  }

  private Run verify(String text, String... more) {
    Disk.write(folder.resolve("work/Mine.java"), text);
    String[] arguments = new String[more.length + 2];
    arguments[0] = "--with=" + folder;
    arguments[1] = "--junit=" + junit;
    System.arraycopy(more, 0, arguments, 2, more.length);
    return checkout.verify(arguments);
  }

  @Test
  void selectsTheOwnContractsAndWhatTheyUse() {
    assertThat(verify("\uFEFF" + MINE.replace("\n", "\r\n"), "--list", "Mine.small").text().lines())
        .containsExactly("Mine.small", "Sample.isBelow", "Sample.isDigit");
  }

  @Test
  void theGuardsHold() {
    String file = folder.resolve("work/Mine.java").toString();
    String call = "return Sample";
    verify(MINE.replace(call, "/*@ assume false; @*/ " + call))
        .expect(1, file + ", line 13", "[assumption]");
    verify(MINE.replace(call, "/*@ set x = 0; @*/ " + call)).expect(1, "[ghost]");
    verify(MINE.replace("x < 5", "x < 0"), "--only=gate").expect(1, "Mine.small");
    verify("final class Spec {}").expect(1, "has a class of this name");
  }

  @Test
  void badUsageExitsWithTwo() {
    checkout.verify("--with", folder.toString()).expect(2, "a folder that holds Java files");
    verify(MINE, "--update-ledger").expect(2, "leaves the ledger as it is");
  }

  @Test
  @DisabledIfSystemProperty(named = "skipProofs", matches = "true")
  void provesWhatIsRightAndShowsTheOpenGoalOfWhatIsWrong() {
    verify(MINE, "--jobs=1")
        .expect(1, "ok      KeY      Mine.small", "FAILED  KeY      Mine.large", "3 of 4");
    assertThat(Disk.read(junit))
        .contains("failures=\"1\"", "name=\"Mine.small\"", "type=\"open-goal\"")
        .contains(folder.resolve("work/Mine.java") + ", line 18", "ensures \\result;");
    assertThat(checkout.root().resolve(Ledger.PATH)).doesNotExist();
    assertThat(Disk.list(folder)).singleElement().satisfies(f -> assertThat(f).hasContent(MINE));
  }
}
