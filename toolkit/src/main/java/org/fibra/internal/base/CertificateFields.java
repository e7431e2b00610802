package org.fibra.internal.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * The fields of a certificate's JSON, by path, such as {@code base.source}. Lists of numbers are
 * held as int arrays, as a tree of nodes would not fit for millions of arcs. Each field is taken
 * once, so that one which nobody took, and hence nobody checked, can be refused.
 */
public final class CertificateFields {
  /** A number as it is written: a ratio of inputs of 1,000 digits stays within this. */
  private static final Pattern NUMBER = Pattern.compile("(-?\\d{1,5000})(?:/([1-9]\\d{0,5000}))?");

  /** The content is a String, an Integer, a Boolean, an int[], a String[], an empty Map or null. */
  private record Field(Object content, long line) {}

  private final String file;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Field> untaken;

  private CertificateFields(String file, JsonParser json) throws IOException {
    this.file = file;
    JsonToken first = json.nextToken();
    if (first != JsonToken.START_OBJECT) {
      throw first == null ? new InputException(file, 0, "the file is empty") : foreign();
    }
    object(json, "");
    if (json.nextToken() != null) {
      throw fault(json, "more follows the certificate");
    }
    untaken = new LinkedHashMap<>(fields);
    if (kind() == null) {
      throw foreign();
    }
    requireVersion();
    take("format");
    take("version");
  }

  /**
   * Reads a certificate of any kind.
   *
   * @param file the name to give in messages
   * @throws InputException if the text is cut short, or not a certificate of a known version
   */
  public static CertificateFields read(String file, InputStream in) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(in)) {
      try {
        return new CertificateFields(file, json);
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

  private InputException foreign() {
    return new InputException(
        file,
        0,
        "not a Fibra certificate; 'fibra base' and 'fibra run' write one with --certificate OUT");
  }

  private void object(JsonParser json, String prefix) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String path = prefix + json.currentName();
      JsonToken token = json.nextToken();
      long line = json.currentTokenLocation().getLineNr();
      if (token == JsonToken.START_OBJECT && prefix.indexOf('.') == prefix.lastIndexOf('.')) {
        int before = fields.size();
        object(json, path + ".");
        if (fields.size() == before) {
          fields.put(path, new Field(Map.of(), line));
        }
      } else if (fields.put(path, new Field(content(json, path), line)) != null) {
        throw fault(json, "'" + path + "' is given twice");
      } else if (path.equals("version") && kind() != null) {
        // At once, since the rest of another version may have any shape.
        requireVersion();
      }
    }
  }

  private Object content(JsonParser json, String path) throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_STRING -> json.getText();
      case START_ARRAY ->
          json.nextToken() == JsonToken.VALUE_STRING
              ? readTexts(json, path)
              : readNumbers(json, path);
      default -> readNumber(json, path);
    };
  }

  private String[] readTexts(JsonParser json, String path) throws IOException {
    List<String> texts = new ArrayList<>();
    for (; json.currentToken() == JsonToken.VALUE_STRING; json.nextToken()) {
      texts.add(json.getText());
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw fault(json, "'" + path + "' mixes strings with something else");
    }
    return texts.toArray(String[]::new);
  }

  private int[] readNumbers(JsonParser json, String path) throws IOException {
    IntStream.Builder numbers = IntStream.builder();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      numbers.add(readNumber(json, path));
    }
    return numbers.build().toArray();
  }

  private int readNumber(JsonParser json, String path) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NUMBER_INT
        || json.getNumberType() != JsonParser.NumberType.INT) {
      throw kind() != null
          ? fault(json, "'" + path + "' holds something other than a 32-bit integer")
          : foreign();
    }
    return json.getIntValue();
  }

  /** Returns the kind that the file has said it is, or null while it has not. */
  public CertificateKind kind() {
    Field format = fields.get("format");
    return format == null ? null : CertificateKind.named(format.content());
  }

  /** Refuses a certificate of a version that this code does not know. */
  private void requireVersion() {
    Field version = fields.get("version");
    if (version == null || !(version.content() instanceof Integer number)) {
      throw fault("version", "must be a whole number");
    }
    if (number != CertificateKind.VERSION) {
      throw fault("version", "is " + number + ", and this Fibra reads " + CertificateKind.VERSION);
    }
  }

  public Object take(String path) {
    if (untaken.remove(path) == null) {
      throw fault(path, "is missing");
    }
    return fields.get(path).content();
  }

  /** Takes a field of one type, which {@code words} name in the error if it has another. */
  public <T> T take(String path, Class<T> type, String words) {
    Object content = take(path);
    if (!type.isInstance(content)) {
      throw fault(path, "must be " + words);
    }
    return type.cast(content);
  }

  /** Takes a field if it is null, and tells whether it was. */
  public boolean takeNull(String path) {
    return fields.containsKey(path) && fields.get(path).content() == null && take(path) == null;
  }

  int[] numbersOrNull(String path) {
    return takeNull(path) ? null : numbers(path);
  }

  public int[] numbers(String path) {
    return take(path, int[].class, "a list of integers");
  }

  /** Takes a list of numbers from 0 to below a bound. */
  public int[] below(String path, int bound) {
    return below(path, numbers(path), bound);
  }

  private int[] below(String path, int[] entries, int bound) {
    for (int entry : entries) {
      if (entry < 0 || entry >= bound) {
        throw fault(path, "has " + entry + ", which is not in 0.." + (bound - 1));
      }
    }
    return entries;
  }

  /** Takes a number below a bound for each of one or more nodes. */
  public int[] valuation(String path, int bound) {
    int[] value = below(path, bound);
    if (value.length == 0) {
      throw fault(path, "is empty, but a graph needs a node");
    }
    return value;
  }

  /** Takes a number below a bound for each arc. */
  public int[] byArc(String path, int arcs, int bound) {
    int[] entries = numbers(path);
    if (entries.length != arcs) {
      throw fault(path, "has " + entries.length + " entries for " + arcs + " arcs");
    }
    return below(path, entries, bound);
  }

  /** Takes {@code values}, and any {@code textValues}. */
  public List<Value> values() {
    List<String> written = texts("values");
    BitSet literal = new BitSet();
    if (fields.containsKey("textValues")) {
      IntStream.of(below("textValues", written.size())).forEach(literal::set);
    }
    return IntStream.range(0, written.size())
        .mapToObj(
            v -> literal.get(v) ? Value.text(written.get(v)) : value("values", written.get(v)))
        .toList();
  }

  /** Reads a value that a field holds. */
  public Value value(String path, String written) {
    try {
      Value fraction = fraction(written);
      return fraction == null ? Value.parse(written) : fraction;
    } catch (IllegalArgumentException e) {
      throw fault(path, "has a bad entry: " + e.getMessage());
    }
  }

  /** Reads a number in the form in which certificates are written, or returns null. */
  public static Value fraction(String written) {
    Matcher number = NUMBER.matcher(written);
    if (!number.matches()) {
      return null;
    }
    BigInteger below = number.group(2) == null ? BigInteger.ONE : new BigInteger(number.group(2));
    return Value.of(new BigFraction(new BigInteger(number.group(1)), below));
  }

  public List<String> texts(String path) {
    Object content = take(path);
    if (content instanceof String[] texts) {
      return List.of(texts);
    }
    if (content instanceof int[] numbers && numbers.length == 0) {
      return List.of();
    }
    throw fault(path, "must be a list of strings");
  }

  /** Refuses a field that was not taken. */
  public void requireNoOthers() {
    if (!untaken.isEmpty()) {
      throw fault(untaken.keySet().iterator().next(), "is not part of a certificate");
    }
  }

  public InputException fault(String path, String cause) {
    Field field = fields.get(path);
    return new InputException(file, field == null ? 0 : field.line(), "'" + path + "' " + cause);
  }

  private InputException fault(JsonParser json, String cause) {
    return new InputException(file, json.currentTokenLocation().getLineNr(), cause);
  }
}
