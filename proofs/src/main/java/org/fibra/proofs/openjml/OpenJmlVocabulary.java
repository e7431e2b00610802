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
 * bound, since OpenJML does not prove {@code \sum}.
 */
final class OpenJmlVocabulary {
  private static final Pattern SUM =
      Pattern.compile("\\( \\\\sum \\S+ (\\w+) ; ([^;]+) <= \\1 && \\1 < (\\w+) ; (.*) \\)");

  private OpenJmlVocabulary() {}

  static String derive(SourceFile file, Member method) {
    List<Token> frame = Dialect.OPENJML.of(file.frame());
    StringBuilder text = new StringBuilder();
    for (Token token : frame.subList(0, frame.size() - 1)) {
      text.append(token.isJml() ? "/*@ " + token.text() + " @*/" : token.text()).append(' ');
    }
    file.members().forEach(member -> text.append('\n').append(derive(member, method)));
    return text.append("//@ public normal_behavior ensures \\result;\n")
        .append("//@ public static model pure helper heap_free boolean at$(\\bigint i);\n}\n")
        .toString();
  }

  static String derive(Member definition, Member method) {
    if (Dialect.OPENJML.of(definition.header()).isEmpty()) {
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
        definition.parameters().stream().allMatch(p -> p.type().matches("\\\\bigint|BigInteger"));
    String head =
        "//@ public static model pure helper %s%s %s"
            .formatted(numeric ? "heap_free " : "", definition.resultType(), definition.name());
    // Under a quantifier, OpenJML uses one axiom for each definition and not a copy for each call.
    String contract =
        "//@ public normal_behavior ensures (\\forall boolean b$; \\result == (%s));\n"
            .formatted(value(definition));
    String declared = head + "(" + parameters + ");\n";
    String free = "//@ public normal_behavior ensures true;\n";
    String twin = "";
    if (Token.join(definition.returned()).contains("\\sum")) {
      // The recursion is on a twin that has no axiom of its own, so Z3 unfolds a sum just once.
      String names = String.join(", ", names(definition));
      contract += "//@ ensures \\result == %s$(%s);\n".formatted(definition.name(), names);
      twin = free + head + "$(" + parameters + ");\n";
    }
    return (method.hides(definition) ? free : contract) + declared + twin;
  }

  private static List<String> names(Member definition) {
    return definition.parameters().stream().map(Member.Parameter::name).toList();
  }

  /** The one abstract function is the value of a BigInteger, which OpenJML's own specs model. */
  private static String numberOf(Member function) {
    List<Member.Parameter> parameters = function.parameters();
    if (parameters.size() != 1 || !parameters.get(0).type().equals("BigInteger")) {
      throw new GateException(function.id() + " has no definition that OpenJML could use");
    }
    return parameters.get(0).name() + ".value";
  }

  private static String value(Member definition) {
    List<Token> tokens = Dialect.OPENJML.of(definition.returned());
    if (tokens.isEmpty()) {
      return numberOf(definition);
    }
    String value = Token.join(tokens);
    if (!value.contains("\\sum")) {
      return value;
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
      throw new GateException(
          definition.id()
              + ": a sum must be (\\sum int k; LO <= k && k < LAST; E), where LAST is the last"
              + " parameter and is in neither LO nor E");
    }
    String term =
        sum.group(4).replaceAll("(?<!\\. )\\b" + sum.group(1) + "\\b", "(" + last + " - 1)");
    String arguments = String.join(", ", names) + " - 1";
    return "%s <= %s ? 0 : %s$(%s) + (%s)"
        .formatted(last, sum.group(2), definition.name(), arguments, term);
  }
}
