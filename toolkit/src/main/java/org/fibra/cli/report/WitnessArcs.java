package org.fibra.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.agents.Witness;
import org.fibra.internal.base.Bridge;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;

/** The arcs of a witness as they are drawn: coloured by port, or by round if the rounds are few. */
final class WitnessArcs {
  private record Arc(int source, int target, int colour) {}

  private final Witness witness;
  private final boolean ports;
  private final boolean rounds;

  WitnessArcs(Witness witness) {
    this.witness = witness;
    ports = witness.model() == Model.PORTS;
    rounds =
        witness.sides().get(0).rounds().filter(all -> all.period() < Palette.strokes()).isPresent();
  }

  /** Returns one of the two networks, without its self-loops. */
  Network of(Witness.Side side) {
    List<Arc> arcs = rounds ? byRound(side) : byPort(side.network());
    return network(
        side.network(), arcs.stream().filter(arc -> arc.source() != arc.target()).toList());
  }

  /** Returns the base. Its rounds are what any one agent of each fibre hears. */
  Network ofBase() {
    Network base = witness.base();
    if (!rounds) {
      return network(base, byPort(base));
    }
    Witness.Side side = witness.sides().get(0);
    int[] member = new int[base.nodes()];
    IntStream.range(0, side.network().nodes()).forEach(v -> member[side.fibreOf(v)] = v);
    List<Arc> arcs = new ArrayList<>();
    IntStream.range(0, base.nodes()).forEach(i -> arcs.add(new Arc(i, i, period())));
    for (Arc arc : byRound(side)) {
      int fibre = side.fibreOf(arc.target());
      if (member[fibre] == arc.target()) {
        arcs.add(new Arc(side.fibreOf(arc.source()), fibre, arc.colour()));
      }
    }
    return network(base, arcs);
  }

  private int period() {
    return witness.sides().get(0).rounds().orElseThrow().period();
  }

  private static List<Arc> byPort(Network network) {
    int[] port = Bridge.ports(network);
    return IntStream.range(0, port.length)
        .mapToObj(a -> new Arc(network.source(a), network.target(a), port[a]))
        .toList();
  }

  private static List<Arc> byRound(Witness.Side side) {
    DynamicNetwork cycle = side.rounds().orElseThrow();
    List<Arc> arcs = new ArrayList<>();
    for (int round = 0; round < cycle.period(); round++) {
      int[] sources = cycle.sources(round);
      int[] targets = cycle.targets(round);
      for (int a = 0; a < sources.length; a++) {
        arcs.add(new Arc(sources[a], targets[a], round));
      }
    }
    return arcs;
  }

  private Network network(Network nodes, List<Arc> arcs) {
    Network plain =
        Network.of(
            nodes.names(),
            arcs.stream().mapToInt(Arc::source).toArray(),
            arcs.stream().mapToInt(Arc::target).toArray());
    if (!ports && !rounds) {
      return plain;
    }
    int[] colours = arcs.stream().mapToInt(Arc::colour).toArray();
    return plain.withColours(
        colours,
        IntStream.rangeClosed(0, IntStream.of(colours).max().orElse(0))
            .mapToObj(
                c -> ports ? "port " + (c + 1) : c < period() ? "round " + (c + 1) : "every round")
            .toList());
  }
}
