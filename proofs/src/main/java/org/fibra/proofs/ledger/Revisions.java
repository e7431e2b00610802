package org.fibra.proofs.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fibra.proofs.ledger.Catalogue.Revision;

/**
 * The forms that a statement has had: the released one, if any, and each later one with its reason.
 * The ledger cannot add to them, so a weaker statement cannot pass as the old one.
 */
record Revisions(Catalogue.Statement entry, Revision released) {
  private List<Revision> written() {
    return entry.revisions() == null ? List.of() : entry.revisions();
  }

  private List<Revision> all() {
    return Stream.concat(Stream.ofNullable(released), written().stream()).toList();
  }

  /** Returns what is wrong, given the hash that the statement has now. */
  List<String> problems(String hash) {
    List<String> problems = new ArrayList<>();
    if (written().stream().anyMatch(r -> r.reason() == null || r.reason().isBlank())
        || written().stream().map(Revision::reason).distinct().count() < written().size()) {
      problems.add(entry.id() + ": each revision needs a reason of its own");
    }
    Revision last = all().isEmpty() ? null : all().get(all().size() - 1);
    String change = null;
    if (entry.isFull() && (last == null || !last.cover().equals("full"))) {
      change = "claims full cover for the first time";
    } else if (last != null && !last.hash().equals(hash)) {
      change = "is no longer the statement with the hash " + last.hash();
    }
    if (change != null) {
      problems.add(
          ("%s %s. If that is meant, say why at the end of its \"revisions\" in %s:%n"
                  + "  {\"hash\": \"%s\", \"cover\": \"%s\", \"reason\": \"\"}")
              .formatted(entry.id(), change, Catalogue.PATH, hash, entry.cover()));
    }
    return problems;
  }

  /** Returns the hashes that someone may have pinned from a ledger, and that are no longer here. */
  List<String> forgotten(Ledger.Statement recorded) {
    return Stream.concat(
            recorded.status().equals("proved") ? Stream.of(recorded.hash()) : Stream.empty(),
            Stream.ofNullable(recorded.formerHashes())
                .flatMap(List::stream)
                .map(Ledger.FormerHash::hash))
        .filter(hash -> all().stream().noneMatch(revision -> revision.hash().equals(hash)))
        .map(hash -> entry.id() + " had the hash " + hash + ": add a revision, and replace none")
        .toList();
  }

  /** Returns each other hash that the statement has had, with the reasons of all later changes. */
  List<Ledger.FormerHash> former(String hash) {
    List<Revision> all = all();
    List<Ledger.FormerHash> former = new ArrayList<>();
    for (int i = 0; i + 1 < all.size(); i++) {
      if (!all.get(i).hash().equals(hash)) {
        String reasons =
            all.stream().skip(i + 1L).map(Revision::reason).collect(Collectors.joining(" "));
        former.add(new Ledger.FormerHash(all.get(i).hash(), reasons));
      }
    }
    return former;
  }
}
