package org.fibra.proofs.gate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Local results, each under the hash of all that it depends on. If not {@code read}, none is. */
public record Cache(Path folder, boolean read) {
  public <T> Optional<T> get(String key, Class<T> type) {
    try {
      return read
          ? Optional.ofNullable(Disk.JSON.readValue(file(key, ".json").toFile(), type))
          : Optional.empty();
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  public void put(String key, Object value) {
    Disk.write(file(key, ".json"), Disk.json(value));
  }

  /** Returns a long text, which is kept compressed. */
  public Optional<String> text(String key) {
    return read ? unpack(file(key, ".gz")) : Optional.empty();
  }

  /** Returns the text of a gzipped file, unless that is absent or damaged. */
  public static Optional<String> unpack(Path file) {
    try (InputStream packed = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(packed)) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  public void putText(String key, String text) {
    pack(file(key, ".gz"), text);
  }

  public static void pack(Path file, String text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Disk.write(file, packed.toByteArray());
  }

  private Path file(String key, String ending) {
    return folder.resolve(Disk.hash(key) + ending);
  }
}
