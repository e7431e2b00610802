package org.fibra.agents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.InputFunction.Kind;
import org.fibra.agents.InputFunction.Trait;
import org.fibra.network.InputException;
import org.fibra.network.Model;

/** Tables 1 and 2, with their exceptions at small sizes: which algorithm can do what, and where. */
final class Planner {
  private final Scene scene;
  private final InputFunction<?> function;
  private final boolean lateStarts;
  private final Tolerance tolerance;
  private final Model model;
  private final boolean dynamic;
  private final int limit;
  private boolean setSuffices;

  Planner(Scene scene, InputFunction<?> function, boolean lateStarts, Tolerance tolerance) {
    this.scene = scene;
    this.function = function;
    this.lateStarts = lateStarts;
    this.tolerance = function.kind() == Kind.SET ? null : tolerance;
    this.model = scene.model();
    this.dynamic = scene.schedule().dynamic();
    this.limit = scene.help().limit();
    this.setSuffices = function.kind() == Kind.SET || limit <= 2;
  }

  /** Tells whether the tables give the function's class as computable in the setting. */
  static boolean inTables(Scene scene, InputFunction<?> function) {
    return switch (function.kind()) {
      case SET -> true;
      case FREQUENCY -> scene.model() != Model.BROADCAST;
      case MULTISET -> scene.model() != Model.BROADCAST && scene.help().fixesScale();
    };
  }

  /** Plans a run of the given algorithm or, if that is null, of the best one. */
  Plan plan(Method asked) {
    boolean exception = !inTables(scene, function);
    if (exception) {
      WitnessSearch search = new WitnessSearch(scene, function);
      Optional<Witness> witness = search.find();
      if (witness.isPresent()) {
        return new Plan(witness.get(), null, null, false, false);
      }
      setSuffices |= search.setDecides();
      if (!setSuffices && !viewsTellAll()) {
        throw new InputException(
            ("the tables do not give %s as computable (%s), but no witness was found among the"
                    + " networks tried, of up to %d agents; it is computable with %s")
                .formatted(
                    function,
                    scene,
                    Math.min(limit, WitnessSearch.LARGEST),
                    remedy(scene, function)));
      }
    }
    Method method = asked == null ? best() : asked;
    String fault = fault(method);
    if (fault != null) {
      throw new InputException(method + " " + fault + "; " + alternatives());
    }
    if (method.isMetropolis()) {
      Legality.requireSymmetric(scene, "another --algorithm");
    }
    boolean approximate = tolerance != null && method.averages();
    boolean beyond = method.averages() && !approximate && !scene.help().bounded();
    return new Plan(null, method, approximate ? tolerance : null, beyond, exception);
  }

  /** Names the options that make the function computable. */
  static String remedy(Scene scene, InputFunction<?> function) {
    List<String> needs = new ArrayList<>();
    if (scene.model() == Model.BROADCAST) {
      needs.add("--model outdegree");
    }
    if (function.kind() == Kind.MULTISET && !scene.help().fixesScale()) {
      needs.add("--size or --leader");
    }
    return String.join(", and ", needs);
  }

  /** Tells whether networks are so small that an agent's past gives all that the function needs. */
  private boolean viewsTellAll() {
    boolean scaled = function.kind() != Kind.MULTISET || scene.help().fixesScale();
    return limit <= 2
        || (limit == 3
            && (model == Model.SYMMETRIC || (model == Model.BROADCAST && !dynamic && scaled)));
  }

  private Method best() {
    List<Method> order = new ArrayList<>();
    if (tolerance != null) {
      order.addAll(List.of(Method.PUSH_SUM, Method.MAX_METROPOLIS));
    }
    order.addAll(List.of(Method.GOSSIP, Method.VIEWS));
    if (model == Model.SYMMETRIC) {
      order.addAll(List.of(Method.HISTORY_TREE, Method.MAX_METROPOLIS));
    }
    order.add(Method.PUSH_SUM);
    return order.stream()
        .filter(method -> fault(method) == null)
        .findFirst()
        .orElseThrow(() -> new InputException(alternatives()));
  }

  private String alternatives() {
    boolean symmetric =
        IntStream.rangeClosed(1, scene.schedule().period())
            .allMatch(t -> scene.schedule().oneWayArcs(t).length == 0);
    String able =
        Stream.of(Method.values())
            .filter(method -> fault(method) == null && (symmetric || !method.isMetropolis()))
            .map(Method::toString)
            .collect(Collectors.joining(", "));
    if (!able.isEmpty()) {
      return "for this run, --algorithm can be " + able;
    }
    if (scene.corruption() != null) {
      return "no algorithm here self-stabilises in this setting ("
          + scene
          + "); leave out --corrupt";
    }
    return tolerance != null && !lateStarts
        ? "no algorithm here approximates " + function + "; leave out --tolerance"
        : "no algorithm here tolerates late starts in this setting ("
            + scene
            + "); leave out --late-starts";
  }

  /** Returns the guarantee that an algorithm lacks for this run, or null. */
  private String fault(Method method) {
    if (scene.corruption() != null && !method.growsViews()) {
      return "is not self-stabilising, which --corrupt needs";
    }
    if (method == Method.GOSSIP) {
      return setSuffices
          ? null
          : "computes only set-based functions, and " + function + " is not one";
    }
    if (!inTables(scene, function) && (method.averages() || !viewsTellAll())) {
      return "does not compute " + function + " in this setting (" + scene + ")";
    }
    if (method.growsViews()) {
      return dynamic ? "needs a static network, without --dynamic" : null;
    }
    if (method == Method.HISTORY_TREE) {
      if (model != Model.SYMMETRIC) {
        return "needs --model symmetric";
      }
      return lateStarts ? "does not tolerate --late-starts" : null;
    }
    return averagingFault(method);
  }

  private String averagingFault(Method method) {
    if (model == Model.BROADCAST) {
      return "needs --model " + (method == Method.MAX_METROPOLIS ? "symmetric" : "outdegree");
    }
    if (model == Model.SYMMETRIC && method != Method.MAX_METROPOLIS && dynamic) {
      return "needs --model outdegree on a dynamic network";
    }
    if (model == Model.SYMMETRIC && method == Method.PUSH_SUM && lateStarts) {
      return "needs --model outdegree to tolerate --late-starts";
    }
    if (tolerance != null && !function.is(Trait.CONTINUOUS)) {
      return "cannot meet --tolerance, as "
          + function
          + " is not known to be continuous in frequency";
    }
    return null;
  }
}
