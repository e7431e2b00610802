package org.fibra.internal.verdicts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.CertificateFields;
import org.fibra.internal.base.CertificateKind;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.witness.Claim;
import org.fibra.internal.witness.Fibred;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.internal.witness.Rounds;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Reads the certificate of a run. It refuses a file that does not describe a function, a setting
 * and graphs. Whether what it says of them holds is left to {@link Decision}.
 */
final class RunReader {
  private final CertificateFields fields;
  private final NetworkClass setting;
  private final List<Input> inputs;

  /** The number of rounds in the cycle, or 0 for one graph that lists its self-loops. */
  private final int period;

  private RunReader(CertificateFields fields) {
    this.fields = fields;
    setting = setting();
    inputs = inputs();
    period = positiveOrNull("period");
    if (period > 0 && setting.model() == Model.PORTS) {
      throw fields.fault("period", "must be null, as the model has ports");
    }
  }

  static RunCertificate read(CertificateFields fields) {
    RunCertificate certificate = new RunReader(fields).certificate();
    fields.requireNoOthers();
    return certificate;
  }

  private RunCertificate certificate() {
    CensusFunction<?> function = function();
    if (fields.kind() == CertificateKind.VALUE) {
      Claim claim = Claim.legal(setting, inputs, rounds("network"));
      return new RunCertificate(
          function, claim, names(claim), List.of(result("result")), tolerance());
    }
    Claim claim = new Claim(setting, inputs, rounds("base"), side(""), side("partner."));
    List<StatedValue> results = List.of(result("result"), result("partner.result"));
    return new RunCertificate(function, claim, names(claim), results, null);
  }

  private CensusFunction<?> function() {
    String name = fields.take("function", String.class, "a string");
    try {
      return NamedFunctions.parse(name);
    } catch (InputException e) {
      throw fields.fault("function", "is not one that 'fibra run' takes: " + e.getMessage());
    }
  }

  private NetworkClass setting() {
    Object name = fields.take("model");
    Model model =
        Stream.of(Model.values())
            .filter(known -> known.toString().equals(name))
            .findFirst()
            .orElseThrow(
                () -> fields.fault("model", "must be broadcast, outdegree, symmetric or ports"));
    int bound = positiveOrNull("bound");
    int size = positiveOrNull("size");
    int limit = IntStream.of(bound, size).filter(n -> n > 0).min().orElse(Knowledge.UNBOUNDED);
    int leaders = fields.take("leaders", Integer.class, "a whole number");
    if (leaders < 0) {
      throw fields.fault("leaders", "must be 0 or more");
    }
    return new NetworkClass(
        model,
        fields.take("dynamic", Boolean.class, "true or false"),
        new Knowledge(limit, size, leaders));
  }

  /** Takes a positive number, or null, for which it returns 0. */
  private int positiveOrNull(String path) {
    Object content = fields.take(path);
    if (content instanceof Integer number && number > 0) {
      return number;
    }
    if (content != null) {
      throw fields.fault(path, "must be a positive whole number, or null");
    }
    return 0;
  }

  private List<Input> inputs() {
    List<Value> values = fields.values();
    List<String> weights = fields.takeNull("weights") ? null : fields.texts("weights");
    int[] leads = fields.below("leads", 2);
    if (leads.length != values.size() || (weights != null && weights.size() != values.size())) {
      throw fields.fault(
          leads.length != values.size() ? "leads" : "weights",
          "must have one entry for each entry of 'values'");
    }
    return IntStream.range(0, leads.length)
        .mapToObj(
            x ->
                new Input(
                    values.get(x),
                    weights == null ? Value.of(1) : positive("weights", weights.get(x)),
                    leads[x] == 1))
        .toList();
  }

  private Value positive(String path, String written) {
    Value value = fields.value(path, written);
    if (!value.isNumber() || value.number().getNumerator().signum() <= 0) {
      throw fields.fault(path, "has '" + written + "', which is not a positive number");
    }
    return value;
  }

  private Tolerance tolerance() {
    if (fields.takeNull("tolerance")) {
      return null;
    }
    String written = fields.take("tolerance", String.class, "a string, or null");
    return new Tolerance(positive("tolerance", written).number());
  }

  private List<String> names(Claim claim) {
    List<String> names = fields.takeNull("names") ? null : fields.texts("names");
    if (names != null && names.size() != claim.one().network().nodes()) {
      throw fields.fault("names", "must have one entry for each entry of 'network.value'");
    }
    return names;
  }

  private StatedValue result(String path) {
    Object content = fields.take(path);
    if (content instanceof String[] entries) {
      return new StatedValue(false, List.of(entries));
    }
    if (content instanceof String entry) {
      return new StatedValue(true, List.of(entry));
    }
    throw fields.fault(path, "must be a string, or a list of one or more");
  }

  private Fibred side(String prefix) {
    return new Fibred(
        rounds(prefix + "network"),
        fields.numbers(prefix + "nodeMap"),
        fields.numbers(prefix + "arcMap"));
  }

  private Rounds rounds(String key) {
    int[] value = fields.valuation(key + ".value", inputs.size());
    int[] source = fields.below(key + ".source", value.length);
    int arcs = source.length;
    int[] target = fields.byArc(key + ".target", arcs, value.length);
    int[] round = optional(key + ".round", arcs, period, "'period' is null");
    for (int a = 1; a < arcs; a++) {
      int later = round == null ? 0 : round[a] - round[a - 1];
      if (later < 0 || (later == 0 && source[a - 1] > source[a])) {
        throw fields.fault(
            key + (later < 0 ? ".round" : ".source"), "must be sorted, but falls at entry " + a);
      }
    }
    int ports = setting.model() == Model.PORTS ? Integer.MAX_VALUE : 0;
    int[] colour = optional(key + ".colour", arcs, ports, "the model has no ports");
    return new Rounds(value, Math.max(1, period), round, source, target, colour);
  }

  /** Takes a number below a bound for each arc; or null, if the bound is 0 for some reason. */
  private int[] optional(String path, int arcs, int bound, String reason) {
    if (bound == 0 && fields.take(path) != null) {
      throw fields.fault(path, "must be null, as " + reason);
    }
    return bound == 0 ? null : fields.byArc(path, arcs, bound);
  }
}
