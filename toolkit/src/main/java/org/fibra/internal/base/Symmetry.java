package org.fibra.internal.base;

import org.fibra.kernel.Graph;
import org.fibra.network.InputException;

/** The condition of the symmetric model: as many arcs from one node to another as back. */
final class Symmetry {
  private Symmetry() {}

  /** Refuses a network that is not symmetric, and names two nodes at fault. Ignores colours. */
  static void require(NamedGraph network) {
    Graph graph = network.graph();
    int[] firstIn = Bridge.offsets(graph.value.length, graph.target);
    int[] senders = Bridge.grouped(firstIn, graph.target, graph.source);
    int[] back = new int[graph.value.length];
    for (int u = 0; u < back.length; u++) {
      for (int a = firstIn[u]; a < firstIn[u + 1]; a++) {
        back[senders[a]]++;
      }
      for (int a = graph.first[u]; a < graph.first[u + 1]; a++) {
        if (--back[graph.target[a]] < 0) {
          throw refusal(network, u, graph.target[a]);
        }
      }
      for (int a = firstIn[u]; a < firstIn[u + 1]; a++) {
        if (back[senders[a]] > 0) {
          throw refusal(network, senders[a], u);
        }
      }
    }
  }

  private static InputException refusal(NamedGraph network, int from, int to) {
    int back = count(network.graph(), to, from);
    return new InputException(
        "the network is not symmetric: '%s' has %s to '%s', and %s back; %s"
            .formatted(
                network.names().get(from),
                arcs(count(network.graph(), from, to)),
                network.names().get(to),
                arcs(back),
                back == 0
                    ? "use --undirected to read each pair as an edge, or --model outdegree"
                    : "use --simple to merge parallel arcs, or --model outdegree"));
  }

  private static String arcs(int count) {
    return count == 0 ? "none" : count == 1 ? "an arc" : count + " arcs";
  }

  private static int count(Graph graph, int from, int to) {
    int count = 0;
    for (int a = graph.first[from]; a < graph.first[from + 1]; a++) {
      count += graph.target[a] == to ? 1 : 0;
    }
    return count;
  }
}
