package org.fibra.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Samples;
import org.fibra.oracle.Truth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Following the advice works, and with anything less the kernel accepts a witness. */
class AdviceTest {
  private static final String ADVICE = "It is computable with ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 | BROADCAST | count            | --size
          5 | BROADCAST | average          | --model outdegree
          5 | BROADCAST | sum              | --model outdegree, and --size or --leader
          5 | BROADCAST | threshold:1:1/20 | --bound 20 or --model outdegree
          5 | OUTDEGREE | count            | --size or --leader
          3 | BROADCAST | average          | --bound 3 or --model outdegree
          3 | SYMMETRIC | sum              | --bound 3 or --leader
          1 | PORTS     | count            | --bound 2 or --leader
          """)
  void theAdviceIsWordedSo(int agents, Model model, String function, String advice) {
    assertThat(path(model, agents).run(function).notes()).last().isEqualTo(ADVICE + advice + ".");
  }

  private static Instance path(Model model, int agents) {
    return Instance.of(
        model, Samples.path(agents), IntStream.range(0, agents).map(v -> v == 0 ? 1 : 2).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frequencies",
        "average",
        "quot-sum",
        "threshold:1:1/2",
        "threshold:1:1/7",
        "threshold:2:5/6",
        "multiset",
        "count",
        "sum"
      })
  void inEverySettingItWorksAndNothingLessDoes(String function) {
    int advised = 0;
    for (Instance instance : instances()) {
      int n = instance.size();
      for (String known : List.of("", "--bound " + n, "--bound " + (n + 9), "--size")) {
        for (String leader : List.of("", "--leader")) {
          List<String> given = List.of(known, leader);
          Run<Object> run = with(instance, given, List.of()).run(InputFunction.named(function));
          if (run.witness().isPresent()) {
            String advice = run.notes().get(run.notes().size() - 1);
            assertLeast(instance, function, given, advice);
            advised++;
          }
        }
      }
    }
    assertThat(advised).isPositive();
  }

  private static List<Instance> instances() {
    List<Instance> instances = new ArrayList<>();
    for (Model model : Model.values()) {
      for (int n = 1; n <= 4; n++) {
        Instance path = path(model, n);
        instances.add(path);
        if (model != Model.PORTS) {
          instances.add(new Instance(model, path.values(), List.of(path.arcs(1), List.of())));
        }
      }
    }
    return instances;
  }

  private static void assertLeast(
      Instance instance, String function, List<String> given, String advice) {
    List<List<String>> ways = ways(advice);
    List<List<String>> less = new ArrayList<>();
    for (List<String> way : ways) {
      Truth.assertComputes(instance, with(instance, given, way), function);
      less.add(way.stream().map(option -> weaker(option, instance.size())).toList());
    }
    less.removeAll(ways);
    if (ways.get(0).size() > 1) {
      Stream.of(
              "--bound " + instance.size(),
              "--size",
              "--leader",
              "--model outdegree",
              "--model symmetric")
          .forEach(option -> less.add(List.of(option)));
    }
    for (List<String> way : less) {
      assertThat(with(instance, given, way).witness(InputFunction.named(function)))
          .as("%s with %s and %s, on %s. %s", function, given, way, instance, advice)
          .isPresent();
    }
  }

  /** Returns each set of options that the advice names. */
  private static List<List<String>> ways(String advice) {
    assertThat(advice).startsWith(ADVICE);
    List<List<String>> ways = new ArrayList<>();
    for (String group :
        advice.substring(ADVICE.length(), advice.length() - 1).split("; or with ", -1)) {
      String[] parts = group.split(",? and ", -1);
      for (String last : parts[parts.length - 1].split(" or ", -1)) {
        ways.add(parts.length == 1 ? List.of(last) : List.of(parts[0], last));
      }
    }
    assertThat(ways)
        .allMatch(way -> way.size() == ways.get(0).size() && way.get(0).startsWith("--"));
    return ways;
  }

  private static String weaker(String option, int agents) {
    if (option.startsWith("--bound ")) {
      return "--bound " + (Integer.parseInt(option.substring("--bound ".length())) + 1);
    }
    return option.equals("--size") ? "--bound " + agents : option;
  }

  private static Experiment with(Instance instance, List<String> given, List<String> added) {
    Experiment experiment = instance.experiment();
    for (String option : Stream.concat(given.stream(), added.stream()).toList()) {
      String[] words = option.split(" ", -1);
      switch (words[0]) {
        case "--bound" -> experiment.bound(Integer.parseInt(words[1]));
        case "--size" -> experiment.knownSize();
        case "--leader" -> experiment.leader("0");
        case "--model" -> experiment.model(Model.valueOf(words[1].toUpperCase(Locale.ROOT)));
        default -> assertThat(option).isEmpty();
      }
    }
    return experiment;
  }
}
