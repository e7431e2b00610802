package org.fibra.internal.base;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.network.InputException;

/**
 * The fields of a certificate's JSON, by path, such as {@code base.source}. Lists of numbers are
 * held as int arrays, as a tree of nodes would not fit for millions of arcs. Each field is taken
 * once, so that one which nobody took, and hence nobody checked, can be refused.
 */
final class CertificateFields {
  /** The content is a String, an Integer, an int[], a String[], an empty Map or null. */
  private record Field(Object content, long line) {}

  private final String file;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Field> untaken;

  /** Reads the one object that the parser holds. */
  CertificateFields(String file, JsonParser json) throws IOException {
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
  }

  InputException foreign() {
    return new InputException(
        file, 0, "not a Fibra certificate; 'fibra base FILE --certificate OUT' writes one");
  }

  private void object(JsonParser json, String prefix) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String path = prefix + json.currentName();
      JsonToken token = json.nextToken();
      long line = json.currentTokenLocation().getLineNr();
      if (token == JsonToken.START_OBJECT && prefix.isEmpty()) {
        int before = fields.size();
        object(json, path + ".");
        if (fields.size() == before) {
          fields.put(path, new Field(Map.of(), line));
        }
      } else if (fields.put(path, new Field(content(json, path), line)) != null) {
        throw fault(json, "'" + path + "' is given twice");
      } else if (path.equals("version") && isCertificate()) {
        // At once, since the rest of another version may have any shape.
        requireVersion();
      }
    }
  }

  private Object content(JsonParser json, String path) throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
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
      throw isCertificate()
          ? fault(json, "'" + path + "' holds something other than a 32-bit integer")
          : foreign();
    }
    return json.getIntValue();
  }

  /** Tells whether the file has said that it is a certificate. */
  boolean isCertificate() {
    Field format = fields.get("format");
    return format != null && CertificateWriter.FORMAT.equals(format.content());
  }

  /** Refuses a certificate of a version that this code does not know. */
  void requireVersion() {
    Field version = fields.get("version");
    if (version == null || !(version.content() instanceof Integer number)) {
      throw fault("version", "must be a whole number");
    }
    if (number != CertificateWriter.VERSION) {
      throw fault(
          "version", "is " + number + ", and this Fibra reads " + CertificateWriter.VERSION);
    }
  }

  boolean has(String path) {
    return fields.containsKey(path);
  }

  Object take(String path) {
    if (untaken.remove(path) == null) {
      throw fault(path, "is missing");
    }
    return fields.get(path).content();
  }

  int[] numbersOrNull(String path) {
    Object content = take(path);
    if (content != null && !(content instanceof int[])) {
      throw fault(path, "must be a list of integers");
    }
    return (int[]) content;
  }

  int[] numbers(String path) {
    int[] numbers = numbersOrNull(path);
    if (numbers == null) {
      throw fault(path, "must be a list of integers");
    }
    return numbers;
  }

  List<String> texts(String path) {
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
  void requireNoOthers() {
    if (!untaken.isEmpty()) {
      throw fault(untaken.keySet().iterator().next(), "is not part of a certificate");
    }
  }

  InputException fault(String path, String cause) {
    Field field = fields.get(path);
    return new InputException(file, field == null ? 0 : field.line(), "'" + path + "' " + cause);
  }

  private InputException fault(JsonParser json, String cause) {
    return new InputException(file, json.currentTokenLocation().getLineNr(), cause);
  }
}
