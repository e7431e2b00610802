package org.fibra.proofs.jml;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Token.Channel;

/** One class of Java with JML, cut into members and a frame: imports, class header and fields. */
public final class SourceFile {
  /** What a file is for. */
  public enum Role {
    KERNEL,
    VOCABULARY,
    /** The definitions of networks, algorithms and "computes", which the theorems speak of. */
    MODEL,
    LEMMA,
    ASSUMED,
    /** A class from outside the checkout: a lemma, or code that runs. */
    USER
  }

  private final String path;
  private final Role role;
  private final String text;
  private final List<Token> tokens;
  private final int[] lineStarts;
  private final CompilationUnit unit;
  private final List<Member> members = new ArrayList<>();
  private final List<Token> frame;

  public SourceFile(String path, Role role, String text) {
    this.path = path;
    this.role = role;
    this.text = text;
    tokens = Lexer.scan(text);
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
    unit = parse();
    readMembers();
    Set<Token> taken = new HashSet<>();
    for (Member member : members) {
      List.of(member.contract(), member.header(), member.body()).forEach(taken::addAll);
    }
    frame = tokens.stream().filter(t -> !taken.contains(t)).toList();
  }

  private CompilationUnit parse() {
    // Lemmas use JML types such as \bigint in Java code.
    StringBuilder masked = new StringBuilder(text);
    for (Token token : tokens) {
      if (token.channel() == Channel.JAVA && token.text().startsWith("\\")) {
        masked.setCharAt(token.start(), '$');
      }
    }
    ParserConfiguration settings =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
            .setAttributeComments(false);
    ParseResult<CompilationUnit> parsed = new JavaParser(settings).parse(masked.toString());
    if (!parsed.isSuccessful()) {
      String problem = parsed.getProblem(0).getVerboseMessage();
      throw new GateException(path + ": " + problem.split(", expected|\\R", 2)[0]);
    }
    CompilationUnit result = parsed.getResult().orElseThrow();
    if (result.getTypes().size() != 1) {
      throw new GateException(path + ": a verified file holds exactly one class");
    }
    return result;
  }

  private void readMembers() {
    int at = end(type().getName());
    for (BodyDeclaration<?> declared : type().getMembers()) {
      List<Token> gap = readDefinitions(between(at, start(declared)));
      at = end(declared);
      if (declared instanceof CallableDeclaration<?> method) {
        Optional<BlockStmt> block = method.findFirst(BlockStmt.class);
        List<Token> contract = gap.stream().filter(Token::isJml).toList();
        boolean onlyHidesConstructor =
            method.isConstructorDeclaration()
                && method.isPrivate()
                && method.getParameters().isEmpty()
                && block.orElseThrow().isEmpty()
                && contract.isEmpty();
        if (!onlyHidesConstructor) {
          int open = block.map(this::start).orElse(at);
          List<Token> hints = new ArrayList<>(hints(gap));
          hints.addAll(hints(between(start(method), at)));
          List<Token> header = code(between(start(method), open));
          List<Token> body = code(between(open, at));
          members.add(
              new Member(this, method.getNameAsString(), contract, header, body, hints, method));
        }
      }
    }
    readDefinitions(between(at, end(type())));
  }

  /** Takes the model methods off the text between two Java members, and returns the rest. */
  private List<Token> readDefinitions(List<Token> gap) {
    List<Token> jml = gap.stream().filter(Token::isJml).toList();
    int model = indexOf(jml, 0, "model");
    int open = indexOf(jml, model, "(");
    if (open == jml.size() || indexOf(jml, model, ";") < open) {
      return gap;
    }
    int first = model;
    while (first > 0 && Clause.MODIFIERS.contains(jml.get(first - 1).text())) {
      first--;
    }
    int close = Token.closing(jml, open);
    int last = Token.closing(jml, Math.min(close + 1, jml.size() - 1));
    int cut = gap.indexOf(jml.get(last)) + 1;
    members.add(
        new Member(
            this,
            jml.get(open - 1).text(),
            jml.subList(0, first),
            jml.subList(first, close + 1),
            jml.subList(close + 1, last + 1),
            hints(gap.subList(0, cut)),
            null));
    return readDefinitions(gap.subList(cut, gap.size()));
  }

  private static int indexOf(List<Token> tokens, int from, String word) {
    int at = from;
    while (at < tokens.size() && !tokens.get(at).is(word)) {
      at++;
    }
    return at;
  }

  private static List<Token> hints(List<Token> tokens) {
    return tokens.stream().filter(t -> t.text().matches("// (openjml|key): .*")).toList();
  }

  private static List<Token> code(List<Token> tokens) {
    return tokens.stream().filter(t -> t.channel() != Channel.COMMENT).toList();
  }

  public List<Token> between(int from, int to) {
    return tokens.stream().filter(t -> from <= t.start() && t.start() < to).toList();
  }

  /** Returns the offset in the text at which a node starts. */
  public int start(Node node) {
    return offset(node.getBegin().orElseThrow());
  }

  /** Returns the offset in the text just after a node. */
  public int end(Node node) {
    return offset(node.getEnd().orElseThrow()) + 1;
  }

  private int offset(Position position) {
    return lineStarts[position.line - 1] + position.column - 1;
  }

  /** Returns the offset at which the line of a token starts. */
  public int lineStart(Token token) {
    return lineStarts[token.line() - 1];
  }

  /** Returns the path from the root of the checkout, or as the user gave it. */
  public String path() {
    return path;
  }

  /** Returns the name that KeY's copy has. */
  public String fileName() {
    return className() + ".java";
  }

  public Role role() {
    return role;
  }

  public String text() {
    return text;
  }

  public List<Token> tokens() {
    return tokens;
  }

  public TypeDeclaration<?> type() {
    return unit.getType(0);
  }

  public String className() {
    return type().getNameAsString();
  }

  public String qualifiedName() {
    return type().getFullyQualifiedName().orElseThrow();
  }

  public List<Member> members() {
    return members;
  }

  public List<Token> frame() {
    return frame;
  }
}
