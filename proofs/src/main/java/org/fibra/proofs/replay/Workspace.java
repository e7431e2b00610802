package org.fibra.proofs.replay;

import de.uka.ilkd.key.control.KeYEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The temporary folders that KeY loads: the sources, and its model of the JDK with our classes. */
public final class Workspace implements AutoCloseable {
  /** The folder of the sources, here and in a bundle. */
  public static final String SOURCES = "sources";

  /** The folder of the model of the JDK, here and in a bundle. */
  public static final String LIBRARY = "library";

  private static final String MODEL = "/de/uka/ilkd/key/java/JavaRedux/";
  private static final String STRING_RULES = "java/lang/String.key";
  private static final String UNUSED =
      "java.(util.*|io.*(Stream|Exception)|lang.(Iterable|System))";

  /** KeY cannot create an array unless it has read Object first, which it does from this path. */
  private static final String OBJECT = "java/lang/Object.java";

  private final Path root;

  private Workspace(Path root) {
    this.root = root;
  }

  static Workspace create(List<Path> sources, Path assumed) throws IOException {
    Map<String, String> own = new HashMap<>();
    try (Stream<Path> files = Files.isDirectory(assumed) ? Files.list(assumed) : Stream.empty()) {
      for (Path file : files.toList()) {
        own.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    Map<String, String> library = library(own);
    for (Path source : sources) {
      // Contracts go by the simple name of their class, so one could pass for another.
      String name = source.getFileName().toString();
      if (library.keySet().stream().anyMatch(path -> path.replace('/', '.').endsWith("." + name))) {
        throw new IOException(source + ": KeY's model of the JDK has a class of this name");
      }
    }
    Workspace workspace = new Workspace(Files.createTempDirectory("fibra-key"));
    Files.createDirectories(workspace.path(SOURCES));
    for (Path source : sources) {
      Files.copy(source, workspace.path(SOURCES).resolve(source.getFileName()));
    }
    for (Map.Entry<String, String> file : library.entrySet()) {
      Path copy = workspace.path(LIBRARY).resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, file.getValue());
    }
    return workspace;
  }

  /**
   * Returns the files of KeY's model of the JDK, by path.
   *
   * @param assumed texts that stand in for KeY's own, by file name
   */
  public static SortedMap<String, String> library(Map<String, String> assumed) {
    SortedMap<String, String> files = new TreeMap<>();
    for (String type : resource("JAVALANG.TXT").strip().split("\\s+", -1)) {
      if (!type.matches(UNUSED)) {
        String own = assumed.get(type.substring(type.lastIndexOf('.') + 1) + ".java");
        files.put(
            type.equals("java.lang.Object") ? OBJECT : type + ".java",
            own == null ? resource(type.replace('.', '/') + ".java") : own);
      }
    }
    files.put(STRING_RULES, resource(STRING_RULES));
    return files;
  }

  private static String resource(String name) {
    try (InputStream in = KeYEnvironment.class.getResourceAsStream(MODEL + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String folder) {
    return root.resolve(folder);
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
