package org.fibra.cli;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.fibra.internal.functions.Tolerance;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Tester;
import picocli.CommandLine.Option;

/** The options of {@code fibra test} that say where to search, and what counts as right. */
final class TestOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "broadcast, outdegree, symmetric or ports. Default: outdegree, or ports if it uses them.")
  private Model model;

  @Option(names = "--dynamic", description = "Arcs may change from round to round.")
  private boolean dynamic;

  @Option(names = "--undirected", description = "Links go both ways, and agents know outdegrees.")
  private boolean undirected;

  @Option(
      names = "--bound",
      paramLabel = "N",
      description = "There are at most N agents, who know.")
  private Integer bound;

  @Option(names = "--size", description = "Agents know their number.")
  private boolean size;

  @Option(names = "--leaders", paramLabel = "L", description = "L agents are leaders; all know L.")
  private int leaders;

  @Option(names = "--late-starts", description = "Agents start in different rounds.")
  private boolean lateStarts;

  @Option(
      names = "--tolerance",
      paramLabel = "EPS",
      description = "Outputs need only come within EPS of the value.")
  private String tolerance;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Outputs must be right from round N on. Default: it grows with the network.")
  private Integer rounds;

  @Option(names = "--seed", paramLabel = "SEED", description = "Of all random choices. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--inputs",
      paramLabel = "VALUE",
      split = ",",
      description = "The values to draw from. Default: 1,2,3,0,-1,5,-7,100.")
  private List<String> inputs;

  @Option(names = "--agents", paramLabel = "N", description = "The most agents. Default: 40.")
  private Integer agents;

  @Option(names = "--tries", paramLabel = "N", description = "Random scenarios. Default: 200.")
  private Integer tries;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one round may take. Default: 10.")
  private Integer timeout;

  @Option(
      names = "--only",
      paramLabel = "SCENARIO",
      description = "Try one scenario, as a failure prints it.")
  private String only;

  Duration timeout() {
    return AlgorithmFile.timeout(timeout);
  }

  /** Returns the tolerance as it was written, or null. */
  String tolerance() {
    return tolerance;
  }

  /** Returns how far an output may be from the value. */
  double distance() {
    if (tolerance == null) {
      return 0;
    }
    Value distance = value("--tolerance", tolerance);
    return distance.isNumber() ? Tolerance.roughly(distance.number()) : Double.NaN;
  }

  long seed() {
    return seed;
  }

  Setting setting(Model usual) {
    OptionalInt most = bound == null ? OptionalInt.empty() : OptionalInt.of(bound);
    return new Setting(
        model == null ? usual : model, dynamic, undirected, most, size, leaders, lateStarts);
  }

  void applyTo(Tester<?> tester, Setting setting) {
    tester.in(setting).seed(seed).timeout(timeout());
    if (tolerance != null) {
      tester.tolerance(distance());
    }
    if (rounds != null) {
      tester.rounds(rounds);
    }
    if (inputs != null) {
      tester.inputs(inputs.stream().map(text -> value("--inputs", text)).toList());
    }
    if (agents != null) {
      tester.agents(agents);
    }
    if (tries != null) {
      tester.tries(tries);
    }

    if (only != null) {
      tester.only(Scenario.parse(setting, only));
    }
  }

  private static Value value(String option, String text) {
    if (text.isBlank()) {
      throw new InputException(option + ": a value is empty");
    }
    try {
      return Value.parse(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(option + ": " + e.getMessage());
    }
  }
}
