package org.fibra.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fibra.agents.Witness;
import org.fibra.internal.base.Bridge;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.scenarios.Scenario;
import org.fibra.testing.Counterexample;
import org.fibra.testing.Report;

/** What {@code test} prints: JSON, or a short summary. */
final class TestReport {
  private TestReport() {}

  static void writeReports(JsonGenerator json, List<Report> reports) throws IOException {
    json.writeArrayFieldStart("properties");
    for (Report report : reports) {
      json.writeStartObject();
      json.writeStringField("property", report.property());
      json.writeStringField("statement", report.statement().isEmpty() ? null : report.statement());
      json.writeBooleanField("passed", report.passed());
      json.writeNumberField("scenarios", report.scenarios());
      json.writeFieldName("tried");
      RunReport.writeValue(json, report.tried());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the scenario as a network of a witness is written, and then how it fails. */
  static void writeCounterexample(JsonGenerator json, Counterexample found, Object value)
      throws IOException {
    Scenario scenario = found.scenario();
    DynamicNetwork rounds = scenario.network();
    Network union = rounds.union().simple();
    json.writeObjectFieldStart("counterexample");
    RunReport.writeGraph(
        json, union, scenario.setting().model() == Model.PORTS ? Bridge.ports(union) : null);
    writeNumbers(json, "leaders", scenario.leaders());
    json.writeFieldName("value");
    RunReport.writeValue(json, value);
    if (scenario.setting().dynamic()) {
      json.writeArrayFieldStart("rounds");
      for (List<Scenario.Arc> round : scenario.rounds()) {
        List<Scenario.Arc> arcs = round.stream().filter(a -> a.source() != a.target()).toList();
        RunReport.writeArcs(
            json,
            arcs.stream().mapToInt(Scenario.Arc::source).toArray(),
            arcs.stream().mapToInt(Scenario.Arc::target).toArray(),
            null);
      }
      json.writeEndArray();
    }
    writeNumbers(json, "starts", scenario.starts());
    json.writeStringField("kind", found.kind().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("round", found.round());
    json.writeFieldName("agent");
    if (found.agent().isPresent()) {
      json.writeNumber(found.agent().getAsInt());
    } else {
      json.writeNull();
    }
    json.writeStringField("output", found.output());
    json.writeStringField("due", found.due());
    json.writeStringField("note", found.note());
    json.writeEndObject();
  }

  private static void writeNumbers(JsonGenerator json, String key, List<Integer> numbers)
      throws IOException {
    json.writeFieldName(key);
    RunReport.writeNumbers(json, numbers.stream().mapToInt(Integer::intValue).toArray());
  }

  static void printPass(PrintWriter out, String algorithm, List<Report> reports) {
    Report first = reports.get(0);
    out.println(algorithm + " passed; " + first.setting() + "; seed " + first.seed());
    for (Report report : reports) {
      out.printf(
          "  %s%s: %s%n",
          BaseReport.oneLine(report.property()),
          report.statement().isEmpty() ? "" : " (" + report.statement() + ")",
          BaseReport.count(report.scenarios(), "scenario"));
    }
    out.println("Tried, for the first of these:");
    first.tried().forEach(line -> out.println("  " + line));
    out.println("This is a test, and no proof.");
  }

  static void printWitness(PrintWriter out, String function, String setting, Witness witness) {
    out.printf("No deterministic algorithm computes %s in this setting (%s).%n", function, setting);
    out.println("These two networks fibre over one base, as the kernel checked, so no agent can");
    out.println("tell which of them it is in:");
    for (Witness.Side side : witness.sides()) {
      out.printf(
          "  one of %s: %s = %s%n",
          BaseReport.count(side.network().nodes(), "agent"),
          function,
          RunReport.describe(side.value(), true));
    }
    out.println("--json lists them. The algorithm was not run.");
  }

  /** Returns a command as a POSIX shell reads it. */
  static String command(List<String> arguments) {
    return arguments.stream()
        .map(word -> word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "fibra ", ""));
  }
}
