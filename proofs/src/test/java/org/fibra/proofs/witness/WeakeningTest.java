package org.fibra.proofs.witness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.ledger.Catalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weakenings of Fibra's own lemmas that KeY would still prove. Evaluation alone refuses each. */
class WeakeningTest {
  private static final Path ROOT = Path.of("").toAbsolutePath();
  private static final Sources SOURCES = Sources.read(ROOT);

  private static Witnesses check(Sources sources, String id) {
    return Witnesses.search(
        sources, Cases.read(ROOT), List.of(sources.member(id)), Catalogue.read(ROOT).contracts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Symmetry.pairsBalance # ensures # ensures true || # no case makes false
          Ports.fibresAreEqual # requires # requires g.value.length == 1 && # conjunct 1 is false
          Balance.fibreSizesBalance # requires z # requires z[0] == z[1] && z # conjunct 3 is false
          MinimumBase.isCoarsest # ==> nodeMap[u] == nodeMap[v] # ==> true # no case makes false
          """)
  void isRefused(String id, String from, String to, String why) {
    assertThat(check(SOURCES, id).findings()).isEmpty();
    SourceFile file = SOURCES.member(id).file();
    assertThat(file.text()).contains(from);
    List<SourceFile> files = new ArrayList<>(SOURCES.files());
    files.set(
        files.indexOf(file),
        new SourceFile(file.path(), file.role(), file.text().replace(from, to)));
    Witnesses weakened = check(new Sources(files), id);
    assertThat(weakened.refused()).containsExactly(id);
    assertThat(weakened.findings().toString()).contains(why);
  }
}
