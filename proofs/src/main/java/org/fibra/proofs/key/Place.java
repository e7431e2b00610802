package org.fibra.proofs.key;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;

/**
 * A place in the sources that an open goal comes from.
 *
 * @param member the method that holds it, or null for the one that is being proved
 * @param keyword the kind of clause, or null for a line of Java
 * @param line where the clause starts, or the loop that it belongs to; 0 for the method's contract
 * @param message what is to be said of it
 */
public record Place(String member, String keyword, int line, String message) {
  /** Returns the file, the line and the message, and under them the source as it was written. */
  public String show(Sources sources, String proved) {
    Member holder =
        sources.member(member == null || sources.member(member) == null ? proved : member);
    List<Clause> clauses = clauses(holder);
    int at = line > 0 ? line : holder.header().get(0).line();
    String text = holder.file().text().lines().skip(at - 1L).findFirst().orElse("").strip();
    if (!clauses.isEmpty()) {
      at = clauses.get(0).keyword().line();
      text =
          clauses.stream()
              .map(c -> keyword + " " + Token.render(c.text()).replaceAll("\\s+", " ") + ";")
              .collect(Collectors.joining("\n"));
    }
    return "%s, line %d: %s\n%s".formatted(holder.file().path(), at, message, text.indent(4));
  }

  private List<Clause> clauses(Member holder) {
    if (keyword == null) {
      return List.of();
    }
    if (line == 0) {
      return holder.clauses(Dialect.KEY, keyword);
    }
    List<Clause> before =
        Clause.split(holder.whole(Dialect.KEY)).stream()
            .filter(clause -> clause.is(keyword) && clause.keyword().line() <= line)
            .toList();
    int last =
        before.stream().map(c -> c.keyword().line()).max(Comparator.naturalOrder()).orElse(0);
    return before.stream().filter(clause -> clause.keyword().line() == last).toList();
  }
}
