package org.fibra.proofs.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.replay.Attempt;
import org.fibra.proofs.replay.Attempt.End;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What KeY itself must reject, and what a replay does not believe. One load serves all of them. */
@DisabledIfSystemProperty(named = "skipProofs", matches = "true")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeyTest {
  private static final Duration LIMIT = Duration.ofMinutes(10);
  private static final String PATH = "proofs/rejected/key/Claims.java";
  private static final String SUM = "Claims.rightSum";
  private static final String CREATED = "java.lang.Object::<created>";

  private final SourceFile claims = read(PATH);
  private final List<SourceFile> files =
      List.of(claims, read("proofs/src/test/resources/sample/Awkward.java"));
  private final KeyProcess searcher = KeyProcess.searcher(files);
  private final KeyProcess replayer = KeyProcess.replayer(files);
  private final Map<String, String> proofs = new HashMap<>();

  private static SourceFile read(String path) {
    return new SourceFile(path, Role.KERNEL, Disk.read(Path.of(path)));
  }

  @AfterAll
  void stop() {
    searcher.close();
    replayer.close();
  }

  private String proof(String id) {
    if (!proofs.containsKey(id)) {
      Attempt found = searcher.search(id, LIMIT, LIMIT);
      assertThat(found.end()).as(found.detail()).isEqualTo(End.CLOSED);
      proofs.put(id, found.detail());
    }
    return proofs.get(id);
  }

  private void assertRefused(String id, String proof, String reason) {
    Attempt replay = replayer.replay(id, proof, LIMIT);
    assertThat(replay.detail()).contains(reason);
    assertThat(replay.end()).isEqualTo(End.OPEN);
  }

  private static String name(String id) {
    return id.substring(id.indexOf('.') + 1);
  }

  private Stream<String> named(String word) {
    return files.stream()
        .flatMap(file -> file.members().stream())
        .map(Member::id)
        .filter(id -> id.contains(word));
  }

  Stream<String> wrongClaims() {
    return named("wrong");
  }

  Stream<String> rightClaims() {
    return named("right");
  }

  @ParameterizedTest
  @MethodSource("rightClaims")
  void aRightClaimHasAProofThatReplays(String id) {
    Attempt replay = replayer.replay(id, proof(id), LIMIT);
    assertThat(replay.end()).as(replay.detail()).isEqualTo(End.CLOSED);
  }

  @Test
  void theAwkwardClaimsDoMeetWhatTheyAreThereFor() {
    assertThat(proof("Awkward.rightNames")).contains("Awkward::total)(", ").length", ") + (");
    assertThat(proof("Awkward.rightHeap")).contains("Awkward::total)(", ")@(");
    assertThat(proof("Awkward.rightArray")).contains("\"selectOfMemset\"");
  }

  @ParameterizedTest
  @MethodSource("wrongClaims")
  void aWrongClaimStaysOpenAndItsTwinsStepsDoNotProveIt(String id) {
    Attempt wrong = searcher.search(id, LIMIT, LIMIT);
    assertThat(wrong.end()).as(wrong.detail()).isEqualTo(End.OPEN);
    assertThat(wrong.detail()).contains("open goal", "==>");
    String twin = proof(id.replace("wrong", "right"));
    assertRefused(id, twin, "not of this contract");
    String renamed = twin.replace(name(id.replace("wrong", "right")), name(id));
    assertThat(replayer.replay(id, renamed, LIMIT))
        .returns(End.OPEN, Attempt::end)
        .extracting(Attempt::detail)
        .asString()
        .doesNotContain("not of this contract");
  }

  @Test
  void anArrayIsAllocatedOnlyAfterItsLengthIsTested() {
    assertThat(proof("Claims.rightLength"))
        .containsSubsequence(
            "\"arrayCreation\"",
            "\"less_than_comparison_simple\"",
            "\"allocateInstanceWithLength\"");
  }

  @Test
  void aProofCountsOnlyWithKnownContracts() {
    Attempt real = replayer.replay("Claims.rightCall", proof("Claims.rightCall"), LIMIT);
    assertThat(KeyRun.audit(real, Set.of("Claims.rightIndex"))).isEmpty();
    assertThat(KeyRun.audit(real, Set.of())).singleElement().asString().contains("rightIndex");
  }

  Stream<Arguments> edits() {
    String rule = "\\rules { cheat { \\closegoal }; }\n";
    return Stream.of(
        arguments("intRules:javaSemantics", "intRules:arithmeticSemanticsIgnoringOF", "IgnoringOF"),
        arguments("runtimeExceptions:ban", "runtimeExceptions:ignore", "ignore"),
        arguments("\\chooseContract", rule + "\\chooseContract", "cheat"),
        arguments("\\chooseContract", "\\include \"more.key\";\n\\chooseContract", "more.key"),
        arguments("\"../sources\"", "\"../other\"", "other"),
        arguments("\\proof {\n", "\\proof {\n" + rule, "a step is due"),
        arguments(")\n}\n", ")\n}\n" + rule, "something follows"),
        arguments(")\n}\n", ")\n", "cut off"),
        arguments(")\n}\n", "", "cut off"),
        arguments("(rule \"impRight\"", "(rule \"cheat\"", "Unknown taclet"));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditedFileIsRefused(String from, String to, String reason) {
    assertThat(proof(SUM)).contains(from);
    assertRefused(SUM, proof(SUM).replace(from, to), reason);
  }

  private static String step(String rule, int formula, String more) {
    return "(rule \"%s\" (formula \"%d\") %s)".formatted(rule, formula, more);
  }

  /** Returns a cut, then steps that may use its formula and steps that must show it. */
  private static String cut(String formula, String use, String show) {
    return "(rule \"cut\" (inst \"cutFormula=%s\")) (branch %s) (branch %s)"
        .formatted(formula, use, show);
  }

  Stream<Arguments> steps() {
    String axiom = "(rule \"introduceAxiom\" (inst \"cutFormula=false\"))";
    String filled = "boolean::select(memset(heap, allLocs, 0), null, " + CREATED + ") = TRUE";
    String stored = "store(heap, null, " + CREATED + ", 0) = heap";
    String formed = step("wellFormedStorePrimitiveEQ", 2, "(ifseqformula \"1\")");
    return Stream.of(
        arguments("", "leaves 1 goals open"),
        arguments(axiom + step("closeFalse", 1, ""), "introduceAxiom is not allowed"),
        arguments("(builtin \"SMTRule\")", "'SMTRule' is not allowed"),
        arguments("(rule \"close\" (formula \"1\") (ifdirectformula \"true\"))", "ifdirectformula"),
        arguments(cut("!(x = 1 & x = 2)", step("andLeft", 1, "(term \"0\")"), ""), "within one"),
        arguments(
            cut("{x:=1}(div(0, x) = 0)", step("div_zero", 1, "(term \"0,1\")"), ""), "two states"),
        arguments(cut(filled, step("simplifySelectOfMemset", 1, ""), ""), "lacks a cast"),
        arguments(cut(stored, cut("wellFormed(heap)", "", formed), ""), "has a known fault"),
        arguments(cut("\\\\<{ x = 1; }\\\\> true", "", ""), "brings in a program"));
  }

  /** A step is checked only after KeY replayed it with no error, unless it is refused as read. */
  @ParameterizedTest
  @MethodSource("steps")
  void aStepThatKeyShouldNotTakeIsRefused(String steps, String reason) {
    String head = proof(SUM).substring(0, proof(SUM).indexOf("(branch"));
    String forged = head.replace("::right", "::wrong") + "(branch " + steps + ")\n}\n";
    assertRefused("Claims.wrongSum", forged, reason);
  }

  @Test
  void aProofMayUnfoldADefinitionThatItsContractDoesNotReach() {
    int start = proof(SUM).indexOf('\n', proof(SUM).indexOf("(branch"));
    String steps = proof(SUM).substring(start, proof(SUM).lastIndexOf(")\n}\n"));
    String call = "org.fibra.kernel.Awkward.total(null, 0)";
    String unfold =
        step("Definition_axiom_for_total_in_org_fibra_kernel_Awkward", 1, "(term \"0\")");
    String detour =
        cut(
            call + " = " + call,
            unfold + step("hide_left", 1, "") + steps,
            step("eqClose", 1, "") + step("closeTrue", 1, ""));
    Attempt replay = replayer.replay(SUM, proof(SUM).replace(steps, detour), LIMIT);
    assertThat(replay.end()).as(replay.detail()).isEqualTo(End.CLOSED);
  }

  @Test
  void aContractBelowItsUpdateIsRefused() {
    String proof = proof("Claims.rightCall");
    int end = proof.indexOf(" (newnames", proof.indexOf("(builtin \"Use Operation Contract\""));
    String rest = proof.substring(end, proof.indexOf('\n', end));
    String forged = proof.substring(0, end) + " (term \"1\")" + rest + ")\n}\n";
    assertRefused("Claims.rightCall", forged, "elsewhere than to a whole goal");
  }

  @Test
  void aReplayHasNoneOfTheSearchOnItsClassPath(@TempDir Path folder) throws Exception {
    List<URL> entries = new ArrayList<>();
    for (String entry : ReplayPath.in(folder).split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader path = new URLClassLoader(entries.toArray(new URL[0]), null)) {
      assertThat(path.findResource("org/fibra/proofs/replay/Replay.class")).isNotNull();
      for (String absent :
          List.of(
              "org/fibra/proofs/key/ProofSearch.class",
              "org/fibra/proofs/driver/Searcher.class",
              "de/uni_freiburg/informatik/ultimate/logic/Script.class")) {
        assertThat(ClassLoader.getSystemResource(absent)).isNotNull();
        assertThat(path.findResource(absent)).isNull();
      }
    }
  }

  /** It comes last, as it stops the process that the others share. */
  @Test
  @Order(Integer.MAX_VALUE)
  void aTimeOutIsAFailure() {
    Attempt late = searcher.search("Claims.rightLoopFrame", Duration.ZERO, Duration.ZERO);
    assertThat(late.end()).isEqualTo(End.TIME_OUT);
    assertThat(KeyRun.audit(late, Set.of())).singleElement().asString().contains("time-out");
  }

  @Test
  void aLoadErrorIsAFailure() {
    assertNotLoaded(claims.text().replace("\\result > x", "\\result > unknown"), PATH, "unknown");
    String ghost = "/*@ ghost int[] b = a.<createArray>(-1); @*/ return a[0];";
    assertNotLoaded(
        claims.text().replace("return a[0];", ghost), PATH + ", line 45", "<createArray>");
    assertNotLoaded("final class Math {}", PATH, "the JDK has a class of this name");
  }

  private static void assertNotLoaded(String text, String... reasons) {
    try (KeyProcess broken =
        KeyProcess.replayer(List.of(new SourceFile(PATH, Role.KERNEL, text)))) {
      assertThatThrownBy(broken::load)
          .isInstanceOf(GateException.class)
          .hasMessageContainingAll(reasons);
    }
  }
}
