package org.fibra.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.network.Value;

/** The named functions, computed straight from the list of inputs. All weights are 1. */
public final class Truth {
  private Truth() {}

  /** Returns a function's value. */
  public static Object of(String function, List<Value> values) {
    int n = values.size();
    String[] parts = function.split(":");
    return switch (parts[0]) {
      case "set" -> new TreeSet<>(values);
      case "min" -> Collections.min(values);
      case "max" -> Collections.max(values);
      case "frequencies" -> counts(values, n);
      case "multiset" -> counts(values, 1);
      case "average", "quot-sum" -> Value.of(sum(values).divide(n));
      case "sum" -> Value.of(sum(values));
      case "count" -> Value.of(n);
      case "threshold" -> {
        BigFraction share =
            new BigFraction(Collections.frequency(values, Value.parse(parts[1])), n);
        yield Value.of(share.compareTo(Value.parse(parts[2]).number()) >= 0 ? 1 : 0);
      }
      default -> throw new IllegalArgumentException(function);
    };
  }

  /** Adds up numbers. */
  public static BigFraction sum(List<Value> values) {
    return values.stream().map(Value::number).reduce(BigFraction.ZERO, BigFraction::add);
  }

  private static Map<Value, Value> counts(List<Value> values, int unit) {
    Map<Value, Value> counts = new TreeMap<>();
    values.forEach(
        v -> counts.put(v, Value.of(new BigFraction(Collections.frequency(values, v), unit))));
    return counts;
  }

  /** Runs an experiment on a network, and asserts that the agents settle on the exact value. */
  public static Run<Object> assertComputes(
      Instance instance, Experiment experiment, String function) {
    Run<Object> run = experiment.run(InputFunction.named(function));
    assertThat(run.value())
        .as("%s on %s", function, instance)
        .contains(of(function, instance.values()));
    assertThat(run.exact()).isTrue();
    return run;
  }
}
