package org.fibra.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.fibra.network.InputException;

/**
 * The files that one command writes. Each is drafted beside its place, and the drafts are renamed
 * only once all are whole, so a failed command leaves existing files as they were.
 */
final class OutputFiles {
  /** Writes the text of one file. */
  @FunctionalInterface
  interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  /** A file to write; a device or a pipe has no draft, as renaming would destroy it. */
  private record Output(Path given, Path place, Path draft, String option, Content content) {}

  private final List<Path> inputs;
  private final List<Output> outputs = new ArrayList<>();

  OutputFiles(List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** Plans a file, unless the path is null, and refuses at once one that cannot be written. */
  void add(Path path, String option, Content content) {
    if (path == null) {
      return;
    }
    try {
      if (Files.isDirectory(path)) {
        throw refusal(path, option, "it is a folder");
      }
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        outputs.add(new Output(path, path, null, option, content));
        return;
      }
      Path place = placeOf(path, option);
      Path draft = place.resolveSibling(".fibra-" + UUID.randomUUID() + ".tmp");
      outputs.add(new Output(path, place, draft, option, content));
    } catch (IOException e) {
      throw refusal(path, option, reason(e));
    }
  }

  private Path placeOf(Path path, String option) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      throw refusal(path, option, "its folder does not exist");
    }
    boolean exists = Files.exists(path);
    if (exists && !Files.isWritable(path)) {
      throw refusal(path, option, "permission denied");
    }
    Path place = exists ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
    for (Path input : inputs) {
      if (exists && Files.exists(input) && Files.isSameFile(input, place)) {
        throw refusal(path, option, "it is an input of this command");
      }
    }
    for (Output other : outputs) {
      if (other.place().equals(place)) {
        throw refusal(path, option, other.option() + " writes it too");
      }
    }
    return place;
  }

  /** Gives up the file that an option has planned. */
  void cancel(String option) {
    outputs.removeIf(output -> output.option().equals(option));
  }

  /** Writes all the planned files. */
  void commit() {
    Output current = null;
    try {
      for (Output output : outputs) {
        current = output;
        write(output);
      }
      for (Output output : outputs) {
        current = output;
        if (output.draft() != null) {
          Files.move(output.draft(), output.place(), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } catch (IOException e) {
      throw refusal(current.given(), current.option(), reason(e));
    } catch (UncheckedIOException e) {
      throw refusal(current.given(), current.option(), reason(e.getCause()));
    } finally {
      outputs.stream().filter(o -> o.draft() != null).forEach(o -> o.draft().toFile().delete());
    }
  }

  private static void write(Output output) throws IOException {
    try (Writer writer =
        output.draft() == null
            ? Files.newBufferedWriter(output.place(), StandardOpenOption.APPEND)
            : Files.newBufferedWriter(output.draft(), StandardOpenOption.CREATE_NEW)) {
      if (output.draft() != null) {
        output.draft().toFile().deleteOnExit();
        PosixFileAttributeView old =
            Files.getFileAttributeView(output.place(), PosixFileAttributeView.class);
        if (old != null && Files.exists(output.place())) {
          Files.setPosixFilePermissions(output.draft(), old.readAttributes().permissions());
        }
      }
      output.content().writeTo(writer);
    }
  }

  private static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    return fault instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : fault.getMessage();
  }

  private static InputException refusal(Path path, String option, String reason) {
    return new InputException(path.toString(), 0, option + " cannot write this file: " + reason);
  }
}
