package org.fibra.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The files that a release wrote. They are never written again. */
public enum Release {
  /** Commit 4e85aa8. */
  FIRST("release-0.1.0"),
  /** Commit 2e75971, which also called itself 0.1.0. */
  SECOND("release-2e75971");

  private final String folder;

  Release(String folder) {
    this.folder = folder;
  }

  Path file(String name) {
    return Path.of("tests", "src", "test", "resources", folder, name);
  }

  JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(file(name).toFile());
  }

  public JsonNode ledger() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file("ledger.json.gz")))) {
      return new ObjectMapper().readTree(in);
    }
  }
}
