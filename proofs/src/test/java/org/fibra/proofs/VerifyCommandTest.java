package org.fibra.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.proofs.Checkout.KERNEL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fibra.proofs.Checkout.Run;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.ledger.Catalogue;
import org.fibra.proofs.ledger.Counts;
import org.fibra.proofs.ledger.Ledger;
import org.fibra.proofs.mutation.MutationLog;
import org.fibra.proofs.openjml.FakeOpenJml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The whole command, with the real KeY, on a tiny checkout. */
class VerifyCommandTest {
  private Checkout checkout;

  @BeforeEach
  void create(@TempDir Path root) {
    checkout = Checkout.create(root);
  }

  private void expect(int code, Run run, String... texts) {
    run.expect(code, texts);
  }

  @Test
  void selectsByIdClassOrPatternAndFailsOnNoMatch() {
    assertThat(checkout.verify("--list", "Sample").text().lines()).hasSize(3);
    assertThat(checkout.verify("--list", "*.is*").text().lines())
        .containsExactly("Sample.isBelow", "Sample.isDigit");
    expect(1, checkout.verify("Sample.clear", "Sample.nothing"), "matches 'Sample.nothing'");
    checkout.write(KERNEL, "final class Sample {}");
    expect(1, checkout.verify(), "there is no contract to prove");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--jobs=0",
        "--update-ledger Sample",
        "--only=key --require-openjml",
        "--junit=a",
        "--bundle=a",
        "--bundle=a.zip --mutate",
        "--bundle=a.zip nothing"
      })
  void badUsageExitsWithTwo(String arguments) {
    expect(2, checkout.verify(arguments.split(" ")), "Usage: fibra verify");
  }

  @Test
  void aBundleOfAStatementBringsWhatItUses() {
    assertThat(checkout.verify("--list", "--bundle=a.zip", "digits").text().lines())
        .containsExactly("Sample.isBelow", "Sample.isDigit");
  }

  @Test
  void aSyntaxErrorNamesItsFileAndLine() {
    expect(1, checkout.edit(KERNEL, "a[i] = 0;", "a[i] = ;").verify(), KERNEL, "line 37");
  }

  @Test
  @DisabledIfSystemProperty(named = "skipProofs", matches = "true")
  void provesCachesAndGuardsTheLedger() throws Exception {
    String zip = checkout.root().resolve("proofs.zip").toString();
    Run first = checkout.verify("--update-ledger", "--jobs=1", "--bundle", zip);
    expect(0, first, "closed 3 of 3 proofs (0 from the cache)", "only KeY ran");
    Ledger ledger = Disk.read(checkout.root().resolve(Ledger.PATH), Ledger.class);
    assertThat(ledger.statements().get(0).status()).isEqualTo("proved");
    assertThat(checkout.read(Counts.PAGE)).contains("| Proved by KeY 2.12.3 | 3 |");
    Run replay = checkout.replay(zip);
    expect(0, replay, "replayed 3 of 3", "proved  digits@" + ledger.statements().get(0).hash());
    assertThat(replay.text()).doesNotContain("NO such statement");

    checkout.edit(Counts.PAGE, "| Assumed | 0 |", "| Assumed | 1 |");
    checkout.edit(Catalogue.PATH, "Digits are", "All digits are");
    expect(
        1,
        checkout.verify(),
        "(3 from the cache)",
        "statements: digits",
        "the counts in " + Counts.PAGE);
    expect(
        0,
        checkout.verify(FakeOpenJml.in(checkout).environment(), "--update-ledger"),
        "OpenJML proved 3 of 3");

    // The cache is not believed: with one proof under all three keys, two are searched for again.
    List<Path> kept =
        Disk.list(checkout.root().resolve(".fibra-cache")).stream()
            .filter(file -> file.toString().endsWith(".gz"))
            .toList();
    for (Path file : kept) {
      Files.copy(kept.get(0), file, StandardCopyOption.REPLACE_EXISTING);
    }
    Run mended = checkout.verify("--jobs=1");
    expect(0, mended, "3 of 3 proofs (1 from the cache)", "ok      gate     the ledger is current");
    assertThat(checkout.read(Counts.PAGE)).contains("OpenJML 0.0 | 3 of 3");

    checkout.edit(KERNEL, "<==> y < LIMIT", "==> y < LIMIT");
    Run weakened = checkout.verify("--jobs=1");
    expect(1, weakened, "2 of 3 proofs (1 from the cache)", "Sample.isDigit (KeY)", "is stale");
    Path xml = checkout.root().resolve("proofs/target/proof-reports/TEST-proofs.xml");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("failures")).isEqualTo("2");
    Element failure = (Element) suite.getElementsByTagName("failure").item(0);
    assertThat(((Element) failure.getParentNode()).getAttribute("name"))
        .isEqualTo("Sample.isDigit");
    assertThat(failure.getTextContent()).contains("open goal", "==>");
  }

  @Test
  @DisabledIfSystemProperty(named = "skipProofs", matches = "true")
  void mutationFindsAWeakContractAndResumes() {
    checkout.edit(KERNEL, "<==> y < LIMIT", "==> y <= LIMIT");
    String survivor = "Sample.isBelow: y < LIMIT -> y <= LIMIT";
    Run first = checkout.verify("--mutate", "--jobs=1", "Sample.isBelow");
    expect(
        1, first, "1 rejected, 1 survived", "survivor " + survivor, "every survivor has a reason");
    checkout.edit(MutationLog.REASONS, "{}", "{\"" + survivor + "\": \"on purpose\"}");
    expect(0, checkout.verify("--mutate", "Sample.isBelow"), "0 of 2 mutants to try", "on purpose");
  }
}
