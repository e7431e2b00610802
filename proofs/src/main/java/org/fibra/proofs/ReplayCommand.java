package org.fibra.proofs;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fibra.proofs.bundle.BadBundleException;
import org.fibra.proofs.bundle.BundleCheck;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.gate.Result;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ./fibra replay}: re-checks a bundle with stock KeY, and searches for nothing. */
@Command(
    name = "fibra replay",
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Re-checks a bundle with stock KeY, and lists the statements that it establishes.",
    footer = {
      "",
      "Example:",
      "  ./fibra verify --bundle proofs.zip rank-one && ./fibra replay proofs.zip",
      "",
      "Exit codes: 0 done; 1 a proof or a check failed; 2 bad usage, or not a readable bundle."
    })
public final class ReplayCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE.zip", description = "A bundle, from fibra verify --bundle.")
  Path file;

  @Mixin private final ProverOptions limits = new ProverOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec spec;

  private final Path root;

  private ReplayCommand(Path root) {
    this.root = root;
  }

  /** Compares with the checkout that the property {@code fibra.root} names. */
  public static void main(String[] args) {
    System.exit(command(VerifyCommand.checkout()).execute(args));
  }

  static CommandLine command(Path root) {
    return new CommandLine(new ReplayCommand(root)).setExpandAtFiles(false);
  }

  @Override
  public Integer call() {
    limits.check(spec.commandLine());
    GateReport report = new GateReport(spec.commandLine().getOut());
    try {
      new BundleCheck(root, report).run(file, limits.jobs, limits.timeout());
    } catch (BadBundleException e) {
      spec.commandLine().getErr().println("fibra replay: " + e.getMessage());
      return 2;
    } catch (GateException e) {
      report.add(Result.failed("gate", "the run stopped", e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      report.add(Result.failed("gate", "the run stopped", "the bundle cannot be checked: " + e));
    }
    if (report.failures().isEmpty()) {
      return 0;
    }
    report.say("Replay FAILED, and establishes nothing: " + String.join(", ", report.failures()));
    return 1;
  }
}
