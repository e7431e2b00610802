package org.fibra.agents;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * A function of the agents' inputs, in one of the paper's three classes (section 2.3). A function
 * is shown only what its class depends on.
 *
 * @param <R> its result, which must not be null and is compared with {@code equals}
 */
public final class InputFunction<R> {
  /** The classes, from the narrowest. */
  enum Kind {
    SET,
    FREQUENCY,
    MULTISET
  }

  /** What is known of a function beyond its class. */
  enum Trait {
    /** It is defined on numbers only. */
    NUMERIC,
    /** It reads the weights. */
    WEIGHTED,
    /** It is a ratio of linear forms in the counts, so continuous in frequency. */
    CONTINUOUS,
    /** Two values show all its behaviour, and it is monotone as their counts change. */
    MONOTONE,
    /** It does not look at the values. */
    BLIND
  }

  private final String name;
  private final Kind kind;
  private final Function<Census, R> rule;
  private final List<Value> special;
  private final List<Trait> traits;

  InputFunction(
      String name, Kind kind, Function<Census, R> rule, List<Value> special, Trait... traits) {
    this.name = Objects.requireNonNull(name);
    this.kind = kind;
    this.rule = rule;
    this.special = special;
    this.traits = List.of(traits);
  }

  /** Returns a function of the set of values. */
  public static <R> InputFunction<R> setBased(String name, Function<SortedSet<Value>, R> rule) {
    return new InputFunction<>(name, Kind.SET, census -> rule.apply(support(census)), List.of());
  }

  /** Returns a function of the values' frequencies. */
  public static <R> InputFunction<R> frequencyBased(
      String name, Function<SortedMap<Value, BigFraction>, R> rule) {
    return new InputFunction<>(
        name, Kind.FREQUENCY, census -> rule.apply(census.byValue(census.total())), List.of());
  }

  /** Returns a function of the values' multiplicities. */
  public static <R> InputFunction<R> multisetBased(
      String name, Function<SortedMap<Value, BigInteger>, R> rule) {
    return new InputFunction<>(
        name, Kind.MULTISET, census -> rule.apply(multiplicities(census)), List.of());
  }

  /**
   * Returns a function of the command line by its name, such as {@code average}. Its result is a
   * {@link Value}, or for {@code set} a set of them, or for {@code frequencies} and {@code
   * multiset} a map between them.
   *
   * @throws InputException if there is no such function
   */
  public static InputFunction<Object> named(String name) {
    return NamedFunctions.parse(name);
  }

  static SortedSet<Value> support(Census census) {
    SortedSet<Value> values = new TreeSet<>();
    census.counts().keySet().forEach(input -> values.add(input.value()));
    return values;
  }

  private static SortedMap<Value, BigInteger> multiplicities(Census census) {
    SortedMap<Value, BigInteger> counts = new TreeMap<>();
    for (Map.Entry<Input, BigInteger> entry : census.counts().entrySet()) {
      counts.merge(entry.getKey().value(), entry.getValue(), BigInteger::add);
    }
    return counts;
  }

  R apply(Census census) {
    return Objects.requireNonNull(rule.apply(census), () -> name + " returned null");
  }

  Kind kind() {
    return kind;
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the values that the function singles out. */
  List<Value> special() {
    return special;
  }

  /** Returns the function's name. */
  @Override
  public String toString() {
    return name;
  }
}
