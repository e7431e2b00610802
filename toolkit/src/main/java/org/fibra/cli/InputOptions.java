package org.fibra.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fibra.agents.Experiment;
import org.fibra.io.Format;
import org.fibra.io.NetworkReader;
import org.fibra.network.InputException;
import org.fibra.network.Network;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The network file and the options on how to read it, shared by the commands that take one. */
final class InputOptions {
  private static final String STANDARD_INPUT = "standard input";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The network, gzipped or not; - is standard input.")
  private Path file;

  @Option(names = "--undirected", description = "Read each pair as an edge, which is two arcs.")
  private boolean undirected;

  @Option(names = "--simple", description = "Merge parallel arcs.")
  private boolean simple;

  @Option(
      names = "--values",
      paramLabel = "FILE",
      description = "Inputs, from name,value rows; a third column gives weights.")
  private Path values;

  @Option(names = "--value-by", paramLabel = "ATTR", description = "Inputs, from a node attribute.")
  private String valueBy;

  @Option(
      names = "--value-column",
      paramLabel = "C",
      description = "The column of --values that holds the inputs, by heading or number.")
  private String valueColumn;

  @Option(
      names = "--random-values",
      paramLabel = "SEED",
      description = "Inputs drawn at random, from 0 to 9.")
  private Long randomValues;

  @Option(names = "--graph", paramLabel = "N", description = "Read the file's Nth graph, from 1.")
  private Integer graph;

  @Option(
      names = "--largest-component",
      description = "Keep only the largest strongly connected component.")
  private boolean largestComponent;

  @Option(
      names = "--color-by",
      paramLabel = "ATTR",
      description = "Arc colours, from an attribute, or a column's heading or number.")
  private String colourBy;

  @Option(
      names = "--dynamic",
      description = "FILE has 'time source target' rows; each time is a round (run only).")
  private boolean dynamic;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: found from the file.")
  private Format format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "The code page of files that are not Unicode, such as windows-1252.")
  private Charset encoding;

  @Option(
      names = "--columns",
      paramLabel = "COLUMN",
      split = ",",
      description = "A table's [time,]source,target columns, by heading or number.")
  private List<String> columns;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table has a header. Default: found from its rows.")
  private Boolean header;

  private final List<String> notes = new ArrayList<>();

  /** Returns what messages call the network file. */
  String name() {
    return isStandardInput(file) ? STANDARD_INPUT : file.toString();
  }

  /** Returns the title of a page: the file's name, without its folders, as pages get shared. */
  String title() {
    return isStandardInput(file) ? STANDARD_INPUT : String.valueOf(file.getFileName());
  }

  /** Returns the files that are read, which no output may replace. */
  List<Path> files() {
    return Stream.of(file, values).filter(path -> path != null && !isStandardInput(path)).toList();
  }

  /** Returns the notes of the reading, which have gone to standard error already. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  Network network() {
    if (dynamic) {
      throw new InputException(
          "--dynamic does not go with '"
              + command.name()
              + "'; to take all contacts as one network, give --columns 2,3 --simple");
    }
    return isStandardInput(file)
        ? reader().read(Main.standardInput(command), STANDARD_INPUT)
        : reader().read(file);
  }

  /** Returns an experiment on the file's network or rounds, with the leaders that it marks. */
  Experiment experiment() {
    NetworkReader.Contents contents =
        isStandardInput(file)
            ? reader().readContents(Main.standardInput(command), STANDARD_INPUT, dynamic)
            : reader().readContents(file, dynamic);
    Experiment experiment =
        contents.rounds().map(Experiment::on).orElseGet(() -> Experiment.on(contents.network()));
    contents.leaders().forEach(experiment::leader);
    if (!contents.leaders().isEmpty()) {
      note(name() + ": input 0 marks a leader; the network has " + contents.leaders().size());
    }
    return experiment;
  }

  private NetworkReader reader() {
    NetworkReader reader =
        new NetworkReader()
            .undirected(undirected)
            .simple(simple)
            .format(format)
            .encoding(encoding)
            .header(header)
            .columns(columns)
            .graph(graph)
            .largestComponent(largestComponent)
            .valueColumn(valueColumn)
            .randomValues(randomValues)
            .valueBy(valueBy)
            .colourBy(colourBy)
            .notes(this::note);
    if (!isStandardInput(values)) {
      return reader.values(values);
    }
    if (isStandardInput(file)) {
      throw new InputException("the network and its values cannot both be on standard input");
    }
    return reader.values(Main.standardInput(command), STANDARD_INPUT);
  }

  private void note(String note) {
    notes.add(note);
    command.commandLine().getErr().println("fibra: note: " + BaseReport.oneLine(note));
  }

  private static boolean isStandardInput(Path path) {
    return path != null && path.toString().equals("-");
  }

  /** Finds an encoding by its name. */
  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "no encoding is called '" + name + "'; try windows-1252, latin1, MacRoman or UTF-16LE");
      }
    }
  }
}
