package org.fibra.internal.verdicts;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.CertificateJson;
import org.fibra.internal.base.CertificateKind;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.witness.Claim;
import org.fibra.internal.witness.Fibred;
import org.fibra.internal.witness.LiftPair;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.internal.witness.Rounds;
import org.fibra.network.Value;

/**
 * Writes the verdict of a run, once the kernel has accepted it. The format is in
 * docs/maintainers/certificate-formats.md.
 */
public final class RunWriter {
  private RunWriter() {}

  /** Writes that a function has these values on a witness, and leaves the writer open. */
  public static void witness(
      CensusFunction<?> function, LiftPair pair, Object one, Object other, Writer out)
      throws IOException {
    List<StatedValue> results = Stream.of(one, other).map(StatedValue::of).toList();
    write(new RunCertificate(named(function), pair.claim(), pair.ownNames(), results, null), out);
  }

  /** Writes that a function has this value, to within a tolerance that may be null. */
  public static void value(
      CensusFunction<?> function, Setup setup, Object value, Tolerance tolerance, Writer out)
      throws IOException {
    List<StatedValue> results = List.of(StatedValue.of(value));
    RunCertificate certificate =
        new RunCertificate(named(function), Claim.legal(setup), setup.names(), results, tolerance);
    Decision decision = new Decision(certificate);
    if (!decision.accepted()) {
      throw new IllegalStateException("the certificate would be rejected: " + decision.reason());
    }
    write(certificate, out);
  }

  private static CensusFunction<?> named(CensusFunction<?> function) {
    if (!function.is(Trait.NAMED)) {
      throw new IllegalStateException(
          "a certificate can hold only a function of the command line, and not your " + function);
    }
    return function;
  }

  private static void write(RunCertificate certificate, Writer out) throws IOException {
    CertificateJson.write(
        certificate.isWitness() ? CertificateKind.WITNESS : CertificateKind.VALUE,
        out,
        json -> whole(json, certificate));
  }

  private static void whole(CertificateJson json, RunCertificate certificate) throws IOException {
    Claim claim = certificate.claim();
    json.plain("function", certificate.function().toString());
    setting(json, claim.setting());
    inputs(json, claim.inputs());
    json.texts("names", certificate.names());
    json.plain("period", claim.base().round() == null ? null : claim.base().period());
    List<StatedValue> results = certificate.results();
    if (certificate.isWitness()) {
      side(json, claim.one(), results.get(0));
      json.object("partner", inner -> side(inner, claim.other(), results.get(1)));
      json.object("base", inner -> rounds(inner, claim.base()));
    } else {
      json.object("network", inner -> rounds(inner, claim.base()));
      result(json, results.get(0));
      Tolerance tolerance = certificate.tolerance();
      json.plain("tolerance", tolerance == null ? null : Value.of(tolerance.epsilon()).toString());
    }
  }

  private static void setting(CertificateJson json, NetworkClass setting) throws IOException {
    Knowledge help = setting.help();
    json.plain("model", setting.model().toString());
    json.plain("dynamic", setting.dynamic());
    json.plain("bound", help.bounded() && help.size() == 0 ? help.limit() : null);
    json.plain("size", help.size() > 0 ? help.size() : null);
    json.plain("leaders", help.leaders());
  }

  private static void inputs(CertificateJson json, List<Input> inputs) throws IOException {
    json.values(inputs.stream().map(Input::value).toList());
    List<Value> weights = inputs.stream().map(Input::weight).toList();
    json.texts("weights", weights.stream().allMatch(Value.of(1)::equals) ? null : weights);
    json.numbers("leads", inputs.stream().mapToInt(input -> input.leader() ? 1 : 0).toArray());
  }

  private static void side(CertificateJson json, Fibred side, StatedValue result)
      throws IOException {
    json.object("network", inner -> rounds(inner, side.network()));
    json.numbers("nodeMap", side.nodeMap());
    json.numbers("arcMap", side.arcMap());
    result(json, result);
  }

  private static void rounds(CertificateJson json, Rounds rounds) throws IOException {
    json.numbers("value", rounds.value());
    json.numbers("round", rounds.round());
    json.numbers("source", rounds.source());
    json.numbers("target", rounds.target());
    json.numbers("colour", rounds.colour());
  }

  private static void result(CertificateJson json, StatedValue result) throws IOException {
    if (result.single()) {
      json.plain("result", result.entries().get(0));
    } else {
      json.texts("result", result.entries());
    }
  }
}
