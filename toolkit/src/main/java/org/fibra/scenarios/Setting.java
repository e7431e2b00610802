package org.fibra.scenarios;

import java.util.Objects;
import java.util.OptionalInt;
import org.fibra.network.InputException;
import org.fibra.network.Model;

/**
 * A class of networks, and what its agents know. Start from {@link #of} or {@link #dynamic(Model)}.
 *
 * @param model the communication model
 * @param dynamic whether the arcs may change from round to round
 * @param undirected whether every link goes both ways, as it always does in the symmetric model
 * @param bound the most agents, if they are told a bound
 * @param knownSize whether the agents are told their number
 * @param leaders the number of leaders
 * @param lateStarts whether agents may start in different rounds
 */
public record Setting(
    Model model,
    boolean dynamic,
    boolean undirected,
    OptionalInt bound,
    boolean knownSize,
    int leaders,
    boolean lateStarts) {
  /** Refuses, with an {@link InputException}, a setting that holds no network. */
  public Setting {
    undirected |= Objects.requireNonNull(model) == Model.SYMMETRIC;
    if (dynamic && model == Model.PORTS) {
      throw new InputException("output ports have a meaning only in a static network");
    }
    if (undirected && (model == Model.BROADCAST || model == Model.PORTS)) {
      throw new InputException(
          "undirected links go with the outdegree model; broadcast on them is the symmetric model");
    }
    if (bound.orElse(1) < 1 || bound.orElse(1) == Integer.MAX_VALUE) {
      throw new InputException("the bound must be from 1 to " + (Integer.MAX_VALUE - 1));
    }
    if (leaders < 0 || leaders > bound.orElse(leaders)) {
      throw new InputException("the number of leaders must be from 0 to the bound");
    }
  }

  /** Returns the static, strongly connected networks of a model, with no help. */
  public static Setting of(Model model) {
    return new Setting(model, false, false, OptionalInt.empty(), false, 0, false);
  }

  /** Returns the networks of finite dynamic diameter of a model, with no help. */
  public static Setting dynamic(Model model) {
    return new Setting(model, true, false, OptionalInt.empty(), false, 0, false);
  }

  /** Keeps the networks whose links go both ways. Metropolis needs this, and outdegrees. */
  public Setting withUndirectedLinks() {
    return new Setting(model, dynamic, true, bound, knownSize, leaders, lateStarts);
  }

  /** Keeps the networks of at most so many agents, and tells them so. */
  public Setting withBound(int most) {
    return new Setting(
        model, dynamic, undirected, OptionalInt.of(most), knownSize, leaders, lateStarts);
  }

  /** Tells the agents their number. */
  public Setting withKnownSize() {
    return new Setting(model, dynamic, undirected, bound, true, leaders, lateStarts);
  }

  /** Makes so many agents leaders, and tells all how many there are. */
  public Setting withLeaders(int count) {
    return new Setting(model, dynamic, undirected, bound, knownSize, count, lateStarts);
  }

  /** Lets agents start in different rounds. Until it starts, an agent neither sends nor hears. */
  public Setting withLateStarts() {
    return new Setting(model, dynamic, undirected, bound, knownSize, leaders, true);
  }

  /** Describes the setting, as in {@code static, outdegree, no help}. */
  @Override
  public String toString() {
    String help =
        (bound.isPresent() ? ", bound " + bound.getAsInt() : "")
            + (knownSize ? ", known size" : "")
            + (leaders == 0 ? "" : ", " + leaders + (leaders == 1 ? " leader" : " leaders"));
    return (dynamic ? "dynamic, " : "static, ")
        + model
        + (undirected && model != Model.SYMMETRIC ? ", undirected" : "")
        + (help.isEmpty() ? ", no help" : help)
        + (lateStarts ? ", late starts" : "");
  }
}
