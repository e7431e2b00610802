package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fibra.internal.algorithms.ExactReader;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.ExactRounds;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;

/** Hands each round's graph to the kernel, which steps its own exact agents. */
public final class ExactExecution implements Execution<ExactAgent> {
  private final Schedule schedule;
  private final boolean told;
  private ExactAgent[] agents;
  private Graph graph;
  private int[] counted;
  private int round;

  /** Starts all agents together. Under symmetric links, the network must be static. */
  public ExactExecution(ExactReader reader, Setup setup) {
    schedule = setup.schedule();
    told = setup.model() != Model.SYMMETRIC;
    agents = setup.inputs().stream().map(reader::start).toArray(ExactAgent[]::new);
  }

  @Override
  public int round() {
    return round;
  }

  @Override
  public ExactAgent state(int agent) {
    return agents[agent];
  }

  @Override
  public void step() {
    round++;
    if (graph == null || schedule.period() > 1) {
      graph = graph();
    }
    if (!told && counted == null) {
      counted = ExactRounds.greet(graph);
      return;
    }
    agents = ExactRounds.round(graph, told ? Bridge.outdegrees(graph) : counted, agents);
    if (agents == null) {
      throw new IllegalStateException("the kernel refused round " + round);
    }
  }

  private Graph graph() {
    int[] listed = schedule.round(round).agents();
    LongStream alone =
        IntStream.range(0, agents.length)
            .filter(v -> Arrays.binarySearch(listed, v) < 0)
            .mapToLong(v -> Schedule.arc(v, v));
    long[] arcs = LongStream.concat(Arrays.stream(schedule.arcs(round)), alone).toArray();
    return Bridge.graph(
        new int[agents.length], Schedule.sources(arcs), Schedule.targets(arcs), null);
  }
}
