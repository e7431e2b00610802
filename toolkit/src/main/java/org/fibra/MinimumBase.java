package org.fibra;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fibra.internal.base.BaseResult;
import org.fibra.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * The minimum base of a graph, as accepted by the kernel. Fibres are numbered from 0, in the order
 * of their first vertices. Immutable: later changes to the graph do not show.
 *
 * @param <V> the type of the graph's vertices
 * @param <E> the type of the graph's edges
 */
public final class MinimumBase<V, E> {
  /**
   * An arc of the base, given by its lift into the first vertex of the fibre that it enters.
   *
   * @param <V> the type of the graph's vertices
   * @param <E> the type of the graph's edges
   * @param source the vertex that the lift leaves
   * @param target the vertex that the lift enters
   * @param edge the graph's edge between them, which gives the arc its colour
   */
  public record Arc<V, E>(V source, V target, E edge) {}

  private final Numbering<V, E> numbering;
  private final BaseResult result;

  MinimumBase(Numbering<V, E> numbering, BaseResult result) {
    this.numbering = numbering;
    this.result = result;
  }

  /** Returns the number of fibres, which is the number of vertices of the base. */
  public int fibreCount() {
    return result.fibreCount();
  }

  /**
   * Returns the number of a vertex's fibre.
   *
   * @throws IllegalArgumentException if the vertex was not in the graph
   */
  public int fibreOf(V vertex) {
    return result.fibreOf(numbering.numberOf(vertex));
  }

  /** Returns the fibres, by number. O(n). */
  public List<Set<V>> fibres() {
    return IntStream.range(0, fibreCount()).mapToObj(this::fibre).toList();
  }

  private Set<V> fibre(int number) {
    Set<V> fibre = new LinkedHashSet<>();
    IntStream.of(result.members(number)).mapToObj(numbering.vertices()::get).forEach(fibre::add);
    return Collections.unmodifiableSet(fibre);
  }

  /**
   * Returns the coprime numbers to which the fibres' sizes are proportional, by fibre: the vector z
   * of section 4.2. Empty under broadcast, and where the base is not strongly connected.
   */
  public Optional<List<Integer>> ratios() {
    return Optional.ofNullable(result.ratios()).map(z -> IntStream.of(z).boxed().toList());
  }

  /** Returns a new copy of the base: a directed multigraph on the fibres' numbers. O(n + m). */
  public Graph<Integer, Arc<V, E>> base() {
    Graph<Integer, Arc<V, E>> base = new DirectedPseudograph<>(null, null, false);
    boolean[] first = new boolean[result.nodes()];
    for (int fibre = 0; fibre < fibreCount(); fibre++) {
      base.addVertex(fibre);
      first[result.members(fibre)[0]] = true;
    }
    Network network = numbering.network();
    List<V> vertices = numbering.vertices();
    for (int arc = 0; arc < network.arcs(); arc++) {
      int source = network.source(arc);
      int target = network.target(arc);
      if (first[target]) {
        base.addEdge(
            result.fibreOf(source),
            result.fibreOf(target),
            new Arc<>(vertices.get(source), vertices.get(target), numbering.edgeOfArc().get(arc)));
      }
    }
    return base;
  }

  /** Tells whether the other has the same fibres, ratios and arcs of the base. O(n + m). */
  @Override
  public boolean equals(Object other) {
    return other instanceof MinimumBase<?, ?> that
        && fibres().equals(that.fibres())
        && ratios().equals(that.ratios())
        && base().edgeSet().equals(that.base().edgeSet());
  }

  @Override
  public int hashCode() {
    return Objects.hash(fibres(), ratios());
  }

  /** Shows the fibres and their ratios. */
  @Override
  public String toString() {
    return "MinimumBase[fibres " + fibres() + ratios().map(z -> ", ratios " + z).orElse("") + "]";
  }
}
