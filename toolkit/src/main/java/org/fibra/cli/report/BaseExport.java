package org.fibra.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.text.Limits;
import org.fibra.network.InputException;
import org.fibra.network.Network;
import org.fibra.network.Value;

/**
 * The formats in which a base is written. They stream from its arrays, as a base can have millions
 * of arcs.
 */
public enum BaseExport {
  GRAPHML,
  DOT,
  CSV;

  private static final int VERSION = 1;

  /** The version of a GraphML file that has {@code value_text}, which version 1 does not know. */
  private static final int VERSION_WITH_TEXTS = 2;

  private static final int MOST_PLACES = 300;
  private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\\t\\r]");
  private static final Pattern NUMBER_START = Pattern.compile("(?U)\\W*+\\d");
  private static final Pattern NEGATIVE = Pattern.compile("-\\d++(?:[./]\\d++)?");

  /**
   * Returns the format that a file's ending names.
   *
   * @throws InputException if it names none
   */
  public static BaseExport to(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "graphml", "xml" -> GRAPHML;
      case "dot", "gv" -> DOT;
      case "csv" -> CSV;
      default ->
          throw new InputException(
              file.toString(), 0, "--export needs a name that ends in .graphml, .dot or .csv");
    };
  }

  /** Writes a base, with what is known of each fibre as attributes of its node. */
  public void write(BaseResult result, Writer out) throws IOException {
    Network base = result.base();
    Map<String, IntFunction<Object>> attributes = new LinkedHashMap<>();
    attributes.put("fibre_size", result::size);
    int[] ratios = result.ratios();
    if (ratios != null) {
      attributes.put("ratio", fibre -> ratios[fibre]);
    }
    int[] outdegrees = result.outdegrees();
    if (outdegrees != null) {
      attributes.put("outdegree", fibre -> outdegrees[fibre]);
    }
    if (base.hasValues()) {
      attributes.put("value", fibre -> spelled(base.value(fibre)));
    }
    if (base.values().stream().anyMatch(BaseExport::couldBeNumber)) {
      attributes.put("value_type", fibre -> base.value(fibre).isNumber() ? "number" : "text");
    }
    switch (this) {
      case GRAPHML -> graphml(base, attributes, out);
      case DOT -> dot(base, attributes, out);
      case CSV -> csv(base, attributes, out);
    }
  }

  /** Returns a value as a decimal if it has one that a double can approach, and else as a text. */
  private static Object spelled(Value value) {
    if (!value.isNumber()) {
      return value.toString();
    }
    BigInteger denominator = value.number().getDenominator();
    if (BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() != 0) {
      return value.toString();
    }
    BigDecimal decimal =
        new BigDecimal(value.number().getNumerator()).divide(new BigDecimal(denominator));
    boolean fits =
        Math.abs(decimal.precision() - decimal.scale()) <= MOST_PLACES
            && decimal.toPlainString().length() <= Limits.DIGITS;
    return fits ? decimal : value.toString();
  }

  /** GraphML gives an attribute one type, so numbers and the other values go under two. */
  private static String valueType(Network base, Map<String, IntFunction<Object>> attributes) {
    List<Object> values = base.values().stream().map(BaseExport::spelled).toList();
    if (values.stream().noneMatch(BigDecimal.class::isInstance)) {
      return "string";
    } else if (!values.stream().allMatch(BigDecimal.class::isInstance)) {
      attributes.put(
          "value", node -> values.get(node) instanceof BigDecimal number ? number : null);
      attributes.put("value_text", node -> values.get(node) instanceof String text ? text : null);
    }
    return values.stream()
            .allMatch(
                v ->
                    !(v instanceof BigDecimal number)
                        || (number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE))
        ? "long"
        : "double";
  }

  private static String plain(Object content) {
    return content instanceof BigDecimal decimal ? decimal.toPlainString() : content.toString();
  }

  private static boolean couldBeNumber(Value value) {
    return !value.isNumber() && NUMBER_START.matcher(value.toString()).lookingAt();
  }

  private static String colour(Network base, int arc) {
    return base.colourNames().get(base.colour(arc));
  }

  private static void graphml(Network base, Map<String, IntFunction<Object>> attributes, Writer out)
      throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    out.write(key("fibra_export", "graph", "int") + key("label", "node", "string"));
    String valueType = valueType(base, attributes);
    int version = attributes.containsKey("value_text") ? VERSION_WITH_TEXTS : VERSION;
    for (String name : attributes.keySet()) {
      String type = name.startsWith("value") ? "string" : "int";
      out.write(key(name, "node", name.equals("value") ? valueType : type));
    }
    out.write(base.hasColours() ? key("colour", "edge", "string") : "");
    out.write("  <graph edgedefault=\"directed\">\n    " + data("fibra_export", version) + "\n");
    for (int node = 0; node < base.nodes(); node++) {
      out.write("    <node id=\"n" + node + "\">" + data("label", base.name(node)));
      for (var attribute : attributes.entrySet()) {
        Object content = attribute.getValue().apply(node);
        out.write(content == null ? "" : data(attribute.getKey(), content));
      }
      out.write("</node>\n");
    }
    for (int arc = 0; arc < base.arcs(); arc++) {
      out.write("    <edge source=\"n" + base.source(arc) + "\" target=\"n" + base.target(arc));
      out.write(
          base.hasColours() ? "\">" + data("colour", colour(base, arc)) + "</edge>\n" : "\"/>\n");
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private static String key(String name, String domain, String type) {
    return Markup.format(
        "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n",
        name, domain, name, type);
  }

  private static String data(String key, Object content) {
    return "<data key=\"" + key + "\">" + Markup.escape(plain(content)) + "</data>";
  }

  private static void dot(Network base, Map<String, IntFunction<Object>> attributes, Writer out)
      throws IOException {
    out.write("digraph base {\n  fibra_export=" + VERSION + ";\n");
    for (int node = 0; node < base.nodes(); node++) {
      List<String> pairs = new ArrayList<>();
      // Graphviz draws a name of its own for one that starts with %, and decodes entities.
      if (base.name(node).startsWith("%") || base.name(node).contains("&")) {
        pairs.add("label=" + label(base.name(node)));
      }
      for (var attribute : attributes.entrySet()) {
        pairs.add(attribute.getKey() + "=" + quoted(attribute.getValue().apply(node)));
      }
      out.write("  " + quoted(base.name(node)) + " [" + String.join(", ", pairs) + "];\n");
    }
    for (int arc = 0; arc < base.arcs(); arc++) {
      out.write(
          "  "
              + quoted(base.name(base.source(arc)))
              + " -> "
              + quoted(base.name(base.target(arc))));
      if (base.hasColours()) {
        String colour = colour(base, arc);
        out.write(" [colour=" + quoted(colour) + ", label=" + label(colour) + "]");
      }
      out.write(";\n");
    }
    out.write("}\n");
  }

  private static String label(String text) {
    return quoted(text.replace("&", "&amp;"));
  }

  private static String quoted(Object content) {
    return content instanceof String text
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
        : plain(content);
  }

  private static void csv(Network base, Map<String, IntFunction<Object>> attributes, Writer out)
      throws IOException {
    out.write(base.hasColours() ? "source,target,colour" : "source,target");
    for (String name : attributes.keySet()) {
      out.write(",source_" + name + ",target_" + name);
    }
    out.write('\n');
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setQuoteMode(QuoteMode.NON_NUMERIC)
            .setRecordSeparator('\n')
            .get();
    boolean[] linked = new boolean[base.nodes()];
    for (int arc = 0; arc < base.arcs(); arc++) {
      linked[base.source(arc)] = true;
      linked[base.target(arc)] = true;
      String colour = base.hasColours() ? colour(base, arc) : null;
      format.printRecord(out, row(base, attributes, base.source(arc), base.target(arc), colour));
    }
    for (int node = 0; node < base.nodes(); node++) {
      if (!linked[node]) {
        format.printRecord(out, row(base, attributes, node, -1, null));
      }
    }
  }

  /** Returns the cells for an arc, or for a node alone if {@code to} is negative. */
  private static Object[] row(
      Network base, Map<String, IntFunction<Object>> attributes, int from, int to, String colour) {
    List<Object> cells = new ArrayList<>();
    cells.add(base.name(from));
    cells.add(to < 0 ? null : base.name(to));
    if (base.hasColours()) {
      cells.add(colour);
    }
    for (IntFunction<Object> attribute : attributes.values()) {
      cells.add(attribute.apply(from));
      cells.add(to < 0 ? null : attribute.apply(to));
    }
    cells.replaceAll(BaseExport::guarded);
    return cells.toArray();
  }

  /** Puts an apostrophe before a text that a spreadsheet would run as a formula. */
  private static Object guarded(Object cell) {
    return cell instanceof String text
            && FORMULA.matcher(text).lookingAt()
            && !NEGATIVE.matcher(text).matches()
        ? "'" + text
        : cell;
  }
}
