package org.fibra.proofs;

import java.time.Duration;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that bound the work of a command. */
final class ProverOptions {
  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Provers at once. Default: the cores, up to 4.")
  int jobs = Math.min(4, Runtime.getRuntime().availableProcessors());

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For one proof. Default: 900.")
  int seconds = 900;

  void check(CommandLine command) {
    if (jobs < 1 || seconds < 1) {
      throw new ParameterException(command, "--jobs and --timeout must be positive");
    }
  }

  Duration timeout() {
    return Duration.ofSeconds(seconds);
  }
}
