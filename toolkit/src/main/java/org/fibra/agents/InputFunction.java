package org.fibra.agents;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * A function of the agents' inputs, in one of the paper's three classes (section 2.3). A function
 * is shown only what its class depends on.
 *
 * @param <R> its result, which must not be null and is compared with {@code equals}
 */
public final class InputFunction<R> {
  private final CensusFunction<R> rule;

  private InputFunction(CensusFunction<R> rule) {
    this.rule = rule;
  }

  private InputFunction(String name, Kind kind, Function<Census, R> rule) {
    this(new CensusFunction<>(name, kind, rule, List.of()));
  }

  /** Returns a function of the set of values. */
  public static <R> InputFunction<R> setBased(String name, Function<SortedSet<Value>, R> rule) {
    return new InputFunction<>(
        name, Kind.SET, census -> rule.apply(CensusFunction.support(census)));
  }

  /** Returns a function of the values' frequencies. */
  public static <R> InputFunction<R> frequencyBased(
      String name, Function<SortedMap<Value, BigFraction>, R> rule) {
    return new InputFunction<>(
        name, Kind.FREQUENCY, census -> rule.apply(census.byValue(census.total())));
  }

  /** Returns a function of the values' multiplicities. */
  public static <R> InputFunction<R> multisetBased(
      String name, Function<SortedMap<Value, BigInteger>, R> rule) {
    return new InputFunction<>(name, Kind.MULTISET, census -> rule.apply(multiplicities(census)));
  }

  /**
   * Returns a function of the command line by its name, such as {@code average}. Its result is a
   * {@link Value}, or for {@code set} a set of them, or for {@code frequencies} and {@code
   * multiset} a map between them.
   *
   * @throws InputException if there is no such function
   */
  public static InputFunction<Object> named(String name) {
    return new InputFunction<>(NamedFunctions.parse(name));
  }

  private static SortedMap<Value, BigInteger> multiplicities(Census census) {
    SortedMap<Value, BigInteger> counts = new TreeMap<>();
    for (Map.Entry<Input, BigInteger> entry : census.counts().entrySet()) {
      counts.merge(entry.getKey().value(), entry.getValue(), BigInteger::add);
    }
    return counts;
  }

  CensusFunction<R> rule() {
    return rule;
  }

  /** Returns the function's name. */
  @Override
  public String toString() {
    return rule.toString();
  }
}
