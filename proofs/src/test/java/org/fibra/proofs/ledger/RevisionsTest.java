package org.fibra.proofs.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.proofs.Checkout.SPEC;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.Checkout.Run;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A statement changes, or gains full cover, only with a reason that the ledger cannot supply. */
class RevisionsTest {
  private Checkout checkout;

  @BeforeEach
  void create(@TempDir Path root) {
    checkout = Checkout.create(root);
  }

  private String hash() {
    Sources sources = checkout.sources();
    return Catalogue.read(checkout.root())
        .statements()
        .get(0)
        .hash(sources, new UseGraph(sources, Dialect.KEY));
  }

  private void revise(String reason) {
    String revision = "{\"hash\": \"%s\", \"cover\": \"full\", \"reason\": \"%s\"}";
    checkout.edit(
        Catalogue.PATH,
        "\"tests\"",
        "\"revisions\": [" + revision.formatted(hash(), reason) + "], \"tests\"");
  }

  /** Does what --update-ledger does once every proof has closed, and returns the ledger's entry. */
  private Ledger.Statement update() {
    Sources sources = checkout.sources();
    GateReport report = new GateReport(new PrintWriter(Writer.nullWriter()));
    Bookkeeper books = new Bookkeeper(checkout.root(), sources, sources.contracts(), report);
    books.checkCatalogue();
    Set<String> closed = Set.of("Sample.isDigit", "Sample.isBelow", "Sample.clear");
    books.settle(new Ledger.KeyRecord("0", new TreeSet<>()), closed, null, null, true);
    return Disk.read(checkout.root().resolve(Ledger.PATH), Ledger.class).statements().get(0);
  }

  private void assertRefused(String why) {
    Run run = checkout.verify("--only=gate");
    assertThat(run.text()).contains(why, "FAILED: catalogue");
    assertThat(run.code()).isEqualTo(1);
  }

  @Test
  void aChangedStatementReachesTheLedgerOnlyWithItsReason() {
    String released = update().hash();
    checkout.edit(SPEC, "isWithin(x, 10)", "isWithin(x, 9)");
    assertRefused("digits is no longer the statement with the hash " + released);
    assertThat(update().hash()).isEqualTo(released);
    revise(" ");
    assertRefused("each revision needs a reason");
    checkout.edit(Catalogue.PATH, "\" \"", "\"Nine was a mistake.\"");
    Ledger.Statement revised = update();
    assertThat(revised.hash()).isEqualTo(hash()).isNotEqualTo(released);
    assertThat(revised.status()).isEqualTo("proved");
    assertThat(revised.formerHashes())
        .containsExactly(new Ledger.FormerHash(released, "Nine was a mistake."));
  }

  @Test
  void aHashOfTheLedgerCannotBeOverwritten() {
    String released = update().hash();
    checkout.edit(SPEC, "isWithin(x, 10)", "isWithin(x, 9)");
    checkout.edit(Catalogue.PATH, released, hash());
    assertRefused("digits had the hash " + released);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "cover": "full"}  | "cover": "part"}                 | claims full cover for the first time
          "Sample.isDigit"  | "Sample.isBelow"                 | is no longer the statement
          "claim"           | "scope": "Small ones.", "claim"  | is no longer the statement
          """)
  void aNewCoverContractOrScopeNeedsAReason(String from, String to, String why) {
    checkout.edit(Catalogue.PATH, from, to);
    assertRefused(why);
    revise("It is meant.");
    assertThat(checkout.verify("--only=gate").code()).isZero();
  }

  @Test
  void aReleasedContractStaysEvenIfNoStatementNamesIt() {
    Sources sources = checkout.sources();
    String contract =
        new UseGraph(sources, Dialect.KEY).statementHash(sources.member("Sample.isDigit"));
    checkout.write(
        Releases.PATH,
        """
        {"version": 1, "statements": [{"id": "digits", "hash": "%s", "release": "r1",
          "claim": "The check accepts 0 to 9.", "contracts": {"Sample.isDigit": "%s"}}]}
        """
            .formatted(hash(), contract));
    checkout.edit(Catalogue.PATH, "Sample.isDigit", "Sample.isBelow");
    revise("It is meant.");
    assertThat(checkout.verify("--only=gate").code()).isZero();
    checkout.edit(SPEC, "isWithin(x, 10)", "isWithin(x, 9)");
    assertRefused("Sample.isDigit, or a definition in it, is not as released");
    checkout.edit(Releases.PATH, "\"r1\",", "\"r1\", \"withdrawn\": \"Nine was wrong.\",");
    assertThat(checkout.verify("--only=gate").code()).isZero();
    checkout.edit(Releases.PATH, "0 to 9", "0 to 8");
    assertRefused("this is not what digits@");
  }

  @Test
  void theRecordHoldsJustWhatTheReleasesProved() throws IOException {
    Set<String> proved = new TreeSet<>();
    for (String release : List.of("release-0.1.0", "release-2e75971")) {
      ledgerOf(release).statements().stream()
          .filter(s -> s.status().equals("proved"))
          .forEach(s -> proved.add(s.entry().id() + "@" + s.hash()));
    }
    assertThat(Releases.read(Path.of("")).statements())
        .map(form -> form.id() + "@" + form.hash())
        .containsExactlyInAnyOrderElementsOf(proved);
  }

  private static Ledger ledgerOf(String release) throws IOException {
    Path saved = Path.of("tests/src/test/resources", release, "ledger.json.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(saved))) {
      return Disk.JSON.readValue(in, Ledger.class);
    }
  }

  @Test
  void theWordingIsNoPartOfTheHash() {
    checkout.edit(Catalogue.PATH, "\"claim\"", "\"wording\": \"Let x be a digit.\", \"claim\"");
    assertThat(checkout.verify("--only=gate").code()).isZero();
  }

  @Test
  void aConclusionThatCannotBeFalseIsNotProvedWhateverTheReason() {
    checkout.edit(Checkout.KERNEL, "ensures \\result <==> Spec", "ensures true || Spec");
    revise("It is meant.");
    assertThat(update().status()).isEqualTo("open");
  }

  @Test
  void theCatalogueHoldsTheHashesOfTheRelease() throws IOException {
    Ledger ledger = ledgerOf("release-0.1.0");
    Map<String, Catalogue.Revision> released =
        ledger.statements().stream()
            .collect(
                Collectors.toMap(
                    s -> s.entry().id(),
                    s -> new Catalogue.Revision(s.hash(), s.entry().cover(), null)));
    assertThat(Catalogue.read(Path.of("")).released()).hasSize(23).isEqualTo(released);
  }
}
