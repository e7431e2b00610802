package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.fibra.cli.report.TheoremSite;
import org.fibra.network.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fibra theorems}: the catalogue of statements, with the status that the ledger gives. */
@Command(
    name = "theorems",
    description = "Show the paper's tables and statements, and what is proved of them.",
    footer = {
      "",
      "Examples:",
      "  fibra theorems",
      "  fibra theorems lemma-3.1",
      "  fibra theorems lemma-3.1 --latex",
      "  fibra theorems --html pages",
      "  fibra theorems --require eq-1 --require lemma-3.1@07eb59e48528"
    })
final class TheoremsCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "Show one statement: its limits, its status, its pin and a BibTeX entry.")
  private String id;

  @Option(names = "--full", description = "With an ID: add its contracts and definitions.")
  private boolean full;

  @Option(names = "--latex", description = "With an ID: print it as a theorem environment.")
  private boolean latex;

  @Option(
      names = "--html",
      paramLabel = "FOLDER",
      description = "Write all statements as linked pages, from index.html.")
  private Path html;

  @Option(
      names = "--require",
      paramLabel = "ID[@HASH]",
      description =
          "Exit 1 unless the statement is proved of these sources, with a hash that starts so."
              + " A released hash passes while its contracts are proved, unchanged. Repeatable.")
  private List<String> required = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Spec private CommandSpec spec;

  private final Theorems.Files files;

  TheoremsCommand() {
    this(TheoremsCommand::packed);
  }

  TheoremsCommand(Theorems.Files files) {
    this.files = files;
  }

  @Override
  public Integer call() throws IOException {
    checkUsage();
    List<Pin> pins = required.stream().map(Pin::parse).toList();
    String version = spec.version()[0].replaceFirst("^fibra ", "");
    Theorems theorems = new Theorems(files, version);
    ObjectNode all = theorems.describe(id);
    PrintWriter out = spec.commandLine().getOut();
    JsonNode changed = all.path("changedSinceProof");
    if (!changed.isEmpty()) {
      complain(
          "nothing counts as proved, as these changed after the ledger was written: "
              + TheoremsText.join(changed)
              + ". Run ./fibra verify --update-ledger.");
    }
    if (html != null) {
      writePages(theorems, all);
    } else if (latex) {
      if (changed.isEmpty()) {
        out.println(Citation.latex(all.path("statements").path(0)));
      }
    } else if (!json && id != null) {
      new TheoremsText(all, out).print(full);
    } else if (!json && pins.isEmpty()) {
      new TheoremsList(all, out).print();
    }
    boolean met = pins.isEmpty() || check(pins, theorems, all.putArray("required"));
    if (json) {
      out.println(all);
    }
    boolean cited = id != null || html != null;
    return met && (!cited || changed.isEmpty()) ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void checkUsage() {
    String misuse = null;
    if ((full || latex) && id == null) {
      misuse = (full ? "--full" : "--latex") + " needs the ID of a statement";
    } else if (latex && (full || json || !required.isEmpty())) {
      misuse = "--latex cannot go with --full, --json or --require";
    } else if (html != null && id != null) {
      misuse = "--html writes all the statements, and takes no ID";
    }
    if (misuse != null) {
      throw new ParameterException(spec.commandLine(), misuse);
    }
  }

  private void writePages(Theorems theorems, JsonNode all) throws IOException {
    List<JsonNode> statements =
        all.path("statements")
            .valueStream()
            .map(brief -> theorems.describe(brief.path("id").asText()).at("/statements/0"))
            .toList();
    Map<String, String> pages = TheoremSite.pages(all, statements, theorems.ledger());
    OutputFiles outputs = new OutputFiles(List.of());
    try {
      Files.createDirectories(html);
      for (Map.Entry<String, String> page : pages.entrySet()) {
        Path file = html.resolve(page.getKey());
        if (Files.isRegularFile(file)
            && !Files.readString(file, StandardCharsets.ISO_8859_1).contains(TheoremSite.MARK)) {
          throw new InputException(
              file.toString(), 0, "--html would replace this file, which is not one of its pages");
        }
        outputs.add(file, "--html", writer -> writer.write(page.getValue()));
      }
    } catch (IOException e) {
      String why = e instanceof FileAlreadyExistsException ? "it is a file" : e.getMessage();
      throw new InputException(html.toString(), 0, "--html cannot write in this folder: " + why);
    }
    outputs.commit();
    if (!json) {
      spec.commandLine()
          .getOut()
          .printf("Wrote %d pages. Open %s%n", pages.size(), html.resolve("index.html"));
    }
  }

  private boolean check(List<Pin> pins, Theorems theorems, ArrayNode results) {
    boolean met = true;
    for (Pin pin : pins) {
      Pin.Answer answer = pin.check(theorems);
      ObjectNode result =
          results
              .addObject()
              .put("id", pin.id())
              .put("hash", pin.hash())
              .put("met", answer.met())
              .put("reason", answer.met() ? null : answer.line());
      answer.changes().forEach(result.putArray("changes")::add);
      if (!answer.met()) {
        complain(answer.line());
        met = false;
      } else if (!json) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(answer.line());
        answer.changes().forEach(change -> out.print(TheoremsText.wrap(change).indent(2)));
      }
    }
    return met;
  }

  private void complain(String message) {
    spec.commandLine().getErr().println("fibra: " + message);
  }

  private static String packed(String path) throws IOException {
    try (InputStream in = TheoremsCommand.class.getResourceAsStream("/META-INF/fibra/" + path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
