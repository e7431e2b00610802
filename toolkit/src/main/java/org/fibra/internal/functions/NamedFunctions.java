package org.fibra.internal.functions;

import static org.fibra.internal.functions.CensusFunction.Kind.FREQUENCY;
import static org.fibra.internal.functions.CensusFunction.Kind.MULTISET;
import static org.fibra.internal.functions.CensusFunction.Kind.SET;
import static org.fibra.internal.functions.CensusFunction.Trait.BLIND;
import static org.fibra.internal.functions.CensusFunction.Trait.CONTINUOUS;
import static org.fibra.internal.functions.CensusFunction.Trait.MONOTONE;
import static org.fibra.internal.functions.CensusFunction.Trait.NUMERIC;
import static org.fibra.internal.functions.CensusFunction.Trait.ORDERED;
import static org.fibra.internal.functions.CensusFunction.Trait.QUOT_SUM;
import static org.fibra.internal.functions.CensusFunction.Trait.WEIGHTED;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Input;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/** The functions that {@code --function} names. */
public final class NamedFunctions {
  private static final String THRESHOLD = "threshold:";

  private NamedFunctions() {}

  public static CensusFunction<Object> parse(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    if (name.startsWith(THRESHOLD)) {
      return threshold(written);
    }
    return switch (name) {
      case "set" -> of(name, SET, CensusFunction::support);
      case "min" -> of(name, SET, c -> CensusFunction.support(c).first(), ORDERED);
      case "max" -> of(name, SET, c -> CensusFunction.support(c).last(), ORDERED);
      case "frequencies" -> of(name, FREQUENCY, c -> shares(c, c.total()), CONTINUOUS, MONOTONE);
      case "average" ->
          of(name, FREQUENCY, c -> sum(c, c.total()), NUMERIC, QUOT_SUM, CONTINUOUS, MONOTONE);
      case "quot-sum" ->
          of(
              name,
              FREQUENCY,
              c -> Value.of(c.sum(Input::value).divide(c.sum(Input::weight))),
              NUMERIC,
              WEIGHTED,
              QUOT_SUM,
              CONTINUOUS,
              MONOTONE);
      case "multiset" -> of(name, MULTISET, c -> shares(c, c.unit()), CONTINUOUS, MONOTONE);
      case "count" ->
          of(
              name,
              MULTISET,
              c -> Value.of(new BigFraction(c.total(), c.unit())),
              BLIND,
              QUOT_SUM,
              CONTINUOUS,
              MONOTONE);
      case "sum" ->
          of(name, MULTISET, c -> sum(c, c.unit()), NUMERIC, QUOT_SUM, CONTINUOUS, MONOTONE);
      default ->
          throw new InputException(
              "unknown function '"
                  + written
                  + "'; --function takes set, min, max, frequencies, average, quot-sum,"
                  + " threshold:VALUE:R, multiset, count or sum");
    };
  }

  private static CensusFunction<Object> of(
      String name, Kind kind, Function<Census, Object> rule, Trait... traits) {
    Trait[] all = Arrays.copyOf(traits, traits.length + 1);
    all[traits.length] = Trait.NAMED;
    return new CensusFunction<>(name, kind, rule, List.of(), all);
  }

  private static Value sum(Census census, BigInteger denominator) {
    return Value.of(census.sum(Input::value).divide(denominator));
  }

  private static SortedMap<Value, Value> shares(Census census, BigInteger denominator) {
    SortedMap<Value, Value> shares = new TreeMap<>();
    census.byValue(denominator).forEach((value, share) -> shares.put(value, Value.of(share)));
    return shares;
  }

  private static CensusFunction<Object> threshold(String written) {
    int colon = written.lastIndexOf(':');
    if (colon <= THRESHOLD.length()) {
      throw new InputException(
          "--function " + written + ": write threshold:VALUE:R, as in threshold:red:1/2");
    }
    Value value;
    Value share;
    try {
      String asked = written.substring(THRESHOLD.length(), colon);
      value =
          asked.matches("(?s)\".*\"")
              ? Value.text(asked.substring(1, asked.length() - 1))
              : Value.parse(asked);
      share = Value.parse(written.substring(colon + 1));
    } catch (IllegalArgumentException e) {
      throw new InputException("--function " + written + ": " + e.getMessage());
    }
    if (!share.isNumber() || share.compareTo(Value.of(0)) < 0 || share.compareTo(Value.of(1)) > 0) {
      throw new InputException("--function " + written + ": R must be a number from 0 to 1");
    }
    // At 0 the predicate is constant; at 1 it asks whether the value is the only one.
    Kind kind = share.number().getDenominator().equals(BigInteger.ONE) ? SET : FREQUENCY;
    Function<Census, Object> rule =
        census -> {
          BigInteger count =
              census.counts().entrySet().stream()
                  .filter(entry -> entry.getKey().value().equals(value))
                  .map(Map.Entry::getValue)
                  .reduce(BigInteger.ZERO, BigInteger::add);
          BigFraction frequency = new BigFraction(count, census.total());
          return Value.of(frequency.compareTo(share.number()) >= 0 ? 1 : 0);
        };
    return new CensusFunction<>(written, kind, rule, List.of(value), MONOTONE, Trait.NAMED);
  }
}
