package org.fibra.agents;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.functions.CensusFunction.Trait;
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

  /** The user's own rule, or null for a named function. */
  private final Object own;

  private InputFunction(CensusFunction<R> rule, Object own) {
    this.rule = rule;
    this.own = own;
  }

  private InputFunction(String name, Kind kind, Object own, Function<Census, R> rule) {
    this(new CensusFunction<>(name, kind, rule, List.of()), own);
  }

  /** Returns a function of the set of values. */
  public static <R> InputFunction<R> setBased(String name, Function<SortedSet<Value>, R> rule) {
    return new InputFunction<>(
        name, Kind.SET, rule, census -> rule.apply(CensusFunction.support(census)));
  }

  /** Returns a function of the values' frequencies. */
  public static <R> InputFunction<R> frequencyBased(
      String name, Function<SortedMap<Value, BigFraction>, R> rule) {
    return new InputFunction<>(
        name, Kind.FREQUENCY, rule, census -> rule.apply(census.byValue(census.total())));
  }

  /** Returns a function of the values' multiplicities. */
  public static <R> InputFunction<R> multisetBased(
      String name, Function<SortedMap<Value, BigInteger>, R> rule) {
    return new InputFunction<>(
        name, Kind.MULTISET, rule, census -> rule.apply(multiplicities(census)));
  }

  /**
   * Returns a function of the command line by its name, such as {@code average}. Its result is a
   * {@link Value}, or for {@code set} a set of them, or for {@code frequencies} and {@code
   * multiset} a map between them.
   *
   * @throws InputException if there is no such function
   */
  public static InputFunction<Object> named(String name) {
    return new InputFunction<>(NamedFunctions.parse(name), null);
  }

  private static SortedMap<Value, BigInteger> multiplicities(Census census) {
    SortedMap<Value, BigInteger> counts = new TreeMap<>();
    for (Map.Entry<Input, BigInteger> entry : census.counts().entrySet()) {
      counts.merge(entry.getKey().value(), entry.getValue(), BigInteger::add);
    }
    return counts;
  }

  /** Returns the function's true value on the inputs of one or more agents. */
  public R apply(List<Input> inputs) {
    return rule.apply(Census.of(inputs));
  }

  /** Tells whether the function reads the weights, as the quot-sum does. */
  public boolean readsWeights() {
    return rule.is(Trait.WEIGHTED);
  }

  /** Returns the values that the function's name singles out, as that of a threshold does. */
  public List<Value> singledOut() {
    return rule.special();
  }

  CensusFunction<R> rule() {
    return rule;
  }

  /** Tells whether the other has the same name and class and, if it is your own, the same rule. */
  @Override
  public boolean equals(Object other) {
    return other instanceof InputFunction<?> that
        && toString().equals(that.toString())
        && rule.kind() == that.rule.kind()
        && Objects.equals(own, that.own);
  }

  @Override
  public int hashCode() {
    return Objects.hash(toString(), own);
  }

  /** Returns the function's name. */
  @Override
  public String toString() {
    return rule.toString();
  }
}
