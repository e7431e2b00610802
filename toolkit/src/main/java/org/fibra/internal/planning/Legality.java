package org.fibra.internal.planning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.functions.Spellings;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** Refuses a network that breaks its setting, naming the nodes and the option that would help. */
public final class Legality {
  private static final int MOST_NAMED = 5;

  private Legality() {}

  public static void require(Setup setup) {
    if (setup.schedule().dynamic() && setup.model() == Model.PORTS) {
      throw new InputException(
          "output ports have a meaning only in a static network; use --model outdegree");
    }
    int limit = setup.help().limit();
    if (setup.agents() > limit) {
      throw new InputException(
          "the network has %d nodes, more than --bound %d (past it: %s); give --bound %d or more"
              .formatted(
                  setup.agents(),
                  limit,
                  named(setup, IntStream.range(limit, setup.agents()).toArray()),
                  setup.agents()));
    }
    if (setup.model() == Model.SYMMETRIC) {
      requireSymmetric(setup, "--model outdegree");
    }
    requireStrong(setup);
  }

  static void requireSymmetric(Setup setup, String otherOption) {
    Schedule schedule = setup.schedule();
    for (int t = 1; t <= schedule.period(); t++) {
      long[] arcs = schedule.oneWayArcs(t);
      if (arcs.length > 0) {
        Stream<String> written =
            Arrays.stream(arcs)
                .mapToObj(
                    arc ->
                        name(setup, Schedule.source(arc))
                            + " -> "
                            + name(setup, Schedule.target(arc)));
        throw new InputException(
            "the network is not symmetric: %sno arc comes back along %s; use --undirected, or %s"
                .formatted(
                    schedule.dynamic() ? "in round " + t + ", " : "",
                    some(written, arcs.length),
                    otherOption));
      }
    }
  }

  private static void requireStrong(Setup setup) {
    if (setup.schedule().period() == 1
        && Reach.isStrong(setup.schedule().round(1), setup.agents())) {
      return;
    }
    Network union = setup.schedule().union();
    int[] sources = union.sources();
    int[] targets = union.targets();
    int[] mute = Reach.cutOff(sources, targets);
    int[] deaf = Reach.cutOff(targets, sources);
    if (mute.length == 0 && deaf.length == 0) {
      return;
    }
    String fault =
        deaf.length > 0
            ? "no path leads from " + name(setup, 0) + " to " + named(setup, deaf)
            : "no path leads to " + name(setup, 0) + " from " + named(setup, mute);
    String remedy =
        Reach.cutOff(joined(sources, targets), joined(targets, sources)).length == 0
            ? "if links go both ways, use --undirected; or keep its largest part with --largest-component"
            : "even --undirected leaves it in pieces, so run each piece on its own, or the largest with"
                + " --largest-component";
    throw new InputException(
        "the network is not strongly connected%s: %s; %s"
            .formatted(setup.schedule().dynamic() ? " over its whole cycle" : "", fault, remedy));
  }

  private static int[] joined(int[] left, int[] right) {
    return IntStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray();
  }

  /** Refuses inputs on which the function is not defined. */
  public static void requireDomain(Setup setup, CensusFunction<?> function) {
    List<Input> inputs = setup.inputs();
    int[] texts =
        IntStream.range(0, inputs.size()).filter(v -> !inputs.get(v).value().isNumber()).toArray();
    if (function.is(Trait.NUMERIC) && texts.length > 0) {
      throw new InputException(
          "%s needs numbers, but the value is a text, such as '%s', at %s; try --function frequencies"
              .formatted(function, inputs.get(texts[0]).value(), named(setup, texts)));
    }
    Spellings.require(function, inputs.stream().map(Input::value).toList());
    int[] light =
        IntStream.range(0, inputs.size()).filter(v -> !positive(inputs.get(v).weight())).toArray();
    if (light.length > 0) {
      throw new InputException(
          function + " needs weights that are positive numbers, unlike at " + named(setup, light));
    }
  }

  private static boolean positive(Value value) {
    return value.isNumber() && value.number().getNumerator().signum() > 0;
  }

  private static String name(Setup setup, int node) {
    return "'" + setup.names().get(node) + "'";
  }

  private static String named(Setup setup, int[] nodes) {
    return some(Arrays.stream(nodes).mapToObj(v -> name(setup, v)), nodes.length);
  }

  private static String some(Stream<String> items, int count) {
    return items.limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
  }
}
