package org.fibra.proofs.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.mutation.MutationLog;
import org.fibra.proofs.openjml.OpenJmlRecord;

/** The committed record of a whole run, proofs/ledger.json. The same results give the same text. */
public record Ledger(
    int version,
    KeyRecord key,
    List<Statement> statements,
    Map<String, Contract> contracts,
    Map<String, String> definitions,
    Map<String, Reading> reading,
    Map<String, Assumption> assumptions,
    Map<String, Catalogue.Note> errata,
    Map<String, Boolean> testsPassed,
    OpenJmlRecord openJml,
    MutationLog.Summary mutation,
    Map<String, String> files) {
  public static final String PATH = "proofs/ledger.json";

  /** KeY's version, and the taclet options in force in its proofs. */
  public record KeyRecord(String version, SortedSet<String> options) {}

  /** A statement of the catalogue, with its generated status, and all that it assumes. */
  public record Statement(
      String status,
      String hash,
      List<FormerHash> formerHashes,
      SortedSet<String> assumptions,
      Catalogue.Statement entry) {}

  /** A hash that a statement no longer has, and why. */
  public record FormerHash(String hash, String reason) {}

  /**
   * A contract. It is {@code proved} if its proof and those of all it uses closed, {@code
   * conditional} if only its own did, and {@code open} otherwise.
   */
  record Contract(
      String file,
      String status,
      String hash,
      String text,
      String witness,
      List<String> falsifiers,
      SortedSet<String> definitions,
      SortedSet<String> uses,
      SortedSet<String> assumptions) {}

  /**
   * What helps a person read a class, a contract or a definition: the comment above it, which no
   * hash covers, and the definitions that its text names. Either may be null.
   */
  record Reading(String comment, List<String> names) {}

  /** An assumed contract. */
  record Assumption(String text, String reason, String test) {}

  /** Reads the ledger of a checkout, if it has one. */
  public static Optional<Ledger> read(Path root) {
    return Optional.of(root.resolve(PATH))
        .filter(Files::exists)
        .map(file -> Disk.read(file, Ledger.class));
  }

  /** Names the entries in which two ledgers differ. */
  public List<String> changesFrom(Ledger old) {
    List<String> changes = new ArrayList<>();
    JsonNode before = Disk.JSON.valueToTree(old);
    JsonNode after = Disk.JSON.valueToTree(this);
    for (String section : names(before, after)) {
      JsonNode was = before.path(section);
      JsonNode is = after.path(section);
      if (is.isArray()) {
        for (int i = 0; i < Math.max(was.size(), is.size()); i++) {
          if (!was.path(i).equals(is.path(i))) {
            JsonNode entry = (is.has(i) ? is : was).get(i).path("entry");
            changes.add(section + ": " + entry.path("id").asText());
          }
        }
      }
      names(was, is).stream()
          .filter(name -> !was.path(name).equals(is.path(name)))
          .forEach(name -> changes.add(section + ": " + name));
    }
    return changes;
  }

  private static Set<String> names(JsonNode one, JsonNode other) {
    Set<String> names = new TreeSet<>();
    one.fieldNames().forEachRemaining(names::add);
    other.fieldNames().forEachRemaining(names::add);
    return names;
  }
}
