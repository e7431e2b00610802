package org.fibra.agents;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.observers.RunOutcome;
import org.fibra.internal.observers.Trace;
import org.fibra.internal.planning.Plan;
import org.fibra.internal.planning.ProvedRound;
import org.fibra.internal.planning.Statements;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.verdicts.RunWriter;

/**
 * What came of asking the agents for a function: its value, a run that had not settled, or a
 * witness that no algorithm computes it.
 *
 * @param <R> the function's result
 */
public final class Run<R> {
  /**
   * One agent's output after one round. Under Push-Sum and Metropolis, an agent that cannot round
   * yet shows its estimate.
   *
   * @param round the round, or 0 for the start
   * @param agent the agent's name
   * @param text the output, or null if there is none yet
   * @param number the output as a number, or NaN
   * @param right whether it is the function's value, to within the tolerance if there is one
   */
  public record Sample(int round, String agent, String text, double number, boolean right) {}

  private final Setup setup;
  private final String function;
  private final String algorithm;
  private final CensusFunction<R> rule;
  private final Witness witness;
  private final Plan plan;
  private final RunOutcome<R> outcome;
  private final boolean halts;
  private final List<String> notes;
  private List<RunOutcome.Glimpse> glimpses;

  Run(
      Setup setup,
      CensusFunction<R> function,
      String algorithm,
      Plan plan,
      RunOutcome<R> outcome,
      boolean halts,
      List<String> notes) {
    this.setup = setup;
    this.function = function.toString();
    this.rule = function;
    this.algorithm = algorithm;
    this.witness = plan.witness() == null ? null : new Witness(plan.witness(), function);
    this.plan = plan;
    this.outcome = outcome;
    this.halts = halts;
    this.notes = List.copyOf(notes);
  }

  /** Returns the function's name. */
  public String function() {
    return function;
  }

  /** Returns the algorithm's name, or {@code none} if the function is not computable. */
  public String algorithm() {
    return algorithm;
  }

  /**
   * Returns the id of the catalogue's statement about the code that the agents ran. Gossip, views
   * and history trees have one if the kernel ran them and checked the run, and {@code
   * exact-push-sum} always has.
   */
  public Optional<String> statement() {
    if (outcome.provedFrom().isPresent()) {
      return Optional.of(Statements.ofHistories(setup, plan.method()));
    }
    return plan.method() == AlgorithmName.EXACT_PUSH_SUM
        ? Optional.of(Statements.EXACT_AGENT)
        : Optional.empty();
  }

  /**
   * Returns the round from which {@link #statement} covers the outputs. Only under {@code
   * exact-push-sum} can that be one that the run did not reach. It is empty if there is no
   * statement, or the round has over 300 digits.
   */
  public Optional<BigInteger> provedFrom() {
    return outcome.provedFrom().isPresent()
        ? Optional.of(BigInteger.valueOf(outcome.provedFrom().getAsInt()))
        : statement().flatMap(id -> ProvedRound.of(setup));
  }

  /**
   * Returns the id of the statement that some algorithm computes the function in this setting. It
   * says nothing of the agents that ran.
   */
  public Optional<String> cell() {
    return Statements.ofRun(setup, rule);
  }

  /** Describes the setting, as in {@code static, outdegree, no help}. */
  public String setting() {
    return setup.toString();
  }

  /** Tells whether the network was given as a cycle of rounds. */
  public boolean dynamic() {
    return setup.schedule().dynamic();
  }

  /** Returns the number of agents. */
  public int agents() {
    return setup.agents();
  }

  /** Returns why no algorithm computes the function in this setting, if none does. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  /** Tells whether all agents output the function's value, and will go on doing so. */
  public boolean settled() {
    return outcome.value() != null;
  }

  /** Tells whether the agents settled on the value itself, not on an approximation. */
  public boolean exact() {
    return settled() && plan.tolerance() == null;
  }

  /** Tells whether the agents rounded in a way that the paper does not claim to work. */
  public boolean beyondPaper() {
    return plan.beyondPaper();
  }

  /** Returns the first agent's output, if the agents settled. */
  public Optional<R> value() {
    return Optional.ofNullable(outcome.value());
  }

  /** Returns the round from which all outputs were right, if the agents settled. */
  public OptionalInt settledAt() {
    return settled() ? OptionalInt.of(outcome.settledAt()) : OptionalInt.empty();
  }

  /** Returns the round in which the last agent halted, if they were asked to and all did. */
  public OptionalInt haltedAt() {
    return halts && settled() ? OptionalInt.of(outcome.rounds()) : OptionalInt.empty();
  }

  /** Returns the number of rounds that were run. */
  public int rounds() {
    return outcome.rounds();
  }

  /** Returns the dynamic diameter, unless nodes times arcs is above two billion. */
  public OptionalInt diameter() {
    return setup.affordableDiameter();
  }

  /** Returns what else a reader of the result should know. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Writes the witness or the value as a certificate for {@code fibra check}, which would accept
   * it. The writer is left open.
   *
   * @throws IllegalStateException if the agents had not settled, or the function is not one of
   *     {@link InputFunction#named}
   */
  public void writeCertificate(Writer out) throws IOException {
    if (witness != null) {
      List<Witness.Side> sides = witness.sides();
      RunWriter.witness(rule, plan.witness(), sides.get(0).value(), sides.get(1).value(), out);
    } else if (settled()) {
      RunWriter.value(rule, setup, outcome.value(), plan.tolerance(), out);
    } else {
      throw new IllegalStateException("the agents had not settled, so there is no verdict");
    }
  }

  /** Returns the outputs of at most 24 agents in at most 256 rounds, by round and then by agent. */
  public List<Sample> trace() {
    int traced = Trace.agents(agents());
    Set<Integer> shown = setup.sample(Trace.SHOWN).boxed().collect(Collectors.toSet());
    return IntStream.range(0, glimpses().size())
        .filter(i -> traced <= Trace.SHOWN || shown.contains(i % traced))
        .mapToObj(glimpses()::get)
        .map(
            seen ->
                new Sample(seen.round(), seen.agent(), seen.text(), seen.number(), seen.right()))
        .toList();
  }

  /**
   * Returns the largest error in each round of the {@link #trace}: among all agents or, above 128,
   * among 24 of them. For Push-Sum and Metropolis it is the error before they round. It is infinite
   * while an agent has no output, or one that is wrong in more than its numbers.
   */
  public SortedMap<Integer, Double> errors() {
    SortedMap<Integer, Double> errors = new TreeMap<>();
    glimpses().forEach(seen -> errors.merge(seen.round(), seen.unrounded(), Math::max));
    return errors;
  }

  private synchronized List<RunOutcome.Glimpse> glimpses() {
    if (glimpses == null) {
      glimpses = outcome.trace().get();
    }
    return glimpses;
  }

  /** Tells whether the other run reports the same. Traces and networks are not compared. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Run<?> that && reported().equals(that.reported());
  }

  @Override
  public int hashCode() {
    return reported().hashCode();
  }

  private List<Object> reported() {
    return List.of(
        function(),
        setting(),
        agents(),
        algorithm(),
        witness(),
        value(),
        exact(),
        settledAt(),
        haltedAt(),
        rounds());
  }

  /** Shows the function, what came of it, and the setting. */
  @Override
  public String toString() {
    String result = witness != null ? "is not computable" : "had not settled in round " + rounds();
    if (settled()) {
      result = (exact() ? "= " : "~ ") + outcome.value() + " from round " + outcome.settledAt();
    }
    return "Run[" + function + " " + result + "; " + setting() + "]";
  }
}
