package org.fibra.internal.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * Reads a certificate. It refuses a file that does not describe two graphs, and tables whose
 * entries repeat, since the kernel takes different indices for different things. Whether the claims
 * hold is left to the kernel.
 */
public final class CertificateReader {
  /** A number as it is written: input of 1,000 digits with an exponent stays within this. */
  private static final Pattern NUMBER = Pattern.compile("(-?\\d{1,2100})(?:/([1-9]\\d{0,2100}))?");

  private final CertificateFields fields;

  private CertificateReader(CertificateFields fields) {
    this.fields = fields;
  }

  /**
   * Reads the certificate in a stream.
   *
   * @param file the name to give in messages
   * @throws InputException if the text is cut short or malformed
   */
  public static Certificate read(String file, InputStream in) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(in)) {
      try {
        return new CertificateReader(new CertificateFields(file, json)).certificate();
      } catch (JsonProcessingException e) {
        throw new InputException(file, json.currentLocation().getLineNr(), cause(e, json));
      }
    } catch (CharConversionException e) {
      throw new InputException(file, 0, "not a Fibra certificate: the file is not text");
    }
  }

  private static String cause(JsonProcessingException fault, JsonParser json) {
    String message = fault.getOriginalMessage();
    if (fault instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the certificate is cut short";
    }
    if (message.startsWith("Invalid UTF-8")) {
      return "not UTF-8; a certificate must be saved in UTF-8 or UTF-16";
    }
    if (message.startsWith("Illegal character") && json.getParsingContext().inRoot()) {
      return "not a Fibra certificate: the file is not text; if it is packed, unpack it first";
    }
    return (json.getParsingContext().inRoot()
            ? "not a Fibra certificate, which is one JSON object: "
            : "the certificate is cut short or is not JSON: ")
        + message.replaceFirst(
            "(?s)(: was expecting|: expected|: enable| \\(for | \\(enable).*", "");
  }

  private Certificate certificate() {
    if (!fields.isCertificate()) {
      throw fields.foreign();
    }
    fields.requireVersion();
    fields.take("format");
    fields.take("version");
    List<String> names = distinct("names", fields.texts("names"));
    List<Value> values = distinct("values", values());
    List<String> colours = distinct("colours", fields.texts("colours"));
    Graph graph = graph("network", values.size(), colours.size());
    if (names.size() != graph.value.length) {
      throw fields.fault("names", "must have one entry for each entry of 'network.value'");
    }
    Quotient quotient =
        new Quotient(
            graph("base", values.size(), colours.size()),
            fields.numbers("nodeMap"),
            fields.numbers("arcMap"),
            new Splits(
                fields.numbers("splits.time"),
                fields.numbers("splits.from"),
                fields.numbers("splits.to"),
                fields.numbers("splits.weight")));
    int[] outdegree = fields.numbersOrNull("outdegrees");
    if (outdegree != null && outdegree.length != quotient.base().value.length) {
      throw fields.fault("outdegrees", "must have one entry for each entry of 'base.value'");
    }
    Certificate certificate =
        new Certificate(
            new NamedGraph(graph, names, values, colours),
            quotient,
            outdegree,
            outdegreeAware(),
            fields.numbersOrNull("z"),
            fields.numbersOrNull("distance"));
    if ((certificate.ratios() == null) != (certificate.distance() == null)) {
      throw fields.fault("distance", "must be null exactly when 'z' is");
    }
    fields.requireNoOthers();
    return certificate;
  }

  private boolean outdegreeAware() {
    Object among = fields.take("minimalAmong");
    if (!Certificate.AMONG_ALL.equals(among) && !Certificate.AMONG_AWARE.equals(among)) {
      throw fields.fault(
          "minimalAmong", "must be " + Certificate.AMONG_ALL + " or " + Certificate.AMONG_AWARE);
    }
    return Certificate.AMONG_AWARE.equals(among);
  }

  private List<Value> values() {
    List<String> written = fields.texts("values");
    BitSet literal = new BitSet();
    if (fields.has("textValues")) {
      IntStream.of(below("textValues", fields.numbers("textValues"), written.size()))
          .forEach(literal::set);
    }
    return IntStream.range(0, written.size())
        .mapToObj(v -> literal.get(v) ? Value.text(written.get(v)) : value(written.get(v)))
        .toList();
  }

  private Value value(String written) {
    Matcher number = NUMBER.matcher(written);
    if (!number.matches()) {
      try {
        return Value.parse(written);
      } catch (IllegalArgumentException e) {
        throw fields.fault("values", "has a bad entry: " + e.getMessage());
      }
    }
    BigInteger below = number.group(2) == null ? BigInteger.ONE : new BigInteger(number.group(2));
    return Value.of(new BigFraction(new BigInteger(number.group(1)), below));
  }

  private <T> List<T> distinct(String path, List<T> table) {
    Set<T> seen = new HashSet<>();
    for (T entry : table) {
      if (!seen.add(entry)) {
        throw fields.fault(path, "lists '" + entry + "' twice");
      }
    }
    return table;
  }

  private Graph graph(String key, int values, int colours) {
    int[] value = below(key + ".value", fields.numbers(key + ".value"), Math.max(1, values));
    if (value.length == 0) {
      throw fields.fault(key + ".value", "is empty, but a graph needs a node");
    }
    int[] source = below(key + ".source", fields.numbers(key + ".source"), value.length);
    for (int a = 1; a < source.length; a++) {
      if (source[a - 1] > source[a]) {
        throw fields.fault(key + ".source", "must be sorted, but falls at entry " + a);
      }
    }
    int[] target = byArc(key + ".target", source.length, value.length);
    if (colours == 0 && fields.take(key + ".colour") != null) {
      throw fields.fault(key + ".colour", "must be null, as 'colours' is empty");
    }
    int[] colour =
        colours == 0 ? new int[source.length] : byArc(key + ".colour", source.length, colours);
    return new Graph(value, Bridge.offsets(value.length, source), source, target, colour);
  }

  private int[] byArc(String path, int arcs, int bound) {
    int[] entries = fields.numbers(path);
    if (entries.length != arcs) {
      throw fields.fault(path, "has " + entries.length + " entries for " + arcs + " arcs");
    }
    return below(path, entries, bound);
  }

  private int[] below(String path, int[] entries, int bound) {
    for (int entry : entries) {
      if (entry < 0 || entry >= bound) {
        throw fields.fault(path, "has " + entry + ", which is not in 0.." + (bound - 1));
      }
    }
    return entries;
  }
}
