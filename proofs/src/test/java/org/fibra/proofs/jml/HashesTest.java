package org.fibra.proofs.jml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.proofs.Checkout.KERNEL;
import static org.fibra.proofs.Checkout.SPEC;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits change the hash of a statement, and which drop a proof from the cache. */
class HashesTest {
  @TempDir private Path root;

  private Map<String, String> hashes(BiFunction<UseGraph, Member, String> hash) {
    Sources sources = Sources.read(root);
    UseGraph graph = new UseGraph(sources, Dialect.KEY);
    return sources.contracts().stream()
        .collect(Collectors.toMap(Member::name, member -> hash.apply(graph, member)));
  }

  private String changed(Map<String, String> before, BiFunction<UseGraph, Member, String> hash) {
    Map<String, String> after = hashes(hash);
    return before.keySet().stream()
        .filter(name -> !before.get(name).equals(after.get(name)))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a body            | return y < LIMIT; | return y <= 9;    | ''       | isBelow
          a postcondition   | <==> y < LIMIT    | ==> y < LIMIT     | isBelow  | isBelow isDigit
          a precondition    | requires 0 <= y   | requires 1 <= y   | isBelow  | isBelow isDigit
          a signature       | isBelow(int y)    | isBelow(long y)   | isBelow  | isBelow isDigit
          an invariant      | i <= a.length     | i < a.length      | ''       | clear
          a definition      | isWithin(x, 10)   | isWithin(x, 11)   | isDigit  | isDigit
          a deep definition | x < end           | x <= end          | isDigit  | isDigit
          an unused one     | k < end           | k <= end          | ''       | ''
          a constant        | LIMIT = 10        | LIMIT = 9  | clear isBelow isDigit | clear isBelow isDigit
          a comment         | A small kernel    | A little kernel   | ''       | ''
          the layout        | requires 0 <= y   | requires   0<=y   | ''       | ''
          OpenJML's lines   | loop_writes i,    | loop_writes       | ''       | ''
          """)
  void anEditReaches(String what, String from, String to, String statements, String proofs) {
    Checkout checkout = Checkout.create(root);
    Map<String, String> statementHashes = hashes(UseGraph::statementHash);
    Map<String, String> proofHashes = hashes(UseGraph::proofHash);
    checkout.edit(checkout.read(KERNEL).contains(from) ? KERNEL : SPEC, from, to);
    assertThat(changed(statementHashes, UseGraph::statementHash)).isEqualTo(statements);
    assertThat(changed(proofHashes, UseGraph::proofHash)).isEqualTo(proofs);
  }

  @Test
  void aNewAssumptionReachesEveryProof() {
    Checkout checkout = Checkout.create(root);
    Map<String, String> before = hashes(UseGraph::proofHash);
    checkout.write("specs/assumed/Math.java", "final class Math { static int abs(int x); }");
    assertThat(changed(before, UseGraph::proofHash)).isEqualTo("clear isBelow isDigit");
  }

  @Test
  void aProofLoadsOnlyTheFilesThatItReaches() {
    Sources sources =
        Checkout.create(root)
            .write("proofs/lemmas/User.java", "class User { Sample s; }")
            .sources();
    UseGraph graph = new UseGraph(sources, Dialect.KEY);
    assertThat(graph.reach(sources.files(SourceFile.Role.KERNEL)))
        .extracting(SourceFile::className)
        .containsExactly("Sample", "Spec");
    assertThat(graph.reach(sources.files(SourceFile.Role.LEMMA))).hasSize(3);
  }

  @Test
  void aDamagedOrDisabledCacheIsEmpty() {
    new Cache(root, true).put("key", List.of(1));
    assertThat(new Cache(root, true).get("key", int[].class).orElseThrow()).containsExactly(1);
    assertThat(new Cache(root, true).get("other", int[].class)).isEmpty();
    assertThat(new Cache(root, false).get("key", int[].class)).isEmpty();
    Disk.write(Disk.list(root).get(0), "[1");
    assertThat(new Cache(root, true).get("key", int[].class)).isEmpty();
  }
}
