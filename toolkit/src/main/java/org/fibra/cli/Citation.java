package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/** Cites a statement in BibTeX and LaTeX, for one version and commit. The URL may be null. */
record Citation(String version, Properties git, String url) {
  private static final int NOTE_WIDTH = 90;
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
    fields.add(
        "note = {"
            + WordUtils.wrap(String.join(" ", note(statement)), NOTE_WIDTH, "\n    ", false)
            + "}");
    return "@misc{fibra-" + id + ",\n  " + String.join(",\n  ", fields) + "\n}\n";
  }

  private List<String> note(JsonNode statement) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s. Commit %.12s%s, statement hash %.12s."
            .formatted(
                status(statement),
                git.getProperty("git.commit.id", "unknown"),
                isDirty() ? " with uncommitted changes" : "",
                statement.path("hash").asText()));
    statement.path("limits").forEach(limit -> lines.add(tex(limit)));
    lines.add("After arXiv:2311.17728, " + tex(statement.path("source")));
    return lines;
  }

  private static String status(JsonNode statement) {
    int assumed = statement.path("assumptions").size();
    return switch (statement.path("status").asText()) {
      case "proved" ->
          "Proved with {KeY} "
              + statement.at("/provers/KeY/version").asText()
              + (assumed == 0 ? "" : ", given " + assumed + " assumed contracts");
      case "tested" -> "Tested, not proved";
      default -> "Open: not proved";
    };
  }

  /** Returns a statement as a {@code theorem} environment, with its limits and its status. */
  static String latex(JsonNode statement) {
    String id = statement.path("id").asText();
    List<String> lines = new ArrayList<>();
    lines.add("% Needs \\newtheorem{theorem}{Theorem}, and the entry of: fibra theorems " + id);
    // LaTeX cannot break the heading of a theorem, so the title goes below.
    lines.add("\\begin{theorem}[{\\cite{fibra-%s}}]\\label{fibra:%s}\\sloppy".formatted(id, id));
    lines.add(
        TheoremsText.wrap(tex(statement.path(statement.has("wording") ? "wording" : "claim"))));
    lines.add(
        "\\par\\normalfont\\small %s. %s."
            .formatted(tex(statement.path("title")), status(statement)));
    statement.path("limits").forEach(limit -> lines.add(TheoremsText.wrap(tex(limit))));
    lines.add("\\end{theorem}");
    return String.join("\n", lines);
  }

  private static String tex(JsonNode text) {
    return Tex.of(text.asText());
  }
}
