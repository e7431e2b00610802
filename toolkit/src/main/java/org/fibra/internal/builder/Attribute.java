package org.fibra.internal.builder;

import java.util.Locale;
import org.fibra.internal.text.Source;

/** What a file says of a node or an arc under one key, with the type that the file declares. */
public record Attribute(String text, Type type) {
  /** The declared types. Without one, a text that spells a number is that number. */
  public enum Type {
    UNDECLARED,
    STRING,
    NUMBER,
    BOOLEAN;

    /** Returns the type that GraphML or GEXF calls so; the name may be null. */
    public static Type named(String name) {
      return switch (name == null ? "" : name.strip().toLowerCase(Locale.ROOT)) {
        case "string", "char", "anyuri", "liststring" -> STRING;
        case "int", "integer", "long", "short", "byte", "float", "double" -> NUMBER;
        case "biginteger", "bigdecimal" -> NUMBER;
        case "boolean", "bool" -> BOOLEAN;
        default -> UNDECLARED;
      };
    }
  }

  /** Returns an attribute of no declared type. */
  public static Attribute of(String text) {
    return new Attribute(text, Type.UNDECLARED);
  }

  /** Returns an attribute that is a text, whatever it spells. */
  public static Attribute string(String text) {
    return new Attribute(text, Type.STRING);
  }

  boolean isText() {
    return type == Type.STRING || type == Type.BOOLEAN;
  }

  /** Returns the text; a boolean is {@code true} or {@code false} however it was written. */
  String spelling(Source source, long line) {
    if (type != Type.BOOLEAN) {
      return text;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> "true";
      case "false", "no", "0" -> "false";
      default ->
          throw source.error(line, Source.quote(text) + " is declared a boolean, but is none");
    };
  }
}
