package org.fibra.internal.functions;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.fibra.network.Value;

/**
 * A function of the agents' inputs as a rule on a {@link Census}, with what is known of it.
 *
 * @param <R> its result
 */
public final class CensusFunction<R> {
  /** The classes, from the narrowest. */
  public enum Kind {
    SET,
    FREQUENCY,
    MULTISET
  }

  /** What is known of a function beyond its class. */
  public enum Trait {
    /** The command line has it under its name. */
    NAMED,
    /** It is defined on numbers only. */
    NUMERIC,
    /** It compares values by their order. */
    ORDERED,
    /** It reads the weights. */
    WEIGHTED,
    /** It is a ratio of linear forms in the counts, so continuous in frequency. */
    CONTINUOUS,
    /**
     * It is one number: the sum of the values, or of ones if blind, over that of the weights or
     * over 1.
     */
    QUOT_SUM,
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

  public CensusFunction(
      String name, Kind kind, Function<Census, R> rule, List<Value> special, Trait... traits) {
    this.name = Objects.requireNonNull(name);
    this.kind = kind;
    this.rule = rule;
    this.special = special;
    this.traits = List.of(traits);
  }

  public static SortedSet<Value> support(Census census) {
    SortedSet<Value> values = new TreeSet<>();
    census.counts().keySet().forEach(input -> values.add(input.value()));
    return values;
  }

  public R apply(Census census) {
    return Objects.requireNonNull(rule.apply(census), () -> name + " returned null");
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the values that the function singles out. */
  public List<Value> special() {
    return special;
  }

  @Override
  public String toString() {
    return name;
  }
}
