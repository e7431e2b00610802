package org.fibra.io;

import java.util.BitSet;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.builder.Timeline;
import org.fibra.internal.formats.DimacsReader;
import org.fibra.internal.formats.DotReader;
import org.fibra.internal.formats.GdfReader;
import org.fibra.internal.formats.GexfReader;
import org.fibra.internal.formats.GmlReader;
import org.fibra.internal.formats.Graph6Reader;
import org.fibra.internal.formats.GraphmlReader;
import org.fibra.internal.formats.JsonReader;
import org.fibra.internal.formats.MatrixMarketReader;
import org.fibra.internal.formats.PajekReader;
import org.fibra.internal.formats.SimulatorReader;
import org.fibra.internal.tables.Table;
import org.fibra.internal.text.Source;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Network;

/** A file's nodes, arcs and rounds, as the reader of its format gives them: with no values yet. */
final class Structure {
  final NetworkBuilder builder;

  /** The arcs of all rounds. */
  final Network network;

  /** The rounds, or null. */
  final DynamicNetwork rounds;

  final BitSet leaders = new BitSet();

  private final Source source;
  private final Settings settings;

  /** Reads a file; the format is null unless the user stated it. */
  Structure(Source source, Format stated, Settings settings, boolean dynamic) {
    this.source = source;
    this.settings = settings;
    builder = new NetworkBuilder(source, settings);
    Format format = stated == null ? detect(dynamic) : stated;
    boolean columns = !settings.columns().isEmpty();
    if (!format.isTable() && (columns || (settings.header() != null && format != Format.MATRIX))) {
      throw source.error(
          0, "--header and --columns are for tables of pairs, and this is " + format);
    } else if (dynamic && !format.isTable() && format != Format.VIGLIETTA) {
      throw source.error(0, "--dynamic needs rows of time, source and target, not " + format);
    } else if (dynamic && settings.colourBy() != null) {
      throw source.error(0, "--color-by does not go with --dynamic: contacts have no colours");
    }
    if (format == Format.VIGLIETTA) {
      SimulatorReader reader = new SimulatorReader(source, builder);
      int[] starts = reader.read();
      leaders.or(reader.leaders());
      network = builder.finish();
      rounds = Timeline.rounds(network, starts, settings.simple());
    } else if (dynamic) {
      Timeline timeline = table(format).readContacts(builder);
      network = builder.finish();
      rounds = timeline.split(network, settings.simple());
    } else {
      readStatic(format, stated != null);
      network = builder.finish();
      rounds = null;
    }
  }

  /** An option for tables of pairs overrules the endings of SIF and of adjacency lists. */
  private Format detect(boolean dynamic) {
    Format found = FormatDetector.detect(source, settings.columns().isEmpty());
    boolean pairs = dynamic || settings.header() != null || !settings.columns().isEmpty();
    return pairs && (found == Format.SIF || found == Format.ADJLIST) ? Format.EDGES : found;
  }

  private Table table(Format format) {
    return new Table(source, format.separator(), settings);
  }

  private void readStatic(Format format, boolean stated) {
    switch (format) {
      case EDGES, CSV, TSV -> {
        if (stated && format == Format.EDGES) {
          table(format).readPairs(builder);
        } else {
          table(format).read(builder);
        }
      }
      case MATRIX -> table(format).readMatrix(builder);
      case ADJLIST -> table(format).readNeighbours(builder, stated);
      case SIF -> table(format).readInteractions(builder, stated);
      case MTX -> new MatrixMarketReader(source, settings, builder).read();
      case GRAPHML -> new GraphmlReader(source, builder).read();
      case GEXF -> new GexfReader(source, builder).read();
      case GML -> new GmlReader(source, builder).read();
      case DOT -> new DotReader(source, builder).read();
      case PAJEK -> new PajekReader(source, builder).read();
      case GRAPH6 -> new Graph6Reader(source, builder).read();
      case JSON -> new JsonReader(source, builder).read();
      case DIMACS -> new DimacsReader(source, builder).read();
      case GDF -> new GdfReader(source, builder).read();
      case VIGLIETTA -> throw new IllegalArgumentException(format + " has rounds");
    }
  }
}
