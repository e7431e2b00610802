package org.fibra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.cli.report.RunPage;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fibra run}: agents compute a function, or a witness shows that none can. */
@Command(
    name = "run",
    description = {
      "Has anonymous agents compute a function of their inputs, or shows that none can.",
      "Each agent gets one self-loop, and parallel arcs are merged."
    },
    footer = {
      "",
      "Examples:",
      "  fibra run examples/sensors.csv --values examples/sensors-values.csv --function average",
      "  fibra run examples/sensors.csv --function count --leader gateway",
      "  fibra run examples/sensors.csv --function count --html witness.html",
      "  fibra run contacts.txt --dynamic --undirected --values ages.csv --function average"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Option(
      names = "--function",
      required = true,
      paramLabel = "F",
      description =
          "set, min, max; frequencies, average, quot-sum, threshold:VALUE:R; multiset, count, sum.")
  private String function;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "broadcast, outdegree (the default), symmetric or ports.")
  private Model model = Model.OUTDEGREE;

  @Option(names = "--bound", paramLabel = "N", description = "Agents know that they are at most N.")
  private Integer bound;

  @Option(names = "--size", description = "Agents know their number.")
  private boolean size;

  @Option(
      names = "--leader",
      paramLabel = "NAME",
      description = "Make a node a leader. Repeatable; agents know how many there are.")
  private List<String> leaders = new ArrayList<>();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "gossip, views, finite-views, push-sum, metropolis, lazy-metropolis, max-metropolis,"
              + " history-tree, or the kernel's own exact-push-sum. Default: the best exact one for the setting.")
  private String algorithm;

  @Option(
      names = "--tolerance",
      paramLabel = "EPS",
      description = "Do not round: stop once all outputs are within EPS of the value.")
  private String tolerance;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The round limit. Default: a million, or 1,000 cycles if that is more.")
  private Integer rounds;

  @Option(
      names = "--halt",
      description =
          "Agents stop of themselves. Needs every round strongly connected, and --leader, --size or --bound.")
  private boolean halt;

  @Option(names = "--late-starts", paramLabel = "SEED", description = "Start in random rounds.")
  private Long lateStarts;

  @Option(names = "--corrupt", paramLabel = "SEED", description = "Start from random memory.")
  private Long corrupt;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with the outputs over the rounds, or with the witness.")
  private Path htmlFile;

  @Mixin private CertificateOption certificate;

  private Run<Object> run;

  @Override
  public Integer call() throws IOException {
    InputFunction<Object> wanted = InputFunction.named(function);
    PrintWriter out = spec.commandLine().getOut();
    OutputFiles files = new OutputFiles(input.files());
    files.add(
        htmlFile,
        "--html",
        writer -> RunPage.write(input.title(), run, RunReport.result(run), writer));
    certificate.plan(files, () -> run);
    try (Progress progress =
        Progress.start(spec.commandLine().getErr(), "reading " + input.name())) {
      Experiment experiment = experiment().onProgress(progress::update);
      progress.update("setting up the agents");
      run = experiment.run(wanted);
      progress.update("measuring the diameter");
      run.diameter();
      progress.update("writing");
      certificate.requireVerdict(files, run, spec.commandLine().getErr());
      files.commit();
    }
    if (json) {
      BaseReport.printObject(out, object -> RunReport.write(object, run, model));
    } else {
      RunReport.printSummary(out, run);
    }
    if (run.witness().isPresent()) {
      return ExitCode.NOT_COMPUTABLE;
    }
    return run.settled() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private Experiment experiment() {
    Experiment experiment = input.experiment();
    experiment.model(model);
    leaders.forEach(experiment::leader);
    if (bound != null) {
      experiment.bound(bound);
    }
    if (size) {
      experiment.knownSize();
    }
    if (algorithm != null) {
      experiment.algorithm(algorithm);
    }
    if (tolerance != null) {
      experiment.tolerance(distance());
    }
    if (rounds != null) {
      experiment.rounds(rounds);
    }
    if (halt) {
      experiment.halt();
    }
    if (lateStarts != null) {
      experiment.lateStarts(lateStarts);
    }
    return corrupt == null ? experiment : experiment.corrupt(corrupt);
  }

  private Value distance() {
    try {
      return Value.parse(tolerance);
    } catch (IllegalArgumentException e) {
      throw new InputException("--tolerance: " + e.getMessage());
    }
  }
}
