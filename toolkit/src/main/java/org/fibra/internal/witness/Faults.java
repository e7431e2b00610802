package org.fibra.internal.witness;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.Certificate;
import org.fibra.internal.base.NamedGraph;
import org.fibra.internal.base.Quotient;
import org.fibra.internal.base.Verdict;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.kernel.LiftRounds;
import org.fibra.network.Model;

/** Says in words why a claim was rejected. Each search here returns null if it finds no fault. */
final class Faults {
  private final Claim claim;
  private final Model model;

  Faults(Claim claim) {
    this.claim = claim;
    this.model = claim.setting().model();
  }

  String first() {
    if (!claim.fitsItsKind()) {
      return claim.setting().dynamic()
          ? "ports have a meaning only in a static network"
          : "the setting is static, but the network has " + claim.base().period() + " rounds";
    }
    Evidence evidence = new Evidence(claim);
    String fault = of(claim.one(), evidence.one(), evidence);
    if (fault != null) {
      return "in the network, " + fault;
    }
    fault = of(claim.other(), evidence.other(), evidence);
    return fault == null ? "the kernel does not accept the networks" : "in the partner, " + fault;
  }

  private String of(Fibred fibred, LiftRounds lift, Evidence evidence) {
    int n = fibred.network().nodes();
    int arcs = fibred.network().source().length;
    if (fibred.arcMap().length != arcs) {
      return "arcMap has " + fibred.arcMap().length + " entries, not " + arcs;
    }
    for (int r = 0; r < lift.graph.length; r++) {
      String fault = illegality(lift.graph[r], lift.opposite[r]);
      fault = fault == null ? unlifted(lift, r, evidence) : fault;
      if (fault != null) {
        return fibred.network().round() == null
            ? fault
            : "in round %d, whose arcs are counted with the self-loops, %s".formatted(r, fault);
      }
    }
    for (int v = 1; v < n; v++) {
      if (lift.inward.depth[v] == 0 || lift.outward.depth[v] == 0) {
        return "nodes 0 and " + v + " are not strongly connected";
      }
    }
    Knowledge help = claim.setting().help();
    int leaders = Arrays.stream(lift.nodeMap).map(i -> evidence.base().leader[i]).sum();
    return help.allows(n, leaders)
        ? null
        : "the size is %d and the number of leaders %d, against the agents' knowledge (%s)"
            .formatted(n, leaders, help);
  }

  private String illegality(Graph graph, int[] opposite) {
    for (int v = 0; v < graph.value.length; v++) {
      int[] targets = sorted(graph, graph.target, v);
      if (Arrays.binarySearch(targets, v) < 0) {
        return "node " + v + " has no self-loop";
      }
      if (IntStream.range(1, targets.length).anyMatch(i -> targets[i - 1] == targets[i])) {
        return "parallel arcs leave node " + v;
      }
      if (model == Model.PORTS
          && !Arrays.equals(sorted(graph, graph.colour, v), Lift.upTo(targets.length))) {
        return "the ports of node " + v + " are not 0.." + (targets.length - 1);
      }
    }
    for (int a = 0; opposite != null && a < opposite.length; a++) {
      if (graph.source[opposite[a]] != graph.target[a]
          || graph.target[opposite[a]] != graph.source[a]) {
        return "no arc comes back from node " + graph.target[a] + " to node " + graph.source[a];
      }
    }
    return null;
  }

  private static int[] sorted(Graph graph, int[] byArc, int v) {
    int[] entries = Arrays.copyOfRange(byArc, graph.first[v], graph.first[v + 1]);
    Arrays.sort(entries);
    return entries;
  }

  private static String unlifted(LiftRounds lift, int r, Evidence evidence) {
    Graph graph = lift.graph[r];
    Graph base = evidence.base().graph[r];
    int[] degree = evidence.base().degree[r];
    if (Fibrations.check(graph, base, lift.nodeMap, lift.arcMap[r])
        && (degree == null || Fibrations.checkOutdegrees(graph, lift.nodeMap, degree))) {
      return null;
    }
    List<String> names =
        IntStream.range(0, graph.value.length).mapToObj(Objects::toString).toList();
    NamedGraph named = new NamedGraph(graph, names, List.of(), List.of());
    Quotient maps = new Quotient(base, lift.nodeMap, lift.arcMap[r], null);
    return Verdict.on(new Certificate(named, maps, degree, false, null, null)).reason();
  }
}
