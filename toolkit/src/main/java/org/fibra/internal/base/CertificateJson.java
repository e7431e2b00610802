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
import org.fibra.network.Value;

/** Writes the fields of a certificate of any kind, one array a line. */
public final class CertificateJson {
  /** Writes the fields of one object. */
  @FunctionalInterface
  public interface Body {
    void writeTo(CertificateJson json) throws IOException;
  }

  private final JsonGenerator json;

  private CertificateJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a whole certificate, and leaves the writer open. */
  public static void write(CertificateKind kind, Writer writer, Body body) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(writer)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      json.writeStartObject();
      json.writeStringField("format", kind.format());
      json.writeNumberField("version", CertificateKind.VERSION);
      body.writeTo(new CertificateJson(json));
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  public void object(String key, Body body) throws IOException {
    json.writeObjectFieldStart(key);
    body.writeTo(this);
    json.writeEndObject();
  }

  /** Writes a string, an integer, a boolean or null. */
  public void plain(String key, Object content) throws IOException {
    json.writeObjectField(key, content);
  }

  /** Writes {@code values}, and {@code textValues} if it is needed. */
  public void values(List<Value> values) throws IOException {
    texts("values", values);
    int[] literal =
        IntStream.range(0, values.size()).filter(v -> needsMark(values.get(v))).toArray();
    if (literal.length > 0) {
      numbers("textValues", literal);
    }
  }

  /** Tells whether a value is a text that would be read back as another value, like "1.10". */
  private static boolean needsMark(Value value) {
    try {
      return !value.isNumber() && !Value.parse(value.toString()).equals(value);
    } catch (IllegalArgumentException likeBadNumber) {
      return true;
    }
  }

  public void texts(String key, List<?> items) throws IOException {
    if (items == null) {
      json.writeNullField(key);
      return;
    }
    json.writeArrayFieldStart(key);
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }

  public void numbers(String key, int[] numbers) throws IOException {
    json.writeFieldName(key);
    if (numbers == null) {
      json.writeNull();
    } else {
      json.writeArray(numbers, 0, numbers.length);
    }
  }
}
