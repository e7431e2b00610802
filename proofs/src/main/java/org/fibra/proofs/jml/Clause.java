package org.fibra.proofs.jml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A JML keyword and what follows it up to its semicolon. A modifier is a clause with no text. */
public record Clause(Token keyword, List<Token> text) {
  /** The modifiers that neither assume anything nor change what the code means. */
  public static final Set<String> MODIFIERS =
      Set.of(
          "public",
          "private",
          "static",
          "final",
          "pure",
          "strictly_pure",
          "helper",
          "nullable",
          "non_null",
          "nullable_by_default",
          "spec_public",
          "no_state",
          "spec_bigint_math");

  public static List<Clause> split(List<Token> tokens) {
    List<Token> jml = tokens.stream().filter(Token::isJml).toList();
    List<Clause> clauses = new ArrayList<>();
    int at = 0;
    while (at < jml.size()) {
      Token keyword = jml.get(at++);
      int from = at;
      if (MODIFIERS.contains(keyword.text()) || keyword.text().matches(".*behaviou?r|also")) {
        clauses.add(new Clause(keyword, List.of()));
        continue;
      }
      while (at < jml.size() && !jml.get(at).is(";")) {
        at = jml.get(at).nesting() > 0 ? Token.closing(jml, at) + 1 : at + 1;
      }
      clauses.add(new Clause(keyword, jml.subList(from, at++)));
    }
    return clauses;
  }

  public boolean is(String word) {
    return keyword.is(word);
  }
}
