package org.fibra.proofs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.fibra.proofs.ledger.Catalogue;

/** The selections that bring along every contract that they use, so that nothing is given. */
final class Selection {
  private Selection() {}

  /** Selects by the id of a statement, or else by the name of a contract. */
  static List<Member> ofStatements(Path root, Sources sources, List<String> ids) {
    List<Catalogue.Statement> statements = Catalogue.read(root).statements();
    List<String> names = new ArrayList<>();
    for (String id : ids) {
      Optional<Catalogue.Statement> entry =
          statements.stream().filter(statement -> statement.id().equals(id)).findFirst();
      if (entry.isPresent() && entry.get().contracts().isEmpty()) {
        throw new GateException("the statement " + id + " has no contract, and so no proof");
      }
      if (entry.isEmpty() && sources.contracts().stream().noneMatch(m -> Sources.selects(id, m))) {
        throw new GateException(
            "no statement or contract matches '" + id + "'; fibra theorems shows the statements");
      }
      names.addAll(entry.map(Catalogue.Statement::contracts).orElse(List.of(id)));
    }
    return withUses(sources, Sources.select(sources.contracts(), names));
  }

  /** Selects among a user's own contracts. */
  static List<Member> ofUser(Sources sources, List<String> names) {
    return withUses(sources, Sources.select(sources.methods(Role.USER), names));
  }

  private static List<Member> withUses(Sources sources, List<Member> contracts) {
    return new UseGraph(sources, Dialect.KEY).needed(contracts);
  }
}
