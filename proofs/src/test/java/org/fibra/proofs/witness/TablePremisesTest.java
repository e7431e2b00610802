package org.fibra.proofs.witness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The premises that define the algorithm of the two tables. */
class TablePremisesTest {
  private static final Path ROOT = Path.of("").toAbsolutePath();
  private static final Sources SOURCES = Sources.read(ROOT);
  private static final String FILE = Cases.FOLDER + "/tables.cases";

  /** One interpretation has one schedule of links. The algorithm must be fixed before it. */
  @Test
  void theAlgorithmCannotDependOnTheSchedule() {
    assertThat(vocabulary("Settings.computes")).contains("ArcLists.isPresent");
    for (String id : List.of("FullInformation.isTheAlgorithm", "Settings.hasItsClass")) {
      assertThat(vocabulary(id))
          .contains("Vectors.f")
          .noneMatch(used -> used.matches("(ArcLists|Dynamics|Choices)\\..*"));
    }
    assertThat(vocabulary("Choices.picksDelays"))
        .noneMatch(used -> used.matches("(Algorithms|LiftingLemma|Vectors)\\..*"));
  }

  private static Set<String> vocabulary(String id) {
    return new UseGraph(SOURCES, Dialect.KEY).vocabulary(SOURCES.member(id));
  }

  /** The witnesses are sampled. Each premise must still be tried where it can fail. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Records.starts # code(0, flag, fold(x)) # code(0, 0, fold(x)) # keepsTheInput
          Records.starts # pair(fold(degree), fold(state)) # pair(0, fold(state)) # sendsAll
          Records.starts # pack(inbox, 0) # pack(inbox, 1) # keepsTheInbox
          Records.starts # inbox == inboxOf(state + 2) # inbox.length == inboxOf(state + 2).length \
          # keepsTheInbox
          Explanations.chooses # state < 2 ? 0 : 1; # state < 2 ? 0 : 2; # choosesTheShortest
          Explanations.chooses # {{state}} : states # states : states # choosesTheShortest
          Explanations.chooses # {{state}} : states # {{state}} : {{state}} # choosesTheShortest
          Explanations.chooses # chosenStates(state)[0])); # chosenStates(0)[0])); # choosesTheShortest
          LinearRounds.withBroadcast # {heardAgo(state, Traces.ageOf(state))} # {{state}} # choosesTheShortest
          LinearRounds.withADiameter # v.length) / v.length # v.length) # hasItsClass
          Tables.picks # n, t, 0); # n, 1, 0) - 1; # picksDelays
          Tables.settles # input.length + 1); # input.length); # settlesAfterTheDelays
          """)
  void aWrongMeaningIsNoWitness(
      String id, String from, String to, String premise, @TempDir Path copy) {
    for (Path file : Disk.list(ROOT.resolve(Cases.FOLDER))) {
      Disk.write(copy.resolve(ROOT.relativize(file)), Disk.read(file));
    }
    String text = Disk.read(ROOT.resolve(FILE));
    assertThat(text).containsOnlyOnce(from);
    Disk.write(copy.resolve(FILE), text.replace(from, to));
    Witnesses wrong =
        Witnesses.search(SOURCES, Cases.read(copy), List.of(SOURCES.member(id)), Set.of());
    assertThat(wrong.findings().toString()).contains(premise).contains("is false");
  }
}
