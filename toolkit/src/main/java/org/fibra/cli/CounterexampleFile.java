package org.fibra.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.fibra.network.DynamicNetwork;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;

/**
 * A scenario as a table that {@code fibra run} reads. Weights need a second table beside it.
 *
 * @param scenario the scenario
 * @param path the table of its arcs
 */
record CounterexampleFile(Scenario scenario, Path path) {
  /** Returns the first name in the working folder under which nothing else would be replaced. */
  static CounterexampleFile fresh(Scenario scenario, String algorithm) throws IOException {
    for (int copy = 1; ; copy++) {
      String name = algorithm + "-counterexample" + (copy == 1 ? "" : "-" + copy) + ".csv";
      CounterexampleFile file = new CounterexampleFile(scenario, Path.of(name));
      if (file.replacesNothing()) {
        return file;
      }
    }
  }

  private boolean replacesNothing() throws IOException {
    for (Map.Entry<Path, String> table : tables().entrySet()) {
      Path place = table.getKey();
      byte[] content = table.getValue().getBytes(StandardCharsets.UTF_8);
      if (Files.exists(place)
          && !(Files.isRegularFile(place) && Arrays.equals(Files.readAllBytes(place), content))) {
        return false;
      }
    }
    return true;
  }

  void write(Path source) {
    OutputFiles files = new OutputFiles(List.of(source));
    tables().forEach((place, text) -> files.add(place, "--counterexample", out -> out.write(text)));
    files.commit();
  }

  private Path valuesPath() {
    String name = String.valueOf(path.getFileName());
    return path.resolveSibling(name.replaceFirst("(?i)(\\.csv)?$", "-values.csv"));
  }

  private Map<Path, String> tables() {
    DynamicNetwork network = scenario.network();
    boolean dynamic = scenario.setting().dynamic();
    StringBuilder arcs = new StringBuilder(dynamic ? "time," : "");
    arcs.append("source,target,source_value,target_value\n");
    for (int r = 0; r < network.period(); r++) {
      int[] sources = network.sources(r);
      int[] targets = network.targets(r);
      for (int a = 0; a < sources.length; a++) {
        arcs.append(dynamic ? (r + 1) + "," : "")
            .append(row(sources[a], targets[a], value(sources[a]), value(targets[a])));
      }
    }
    Map<Path, String> tables = new LinkedHashMap<>(Map.of(path, arcs.toString()));
    if (network.hasWeights()) {
      StringBuilder values = new StringBuilder("name,value,weight\n");
      for (int v = 0; v < scenario.agents(); v++) {
        values.append(row(v, value(v), network.weights().get(v)));
      }
      tables.put(valuesPath(), values.toString());
    }
    return tables;
  }

  private Object value(int agent) {
    return scenario.inputs().get(agent).value();
  }

  private static String row(Object... cells) {
    return CSVFormat.DEFAULT.format(cells) + "\n";
  }

  /**
   * Returns the arguments with which {@code run} computes a function on these files, with the same
   * starts.
   */
  List<String> runArguments(String function) {
    Setting setting = scenario.setting();
    List<String> words = new ArrayList<>(List.of("run", path.toString(), "--function", function));
    words.addAll(
        scenario.network().hasWeights()
            ? List.of("--values", valuesPath().toString())
            : List.of("--value-by", "value"));
    words.addAll(List.of("--model", setting.model().toString()));
    words.addAll(setting.dynamic() ? List.of("--dynamic") : List.of());
    words.addAll(setting.knownSize() ? List.of("--size") : List.of());
    setting.bound().ifPresent(bound -> words.addAll(List.of("--bound", Integer.toString(bound))));
    scenario.leaders().forEach(leader -> words.addAll(List.of("--leader", leader.toString())));
    for (int v = 0; v < scenario.agents(); v++) {
      int start = scenario.starts().get(v);
      words.addAll(start == 1 ? List.of() : List.of("--start", v + "=" + start));
    }
    return words;
  }
}
