package org.fibra.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Collection;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/** Reads the numbers of one file, which may have decimal commas and marks between thousands. */
public final class Numbers {
  private static final String SIGN = "[+\\-\\u2212]?";
  private static final String EXPONENT = "(?:[eE][+-]?\\d++)?";
  private static final Pattern NUMERIC =
      Pattern.compile(SIGN + "[.,]?\\d[\\d.,/]*+" + EXPONENT + "(?:\\h?%)?");
  private static final Pattern PERCENT = Pattern.compile("(.*[\\d.])\\h?[%\\uff05]");

  /** How programs write a whole number that has been a float: 7.0, and 1e+05 as R does. */
  private static final Pattern FLOATED =
      Pattern.compile("-?(?:(?:0|[1-9]\\d{0,17})\\.0{1,20}|\\d(?:\\.\\d{1,20})?[eE]\\+\\d\\d)");

  private static final Pattern SPACED =
      Pattern.compile(SIGN + "\\d{1,3}(?:[\\h'\\u2019]\\d{3})++(?:[.,]\\d++)?");
  private static final Pattern FULL_WIDTH =
      Pattern.compile("[-+.,eE\\uff0b-\\uff19\\uff25\\uff45]++");
  private static final Pattern EITHER = Pattern.compile(SIGN + "[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_COMMA = spelling("\\.", ",");
  private static final Pattern WITH_POINT = spelling(",", "\\.");
  private static final Pattern ZERO =
      Pattern.compile("[+-]?(?:0[xX])?[0.,]++(?:[eEdDpP][+-]?\\d++)?\\h?%?");

  private static final Pattern FORTRAN =
      Pattern.compile(SIGN + "(?=\\.?\\d)\\d*+\\.\\d*+[dD][+-]?\\d++");
  private static final Pattern HEXADECIMAL =
      Pattern.compile(
          "(?i)(" + SIGN + ")0x(?=\\.?\\p{XDigit})(\\p{XDigit}*+)\\.?(\\p{XDigit}*+)p([+-]?\\d++)");

  /** A power of two with this exponent has about as many digits as a number may have. */
  private static final BigInteger BITS = BigInteger.valueOf(Limits.DIGITS * 10 / 3);

  /** How R, NumPy, SQL, statistics packages and spreadsheets write what is no finite number. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[+\\-\\u2212]?(?:np\\.)?(?:nan|inf|infinity|\\u221e)|<?n[/.]?a\\.?>?|"
              + "na_\\w++|nat|null|none|nil"
              + "|missing|undefined|\\\\n|#(?:n/a|nv|[a-z/0]++[!?])|[-.?\\u2013\\u2014]*+");

  private final Source source;
  private final char separator;
  private final boolean commas;
  private final boolean points;

  /** Learns the decimal mark from those of the file's cells that can be read in only one way. */
  public Numbers(Source source, char separator, Collection<String> cells) {
    this.source = source;
    this.separator = separator;
    commas = cells.stream().anyMatch(cell -> only(WITH_COMMA, WITH_POINT, cell));
    points = cells.stream().anyMatch(cell -> only(WITH_POINT, WITH_COMMA, cell));
  }

  private static Pattern spelling(String thousands, String decimal) {
    return Pattern.compile(
        SIGN
            + "(?=[.,]?\\d)(?:[1-9]\\d{0,2}(?:"
            + thousands
            + "\\d{3})++(?![eE])|\\d*+)(?:"
            + decimal
            + "\\d*+)?"
            + EXPONENT);
  }

  private static boolean only(Pattern one, Pattern other, String cell) {
    if (cell.isEmpty() || isShortInteger(cell)) {
      return false;
    }
    Matcher percent = PERCENT.matcher(cell);
    String plain = unspaced(percent.matches() ? percent.group(1) : cell);
    return one.matcher(plain).matches() && !other.matcher(plain).matches();
  }

  /** Tells whether a cell is mere digits that fit a long. Most are, and need no pattern. */
  private static boolean isShortInteger(String cell) {
    int from = cell.startsWith("-") ? 1 : 0;
    boolean digits = cell.length() > from && cell.length() <= 18;
    for (int at = from; digits && at < cell.length(); at++) {
      digits = cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
    }
    return digits;
  }

  private static String unspaced(String cell) {
    String plain =
        FULL_WIDTH.matcher(cell).matches()
            ? Normalizer.normalize(cell, Normalizer.Form.NFKC)
            : cell;
    return SPACED.matcher(plain).matches() ? plain.replaceAll("[\\h'\\u2019]", "") : plain;
  }

  /** Tells whether a cell is mere digits that fit a long. */
  public static boolean isNatural(String cell) {
    return isShortInteger(cell) && cell.charAt(0) != '-';
  }

  /** Returns the plain spelling of a name that is a whole number, or null. 007 is none. */
  public static String whole(String name) {
    if (isShortInteger(name)) {
      return name.length() > 1 && name.charAt(0) == '0' ? null : name;
    } else if (name.indexOf('.') < 0 && name.indexOf('+') < 0) {
      return null;
    }
    BigDecimal number =
        FLOATED.matcher(name).matches() ? new BigDecimal(name).stripTrailingZeros() : null;
    return number == null || number.scale() > 0 ? null : number.toPlainString();
  }

  public static boolean looksNumeric(String cell) {
    return isShortInteger(cell)
        || NUMERIC.matcher(cell).matches()
        || FORTRAN.matcher(cell).matches()
        || HEXADECIMAL.matcher(cell).matches();
  }

  /** Tells whether a text is empty, or one of the usual marks for a missing or infinite number. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  public static boolean isZero(String cell) {
    return ZERO.matcher(cell).matches();
  }

  /** Reads a value as programs write it, with a decimal point. */
  public static Value plain(Source source, long line, String text) {
    return percent(text, number -> unscaled(source, line, number));
  }

  /** Reads a cell, and divides it by 100 if it is a number before a percent sign. */
  private static Value percent(String cell, Function<String, Value> reader) {
    Matcher percent = PERCENT.matcher(cell);
    if (!percent.matches()) {
      return reader.apply(cell);
    }
    Value value = reader.apply(percent.group(1));
    return value.isNumber() ? Value.of(value.number().divide(100)) : Value.text(cell);
  }

  private static Value unscaled(Source source, long line, String text) {
    Matcher hex = HEXADECIMAL.matcher(text);
    if (hex.matches()) {
      if (text.length() > Limits.DIGITS) {
        throw source.error(line, "a number has more than " + Limits.DIGITS + " digits");
      } else if (new BigInteger(hex.group(4)).abs().compareTo(BITS) > 0) {
        throw source.error(line, "the exponent of " + text + " is beyond " + BITS);
      }
      int exponent = Integer.parseInt(hex.group(4)) - 4 * hex.group(3).length();
      String sign = hex.group(1).replace('\u2212', '-');
      BigInteger digits = new BigInteger(sign + hex.group(2) + hex.group(3), 16);
      return Value.of(BigFraction.TWO.pow(exponent).multiply(digits));
    }
    try {
      return Value.parse(FORTRAN.matcher(text).matches() ? text.replaceFirst("[dD]", "e") : text);
    } catch (IllegalArgumentException e) {
      throw source.error(line, e.getMessage());
    }
  }

  /** Reads a cell as an exact number, or as a text if it is none. */
  public Value parse(long line, String cell) {
    return isShortInteger(cell)
        ? Value.of(Long.parseLong(cell))
        : percent(cell, number -> marked(line, number));
  }

  private Value marked(long line, String cell) {
    String text = unspaced(cell);
    boolean comma = WITH_COMMA.matcher(text).matches();
    boolean point = WITH_POINT.matcher(text).matches();
    if (comma && point && EITHER.matcher(text).matches()) {
      comma = hasDecimalComma(line, text);
    }
    if (comma) {
      text = text.replace(".", "").replace(',', '.');
    } else if (point) {
      text = text.replace(",", "");
    }
    return unscaled(source, line, text);
  }

  /** As {@link #parse}, but a number that is ambiguous or past a limit stays a text. */
  public Value parseOrKeep(String cell) {
    try {
      return parse(0, cell);
    } catch (InputException unreadable) {
      return Value.text(cell);
    }
  }

  /** Settles 1,234 and 1.234: by the other numbers, or else by the custom of the separator. */
  private boolean hasDecimalComma(long line, String text) {
    boolean comma = text.contains(",");
    if (commas != points) {
      // A point is taken for a mark between thousands only where no comma could be a separator.
      if (comma || points || separator == ';') {
        return commas;
      }
    } else if (!commas && comma == (separator == ';')) {
      return comma;
    }
    throw source.error(
        line,
        Source.quote(text)
            + " is ambiguous: write "
            + text.replaceAll("[.,]", "")
            + " if the mark parts thousands, or "
            + text
            + "0 if it is a decimal mark");
  }
}
