package org.fibra.proofs.jml;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;

/** A committed list of known exceptions, each with its reason. In a name, * stands for anything. */
public record Reasons(int version, Map<String, String> reasons) {
  public static Reasons read(Path file) {
    Reasons read = Disk.read(file, Reasons.class);
    if (read.reasons == null
        || read.reasons.values().stream().anyMatch(r -> r == null || r.isBlank())) {
      throw new GateException(file + ": \"reasons\" must give a reason for each name");
    }
    return read;
  }

  public Optional<String> of(String name) {
    return reasons.entrySet().stream()
        .filter(entry -> entry.getKey().equals(name) || Sources.matches(entry.getKey(), name))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
