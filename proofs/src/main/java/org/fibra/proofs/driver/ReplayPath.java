package org.fibra.proofs.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.replay.Replay;

/** The class path of a replay: of our code it has the package of {@link Replay} alone. */
final class ReplayPath {
  private static final String PACKAGE = Replay.class.getPackageName().replace('.', '/');

  private ReplayPath() {}

  /** Copies the package into a folder, and returns that with the libraries but the SMT solver. */
  static String in(Path folder) {
    List<String> entries = new ArrayList<>(List.of(folder.toString()));
    try {
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        Path path = Path.of(entry);
        if (Files.isDirectory(path)) {
          copy(path, folder);
        } else if (Files.isRegularFile(path)) {
          try (FileSystem jar = FileSystems.newFileSystem(path)) {
            copy(jar.getPath("/"), folder);
            if (!Files.exists(jar.getPath("org/fibra"))
                && !Files.exists(jar.getPath("de/uni_freiburg"))) {
              entries.add(entry);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new GateException("the class path of the replay cannot be made (" + e + ")", e);
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void copy(Path classes, Path folder) throws IOException {
    if (Files.exists(classes.resolve(PACKAGE).resolve(Replay.class.getSimpleName() + ".class"))) {
      Path target = Files.createDirectories(folder.resolve(PACKAGE));
      for (Path file : Disk.list(classes.resolve(PACKAGE))) {
        Files.copy(file, target.resolve(file.getFileName().toString()));
      }
    }
  }
}
