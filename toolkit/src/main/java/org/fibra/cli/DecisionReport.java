package org.fibra.cli;

import static org.fibra.cli.BaseReport.count;
import static org.fibra.cli.BaseReport.oneLine;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import org.fibra.internal.verdicts.Decision;
import org.fibra.network.Value;

/** What {@code check} prints of the certificate of a run: JSON, or a short summary. */
final class DecisionReport {
  private DecisionReport() {}

  static void write(JsonGenerator json, Decision decision) throws IOException {
    json.writeBooleanField("accepted", decision.accepted());
    json.writeStringField("kind", decision.isWitness() ? "witness" : "value");
    if (decision.accepted()) {
      writeAccepted(json, decision);
    } else {
      json.writeStringField("reason", decision.reason());
    }
    json.writeObjectFieldStart("checked");
    json.writeBooleanField(decision.isWitness() ? "witness" : "legal", decision.kernelAccepted());
    json.writeEndObject();
  }

  private static void writeAccepted(JsonGenerator json, Decision decision) throws IOException {
    json.writeBooleanField("computable", !decision.isWitness());
    json.writeStringField("function", decision.function());
    json.writeStringField("model", decision.setting().model().toString());
    json.writeStringField("setting", decision.setting().toString());
    if (decision.isWitness()) {
      json.writeArrayFieldStart("networks");
      for (int i = 0; i < 2; i++) {
        json.writeStartObject();
        writeNetwork(json, decision, i);
        json.writeEndObject();
      }
      json.writeEndArray();
    } else {
      writeNetwork(json, decision, 0);
      json.writeStringField("tolerance", decision.tolerance().map(Value::toString).orElse(null));
    }
    json.writeStringField("statement", decision.statement().orElse(null));
    json.writeFieldName("unproved");
    RunReport.writeValue(json, decision.unproved());
  }

  private static void writeNetwork(JsonGenerator json, Decision decision, int i)
      throws IOException {
    json.writeNumberField("nodes", decision.sizes().get(i));
    json.writeFieldName("value");
    RunReport.writeValue(json, decision.values().get(i));
  }

  static void printAccepted(PrintWriter out, Decision decision) {
    out.println("Accepted.");
    out.println("Setting: " + decision.setting());
    out.println();
    if (decision.isWitness()) {
      printWitness(out, decision);
    } else {
      printValue(out, decision);
    }
    decision
        .statement()
        .ifPresent(
            id ->
                out.println(
                    "To read the theorem and its status, run 'fibra theorems " + id + "'."));
    out.println("No proof covers:");
    decision.unproved().forEach(part -> out.println("  " + oneLine(part)));
  }

  private static void printWitness(PrintWriter out, Decision decision) {
    out.println(oneLine(decision.function()) + " is not computable:");
    out.println("  one network, of " + valueOn(decision, 0));
    out.println("  another, of " + valueOn(decision, 1));
    out.println();
    out.printf(
        "Checked by the kernel: both are legal, fit the help, and fibre over one base of %s.%n",
        count(decision.baseNodes(), "node"));
    out.println("So every deterministic algorithm has the same outputs on both.");
  }

  private static void printValue(PrintWriter out, Decision decision) {
    out.println("On a network of " + valueOn(decision, 0));
    decision
        .tolerance()
        .ifPresent(near -> out.println("The saved output is within " + near + " of that."));
    out.println();
    out.println(
        "Checked by the kernel: the network is legal and fits the help. It counted the inputs.");
    out.println(
        decision.statement().isPresent()
            ? "A theorem says that agents can compute the function in this setting."
            : "No theorem of the catalogue is about this function in this setting.");
  }

  private static String valueOn(Decision decision, int i) {
    return "%s: %s = %s"
        .formatted(
            count(decision.sizes().get(i), "agent"),
            oneLine(decision.function()),
            RunReport.describe(decision.values().get(i), true));
  }
}
