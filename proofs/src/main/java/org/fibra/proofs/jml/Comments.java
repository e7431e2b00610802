package org.fibra.proofs.jml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fibra.proofs.jml.Token.Channel;

/** The plain comment that stands right above a member or a class, as one paragraph of text. */
public final class Comments {
  private Comments() {}

  /** Returns the comment above a member's contract, or an empty text. */
  public static String of(Member member) {
    List<Token> start = member.contract().isEmpty() ? member.header() : member.contract();
    return above(member.file(), start.get(0).start());
  }

  /** Returns the comment above a class, or an empty text. */
  public static String of(SourceFile file) {
    return above(file, file.start(file.type()));
  }

  private static String above(SourceFile file, int start) {
    List<Token> before = file.between(0, start);
    Deque<String> parts = new ArrayDeque<>();
    int below = start;
    for (int i = before.size() - 1; i >= 0 && before.get(i).channel() == Channel.COMMENT; i--) {
      Token comment = before.get(i);
      String gap = file.text().substring(comment.start() + comment.text().length(), below);
      boolean trailsCode = i > 0 && before.get(i - 1).line() == comment.line();
      if (trailsCode || gap.matches("(?s).*\\n\\s*\\n.*")) {
        break;
      }
      // Neither a hint for a prover nor the heading of a section explains a member.
      if (!comment.text().matches("// (openjml: |key: |----).*")) {
        parts.addFirst(comment.text().replaceAll("^//|^/\\*+|\\*/$|(?m)^\\s*\\*(?!/)", ""));
      }
      below = comment.start();
    }
    return String.join(" ", parts).replaceAll("\\s+", " ").strip();
  }
}
