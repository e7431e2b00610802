package org.fibra.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.oracle.Histories.Kind;

/**
 * What an agent outputs, read from its state alone. It takes the earliest flat and connected rounds
 * that it has heard of, and the smallest sizes of the classes that balance them.
 */
public final class Census {
  /** A multiple of every outdegree. */
  private static final int WHOLE = 840;

  /** In one round, each agent of a class heard so many messages of a class with this outdegree. */
  private record Hearing(int round, int from, int to, int outdegree, int copies) {}

  private final Histories table;

  /** The states after each round that the agent has heard of, from round 0. */
  private final List<List<Integer>> levels = new ArrayList<>();

  /** Reads a state of a table. */
  public Census(Histories table, int state) {
    this.table = table;
    List<Integer> level = List.of(state);
    while (!level.isEmpty()) {
      levels.add(0, level);
      level =
          level.stream()
              .flatMap(heard -> table.get(heard).inbox().keySet().stream())
              .map(Histories.Message::sender)
              .distinct()
              .sorted()
              .toList();
    }
  }

  /** Returns how often each value occurs. */
  public static Map<Integer, Integer> multiset(int... values) {
    return Arrays.stream(values).boxed().collect(Collectors.toMap(x -> x, x -> 1, Integer::sum));
  }

  /** Returns the smallest multiset with the frequencies of these values. */
  public static Map<Integer, Integer> frequencies(int... values) {
    return lowest(multiset(values));
  }

  private static Map<Integer, Integer> lowest(Map<Integer, Integer> counts) {
    int divisor =
        counts.values().stream()
            .map(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    Map<Integer, Integer> lowest = new TreeMap<>(counts);
    lowest.replaceAll((value, count) -> count / divisor);
    return lowest;
  }

  /** Returns the inputs that the agent has heard of. */
  public Set<Integer> inputs() {
    return levels.get(0).stream().map(s -> table.get(s).input()).collect(Collectors.toSet());
  }

  /** Returns the output with no help, in the form of {@link #frequencies}. */
  public Map<Integer, Integer> shares() {
    return lowest(smallest());
  }

  /** Returns the output of an agent that is told the size. */
  public Map<Integer, Integer> scaledTo(int size) {
    Map<Integer, Integer> counts = shares();
    int total = counts.values().stream().mapToInt(count -> count).sum();
    counts.replaceAll((value, count) -> count * size / total);
    return counts;
  }

  /**
   * Returns the inputs of the smallest explanation, or none. A leader is a class of one, so with a
   * leader this is the multiset.
   */
  public Map<Integer, Integer> smallest() {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int b = 0; b < levels.size() && counts.isEmpty(); b++) {
      List<Integer> classes = levels.get(b);
      List<Hearing> heard = flatRounds(b);
      if (isConnected(heard, classes.size())) {
        IntStream.rangeClosed(classes.size(), Schedule.MOST)
            .boxed()
            .flatMap(total -> splits(total, classes.size()))
            .filter(sizes -> heard.stream().allMatch(one -> balances(one, heard, sizes)))
            .findFirst()
            .ifPresent(
                sizes -> {
                  for (int i = 0; i < sizes.length; i++) {
                    counts.merge(table.get(classes.get(i)).input(), sizes[i], Integer::sum);
                  }
                });
      }
    }
    return counts;
  }

  /** Goes back from round b while each class before is the parent of just one class. */
  private List<Hearing> flatRounds(int b) {
    List<Hearing> heard = new ArrayList<>();
    List<Integer> now = levels.get(b);
    for (int t = b; t > 0; t--) {
      List<Integer> old = now.stream().map(state -> table.get(state).parent()).toList();
      if (!old.stream().sorted().toList().equals(levels.get(t - 1))) {
        break;
      }
      for (int to = 0; to < now.size(); to++) {
        for (var entry : table.get(now.get(to)).inbox().entrySet()) {
          int from = old.indexOf(entry.getKey().sender());
          heard.add(new Hearing(t, from, to, entry.getKey().outdegree(), entry.getValue()));
        }
      }
      now = old;
    }
    return heard;
  }

  private static boolean isConnected(List<Hearing> heard, int classes) {
    long graph =
        heard.stream().mapToLong(one -> Schedule.arc(one.from, one.to)).reduce(0, (x, y) -> x | y);
    return Schedule.of(classes, graph).isConnected(0, 1);
  }

  /** Returns the ways to write a total as so many positive parts. */
  private static Stream<int[]> splits(int total, int parts) {
    if (parts == 1) {
      return Stream.of(new int[] {total});
    }
    return IntStream.rangeClosed(1, total - parts + 1)
        .boxed()
        .flatMap(
            first ->
                splits(total - first, parts - 1)
                    .map(rest -> IntStream.concat(IntStream.of(first), IntStream.of(rest)))
                    .map(IntStream::toArray));
  }

  /** Two classes hear each other equally often, or all that a class sent was heard. */
  private boolean balances(Hearing one, List<Hearing> heard, int[] sizes) {
    Stream<Hearing> round = heard.stream().filter(other -> other.round == one.round);
    if (table.kind() == Kind.SYMMETRIC) {
      return round
              .filter(back -> back.from == one.to && back.to == one.from)
              .mapToInt(back -> back.copies * sizes[back.to])
              .sum()
          == one.copies * sizes[one.to];
    }
    return round
            .filter(other -> other.from == one.from)
            .mapToInt(other -> WHOLE * other.copies * sizes[other.to] / other.outdegree)
            .sum()
        == WHOLE * sizes[one.from];
  }
}
