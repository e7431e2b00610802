package org.fibra.proofs.bundle;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;
import org.fibra.proofs.ledger.Catalogue;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.Workspace;

/** Sources, a catalogue and proofs, and all that follows from them: the files and the manifest. */
public final class Bundle {
  static final String PROOFS = "proofs/";
  static final String PROOF = ".proof";
  static final String README = "README.txt";

  private static final String ABOUT =
      """
      Proofs of contracts of Fibra. `./fibra replay FILE.zip` re-checks them all.
      Unzipped, each file in proofs/ also opens in plain KeY, at the version in manifest.json.

      proofs/    One proof for each contract.
      sources/   The Java and JML that they are about.
      specs/     The catalogue of statements, and the assumed contracts.
      library/   KeY's model of the JDK, with the assumed contracts in place. The other
                 files here are KeY's, under the GNU General Public License, version 2.
      """;

  private final Sources sources;
  private final UseGraph graph;
  private final Catalogue catalogue;
  private final String catalogueText;
  private final Map<String, String> proofs;

  /** Takes the catalogue from under a root, and the text of each proof by contract id. */
  Bundle(Path root, Sources sources, Map<String, String> proofs) {
    this.sources = sources;
    this.proofs = proofs;
    graph = new UseGraph(sources, Dialect.KEY);
    catalogue = Catalogue.read(root);
    catalogueText = Disk.read(root.resolve(Catalogue.PATH));
  }

  /** Saves proofs that replayed, with the sources that they need. Returns a line for the user. */
  public static String save(
      Path file, Path root, Sources all, Map<String, String> proofs, String key) {
    List<SourceFile> proved = proofs.keySet().stream().map(id -> all.member(id).file()).toList();
    Bundle bundle =
        new Bundle(root, new Sources(new UseGraph(all, Dialect.KEY).reach(proved)), proofs);
    SortedMap<String, String> files = bundle.files();
    files.put(README, ABOUT);
    Manifest manifest =
        new Manifest(
            Manifest.VERSION,
            key,
            Environment.OPTIONS,
            bundle.statementHashes(),
            bundle.contractHashes(),
            hashes(files));
    files.put(Manifest.PATH, Disk.json(manifest));
    Archive.write(file, files);
    return "Wrote %s: %d proofs, for %d statements."
        .formatted(file, proofs.size(), manifest.statements().size());
  }

  static SortedMap<String, String> hashes(Map<String, String> files) {
    SortedMap<String, String> hashes = new TreeMap<>();
    files.forEach((path, text) -> hashes.put(path, Disk.hash(text)));
    return hashes;
  }

  /** Returns the files but the manifest and the note. KeY reads all of two folders, and no more. */
  SortedMap<String, String> files() {
    SortedMap<String, String> files = new TreeMap<>();
    Map<String, String> assumed = new HashMap<>();
    for (SourceFile file : sources.files()) {
      if (file.role() == Role.ASSUMED) {
        assumed.put(file.fileName(), file.text());
        files.put(file.path(), file.text());
      } else {
        files.put(Workspace.SOURCES + "/" + file.path(), file.text());
      }
    }
    Workspace.library(assumed)
        .forEach((path, text) -> files.put(Workspace.LIBRARY + "/" + path, text));
    files.put(Catalogue.PATH, catalogueText);
    proofs.forEach((id, text) -> files.put(PROOFS + id + PROOF, text));
    return files;
  }

  /** Returns the statements that have contracts, and a proof here for each of them. */
  List<Catalogue.Statement> statements() {
    return catalogue.statements().stream()
        .filter(
            s -> !s.contracts().isEmpty() && s.contracts().stream().allMatch(proofs::containsKey))
        .toList();
  }

  SortedMap<String, String> statementHashes() {
    SortedMap<String, String> hashes = new TreeMap<>();
    statements().forEach(entry -> hashes.put(entry.id(), entry.hash(sources, graph)));
    return hashes;
  }

  SortedMap<String, String> contractHashes() {
    SortedMap<String, String> hashes = new TreeMap<>();
    proofs.keySet().forEach(id -> hashes.put(id, graph.statementHash(sources.member(id))));
    return hashes;
  }
}
