package org.fibra.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.network.Model;

/**
 * The fewest options that make a function computable on a network. A bound is weaker than the size,
 * so it is named in its place, and as large as it may be. Outdegrees are named before symmetry.
 */
final class Advice {
  private final Setup setup;
  private final Computability computability;

  private Advice(Setup setup, CensusFunction<?> function) {
    this.setup = setup;
    this.computability = new Computability(function, setup.inputs());
  }

  /** Words the options, for a function that is not known to be computable without them. */
  static String on(Setup setup, CensusFunction<?> function) {
    Advice advice = new Advice(setup, function);
    List<String> single = new ArrayList<>(advice.helps(setup.model()));
    List<String> paired = new ArrayList<>();
    if (single.isEmpty()) {
      paired.addAll(advice.leaderAndSize());
    }
    List<String> named = new ArrayList<>();
    for (Model model : advice.otherModels()) {
      if (advice.works(model, setup.help())) {
        single.add("--model " + model);
        break;
      }
      List<String> helps = new ArrayList<>(advice.helps(model));
      helps.removeAll(named);
      named.addAll(helps);
      if (!helps.isEmpty()) {
        paired.add("--model " + model + ", and " + String.join(" or ", helps));
      }
    }
    return single.isEmpty() ? String.join("; or with ", paired) : String.join(" or ", single);
  }

  private List<Model> otherModels() {
    List<Model> models = new ArrayList<>();
    if (setup.model() == Model.BROADCAST) {
      models.add(Model.OUTDEGREE);
    }
    // Symmetry tells more than outdegrees only among three agents.
    Schedule schedule = setup.schedule();
    if (setup.model() != Model.SYMMETRIC
        && setup.agents() <= 3
        && IntStream.rangeClosed(1, schedule.period())
            .allMatch(t -> schedule.oneWayArcs(t).length == 0)) {
      models.add(Model.SYMMETRIC);
    }
    return models;
  }

  /** Returns the single pieces of help that are enough in a model. */
  private List<String> helps(Model model) {
    Knowledge help = setup.help();
    List<String> helps = new ArrayList<>(onSize(model, help.leaders()));
    if (help.leaders() == 0 && works(model, new Knowledge(help.limit(), help.size(), 1))) {
      helps.add("--leader");
    }
    return helps;
  }

  private List<String> leaderAndSize() {
    return setup.help().leaders() > 0
        ? List.of()
        : onSize(setup.model(), 1).stream().map(option -> option + " and --leader").toList();
  }

  /** Returns the least knowledge of the size that is enough, if any is. */
  private List<String> onSize(Model model, int leaders) {
    int n = setup.agents();
    if (setup.help().size() > 0) {
      return List.of();
    }
    if (!works(model, new Knowledge(n, 0, leaders))) {
      return works(model, new Knowledge(n, n, leaders)) ? List.of("--size") : List.of();
    }
    int enough = n;
    for (int loose = setup.help().limit(); loose - enough > 1; ) {
      int bound = enough + Math.min(enough, (loose - enough) / 2);
      if (works(model, new Knowledge(bound, 0, leaders))) {
        enough = bound;
      } else {
        loose = bound;
      }
    }
    return List.of("--bound " + enough);
  }

  private boolean works(Model model, Knowledge help) {
    return computability.holds(new NetworkClass(model, setup.schedule().dynamic(), help));
  }
}
