package org.fibra.internal.builder;

import org.fibra.internal.text.Source;

/** Counts the graphs of a file, and picks the one that the user asked for. */
public final class GraphChoice {
  private final Source source;
  private final Integer wanted;
  private int count;

  GraphChoice(Source source, Integer wanted) {
    this.source = source;
    this.wanted = wanted;
  }

  /** Tells whether to read the graph that starts on this line. */
  public boolean enter(long line) {
    if (++count > 1 && wanted == null) {
      throw source.error(line, "a second graph starts here; pick one with --graph N, from 1");
    }
    return wanted == null || count == wanted;
  }

  /** Refuses a number past the last graph. A reader that entered none has read one. */
  public void requireFound() {
    int graphs = Math.max(count, 1);
    if (wanted != null && wanted > graphs) {
      throw source.error(
          0, "--graph " + wanted + ": the file has " + Source.count(graphs, "graph"));
    }
  }
}
