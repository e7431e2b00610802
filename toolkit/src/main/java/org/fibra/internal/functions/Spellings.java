package org.fibra.internal.functions;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * Refuses a question whose answer would turn on a text that reads like a number, or the reverse.
 */
public final class Spellings {
  private static final Pattern LEADING =
      Pattern.compile(
          "[^\\p{L}\\d.+-]*+([+-]?(?:\\d{1,99}\\.?\\d{0,99}|\\.\\d{1,99})(?:[eE][+-]?\\d{1,9})?)");

  private Spellings() {}

  /** Takes the agents' values. */
  public static void require(CensusFunction<?> function, Collection<Value> values) {
    for (Value asked : function.special()) {
      if (!values.contains(asked)) {
        requireNoLookalike(function, asked, values);
      }
    }
    if (function.is(Trait.ORDERED)) {
      requireOneOrder(function, values);
    }
  }

  private static void requireNoLookalike(
      CensusFunction<?> function, Value asked, Collection<Value> values) {
    for (Value value : values) {
      if (!value.isNumber() && meaning(value).equals(meaning(asked))) {
        throw new InputException(
            "%s: no node has the %s %s, but some have the text '%s'; to ask for that, write 'threshold:\"%s\":R'"
                .formatted(function, asked.isNumber() ? "number" : "text", asked, value, value));
      }
    }
    if (leading(asked) != null && values.stream().allMatch(Value::isNumber)) {
      throw new InputException(
          "%s: '%s' is a text here, and the values are numbers; write a number like 1.5 or 3/2"
              .formatted(function, asked));
    }
  }

  /** Returns the value that a reader could have made of the same spelling. */
  private static Value meaning(Value value) {
    String text = Normalizer.normalize(value.toString(), Normalizer.Form.NFC);
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Value.of(Boolean.parseBoolean(text) ? 1 : 0);
    }
    try {
      return Value.parse(text);
    } catch (IllegalArgumentException noNumber) {
      return value;
    }
  }

  /** As texts, "9" is above "10", and "2 kg" is above every number. */
  private static void requireOneOrder(CensusFunction<?> function, Collection<Value> values) {
    List<Value> texts = values.stream().filter(v -> leading(v) != null).sorted().toList();
    Value before = values.stream().filter(Value::isNumber).findFirst().orElse(null);
    for (Value text : texts) {
      if (before != null && (before.isNumber() || leading(before).compareTo(leading(text)) > 0)) {
        throw new InputException(
            "%s would put '%s' above '%s', as it is a text; give the values as plain numbers, with no unit or quotes"
                .formatted(function, text, before));
      }
      before = text;
    }
  }

  /** Returns the number with which a text starts, or null. */
  private static BigDecimal leading(Value value) {
    if (value.isNumber()) {
      return null;
    }
    Matcher number = LEADING.matcher(value.toString().replace('\u2212', '-'));
    return number.lookingAt() ? new BigDecimal(number.group(1)) : null;
  }
}
