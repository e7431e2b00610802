package org.fibra.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.BaseRounds;
import org.fibra.kernel.Graph;
import org.fibra.kernel.LiftRounds;
import org.fibra.kernel.Tree;
import org.fibra.kernel.WitnessCheck;
import org.fibra.network.Model;

/** The arguments of {@link WitnessCheck#check}, built here and not by the toolkit. */
public record KernelWitness(
    BaseRounds base, LiftRounds one, LiftRounds other, int kind, int bound, int size, int leaders) {
  /** The models, by the kernel's numbers. */
  public static final List<Model> KINDS =
      List.of(Model.BROADCAST, Model.SYMMETRIC, Model.OUTDEGREE, Model.PORTS);

  /** Returns the kernel's answer. */
  public boolean accepted() {
    return WitnessCheck.check(base, one, other, kind, bound, size, leaders);
  }

  /** Returns two networks over the base that the first one shows, with the tightest help. */
  public static KernelWitness of(Twin first, Twin second) {
    int fibres = first.fibres().stream().mapToInt(i -> i).max().orElseThrow() + 1;
    int[] member = IntStream.range(0, fibres).map(first.fibres()::indexOf).toArray();
    int[] value = Naive.numbered(fibres, i -> first.instance().values().get(member[i]));
    int period = first.instance().rounds().size();
    Graph[] base = new Graph[period];
    int[][] degree = new int[period][];
    for (int r = 0; r < period; r++) {
      Graph g = graph(first, r, value);
      int[] heard =
          IntStream.range(0, g.source.length)
              .filter(a -> member[first.fibres().get(g.target[a])] == g.target[a])
              .toArray();
      base[r] =
          Bridge.graph(
              value,
              IntStream.of(heard).map(a -> first.fibres().get(g.source[a])).toArray(),
              IntStream.of(heard).map(a -> first.fibres().get(g.target[a])).toArray(),
              IntStream.of(heard).map(a -> g.colour[a]).toArray());
      degree[r] = IntStream.of(member).map(v -> g.first[v + 1] - g.first[v]).toArray();
    }
    int[] leader = IntStream.of(member).map(v -> first.leaders().contains(v) ? 1 : 0).toArray();
    return new KernelWitness(
        new BaseRounds(base, degree, leader),
        lift(first, base),
        lift(second, base),
        KINDS.indexOf(first.instance().model()),
        Math.max(first.size(), second.size()),
        first.size() == second.size() ? first.size() : 0,
        first.leaders().size());
  }

  private static Graph graph(Twin twin, int round, int[] baseValue) {
    Graph g = twin.instance().graph(round + 1);
    boolean ports = twin.instance().model() == Model.PORTS;
    return new Graph(
        twin.fibres().stream().mapToInt(i -> baseValue[i]).toArray(),
        g.first,
        g.source,
        g.target,
        IntStream.range(0, g.source.length)
            .map(a -> ports ? a - g.first[g.source[a]] : 0)
            .toArray());
  }

  private static LiftRounds lift(Twin twin, Graph[] base) {
    int[] nodeMap = twin.fibres().stream().mapToInt(i -> i).toArray();
    Graph[] graphs = new Graph[base.length];
    int[][] arcMap = new int[base.length][];
    int[][] opposite = new int[base.length][];
    for (int r = 0; r < base.length; r++) {
      Graph g = graph(twin, r, base[r].value);
      graphs[r] = g;
      arcMap[r] = new int[g.source.length];
      for (int v = 0; v < nodeMap.length; v++) {
        List<Integer> above = into(g, v, nodeMap);
        List<Integer> below =
            into(base[r], nodeMap[v], IntStream.range(0, base[r].value.length).toArray());
        for (int i = 0; i < above.size(); i++) {
          arcMap[r][above.get(i)] = below.get(i);
        }
      }
      opposite[r] = IntStream.range(0, g.source.length).map(a -> back(g, a)).toArray();
    }
    return new LiftRounds(
        graphs, nodeMap, arcMap, opposite, tree(graphs, true), tree(graphs, false));
  }

  private static List<Integer> into(Graph g, int v, int[] fibre) {
    return IntStream.range(0, g.source.length)
        .filter(a -> g.target[a] == v)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(a -> fibre[g.source[a]])
                .thenComparingInt(a -> g.colour[a]))
        .toList();
  }

  private static int back(Graph g, int arc) {
    int v = g.target[arc];
    return IntStream.range(g.first[v], g.first[v + 1])
        .filter(a -> g.target[a] == g.source[arc])
        .findFirst()
        .orElse(0);
  }

  /** A node's depth is its place in the order in which they were joined. */
  private static Tree tree(Graph[] graphs, boolean inward) {
    int n = graphs[0].value.length;
    Tree tree = new Tree(new int[n], new int[n], new int[n]);
    List<Integer> joined = new ArrayList<>(List.of(0));
    for (int i = 0; i < joined.size(); i++) {
      for (int r = 0; r < graphs.length; r++) {
        int[] child = inward ? graphs[r].source : graphs[r].target;
        int[] parent = inward ? graphs[r].target : graphs[r].source;
        for (int a = 0; a < child.length; a++) {
          if (parent[a] == joined.get(i) && !joined.contains(child[a])) {
            tree.round[child[a]] = r;
            tree.arc[child[a]] = a;
            tree.depth[child[a]] = joined.size();
            joined.add(child[a]);
          }
        }
      }
    }
    return tree;
  }

  /** Decides from the definitions, slowly, what the kernel should answer. */
  public boolean holds() {
    return kind >= 0
        && kind < KINDS.size()
        && base != null
        && base.graph != null
        && base.graph.length > 0
        && base.degree != null
        && base.degree.length == base.graph.length
        && base.leader != null
        && holds(one)
        && holds(other);
  }

  private boolean holds(LiftRounds lift) {
    if (lift == null
        || lift.nodeMap == null
        || !Arrays.stream(new Object[][] {lift.graph, lift.arcMap, lift.opposite})
            .allMatch(rounds -> rounds != null && rounds.length == base.graph.length)) {
      return false;
    }
    int n = lift.nodeMap.length;
    return isTable(lift.nodeMap, n, base.leader.length)
        && (bound == 0 || n <= bound)
        && (size == 0 || n == size)
        && IntStream.of(lift.nodeMap).filter(i -> base.leader[i] == 1).count() == leaders
        && IntStream.range(0, base.graph.length).allMatch(r -> holds(lift, r))
        && spans(lift.inward, lift.graph, true)
        && spans(lift.outward, lift.graph, false);
  }

  private boolean holds(LiftRounds lift, int r) {
    Graph g = lift.graph[r];
    if (!isGraph(g)
        || !isGraph(base.graph[r])
        || lift.arcMap[r] == null
        || !Naive.isFibration(g, base.graph[r], lift.nodeMap, lift.arcMap[r])) {
      return false;
    }
    Model model = KINDS.get(kind);
    int[] degree = base.degree[r];
    boolean holds = true;
    for (int v = 0; v < g.value.length; v++) {
      List<Integer> audience =
          IntStream.of(g.target).boxed().toList().subList(g.first[v], g.first[v + 1]);
      int[] ports = Arrays.stream(g.colour, g.first[v], g.first[v + 1]).sorted().toArray();
      int fibre = lift.nodeMap[v];
      holds &= audience.contains(v) && audience.stream().distinct().count() == audience.size();
      holds &=
          model != Model.PORTS || Arrays.equals(ports, IntStream.range(0, ports.length).toArray());
      holds &=
          (model != Model.OUTDEGREE && model != Model.PORTS)
              || (degree != null && fibre < degree.length && degree[fibre] == audience.size());
    }
    return holds
        && (model != Model.SYMMETRIC
            || Arrays.equals(
                    lift.opposite[r],
                    IntStream.range(0, g.source.length).map(a -> back(g, a)).toArray())
                && IntStream.range(0, g.source.length)
                    .allMatch(
                        a ->
                            g.source[back(g, a)] == g.target[a]
                                && g.target[back(g, a)] == g.source[a]));
  }

  private static boolean spans(Tree tree, Graph[] graphs, boolean inward) {
    int n = graphs[0].value.length;
    if (tree == null
        || !isTable(tree.round, n, graphs.length)
        || !isTable(tree.depth, n, n)
        || !isTable(tree.arc, n, Integer.MAX_VALUE)) {
      return false;
    }
    return IntStream.range(1, n)
        .allMatch(
            v -> {
              Graph g = graphs[tree.round[v]];
              int a = tree.arc[v];
              return a < g.source.length
                  && (inward ? g.source : g.target)[a] == v
                  && tree.depth[(inward ? g.target : g.source)[a]] < tree.depth[v];
            });
  }

  private static boolean isGraph(Graph g) {
    if (g == null || g.value == null || g.value.length == 0 || g.colour == null) {
      return false;
    }
    int n = g.value.length;
    return isTable(g.source, g.colour.length, n)
        && isTable(g.target, g.colour.length, n)
        && Arrays.equals(g.source, IntStream.of(g.source).sorted().toArray())
        && Arrays.equals(
            g.first,
            IntStream.rangeClosed(0, n)
                .map(v -> (int) IntStream.of(g.source).filter(u -> u < v).count())
                .toArray());
  }

  private static boolean isTable(int[] table, int length, int bound) {
    return table != null
        && table.length == length
        && IntStream.of(table).allMatch(entry -> entry >= 0 && entry < bound);
  }
}
