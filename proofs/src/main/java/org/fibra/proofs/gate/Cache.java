package org.fibra.proofs.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Local results, each under the hash of all that it depends on. If not {@code read}, none is. */
public record Cache(Path folder, boolean read) {
  public <T> Optional<T> get(String key, Class<T> type) {
    try {
      return read
          ? Optional.ofNullable(Disk.JSON.readValue(file(key).toFile(), type))
          : Optional.empty();
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  public void put(String key, Object value) {
    Disk.write(file(key), Disk.json(value));
  }

  private Path file(String key) {
    return folder.resolve(Disk.hash(key) + ".json");
  }
}
