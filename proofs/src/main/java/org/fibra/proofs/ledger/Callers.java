package org.fibra.proofs.ledger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Lexer;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;

/**
 * Checks what the catalogue says that commands execute, as far as the text of the toolkit shows: a
 * command must exist, and the toolkit must call each kernel method, directly or through another.
 */
final class Callers {
  private static final String TOOLKIT = "toolkit/src/main/java";

  private final List<String> toolkit;
  private final Set<String> called;

  Callers(Path root, Sources sources) {
    UseGraph graph = new UseGraph(sources, Dialect.KEY);
    toolkit =
        Disk.list(root.resolve(TOOLKIT)).stream()
            .filter(file -> file.toString().endsWith(".java"))
            .map(file -> Token.join(Dialect.KEY.of(Lexer.scan(Disk.read(file)))))
            .toList();
    called =
        graph.closure(
            sources.methods(Role.KERNEL).stream().filter(this::isCalled).map(Member::id).toList(),
            graph::callees);
  }

  private boolean isCalled(Member method) {
    String owner = method.file().className();
    String qualifier = method.declaration().isStatic() ? " " + owner : "";
    List<String> forms =
        List.of(
            method.name().equals(owner)
                ? "new " + owner + " ("
                : qualifier + " . " + method.name() + " (",
            " " + owner + " : : " + method.name() + " ");
    return toolkit.stream()
        .anyMatch(code -> code.contains(owner) && forms.stream().anyMatch(code::contains));
  }

  List<String> problems(Catalogue.Statement entry) {
    if (entry.commands() == null) {
      return List.of(entry.id() + ": \"commands\" must say which execute its code, or be {}");
    }
    List<String> problems = new ArrayList<>();
    entry
        .commands()
        .forEach(
            (command, methods) -> {
              String name = "name = \"" + command.split(" ", 2)[0] + "\"";
              if (toolkit.stream().noneMatch(code -> code.contains("@ Command ( " + name))) {
                problems.add(entry.id() + ": there is no command " + command);
              }
              if (methods.isEmpty()) {
                problems.add(entry.id() + ": " + command + " names no method");
              }
              methods.stream()
                  .filter(id -> !called.contains(id))
                  .forEach(id -> problems.add(entry.id() + ": the toolkit never calls " + id));
            });
    return problems;
  }
}
