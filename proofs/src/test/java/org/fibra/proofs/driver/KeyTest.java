package org.fibra.proofs.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fibra.proofs.driver.KeyWorker.Attempt;
import org.fibra.proofs.driver.KeyWorker.End;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What KeY itself must reject, and what the gate does not believe of a closed proof. */
@DisabledIfSystemProperty(named = "skipProofs", matches = "true")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeyTest {
  private static final Duration LIMIT = Duration.ofMinutes(10);
  private static final String PATH = "proofs/rejected/key/Claims.java";

  private final SourceFile claims = new SourceFile(PATH, Role.KERNEL, Disk.read(Path.of(PATH)));
  private final KeyProcess key = new KeyProcess(List.of(claims));

  @AfterAll
  void stop() {
    key.close();
  }

  Stream<String> wrongClaims() {
    return claims.members().stream().map(Member::id).filter(id -> id.contains("wrong"));
  }

  @ParameterizedTest
  @MethodSource("wrongClaims")
  void leavesAWrongClaimOpenAndProvesItsTwin(String id) {
    Attempt right = key.prove(id.replace("wrong", "right"), LIMIT);
    assertThat(right.end()).as(right.detail()).isEqualTo(End.CLOSED);
    Attempt wrong = key.prove(id, LIMIT);
    assertThat(wrong.end()).as(wrong.detail()).isEqualTo(End.OPEN);
    assertThat(KeyRun.audit(wrong, Set.of()))
        .singleElement()
        .asString()
        .contains("open goal", "==>");
  }

  @Test
  void aProofCountsOnlyUnderJavaSemanticsAndWithKnownContracts() {
    Attempt real = key.prove("Claims.rightCall", LIMIT);
    Set<String> callee = Set.of("Claims.rightIndex");
    assertThat(KeyRun.audit(real, callee)).isEmpty();
    assertThat(KeyRun.audit(real, Set.of())).singleElement().asString().contains("rightIndex");
    for (String option : List.of("intRules:", "runtimeExceptions:")) {
      List<String> lax =
          real.options().stream().map(o -> o.startsWith(option) ? option + "other" : o).toList();
      assertThat(KeyRun.audit(new Attempt(End.CLOSED, "", 0, lax, real.used()), callee)).hasSize(1);
    }
  }

  /** It comes last, as it stops the process that the others share. */
  @Test
  @Order(Integer.MAX_VALUE)
  void aTimeOutIsAFailure() {
    Attempt late = key.prove("Claims.rightLoopFrame", Duration.ZERO);
    assertThat(late.end()).isEqualTo(End.TIME_OUT);
    assertThat(KeyRun.audit(late, Set.of())).singleElement().asString().contains("time-out");
  }

  @Test
  void aLoadErrorIsAFailure() {
    String text = claims.text().replace("\\result > x", "\\result > unknown");
    try (KeyProcess broken = new KeyProcess(List.of(new SourceFile(PATH, Role.KERNEL, text)))) {
      assertThatThrownBy(broken::load)
          .isInstanceOf(GateException.class)
          .hasMessageContainingAll("cannot load", "unknown");
    }
  }
}
