package org.fibra.proofs.guards;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;

/**
 * Refuses a {@code no_state} definition that can read the heap, which KeY does not check. Only a
 * reference leads to the heap, so such a definition may hold none: its words are allowed by list.
 */
final class StateGuard {
  private static final Set<String> VALUES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "\\bigint", "\\seq");
  private static final String WORDS =
      "return|true|false|\\\\(forall|exists|sum|product|num_of|min|max"
          + "|seq_(def|empty|singleton|concat|sub|reverse|length|get))";

  private final Sources sources;
  private final UseGraph graph;
  private final Set<Member> seen = new HashSet<>();

  private StateGuard(Sources sources, UseGraph graph) {
    this.sources = sources;
    this.graph = graph;
  }

  static List<Finding> check(Member member, Sources sources, UseGraph graph) {
    if (!says(member, "no_state") || isFree(member)) {
      return List.of();
    }
    return new StateGuard(sources, graph)
        .read(member).stream()
            .map(
                how ->
                    new Finding("no-state", member, "is no_state, and can read the heap: " + how))
            .toList();
  }

  private static boolean says(Member member, String modifier) {
    return Stream.concat(member.contract().stream(), member.header().stream())
        .anyMatch(token -> token.is(modifier) && token.channel() != Token.Channel.OPENJML_ONLY);
  }

  /** A function with no body and no state is a symbol to which KeY gives no heap. */
  private static boolean isFree(Member member) {
    return member.isDefinition()
        && Token.join(member.body()).equals(";")
        && says(member, "no_state");
  }

  /** Says how a member could read the heap. */
  private Optional<String> read(Member member) {
    if (isFree(member) || !seen.add(member)) {
      return Optional.empty();
    }
    if (!member.isDefinition() || member.returned().isEmpty() || !says(member, "static")) {
      return Optional.of(member.id() + " is not a static definition with a body");
    }
    Set<String> variables = new HashSet<>();
    for (Member.Parameter parameter : member.parameters()) {
      if (!VALUES.contains(parameter.type())) {
        return Optional.of(member.id() + " takes the reference " + parameter.name());
      }
      variables.add(parameter.name());
    }
    List<Token> body = Dialect.KEY.of(member.body());
    boolean declaring = false;
    for (int i = 1; i + 1 < body.size(); i++) {
      Token token = body.get(i);
      declaring = VALUES.contains(token.text()) || (declaring && (token.isName() || token.is(",")));
      if (declaring && token.isName()) {
        variables.add(token.text());
      }
      Optional<String> how = read(member, body, i, variables);
      if (how.isPresent()) {
        return how;
      }
    }
    return Optional.empty();
  }

  private Optional<String> read(Member member, List<Token> body, int at, Set<String> variables) {
    Token token = body.get(at);
    Token next = body.get(at + 1);
    String qualifier = body.get(at - 1).is(".") ? body.get(at - 2).text() : null;
    boolean harmless;
    if (token.text().matches(WORDS)) {
      harmless = true;
    } else if (VALUES.contains(token.text())) {
      harmless = !next.is("[");
    } else if (!token.isName()) {
      harmless = !token.text().matches("[\\\\\"`].*");
    } else if (next.is("(")) {
      List<Member> callees = graph.resolve(member, qualifier, token.text());
      if (callees.size() == 1 && VALUES.contains(callees.get(0).resultType())) {
        return read(callees.get(0));
      }
      harmless = false;
    } else if (qualifier != null) {
      harmless =
          token.is("length")
              || (qualifier + "." + token.text()).matches("(Integer|Long)\\.M(IN|AX)_VALUE");
    } else {
      // A variable is no type, so neither a name nor empty brackets follow it.
      harmless =
          (variables.contains(token.text())
                  && !next.isName()
                  && !(next.is("[") && body.get(at + 2).is("]")))
              || (next.is(".") && isClass(token.text()));
    }
    return harmless ? Optional.empty() : Optional.of(member.id() + " names " + token.text());
  }

  private boolean isClass(String name) {
    return name.matches("Integer|Long")
        || sources.files().stream().anyMatch(file -> file.className().equals(name));
  }
}
