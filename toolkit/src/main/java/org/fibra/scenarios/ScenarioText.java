package org.fibra.scenarios;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.network.InputException;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario.Arc;

/** A scenario on one line, to be pasted into a command or a test. */
final class ScenarioText {
  private static final Pattern PART =
      Pattern.compile("(?s)(values|weights|leaders|starts|arcs)\\b(.*)");
  private static final Pattern ARC = Pattern.compile("(\\d{1,9})>(\\d{1,9})");
  private static final Value ONE = Value.of(1);

  private ScenarioText() {}

  static String write(Scenario scenario) {
    List<Value> weights = scenario.inputs().stream().map(Input::weight).toList();
    List<Integer> starts = scenario.starts();
    String arcs =
        scenario.rounds().stream()
            .map(round -> round.stream().map(arc -> " " + arc).collect(Collectors.joining()))
            .collect(Collectors.joining(" |"));
    return "values "
        + joined(scenario.inputs().stream().map(Input::value).toList())
        + (weights.stream().allMatch(ONE::equals) ? "" : "; weights " + joined(weights))
        + (scenario.leaders().isEmpty() ? "" : "; leaders " + joined(scenario.leaders()))
        + (Collections.max(starts) == 1 ? "" : "; starts " + joined(starts))
        + (arcs.isEmpty() ? "" : "; arcs" + arcs);
  }

  private static String joined(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  static Scenario parse(Setting setting, String text) {
    Map<String, String> parts = new HashMap<>();
    for (String part : items(text, ";", Function.identity())) {
      Matcher named = PART.matcher(part);
      if (!named.matches() || parts.put(named.group(1), named.group(2)) != null) {
        throw new InputException(
            "a scenario has values, weights, leaders, starts and arcs, each at most once, and not '"
                + part
                + "'");
      }
    }
    List<Value> values = items(parts.getOrDefault("values", ""), ",", ScenarioText::value);
    int n = values.size();
    List<Value> weights =
        parts.containsKey("weights")
            ? items(parts.get("weights"), ",", ScenarioText::value)
            : Collections.nCopies(n, ONE);
    if (weights.size() != n) {
      throw new InputException("a scenario needs as many weights as values");
    }
    List<Integer> leaders = items(parts.getOrDefault("leaders", ""), ",", ScenarioText::number);
    if (leaders.stream().anyMatch(leader -> leader >= n)) {
      throw new InputException("a scenario needs leaders among its agents, numbered from 0");
    }
    return new Scenario(
        setting,
        IntStream.range(0, n)
            .mapToObj(v -> new Input(values.get(v), weights.get(v), leaders.contains(v)))
            .toList(),
        Arrays.stream(parts.getOrDefault("arcs", "").split("\\|", -1))
            .map(round -> items(round, "[\\s,]", ScenarioText::arc))
            .toList(),
        parts.containsKey("starts")
            ? items(parts.get("starts"), ",", ScenarioText::number)
            : Collections.nCopies(n, 1));
  }

  private static <T> List<T> items(String text, String separator, Function<String, T> reader) {
    return Arrays.stream(text.split(separator, -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .map(reader)
        .toList();
  }

  private static Value value(String text) {
    if (text.matches("[-+\\d./]+(\\s+[-+\\d./]+)+") && !text.matches("\\S+ ?/ ?\\S+")) {
      throw new InputException("a scenario needs commas between the values '" + text + "'");
    }
    try {
      return Value.parse(text);
    } catch (IllegalArgumentException e) {
      throw new InputException("in a scenario, " + e.getMessage());
    }
  }

  private static int number(String text) {
    if (!text.matches("\\d{1,6}")) {
      throw new InputException(
          "a scenario needs an agent's or a round's number, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }

  private static Arc arc(String text) {
    Matcher ends = ARC.matcher(text);
    if (!ends.matches()) {
      throw new InputException("a scenario needs arcs like 0>1, not '" + text + "'");
    }
    return new Arc(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)));
  }
}
