package org.fibra.proofs.jml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.proofs.jml.Token.Channel;

/** Cuts a source into Java tokens, JML tokens and plain comments. */
public final class Lexer {
  private static final Pattern MARKER = Pattern.compile("/[/*](\\+KEY|-KEY)?@+");
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*|/\\*(?s:.*?)\\*/|\"(?:\\\\.|[^\"\\\\\\n])*\"|'(?:\\\\.|[^'\\\\\\n])+'"
              + "|\\\\?[\\p{L}\\w$]+|<=!=>|<==>|==>|<==|>>>=?|<<=?|>>=?|&&|\\|\\||\\+\\+|--|\\.\\."
              + "|[-+*/%&|^<>=!]=|\\S");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int counted;
  private int line = 1;

  private Lexer(String text) {
    this.text = text;
  }

  public static List<Token> scan(String text) {
    Lexer lexer = new Lexer(text);
    lexer.scan(0, text.length(), Channel.JAVA);
    return List.copyOf(lexer.tokens);
  }

  private void scan(int from, int to, Channel channel) {
    Matcher found = TOKEN.matcher(text).region(from, to);
    while (found.find()) {
      String word = found.group();
      Matcher marker = MARKER.matcher(word);
      if (channel == Channel.JAVA && marker.lookingAt()) {
        int end = word.startsWith("/*") ? found.end() - 2 : found.end();
        scan(found.start() + marker.end(), end, channelOf(marker.group(1)));
      } else if (word.startsWith("//") || word.startsWith("/*")) {
        add(Channel.COMMENT, word, found.start());
      } else if (channel == Channel.JAVA || !word.equals("@")) {
        add(channel, word, found.start());
      }
    }
  }

  private static Channel channelOf(String key) {
    if (key == null) {
      return Channel.JML;
    }
    return key.startsWith("+") ? Channel.KEY_ONLY : Channel.OPENJML_ONLY;
  }

  private void add(Channel channel, String word, int start) {
    for (; counted < start; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    int spaces = 0;
    while (spaces < start && text.charAt(start - spaces - 1) == ' ') {
      spaces++;
    }
    tokens.add(new Token(channel, word, start, line, spaces));
  }
}
