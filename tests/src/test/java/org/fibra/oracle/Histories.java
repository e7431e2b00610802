package org.fibra.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The paper's model, with agents that forget nothing. It shares no code with Fibra. Equal histories
 * have one number, in all the runs of one table, so no algorithm can tell them apart.
 */
public final class Histories {
  /** What a sender is told: nothing in the first two. */
  public enum Kind {
    BROADCAST,
    SYMMETRIC,
    OUTDEGREE,
    PORTS
  }

  /** The outdegree and the port are 0 where the sender is not told them. */
  record Message(int sender, int outdegree, int port) {}

  /** All that a transition is told is the parent and the inbox. A first state has neither. */
  record State(int input, boolean leads, int age, int parent, Map<Message, Integer> inbox) {}

  /** The states after each round, from round 0. */
  public record Run(Schedule network, List<int[]> rows) {
    /** Returns the state of v after round t. */
    public int state(int t, int v) {
      return rows.get(t)[v];
    }

    /** Tells whether some flat rounds are together connected, and v has since heard from all. */
    public boolean isRipe(int t, int v) {
      int a = 0;
      for (int b = 0; b <= t; b++) {
        a = classes(a) == classes(b) ? a : b;
        if (network.isConnected(a, b)) {
          return network.allReach(b, t, v);
        }
      }
      return false;
    }

    private long classes(int t) {
      return Arrays.stream(rows.get(t)).distinct().count();
    }
  }

  private final Kind kind;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  /** Starts an empty table. */
  public Histories(Kind kind) {
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }

  State get(int number) {
    return states.get(number);
  }

  private int number(State state) {
    return numbers.computeIfAbsent(
        state,
        fresh -> {
          states.add(fresh);
          return states.size() - 1;
        });
  }

  /** Runs some rounds. The leader is an agent, or -1 for none. */
  public Run run(Schedule network, int[] inputs, int leader, int rounds) {
    List<int[]> rows = new ArrayList<>();
    rows.add(
        IntStream.range(0, network.size())
            .map(v -> number(new State(inputs[v], v == leader, 0, -1, Map.of())))
            .toArray());
    for (int t = 1; t <= rounds; t++) {
      rows.add(round(network, t, rows.get(t - 1)));
    }
    return new Run(network, rows);
  }

  /** An agent numbers its ports from its loop on, in the cyclic order of the targets. */
  private int[] round(Schedule network, int t, int[] old) {
    int n = old.length;
    List<Map<Message, Integer>> inboxes = new ArrayList<>();
    IntStream.range(0, n).forEach(v -> inboxes.add(new HashMap<>()));
    for (int from = 0; from < n; from++) {
      int told = kind == Kind.OUTDEGREE || kind == Kind.PORTS ? network.outdegree(t, from) : 0;
      int port = 0;
      for (int step = 0; step < n; step++) {
        int to = (from + step) % n;
        if (network.has(t, from, to)) {
          inboxes.get(to).merge(new Message(old[from], told, port), 1, Integer::sum);
          port += kind == Kind.PORTS ? 1 : 0;
        }
      }
    }
    int[] now = new int[n];
    for (int v = 0; v < n; v++) {
      State parent = get(old[v]);
      now[v] =
          number(
              new State(parent.input(), parent.leads(), parent.age() + 1, old[v], inboxes.get(v)));
    }
    return now;
  }
}
