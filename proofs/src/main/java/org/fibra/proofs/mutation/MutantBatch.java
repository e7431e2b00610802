package org.fibra.proofs.mutation;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;

/** The sources with many mutants added as renamed copies, so that KeY loads them all at once. */
record MutantBatch(Sources sources, List<Mutant> mutants) {
  private static final String SUFFIX = "Mutant";

  private String alias(Mutant mutant) {
    return mutant.method().name() + SUFFIX + mutants.indexOf(mutant);
  }

  String id(Mutant mutant) {
    return mutant.method().file().className() + "." + alias(mutant);
  }

  /** Returns the files to load. Lemmas are left out, as the kernel uses none. */
  List<SourceFile> files() {
    List<SourceFile> files = new ArrayList<>();
    for (SourceFile file : sources.files(Role.KERNEL, Role.VOCABULARY, Role.ASSUMED)) {
      int end = file.end(file.type()) - 1;
      StringBuilder text = new StringBuilder(file.text().substring(0, end));
      for (Mutant mutant : mutants) {
        if (mutant.method().file().equals(file)) {
          text.append('\n').append(mutant.copy(alias(mutant)));
        }
      }
      files.add(new SourceFile(file.path(), file.role(), text + file.text().substring(end)));
    }
    return files;
  }

  /** Returns the mutants that javac accepts. Any other would be rejected with no proof tried. */
  List<Mutant> compiling() {
    List<SourceFile> kernel = files().stream().filter(f -> f.role() == Role.KERNEL).toList();
    Set<String> broken = new HashSet<>();
    try (Scratch scratch = new Scratch()) {
      List<Path> paths = scratch.copy(kernel);
      for (Diagnostic<? extends JavaFileObject> error : errors(paths, scratch.path("classes"))) {
        SourceFile file = kernel.get(paths.indexOf(Path.of(error.getSource().toUri())));
        broken.add(
            file.members().stream()
                .filter(m -> !m.isDefinition() && sources.member(m.id()) == null)
                .filter(m -> file.start(m.declaration()) <= error.getPosition())
                .filter(m -> error.getPosition() < file.end(m.declaration()))
                .findFirst()
                .orElseThrow(() -> new GateException("the kernel does not compile: " + error))
                .id());
      }
    }
    List<Mutant> rest = mutants.stream().filter(mutant -> !broken.contains(id(mutant))).toList();
    // javac checks flow only where there is no other error, so ask again.
    return broken.isEmpty() ? rest : new MutantBatch(sources, rest).compiling();
  }

  private static List<Diagnostic<? extends JavaFileObject>> errors(List<Path> paths, Path classes) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> options = List.of("-proc:none", "-d", classes.toString());
      javac
          .getTask(
              new StringWriter(),
              files,
              found,
              options,
              null,
              files.getJavaFileObjectsFromPaths(paths))
          .call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found.getDiagnostics().stream()
        .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }
}
