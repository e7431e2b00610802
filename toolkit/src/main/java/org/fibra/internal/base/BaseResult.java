package org.fibra.internal.base;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** A minimum base that the kernel accepted. Fibres are numbered in order of their first nodes. */
public final class BaseResult {
  private final Verdict verdict;
  private final NamedGraph network;
  private final Graph base;
  private final Fibres fibres;

  private BaseResult(Verdict verdict) {
    this.verdict = verdict;
    network = verdict.certificate().network();
    base = verdict.certificate().quotient().base();
    fibres = verdict.fibres();
  }

  /** Finds the minimum base of a network and has the kernel check it. */
  public static BaseResult of(Network network, Model model) {
    return of(Verdict.on(Certificate.find(Bridge.encode(network, model), model, () -> {})));
  }

  /**
   * Returns what an accepted certificate says.
   *
   * @throws IllegalStateException if the kernel rejected it
   */
  public static BaseResult of(Verdict verdict) {
    if (!verdict.accepted()) {
      throw new IllegalStateException("the kernel rejected the result: " + verdict.reason());
    }
    return new BaseResult(verdict);
  }

  /** Returns what the kernel checked. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the number of nodes of the network. */
  public int nodes() {
    return fibres.of.length;
  }

  /** Returns the number of arcs of the network. */
  public int arcs() {
    return network.graph().target.length;
  }

  /** Returns the name of a node of the network. */
  public String name(int node) {
    return network.names().get(node);
  }

  /** Returns the number of fibres. */
  public int fibreCount() {
    return fibres.over.length;
  }

  /** Returns the number of arcs of the base. */
  public int baseArcs() {
    return base.target.length;
  }

  /** Returns the fibre of a node. */
  public int fibreOf(int node) {
    return fibres.of[node];
  }

  /** Returns the number of nodes in a fibre. */
  public int size(int fibre) {
    return fibres.starts[fibre + 1] - fibres.starts[fibre];
  }

  /** Returns the nodes of a fibre, in rising order. */
  public int[] members(int fibre) {
    return Arrays.copyOfRange(fibres.members, fibres.starts[fibre], fibres.starts[fibre + 1]);
  }

  /** Builds the base. Its node i is fibre i, and has the name of that fibre's first node. */
  public Network base() {
    int[] sources = select(fibres.over, base.source);
    int[] order = Bridge.order(fibreCount(), sources);
    List<String> names =
        IntStream.range(0, fibreCount())
            .mapToObj(fibre -> name(fibres.members[fibres.starts[fibre]]))
            .toList();
    Network result =
        Network.of(names, select(sources, order), select(fibres.over, select(base.target, order)));
    if (!network.values().isEmpty()) {
      result =
          result.withValues(
              Arrays.stream(select(base.value, fibres.under))
                  .mapToObj(network.values()::get)
                  .toList());
    }
    return network.colours().isEmpty()
        ? result
        : result.withColours(select(base.colour, order), network.colours());
  }

  /** Returns, by fibre, the outdegree of its nodes; null if the fibration need not keep them. */
  public int[] outdegrees() {
    return byFibre(verdict.certificate().outdegree());
  }

  /** Returns z, by fibre; null where the base does not determine it. */
  public int[] ratios() {
    return byFibre(verdict.certificate().ratios());
  }

  /** Returns the frequency of each value that occurs; null without ratios or without values. */
  public SortedMap<Value, BigFraction> frequencies() {
    long[] shares = verdict.shares();
    if (shares == null || network.values().isEmpty()) {
      return null;
    }
    long total = Arrays.stream(shares).sum();
    SortedMap<Value, BigFraction> frequencies = new TreeMap<>();
    for (int x = 0; x < shares.length; x++) {
      if (shares[x] > 0) {
        frequencies.put(network.values().get(x), new BigFraction(shares[x], total));
      }
    }
    return frequencies;
  }

  private int[] byFibre(int[] byBaseNode) {
    return byBaseNode == null ? null : select(byBaseNode, fibres.under);
  }

  private static int[] select(int[] entries, int[] places) {
    return Arrays.stream(places).map(place -> entries[place]).toArray();
  }
}
