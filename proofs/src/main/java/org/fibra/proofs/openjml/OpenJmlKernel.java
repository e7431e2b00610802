package org.fibra.proofs.openjml;

import com.github.javaparser.ast.body.VariableDeclarator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;

/**
 * Derives OpenJML's form of the kernel. The Java and the lines stay as they are, and the JML keeps
 * its meaning.
 *
 * <p>KeY reads a local under {@code \old} at its present value, where OpenJML refuses it, so it is
 * bound outside: the conjunct {@code x == \old(f(i))} becomes {@code (\forall int i$; i$ == i; x ==
 * \old(f(i$)))}. The function {@code at$}, always true, has Z3 try i for i$.
 *
 * <p>OpenJML defines the old f in the new heap unless it has met f before the first write, so the
 * precondition gains {@code f(x) == f(x)} for all x.
 *
 * <p>OpenJML has no induction, which it needs to see that a write leaves a sum as it was. So {@code
 * assert (\forall \bigint n, ...; n <= END; P)} becomes the invariant of an empty ghost loop up to
 * END.
 */
record OpenJmlKernel(Sources sources, UseGraph graph) {
  private static final Pattern INDUCTION =
      Pattern.compile("\\( \\\\forall \\\\bigint n (?:, \\w+ )*; n <= ([\\w. ]+) ;");
  private static final Set<String> LOOSER_THAN_AND =
      Set.of("||", "==>", "<==", "<==>", "<=!=>", "?");

  String derive(SourceFile file) {
    Map<Token, String> changed = new HashMap<>();
    file.members().forEach(member -> changed.putAll(changes(member)));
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

  /** Returns some tokens of a member, as OpenJML gets them. */
  List<String> derive(Member member, List<Token> tokens) {
    Map<Token, String> changed = changes(member);
    return tokens.stream().map(token -> changed.getOrDefault(token, token.text())).toList();
  }

  private Map<Token, String> changes(Member member) {
    Map<Token, String> changed = new HashMap<>();
    if (!member.isDefinition()) {
      bindLocals(member, changed);
      Clause.split(Dialect.OPENJML.of(member.body())).forEach(clause -> induct(clause, changed));
      member.clauses(Dialect.OPENJML, "ensures").forEach(clause -> enclose(clause, changed));
      Set<String> old = new TreeSet<>();
      OldGuard.olds(member).forEach(tokens -> old.addAll(graph.calls(member, tokens)));
      Token start = member.clauses(Dialect.OPENJML, "normal_behavior").get(0).keyword();
      changed.put(start, start.text());
      old.forEach(
          id -> changed.merge(start, mention(sources.member(id), member.file()), String::concat));
    }
    return changed;
  }

  /** Outside a quantifier, OpenJML loses the value of a conjunction under {@code \old}. */
  private static void enclose(Clause clause, Map<Token, String> changed) {
    if (clause.text().stream().anyMatch(token -> token.is("\\old"))) {
      Token last = clause.text().get(clause.text().size() - 1);
      changed.put(clause.keyword(), "ensures (\\forall boolean b$;");
      changed.put(last, last.text() + ")");
    }
  }

  private static void induct(Clause clause, Map<Token, String> changed) {
    List<Token> words = clause.text();
    Matcher form = INDUCTION.matcher(Token.join(words));
    if (clause.is("assert") && form.lookingAt() && Token.closing(words, 0) == words.size() - 1) {
      String end = form.group(1);
      changed.put(
          clause.keyword(),
          "set { loop_invariant 0 <= n$ && n$ <= %s; loop_invariant".formatted(end));
      List<Token> bound =
          words.subList(count(form.group()) - 1 - count(end), count(form.group()) - 1);
      bound.forEach(token -> changed.put(token, ""));
      changed.put(bound.get(0), "n$");
      Token last = words.get(words.size() - 1);
      String loop =
          "; loop_writes n$; decreases %s - n$; for (int n$ = 0; n$ < %1$s; n$++) {} } assert true";
      changed.put(last, changed.getOrDefault(last, last.text()) + loop.formatted(end));
    }
  }

  private static int count(String words) {
    return words.split(" ", -1).length;
  }

  private static String mention(Member function, SourceFile file) {
    boolean imported = file.text().contains("import java.math.BigInteger;");
    List<String> names = new ArrayList<>();
    StringBuilder binders = new StringBuilder();
    for (Member.Parameter parameter : function.parameters()) {
      names.add(parameter.name() + "$");
      String type =
          imported
              ? parameter.type()
              : parameter.type().replaceFirst("^BigInteger", "java.math.$0");
      binders.append("(\\forall %s %s$; ".formatted(type, parameter.name()));
    }
    String call = function.id() + "(" + String.join(", ", names) + ")";
    return " requires " + binders + call + " == " + call + ")".repeat(names.size()) + ";";
  }

  private static void bindLocals(Member method, Map<Token, String> changed) {
    Map<String, String> locals = new HashMap<>();
    for (VariableDeclarator local : method.declaration().findAll(VariableDeclarator.class)) {
      locals.put(local.getNameAsString(), local.getTypeAsString());
    }
    for (Clause clause : Clause.split(Dialect.OPENJML.of(method.body()))) {
      List<Token> words = clause.text();
      int at = 0;
      while (at < words.size()) {
        if (words.get(at).is("\\old")) {
          List<Token> conjunct = conjunct(words, at);
          bind(conjunct, locals, changed);
          at = words.indexOf(conjunct.get(conjunct.size() - 1));
        }
        at++;
      }
    }
  }

  /** Returns the formula around a place: its conjunct, or all up to a semicolon or a bracket. */
  private static List<Token> conjunct(List<Token> words, int place) {
    List<Integer> level = new ArrayList<>(List.of(place));
    for (int step : new int[] {-1, 1}) {
      int depth = 0;
      int at = place + step;
      for (; 0 <= at && at < words.size(); at += step) {
        depth += step * words.get(at).nesting();
        if (depth < 0 || (depth == 0 && words.get(at).is(";"))) {
          break;
        }
        if (depth == 0) {
          level.add(at);
        }
      }
      level.add(at);
    }
    Collections.sort(level);
    int from = level.remove(0);
    int to = level.remove(level.size() - 1);
    if (level.stream().noneMatch(at -> LOOSER_THAN_AND.contains(words.get(at).text()))) {
      for (int at : level) {
        if (words.get(at).is("&&")) {
          from = at < place ? at : from;
          to = at > place ? Math.min(to, at) : to;
        }
      }
    }
    return words.subList(from + 1, to);
  }

  private static void bind(
      List<Token> words, Map<String, String> locals, Map<Token, String> changed) {
    Set<String> read = new TreeSet<>();
    int oldUntil = 0;
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      if (word.is("\\old")) {
        oldUntil = Math.max(oldUntil, Token.closing(words, i + 1));
      } else if (i < oldUntil
          && locals.containsKey(word.text())
          && !words.get(i - 1).is(".")
          && !words.get(i + 1).is("(")) {
        read.add(word.text());
        changed.put(word, word.text() + "$");
      }
    }
    Token first = words.get(0);
    Token last = words.get(words.size() - 1);
    for (String name : read) {
      // Only a number can be an argument of at$.
      boolean number = locals.get(name).matches("int|long");
      String hint = number ? "Spec.at$(" + name + ") && " : "";
      String trigger = number ? " : Spec.at$(" + name + "$)" : "";
      String binder =
          "(%s(\\forall %s %3$s$; %3$s$ == %3$s; ".formatted(hint, locals.get(name), name);
      changed.put(first, binder + changed.getOrDefault(first, first.text()));
      changed.put(last, changed.getOrDefault(last, last.text()) + trigger + "))");
    }
  }
}
