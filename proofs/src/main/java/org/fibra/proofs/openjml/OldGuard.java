package org.fibra.proofs.openjml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fibra.proofs.guards.Finding;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;

/**
 * OpenJML can read the arrays of {@code \old(f(a))} in the new heap. A method that may write an
 * array that it passes to a definition under {@code \old} does not count as proved by OpenJML.
 */
final class OldGuard {
  private OldGuard() {}

  /** Returns the tokens of each {@code \old(...)} that OpenJML reads in a method. */
  static List<List<Token>> olds(Member method) {
    List<Token> tokens = method.whole(Dialect.OPENJML);
    List<List<Token>> olds = new ArrayList<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).is("\\old") || tokens.get(i).is("\\pre")) {
        olds.add(tokens.subList(i, Token.closing(tokens, i + 1) + 1));
      }
    }
    return olds;
  }

  static List<Finding> check(Member method, UseGraph graph) {
    Set<String> written = new TreeSet<>();
    for (Clause frame : method.clauses(Dialect.OPENJML, "assignable")) {
      frame.text().stream().filter(Token::isName).map(Token::text).forEach(written::add);
    }
    List<Finding> findings = new ArrayList<>();
    for (List<Token> old : olds(method)) {
      for (int i = 0; i + 1 < old.size(); i++) {
        Token word = old.get(i);
        boolean whole = written.contains(word.text()) && !old.get(i + 1).is("[");
        if (whole && !graph.calls(method, old).isEmpty()) {
          String message = word.text() + " is written, and goes to a definition under \\old";
          findings.add(new Finding("old", method.file(), word, message));
        }
      }
    }
    return findings;
  }
}
