package org.fibra.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.fibra.internal.builder.Components;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.tables.ValuesReader;
import org.fibra.internal.text.Decoder;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Unpacker;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.InputException;
import org.fibra.network.Network;
import org.fibra.network.Value;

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
  /**
   * All that a file holds.
   *
   * @param network the static network; if there are rounds, their union
   * @param rounds the rounds, of a contact list or of a file that has its own
   * @param leaders the names of the nodes that the file marks as leaders
   */
  public record Contents(Network network, Optional<DynamicNetwork> rounds, List<String> leaders) {}

  private static final int RANDOM_VALUES = 10;

  private boolean undirected;
  private boolean simple;
  private Format format;
  private Charset encoding;
  private Boolean header;
  private List<String> columns = List.of();
  private String valueBy;
  private String colourBy;
  private Integer graph;
  private boolean largestComponent;
  private String valueColumn;
  private Long seed;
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

  /** Picks one of a file's graphs, from 1. By default a second graph is an error. */
  public NetworkReader graph(Integer number) {
    graph = number;
    return this;
  }

  /**
   * Keeps only the largest strongly connected component; of a contact list, that of all rounds
   * together. Other nodes then need no value, and rows of values for them are skipped.
   */
  public NetworkReader largestComponent(boolean on) {
    largestComponent = on;
    return this;
  }

  /**
   * Picks the value file's column of values, by heading or by number from 1. Rows for nodes outside
   * the network are then skipped.
   */
  public NetworkReader valueColumn(String column) {
    valueColumn = column;
    return this;
  }

  /** Gives each node a whole number from 0 to 9, drawn in the nodes' order from this seed. */
  public NetworkReader randomValues(Long given) {
    seed = given;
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

  /** Reads a static network. Of a file that has rounds of its own, that is their union. */
  public Network read(Path file) {
    return asOne(source(file));
  }

  /** Reads a static network; the name is used in messages, and its ending hints at the format. */
  public Network read(InputStream in, String name) {
    return asOne(source(in, name));
  }

  /**
   * Reads {@code time source target} rows, in which each distinct time is a round; or a file that
   * has rounds of its own.
   */
  public DynamicNetwork readDynamic(Path file) {
    return readContents(file, true).rounds().orElseThrow();
  }

  /** As {@link #readDynamic(Path)}, from a stream; the name is used in messages. */
  public DynamicNetwork readDynamic(InputStream in, String name) {
    return readContents(in, name, true).rounds().orElseThrow();
  }

  /** Reads a file with any rounds and leaders that it has; if dynamic, it must have rounds. */
  public Contents readContents(Path file, boolean dynamic) {
    return contents(source(file), dynamic);
  }

  /** As {@link #readContents(Path, boolean)}, from a stream; the name is used in messages. */
  public Contents readContents(InputStream in, String name, boolean dynamic) {
    return contents(source(in, name), dynamic);
  }

  private Source source(Path file) {
    return source(file.toString(), Unpacker.read(file));
  }

  private Source source(InputStream in, String name) {
    return source(name, Unpacker.read(in, name));
  }

  private Source source(String name, byte[] bytes) {
    return Decoder.decode(
        name, bytes, encoding, Objects.requireNonNullElse(notes, NetworkReader::log));
  }

  private static void log(String note) {
    System.getLogger(NetworkReader.class.getName()).log(System.Logger.Level.WARNING, note);
  }

  private boolean hasValueFile() {
    return values != null || valueStream != null;
  }

  private Settings settings() {
    if (valueBy != null && hasValueFile()) {
      throw new InputException("give --values or --value-by, not both");
    } else if (seed != null && (valueBy != null || hasValueFile())) {
      throw new InputException("--random-values does not go with --values or --value-by");
    } else if (valueColumn != null && !hasValueFile()) {
      throw new InputException("--value-column picks a column of the file that --values gives");
    } else if (graph != null && graph < 1) {
      throw new InputException("--graph counts from 1");
    }
    return new Settings(undirected, simple, valueBy, colourBy, header, columns, graph);
  }

  private Network asOne(Source source) {
    Contents contents = contents(source, false);
    if (contents.rounds().isEmpty()) {
      return contents.network();
    }
    source.note(0, "all rounds were read as one network; see --simple");
    return simple ? contents.network().simple() : contents.network();
  }

  private Contents contents(Source source, boolean dynamic) {
    Structure read = new Structure(source, format, settings(), dynamic);
    List<String> names = read.network.names();
    BitSet kept = new BitSet();
    kept.set(0, names.size());
    kept = largestComponent ? Components.largest(read.network, source) : kept;
    List<Value> inputs;
    List<Value> weights = List.of();
    if (hasValueFile()) {
      Source file = values == null ? source(valueStream, valueStreamName) : source(values);
      ValuesReader reader = new ValuesReader(file, names, read.builder.aliases(), valueColumn);
      inputs = reader.read(kept, largestComponent || valueColumn != null);
      weights = reader.weights(kept);
    } else if (seed != null) {
      Random random = new Random(seed);
      inputs = kept.stream().mapToObj(node -> Value.of(random.nextInt(RANDOM_VALUES))).toList();
    } else {
      inputs = read.builder.valuesOf(kept, names);
    }
    List<String> leaders = read.leaders.stream().filter(kept::get).mapToObj(names::get).toList();
    if (read.rounds != null) {
      DynamicNetwork rounds = Components.restrict(read.rounds, kept);
      rounds = inputs.isEmpty() ? rounds : rounds.withValues(inputs);
      rounds = weights.isEmpty() ? rounds : rounds.withWeights(weights);
      return new Contents(rounds.union(), Optional.of(rounds), leaders);
    }
    Network network = Components.restrict(read.network, kept);
    network = inputs.isEmpty() ? network : network.withValues(inputs);
    network = weights.isEmpty() ? network : network.withWeights(weights);
    return new Contents(simple ? network.simple() : network, Optional.empty(), leaders);
  }
}
