package org.fibra.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.base.Verdict;
import org.fibra.network.Value;

/** What {@code base} and {@code check} print of a checked base: JSON, or a short summary. */
final class BaseReport {
  private static final int SHOWN_FIBRES = 10;
  private static final int SHOWN_ITEMS = 8;
  private static final int SHOWN_CHARACTERS = 40;

  /** Writes fields of a JSON object. */
  @FunctionalInterface
  interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private BaseReport() {}

  /** Prints one JSON object on one line. It is streamed, as it names every node. */
  static void printObject(PrintWriter out, Fields fields) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
    out.println();
  }

  static void writeResult(JsonGenerator json, BaseResult result) throws IOException {
    json.writeNumberField("nodes", result.nodes());
    json.writeNumberField("arcs", result.arcs());
    json.writeNumberField("fibreCount", result.fibreCount());
    json.writeArrayFieldStart("fibres");
    for (int fibre = 0; fibre < result.fibreCount(); fibre++) {
      json.writeStartArray();
      for (int node : result.members(fibre)) {
        json.writeString(result.name(node));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    int[] ratios = result.ratios();
    json.writeFieldName("ratios");
    if (ratios == null) {
      json.writeNull();
    } else {
      json.writeArray(ratios, 0, ratios.length);
    }
    json.writeFieldName("frequencies");
    writeFrequencies(json, result.frequencies());
    writeChecked(json, result.verdict());
  }

  private static void writeFrequencies(JsonGenerator json, Map<Value, BigFraction> frequencies)
      throws IOException {
    if (frequencies == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    for (Map.Entry<Value, BigFraction> entry : frequencies.entrySet()) {
      json.writeStringField(entry.getKey().toString(), Value.of(entry.getValue()).toString());
    }
    json.writeEndObject();
  }

  static void writeChecked(JsonGenerator json, Verdict verdict) throws IOException {
    json.writeObjectFieldStart("checked");
    json.writeBooleanField("fibration", verdict.fibration());
    json.writeBooleanField("minimal", verdict.minimal());
    json.writeBooleanField("ratios", verdict.ratios());
    json.writeEndObject();
  }

  /**
   * Prints the summary.
   *
   * @param setting in what sense the base is minimal
   * @param whyNoRatios what to say if there are no ratios
   */
  static void printSummary(PrintWriter out, BaseResult result, String setting, String whyNoRatios) {
    out.println("Network: " + count(result.nodes(), "node") + ", " + count(result.arcs(), "arc"));
    out.printf(
        "Minimum base (%s): %s, %s%n",
        setting, count(result.fibreCount(), "fibre"), count(result.baseArcs(), "arc"));
    out.println();
    printFibres(out, result);
    out.println();
    Verdict verdict = result.verdict();
    if (!verdict.ratios()) {
      out.println("No ratios: " + whyNoRatios);
    }
    Map<Value, BigFraction> frequencies = result.frequencies();
    if (frequencies != null) {
      Stream<String> shares =
          frequencies.entrySet().stream()
              .map(
                  entry ->
                      shown(entry.getKey().toString()) + " (" + Value.of(entry.getValue()) + ")");
      out.println("Frequencies: " + firstOf(shares, frequencies.size()));
    }
    out.println("Checked by the kernel: fibration, minimal" + (verdict.ratios() ? ", ratios" : ""));
  }

  private static void printFibres(PrintWriter out, BaseResult result) {
    int[] ratios = result.ratios();
    String row = ratios == null ? "%1$8s  %3$s%n" : "%8s %8s  %s%n";
    out.printf(row, "size", "ratio", "nodes");
    for (int fibre : largest(result)) {
      Stream<String> names =
          Arrays.stream(result.members(fibre)).mapToObj(node -> shown(result.name(node)));
      int size = result.size(fibre);
      out.printf(row, size, ratios == null ? 0 : ratios[fibre], firstOf(names, size));
    }
    if (result.fibreCount() > SHOWN_FIBRES) {
      String rest = count(result.fibreCount() - SHOWN_FIBRES, "more fibre");
      out.println("  and " + rest + ", none larger; --json lists all");
    }
  }

  private static List<Integer> largest(BaseResult result) {
    Comparator<Integer> rank =
        Comparator.<Integer>comparingInt(result::size).reversed().thenComparingInt(fibre -> fibre);
    PriorityQueue<Integer> best = new PriorityQueue<>(rank.reversed());
    for (int fibre = 0; fibre < result.fibreCount(); fibre++) {
      if (best.size() < SHOWN_FIBRES) {
        best.add(fibre);
      } else if (result.size(fibre) > result.size(best.element())) {
        best.remove();
        best.add(fibre);
      }
    }
    List<Integer> fibres = new ArrayList<>(best);
    fibres.sort(rank);
    return fibres;
  }

  static String firstOf(Stream<String> items, int total) {
    return items.limit(SHOWN_ITEMS).collect(Collectors.joining(", "))
        + (total > SHOWN_ITEMS
            ? String.format(Locale.ROOT, " and %,d more", total - SHOWN_ITEMS)
            : "");
  }

  static String shown(String name) {
    return oneLine(
        name.codePointCount(0, name.length()) <= SHOWN_CHARACTERS
            ? name
            : name.substring(0, name.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "...");
  }

  /** Keeps a name from a file from starting a line of its own, or steering the terminal. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
