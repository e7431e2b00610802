package org.fibra.internal.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;
import org.fibra.network.Value;

/** Writes a certificate as JSON, one array a line. The format is described in docs/base.md. */
public final class CertificateWriter {
  static final String FORMAT = "fibra-certificate";
  static final int VERSION = 1;

  private final JsonGenerator json;
  private final NamedGraph network;

  private CertificateWriter(JsonGenerator json, NamedGraph network) {
    this.json = json;
    this.network = network;
  }

  /** Writes the certificate, and leaves the writer open. */
  public static void write(Certificate certificate, Writer writer) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(writer)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      new CertificateWriter(json, certificate.network()).whole(certificate);
      json.writeRaw('\n');
    }
  }

  private void whole(Certificate certificate) throws IOException {
    Quotient quotient = certificate.quotient();
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    texts("names", network.names());
    texts("values", network.values());
    int[] literal =
        IntStream.range(0, network.values().size())
            .filter(v -> needsMark(network.values().get(v)))
            .toArray();
    if (literal.length > 0) {
      numbers("textValues", literal);
    }
    texts("colours", network.colours());
    graph("network", network.graph());
    graph("base", quotient.base());
    numbers("nodeMap", quotient.nodeMap());
    numbers("arcMap", quotient.arcMap());
    numbers("outdegrees", certificate.outdegree());
    json.writeStringField("minimalAmong", certificate.minimalAmong());
    splits(quotient.splits());
    numbers("z", certificate.ratios());
    numbers("distance", certificate.distance());
    json.writeEndObject();
  }

  /** Tells whether a value is a text that would be read back as another value, like "1.10". */
  private static boolean needsMark(Value value) {
    try {
      return !value.isNumber() && !Value.parse(value.toString()).equals(value);
    } catch (IllegalArgumentException likeBadNumber) {
      return true;
    }
  }

  private void graph(String key, Graph graph) throws IOException {
    json.writeObjectFieldStart(key);
    numbers("value", graph.value);
    numbers("source", graph.source);
    numbers("target", graph.target);
    numbers("colour", network.colours().isEmpty() ? null : graph.colour);
    json.writeEndObject();
  }

  private void splits(Splits splits) throws IOException {
    json.writeObjectFieldStart("splits");
    numbers("time", splits.time);
    numbers("from", splits.from);
    numbers("to", splits.to);
    numbers("weight", splits.weight);
    json.writeEndObject();
  }

  private void texts(String key, List<?> items) throws IOException {
    json.writeArrayFieldStart(key);
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }

  private void numbers(String key, int[] numbers) throws IOException {
    json.writeFieldName(key);
    if (numbers == null) {
      json.writeNull();
    } else {
      json.writeArray(numbers, 0, numbers.length);
    }
  }
}
