package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the BibTeX entry of a statement, for one version and commit. The URL may be null. */
record Citation(String version, Properties git, String url) {
  private static final String HOST = "([\\w-]+(?:\\.[\\w-]+)+)";
  private static final String PATH = "([\\w.~/%+-]+?)(?:\\.git)?/?";
  private static final Pattern WEB =
      Pattern.compile("(https?)://(?:[^/]*@)?([\\w-]+(?:\\.[\\w-]+)+(?::\\d+)?)/" + PATH);
  private static final Pattern SSH =
      Pattern.compile("(?:(?:ssh|git)://)?(?:[^/@]*@)?" + HOST + "(?::\\d+/|[:/])/?" + PATH);
  private static final Pattern CFF =
      Pattern.compile("(?m)^(?:repository-code|url): *[\"']?(https?://[^\\s\"'{}]+)");

  /**
   * Returns the address of a remote on another host, less any user and password; or else the one
   * that CITATION.cff gives the project; or else null. Either argument may be null.
   */
  static String url(String remote, String cff) {
    String address = remote == null ? "" : remote;
    Matcher web = WEB.matcher(address);
    if (web.matches()) {
      return web.group(1) + "://" + web.group(2) + "/" + web.group(3);
    }
    Matcher ssh = SSH.matcher(address);
    // Without a colon, git reads the remote as a folder.
    if (address.contains(":") && ssh.matches()) {
      return "https://" + ssh.group(1) + "/" + ssh.group(2);
    }
    Matcher listed = CFF.matcher(cff == null ? "" : cff);
    return listed.find() ? listed.group(1) : null;
  }

  boolean isDirty() {
    return Boolean.parseBoolean(git.getProperty("git.dirty"));
  }

  /** Takes a statement with its evidence, as {@link Theorems} describes it. */
  String bibtex(JsonNode statement) {
    String id = statement.path("id").asText();
    List<String> fields = new ArrayList<>();
    fields.add("author = {{The Fibra contributors}}");
    fields.add(
        "title = {{Fibra} %s, statement %s: {%s}}"
            .formatted(version, id, tex(statement.path("title"))));
    if (git.containsKey("git.commit.time")) {
      fields.add("year = {" + git.getProperty("git.commit.time") + "}");
    }
    if (url != null) {
      fields.add("url = {" + url + "}");
    }
    fields.add("note = {" + String.join("\n    ", note(statement)) + "}");
    return "@misc{fibra-" + id + ",\n  " + String.join(",\n  ", fields) + "\n}\n";
  }

  private List<String> note(JsonNode statement) {
    String status =
        switch (statement.path("status").asText()) {
          case "proved" -> "Proved with {KeY} " + statement.at("/provers/KeY/version").asText();
          case "tested" -> "Tested, not proved";
          default -> "Open: not proved";
        };
    int assumed = statement.path("assumptions").size();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s%s. Commit %s%s. Statement hash %s."
            .formatted(
                status,
                assumed == 0 ? "" : ", given " + assumed + " assumed contracts",
                git.getProperty("git.commit.id", "unknown"),
                isDirty() ? " with uncommitted changes" : "",
                statement.path("hash").asText()));
    if (statement.has("scope")) {
      lines.add("Scope: " + tex(statement.path("scope")));
    }
    for (Map.Entry<String, JsonNode> erratum : statement.at("/evidence/errata").properties()) {
      // A ledger that does not say which statements an erratum changes has them all cited.
      JsonNode changes = erratum.getValue().path("changes");
      if (changes.isMissingNode() || changes.valueStream().anyMatch(statement.path("id")::equals)) {
        lines.add("Erratum: " + tex(erratum.getValue().path("text")));
      }
    }
    lines.add(
        "After B. Charron-Bost and P. Lambein-Monette, Know your audience: Communication model"
            + " and computability in anonymous networks, arXiv:2311.17728, 2023, "
            + tex(statement.path("source")));
    return lines;
  }

  /** Escapes the signs that TeX would not print. */
  private static String tex(JsonNode text) {
    return text.asText()
        .replaceAll("[#$%&_{}]", "\\\\$0")
        .replaceAll("[\\^~]", "\\\\$0{}")
        .replaceAll("[<>]", "\\$$0\\$");
  }
}
