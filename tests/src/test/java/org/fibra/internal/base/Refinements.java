package org.fibra.internal.base;

import org.fibra.kernel.Graph;

/** Lets a benchmark time the refinement alone. */
public final class Refinements {
  private Refinements() {}

  /** Refines a graph without colours, and returns the number of classes. */
  public static int classes(Graph graph) {
    return new Refinement(graph, false, new int[] {1}).cuts().length - 1;
  }
}
