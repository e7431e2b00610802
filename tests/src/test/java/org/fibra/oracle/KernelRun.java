package org.fibra.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.ExactRounds;
import org.fibra.kernel.Graph;

/** The kernel's exact agents on an instance, with nothing of the toolkit in between. */
public final class KernelRun {
  private final Instance instance;
  private final int[] input;
  private ExactAgent[] agents;
  private int rounds;

  /** Starts the agents. The first ones are the leaders. */
  public KernelRun(Instance instance, int leaders) {
    this.instance = instance;
    input = instance.graph(1).value;
    agents =
        IntStream.range(0, input.length)
            .mapToObj(v -> ExactAgent.start(input[v], v < leaders))
            .toArray(ExactAgent[]::new);
  }

  /** Returns D n^(D + 1), the rounds in which the error is proved to halve. */
  public long halving() {
    return (long) (instance.diameter() * Math.pow(input.length, instance.diameter() + 1));
  }

  /** Runs on to round t, and returns the states. */
  public List<ExactAgent> at(long t) {
    while (rounds < t) {
      Graph g = instance.graph(++rounds);
      int[] told = new int[input.length];
      Arrays.setAll(told, v -> g.first[v + 1] - g.first[v]);
      agents = ExactRounds.round(g, told, agents);
    }
    return List.of(agents);
  }

  public int multiplicity(int value) {
    return (int) Arrays.stream(input).filter(own -> own == value).count();
  }
}
