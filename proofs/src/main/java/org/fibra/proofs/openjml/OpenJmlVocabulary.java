package org.fibra.proofs.openjml;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.Token;

/**
 * Derives OpenJML's form of the vocabulary, for one method, from the one committed copy. {@code {
 * return E; }} becomes {@code ensures \result == E}, and a sum becomes a recursion on its upper
 * bound, since OpenJML does not prove {@code \sum}. A definition of any other form that OpenJML
 * cannot use is left abstract: what holds of every function holds of that one.
 *
 * @param stateless the installation's modifier for a function that reads no state
 */
record OpenJmlVocabulary(Member method, String stateless) {
  private static final Pattern SUM =
      Pattern.compile("\\( \\\\sum \\S+ (\\w+) ; ([^;]+) <= \\1 && \\1 < (\\w+) ; (.*) \\)");

  String derive(SourceFile file) {
    List<Token> frame = Dialect.OPENJML.of(file.frame());
    StringBuilder text = new StringBuilder();
    for (Token token : frame.subList(0, frame.size() - 1)) {
      text.append(token.isJml() ? "/*@ " + token.text() + " @*/" : token.text()).append(' ');
    }
    file.members().forEach(member -> text.append('\n').append(derive(member)));
    return text.append("//@ public normal_behavior ensures \\result;\n")
        .append(
            "//@ public static model pure helper " + stateless + " boolean at$(\\bigint i);\n}\n")
        .toString();
  }

  String derive(Member definition) {
    List<Token> header = Dialect.OPENJML.of(definition.header());
    // KeY's sequences are not OpenJML's, so only clauses for KeY can use these.
    if (header.isEmpty() || header.stream().anyMatch(token -> token.is("\\seq"))) {
      return "";
    }
    if (!definition.isDefinition()) {
      throw new GateException(definition.id() + ": the vocabulary holds only definitions");
    }
    String parameters =
        definition.parameters().stream()
            .map(p -> (p.nullable() ? "nullable " : "") + p.type() + " " + p.name())
            .collect(Collectors.joining(", "));
    boolean numeric =
        definition.parameters().stream()
            .allMatch(p -> p.type().matches("\\\\bigint|BigInteger|boolean"));
    String head =
        "//@ public static model pure helper %s%s %s"
            .formatted(numeric ? stateless + " " : "", definition.resultType(), definition.name());
    String declared = head + "(" + parameters + ");\n";
    String free = "//@ public normal_behavior ensures true;\n";
    String value = value(definition);
    if (value == null) {
      return free + declared;
    }
    // Under a quantifier, OpenJML uses one axiom for each definition and not a copy for each call.
    String contract =
        "//@ public normal_behavior ensures (\\forall boolean b$; \\result == (%s));\n"
            .formatted(value);
    String twin = "";
    if (value.contains(definition.name() + "$")) {
      // The recursion is on a twin that has no axiom of its own, so Z3 unfolds it just once.
      String names = String.join(", ", names(definition));
      contract += "//@ ensures \\result == %s$(%s);\n".formatted(definition.name(), names);
      twin = free + head + "$(" + parameters + ");\n";
    }
    return (method.hides(Dialect.OPENJML, definition) ? free : contract) + declared + twin;
  }

  private static List<String> names(Member definition) {
    return definition.parameters().stream().map(Member.Parameter::name).toList();
  }

  /** Returns the expression for a definition, or null to leave it abstract. */
  private static String value(Member definition) {
    List<Token> tokens = Dialect.OPENJML.of(definition.returned());
    if (tokens.isEmpty()) {
      // OpenJML's own specs model the value of a BigInteger.
      return definition.id().equals("Spec.num") ? names(definition).get(0) + ".value" : null;
    }
    String value = Token.join(tokens);
    if (value.contains("\\seq")) {
      return null;
    }
    if (!value.contains("\\sum")) {
      return value.replaceAll("(?<!\\. )\\b" + definition.name() + "(?= \\()", "$0\\$");
    }
    List<String> names = names(definition);
    String last = names.get(names.size() - 1);
    Matcher sum = SUM.matcher(value);
    if (!sum.matches()
        || Token.closing(tokens, 0) != tokens.size() - 1
        || !sum.group(3).equals(last)
        || sum.group(2).matches(".*(&&|\\|\\||[<>=?]).*")
        || sum.group(4).contains("\\sum")
        || List.of((sum.group(2) + " " + sum.group(4)).split(" ")).contains(last)) {
      return null;
    }
    String term =
        sum.group(4).replaceAll("(?<!\\. )\\b" + sum.group(1) + "\\b", "(" + last + " - 1)");
    String arguments = String.join(", ", names) + " - 1";
    return "%s <= %s ? 0 : %s$(%s) + (%s)"
        .formatted(last, sum.group(2), definition.name(), arguments, term);
  }
}
