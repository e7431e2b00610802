package org.fibra.proofs.guards;

import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Token;

/**
 * Limits what {@code set} may assign. The compiler drops it, so in code that may run it may assign
 * only a ghost local. KeY's loop rule does not see it as a write, so in a loop it may assign only a
 * ghost local of that loop's body.
 */
final class GhostGuard {
  private GhostGuard() {}

  static List<Finding> check(Member method) {
    SourceFile file = method.file();
    List<Finding> findings = new ArrayList<>();
    if (file.role() == Role.KERNEL || file.role() == Role.USER) {
      check(file, method.body(), "method", findings);
    }
    for (Statement loop : method.declaration().findAll(Statement.class)) {
      if (loop instanceof NodeWithBody<?>) {
        check(file, file.between(file.start(loop), file.end(loop)), "loop", findings);
      }
    }
    return findings;
  }

  private static void check(SourceFile file, List<Token> scope, String name, List<Finding> found) {
    Set<String> ghosts = new HashSet<>();
    for (Clause clause : Clause.split(scope)) {
      List<String> words = clause.text().stream().map(Token::text).toList();
      int equals = words.indexOf("=");
      if (clause.is("ghost") && words.size() > 1 && equals != 0) {
        ghosts.add(words.get((equals < 0 ? words.size() : equals) - 1));
      } else if (clause.is("set") && (equals != 1 || !ghosts.contains(words.get(0)))) {
        String message = "'set' must assign a ghost that this " + name + " declares";
        found.add(new Finding("ghost", file, clause.keyword(), message));
      }
    }
  }
}
