package org.fibra.io;

import java.util.List;
import java.util.Locale;
import org.fibra.internal.text.Rows;

/** The formats of network files. */
public enum Format {
  /** One pair of names a row; the separator is found from the rows. */
  EDGES("edges", "edgelist", "el"),
  /** An edge list with commas, or with the separator that its rows show. */
  CSV("csv"),
  /** An edge list with tabs, or with the separator that its rows show. */
  TSV("tsv", "tab"),
  /** GraphML. */
  GRAPHML("graphml"),
  /** The Graph Modelling Language. */
  GML("gml"),
  /** The language of Graphviz. */
  DOT("dot", "gv"),
  /** Pajek networks and projects. */
  PAJEK("net", "paj", "pajek"),
  /** Matrix Market. */
  MTX("mtx", "mm"),
  /** nauty's graph6, sparse6 and digraph6. */
  GRAPH6("g6", "s6", "d6", "graph6", "sparse6", "digraph6"),
  /** An adjacency matrix in a table, with or without the names of its rows and columns. */
  MATRIX,
  /** Adjacency lists: each row has a node, then its targets. */
  ADJLIST("adjlist", "adj"),
  /** Cytoscape's Simple Interaction Format. */
  SIF("sif"),
  /** Node-link JSON, as NetworkX and D3 write it. */
  JSON,
  /** Gephi's GEXF. */
  GEXF("gexf"),
  /** A dynamic network from Giovanni Viglietta's simulator of history trees. */
  VIGLIETTA,
  /** The graphs of the DIMACS and PACE challenges. */
  DIMACS("clq", "dimacs"),
  /** The GDF of GUESS and Gephi. */
  GDF("gdf");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the format that a file's name suggests, or null. */
  static Format ofName(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    for (Format format : values()) {
      if (format.extensions.stream().anyMatch(extension -> name.endsWith("." + extension))) {
        return format;
      }
    }
    return null;
  }

  /** Returns the separator that a table in this format has unless its rows show another. */
  char separator() {
    return this == CSV ? ',' : this == TSV ? '\t' : Rows.SPACES;
  }

  boolean isTable() {
    return this == EDGES || this == CSV || this == TSV;
  }

  /** Returns the name that the command line uses, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
