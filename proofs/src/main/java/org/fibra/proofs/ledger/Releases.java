package org.fibra.proofs.ledger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;

/**
 * What each hash covered that a release showed as proved, as specs/released.json records it. Users
 * pin those hashes, so their contracts must stay, whatever the catalogue now says of them.
 */
public record Releases(int version, List<Form> statements) {
  public static final String PATH = "specs/released.json";

  /**
   * A statement as it was first released, with the hash of each contract. {@code withdrawn} is the
   * reason why its contracts could not be kept, or null.
   */
  public record Form(
      String id,
      String hash,
      String release,
      String claim,
      String scope,
      SortedMap<String, String> contracts,
      String withdrawn) {}

  /** Reads the record. A checkout without the file has released nothing. */
  public static Releases read(Path root) {
    if (!Files.exists(root.resolve(PATH))) {
      return new Releases(Disk.VERSION, List.of());
    }
    Releases read = Disk.read(root.resolve(PATH), Releases.class);
    if (read.statements == null || !read.statements.stream().allMatch(Releases::isWhole)) {
      throw new GateException(PATH + ": a statement lacks a required field");
    }
    return read;
  }

  private static boolean isWhole(Form form) {
    return form != null
        && Stream.of(form.id, form.hash, form.release, form.claim, form.contracts)
            .allMatch(Objects::nonNull);
  }

  private Stream<Form> kept() {
    return statements.stream().filter(form -> form.withdrawn == null);
  }

  /** Returns the released statement of this id and hash, unless it was withdrawn. */
  public Optional<Form> find(String id, String hash) {
    return kept().filter(form -> form.id.equals(id) && form.hash.equals(hash)).findFirst();
  }

  /** Returns the ids of the contracts that a pin may rely on. */
  Set<String> contracts() {
    return kept().flatMap(form -> form.contracts.keySet().stream()).collect(Collectors.toSet());
  }

  /** Returns what would break a pin, and where the record is not that of its hash. */
  List<String> problems(Catalogue catalogue, Sources sources) {
    List<String> problems = new ArrayList<>();
    UseGraph graph = new UseGraph(sources, Dialect.KEY);
    for (Form form : statements) {
      String pin = "%s@%.12s".formatted(form.id, form.hash);
      if (!Catalogue.hash(form.claim, form.scope, form.contracts.values()).equals(form.hash)) {
        problems.add(PATH + ": this is not what " + pin + " covered");
      }
      if (catalogue.statements().stream().noneMatch(s -> s.id().equals(form.id))) {
        problems.add(form.id + " was released, and must stay");
      }
      form.contracts.forEach(
          (id, hash) -> {
            Member now = sources.member(id);
            if (form.withdrawn == null && (now == null || !graph.statementHash(now).equals(hash))) {
              problems.add(
                  ("%s, or a definition in it, is not as released, so pins on %s would fail."
                          + " Restore it, or give the reason as \"withdrawn\" in %s")
                      .formatted(id, pin, PATH));
            }
          });
    }
    return problems;
  }
}
