package org.fibra.proofs.key;

import de.uka.ilkd.key.control.KeYEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The temporary folders that KeY loads: the sources, and its model of the JDK with our classes. */
record Workspace(Path root) implements AutoCloseable {
  private static final String LIBRARY = "/de/uka/ilkd/key/java/JavaRedux/";
  private static final String STRING_RULES = "java/lang/String.key";
  private static final String UNUSED =
      "java.(util.*|io.*(Stream|Exception)|lang.(Iterable|System))";

  /** KeY cannot create an array unless it has read Object first, which it does from this path. */
  private static final String OBJECT = "java/lang/Object.java";

  static Workspace create(List<Path> sources, Path assumed) throws IOException {
    Workspace workspace = new Workspace(Files.createTempDirectory("fibra-key"));
    Files.createDirectories(workspace.sources());
    Files.createDirectories(workspace.library());
    for (Path source : sources) {
      Files.copy(source, workspace.sources().resolve(source.getFileName()));
    }
    Files.createDirectories(workspace.library().resolve(OBJECT).getParent());
    for (String type : resource("JAVALANG.TXT").strip().split("\\s+", -1)) {
      if (type.matches(UNUSED)) {
        continue;
      }
      Path own = assumed.resolve(type.substring(type.lastIndexOf('.') + 1) + ".java");
      Files.writeString(
          workspace.library().resolve(type.equals("java.lang.Object") ? OBJECT : type + ".java"),
          Files.exists(own) ? Files.readString(own) : resource(type.replace('.', '/') + ".java"));
    }
    Files.writeString(workspace.library().resolve(STRING_RULES), resource(STRING_RULES));
    return workspace;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = KeYEnvironment.class.getResourceAsStream(LIBRARY + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  Path sources() {
    return root.resolve("sources");
  }

  Path library() {
    return root.resolve("library");
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
