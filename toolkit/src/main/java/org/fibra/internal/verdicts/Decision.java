package org.fibra.internal.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fibra.agents.Input;
import org.fibra.internal.base.CertificateFields;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.planning.Computability;
import org.fibra.internal.planning.Statements;
import org.fibra.internal.witness.Claim;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.internal.witness.Rounds;
import org.fibra.network.Value;

/**
 * Whether the certificate of a run holds. The kernel decides on the networks and counts their
 * inputs. This class applies the function to the counts, and compares. It runs no agents.
 */
public final class Decision {
  private final RunCertificate certificate;
  private final Claim claim;
  private final CensusFunction<?> function;
  private final boolean kernelAccepted;
  private final List<Object> values = new ArrayList<>();
  private final String reason;

  Decision(RunCertificate certificate) {
    this.certificate = certificate;
    claim = certificate.claim();
    function = certificate.function();
    kernelAccepted = claim.accepted();
    reason = kernelAccepted ? evaluate() : claim.reason();
  }

  /** Reads a witness or a value, and decides. */
  public static Decision on(CertificateFields fields) {
    return new Decision(RunReader.read(fields));
  }

  /** Finds the values, and returns what is false of them, or null. */
  private String evaluate() {
    List<Input> held = List.of();
    for (Rounds network : networks()) {
      Census census = claim.census(network);
      held = List.copyOf(census.counts().keySet());
      Optional<Value> text = held.stream().map(Input::value).filter(v -> !v.isNumber()).findAny();
      if (function.is(Trait.NUMERIC) && text.isPresent()) {
        return function + " is not defined on the input '" + text.get() + "'";
      }
      values.add(function.apply(census));
    }
    for (int i = 0; i < values.size(); i++) {
      if (!certificate.results().get(i).states(values.get(i), certificate.tolerance())) {
        return "the result is not the value of %s on the inputs of the %s"
            .formatted(function, i == 0 ? "network" : "partner");
      }
    }
    if (isWitness()) {
      return values.get(0).equals(values.get(1))
          ? function + " has the same value on both networks"
          : null;
    }
    return new Computability(function, held).holds(setting())
        ? null
        : function + " is not computable in this setting (" + setting() + ")";
  }

  private List<Rounds> networks() {
    return isWitness()
        ? List.of(claim.one().network(), claim.other().network())
        : List.of(claim.base());
  }

  public boolean accepted() {
    return reason == null;
  }

  /** Tells whether the kernel accepted the witness or, for a value, the network as legal. */
  public boolean kernelAccepted() {
    return kernelAccepted;
  }

  /** Says why the certificate was rejected. */
  public String reason() {
    return reason;
  }

  public boolean isWitness() {
    return certificate.isWitness();
  }

  public String function() {
    return function.toString();
  }

  public NetworkClass setting() {
    return claim.setting();
  }

  public int baseNodes() {
    return claim.base().nodes();
  }

  /** Returns the number of agents in each network. */
  public List<Integer> sizes() {
    return networks().stream().map(Rounds::nodes).toList();
  }

  /** Returns the exact value on each network of an accepted certificate, as recomputed here. */
  public List<Object> values() {
    return values;
  }

  /** Returns how near to the value the stated result was to be, unless it was to be exact. */
  public Optional<Value> tolerance() {
    return Optional.ofNullable(certificate.tolerance()).map(near -> Value.of(near.epsilon()));
  }

  /** Returns the id of the statement that applies to an accepted certificate, if one does. */
  public Optional<String> statement() {
    return isWitness()
        ? Optional.of(Statements.IMPOSSIBILITY)
        : Statements.ofComputable(setting(), function);
  }

  /** Lists the parts of an accepted verdict that no proof covers. */
  public List<String> unproved() {
    if (isWitness()) {
      return Statements.besideImpossibility(function);
    }
    List<String> parts =
        new ArrayList<>(
            List.of(
                "reading the file",
                "numbering the inputs",
                "computing " + function + " from their counts"));
    parts.add(
        statement().isPresent()
            ? "the run itself, which the certificate does not record"
            : "that agents can compute it in this setting, which is only tested");
    return parts;
  }
}
