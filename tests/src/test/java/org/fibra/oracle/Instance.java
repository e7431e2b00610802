package org.fibra.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;

/** A network of agents, in a form that prints well. It is static if it has one round. */
public record Instance(Model model, List<Value> values, List<List<Arc>> rounds) {
  /** An arc. */
  public record Arc(int from, int to) {
    /** Returns the arc that comes back. */
    public Arc reversed() {
      return new Arc(to, from);
    }

    @Override
    public String toString() {
      return from + ">" + to;
    }
  }

  /** Returns a static network that has values. */
  public static Instance of(Model model, Network network) {
    return new Instance(
        model, network.values(), List.of(arcs(network.sources(), network.targets())));
  }

  /** Returns a dynamic network that has values. */
  public static Instance of(Model model, DynamicNetwork network) {
    return new Instance(
        model,
        network.values(),
        IntStream.range(0, network.period())
            .mapToObj(r -> arcs(network.sources(r), network.targets(r)))
            .toList());
  }

  /** Returns the network of one of the test kit's scenarios. */
  public static Instance of(Scenario scenario) {
    return new Instance(
        scenario.setting().model(),
        scenario.network().values(),
        scenario.rounds().stream()
            .map(round -> round.stream().map(arc -> new Arc(arc.source(), arc.target())).toList())
            .toList());
  }

  /** Returns a graph with the given values. */
  public static Instance of(Model model, Graph graph, int... values) {
    return new Instance(
        model,
        IntStream.of(values).mapToObj(Value::of).toList(),
        List.of(arcs(graph.source, graph.target)));
  }

  private static List<Arc> arcs(int[] sources, int[] targets) {
    return IntStream.range(0, sources.length)
        .mapToObj(a -> new Arc(sources[a], targets[a]))
        .toList();
  }

  /** Returns the number of agents. */
  public int size() {
    return values.size();
  }

  /** Returns the arcs of round t, from 1, followed by the self-loops that they lack. */
  public List<Arc> arcs(int t) {
    List<Arc> arcs = new ArrayList<>(rounds.get((t - 1) % rounds.size()));
    IntStream.range(0, size())
        .mapToObj(v -> new Arc(v, v))
        .filter(loop -> !arcs.contains(loop))
        .forEach(arcs::add);
    return arcs;
  }

  /** Returns round t for the kernel, with its self-loops. Equal values get equal numbers. */
  public Graph graph(int t) {
    return Bridge.graph(
        Naive.numbered(size(), values::get), sources(arcs(t)), targets(arcs(t)), null);
  }

  private static int[] sources(List<Arc> arcs) {
    return arcs.stream().mapToInt(Arc::from).toArray();
  }

  private static int[] targets(List<Arc> arcs) {
    return arcs.stream().mapToInt(Arc::to).toArray();
  }

  /** Returns the arcs of all rounds as one graph, without values. */
  public Graph union() {
    List<Arc> all = rounds.stream().flatMap(List::stream).distinct().toList();
    return Bridge.graph(new int[size()], sources(all), targets(all), null);
  }

  /** Tells whether each round has the reverse of each of its arcs. */
  public boolean isSymmetric() {
    return rounds.stream()
        .allMatch(round -> round.stream().map(Arc::reversed).allMatch(round::contains));
  }

  /** Returns the dynamic diameter, by its definition in section 2.1. It must be finite. */
  public int diameter() {
    int diameter = 1;
    for (int start = 1; start <= rounds.size(); start++) {
      for (int source = 0; source < size(); source++) {
        BitSet reached = new BitSet();
        reached.set(source);
        for (int t = start; reached.cardinality() < size(); t++) {
          BitSet before = (BitSet) reached.clone();
          rounds.get((t - 1) % rounds.size()).stream()
              .filter(arc -> before.get(arc.from()))
              .forEach(arc -> reached.set(arc.to()));
          diameter = Math.max(diameter, t - start + 1);
        }
      }
    }
    return diameter;
  }

  /** Returns an experiment on this network, with no help. */
  public Experiment experiment() {
    return experiment(values.stream().map(unused -> Value.of(1)).toList());
  }

  /** Returns an experiment in which the agents also have weights. */
  public Experiment experiment(List<Value> weights) {
    List<String> names = IntStream.range(0, size()).mapToObj(Integer::toString).toList();
    DynamicNetwork network =
        DynamicNetwork.of(
                names,
                rounds.stream().map(Instance::sources).toList(),
                rounds.stream().map(Instance::targets).toList())
            .withValues(values)
            .withWeights(weights);
    return (rounds.size() > 1 ? Experiment.on(network) : Experiment.on(network.union()))
        .model(model);
  }

  /** Runs the default algorithm for a named function, with no help. */
  public Run<Object> run(String function) {
    return experiment().run(InputFunction.named(function));
  }

  /** Returns the same network in another model. */
  public Instance in(Model other) {
    return new Instance(other, values, rounds);
  }
}
