package org.fibra.proofs.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;

/**
 * The proofs that are committed with the ledger, so that a fresh clone has only to replay them.
 * They are trusted no more than the cache is.
 */
public final class SavedProofs {
  private static final int HASH_LENGTH = 12;

  private final Path folder;
  private final Sources sources;
  private final UseGraph graph;

  public SavedProofs(Path root, Sources sources) {
    folder = root.resolve("proofs/saved");
    this.sources = sources;
    graph = new UseGraph(sources, Dialect.KEY);
  }

  /** Returns the proof that was saved for the contract as it now stands. */
  Optional<String> of(Member contract) {
    return Cache.unpack(file(contract));
  }

  /** Saves the proofs, given by contract id, and drops every other. */
  public void replaceWith(Map<String, String> proofs) {
    Set<Path> current = new HashSet<>();
    proofs.forEach(
        (id, proof) -> {
          Path file = file(sources.member(id));
          current.add(file);
          if (!Cache.unpack(file).equals(Optional.of(proof))) {
            Cache.pack(file, proof);
          }
        });
    for (Path file : Disk.list(folder)) {
      try {
        if (!current.contains(file) && file.toString().endsWith(".proof.gz")) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new GateException(file + ": cannot be deleted (" + e + ")", e);
      }
    }
  }

  private Path file(Member contract) {
    String hash = graph.proofHash(contract).substring(0, HASH_LENGTH);
    return folder.resolve(contract.id() + "." + hash + ".proof.gz");
  }
}
