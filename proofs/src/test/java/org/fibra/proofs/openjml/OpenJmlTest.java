package org.fibra.proofs.openjml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.proofs.Checkout.KERNEL;
import static org.fibra.proofs.Checkout.SPEC;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.Checkout.Run;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the gate finds OpenJML, reads its output and closes its holes. */
class OpenJmlTest {
  private Checkout checkout;
  private FakeOpenJml fake;

  @BeforeEach
  void create(@TempDir Path root) {
    checkout = Checkout.create(root);
    fake = FakeOpenJml.in(checkout);
  }

  @Test
  void isFoundInItsHomeOrOnThePath() {
    String folder = fake.environment().get("OPENJML_HOME");
    assertThat(OpenJml.find(fake.environment())).isPresent();
    assertThat(OpenJml.find(Map.of("PATH", folder))).isPresent();
    assertThat(OpenJml.find(Map.of("PATH", checkout.root().toString()))).isEmpty();
  }

  @Test
  void failsWhenRequiredAndAbsentOrWhenItsHomeIsWrong() {
    Run absent = checkout.verify("--require-openjml");
    assertThat(absent.code()).isEqualTo(1);
    assertThat(absent.text()).contains("OpenJML is required");
    Run wrong = checkout.verify(Map.of("OPENJML_HOME", checkout.root().toString()));
    assertThat(wrong.code()).isEqualTo(1);
    assertThat(wrong.text()).contains("has no program named openjml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 0",
        "set -- x Other.clear",
        "echo \"Completed proof of $2(int) - no warnings\"; exit 0",
        "trap 'exit 1' EXIT",
        "echo 'Feasibility check #3 - at program exit : infeasible'",
        "exec sleep 60"
      })
  void countsOnlyAMethodThatWasProvedAndIsFeasible(String misbehaviour) {
    Run run = fake.on("Sample.clear", misbehaviour).verify("--timeout=3");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains("proved 2 of 3", "FAILED: Sample.clear (OpenJML)");
    assertThat(checkout.read("proofs/target/proof-reports/TEST-proofs.xml"))
        .contains(misbehaviour.contains("sleep") ? "type=\"time-out\"" : "type=\"check\"");
  }

  @ParameterizedTest
  @CsvSource({"no_state, heap_free", "heap_free, no_state"})
  void usesTheModifierThatTheInstallationAccepts(String accepted, String refused) {
    refuse(refused);
    fake.on("Sample.isDigit", "grep -qs -- " + accepted + " \"$@\" || exit 1");
    assertThat(fake.verify().text()).contains("proved 3 of 3");
    refuse(accepted);
    Run neither = fake.verify("--no-cache");
    assertThat(neither.code()).isEqualTo(1);
    assertThat(neither.text()).contains("with neither of [no_state, heap_free]", "error: unknown");
  }

  private void refuse(String word) {
    String check = "grep -qs -- %s \"$@\" && { echo 'A.java:1: error: unknown'; exit 1; }\n";
    checkout.edit(FakeOpenJml.SCRIPT, "case $2 in", check.formatted(word) + "case $2 in");
  }

  @Test
  void learnsHowAFeasibilityCheckGivesUpAndAcceptsNoOtherWords() {
    fake.on("Sample.clear", "echo 'A.java:7: Feasibility is beyond me'");
    Run puzzled = fake.verify();
    assertThat(puzzled.code()).isEqualTo(1);
    assertThat(puzzled.text()).contains("does not understand", "says 'Feasibility is beyond me'");
    fake.on("Probe.undecided", "echo 'Probe.java:12: Feasibility is beyond me'");
    assertThat(fake.verify("--no-cache").code()).isZero();
  }

  @Test
  void givesTheTimeoutInTheUnitOfTheInstallation() {
    fake.on("Probe.undecided", "case $all in *'--timeout 4000 '*) exec sleep 60 ;; esac");
    fake.on("Sample.clear", "case $all in *'--timeout 5 '*) ;; *) exit 1 ;; esac");
    assertThat(fake.verify("--timeout=2").text()).contains("proved 3 of 3");
  }

  @ParameterizedTest
  @CsvSource({
    "answer=OK, unit of its --timeout is not known",
    "secs=0.01, unit of its --timeout is not known",
    "exec sleep 60, neither in milliseconds nor in seconds"
  })
  void guessesNoUnitIfTheProbeDoesNotRunOutOfTime(String behaviour, String why) {
    Run run = fake.on("Probe.undecided", behaviour).verify("--timeout=2");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains(why);
    assertThat(fake.tried()).doesNotContain("Sample");
  }

  @Test
  void recordsTheSeedAndTheSpecsAndRepeatsFromThem() {
    checkout.write("tool/version-info.txt", "0.0\nOpenJML beef\nSpecs c0de\n");
    fake.on("Sample.clear", "case $all in *'seed 2 '*) ;; *) echo 'x - TIMEOUT'; exit 6 ;; esac");
    OpenJmlRecord first = record(null);
    assertThat(first.specs()).isEqualTo("c0de");
    assertThat(first.methods().get("Sample.clear").seed()).isEqualTo(2);
    assertThat(fake.tried().lines().filter("Sample.clear"::equals)).hasSize(3);
    assertThat(record(first)).isEqualTo(first);
    assertThat(fake.tried()).containsOnlyOnce("Sample.clear");
  }

  private OpenJmlRecord record(OpenJmlRecord earlier) {
    Sources sources = checkout.sources();
    OpenJmlRun run =
        new OpenJmlRun(
            OpenJml.find(fake.environment()).orElseThrow(),
            checkout.root(),
            sources,
            new Cache(checkout.root().resolve("cache"), false),
            new GateReport(new PrintWriter(Writer.nullWriter())));
    Optional.ofNullable(earlier).ifPresent(run::repeat);
    run.prove(sources.contracts(), List.of(), 1, Duration.ofMinutes(1));
    return run.record();
  }

  @Test
  void knowsTheReportedWordsOfLaterVersions() {
    fake.on("Sample.clear", "echo 'A.java:7:Aborted feasibility check:  unknown reason: \"\"'");
    assertThat(fake.verify().code()).isZero();
  }

  @Test
  void aRecursionGoesThroughATwinAndAnyOtherSumIsLeftAbstract() {
    checkout.add(
        SPEC,
        """
        /*@ static model \\bigint two(\\bigint e) { return e <= 0 ? 1 : 2 * two(e - 1); } @*/
        /*@ static model \\bigint odd(\\bigint e) { return 1 + (\\sum int k; 0 <= k && k < e; 2); } @*/
        """);
    Sources sources = checkout.sources();
    OpenJmlVocabulary vocabulary = new OpenJmlVocabulary(sources.member("Sample.clear"), "");
    assertThat(vocabulary.derive(sources.member("Spec.two")))
        .contains("2 * two$ ( e - 1 )", "\\result == two$(e)");
    assertThat(vocabulary.derive(sources.member("Spec.odd"))).doesNotContain("\\result");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wrong", "wrongAfterOld", "wrongPrecondition"})
  void refusesAVersionThatProvesAFalseClaim(String claim) {
    checkout.edit(
        FakeOpenJml.SCRIPT, "Mutator.wrong*)", "Mutator." + claim + ") ;; Mutator.wrong*)");
    Run run = fake.verify();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains("proves the false claim");
    assertThat(fake.tried()).doesNotContain("Sample");
  }

  @Test
  void refusesOldOfADefinitionOnAnArrayThatIsWritten() {
    claimOfOldTotal();
    Run run = fake.verify("Sample.clear");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.text()).contains("a is written, and goes to a definition under \\old");
  }

  /** This is true of the new array, and false of the old one. */
  private void claimOfOldTotal() {
    String frame = "//@   assignable a[*];";
    checkout.edit(
        KERNEL, frame, "//@ ensures a.length == 1 ==> \\old(Spec.total(a, 1)) == 0;\n" + frame);
  }

  @Test
  void oldDefinitionsAreMentionedFirstAndLocalsAreBoundOutside() {
    claimOfOldTotal();
    checkout.edit(
        KERNEL, "invariant 0 <= i &&", "invariant 0 <= i && \\old(a[i]) <= \\old(a[0]) &&");
    Sources sources = checkout.sources();
    OpenJmlKernel kernel = new OpenJmlKernel(sources, new UseGraph(sources, Dialect.OPENJML));
    assertThat(kernel.derive(sources.member("Sample.clear").file()))
        .contains("normal_behavior requires (\\forall int[] a$;", "total(a$, end$) == Spec.total(")
        .contains(
            "0 <= i && (Spec.at$(i) && (\\forall int i$; i$ == i; \\old(a[i$]) <= \\old(a[0]) :")
        .hasLineCount((int) checkout.read(KERNEL).lines().count());
  }

  @Test
  void aLocalThatIsNoNumberIsBoundWithNoTrigger() {
    String loop = "//@ loop_invariant 0 <= i &&";
    checkout.edit(KERNEL, loop, "int[] b = a;\n//@ assert \\old(b[0]) == b[0];\n" + loop);
    Sources sources = checkout.sources();
    OpenJmlKernel kernel = new OpenJmlKernel(sources, new UseGraph(sources, Dialect.OPENJML));
    assertThat(kernel.derive(sources.member("Sample.clear").file()))
        .contains("assert ((\\forall int[] b$; b$ == b; \\old(b$[0]) == b[0]));");
  }

  @Test
  void aListedGapIsReportedAndNotCounted() {
    checkout.edit(OpenJmlRun.GAPS, "{}", "{\"Sample.clear\": \"too hard\"}");
    Run run = fake.verify();
    assertThat(run.code()).isZero();
    assertThat(run.text()).contains("SKIPPED OpenJML  Sample.clear", "too hard", "proved 2 of 3");
  }

  @Test
  void provesAgainOnlyWhatAChangeReaches() {
    fake.verify();
    assertThat(fake.tried()).contains("Sample.clear", "Sample.isBelow", "Sample.isDigit");
    checkout.edit(SPEC, "x < end", "x <= end");
    fake.verify();
    assertThat(fake.tried()).isEqualTo("Sample.isDigit\n");
    fake.verify("--no-cache", "Sample.clear");
    assertThat(fake.tried()).contains("Sample.clear");
  }

  @Test
  void aSumBecomesARecursionUnlessAMethodHidesIt() {
    checkout.edit(KERNEL, "  //@ normal_behavior", "// openjml: opaque total\n//@ normal_behavior");
    Sources sources = checkout.sources();
    Member total = sources.member("Spec.total");
    assertThat(new OpenJmlVocabulary(sources.member("Sample.isDigit"), "").derive(total))
        .contains("end <= 0 ? 0 : total$(a, end - 1) + (( \\bigint ) a [ (end - 1) ])");
    assertThat(new OpenJmlVocabulary(sources.member("Sample.clear"), "").derive(total))
        .doesNotContain("\\result");
  }

  @Test
  void theRealToolProvesTheSampleAndRejectsItsFaults() {
    assumeTrue(!Boolean.getBoolean("skipProofs") && OpenJml.find(System.getenv()).isPresent());
    assertThat(checkout.verify(System.getenv(), "--only=openjml").text()).contains("proved 3 of 3");
    checkout.edit(KERNEL, "a[i] = 0;", "a[i] = 1;").edit(SPEC, "x < end", "x <= end");
    assertThat(checkout.verify(System.getenv(), "--only=openjml").text())
        .contains("FAILED: Sample.clear (OpenJML), Sample.isDigit (OpenJML)");
  }
}
