package org.fibra.proofs.witness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fibra.proofs.evaluation.Formula;
import org.fibra.proofs.evaluation.Hint;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.ExprParser;
import org.fibra.proofs.jml.Lexer;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.Token.Channel;

/** Reads one file of cases. docs/maintainers/verification.md gives the format. */
final class CaseParser {
  private static final String NAME = "\\\\?[A-Za-z_]\\w*";

  private final String path;
  private final List<Token> tokens;
  private final Map<String, Case> examples;
  private int at;

  /** Takes the examples so far, and adds those of this file. */
  CaseParser(String path, String text, Map<String, Case> examples) {
    this.path = path;
    this.examples = examples;
    tokens =
        Lexer.scan(text.replaceFirst("^\\x{FEFF}", "")).stream()
            .filter(token -> token.channel() == Channel.JAVA)
            .toList();
  }

  List<Case> parse() {
    if (!accept("version") || !accept(Integer.toString(Disk.VERSION)) || !accept(";")) {
      throw fault("the file must start with 'version " + Disk.VERSION + ";'");
    }
    List<Case> cases = new ArrayList<>();
    while (at < tokens.size()) {
      cases.add(block());
    }
    return cases;
  }

  private Case block() {
    int line = tokens.get(at).line();
    String word = next("example|witness|falsifier", "'example', 'witness' or 'falsifier'");
    Case.Kind kind = Case.Kind.valueOf(word.toUpperCase(Locale.ROOT));
    List<String> names = names();
    Map<String, Formula> formulas = new TreeMap<>();
    int horizon = 0;
    String equalFibres = null;
    for (String name : accept("from") ? names() : List.<String>of()) {
      Case parent = examples.get(name);
      if (parent == null) {
        throw fault("no example named " + name + " comes before this");
      }
      formulas.putAll(parent.formulas());
      horizon = Math.max(horizon, parent.horizon());
    }
    expect("{");
    Set<String> own = new HashSet<>();
    while (!accept("}")) {
      if (accept("horizon")) {
        horizon = Integer.parseInt(next("[1-9]\\d{0,3}", "a number from 1 to 9999"));
      } else if (accept("equal_fibres")) {
        equalFibres = next("\".*\\w.*\"", "a reason in quotes").replaceAll("^\"|\"$", "");
      } else {
        List<String> defined = defined();
        for (String name : defined) {
          if (!own.add(name)) {
            throw fault(name + " is given twice");
          }
        }
        Formula formula = formula();
        defined.forEach(name -> formulas.put(name, formula));
      }
      expect(";");
    }
    Case read = new Case(kind, names, path, line, formulas, horizon, equalFibres);
    for (String name : kind == Case.Kind.EXAMPLE ? names : List.<String>of()) {
      if (examples.put(name, read) != null) {
        throw new GateException(read.place() + ": two examples are named " + name);
      }
    }
    return read;
  }

  /** Reads what stands before a formula: one name, or a hint and its variables. */
  private List<String> defined() {
    String name = name();
    for (Hint hint : Hint.values()) {
      if (name.equals(hint.keyword())
          && at < tokens.size()
          && tokens.get(at).text().matches(NAME)) {
        return names().stream().map(hint::of).toList();
      }
    }
    return List.of(name);
  }

  private Formula formula() {
    List<String> parameters = new ArrayList<>();
    if (accept("(") && !accept(")")) {
      parameters.addAll(names());
      expect(")");
    }
    expect("=");
    int from = at;
    while (at < tokens.size() && !tokens.get(at).is(";") && tokens.get(at).nesting() >= 0) {
      at = tokens.get(at).nesting() > 0 ? Token.closing(tokens, at) + 1 : at + 1;
    }
    try {
      return new Formula(parameters, ExprParser.parse(asJml(tokens.subList(from, at))));
    } catch (GateException e) {
      throw new GateException(path + ", line " + line(from) + ": " + e.getMessage(), e);
    }
  }

  /** Writes a list in braces as {@code \seq(...)}, and {@code new C} as the member {@code C.C}. */
  private static List<Token> asJml(List<Token> words) {
    List<Token> jml = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      List<String> texts =
          switch (word.text()) {
            case "{" -> List.of("\\seq", "(");
            case "}" -> List.of(")");
            case "new" -> List.of(words.get(Math.min(i + 1, words.size() - 1)).text(), ".");
            default -> List.of(word.text());
          };
      texts.forEach(text -> jml.add(new Token(word.channel(), text, word.start(), word.line(), 0)));
    }
    return jml;
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(List.of(name()));
    while (accept(",")) {
      names.add(name());
    }
    return names;
  }

  private String name() {
    String first = next(NAME, "a name");
    return accept(".") ? first + "." + next(NAME, "a name") : first;
  }

  private String next(String pattern, String wanted) {
    if (at == tokens.size() || !tokens.get(at).text().matches(pattern)) {
      throw missing(wanted);
    }
    return tokens.get(at++).text();
  }

  private boolean accept(String word) {
    boolean found = at < tokens.size() && tokens.get(at).is(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!accept(word)) {
      throw missing("'" + word + "'");
    }
  }

  private GateException missing(String wanted) {
    String found = at < tokens.size() ? "'" + tokens.get(at).text() + "'" : "the end of the file";
    return fault("expected " + wanted + ", and found " + found);
  }

  private GateException fault(String cause) {
    return new GateException(path + ", line " + line(at) + ": " + cause);
  }

  private int line(int index) {
    return tokens.isEmpty() ? 1 : tokens.get(Math.min(index, tokens.size() - 1)).line();
  }
}
