package org.fibra.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.formats.DotReader;
import org.fibra.internal.formats.GmlReader;
import org.fibra.internal.formats.Graph6Reader;
import org.fibra.internal.formats.GraphmlReader;
import org.fibra.internal.formats.MatrixMarketReader;
import org.fibra.internal.formats.PajekReader;
import org.fibra.internal.tables.TableReader;
import org.fibra.internal.tables.Timeline;
import org.fibra.internal.tables.ValuesReader;
import org.fibra.internal.text.Decoder;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Unpacker;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.InputException;
import org.fibra.network.Network;

/**
 * Reads a network from a file in any {@link Format}, gzipped or not.
 *
 * <pre>{@code
 * Network network =
 *     new NetworkReader().values(Path.of("values.csv")).read(Path.of("network.csv"));
 * }</pre>
 *
 * <p>Each setter changes this reader and returns it; null restores a setting's default. Every
 * reading method throws {@link InputException} for a file that is missing, malformed, ambiguous or
 * past a limit. Streams are read to their end and left open. Not thread-safe.
 */
public final class NetworkReader {
  private boolean undirected;
  private boolean simple;
  private Format format;
  private Charset encoding;
  private Boolean header;
  private List<String> columns = List.of();
  private String valueBy;
  private String colourBy;
  private Path values;
  private InputStream valueStream;
  private String valueStreamName;
  private Consumer<String> notes;

  /** Makes a reader that finds the format by itself and takes the network as the file gives it. */
  public NetworkReader() {}

  /** Reads each arc as an edge: two arcs, or one for a loop. Edges stay as they are. */
  public NetworkReader undirected(boolean on) {
    undirected = on;
    return this;
  }

  /** Merges parallel arcs of one colour; in a contact list, within each round. */
  public NetworkReader simple(boolean on) {
    simple = on;
    return this;
  }

  /** Sets the format, which is otherwise found from the content and the name. */
  public NetworkReader format(Format given) {
    format = given;
    return this;
  }

  /** Sets the encoding of files that have no byte-order mark and are not UTF-8. */
  public NetworkReader encoding(Charset given) {
    encoding = given;
    return this;
  }

  /** Says whether a table has a header, which is otherwise found from its rows. */
  public NetworkReader header(Boolean present) {
    header = present;
    return this;
  }

  /** Picks a table's source and target, after the time if any, by heading or by number from 1. */
  public NetworkReader columns(List<String> given) {
    columns = given == null ? List.of() : List.copyOf(given);
    return this;
  }

  /** Takes the nodes' values from this attribute. */
  public NetworkReader valueBy(String attribute) {
    valueBy = attribute;
    return this;
  }

  /** Takes the arcs' colours from this attribute or column. */
  public NetworkReader colourBy(String attribute) {
    colourBy = attribute;
    return this;
  }

  /** Takes the nodes' values from {@code name,value} rows, and weights from a third column. */
  public NetworkReader values(Path file) {
    values = file;
    valueStream = null;
    return this;
  }

  /** As {@link #values(Path)}, from a stream that serves one reading; messages use the name. */
  public NetworkReader values(InputStream in, String name) {
    values = null;
    valueStream = in;
    valueStreamName = name;
    return this;
  }

  /**
   * Sets who hears of what was ignored or assumed, such as weights or a title. By default each note
   * is a warning of the {@link System.Logger} named after this class.
   */
  public NetworkReader notes(Consumer<String> listener) {
    notes = listener;
    return this;
  }

  /** Reads a static network. */
  public Network read(Path file) {
    return readStatic(source(file.toString(), Unpacker.read(file)));
  }

  /** Reads a static network; the name is used in messages, and its ending hints at the format. */
  public Network read(InputStream in, String name) {
    return readStatic(source(name, Unpacker.read(in, name)));
  }

  /** Reads {@code time source target} rows. Each distinct time is a round. */
  public DynamicNetwork readDynamic(Path file) {
    return readContacts(source(file.toString(), Unpacker.read(file)));
  }

  /** As {@link #readDynamic(Path)}, from a stream; the name is used in messages. */
  public DynamicNetwork readDynamic(InputStream in, String name) {
    return readContacts(source(name, Unpacker.read(in, name)));
  }

  private Source source(String name, byte[] bytes) {
    return Decoder.decode(
        name, bytes, encoding, Objects.requireNonNullElse(notes, NetworkReader::log));
  }

  private static void log(String note) {
    System.getLogger(NetworkReader.class.getName()).log(System.Logger.Level.WARNING, note);
  }

  private Settings settings() {
    if (valueBy != null && (values != null || valueStream != null)) {
      throw new InputException("give --values or --value-by, not both");
    }
    return new Settings(undirected, simple, valueBy, colourBy, header, columns);
  }

  private Network readStatic(Source source) {
    Settings settings = settings();
    Format found = format == null ? FormatDetector.detect(source) : format;
    if (!found.isTable() && (header != null || !columns.isEmpty())) {
      throw source.error(0, "--header and --columns are for tables, and this is " + found);
    }
    NetworkBuilder builder = new NetworkBuilder(source, settings);
    switch (found) {
      case MTX -> new MatrixMarketReader(source, settings, builder).read();
      case EDGES, CSV, TSV ->
          new TableReader(source, found.separator(), settings, builder, null).read();
      case GRAPHML -> new GraphmlReader(source, builder).read();
      case GML -> new GmlReader(source, builder).read();
      case DOT -> new DotReader(source, builder).read();
      case PAJEK -> new PajekReader(source, builder).read();
      case GRAPH6 -> new Graph6Reader(source, builder).read();
    }
    Network network = finish(builder);
    return simple ? network.simple() : network;
  }

  private DynamicNetwork readContacts(Source source) {
    Settings settings = settings();
    Format found = format == null ? FormatDetector.detect(source) : format;
    if (!found.isTable()) {
      throw source.error(0, "--dynamic needs rows of time, source and target, not " + found);
    }
    if (colourBy != null) {
      throw source.error(0, "--color-by does not go with --dynamic: contacts have no colours");
    }
    NetworkBuilder builder = new NetworkBuilder(source, settings);
    Timeline timeline = new Timeline(source);
    TableReader table = new TableReader(source, found.separator(), settings, builder, timeline);
    table.read();
    return timeline.split(finish(builder), table.separator(), simple);
  }

  private Network finish(NetworkBuilder builder) {
    Network network = builder.finish();
    if (values == null && valueStream == null) {
      return network;
    }
    Source source =
        values == null
            ? source(valueStreamName, Unpacker.read(valueStream, valueStreamName))
            : source(values.toString(), Unpacker.read(values));
    return new ValuesReader(source, network, builder.aliases()).read();
  }
}
