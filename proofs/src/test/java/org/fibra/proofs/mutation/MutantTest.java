package org.fibra.proofs.mutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.proofs.Checkout.KERNEL;

import java.nio.file.Path;
import java.util.List;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.mutation.MutationLog.Fate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which mutants are made, and how their fates are counted. */
class MutantTest {
  @TempDir private Path root;

  @Test
  void mutatesComparisonsBoundsResultsAndStatements() {
    Sources sources = Checkout.create(root).sources();
    assertThat(sources.contracts().stream().flatMap(m -> Mutant.of(m).stream()).map(Mutant::name))
        .contains(
            "i < a.length -> i <= a.length",
            "loop starts at 0 + 1",
            "drop a[i] = 0;",
            "drop condition isBelow(x)",
            "return y < LIMIT -> !(y < LIMIT)");
  }

  @Test
  void aCopyKeepsItsContract() {
    Sources sources = Checkout.create(root).sources();
    Member method = sources.member("Sample.isBelow");
    MutantBatch batch = new MutantBatch(sources, Mutant.of(method));
    Member copy = new Sources(batch.files()).member(batch.id(batch.mutants().get(1)));
    assertThat(Token.join(copy.contract())).isEqualTo(Token.join(method.contract()));
    assertThat(Token.join(copy.body())).isEqualTo("{ return y <= LIMIT ; }");
  }

  @Test
  void aMutantThatDoesNotCompileIsLeftOut() {
    Sources sources =
        Checkout.create(root)
            .edit(KERNEL, "return y < LIMIT;", "int z; z = y; return z < 9;")
            .sources();
    List<Mutant> all = Mutant.of(sources.member("Sample.isBelow"));
    assertThat(all).extracting(Mutant::name).contains("drop z = y;");
    assertThat(new MutantBatch(sources, all).compiling())
        .extracting(Mutant::name)
        .containsExactly("return z < 9 -> !(z < 9)", "z < 9 -> z <= 9");
  }

  @Test
  void aTimeOutIsNoRejectionAndARecordLapsesWithItsMethod() {
    Checkout checkout = Checkout.create(root);
    Member method = checkout.sources().member("Sample.clear");
    List<Mutant> mutants = Mutant.of(method);
    MutationLog log = new MutationLog(root, checkout.sources());
    log.register(method, mutants, false);
    log.record(mutants.get(0), Fate.REJECTED);
    log.record(mutants.get(1), Fate.TIMED_OUT);
    assertThat(new MutationLog(root, checkout.sources()).summary())
        .extracting("rejected", "timedOut", "undecided")
        .containsExactly(1, 1, 1);
    checkout.edit(KERNEL, "a[k] == 0);\n  //@   assignable", "true);\n  //@   assignable");
    MutationLog.Summary later = new MutationLog(root, checkout.sources()).summary();
    assertThat(later.rejected()).isZero();
    assertThat(later.unrecorded()).contains("Sample.clear");
  }
}
