package org.fibra.internal.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Truth;

/** Decides from the definitions whether a well formed certificate of a run is true. */
final class NaiveCertificate {
  private final JsonNode root;
  private final Model model;
  private final String function;
  private final int period;
  private final Map<List<Integer>, Long> outdegrees = new HashMap<>();

  NaiveCertificate(JsonNode root) {
    this.root = root;
    model = Model.valueOf(root.get("model").asText().toUpperCase(Locale.ROOT));
    function = root.get("function").asText();
    period = root.get("period").asInt(1);
  }

  boolean isTrue() {
    boolean dynamic = root.get("dynamic").asBoolean();
    if (dynamic ? model == Model.PORTS : period > 1) {
      return false;
    }
    if (!root.has("partner")) {
      return isLegal(root) && isComputable(dynamic);
    }
    JsonNode partner = root.get("partner");
    return isLegal(root)
        && isLegal(partner)
        && isLift(root)
        && isLift(partner)
        && !root.get("result").equals(partner.get("result"));
  }

  private static int[] numbers(JsonNode list) {
    return list.valueStream().mapToInt(JsonNode::asInt).toArray();
  }

  /** Returns all rounds as one graph, whose colours are the rounds or the ports. */
  private static Graph graph(JsonNode network) {
    int[] source = numbers(network.get("source"));
    JsonNode colour = network.get(network.get("round").isNull() ? "colour" : "round");
    return new Graph(
        numbers(network.get("value")),
        null,
        source,
        numbers(network.get("target")),
        colour.isNull() ? new int[source.length] : numbers(colour));
  }

  /** Returns a network with all its self-loops. */
  private Instance instance(JsonNode side) {
    Graph g = graph(side.get("network"));
    boolean cycle = !root.get("period").isNull();
    List<List<Arc>> rounds = new ArrayList<>();
    for (int r = 0; r < period; r++) {
      List<Arc> arcs = new ArrayList<>();
      IntStream.range(0, cycle ? g.value.length : 0).forEach(v -> arcs.add(new Arc(v, v)));
      for (int a = 0; a < g.source.length; a++) {
        if (!cycle || g.colour[a] == r) {
          arcs.add(new Arc(g.source[a], g.target[a]));
        }
      }
      rounds.add(arcs);
    }
    List<Value> values =
        IntStream.of(g.value).mapToObj(x -> Value.parse(root.at("/values/" + x).asText())).toList();
    return new Instance(model, values, rounds);
  }

  private List<Integer> leaders(JsonNode side) {
    int[] value = numbers(side.at("/network/value"));
    return IntStream.range(0, value.length)
        .filter(v -> root.at("/leads/" + value[v]).asInt() == 1)
        .boxed()
        .toList();
  }

  private boolean isLegal(JsonNode side) {
    Instance instance = instance(side);
    int n = instance.size();
    Graph g = graph(side.get("network"));
    boolean holds = n <= root.get("bound").asInt(n) && n == root.get("size").asInt(n);
    for (int t = 1; t <= period; t++) {
      List<Arc> arcs = instance.rounds().get(t - 1);
      holds &= arcs.equals(instance.arcs(t)) && arcs.stream().distinct().count() == arcs.size();
    }
    for (int a = 0; model == Model.PORTS && a < g.source.length; a++) {
      int arc = a;
      int[] own =
          IntStream.range(0, g.source.length).filter(b -> g.source[b] == g.source[arc]).toArray();
      holds &= g.colour[a] < own.length;
      holds &= IntStream.of(own).noneMatch(b -> b != arc && g.colour[b] == g.colour[arc]);
    }
    return holds
        && leaders(side).size() == root.get("leaders").asInt()
        && Naive.isStronglyConnected(instance.union())
        && (model != Model.SYMMETRIC || instance.isSymmetric())
        && written(Truth.of(function, instance.values())).equals(stated(side.get("result")));
  }

  private static Object written(Object value) {
    if (value instanceof Map<?, ?> map) {
      List<String> entries = new ArrayList<>();
      map.forEach((key, number) -> entries.addAll(List.of(key.toString(), number.toString())));
      return entries;
    }
    return value instanceof Collection<?> set
        ? set.stream().map(Object::toString).toList()
        : value.toString();
  }

  private static Object stated(JsonNode result) {
    return result.isArray() ? result.valueStream().map(JsonNode::asText).toList() : result.asText();
  }

  private boolean isLift(JsonNode side) {
    int[] nodeMap = numbers(side.get("nodeMap"));
    Graph g = graph(side.get("network"));
    if (!Naive.isFibration(g, graph(root.get("base")), nodeMap, numbers(side.get("arcMap")))) {
      return false;
    }
    boolean holds = true;
    Instance instance = instance(side);
    for (int t = 1; (model == Model.OUTDEGREE || model == Model.PORTS) && t <= period; t++) {
      List<Arc> arcs = instance.arcs(t);
      for (int v = 0; v < nodeMap.length; v++) {
        int node = v;
        long told = arcs.stream().filter(arc -> arc.from() == node).count();
        holds &= outdegrees.computeIfAbsent(List.of(t, nodeMap[v]), unused -> told) == told;
      }
    }
    return holds;
  }

  /** In these small settings, the search finds a witness whenever there is one. */
  private boolean isComputable(boolean dynamic) {
    Instance instance = instance(root);
    List<List<Arc>> rounds = new ArrayList<>(instance.rounds());
    if (dynamic) {
      rounds.add(List.of());
    }
    Experiment experiment = new Instance(model, instance.values(), rounds).experiment();
    leaders(root).forEach(v -> experiment.leader(v.toString()));
    if (!root.get("bound").isNull()) {
      experiment.bound(root.get("bound").asInt());
    }
    if (!root.get("size").isNull()) {
      experiment.knownSize();
    }
    return experiment.witness(InputFunction.named(function)).isEmpty();
  }
}
