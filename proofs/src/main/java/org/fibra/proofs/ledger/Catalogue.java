package org.fibra.proofs.ledger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Lexer;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;

/** What is claimed and what is assumed, as typed in specs/catalogue.json. It holds no status. */
public record Catalogue(
    int version,
    List<Statement> statements,
    Map<String, Note> errata,
    Map<String, Note> assumptions) {
  public static final String PATH = "specs/catalogue.json";

  /**
   * A statement. Its contracts {@code cover} it in {@code full}, in {@code part} (and {@code gap}
   * says what is missing), or it has {@code none}. The scope says how the contracts read it.
   */
  public record Statement(
      String id,
      String title,
      String source,
      String claim,
      String cover,
      String scope,
      String gap,
      List<String> contracts,
      List<String> tests,
      List<String> errata) {}

  /** An erratum or the reason for an assumption, and its test, as {@code Class#method}. */
  record Note(String text, String test) {}

  public static Catalogue read(Path root) {
    Catalogue read = Disk.read(root.resolve(PATH), Catalogue.class);
    require("the catalogue", read.statements, read.errata, read.assumptions);
    for (Statement s : read.statements) {
      require("a statement", s);
      require(s.id, s.id, s.title, s.source, s.claim, s.cover, s.contracts, s.tests, s.errata);
    }
    for (Map<String, Note> notes : List.of(read.errata, read.assumptions)) {
      notes.forEach(
          (id, note) ->
              require(id, note, note == null ? null : note.text, note == null ? null : note.test));
    }
    return read;
  }

  private static void require(String owner, Object... fields) {
    if (Stream.of(fields).anyMatch(Objects::isNull)) {
      throw new GateException(PATH + ": " + owner + " lacks a required field");
    }
  }

  /** Returns what is named here and does not exist, or is assumed and not named here. */
  public List<String> problems(Path root, Sources sources) {
    List<String> problems = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    List<String> contracts = sources.contracts().stream().map(Member::id).toList();
    for (Statement s : statements) {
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
      s.errata.stream()
          .filter(id -> !errata.containsKey(id))
          .forEach(id -> problems.add(s.id + ": there is no erratum " + id));
    }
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
