package org.fibra.cli;

import static org.fibra.cli.BaseReport.count;
import static org.fibra.cli.BaseReport.firstOf;
import static org.fibra.cli.BaseReport.oneLine;
import static org.fibra.cli.BaseReport.shown;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fibra.agents.Run;
import org.fibra.agents.Witness;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.planning.Statements;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** What {@code run} prints: JSON, or a short summary. */
final class RunReport {
  private static final MathContext DECIMAL = new MathContext(8);

  private RunReport() {}

  static void write(JsonGenerator json, Run<?> run, Model model) throws IOException {
    json.writeBooleanField("computable", run.witness().isEmpty());
    json.writeStringField("function", run.function());
    json.writeStringField("model", model.toString());
    json.writeNumberField("nodes", run.agents());
    writeOptional(json, "diameter", run.diameter());
    if (run.witness().isPresent()) {
      json.writeStringField("statement", Statements.IMPOSSIBILITY);
      json.writeNullField("provedFrom");
      writeWitness(json, run.witness().get(), model);
    } else {
      json.writeStringField("algorithm", run.algorithm());
      json.writeStringField("statement", run.statement().orElse(null));
      json.writeStringField("cell", run.cell().orElse(null));
      json.writeFieldName("provedFrom");
      json.writeNumber(run.provedFrom().orElse(null));
      json.writeBooleanField("settled", run.settled());
      json.writeFieldName("value");
      writeValue(json, run.value().orElse(null));
      json.writeBooleanField("exact", run.exact());
      writeOptional(json, "settledAt", run.settledAt());
      writeOptional(json, "haltedAt", run.haltedAt());
      json.writeNumberField("rounds", run.rounds());
      json.writeBooleanField("beyondPaper", run.beyondPaper());
    }
    json.writeFieldName("notes");
    writeValue(json, run.notes());
  }

  private static void writeOptional(JsonGenerator json, String key, OptionalInt number)
      throws IOException {
    if (number.isPresent()) {
      json.writeNumberField(key, number.getAsInt());
    } else {
      json.writeNullField(key);
    }
  }

  static void writeValue(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeStringField(entry.getKey().toString(), entry.getValue().toString());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeArray(items.stream().map(Object::toString).toArray(String[]::new), 0, items.size());
    } else {
      json.writeString(value == null ? null : value.toString());
    }
  }

  static void writeWitness(JsonGenerator json, Witness witness, Model model) throws IOException {
    json.writeObjectFieldStart("witness");
    json.writeBooleanField("ownNetwork", witness.includesOwnNetwork());
    json.writeArrayFieldStart("networks");
    for (Witness.Side side : witness.sides()) {
      Network network = side.network();
      json.writeStartObject();
      writeGraph(json, network, model == Model.PORTS ? Bridge.ports(network) : null);
      json.writeFieldName("leaders");
      writeNumbers(json, side.leaders().stream().mapToInt(Integer::intValue).toArray());
      json.writeFieldName("value");
      writeValue(json, side.value());
      json.writeFieldName("fibres");
      writeNumbers(json, IntStream.range(0, network.nodes()).map(side::fibreOf).toArray());
      if (side.rounds().isPresent()) {
        DynamicNetwork rounds = side.rounds().get();
        json.writeArrayFieldStart("rounds");
        for (int round = 0; round < rounds.period(); round++) {
          writeArcs(json, rounds.sources(round), rounds.targets(round), null);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    Network base = witness.base();
    json.writeObjectFieldStart("base");
    writeGraph(json, base, model == Model.PORTS ? Bridge.ports(base) : null);
    json.writeEndObject();
    json.writeEndObject();
  }

  static void writeGraph(JsonGenerator json, Network network, int[] ports) throws IOException {
    json.writeFieldName("values");
    writeValue(json, network.values());
    if (network.hasWeights()) {
      json.writeFieldName("weights");
      writeValue(json, network.weights());
    }
    json.writeFieldName("arcs");
    writeArcs(json, network.sources(), network.targets(), ports);
  }

  static void writeArcs(JsonGenerator json, int[] sources, int[] targets, int[] ports)
      throws IOException {
    json.writeStartArray();
    for (int a = 0; a < sources.length; a++) {
      int[] arc = {sources[a], targets[a], ports == null ? 0 : ports[a] + 1};
      json.writeArray(arc, 0, ports == null ? 2 : 3);
    }
    json.writeEndArray();
  }

  static void writeNumbers(JsonGenerator json, int[] numbers) throws IOException {
    json.writeArray(numbers, 0, numbers.length);
  }

  /** Of the user's own algorithm, it speaks only of the rounds that were run. */
  static void printSummary(PrintWriter out, Run<?> run, boolean own) {
    String diameter =
        run.diameter().isPresent()
            ? String.format(
                Locale.ROOT,
                ", %sdiameter %,d",
                run.dynamic() ? "dynamic " : "",
                run.diameter().getAsInt())
            : "";
    out.println("Network: " + count(run.agents(), "agent") + diameter);
    out.println("Setting: " + run.setting());
    String function = oneLine(run.function());
    if (run.witness().isPresent()) {
      printWitness(out, function, run.witness().get());
    } else if (run.haltedAt().isPresent()) {
      out.printf(
          Locale.ROOT,
          "Algorithm: %s; every agent halted in round %,d, with an exact output%n%n",
          run.algorithm(),
          run.haltedAt().getAsInt());
      out.println(function + " = " + result(run));
    } else if (run.settled()) {
      out.printf(
          Locale.ROOT,
          own
              ? "Algorithm: %s; every output was %s from round %,d to the end (%s run)%n%n"
              : "Algorithm: %s; every output is %s from round %,d on (%s run)%n%n",
          oneLine(run.algorithm()),
          run.exact() ? "exact" : "within the tolerance",
          run.settledAt().getAsInt(),
          count(run.rounds(), "round"));
      out.println(function + (run.exact() ? " = " : " ~ ") + result(run));
    } else {
      out.printf(
          "Algorithm: %s%n%nThe agents had not settled after %s%s.%n",
          oneLine(run.algorithm()), count(run.rounds(), "round"), own ? "" : "; raise --rounds");
    }
    if (!run.notes().isEmpty()) {
      out.println();
      run.notes().forEach(note -> out.println(oneLine(note)));
    }
  }

  private static void printWitness(PrintWriter out, String function, Witness witness) {
    out.printf(
        "%n%s is not computable. These two networks fibre over one base of %s,%n",
        function, count(witness.base().nodes(), "node"));
    out.println(
        "as the kernel checked, so no deterministic agent can tell which of them it is in:");
    List<String> labels =
        witness.includesOwnNetwork()
            ? List.of("your network", "another")
            : List.of("one", "another");
    for (int i = 0; i < 2; i++) {
      Witness.Side side = witness.sides().get(i);
      out.printf(
          "  %s, of %s: %s = %s%n",
          labels.get(i),
          count(side.network().nodes(), "agent"),
          function,
          describe(side.value(), true));
    }
    out.println("--json lists them, and --html draws them.");
  }

  /** Returns an agent's output as the summary shows it, or null if the agents had not settled. */
  static String result(Run<?> run) {
    return run.value().map(value -> describe(value, run.exact())).orElse(null);
  }

  static String describe(Object result, boolean exact) {
    if (result instanceof Map<?, ?> map) {
      return "{"
          + firstOf(
              map.entrySet().stream()
                  .map(
                      entry ->
                          shown(entry.getKey().toString())
                              + ": "
                              + number((Value) entry.getValue(), exact)),
              map.size())
          + "}";
    }
    if (result instanceof Collection<?> items) {
      return "{" + firstOf(items.stream().map(item -> shown(item.toString())), items.size()) + "}";
    }
    Value value = (Value) result;
    if (!exact || !value.isNumber() || value.number().getDenominator().equals(BigInteger.ONE)) {
      return number(value, exact);
    }
    BigDecimal rounded = decimal(value, DECIMAL);
    BigDecimal back = rounded.multiply(new BigDecimal(value.number().getDenominator()));
    boolean whole = back.compareTo(new BigDecimal(value.number().getNumerator())) == 0;
    return value + (whole ? " (" : " (about ") + rounded + ")";
  }

  /** An approximate result has been rounded to decimals, and is shown in them. */
  private static String number(Value value, boolean exact) {
    return exact
        ? oneLine(value.toString())
        : decimal(value, MathContext.UNLIMITED).toPlainString();
  }

  private static BigDecimal decimal(Value value, MathContext digits) {
    return new BigDecimal(value.number().getNumerator())
        .divide(new BigDecimal(value.number().getDenominator()), digits);
  }
}
