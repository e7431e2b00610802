package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A statement as a release showed it proved: one entry of specs/released.json. */
record ReleasedForm(JsonNode entry) {
  String hash() {
    return entry.path("hash").asText();
  }

  String release() {
    return entry.path("release").asText();
  }

  /** Returns the hash that each contract had. It covers every definition that the contract uses. */
  private SortedMap<String, String> contracts() {
    SortedMap<String, String> hashes = new TreeMap<>();
    entry
        .path("contracts")
        .properties()
        .forEach(c -> hashes.put(c.getKey(), c.getValue().asText()));
    return hashes;
  }

  /** Says why what the hash covered does not stand among these contracts of a ledger. */
  Optional<String> fault(JsonNode now) {
    List<String> covered = new ArrayList<>(List.of(entry.path("claim").asText()));
    if (entry.has("scope")) {
      covered.add(entry.path("scope").asText());
    }
    covered.addAll(contracts().values());
    if (contracts().isEmpty() || !Theorems.hash(String.join("\n", covered)).equals(hash())) {
      return Optional.of("the record of what it covered is damaged");
    }
    if (entry.has("withdrawn")) {
      return Optional.of("it was withdrawn: " + entry.path("withdrawn").asText());
    }
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, String> then : contracts().entrySet()) {
      JsonNode contract = now.path(then.getKey());
      if (contract.isMissingNode()) {
        faults.add(then.getKey() + " is gone");
      } else if (!contract.path("hash").asText().equals(then.getValue())) {
        faults.add(then.getKey() + ", or a definition in it, has changed");
      } else if (!contract.path("status").asText().equals("proved")) {
        faults.add(then.getKey() + " is no longer proved");
      }
    }
    return faults.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", faults));
  }

  /** Says, a line for each, in what the present statement of this id differs. */
  List<String> changes(JsonNode now) {
    List<String> changes = new ArrayList<>();
    changes.add(
        "The statement is now %s@%s, which is %s."
            .formatted(
                now.path("id").asText(), now.path("hash").asText(), now.path("status").asText()));
    now.path("formerHashes")
        .valueStream()
        .filter(former -> former.path("hash").asText().equals(hash()))
        .findFirst()
        .ifPresent(former -> changes.add("Why: " + former.path("reason").asText()));
    for (String field : List.of("claim", "scope")) {
      if (!entry.path(field).equals(now.path(field))) {
        changes.add("The " + field + " was: " + entry.path(field).asText("none"));
        changes.add("The " + field + " is now: " + now.path(field).asText("none"));
      }
    }
    if (now.has("gap")) {
      changes.add("Its contracts cover only a part: " + now.path("gap").asText());
    }
    List<String> named = now.path("contracts").valueStream().map(JsonNode::asText).toList();
    list("Contracts added: ", named, List.copyOf(contracts().keySet()), changes);
    list(
        "Still proved, and no longer named by it: ",
        List.copyOf(contracts().keySet()),
        named,
        changes);
    return changes;
  }

  private static void list(String label, List<String> ids, List<String> but, List<String> lines) {
    List<String> others = ids.stream().filter(id -> !but.contains(id)).toList();
    if (!others.isEmpty()) {
      lines.add(label + String.join(", ", others));
    }
  }
}
