package org.fibra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.cli.report.ComparePage;
import org.fibra.cli.report.Comparison;
import org.fibra.network.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fibra compare}: several algorithms on one network, or on networks of growing size. */
@Command(
    name = "compare",
    description =
        "Runs several algorithms, built in or your own, on one network or on a family of growing"
            + " sizes, and compares the rounds that they take to settle.",
    footer = {
      "",
      "Examples:",
      "  fibra compare --family ring --agents 8,16,32 --function average --tolerance 1e-6 \\",
      "      --algorithm views --algorithm examples/push_sum.py --html rings.html",
      "  fibra compare examples/sensors.csv --random-values 1 --function average \\",
      "      --algorithm history-tree --algorithm push-sum"
    })
final class CompareCommand implements Callable<Integer> {
  /** A family can stand in for the file, which the other commands require. */
  static void makeFileOptional(CommandSpec command) {
    PositionalParamSpec file = command.positionalParameters().get(0);
    command.remove(file).add(file.toBuilder().arity("0..1").required(false).build());
  }

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;
  @Mixin private FamilyOptions family;
  @Mixin private RunOptions options;

  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "NAME",
      description = "A built-in name as in 'fibra run', a FILE.java or a FILE.py. Repeatable.")
  private List<String> algorithms;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write a row for each run.")
  private Path csvFile;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with charts that can be saved as SVG.")
  private Path htmlFile;

  private Comparison found;

  @Override
  public Integer call() throws IOException {
    InputFunction<Object> wanted = options.function();
    boolean generated = family.chosen();
    List<Path> inputs =
        Stream.concat(
                generated ? Stream.empty() : input.files().stream(),
                algorithms.stream().flatMap(AlgorithmFile::named))
            .toList();
    OutputFiles files = new OutputFiles(inputs);
    files.add(csvFile, "--csv", writer -> CompareReport.writeCsv(writer, found));
    files.add(
        htmlFile,
        "--html",
        writer -> ComparePage.write(generated ? family.title() : input.title(), found, writer));
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    try (Progress progress = Progress.start(err, "setting up");
        Contest contest = new Contest(wanted, options, err, progress)) {
      algorithms.stream().distinct().forEach(contest::enter);
      Model model = options.model(contest.usesPorts());
      List<Supplier<Experiment>> networks =
          generated ? family.members(model) : List.of(input::experiment);
      for (int i = 0; i < networks.size(); i++) {
        Optional<Run<Object>> impossible =
            contest.runOn(networks.get(i).get(), htmlFile != null && i == networks.size() - 1);
        if (impossible.isPresent()) {
          if (json) {
            BaseReport.printObject(out, object -> RunReport.write(object, impossible.get(), model));
          } else {
            RunReport.printSummary(out, impossible.get(), false);
          }
          return ExitCode.NOT_COMPUTABLE;
        }
      }
      found = contest.result();
      files.commit();
    }
    if (json) {
      BaseReport.printObject(out, object -> CompareReport.write(object, found));
    } else {
      CompareReport.printSummary(out, found);
    }
    boolean settled =
        found.rows().stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> cell.settledAt().isPresent());
    return settled ? ExitCode.DONE : ExitCode.FAILED;
  }
}
