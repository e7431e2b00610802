package org.fibra.proofs;

import com.github.javaparser.ast.body.VariableDeclarator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Derives OpenJML's form of a kernel file. The Java and the lines stay as they are. KeY reads a
 * local under {@code \old} at its present value, where OpenJML refuses it, so it is bound outside:
 * the invariant {@code \old(f(i))} becomes {@code (\forall int i$; i$ == i; \old(f(i$)))}.
 */
final class OpenJmlKernel {
  private OpenJmlKernel() {}

  static String derive(SourceFile file) {
    Map<Token, String> changed = new HashMap<>();
    for (Member method : file.members()) {
      if (!method.isDefinition()) {
        bindLocals(method, changed);
      }
    }
    StringBuilder text = new StringBuilder();
    int at = 0;
    for (Token token : file.tokens()) {
      if (changed.containsKey(token)) {
        text.append(file.text(), at, token.start()).append(changed.get(token));
        at = token.start() + token.text().length();
      }
    }
    return text + file.text().substring(at);
  }

  private static void bindLocals(Member method, Map<Token, String> changed) {
    Map<String, String> locals = new HashMap<>();
    for (VariableDeclarator local : method.declaration().findAll(VariableDeclarator.class)) {
      locals.put(local.getNameAsString(), local.getTypeAsString());
    }
    for (Clause clause : Clause.split(Dialect.OPENJML.of(method.body()))) {
      List<Token> words = clause.text();
      Map<String, String> read = new TreeMap<>();
      int oldUntil = 0;
      for (int i = 0; i < words.size(); i++) {
        Token word = words.get(i);
        if (word.is("\\old")) {
          oldUntil = Math.max(oldUntil, Token.closing(words, i + 1));
        } else if (i < oldUntil
            && locals.containsKey(word.text())
            && !words.get(i - 1).is(".")
            && !words.get(i + 1).is("(")) {
          read.put(word.text(), locals.get(word.text()));
          changed.put(word, word.text() + "$");
        }
      }
      if (!read.isEmpty()) {
        StringBuilder head = new StringBuilder(clause.keyword().text());
        read.forEach(
            (name, type) -> head.append(" (\\forall %s %s$; %2$s$ == %2$s;".formatted(type, name)));
        changed.put(clause.keyword(), head.toString());
        Token last = words.get(words.size() - 1);
        changed.put(last, last.text() + ")".repeat(read.size()));
      }
    }
  }
}
