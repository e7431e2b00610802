package org.fibra.proofs.ledger;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Lexer;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;

/** What is claimed and what is assumed, as typed in specs/catalogue.json. It holds no status. */
public record Catalogue(
    int version,
    List<Statement> statements,
    Map<String, Note> errata,
    Map<String, Note> assumptions,
    Map<String, Revision> released) {
  public static final String PATH = "specs/catalogue.json";

  private static final Pattern EQUIVALENCE =
      Pattern.compile("(?i)if\\s+and\\s+only\\s+if|\\biff\\b|exactly\\s+when");

  /**
   * A statement. Its contracts {@code cover} it in {@code full}, in {@code part} (and {@code gap}
   * says what is missing), or it has {@code none}. The scope limits the claim, and the hash covers
   * both. The wording explains the claim and its symbols to a mathematician. {@code commands} gives
   * the kernel methods of the statement that each command executes, and {@code otherCode} says
   * where a command runs other code.
   */
  public record Statement(
      String id,
      String title,
      String source,
      String wording,
      String claim,
      String cover,
      String scope,
      String gap,
      List<String> contracts,
      Directions directions,
      Map<String, List<String>> commands,
      String otherCode,
      List<String> tests,
      List<String> errata,
      List<Revision> revisions) {
    boolean isFull() {
      return cover.equals("full");
    }

    /** Hashes the claim, the scope and what the contracts say. They must be in the sources. */
    public String hash(Sources sources, UseGraph graph) {
      return Catalogue.hash(
          claim,
          scope,
          contracts.stream().sorted().map(id -> graph.statementHash(sources.member(id))).toList());
    }
  }

  /** Hashes a statement, given the hashes of its contracts in the order of their ids. */
  static String hash(String claim, String scope, Collection<String> contracts) {
    StringBuilder claimed = new StringBuilder(scope == null ? claim : claim + "\n" + scope);
    contracts.forEach(hash -> claimed.append('\n').append(hash));
    return Disk.hash(claimed.toString());
  }

  /** The contracts for each direction of an equivalence. */
  public record Directions(@JsonProperty("if") List<String> whenever, List<String> onlyIf) {}

  /** One form of a statement. The released form needs no reason. */
  public record Revision(String hash, String cover, String reason) {}

  /**
   * An erratum or the reason for an assumption, and its test, as {@code Class#method}. An erratum
   * {@code changes} some statements, and for the others that list it only corrects a proof.
   */
  public record Note(String text, String test, List<String> changes) {}

  public static Catalogue read(Path root) {
    Catalogue read = Disk.read(root.resolve(PATH), Catalogue.class);
    require("the catalogue", read.statements, read.errata, read.assumptions);
    for (Statement s : read.statements) {
      require("a statement", s);
      require(s.id, s.id, s.title, s.source, s.claim, s.cover, s.contracts, s.tests, s.errata);
      Stream.ofNullable(s.revisions).flatMap(List::stream).forEach(r -> require(s.id, r));
      if (s.directions != null) {
        require(s.id, s.directions.whenever, s.directions.onlyIf);
      }
      if (s.commands != null) {
        require(s.id, s.commands.values().toArray());
      }
    }
    Map<String, Revision> released = read.released == null ? Map.of() : read.released;
    released.forEach(Catalogue::require);
    for (Map<String, Note> notes : List.of(read.errata, read.assumptions)) {
      notes.forEach(
          (id, note) ->
              require(id, note, note == null ? null : note.text, note == null ? null : note.test));
    }
    return new Catalogue(read.version, read.statements, read.errata, read.assumptions, released);
  }

  private static void require(String owner, Revision form) {
    require(owner, form == null ? null : form.hash, form == null ? null : form.cover);
  }

  private static void require(String owner, Object... fields) {
    if (Stream.of(fields).anyMatch(Objects::isNull)) {
      throw new GateException(PATH + ": " + owner + " lacks a required field");
    }
  }

  /** Returns the ids of the contracts that some statement names. */
  public Set<String> contracts() {
    return statements.stream().flatMap(s -> s.contracts.stream()).collect(Collectors.toSet());
  }

  Revisions revisions(Statement entry) {
    return new Revisions(entry, released.get(entry.id));
  }

  /** Returns the hashes that a ledger offered for pinning, and of which no record is left here. */
  List<String> forgotten(Ledger old) {
    List<String> problems = new ArrayList<>();
    for (Ledger.Statement recorded : old.statements()) {
      statements.stream()
          .filter(s -> s.id.equals(recorded.entry().id))
          .forEach(s -> problems.addAll(revisions(s).forgotten(recorded)));
    }
    return problems;
  }

  /** Returns what is wrong with the statements, as far as the verified sources alone can show. */
  List<String> claimProblems(Sources sources) {
    List<String> problems = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    List<String> contracts = sources.contracts().stream().map(Member::id).toList();
    UseGraph graph = new UseGraph(sources, Dialect.KEY);
    for (Statement s : statements) {
      int before = problems.size();
      if (!ids.add(s.id)) {
        problems.add(s.id + " is listed twice");
      }
      if (!Set.of("full", "part", "none").contains(s.cover)
          || s.cover.equals("none") != s.contracts.isEmpty()
          || s.cover.equals("part") != (s.gap != null)) {
        problems.add(s.id + ": cover is full (with contracts), part (with a gap too), or none");
      }
      s.contracts.stream()
          .filter(id -> !contracts.contains(id))
          .forEach(id -> problems.add(s.id + ": there is no contract " + id));
      if (problems.size() == before) {
        problems.addAll(revisions(s).problems(s.hash(sources, graph)));
        if (!hasItsDirections(s, sources)) {
          problems.add(
              s.id
                  + ": an equivalence needs \"directions\": some of its contracts under \"if\" and"
                  + " others under \"onlyIf\", or under both one that ensures a <==>");
        }
      }
      s.errata.stream()
          .filter(id -> !errata.containsKey(id))
          .forEach(id -> problems.add(s.id + ": there is no erratum " + id));
    }
    return problems;
  }

  private static boolean hasItsDirections(Statement s, Sources sources) {
    if (s.directions == null) {
      return !s.isFull() || !EQUIVALENCE.matcher(s.claim + " " + s.wording).find();
    }
    List<String> whenever = s.directions.whenever;
    List<String> onlyIf = s.directions.onlyIf;
    return s.contracts.containsAll(whenever)
        && s.contracts.containsAll(onlyIf)
        && (!s.isFull() || (shows(whenever, onlyIf, sources) && shows(onlyIf, whenever, sources)));
  }

  private static boolean shows(List<String> direction, List<String> converse, Sources sources) {
    return direction.stream()
        .anyMatch(
            id ->
                !converse.contains(id)
                    || sources.member(id).clauses(Dialect.KEY, "ensures").stream()
                        .anyMatch(clause -> clause.text().stream().anyMatch(t -> t.is("<==>"))));
  }

  /**
   * Returns what is wrong with the statements, named here and missing, or assumed and not named.
   */
  public List<String> problems(Path root, Sources sources) {
    List<String> problems = claimProblems(sources);
    Callers callers = new Callers(root, sources);
    statements.forEach(s -> problems.addAll(callers.problems(s)));
    released.keySet().stream()
        .filter(id -> statements.stream().noneMatch(s -> s.id.equals(id)))
        .forEach(id -> problems.add(id + " was released, and must stay"));
    errata.forEach(
        (name, note) ->
            Stream.ofNullable(note.changes)
                .flatMap(List::stream)
                .filter(
                    id ->
                        statements.stream()
                            .noneMatch(s -> s.id.equals(id) && s.errata.contains(name)))
                .forEach(id -> problems.add(name + " changes " + id + ", which does not list it")));
    tests().filter(t -> !exists(root, t)).forEach(t -> problems.add("there is no test " + t));
    List<String> assumed = sources.methods(Role.ASSUMED).stream().map(Member::id).toList();
    assumed.stream()
        .filter(id -> !assumptions.containsKey(id))
        .forEach(id -> problems.add(id + " is assumed, and not on the list of assumptions"));
    assumptions.keySet().stream()
        .filter(id -> !assumed.contains(id))
        .forEach(id -> problems.add("there is no assumed contract " + id));
    return problems;
  }

  private Stream<String> tests() {
    return Stream.concat(
            statements.stream().flatMap(s -> s.tests.stream()),
            Stream.concat(errata.values().stream(), assumptions.values().stream()).map(Note::test))
        .distinct();
  }

  private static boolean exists(Path root, String test) {
    String[] parts = test.split("#", 2);
    Path file = root.resolve("tests/src/test/java/" + parts[0].replace('.', '/') + ".java");
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String code = Token.join(Dialect.KEY.of(Lexer.scan(Disk.read(file))));
    String method = parts.length == 1 ? "\\w+" : Pattern.quote(parts[1]);
    return Pattern.compile("@ (\\w*Test|Property|Example) [^;]*?\\b" + method + " \\(")
        .matcher(code)
        .find();
  }
}
