package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fibra.network.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** What {@code fibra theorems} makes of a ledger, and of sources that no longer match it. */
class TheoremsTest {
  private static final String PATH = "proofs/ledger.json";
  private static final String RELEASED = "specs/released.json";

  /** The one file is empty, and this is the SHA-256 of no bytes. */
  private static final String LEDGER =
      """
      {"version": 1, "key": {"version": "2.12.3"},
       "statements": [{"status": "proved", "hash": "f00d", "assumptions": ["Big.add"],
         "formerHashes": [{"hash": "beef", "reason": "It now covers zero."}],
         "entry": {"id": "sum", "title": "Sums", "source": "Lemma 1", "claim": "It adds.",
                   "wording": "Let x be a sum.", "scope": "Below 2^31.",
                   "commands": {"base": ["A.sum"]},
                   "contracts": ["A.sum"], "tests": ["SumTest"], "errata": ["sign", "typo"]}}],
       "contracts": {"A.sum": {"file": "A.java", "status": "proved", "text": "ensures Spec.isSum(x);",
                               "definitions": ["Spec.add", "Spec.isSum"]}},
       "definitions": {"Spec.add": "return a + b;", "Spec.isSum": "return x == add(a, b);"},
       "reading": {"A.sum": {"names": ["Spec.isSum"]},
                   "Spec.isSum": {"comment": "The sum of a & b.", "names": ["Spec.add"]}},
       "assumptions": {"Big.add": {"text": "ensures adds;", "reason": "It is the JDK's."}},
       "errata": {"sign": {"text": "The sign is wrong.", "changes": ["sum"]},
                  "typo": {"text": "The proof has a typo.", "changes": []}},
       "openJml": {"version": "0.17", "stale": false,
                   "methods": {"A.sum": {"proved": true, "notExpressed": []}}},
       "files": {"A.java": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}}
      """;

  private final Map<String, String> files =
      new HashMap<>(Map.of(PATH, LEDGER, "A.java", "", "git.properties", "git.commit.id=abc123"));

  private record Run(int code, String text) {}

  private Run run(String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    CommandLine command = new CommandLine(new TheoremsCommand(files::get));
    command.getCommandSpec().version("fibra 1.0");
    int code = command.setOut(out).setErr(out).execute(arguments);
    out.flush();
    return new Run(code, text.toString());
  }

  private JsonNode describe(String id) throws IOException {
    return new Theorems(files::get, "1.0").describe(id);
  }

  private void edit(String from, String to) {
    assertThat(files.get(PATH)).contains(from);
    files.put(PATH, files.get(PATH).replace(from, to));
  }

  @Test
  void listsEachStatementWithItsStatusEvidenceAndScope() throws IOException {
    JsonNode statement = describe(null).path("statements").path(0);
    assertThat(statement.path("status").asText()).isEqualTo("proved");
    assertThat(statement.path("contracts")).hasToString("[\"A.sum\"]");
    assertThat(statement.path("tests")).hasToString("[\"SumTest\"]");
    assertThat(run().text())
        .containsPattern("sum +proved \\[1] +Sums")
        .containsOnlyOnce("[1] Below 2^31.");
  }

  @Test
  void aCellHasTheStatusOfItsStatementOrSaysThatItHasNone() throws IOException {
    edit("\"id\": \"sum\"", "\"id\": \"corollary-5.4\"");
    JsonNode tables = describe(null).path("tables");
    assertThat(tables.findValues("status")).hasSize(28).filteredOn(JsonNode::isTextual).hasSize(1);
    assertThat(run().text())
        .startsWith("Table 1")
        .containsPattern(
            "\nn is known +set: not proved +multiset: proved \\[1] +multiset: not proved")
        .containsPattern("no statement +corollary-5.4 +no statement");
    files.put("A.java", "class A {}");
    assertThat(run().text()).contains("multiset: open").doesNotContain(": proved");
  }

  @Test
  void leadsWithTheWordingAndAddsTheEvidenceOnRequest() {
    assertThat(run("sum").text())
        .containsSubsequence(
            "Let x be a sum.",
            "Scope: Below 2^31.",
            "Erratum: The sign is wrong.",
            "Status: proved, given 1 assumed",
            "Provers: KeY 2.12.3; OpenJML 0.17",
            "--require sum@f00d",
            "@misc{fibra-sum,")
        .doesNotContain("ensures", "typo");
    edit("\"commands\"", "\"directions\": {\"if\": [], \"onlyIf\": [\"A.sum\"]}, \"commands\"");
    assertThat(run("sum", "--full").text())
        .containsSubsequence(
            "@misc{fibra-sum,",
            "Contracts for \"only if\"",
            "ensures Spec.isSum(x);",
            "// The sum of a & b.",
            "return x == add(a, b);",
            "return a + b;",
            "ensures adds;",
            "The proof has a typo.",
            "fibra base executes A.sum");
  }

  @Test
  void aTheoremEnvironmentKeepsTheStatusAndTheLimits() {
    assertThat(run("sum", "--latex").text())
        .containsSubsequence(
            "\\begin{theorem}[{\\cite{fibra-sum}}]",
            "Let $x$ be a sum.",
            "Proved with",
            "Scope: Below $2^{31}$.",
            "\\end{theorem}");
    edit("\"status\": \"proved\", \"hash\"", "\"status\": \"tested\", \"hash\"");
    edit("\"claim\"", "\"gap\": \"Not for zero.\", \"claim\"");
    for (Run run : List.of(run("sum", "--latex"), run("sum"))) {
      assertThat(run.text())
          .contains("Tested, not proved", "Not for zero.")
          .doesNotContain("Pin it");
    }
    files.put("A.java", "class A {}");
    assertThat(run("sum", "--latex"))
        .returns(1, Run::code)
        .extracting(Run::text)
        .asString()
        .doesNotContain("theorem}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Let h = D n^(D+1). A bound  ; Let $h = D n^{D+1}$. A bound
          so phi(u) <= 2^-e, by 4.1   ; so $\\phi (u) \\le  2^{-e}$, by 4.1
          all d(i,j) |F(j)| of a node ; all $d(i,j) |F(j)|$ of a node
          50% of "x_y" & a\\b          ; 50\\% of ``x\\_y'' \\& a$\\backslash$b
          """)
  void setsFormulasInMathModeAndEscapesTheRest(String text, String tex) {
    assertThat(Tex.of(text)).isEqualTo(tex);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--full", "--latex", "sum --latex --json", "sum --html pages"})
  void refusesOptionsThatDoNotGoTogether(String arguments) {
    assertThat(run(arguments.split(" ")).code()).isEqualTo(2);
  }

  @Test
  void pagesLinkEachNameAndShowNothingAsProvedOfOtherSources(@TempDir Path folder)
      throws IOException {
    assertThat(run("--html", folder.toString()).code()).isZero();
    assertThat(Files.readString(folder.resolve("sum.html")))
        .contains(
            "<a href=\"#Spec.isSum\">",
            "<a href=\"#Spec.add\">add</a>",
            "a &amp; b",
            "status proved");
    files.put("A.java", "class A {}");
    assertThat(run("--html", folder.toString()).code()).isEqualTo(1);
    for (String page : List.of("index.html", "sum.html", "class-A.html")) {
      assertThat(Files.readString(folder.resolve(page)))
          .contains("status open")
          .doesNotContain("proved\"");
    }
  }

  @Test
  void citesTheScopeAndOnlyTheErrataThatChangeTheStatement() throws IOException {
    assertThat(describe("sum").at("/statements/0/bibtex").asText().replaceAll("\\s+", " "))
        .contains("Proved with {KeY} 2.12.3", "Commit abc123", "hash f00d", "arXiv:2311.17728")
        .contains("Scope: Below $2^{31}$.", "Erratum: The sign is wrong.")
        .doesNotContain("typo", "url");
    files.put("CITATION.cff", "repository-code: https://example.org/fibra\n");
    assertThat(run("sum").text()).contains("url = {https://example.org/fibra},");
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.org/a/b.git, https://example.org/a/b",
    "https://user:secret@example.org:8443/a/b/, https://example.org:8443/a/b",
    "git@example.org:a/b.git, https://example.org/a/b",
    "ssh://git@example.org:2222/a/b.git, https://example.org/a/b",
    "/home/someone/fibra,",
    "file:///home/some.one/fibra,",
    "fibra.git/copy,",
    "../fibra,"
  })
  void takesAUrlOnlyFromARemoteOnAnotherHost(String remote, String url) {
    String paperOnly = "references:\n  - type: article\n    url: https://example.org/paper\n";
    assertThat(Citation.url(remote, paperOnly)).isEqualTo(url);
  }

  @Test
  void namesOnlyProversThatClosedItsContracts() {
    edit("\"notExpressed\": []", "\"notExpressed\": [\"x > 0\"]");
    assertThat(run("sum", "--full").text())
        .contains("OpenJML: proved for a weaker contract")
        .doesNotContain("OpenJML 0.17");
    edit("\"methods\": {\"A.sum\"", "\"methods\": {\"A.other\"");
    assertThat(run("sum").text()).contains("Provers: KeY 2.12.3").doesNotContain("OpenJML");
    edit("\"status\": \"proved\"", "\"status\": \"open\"");
    assertThat(run("sum").text()).contains("Provers: none", "Open: not proved");
  }

  @Test
  void saysWhenNoCommandExecutesItsCode() {
    edit("{\"base\": [\"A.sum\"]}", "{}");
    assertThat(run("sum", "--full").text()).contains("No command executes");
  }

  @Test
  void showsNothingAsProvedAndCitesNothingOnceASourceDiffers() throws IOException {
    files.put("A.java", "class A {}");
    assertThat(describe(null).path("changedSinceProof")).hasToString("[\"A.java\"]");
    assertThat(describe("sum").at("/statements/0/bibtex").isNull()).isTrue();
    Run shown = run("sum", "--full");
    assertThat(shown.code()).isEqualTo(1);
    assertThat(shown.text())
        .contains("Status: open", "KeY: open", "stale (was proved)", "No citation")
        .doesNotContain("@misc");
    assertThat(run("--require", "sum@f00d").code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "sum, 0, sum@f00d is proved. Scope: Below",
    "SUM@F0, 0, sum@f00d is proved",
    "sum@f00d0, 1, has the hash f00d",
    "sum@00d, 1, has the hash f00d",
    "sum@be, 1, The statement has changed: It now covers zero.",
    "product, 1, no statement is named product"
  })
  void everyPinMustHold(String pin, int code, String message) throws IOException {
    Run run = run("--require", pin, "--require", "sum@f00d");
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.text()).contains(message);
    String json = run("--json", "--require", pin).text();
    JsonNode printed = new ObjectMapper().readTree(json.substring(json.indexOf('{')));
    assertThat(printed.at("/required/0/met").asBoolean()).isEqualTo(code == 0);
  }

  /** Records a released form that covered A.old, which no statement names now; returns its pin. */
  private String release() {
    String hash = Theorems.hash("It added.\nc0de");
    files.put(
        RELEASED,
        """
        {"statements": [{"id": "sum", "hash": "%s", "release": "r1", "claim": "It added.",
                         "contracts": {"A.old": "c0de"}}]}
        """
            .formatted(hash));
    edit("beef", hash);
    edit(
        "\"contracts\": {",
        "\"contracts\": {\"A.old\": {\"hash\":\"c0de\",\"status\":\"proved\"},");
    return "sum@" + hash.substring(0, 12);
  }

  @Test
  void aReleasedPinPassesAndSaysWhatHasChanged() {
    String pin = release();
    edit("\"status\": \"proved\", \"hash\"", "\"status\": \"tested\", \"hash\"");
    Run run = run("--require", pin);
    assertThat(run.code()).isZero();
    assertThat(run.text())
        .containsSubsequence(
            "of release r1, holds",
            "now sum@f00d, which is tested",
            "It now covers zero.",
            "The claim was: It added.",
            "The claim is now: It adds.",
            "The scope is now: Below 2^31.",
            "Contracts added: A.sum",
            "no longer named by it: A.old");
    assertThat(run("--require", "sum").code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          proofs/ledger.json  | c0de              | c0df                      | a definition in it, has changed
          proofs/ledger.json  | "status":"proved" | "status":"conditional"    | A.old is no longer proved
          proofs/ledger.json  | A.old             | A.renamed                 | A.old is gone
          specs/released.json | "A.old": "c0de"   | "A.old": "c0df"           | is damaged
          specs/released.json | "r1",             | "r1", "withdrawn": "Bad", | withdrawn: Bad
          A.java              | ''                | class A {}                | not proved of these sources
          """)
  void aReleasedPinFailsWithWhatItCovered(String file, String from, String to, String why) {
    String pin = release();
    files.put(file, files.get(file).replace(from, to));
    Run run = run("--require", pin);
    assertThat(run.text()).contains(why).doesNotContain("holds: its");
    assertThat(run.code()).isEqualTo(1);
  }

  @Test
  void aTestedStatementMeetsNoPin() {
    edit("\"status\": \"proved\", \"hash\"", "\"status\": \"tested\", \"hash\"");
    Run run = run("--require", "sum@f00d");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains("sum is tested, and not proved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sum@", "@f00d", "sum@xyz", "sum@f0@0d"})
  void refusesAMalformedPin(String pin) {
    assertThatThrownBy(() -> Pin.parse(pin)).isInstanceOf(InputException.class);
  }

  @Test
  void readsALedgerWithNoneOfTheLaterFields() {
    edit("\"formerHashes\": [{\"hash\": \"beef\", \"reason\": \"It now covers zero.\"}],", "");
    edit("\"wording\": \"Let x be a sum.\", \"scope\": \"Below 2^31.\",", "");
    edit("\"commands\": {\"base\": [\"A.sum\"]},", "");
    edit(", \"changes\": []", "");
    assertThat(run("sum", "--require", "sum@f00d").code()).isZero();
    edit("\"reading\"", "\"unread\"");
    assertThat(run("sum", "--full").text())
        .contains("It adds.", "return a + b;", "Erratum: The proof has a typo.")
        .doesNotContain("No command");
  }

  @Test
  void refusesAnUnknownIdAndAMissingLedger() {
    assertThatThrownBy(() -> describe("product"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("try sum");
    files.remove(PATH);
    assertThatThrownBy(() -> describe(null)).hasMessageContaining("--update-ledger");
  }
}
