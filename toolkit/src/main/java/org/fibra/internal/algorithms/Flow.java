package org.fibra.internal.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.FibreRatios;
import org.fibra.kernel.Graph;

/**
 * The messages between classes of agents, over rounds in which no class splits. Class i sends
 * outdegree(i) z(i) of them and class j hears d(i,j) z(j) of those, so the sizes z solve M z = 0.
 */
public final class Flow {
  private final int[] outdegree;

  /** A forest whose trees are the classes that messages link, in either direction. */
  private final int[] link;

  private final BitSet speaks = new BitSet();
  private final BitSet hears = new BitSet();
  private int trees;
  private int[] sources;
  private int[] targets;
  private int arcs;

  public Flow(int classes) {
    outdegree = new int[classes];
    Arrays.fill(outdegree, 1);
    link = new int[classes];
    Arrays.setAll(link, i -> i);
    sources = link.clone();
    targets = link.clone();
    trees = classes;
    arcs = classes;
  }

  /** Takes in the last exchange of a history, given the class of each history before it. */
  void add(Histories.Node node, IntUnaryOperator classOf) {
    int target = classOf.applyAsInt(node.parent());
    send(target, node.sent());
    for (int heard : node.heard()) {
      hear(classOf.applyAsInt(heard), target);
    }
  }

  /** Notes that each agent of a class sent so many more messages. */
  void send(int source, int messages) {
    outdegree[source] += messages;
  }

  /** Notes that each agent of the target class heard one more message of the source class. */
  public void hear(int source, int target) {
    if (arcs == sources.length) {
      sources = Arrays.copyOf(sources, 2 * arcs);
      targets = Arrays.copyOf(targets, 2 * arcs);
    }
    sources[arcs] = source;
    targets[arcs++] = target;
    if (source != target) {
      speaks.set(source);
      hears.set(target);
      trees -= root(source) == root(target) ? 0 : 1;
      link[root(source)] = root(target);
    }
  }

  private int root(int member) {
    int root = member;
    while (link[root] != root) {
      link[root] = link[link[root]];
      root = link[root];
    }
    return root;
  }

  /** Tells whether the messages lead from each class to each other. */
  public boolean connects(boolean symmetric) {
    return trees == 1
        && (symmetric
            || link.length == 1
            || (speaks.cardinality() + hears.cardinality() == 2 * link.length
                && FibreRatios.isStronglyConnected(graph())));
  }

  /** Returns the coprime sizes of the classes, as checked by the kernel, or null. */
  int[] sizes(boolean symmetric) {
    return symmetric ? FibreRatios.balance(graph()) : FibreRatios.solve(graph(), outdegree);
  }

  private Graph graph() {
    return Bridge.graph(
        new int[link.length], Arrays.copyOf(sources, arcs), Arrays.copyOf(targets, arcs), null);
  }
}
