package org.fibra.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Witness;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Counterexample;
import org.fibra.testing.Report;
import org.fibra.testing.Tester;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fibra test}: searches for a network on which a user's algorithm is wrong. */
@Command(
    name = "test",
    description = {
      "Searches for a network on which your algorithm does not compute a function.",
      "It runs FILE with your rights. A pass is no proof."
    },
    footer = {
      "",
      "Examples:",
      "  fibra test examples/Algorithm1.java --function frequencies --tolerance 1e-6",
      "  fibra test examples/PushSum.java --function average --tolerance 1e-6 --dynamic",
      "  fibra test examples/push_sum.py --function average --tolerance 1e-6"
    })
final class TestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A Java class that implements an Algorithm interface and Output, or a Python file with"
              + " initial, send, receive and output.")
  private Path file;

  @Option(
      names = "--function",
      required = true,
      paramLabel = "F",
      description = "What the agents should compute, as in 'fibra run'.")
  private String function;

  @Mixin private TestOptions options;

  @Option(
      names = "--counterexample",
      paramLabel = "FILE",
      description = "Where a failing network goes. Default: NAME-counterexample.csv.")
  private Path counterexampleFile;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private OwnProgram<?> algorithm;
  private Setting setting;
  private volatile Report smallest;

  @Override
  public Integer call() throws IOException {
    InputFunction<Object> wanted = InputFunction.named(function);
    // This refuses a file that cannot be written before any work is done.
    new OutputFiles(List.of(file)).add(counterexampleFile, "--counterexample", writer -> {});
    try (OwnProgram<?> loaded = AlgorithmFile.load(file, options.timeout())) {
      algorithm = loaded;
      return search(wanted);
    }
  }

  private int search(InputFunction<Object> wanted) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Optional<Witness> witness;
    List<Report> reports;
    try (Progress progress = Progress.start(err, "setting up")) {
      setting = options.setting(algorithm.usesPorts() ? Model.PORTS : Model.OUTDEGREE);
      Tester<?> tester = Tester.ofProgram(algorithm);
      options.applyTo(
          tester.onProgress(progress::update).onFailure(report -> smallest = report), setting);
      progress.update("looking for a witness");
      witness = tester.witness(wanted);
      reports =
          witness.isPresent()
              ? List.of()
              : Containment.run(
                  err, () -> test(tester, wanted), () -> printInterrupted(json ? err : out));
    }
    if (witness.isPresent()) {
      printWitness(out, witness.get());
      return ExitCode.NOT_COMPUTABLE;
    }
    if (!reports.stream().allMatch(Report::passed)) {
      printFailure(out, reports, wanted);
      return ExitCode.FAILED;
    }
    if (json) {
      BaseReport.printObject(out, object -> writeHead(object, reports));
    } else {
      TestReport.printPass(out, algorithm.name(), reports);
    }
    return ExitCode.DONE;
  }

  /** Tests the properties in turn, up to the first that fails. */
  private static List<Report> test(Tester<?> tester, InputFunction<?> wanted) {
    if (wanted.readsWeights()) {
      tester.weighted();
    }
    List<Report> reports = new ArrayList<>();
    for (Supplier<Report> property :
        List.<Supplier<Report>>of(
            () -> tester.computes(wanted),
            tester::commutesWithLifting,
            tester::ignoresNumbering,
            tester::isLocal)) {
      if (reports.stream().allMatch(Report::passed)) {
        reports.add(property.get());
      }
    }
    return reports;
  }

  private void writeHead(JsonGenerator object, List<Report> reports) throws IOException {
    object.writeBooleanField("computable", !reports.isEmpty());
    object.writeBooleanField(
        "passed", !reports.isEmpty() && reports.stream().allMatch(Report::passed));
    object.writeStringField("algorithm", algorithm.name());
    object.writeStringField("function", function);
    object.writeStringField("model", setting.model().toString());
    object.writeStringField("setting", setting.toString());
    object.writeNumberField("seed", options.seed());
    TestReport.writeReports(object, reports);
  }

  private void printWitness(PrintWriter out, Witness witness) throws IOException {
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            writeHead(object, List.of());
            RunReport.writeWitness(object, witness, setting.model());
          });
    } else {
      TestReport.printWitness(out, BaseReport.oneLine(function), setting.toString(), witness);
    }
  }

  private void printFailure(PrintWriter out, List<Report> reports, InputFunction<?> wanted)
      throws IOException {
    Report failed = reports.get(reports.size() - 1);
    Counterexample found = failed.counterexample().orElseThrow();
    Optional<CounterexampleFile> saved = save(found.scenario());
    String again = again(found.scenario());
    Optional<String> run = saved.map(table -> runCommand(table, found));
    Object value = wanted.apply(found.scenario().inputs());
    FailureStates states = states(found, Outputs.plain(value));
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            writeHead(object, reports);
            TestReport.writeCounterexample(object, found, value);
            states.write(object);
            object.writeStringField("again", again);
            object.writeStringField(
                "file", saved.map(table -> table.path().toString()).orElse(null));
            object.writeStringField("run", run.orElse(null));
          });
    } else {
      out.println(algorithm.name() + " " + failed);
      states.print(out);
      out.printf("%nTo run it again:%n  %s%n", again);
      run.ifPresent(
          line ->
              out.printf(
                  "To run your algorithm on that case (add --trace FILE.csv or --html FILE to watch it):%n  %s%n",
                  line));
    }
  }

  private FailureStates states(Counterexample found, Object due) {
    double tolerance = options.distance();
    Predicate<List<Object>> areRight =
        outputs -> outputs.stream().allMatch(output -> Outputs.distance(output, due) <= tolerance);
    PrintWriter err = spec.commandLine().getErr();
    return Containment.run(
        err,
        () -> FailureStates.of(algorithm, found, areRight, options.timeout()),
        () -> printInterrupted(err));
  }

  /**
   * Returns the command that runs the algorithm on the saved case, up to the round of its failure.
   */
  private String runCommand(CounterexampleFile table, Counterexample found) {
    List<String> words = new ArrayList<>(table.runArguments(function));
    words.addAll(
        List.of(
            "--algorithm",
            file.toString(),
            "--rounds",
            Integer.toString(Math.max(1, found.round()))));
    if (options.tolerance() != null) {
      words.addAll(List.of("--tolerance", options.tolerance()));
    }
    return TestReport.command(words);
  }

  private void printInterrupted(PrintWriter out) {
    Report best = smallest;
    if (best == null) {
      out.println("Interrupted before any failure was found.");
    } else {
      out.println("Interrupted. This is the smallest failure found so far.");
      out.println(algorithm.name() + " " + best);
      out.printf(
          "%nTo run it again:%n  %s%n", again(best.counterexample().orElseThrow().scenario()));
    }
    out.flush();
  }

  /** A file that cannot be written must not hide the failure. */
  private Optional<CounterexampleFile> save(Scenario scenario) {
    try {
      CounterexampleFile table =
          counterexampleFile == null
              ? CounterexampleFile.fresh(scenario, algorithm.name())
              : new CounterexampleFile(scenario, counterexampleFile);
      table.write(file);
      return Optional.of(table);
    } catch (InputException | IOException e) {
      spec.commandLine().getErr().println("fibra: note: not saved: " + e.getMessage());
      return Optional.empty();
    }
  }

  private String again(Scenario scenario) {
    List<String> words = new ArrayList<>(spec.commandLine().getParseResult().originalArgs());
    if (!spec.commandLine().getParseResult().hasMatchedOption("--only")) {
      words.addAll(List.of("--only", scenario.toString()));
    }
    return TestReport.command(words);
  }
}
