package org.fibra.proofs.jml;

import java.util.List;
import java.util.stream.Collectors;

/** A word or sign of Java or JML, or a whole plain comment, after {@code indent} spaces. */
public record Token(Channel channel, String text, int start, int line, int indent) {
  /** Who reads a token. */
  public enum Channel {
    JAVA,
    JML,
    KEY_ONLY,
    OPENJML_ONLY,
    COMMENT
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  public boolean isJml() {
    return channel != Channel.JAVA && channel != Channel.COMMENT;
  }

  public boolean isName() {
    return channel != Channel.COMMENT && Character.isJavaIdentifierStart(text.charAt(0));
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and 0 otherwise. */
  public int nesting() {
    return switch (text) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  /** Returns the index of the bracket that closes the one at {@code open}, or the last index. */
  public static int closing(List<Token> tokens, int open) {
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth == 0) {
        return i;
      }
    }
    return tokens.size() - 1;
  }

  /** Returns the tokens on one line, in a form that layout does not change. */
  public static String join(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
  }

  /** Returns the tokens laid out as in their file, without comment markers. */
  public static String render(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    Token last = null;
    for (Token token : tokens) {
      if (last == null || token.line != last.line) {
        text.append(last == null ? "" : "\n").append(" ".repeat(token.indent));
      } else if (token.start > last.start + last.text.length()) {
        text.append(' ');
      }
      text.append(token.text);
      last = token;
    }
    return text.toString().stripIndent();
  }
}
