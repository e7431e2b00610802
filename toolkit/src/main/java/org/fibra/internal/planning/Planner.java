package org.fibra.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.witness.LiftPair;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.internal.witness.WitnessSearch;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;

/** Tables 1 and 2, with their exceptions at small sizes: which algorithm can do what, and where. */
public final class Planner {
  private final Setup setup;
  private final CensusFunction<?> function;
  private final boolean lateStarts;
  private final Tolerance tolerance;
  private final Tolerance askedTolerance;
  private final Model model;
  private final boolean dynamic;
  private final boolean setSuffices;
  private final boolean viewsTellAll;

  public Planner(Setup setup, CensusFunction<?> function, boolean lateStarts, Tolerance tolerance) {
    this.setup = setup;
    this.function = function;
    this.lateStarts = lateStarts;
    this.tolerance = function.kind() == Kind.SET ? null : tolerance;
    this.askedTolerance = tolerance;
    this.model = setup.model();
    this.dynamic = setup.schedule().dynamic();
    Computability computability = new Computability(function, setup.inputs());
    this.setSuffices = computability.setSuffices(NetworkClass.of(setup));
    this.viewsTellAll = computability.viewsTellAll(NetworkClass.of(setup));
  }

  /** Tells whether the tables give the function's class as computable in the setting. */
  public static boolean inTables(Setup setup, CensusFunction<?> function) {
    return Computability.inTables(NetworkClass.of(setup), function);
  }

  /**
   * Plans a run of the given algorithm or, if that is null, of the best one. A round limit that the
   * user chose may cut a halting run short.
   */
  public Plan plan(AlgorithmName asked, boolean halts, int roundLimit, boolean limitChosen) {
    boolean exception = !inTables(setup, function);
    if (exception && !setSuffices && !viewsTellAll) {
      WitnessSearch search = new WitnessSearch(setup, function);
      LiftPair witness = search.find().orElseThrow(() -> noVerdict(search));
      return new Plan(witness, null, null, false, false);
    }
    AlgorithmName method =
        halts ? Halting.algorithm(setup, asked, lateStarts) : asked == null ? best() : asked;
    String fault = fault(method);
    if (fault != null) {
      throw new InputException(method + " " + fault + "; " + alternatives());
    }
    if (halts && !limitChosen) {
      Halting.requireInTime(setup, roundLimit);
    }
    if (method.isMetropolis()) {
      Legality.requireSymmetric(setup, "another --algorithm");
    }
    boolean exact = method == AlgorithmName.EXACT_PUSH_SUM;
    if (exact) {
      ExactJobs.requireAffordable(setup, function, roundLimit, best());
    }
    boolean approximate = tolerance != null && method.averages();
    boolean beyond = (method.averages() || exact) && !approximate && !setup.help().bounded();
    return new Plan(null, method, approximate ? tolerance : null, beyond, exception);
  }

  /**
   * Plans a run of a user's algorithm. A tolerance counts only for a result that is made of
   * numbers.
   */
  public Plan own(boolean halts) {
    if (halts || setup.corruption() != null) {
      throw new InputException(
          (halts ? "--halt" : "--corrupt") + " goes only with the built-in algorithms");
    }
    Object truth = function.apply(setup.census());
    boolean numbers =
        function.is(Trait.NAMED)
            && (truth instanceof Map || (truth instanceof Value value && value.isNumber()));
    return new Plan(null, null, numbers ? askedTolerance : null, false, false);
  }

  private InputException noVerdict(WitnessSearch search) {
    return new InputException(
        "the tables do not give %s as computable (%s), but %s; it is computable with %s"
            .formatted(function, setup, search.failure(), Advice.on(setup, function)));
  }

  private AlgorithmName best() {
    List<AlgorithmName> order = new ArrayList<>();
    if (tolerance != null) {
      order.addAll(List.of(AlgorithmName.PUSH_SUM, AlgorithmName.MAX_METROPOLIS));
    }
    order.addAll(List.of(AlgorithmName.GOSSIP, AlgorithmName.VIEWS));
    if (model == Model.SYMMETRIC) {
      order.addAll(List.of(AlgorithmName.HISTORY_TREE, AlgorithmName.MAX_METROPOLIS));
    }
    order.addAll(
        List.of(
            AlgorithmName.PUSH_SUM,
            AlgorithmName.HISTORY_TREE,
            AlgorithmName.FORGETTING_HISTORIES));
    return order.stream()
        .filter(method -> fault(method) == null)
        .findFirst()
        .orElseThrow(() -> new InputException(alternatives()));
  }

  private String alternatives() {
    boolean symmetric =
        IntStream.rangeClosed(1, setup.schedule().period())
            .allMatch(t -> setup.schedule().oneWayArcs(t).length == 0);
    String able =
        Stream.of(AlgorithmName.values())
            .filter(method -> fault(method) == null && (symmetric || !method.isMetropolis()))
            .map(AlgorithmName::toString)
            .collect(Collectors.joining(", "));
    if (!able.isEmpty()) {
      return "for this run, --algorithm can be " + able;
    }
    if (setup.corruption() != null) {
      return "no algorithm here self-stabilises in this setting ("
          + setup
          + "); leave out --corrupt";
    }
    return "no algorithm here tolerates late starts in this setting ("
        + setup
        + "); leave out --late-starts";
  }

  /** Returns the guarantee that an algorithm lacks for this run, or null. */
  private String fault(AlgorithmName method) {
    if (setup.corruption() != null && !method.selfStabilises()) {
      return "is not self-stabilising, which --corrupt needs";
    }
    if (method == AlgorithmName.GOSSIP) {
      return setSuffices
          ? null
          : "computes only set-based functions, and " + function + " is not one";
    }
    boolean exact = method == AlgorithmName.EXACT_PUSH_SUM;
    if (!inTables(setup, function) && (method.averages() || exact || !viewsTellAll)) {
      return "does not compute " + function + " in this setting (" + setup + ")";
    }
    if (method.growsViews()) {
      return dynamic ? "needs a static network, without --dynamic" : null;
    }
    if (method.growsHistories()) {
      if (model == Model.BROADCAST) {
        return "needs --model outdegree or --model symmetric";
      }
      return lateStarts && !method.selfStabilises() ? "does not tolerate --late-starts" : null;
    }
    return averagingFault(method);
  }

  private String averagingFault(AlgorithmName method) {
    if (model == Model.BROADCAST) {
      return "needs --model "
          + (method == AlgorithmName.MAX_METROPOLIS ? "symmetric" : "outdegree");
    }
    if (model == Model.SYMMETRIC && method != AlgorithmName.MAX_METROPOLIS && dynamic) {
      return "needs --model outdegree on a dynamic network";
    }
    if (method == AlgorithmName.EXACT_PUSH_SUM) {
      return lateStarts
          ? "starts all agents together, as its statements do, so not with --late-starts"
          : null;
    }
    if (model == Model.SYMMETRIC && method == AlgorithmName.PUSH_SUM && lateStarts) {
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
