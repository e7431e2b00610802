package org.fibra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.cli.report.RunPage;
import org.fibra.internal.observers.BrokenRunException;
import org.fibra.internal.observers.Rig;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.network.Model;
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
      "  fibra run examples/sensors.csv --random-values 1 --function average --tolerance 1e-6 \\",
      "      --algorithm examples/push_sum.py --trace trace.csv",
      "  fibra run contacts.txt --dynamic --undirected --values ages.csv --function average"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Mixin private RunOptions options;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "gossip, views, finite-views, push-sum, metropolis, lazy-metropolis, max-metropolis,"
              + " history-tree, forgetting-histories, the kernel's exact-push-sum, or your own FILE.java or"
              + " FILE.py. Default: the best exact one for the setting.")
  private String algorithm;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with the outputs over the rounds, or with the witness.")
  private Path htmlFile;

  @Option(
      names = "--trace",
      paramLabel = "FILE.csv",
      description =
          "Write each agent's output, error and state in each round, up to a million rows.")
  private Path traceFile;

  @Mixin private CertificateOption certificate;

  private Run<Object> run;
  private BrokenRunException broken;

  @Override
  public Integer call() throws IOException {
    InputFunction<Object> wanted = options.function();
    Optional<Path> source = AlgorithmFile.named(algorithm).findAny();
    if (source.isPresent()) {
      certificate.refuse();
    }
    List<Path> inputs = Stream.concat(input.files().stream(), source.stream()).toList();
    OutputFiles files = new OutputFiles(inputs);
    files.add(
        htmlFile,
        "--html",
        writer -> RunPage.write(input.title(), run, RunReport.result(run), writer));
    certificate.plan(files, () -> run);
    // The trace is written while the agents run. This only checks its place, against the others
    // too.
    files.add(traceFile, TraceFile.OPTION, writer -> {});
    files.cancel(TraceFile.OPTION);
    PrintWriter err = spec.commandLine().getErr();
    Model model;
    try (Progress progress = Progress.start(err, "reading " + input.name());
        OwnProgram<?> program =
            source.isPresent() ? AlgorithmFile.load(source.get(), options.timeout()) : null) {
      boolean usesPorts = program != null && program.usesPorts();
      model = options.model(usesPorts);
      Experiment experiment =
          options.applyTo(input.experiment(), usesPorts).onProgress(progress::update);
      if (algorithm != null && program == null) {
        experiment.algorithm(algorithm);
      }
      progress.update("setting up the agents");
      TraceFile.around(
          traceFile,
          inputs,
          err,
          watcher -> execute(experiment, wanted, new Rig(program, options.timeout(), watcher)));
      if (broken != null) {
        printBroken(program.name(), wanted);
        return ExitCode.FAILED;
      }
      progress.update("measuring the diameter");
      run.diameter();
      progress.update("writing");
      certificate.requireVerdict(files, run, err);
      files.commit();
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      BaseReport.printObject(out, object -> RunReport.write(object, run, model));
    } else {
      RunReport.printSummary(out, run, source.isPresent());
    }
    if (run.witness().isPresent()) {
      return ExitCode.NOT_COMPUTABLE;
    }
    return run.settled() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void execute(Experiment experiment, InputFunction<Object> wanted, Rig rig) {
    try {
      run = Containment.run(spec.commandLine().getErr(), experiment, wanted, rig);
    } catch (BrokenRunException e) {
      broken = e;
    }
  }

  private void printBroken(String name, InputFunction<?> wanted) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            object.writeStringField("function", wanted.toString());
            object.writeStringField("algorithm", name);
            object.writeBooleanField("settled", false);
            object.writeStringField("failure", broken.getMessage());
          });
    } else {
      out.println(BaseReport.oneLine(name) + " FAILED on " + BaseReport.oneLine(input.name()));
      out.println(broken.getMessage());
    }
  }
}
