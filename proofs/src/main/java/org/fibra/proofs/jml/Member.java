package org.fibra.proofs.jml;

import com.github.javaparser.ast.body.CallableDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Java method or constructor with its contract, or a definition (a JML model method), which has
 * no {@code declaration}. The header runs from the modifiers to the closing parenthesis.
 */
public record Member(
    SourceFile file,
    String name,
    List<Token> contract,
    List<Token> header,
    List<Token> body,
    List<Token> hints,
    CallableDeclaration<?> declaration) {

  /** A parameter, with its type as written. */
  public record Parameter(String type, String name, boolean nullable) {}

  public String id() {
    return file.className() + "." + name;
  }

  public boolean isDefinition() {
    return declaration == null;
  }

  public List<Clause> clauses(Dialect dialect, String keyword) {
    return Clause.split(dialect.of(contract)).stream().filter(c -> c.is(keyword)).toList();
  }

  /** Returns what a user of this member relies on: all of a definition, a method but its body. */
  public List<Token> statement(Dialect dialect) {
    return isDefinition() ? whole(dialect) : dialect.of(concat(Stream.of(contract, header)));
  }

  public List<Token> whole(Dialect dialect) {
    return dialect.of(concat(Stream.of(contract, header, body)));
  }

  private static List<Token> concat(Stream<List<Token>> parts) {
    return parts.flatMap(List::stream).toList();
  }

  /** Tells whether a comment such as {@code // key: opaque a b} spares a prover a definition. */
  public boolean hides(Dialect prover, Member definition) {
    return hints.stream()
        .map(hint -> List.of(hint.text().split(" ")))
        .filter(words -> words.get(1).equalsIgnoreCase(prover + ":"))
        .anyMatch(words -> words.contains(definition.name()));
  }

  /** Returns the index in the header of the parenthesis that opens the parameters. */
  public int parametersStart() {
    int open = 1;
    while (!header.get(open).is("(") || !header.get(open - 1).is(name)) {
      open++;
    }
    return open;
  }

  /** Returns the result type as written. */
  public String resultType() {
    return typeOf(header.subList(0, parametersStart() - 1));
  }

  public List<Parameter> parameters() {
    int open = parametersStart();
    int close = Token.closing(header, open);
    List<Parameter> parameters = new ArrayList<>();
    int from = open + 1;
    for (int at = from + 1; at <= close; at++) {
      if (at == close || header.get(at).is(",")) {
        List<Token> type = Dialect.KEY.of(header.subList(from, at - 1));
        boolean nullable = type.stream().anyMatch(t -> t.is("nullable"));
        parameters.add(new Parameter(typeOf(type), header.get(at - 1).text(), nullable));
        from = at + 1;
      }
    }
    return parameters;
  }

  private static String typeOf(List<Token> words) {
    return String.join(
        "",
        words.stream()
            .map(Token::text)
            .filter(word -> !Clause.MODIFIERS.contains(word) && !word.equals("model"))
            .toList());
  }

  /** Returns the expression that a definition returns, or nothing if its body has another form. */
  public List<Token> returned() {
    int size = body.size();
    boolean plain = size > 4 && body.get(1).is("return") && body.get(size - 2).is(";");
    return plain && Clause.split(body.subList(1, size - 1)).size() == 1
        ? body.subList(2, size - 2)
        : List.of();
  }
}
