package org.fibra.proofs.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fibra.proofs.jml.SourceFile;

/** A temporary folder. Provers read copies made here, so they read just what was hashed. */
public final class Scratch implements AutoCloseable {
  private final Path folder;

  public Scratch() {
    try {
      folder = Files.createTempDirectory("fibra-verify");
    } catch (IOException e) {
      throw new GateException("no temporary folder can be made (" + e + ")", e);
    }
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  public Path write(String name, String text) {
    Disk.write(path(name), text);
    return path(name);
  }

  public List<Path> copy(List<SourceFile> files) {
    return files.stream().map(file -> write(file.path(), file.text())).toList();
  }

  /** Makes the paths in a prover's message relative to the checkout. */
  public String relative(String message) {
    return message.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  @Override
  public void close() {
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException e) {
      throw new GateException(folder + ": cannot be removed (" + e + ")", e);
    }
  }
}
