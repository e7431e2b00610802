package org.fibra.proofs.bundle;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeSet;
import org.fibra.proofs.gate.Disk;

/**
 * What a bundle says of itself. A replay derives all of it again, and fails where that differs.
 *
 * @param version the version of the format
 * @param key KeY's version
 * @param options KeY's taclet options
 * @param statements the hash of each statement whose contracts are all proved, by id
 * @param contracts the hash of each contract that is proved, by id
 * @param files the SHA-256 of each other file, by path
 */
record Manifest(
    int version,
    String key,
    List<String> options,
    SortedMap<String, String> statements,
    SortedMap<String, String> contracts,
    SortedMap<String, String> files) {
  static final String PATH = "manifest.json";
  static final int VERSION = 1;

  static Manifest read(Path bundle, String text) {
    if (text == null) {
      throw new BadBundleException(bundle, "not a bundle: it has no " + PATH + " at its top");
    }
    try {
      JsonNode tree = Disk.JSON.readTree(text);
      if (tree.path("version").asInt() != VERSION) {
        throw new BadBundleException(
            bundle,
            PATH + ": \"version\" must be " + VERSION + "; a later one needs a later Fibra");
      }
      for (var part : Manifest.class.getRecordComponents()) {
        if (!tree.hasNonNull(part.getName())) {
          throw new BadBundleException(bundle, PATH + " lacks \"" + part.getName() + "\"");
        }
      }
      return Disk.JSON.treeToValue(tree, Manifest.class);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadBundleException(bundle, PATH + line + ": " + e.getOriginalMessage(), e);
    }
  }

  /** Names each entry in which what was found differs from what was due. */
  static List<String> differences(String kind, Map<String, String> due, Map<String, String> found) {
    TreeSet<String> names = new TreeSet<>(due.keySet());
    names.addAll(found.keySet());
    List<String> differences = new ArrayList<>();
    for (String name : names) {
      if (!found.containsKey(name)) {
        differences.add(kind + " " + name + " is missing");
      } else if (!due.containsKey(name)) {
        differences.add(kind + " " + name + " was added");
      } else if (!found.get(name).equals(due.get(name))) {
        differences.add(kind + " " + name + " has changed");
      }
    }
    return differences;
  }
}
