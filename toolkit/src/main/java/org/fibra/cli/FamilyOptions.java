package org.fibra.cli;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fibra.agents.Experiment;
import org.fibra.internal.generation.NetworkFamily;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The options of {@code compare} that make networks of growing size, in place of a file. */
final class FamilyOptions {
  private static final int MOST_AGENTS = 1_000_000;

  /** The options on reading a file that also have a meaning for a family. */
  private static final Set<String> SHARED = Set.of("--undirected", "--dynamic", "--random-values");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--family",
      paramLabel = "F",
      description = "In place of FILE: ${COMPLETION-CANDIDATES}.")
  private NetworkFamily family;

  @Option(
      names = "--agents",
      paramLabel = "N",
      split = ",",
      description = "The family's sizes, as in 8,16,32.")
  private List<Integer> sizes;

  @Option(names = "--seed", paramLabel = "SEED", description = "Of the random family. Default: 1.")
  private long seed = 1;

  /** Tells whether the networks are a family's, and refuses a mixture with a file. */
  boolean chosen() {
    ParseResult given = command.commandLine().getParseResult();
    if ((family == null) != given.hasMatchedPositional(0) || (family == null) != (sizes == null)) {
      throw new InputException("give either a FILE, or --family F with --agents N,N,...");
    }
    if (family == null) {
      return false;
    }
    for (OptionSpec option : command.mixins().get("input").options()) {
      if (given.hasMatchedOption(option.longestName()) && !SHARED.contains(option.longestName())) {
        throw new InputException(
            option.longestName() + " is for a FILE, and does not go with --family");
      }
    }
    if (sizes.isEmpty()
        || sizes.stream().anyMatch(size -> size == null || size < 2 || size > MOST_AGENTS)) {
      throw new InputException("--agents takes sizes from 2 to " + MOST_AGENTS);
    }
    return true;
  }

  String title() {
    return "The " + family + " family";
  }

  /** Returns the members, from the smallest. Each is made when it is asked for. */
  List<Supplier<Experiment>> members(Model model) {
    ParseResult given = command.commandLine().getParseResult();
    boolean undirected = model == Model.SYMMETRIC || given.hasMatchedOption("--undirected");
    Long valueSeed = given.matchedOptionValue("--random-values", null);
    return sizes.stream()
        .distinct()
        .sorted()
        .<Supplier<Experiment>>map(
            size ->
                () ->
                    family.member(
                        size, undirected, given.hasMatchedOption("--dynamic"), seed, valueSeed))
        .toList();
  }
}
