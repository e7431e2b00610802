package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Invocation;
import org.fibra.oracle.Truth;
import org.fibra.oracle.Twin;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The 16 static and 12 dynamic cells of Tables 1 and 2, through the command line. */
class RunSettingsTest {
  private static final String STATIC = "examples/sensors.csv --values examples/sensors-values.csv";
  private static final String DYNAMIC =
      "examples/meetings.txt --dynamic --values examples/meetings-values.csv";
  private static final Path DATA = Path.of("..", "shared", "data");
  private static final int BOUND = 30;

  @TestFactory
  Stream<DynamicTest> eachCellComputesItsClassAndRefutesTheRest() {
    List<DynamicTest> cells = new ArrayList<>();
    for (Model model : Model.values()) {
      for (String help : List.of("", "--bound", "--size", "--leader")) {
        cells.add(
            dynamicTest("static " + model + " " + help, () -> assertCell(false, model, help)));
        if (model != Model.PORTS) {
          cells.add(
              dynamicTest("dynamic " + model + " " + help, () -> assertCell(true, model, help)));
        }
      }
    }
    assertThat(cells).hasSize(28);
    return cells.stream();
  }

  private static void assertCell(boolean dynamic, Model model, String help) throws IOException {
    String setting =
        (dynamic ? DYNAMIC : STATIC)
            + (model == Model.SYMMETRIC ? " --undirected" : "")
            + " --model "
            + model
            + " "
            + help
            + (help.equals("--bound") ? " " + BOUND : "")
            + (help.equals("--leader") ? (dynamic ? " red" : " gateway") : "");
    List<String> functions = List.of("max", "average", "sum");
    List<String> values =
        dynamic ? List.of("80", "105/2", "525/2") : List.of("21", "992/55", "992/5");
    int computable =
        model == Model.BROADCAST ? 1 : help.isEmpty() || help.equals("--bound") ? 2 : 3;
    String counting = !dynamic ? "views" : model == Model.SYMMETRIC ? "history-tree" : "push-sum";
    for (int i = 0; i < functions.size(); i++) {
      Invocation run =
          Invocation.of(
              "", ("run --json --function " + functions.get(i) + " " + setting).split(" +"));
      JsonNode json = run.json();
      assertThat(run.code()).isEqualTo(i < computable ? 0 : 3);
      assertThat(json.get("computable").booleanValue()).isEqualTo(i < computable);
      if (i < computable) {
        String algorithm = i == 0 ? "gossip" : counting;
        assertThat(json.get("value").textValue()).isEqualTo(values.get(i));
        assertThat(json.get("exact").booleanValue()).isTrue();
        assertThat(json.get("algorithm").textValue()).isEqualTo(algorithm);
        assertThat(json.get("settledAt").intValue()).isBetween(1, json.get("rounds").intValue());
        assertProof(json, algorithm);
        assertThat(json.get("beyondPaper").booleanValue())
            .isEqualTo(algorithm.equals("push-sum") && (help.isEmpty() || help.equals("--leader")));
      } else {
        assertWitness(json, model, help, functions.get(i));
      }
    }
  }

  /**
   * The default agents are the kernel's in 24 cells. In the other four it says how to get those.
   */
  private static void assertProof(JsonNode json, String algorithm) {
    if (algorithm.equals("push-sum")) {
      assertThat(json.get("statement").isNull() && json.get("provedFrom").isNull()).isTrue();
      assertThat(json.get("notes").toString()).contains("--algorithm history-tree");
    } else {
      assertThat(json.get("statement").textValue())
          .isEqualTo(algorithm.equals("gossip") ? "kernel-gossip" : "kernel-histories");
      assertThat(json.get("provedFrom").intValue()).isEqualTo(json.get("rounds").intValue());
      assertThat(json.get("notes").toString()).doesNotContain("Not proved");
    }
  }

  private static void assertWitness(JsonNode json, Model model, String help, String function) {
    List<Twin> twins = new ArrayList<>();
    for (JsonNode network : json.at("/witness/networks")) {
      List<Value> values =
          network.get("values").valueStream().map(value -> Value.parse(value.textValue())).toList();
      List<List<Arc>> rounds =
          network.has("rounds")
              ? network.get("rounds").valueStream().map(round -> arcs(round, model)).toList()
              : List.of(arcs(network.get("arcs"), model));
      Twin twin =
          new Twin(
              new Instance(model, values, rounds),
              numbers(network.get("leaders")),
              numbers(network.get("fibres")));
      assertThat(network.get("value").textValue()).isEqualTo(Truth.of(function, values).toString());
      assertThat(arcs(network.get("arcs"), model))
          .filteredOn(arc -> arc.from() == arc.to())
          .hasSize(twin.size());
      assertThat(twin.leaders()).hasSize(help.equals("--leader") ? 1 : 0);
      assertThat(!help.equals("--size") || twin.size() == json.get("nodes").intValue()).isTrue();
      assertThat(!help.equals("--bound") || twin.size() <= BOUND).isTrue();
      twins.add(twin);
    }
    Twin.assertHolds(twins, function);
  }

  /** Under ports, each arc's third entry must be its rank among the arcs of its source. */
  private static List<Arc> arcs(JsonNode json, Model model) {
    List<Arc> arcs = new ArrayList<>();
    for (JsonNode entry : json) {
      Arc arc = new Arc(entry.get(0).intValue(), entry.get(1).intValue());
      arcs.add(arc);
      long rank = arcs.stream().filter(other -> other.from() == arc.from()).count();
      assertThat(entry.path(2).asLong()).isEqualTo(model == Model.PORTS ? rank : 0);
    }
    return arcs;
  }

  private static List<Integer> numbers(JsonNode json) {
    return json.valueStream().map(JsonNode::intValue).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"outdegree", "symmetric", "ports"})
  void theKarateClubFindsItsAverage(String model) throws IOException {
    assertAverage("karate.mtx", IntStream.rangeClosed(1, 34).boxed().toList(), "--model " + model);
  }

  @Test
  void aWorkplaceFindsItsAverageFromItsContacts() throws IOException {
    Path file = DATA.resolve("tij_InVS.dat");
    assumeTrue(Files.exists(file), file + " is absent");
    List<Integer> people =
        Files.readAllLines(file).stream()
            .flatMap(row -> Stream.of(row.strip().split("\\s+")).skip(1))
            .map(Integer::valueOf)
            .distinct()
            .toList();
    assertThat(people).hasSize(92);
    assertAverage("tij_InVS.dat", people, "--dynamic --undirected");
  }

  private static void assertAverage(String name, List<Integer> nodes, String options)
      throws IOException {
    Path file = DATA.resolve(name);
    assumeTrue(Files.exists(file), file + " is absent");
    String values = nodes.stream().map(v -> v + "," + v % 7 + ".1\n").collect(Collectors.joining());
    JsonNode json =
        Invocation.of(
                values,
                ("run --json --values - --function average " + file + " " + options).split(" "))
            .json();
    int tenths = nodes.stream().mapToInt(v -> 10 * (v % 7) + 1).sum();
    assertThat(json.get("value").textValue())
        .isEqualTo(Value.of(new BigFraction(tenths, 10 * nodes.size())).toString());
    assertThat(json.get("exact").booleanValue()).isTrue();
  }
}
