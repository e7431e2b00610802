package org.fibra.internal.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.Outputs;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * An algorithm in a Python file. One child process holds the states and delivers the messages; Java
 * tells it the arcs of each round, and reads the outputs. A state reaches Java as its text.
 */
public final class PythonProgram implements OwnProgram<String> {
  /** The most rounds that the child is asked to run ahead. */
  private static final int AHEAD = 500;

  private static final int HEX = 16;
  private static final int WITH_OUTDEGREE = 2;
  private static final int WITH_PORT = 3;

  private final String python;
  private final Path file;
  private volatile PythonProcess child;
  private int sendArguments;

  private PythonProgram(String python, Path file) {
    this.python = python;
    this.file = file;
  }

  /**
   * Has the given interpreter run the file's top level, and refuses a file that is no algorithm.
   */
  public static PythonProgram load(String python, Path file, Duration timeout) {
    PythonProgram program = new PythonProgram(python, file);
    RoundWatchdog watchdog = new RoundWatchdog(timeout);
    try {
      return watchdog.run(
          program,
          () -> {
            watchdog.enter();
            program.launch();
            return program;
          });
    } catch (PythonProcess.PythonException e) {
      program.close();
      throw new InputException(
          file.toString(),
          e.getStackTrace().length == 0 ? 0 : e.getStackTrace()[0].getLineNumber(),
          e.getMessage());
    } catch (RoundWatchdog.OverdueException e) {
      throw new InputException(file.toString(), 0, "loading it " + e.getMessage());
    }
  }

  private void launch() {
    child = new PythonProcess(python, file);
    sendArguments = child.answer().get("sendArguments").asInt();
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.py$", "");
  }

  @Override
  public boolean usesPorts() {
    return sendArguments == WITH_PORT;
  }

  @Override
  public Population<String> start(Stage stage) {
    stage.require(
        sendArguments == WITH_OUTDEGREE,
        usesPorts(),
        usesPorts() ? "send(state, outdegree, port)" : "send(state, outdegree)");
    if (!child.isAlive()) {
      launch();
    }
    return new Remote(child, stage);
  }

  @Override
  public void close() {
    if (child != null) {
      child.close();
    }
  }

  /** Numbers go in base 16, as Python refuses to read or write long decimal ones. */
  private static Object encoded(Value value) {
    return value.isNumber()
        ? List.of(
            value.number().getNumerator().toString(HEX),
            value.number().getDenominator().toString(HEX))
        : value.toString();
  }

  private static Object decoded(JsonNode output) {
    if (output.isNumber()) {
      return output.isIntegralNumber()
          ? Value.of(output.longValue())
          : (Object) output.doubleValue();
    }
    if (!output.isArray()) {
      return output.isNull() ? null : Value.text(output.asText());
    }
    JsonNode first = output.get(1);
    return switch (output.get(0).asText()) {
      case "fraction" ->
          new BigFraction(
              new BigInteger(first.asText(), HEX), new BigInteger(output.get(2).asText(), HEX));
      case "set" -> first.valueStream().map(PythonProgram::decoded).collect(Collectors.toSet());
      case "map" -> {
        Map<Object, Object> map = new HashMap<>();
        first.forEach(entry -> map.put(decoded(entry.get(0)), decoded(entry.get(1))));
        yield map;
      }
      default -> new Outputs.Foreign(first.asText(), output.get(2).asText());
    };
  }

  private static final class Remote implements Population<String> {
    private final PythonProcess child;
    private final Stage stage;

    /** The rounds that the child has been told, by their numbers there. */
    private final IdentityHashMap<Round, Integer> told = new IdentityHashMap<>();

    private int asked;
    private JsonNode now;

    Remote(PythonProcess child, Stage stage) {
      this.child = child;
      this.stage = stage;
      Knowledge help = stage.help();
      child.ask(
          Map.of(
              "inputs",
              stage.inputs().stream()
                  .map(
                      input ->
                          List.of(encoded(input.value()), encoded(input.weight()), input.leader()))
                  .toList(),
              "help",
              List.of(help.bounded() ? help.limit() : 0, help.size(), help.leaders()),
              "starts",
              stage.starts(),
              "states",
              stage.showsStates()),
          1);
      now = child.answer();
    }

    @Override
    public void step(long wanted) {
      if (!child.hasPending()) {
        List<Object> added = new ArrayList<>();
        int[] numbers = new int[(int) Math.max(1, Math.min(AHEAD, wanted))];
        for (int i = 0; i < numbers.length; i++) {
          Round round = stage.rounds().apply(++asked);
          if (told.putIfAbsent(round, told.size()) == null) {
            added.add(
                List.of(
                    round.agents(), round.outdegree(), round.first(), round.from(), round.port()));
          }
          numbers[i] = told.get(round);
        }
        child.ask(Map.of("graphs", added, "rounds", numbers), numbers.length);
      }
      now = child.answer();
    }

    @Override
    public List<Object> outputs() {
      return now.get(0).valueStream().map(output -> Outputs.plain(decoded(output))).toList();
    }

    @Override
    public List<String> states() {
      return now.get(1).valueStream().map(JsonNode::asText).toList();
    }
  }
}
