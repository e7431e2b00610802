package org.fibra.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * OpenJML reads {@code \old(f(a))} in the new heap unless it has met f before the first write. A
 * method that is open to this does not count as proved by OpenJML.
 */
final class OldGuard {
  private OldGuard() {}

  static List<Finding> check(Member method, UseGraph graph) {
    List<Clause> frame = method.clauses(Dialect.OPENJML, "assignable");
    if (!frame.isEmpty()
        && frame.stream().allMatch(c -> Token.join(c.text()).equals("\\nothing"))) {
      return List.of(); // The two heaps agree on all that existed before the call.
    }
    List<Token> required =
        method.clauses(Dialect.OPENJML, "requires").stream()
            .flatMap(clause -> clause.text().stream())
            .toList();
    List<Token> tokens = method.whole(Dialect.OPENJML);
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).is("\\old") || tokens.get(i).is("\\pre")) {
        Set<String> late = graph.calls(method, tokens.subList(i, Token.closing(tokens, i + 1)));
        late.removeAll(graph.calls(method, required));
        for (String id : late) {
          String message = id + " is under \\old and in no 'requires'";
          findings.add(new Finding("old", method.file(), tokens.get(i), message));
        }
      }
    }
    return findings;
  }
}
