package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fibra theorems}: the catalogue of statements, with the status that the ledger gives. */
@Command(
    name = "theorems",
    description = "List the paper's statements, with what is proved and what is only tested.",
    footer = {
      "",
      "Examples:",
      "  fibra theorems",
      "  fibra theorems lemma-3.1",
      "  fibra theorems --require eq-1 --require lemma-3.1@07eb59e48528"
    })
final class TheoremsCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "Show one statement: its contracts, its assumptions and a BibTeX entry.")
  private String id;

  @Option(
      names = "--require",
      paramLabel = "ID[@HASH]",
      description =
          "Exit 1 unless the statement is proved of these sources, with a hash that starts so."
              + " Repeatable.")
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
    if (!json && id != null) {
      TheoremsText.printStatement(all, out);
    } else if (!json && pins.isEmpty()) {
      TheoremsText.printTable(all, out);
    }
    boolean met = pins.isEmpty() || check(pins, theorems, all.putArray("required"));
    if (json) {
      out.println(all);
    }
    return met && (id == null || changed.isEmpty()) ? ExitCode.DONE : ExitCode.FAILED;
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
