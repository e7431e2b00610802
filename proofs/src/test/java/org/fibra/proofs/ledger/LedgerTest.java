package org.fibra.proofs.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fibra.proofs.Checkout.KERNEL;
import static org.fibra.proofs.Checkout.SPEC;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.openjml.OpenJmlRecord;
import org.fibra.proofs.openjml.OpenJmlRun;
import org.fibra.proofs.witness.Cases;
import org.fibra.proofs.witness.Witnesses;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The catalogue names only what exists, and each status follows from results. */
class LedgerTest {
  private static final Set<String> BOTH = Set.of("Sample.isDigit", "Sample.isBelow");

  private Checkout checkout;

  @BeforeEach
  void create(@TempDir Path root) {
    checkout = Checkout.create(root);
  }

  private Ledger ledger(Set<String> closed, boolean testsPass, OpenJmlRecord openJml) {
    return new LedgerBuilder(
            checkout.sources(), Catalogue.read(checkout.root()), closed, test -> testsPass)
        .build(
            checkout.root(),
            new Ledger.KeyRecord("0", new TreeSet<>()),
            Witnesses.search(checkout.sources(), Cases.read(checkout.root()), List.of(), Set.of()),
            openJml);
  }

  private String status(Set<String> closed, boolean testsPass) {
    return ledger(closed, testsPass, null).statements().get(0).status();
  }

  private List<String> problems() {
    return Catalogue.read(checkout.root()).problems(checkout.root(), checkout.sources());
  }

  @Test
  void aStatementIsProvedOnlyWithAllThatItUses() {
    assertThat(status(BOTH, false)).isEqualTo("proved");
    assertThat(status(Set.of("Sample.isDigit"), true)).isEqualTo("tested");
    assertThat(status(Set.of("Sample.isDigit"), false)).isEqualTo("open");
    assertThat(ledger(Set.of("Sample.isDigit"), true, null).contracts().values())
        .extracting(Ledger.Contract::status)
        .containsExactly("open", "open", "conditional");
  }

  @Test
  void theCommittedLedgerIsReadAsItWasWritten() {
    Path root = Path.of("").toAbsolutePath();
    String written = Disk.read(root.resolve(Ledger.PATH));
    assertThat(Disk.json(Ledger.read(root).orElseThrow())).isEqualTo(written);
  }

  @Test
  void aStatementCoveredInPartIsNotProved() {
    checkout.edit(Catalogue.PATH, "\"full\",", "\"part\", \"gap\": \"Much.\",");
    assertThat(status(BOTH, true)).isEqualTo("tested");
  }

  @Test
  void aStatusCannotBeTyped() {
    checkout.edit(Catalogue.PATH, "\"full\",", "\"full\", \"status\": \"proved\",");
    assertThatThrownBy(this::problems)
        .isInstanceOf(GateException.class)
        .hasMessageContaining("status");
  }

  @Test
  void aChangedDefinitionChangesTheStatement() {
    Ledger before = ledger(BOTH, true, null);
    assertThat(ledger(BOTH, true, null).changesFrom(before)).isEmpty();
    checkout.edit(SPEC, "x < end", "x <= end");
    assertThat(ledger(BOTH, true, null).changesFrom(before))
        .contains("statements: digits", "contracts: Sample.isDigit", "definitions: Spec.isWithin");
  }

  @Test
  void anOpenJmlRunGoesStaleWithTheSources() {
    String hash = OpenJmlRun.sourceHash(checkout.sources());
    OpenJmlRecord run = new OpenJmlRecord("0", null, hash, false, Map.of());
    assertThat(ledger(BOTH, true, run).openJml().stale()).isFalse();
    checkout.edit(KERNEL, "a[i] = 0;", "a[i] = 1;");
    Ledger later = ledger(BOTH, true, run);
    assertThat(later.openJml().stale()).isTrue();
    assertThat(Counts.into(checkout.read(Counts.PAGE), later)).contains("OpenJML 0 (stale)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sample.isDigit | Sample.isLetter | there is no contract Sample.isLetter
          Sample.isDigit | Spec.isDigit    | there is no contract Spec.isDigit
          "SampleTest"   | "OtherTest"     | there is no test OtherTest
          Test#ten       | Test#nine       | there is no test SampleTest#nine
          ["ten"]        | ["nine"]        | there is no erratum nine
          "commands": {}, | ''            | "commands" must say
          "commands": {} | "commands": {"base": ["Sample.clear"]} | there is no command base
          "id": "digits" | "id": "figures", "revisions": [] | digits was released, and must stay
          "test": "Sample | "changes": ["other"], "test": "Sample | changes other, which does not
          "Sample.isDigit" | ''            | cover is full (with contracts)
          """)
  void theCatalogueNamesOnlyWhatExists(String from, String to, String problem) {
    assertThat(problems()).isEmpty();
    checkout.edit(Catalogue.PATH, from, to);
    assertThat(problems()).anyMatch(found -> found.contains(problem));
  }

  @Test
  void aCommandExecutesOnlyWhatTheToolkitCalls() {
    String base = "@Command(name = \"base\") class Base { boolean b = Sample.isDigit(1); }";
    checkout.write("toolkit/src/main/java/Base.java", base + "// Sample.clear(a)");
    checkout.edit(
        Catalogue.PATH, "\"commands\": {", "\"commands\": {\"base\": [\"Sample.isBelow\"]");
    assertThat(problems()).isEmpty();
    checkout.edit(Catalogue.PATH, "Sample.isBelow", "Sample.clear");
    assertThat(problems()).containsExactly("digits: the toolkit never calls Sample.clear");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "Sample.isDigit" | "Sample.isDigit" | true
          "Sample.isDigit" | "Sample.clear"   | true
          "Sample.clear"   | "Sample.clear"   | false
          "Sample.isDigit" | ''               | false
          "Sample.isDigit" | "Sample.isBelow" | false
          """)
  void anEquivalenceNamesContractsForBothDirections(String one, String other, boolean enough) {
    checkout.edit(Catalogue.PATH, "accepts 0 to 9", "accepts x if and only if it is a digit");
    checkout.edit(Catalogue.PATH, "[\"Sample.isDigit\"", "[\"Sample.clear\", \"Sample.isDigit\"");
    assertThat(problems()).anyMatch(problem -> problem.contains("an equivalence needs"));
    String directions = "\"directions\": {\"if\": [%s], \"onlyIf\": [%s]}, ".formatted(one, other);
    checkout.edit(Catalogue.PATH, "\"tests\"", directions + "\"tests\"");
    assertThat(problems().stream().noneMatch(problem -> problem.contains("an equivalence needs")))
        .isEqualTo(enough);
  }

  @Test
  void everyAssumptionIsListed() {
    checkout.write("specs/assumed/Math.java", "final class Math { static int abs(int x); }");
    assertThat(problems())
        .containsExactly("Math.abs is assumed, and not on the list of assumptions");
  }

  @ParameterizedTest
  @CsvSource({
    "<testcase/>, true",
    "'', false",
    "<testcase><skipped/></testcase>, false",
    "<testcase/><testcase><failure/></testcase>, false",
    "<testcase/><testcase><error/></testcase>, false"
  })
  void aTestClassPassesIfItRanSomethingAndFailedNothing(String cases, boolean passed) {
    checkout.write("TEST-SampleTest.xml", "<testsuite>" + cases + "</testsuite>");
    assertThat(new TestReports(checkout.root()).passed("SampleTest")).contains(passed);
    assertThat(new TestReports(checkout.root()).passed("OtherTest")).isEmpty();
  }
}
