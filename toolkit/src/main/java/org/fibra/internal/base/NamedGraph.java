package org.fibra.internal.base;

import java.util.List;
import org.fibra.kernel.Graph;
import org.fibra.network.Value;

/**
 * A kernel graph, with what its numbers stand for.
 *
 * @param graph the graph
 * @param names the names, by node
 * @param values the distinct values, which {@code graph.value} indexes; empty if there are none
 * @param colours the distinct colours, which {@code graph.colour} indexes; empty if there are none
 */
public record NamedGraph(
    Graph graph, List<String> names, List<Value> values, List<String> colours) {}
