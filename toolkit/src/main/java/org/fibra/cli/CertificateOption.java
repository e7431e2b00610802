package org.fibra.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.fibra.agents.Run;
import org.fibra.network.InputException;
import picocli.CommandLine.Option;

/** The {@code --certificate} of {@code fibra run}. */
final class CertificateOption {
  private static final String NAME = "--certificate";

  @Option(
      names = NAME,
      paramLabel = "FILE",
      description = "Save the value or the witness, for 'fibra check'.")
  private Path file;

  /** Plans the file before the run, so that a bad path is refused at once. */
  void plan(OutputFiles files, Supplier<Run<?>> run) {
    files.add(file, NAME, writer -> run.get().writeCertificate(writer));
  }

  /** Refuses the option, for a run of the user's own algorithm. */
  void refuse() {
    if (file != null) {
      throw new InputException(NAME + " goes only with the built-in algorithms");
    }
  }

  /** Leaves the file as it is if the run has come to no verdict. */
  void requireVerdict(OutputFiles files, Run<?> run, PrintWriter err) {
    if (file != null && !run.settled() && run.witness().isEmpty()) {
      files.cancel(NAME);
      err.println("fibra: " + file + " was not written, as the agents had not settled");
    }
  }
}
