package org.fibra.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fibra.network.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code fibra}: picks the command, and turns faults into exit codes. */
@Command(
    name = "fibra",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Computation in anonymous networks, checked by a proved kernel.",
    footer = {
      "",
      "Examples:",
      "  fibra base examples/sensors.csv --model outdegree",
      "  fibra run examples/sensors.csv --values examples/sensors-values.csv --function average",
      "  fibra help base",
      "  fibra verify      (runs the provers; not from the jar alone)",
      "  fibra replay proofs.zip    (re-checks saved proofs; not from the jar alone)",
      "",
      "Exit codes: 0 done; 1 a check failed, or the agents had not settled; 2 bad input or usage;",
      "3 not computable."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          BaseCommand.class,
          RunCommand.class,
          TestCommand.class,
          CompareCommand.class,
          CheckCommand.class,
          TheoremsCommand.class,
          CommandLine.HelpCommand.class);

  private final InputStream in;

  private Main(InputStream in) {
    this.in = in;
  }

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("base")) {
      WarmUp.begin();
    }
    // Standard output is flushed at the end, so that a summary fits in a pipe that closes early.
    PrintWriter out = writer(FileDescriptor.out, false);
    System.exit(execute(args, System.in, out, writer(FileDescriptor.err, true)));
  }

  private static PrintWriter writer(FileDescriptor stream, boolean eager) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        eager);
  }

  /** Runs one command on the given standard streams, and returns its exit code. */
  public static int execute(String[] args, InputStream in, PrintWriter out, PrintWriter errors) {
    PrintWriter err = new PrintWriter(new PrintableWriter(errors), true);
    CommandLine line =
        commands(args, in)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Main::path)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((fault, given) -> misuse(fault, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
    int code;
    try {
      code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError | StackOverflowError fault) {
      code = report(fault, err);
    }
    if (out.checkError() && code == ExitCode.DONE) {
      err.println("fibra: standard output could not be written");
      code = ExitCode.FAILED;
    }
    err.flush();
    return args.length == 0 ? ExitCode.BAD_INPUT : code;
  }

  /** Sets up the command that is asked for, or else all: each takes long to read by reflection. */
  private static CommandLine commands(String[] args, InputStream in) {
    CommandLine line = new CommandLine(new Main(in));
    Class<?> asked =
        switch (args.length == 0 ? "" : args[0]) {
          case "base" -> BaseCommand.class;
          case "run" -> RunCommand.class;
          default -> null;
        };
    (asked == null ? COMMANDS : List.of(asked))
        .forEach(type -> line.addSubcommand(subcommand(type)));
    return line;
  }

  /** Reads one command's options. */
  private static CommandLine subcommand(Class<?> type) {
    CommandLine command = new CommandLine(type);
    if (type == CompareCommand.class) {
      CompareCommand.makeFileOptional(command.getCommandSpec());
    }
    return command;
  }

  /** Returns the standard input of the command line that a command belongs to. */
  static InputStream standardInput(CommandSpec command) {
    return ((Main) command.root().userObject()).in;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + name + "' is no file name here; for accents, set a locale such as LC_ALL=C.UTF-8");
    }
  }

  private static int misuse(ParameterException fault, PrintWriter err) {
    err.println("fibra: " + BaseReport.oneLine(fault.getMessage()));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int report(Throwable fault, PrintWriter err) {
    if (fault instanceof InputException) {
      Stream.concat(
              Stream.of(fault),
              Stream.of(fault.getSuppressed()).filter(InputException.class::isInstance))
          .forEach(each -> err.println("fibra: " + BaseReport.oneLine(each.getMessage())));
      return ExitCode.BAD_INPUT;
    }
    if (fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError) {
      err.println("fibra: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g or java -Xmx8g");
      return ExitCode.BAD_INPUT;
    }
    err.println("fibra: internal error: " + fault + " (set FIBRA_TRACE=1 to see where)");
    if (System.getenv("FIBRA_TRACE") != null) {
      fault.printStackTrace(err);
    }
    return ExitCode.FAILED;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"fibra " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
