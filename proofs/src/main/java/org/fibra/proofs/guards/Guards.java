package org.fibra.proofs.guards;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.Token.Channel;
import org.fibra.proofs.jml.UseGraph;

/**
 * Refuses sources on which a prover could accept a wrong program. JML clauses are allowed by list,
 * so one that nobody thought of is refused too.
 */
public final class Guards {
  private static final Pattern ASSUMPTION =
      Pattern.compile("\\\\?(assume|axiom|diverges|skipesc|nowarn|\\w+_free(_for)?|free_\\w+)");
  private static final Pattern LOST_ANNOTATION =
      Pattern.compile("(//|/\\*)\\s*([+-]\\s*[\\w.]*\\s*)*@");
  private static final Set<String> CONTRACT =
      Set.of("normal_behavior", "requires", "ensures", "assignable", "measured_by");
  private static final Set<String> DEFINITION = Set.of("model_behavior", "measured_by");
  private static final Set<String> STATEMENT =
      Set.of("loop_invariant", "decreases", "assignable", "loop_writes", "assert", "ghost", "set");
  private static final Set<String> PRIMITIVES =
      Set.of("int", "long", "boolean", "byte", "short", "char");

  private final Sources sources;
  private final UseGraph key;
  private final List<Finding> findings = new ArrayList<>();

  private Guards(Sources sources) {
    this.sources = sources;
    key = new UseGraph(sources, Dialect.KEY);
  }

  public static List<Finding> check(Sources sources) {
    Guards guards = new Guards(sources);
    for (SourceFile file : sources.files()) {
      guards.checkWords(file);
      if (file.role() != Role.ASSUMED) {
        guards.checkJava(file);
        guards.allow(file, file.frame(), Set.of());
        file.members().forEach(guards::checkMember);
      }
    }
    guards.findings.addAll(CycleGuard.check(sources, guards.key));
    return guards.findings.stream().distinct().toList();
  }

  private void checkWords(SourceFile file) {
    for (Token token : file.tokens()) {
      if (token.isJml() && ASSUMPTION.matcher(token.text()).matches()) {
        refuse("assumption", file, token, "'" + token.text() + "' is believed without proof");
      }
      if (token.channel() == Channel.COMMENT && LOST_ANNOTATION.matcher(token.text()).find()) {
        refuse("lost-annotation", file, token, "JML starts with //@, //+KEY@ or //-KEY@");
      }
      if (token.text().contains("\\u") || token.text().contains("\r")) {
        String why = "a Unicode escape or a lone carriage return can hide code from the guards";
        refuse("unverified-code", file, token, why);
      }
    }
  }

  private void checkJava(SourceFile file) {
    for (Node node : file.type().findAll(Node.class)) {
      if (escapesProof(file, node)) {
        int line = node.getBegin().orElseThrow().line;
        String what = node.toString().lines().findFirst().orElse("");
        findings.add(new Finding("unverified-code", file.path(), line, "no proof covers " + what));
      }
    }
  }

  private static boolean escapesProof(SourceFile file, Node node) {
    if (node instanceof FieldDeclaration field) {
      return field.isStatic()
          && (!field.isFinal()
              || !field.getMaximumCommonType().orElseThrow().isPrimitiveType()
              || field.findFirst(MethodCallExpr.class).isPresent());
    }
    if (node instanceof TypeDeclaration<?> type) {
      return !type.isClassOrInterfaceDeclaration() || !type.equals(file.type());
    }
    return (node instanceof ObjectCreationExpr made && made.getAnonymousClassBody().isPresent())
        || node instanceof InitializerDeclaration
        || node instanceof LambdaExpr
        || node instanceof MethodReferenceExpr
        || node instanceof AnnotationExpr
        || node instanceof AssertStmt;
  }

  private void checkMember(Member member) {
    SourceFile file = member.file();
    findings.addAll(StateGuard.check(member, sources, key));
    if (member.isDefinition()) {
      allow(file, member.contract(), DEFINITION);
      if (member.returned().isEmpty() && !Token.join(member.body()).equals(";")) {
        findings.add(new Finding("definition", member, "must be { return E; } or have no body"));
      }
      return;
    }
    allow(file, member.contract(), CONTRACT);
    allow(file, member.header(), Set.of());
    allow(file, member.body(), STATEMENT);
    if (member.body().isEmpty()) {
      findings.add(new Finding("unverified-code", member, "has no body to prove"));
    }
    requireContract(member, Dialect.KEY, List.of("normal_behavior", "ensures", "assignable"));
    if (file.role() == Role.KERNEL) {
      requireContract(member, Dialect.OPENJML, List.of("normal_behavior"));
      checkEntryPoint(member);
      for (String id : key.uses(member)) {
        if (Set.of(Role.MODEL, Role.LEMMA).contains(sources.member(id).file().role())) {
          findings.add(new Finding("cycle", member, "is in the kernel and uses " + id));
        }
      }
    }
    findings.addAll(LoopGuard.check(member));
    findings.addAll(GhostGuard.check(member));
  }

  private void requireContract(Member member, Dialect dialect, List<String> keywords) {
    if (member.clauses(dialect, "normal_behavior").size() > 1) {
      findings.add(new Finding("clause", member, "has several contracts"));
    }
    for (String keyword : keywords) {
      if (member.clauses(dialect, keyword).isEmpty()) {
        findings.add(new Finding("no-contract", member, "has no '" + keyword + "' for " + dialect));
        return;
      }
    }
  }

  /** An unverified caller could break a precondition, and a parameter not nullable is one. */
  private void checkEntryPoint(Member member) {
    if (member.header().stream().noneMatch(t -> t.is("public") || t.is("protected"))) {
      return;
    }
    if (!member.clauses(Dialect.KEY, "requires").isEmpty()) {
      findings.add(new Finding("entry-point", member, "is public and has a precondition"));
    }
    boolean allNullable =
        Dialect.KEY.of(member.file().frame()).stream().anyMatch(t -> t.is("nullable_by_default"));
    for (Member.Parameter parameter : member.parameters()) {
      if (!PRIMITIVES.contains(parameter.type()) && !parameter.nullable() && !allNullable) {
        findings.add(
            new Finding(
                "entry-point", member, "is public and assumes " + parameter.name() + " != null"));
      }
    }
    if (allNullable && member.header().stream().anyMatch(t -> t.is("non_null"))) {
      findings.add(new Finding("entry-point", member, "is public and assumes non_null"));
    }
  }

  private void allow(SourceFile file, List<Token> tokens, Set<String> keywords) {
    for (Dialect dialect : Dialect.values()) {
      for (Clause clause : Clause.split(dialect.of(tokens))) {
        String word = clause.keyword().text();
        if (!keywords.contains(word)
            && !Clause.MODIFIERS.contains(word)
            && !ASSUMPTION.matcher(word).matches()) {
          refuse("clause", file, clause.keyword(), "'" + word + "' is not allowed here");
        }
      }
    }
  }

  private void refuse(String guard, SourceFile file, Token place, String message) {
    findings.add(new Finding(guard, file, place, message));
  }
}
