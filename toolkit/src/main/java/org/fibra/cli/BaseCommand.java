package org.fibra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fibra.cli.report.BaseExport;
import org.fibra.cli.report.BasePage;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Certificate;
import org.fibra.internal.base.CertificateWriter;
import org.fibra.internal.base.NamedGraph;
import org.fibra.internal.base.Verdict;
import org.fibra.network.Model;
import org.fibra.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fibra base}: the minimum base of a graph, its fibres and their ratios. */
@Command(
    name = "base",
    description = {
      "Finds the minimum base of a graph, its fibres and their ratios.",
      "The graph is taken as given, with its loops and parallel arcs. The kernel checks the answer."
    },
    footer = {
      "",
      "Examples:",
      "  fibra base network.txt --undirected",
      "  fibra base network.csv --values inputs.csv --model outdegree --json",
      "  fibra base network.graphml --html base.html --export base.graphml",
      "  fibra base network.net --model outdegree --certificate network.cert.json"
    })
final class BaseCommand implements Callable<Integer> {
  private static final String UNSOLVED =
      "fibra: note: the fast solvers gave up on this base; the kernel's complete one takes over, and may be slow";

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "broadcast (the default), outdegree, symmetric or ports.")
  private Model model = Model.BROADCAST;

  @Option(names = "--json", description = "Print one JSON object, with every fibre.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Save the graph and the result, for 'fibra check'.")
  private Path certificateFile;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Save the base as a .graphml, .dot or .csv file.")
  private Path exportFile;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Save a page with the network, its base and the matrix M.")
  private Path htmlFile;

  private Network network;
  private BaseResult result;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    OutputFiles files = new OutputFiles(input.files());
    files.add(
        certificateFile,
        "--certificate",
        writer -> CertificateWriter.write(result.verdict().certificate(), writer));
    if (exportFile != null) {
      BaseExport format = BaseExport.to(exportFile);
      files.add(exportFile, "--export", writer -> format.write(result, writer));
    }
    files.add(
        htmlFile,
        "--html",
        writer -> BasePage.write(input.title(), network, model, result, writer));
    try (Progress progress = Progress.start(err, "reading " + input.name())) {
      network = input.network();
      progress.update("finding the minimum base");
      NamedGraph named = Bridge.encode(network, model);
      // Only the page needs the network itself, whose room a large base can use.
      network = htmlFile == null ? null : network;
      Certificate certificate = Certificate.find(named, model, () -> err.println(UNSOLVED));
      progress.update("checking with the kernel");
      result = BaseResult.of(Verdict.on(certificate));
      progress.update("writing");
      files.commit();
    }
    print(spec.commandLine().getOut());
    return ExitCode.DONE;
  }

  private void print(PrintWriter out) throws IOException {
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            object.writeStringField("model", model.toString());
            BaseReport.writeResult(object, result);
          });
    } else {
      BaseReport.printSummary(
          out,
          result,
          model + " model",
          model == Model.BROADCAST
              ? "under broadcast the base does not determine them; try --model outdegree"
              : "the network is not strongly connected");
    }
  }
}
