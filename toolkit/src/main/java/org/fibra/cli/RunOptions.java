package org.fibra.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import picocli.CommandLine.Option;

/**
 * The options that {@code run} and {@code compare} share: the function, the setting, and when to
 * stop.
 */
final class RunOptions {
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
  private Model model;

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
      names = "--tolerance",
      paramLabel = "EPS",
      description = "Do not round: stop once all outputs are within EPS of the value.")
  private String tolerance;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "The round limit. Default: a million, or 1,000 cycles if that is more."
              + " Your own algorithm runs exactly N rounds.")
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

  @Option(
      names = "--start",
      paramLabel = "NAME=ROUND",
      description = "Start one agent in this round. Repeatable.")
  private List<String> starts = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one round of your own algorithm may take. Default: 10.")
  private Integer timeout;

  InputFunction<Object> function() {
    return InputFunction.named(function);
  }

  /**
   * Returns the model that was given; or else ports if an algorithm uses them, and otherwise
   * outdegrees.
   */
  Model model(boolean usesPorts) {
    return model != null ? model : usesPorts ? Model.PORTS : Model.OUTDEGREE;
  }

  Duration timeout() {
    return AlgorithmFile.timeout(timeout);
  }

  boolean halts() {
    return halt;
  }

  Experiment applyTo(Experiment experiment, boolean usesPorts) {
    experiment.model(model(usesPorts));
    leaders.forEach(experiment::leader);
    starts.forEach(start -> start(experiment, start));
    if (bound != null) {
      experiment.bound(bound);
    }
    if (size) {
      experiment.knownSize();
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

  private static void start(Experiment experiment, String written) {
    Matcher parts = Pattern.compile("(?s)(.*)=(\\d{1,9})").matcher(written);
    if (!parts.matches()) {
      throw new InputException(
          "--start takes NAME=ROUND, as in gateway=5, and not '" + written + "'");
    }
    experiment.start(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  private Value distance() {
    try {
      return Value.parse(tolerance);
    } catch (IllegalArgumentException e) {
      throw new InputException("--tolerance: " + e.getMessage());
    }
  }
}
