package org.fibra.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.observers.RunOutcome;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** What the reader of a run should know besides its result. */
public final class Notes {
  private Notes() {}

  public static List<String> of(
      Network nodes,
      Setup setup,
      CensusFunction<?> function,
      Plan plan,
      RunOutcome<?> outcome,
      boolean halts) {
    List<String> notes = onInput(nodes, setup, function);
    if (plan.witness() != null) {
      if (plan.witness().ownNames() == null) {
        notes.add(whyOthers(setup));
      }
      notes.add(
          "To read the theorem behind this and its status, run 'fibra theorems %s'."
              .formatted(Statements.IMPOSSIBILITY));
      notes.add(
          "No proof covers "
              + String.join(", or ", Statements.besideImpossibility(function))
              + ".");
      notes.add("It is computable with " + Advice.on(setup, function) + ".");
      return notes;
    }
    notes.addAll(outcome.remarks());
    if (plan.method() == null) {
      notes.add("This is one run of your own algorithm. No theorem is claimed for it.");
      if (!new Computability(function, setup.inputs()).holds(NetworkClass.of(setup))) {
        notes.add(
            "The paper's tables do not give "
                + function
                + " as computable in this setting. Leave out --algorithm to see why.");
      }
    }
    if (outcome.value() == null && outcome.settledAt() <= outcome.rounds()) {
      notes.add("Every output was right in the last round, but not yet sure to stay so.");
    }
    if (halts && outcome.value() == null) {
      notes.add(String.format(Locale.ROOT, "The agents halt in round %,d.", setup.haltingRound()));
    }
    if (outcome.provedFrom().isPresent()) {
      notes.addAll(onProof(setup, function, plan.method(), outcome.provedFrom().getAsInt()));
    } else if (outcome.value() != null && outcome.read() < setup.agents()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d of the %,d outputs %s read in full; the observer vouches for the others from the agents' states.",
              outcome.read(),
              setup.agents(),
              outcome.read() == 1 ? "was" : "were"));
    }
    if (plan.method() != null && outcome.provedFrom().isEmpty()) {
      Statements.ofRun(setup, function)
          .ifPresent(
              id ->
                  notes.add(
                      "The theorem for this setting is "
                          + id
                          + ". It says what is computable, and is no proof of this run."));
    }
    if (plan.method() == AlgorithmName.EXACT_PUSH_SUM) {
      notes.add(
          "The agents ran the kernel's code; 'fibra theorems %s' has the theorem about it."
              .formatted(Statements.EXACT_AGENT));
      notes.add(ProvedRound.against(setup, outcome.rounds()));
      notes.add(
          "No proof covers reading the file, computing %s from each agent's %s, or the observer that stopped the run."
              .formatted(function, setup.help().fixesScale() ? "multiplicities" : "frequencies"));
    }
    if (plan.exception()) {
      notes.add(
          "The impossibility in the paper's tables does not hold here: with %s, what the agents know and hear"
                  .formatted(setup.help())
              + " determines "
              + function
              + ".");
    }
    if (plan.beyondPaper()) {
      notes.add(
          (setup.schedule().dynamic()
                  ? "This goes beyond the paper, which claims only convergence here"
                  : "The paper computes this by views; this algorithm goes beyond it")
              + ": the agents round "
              + (setup.help().leaders() == 0
                  ? "to fractions whose denominators may grow with the rounds, so their outputs stay exact"
                      + " as long as the error keeps falling."
                  : "each multiplicity to the nearest integer."));
    }
    if (plan.method() == AlgorithmName.PUSH_SUM
        && setup.schedule().dynamic()
        && !setup.disturbed()) {
      notes.add("Not proved: for agents that run the kernel's code, use --algorithm history-tree.");
    }
    return notes;
  }

  private static List<String> onProof(
      Setup setup, CensusFunction<?> function, AlgorithmName method, int round) {
    String output =
        !ProvedAgents.count(setup, method)
            ? "set of inputs"
            : setup.help().fixesScale() ? "multiplicities" : "frequencies";
    return List.of(
        String.format(
            Locale.ROOT,
            "The agents ran the kernel's code, and it checked that 'fibra theorems %s' covers them from round %,d on.",
            Statements.ofHistories(setup, method),
            round),
        "No proof covers reading the file, handing its rounds to the kernel, or computing %s from an agent's %s."
            .formatted(function, output));
  }

  private static List<String> onInput(Network nodes, Setup setup, CensusFunction<?> function) {
    List<String> notes = new ArrayList<>();
    if (setup.schedule().merged() > 0) {
      notes.add("Parallel arcs merged, as the model has none: " + setup.schedule().merged() + ".");
    }
    if (nodes.hasColours()) {
      notes.add("Arc colours are ignored: agents do not see them.");
    }
    if (function.is(Trait.WEIGHTED) && !nodes.hasWeights()) {
      notes.add("No weights were given, so each is 1; give name,value,weight rows in --values.");
    }
    if (!function.is(Trait.WEIGHTED) && nodes.hasWeights()) {
      notes.add("The nodes' weights are ignored: only quot-sum reads them.");
    }
    for (Value value : function.special()) {
      if (!nodes.values().contains(value)) {
        notes.add("No node has the value '" + value + "'.");
      }
    }
    return notes;
  }

  private static String whyOthers(Setup setup) {
    int n = setup.agents();
    boolean pair = n == 2 && setup.model() == Model.SYMMETRIC && setup.schedule().period() == 1;
    return n == 1 || pair
        ? "The impossibility does not hold at the size of your network, whose agents can tell that n = "
            + n
            + ": it needs larger ones. Give --bound "
            + n
            + " to rule those out."
        : "No partner was found for your own network, so the witness is made of two others.";
  }
}
