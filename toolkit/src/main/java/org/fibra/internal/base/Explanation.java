package org.fibra.internal.base;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Ratios;

/** Says in words why the kernel rejected a certificate whose two graphs are well formed. */
final class Explanation {
  private final Certificate certificate;
  private final Graph graph;
  private final Graph base;
  private final int[] nodeMap;
  private final int[] arcMap;

  Explanation(Certificate certificate) {
    this.certificate = certificate;
    graph = certificate.network().graph();
    base = certificate.quotient().base();
    nodeMap = certificate.quotient().nodeMap();
    arcMap = certificate.quotient().arcMap();
  }

  String of(Verdict verdict) {
    if (!verdict.fibration()) {
      return fibrationFault()
          .map(fault -> "not a fibration: " + fault)
          .or(this::outdegreeFault)
          .orElse("not a fibration");
    }
    return verdict.minimal() ? "wrong ratios: " + ratioFault() : minimalityFault();
  }

  private Optional<String> fibrationFault() {
    return mapFault("nodeMap", nodeMap, graph.value.length, base.value.length, "node")
        .or(() -> mapFault("arcMap", arcMap, graph.target.length, base.target.length, "arc"))
        .or(
            () ->
                first(
                    nodeMap.length,
                    v -> graph.value[v] != base.value[nodeMap[v]],
                    v -> name(v) + " has not the value of base node " + nodeMap[v]))
        .or(() -> arcFault("source", a -> nodeMap[graph.source[a]] != base.source[arcMap[a]]))
        .or(() -> arcFault("target", a -> nodeMap[graph.target[a]] != base.target[arcMap[a]]))
        .or(() -> arcFault("colour", a -> graph.colour[a] != base.colour[arcMap[a]]))
        .or(this::liftFault);
  }

  private static Optional<String> mapFault(
      String key, int[] map, int size, int range, String what) {
    if (map.length != size) {
      return Optional.of(key + " has " + map.length + " entries, not " + size);
    }
    BitSet met = new BitSet();
    Arrays.stream(map).filter(image -> image >= 0 && image < range).forEach(met::set);
    return first(
            size,
            i -> map[i] < 0 || map[i] >= range,
            i -> key + " sends " + what + " " + i + " to " + map[i] + ", which is not in the base")
        .or(() -> first(range, i -> !met.get(i), i -> "nothing lies over base " + what + " " + i));
  }

  private Optional<String> arcFault(String part, IntPredicate differs) {
    return first(
        arcMap.length,
        differs,
        a ->
            "the %s of arc %s, from %s to %s, does not match that of base arc %s"
                .formatted(part, a, name(graph.source[a]), name(graph.target[a]), arcMap[a]));
  }

  private Optional<String> liftFault() {
    int[] firstIn = Bridge.offsets(nodeMap.length, graph.target);
    int[] images = Bridge.grouped(firstIn, graph.target, arcMap);
    int[] baseFirstIn = Bridge.offsets(base.value.length, base.target);
    int[] liftedAt = new int[base.target.length];
    Arrays.fill(liftedAt, -1);
    for (int v = 0; v < nodeMap.length; v++) {
      for (int a = firstIn[v]; a < firstIn[v + 1]; a++) {
        if (liftedAt[images[a]] == v) {
          return Optional.of("base arc " + images[a] + " has two lifts into " + name(v));
        }
        liftedAt[images[a]] = v;
      }
      if (firstIn[v + 1] - firstIn[v] < baseFirstIn[nodeMap[v] + 1] - baseFirstIn[nodeMap[v]]) {
        int node = v;
        return first(
            liftedAt.length,
            e -> base.target[e] == nodeMap[node] && liftedAt[e] != node,
            e -> "base arc " + e + " has no lift into " + name(node));
      }
    }
    return Optional.empty();
  }

  private Optional<String> outdegreeFault() {
    int[] claimed = certificate.outdegree();
    if (claimed == null || claimed.length != base.value.length) {
      return Optional.of("wrong outdegrees: there must be one for each base node");
    }
    int[] actual = Bridge.outdegrees(graph);
    return first(
        actual.length,
        v -> actual[v] != claimed[nodeMap[v]],
        v ->
            "wrong outdegrees: %s has %s, but its fibre is said to have %s"
                .formatted(name(v), actual[v], claimed[nodeMap[v]]));
  }

  private String minimalityFault() {
    int[] outdegree = certificate.labelOutdegrees();
    if (outdegree == null || outdegree.length != base.value.length) {
      return outdegreeFault().orElseThrow();
    }
    Map<Long, Integer> labels = new HashMap<>();
    int[] label = new int[outdegree.length];
    for (int i = 0; i < label.length; i++) {
      long pair = (long) base.value[i] << Integer.SIZE | outdegree[i];
      label[i] = labels.computeIfAbsent(pair, unseen -> labels.size());
    }
    Graph labelled = new Graph(label, base.first, base.source, base.target, base.colour);
    int[] merged = Quotient.minimum(labelled, false).nodeMap();
    Map<Integer, Integer> witness = new HashMap<>();
    for (int v = 0; v < nodeMap.length; v++) {
      Integer u = witness.putIfAbsent(merged[nodeMap[v]], v);
      if (u != null && nodeMap[u] != nodeMap[v]) {
        return "not minimal: the fibres of " + name(u) + " and " + name(v) + " can be merged";
      }
    }
    return "minimality is not shown: the splits are not a refinement that ends in this base";
  }

  private String ratioFault() {
    int[] z = certificate.ratios();
    int[] outdegree = certificate.outdegree();
    if (outdegree == null || outdegree.length != base.value.length) {
      return "they need one outdegree for each base node";
    }
    if (z.length != outdegree.length) {
      return "z has " + z.length + " entries, not " + outdegree.length;
    }
    if (Ratios.check(base, outdegree, z)) {
      return "the distances do not lead every base node to base node 0, so z may not be unique";
    }
    return first(z.length, i -> z[i] <= 0, i -> "entry " + i + " of z is not positive")
        .or(
            () ->
                first(
                    z.length,
                    i -> received(z, i) != (long) outdegree[i] * z[i],
                    i -> "row " + i + " of M z is not 0"))
        .orElseGet(
            () -> "z has the common factor " + Arrays.stream(z).reduce(0, ArithmeticUtils::gcd));
  }

  private long received(int[] z, int i) {
    return IntStream.range(base.first[i], base.first[i + 1])
        .mapToLong(a -> z[base.target[a]])
        .sum();
  }

  private String name(int node) {
    return "'" + certificate.network().names().get(node) + "'";
  }

  private static Optional<String> first(int count, IntPredicate wrong, IntFunction<String> words) {
    OptionalInt found = IntStream.range(0, count).filter(wrong).findFirst();
    return found.isPresent() ? Optional.of(words.apply(found.getAsInt())) : Optional.empty();
  }
}
