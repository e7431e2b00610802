package org.fibra.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Witness;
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
      "It compiles FILE and runs it with your rights. A pass is no proof."
    },
    footer = {
      "",
      "Examples:",
      "  fibra test examples/Algorithm1.java --function frequencies --tolerance 1e-6",
      "  fibra test examples/PushSum.java --function average --tolerance 1e-6 --dynamic"
    })
final class TestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE.java",
      description = "Its public class implements an Algorithm interface and Output.")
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
      description = "Where a failing network goes. Default: CLASS-counterexample.csv.")
  private Path counterexampleFile;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private AlgorithmClass algorithm;
  private Setting setting;
  private volatile Report smallest;

  @Override
  public Integer call() throws IOException {
    InputFunction<Object> wanted = InputFunction.named(function);
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    // This refuses a file that cannot be written before any work is done.
    new OutputFiles(List.of(file)).add(counterexampleFile, "--counterexample", writer -> {});
    Optional<Witness> witness;
    List<Report> reports;
    try (Progress progress = Progress.start(err, "compiling " + file)) {
      algorithm = AlgorithmClass.in(file);
      setting = options.setting(algorithm.usesPorts() ? Model.PORTS : Model.OUTDEGREE);
      Tester<Object> tester = Tester.withHelp(algorithm.maker(setting));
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
    Optional<String> run = saved.map(table -> TestReport.command(table.runArguments(function)));
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            writeHead(object, reports);
            TestReport.writeCounterexample(object, found, wanted.apply(found.scenario().inputs()));
            object.writeStringField("again", again);
            object.writeStringField(
                "file", saved.map(table -> table.path().toString()).orElse(null));
            object.writeStringField("run", run.orElse(null));
          });
    } else {
      out.println(algorithm.name() + " " + failed);
      out.printf("%nTo run it again:%n  %s%n", again);
      run.ifPresent(line -> out.printf("To see Fibra's agents on that network:%n  %s%n", line));
    }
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
