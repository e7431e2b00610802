package org.fibra.internal.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/** Reads the Python dictionary with which NetworkX ends a row, like {@code {'weight': 2}}. */
final class Dictionary {
  private static final Pattern NUMPY = Pattern.compile("(?s)(?:np|numpy)\\.\\w++\\((.*)\\)");

  private Dictionary() {}

  /** Tells whether a cell is one. */
  static boolean is(String cell) {
    return cell.startsWith("{") && cell.endsWith("}");
  }

  static boolean ends(Row row) {
    return is(row.cell(row.width() - 1));
  }

  /** Returns the attributes in a row's last cell, if it holds any. */
  static Map<String, Attribute> of(Rows rows, NetworkBuilder builder) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    if (rows.width() < 3 || !rows.startsWith(rows.width() - 1, '{')) {
      return attributes;
    }
    String text = rows.text(rows.width() - 1);
    String key = null;
    int start = 1;
    int depth = 0;
    char quote = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (depth == 1 && (c == ':' || c == ',' || c == '}')) {
        Attribute part = literal(text.substring(start, at).strip());
        if (c != ':' && key != null) {
          builder.put(attributes, key, part);
        } else if (c == ':' ? key != null : !part.text().isEmpty()) {
          break;
        }
        if (c == '}' && at == text.length() - 1) {
          return attributes;
        }
        key = c == ':' ? part.text() : null;
        start = at + 1;
      } else {
        depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    throw rows.error(Source.quote(text) + " is no dictionary like {'weight': 2}");
  }

  private static Attribute literal(String written) {
    Matcher wrapped = NUMPY.matcher(written);
    String text = wrapped.matches() ? wrapped.group(1) : written;
    if (text.length() > 1 && (text.startsWith("'") || text.startsWith("\""))) {
      return Attribute.string(
          text.substring(1, text.length() - 1).replaceAll("\\\\(['\"\\\\])", "$1"));
    } else if (text.matches("(?i)(np\\.)?(true|false)_?")) {
      return new Attribute(text.replaceAll("np\\.|_", ""), Attribute.Type.BOOLEAN);
    }
    return Attribute.of(text.equals("None") || text.equals("null") ? "" : text);
  }
}
