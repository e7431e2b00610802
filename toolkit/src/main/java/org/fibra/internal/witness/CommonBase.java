package org.fibra.internal.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;

/**
 * A base on which to build a witness. An arc of a lift is present in the same rounds as the arc
 * under it.
 *
 * @param base the arcs of all rounds; under ports, its colours are the ports
 * @param alphabet the input that each of its values stands for
 * @param setting what the lifts must be legal in
 * @param rounds the base arcs of each round, self-loops apart; empty if the base is static
 */
public record CommonBase(
    Graph base, List<Input> alphabet, NetworkClass setting, List<int[]> rounds) {
  /** Returns the network of a run, as its own base. */
  static CommonBase of(Setup setup) {
    List<Input> alphabet = setup.inputs().stream().distinct().toList();
    Graph union = setup.graph(alphabet);
    return new CommonBase(union, alphabet, NetworkClass.of(setup), rounds(setup.schedule(), union));
  }

  private static List<int[]> rounds(Schedule schedule, Graph union) {
    if (schedule.period() == 1) {
      return List.of();
    }
    Map<Long, Integer> places = new HashMap<>();
    for (int a = 0; a < union.source.length; a++) {
      places.put(Schedule.arc(union.source[a], union.target[a]), a);
    }
    List<int[]> rounds = new ArrayList<>();
    for (int t = 1; t <= schedule.period(); t++) {
      rounds.add(
          Arrays.stream(schedule.arcs(t))
              .filter(arc -> Schedule.source(arc) != Schedule.target(arc))
              .mapToInt(places::get)
              .toArray());
    }
    return rounds;
  }

  /** Returns a static base in the same setting, with the same inputs. */
  CommonBase with(Graph other) {
    return new CommonBase(other, alphabet, setting, List.of());
  }

  public List<Input> inputs(Graph graph) {
    return Arrays.stream(graph.value).mapToObj(alphabet::get).toList();
  }

  /** Returns the claim that two lifts are a witness. */
  Claim claim(Lift first, Lift second) {
    Rounds listed = listed(Lift.identity(base)).network();
    return new Claim(setting, alphabet, listed, listed(first), listed(second));
  }

  /** Lists a lift round by round. */
  Fibred listed(Lift lift) {
    Graph graph = lift.graph();
    if (rounds.isEmpty()) {
      int[] ports = setting.model() == Model.PORTS ? graph.colour : null;
      return new Fibred(
          new Rounds(graph.value, 1, null, graph.source, graph.target, ports),
          lift.nodeMap(),
          lift.arcMap());
    }
    int[] byImage = Bridge.order(base.source.length, lift.arcMap());
    int[] start = Bridge.offsets(base.source.length, lift.arcMap());
    int[] place = new int[base.source.length];
    IntStream.Builder round = IntStream.builder();
    IntStream.Builder lifted = IntStream.builder();
    IntStream.Builder images = IntStream.builder();
    for (int r = 0, listed = 0; r < rounds.size(); r++) {
      int[] present = Arrays.stream(rounds.get(r)).sorted().toArray();
      for (int e : present) {
        place[e] = listed++;
      }
      IntStream above =
          Arrays.stream(present).flatMap(e -> Arrays.stream(byImage, start[e], start[e + 1]));
      for (int a : above.sorted().toArray()) {
        round.add(r);
        lifted.add(a);
        images.add(place[lift.arcMap()[a]]);
      }
    }
    int[] arcs = lifted.build().toArray();
    Rounds network =
        new Rounds(
            graph.value,
            rounds.size(),
            round.build().toArray(),
            Lift.select(graph.source, arcs),
            Lift.select(graph.target, arcs),
            null);
    return new Fibred(network, lift.nodeMap(), images.build().toArray());
  }
}
