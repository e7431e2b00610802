package org.fibra.internal.planning;

import java.util.List;
import org.fibra.agents.Input;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.witness.Mixtures;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.network.Model;

/** The settings in which a function is known to be computable: Tables 1 and 2, and small sizes. */
public final class Computability {
  private final CensusFunction<?> function;
  private final List<Input> inputs;
  private Mixtures mixtures;

  /** Takes some inputs on which the function is defined. */
  public Computability(CensusFunction<?> function, List<Input> inputs) {
    this.function = function;
    this.inputs = inputs;
  }

  public boolean holds(NetworkClass setting) {
    return inTables(setting, function) || viewsTellAll(setting) || setSuffices(setting);
  }

  /** Tells whether the tables give the function's class as computable. */
  static boolean inTables(NetworkClass setting, CensusFunction<?> function) {
    return switch (function.kind()) {
      case SET -> true;
      case FREQUENCY -> setting.model() != Model.BROADCAST;
      case MULTISET -> setting.model() != Model.BROADCAST && setting.help().fixesScale();
    };
  }

  /** Tells whether networks are so small that an agent's past gives all that the function needs. */
  boolean viewsTellAll(NetworkClass setting) {
    int limit = setting.help().limit();
    boolean scaled = function.kind() != Kind.MULTISET || setting.help().fixesScale();
    boolean countable = setting.model() == Model.BROADCAST && !setting.dynamic() && scaled;
    return limit <= 2 || (limit == 3 && (setting.model() == Model.SYMMETRIC || countable));
  }

  /** Tells whether gossip will do, as the set of inputs and the help decide the function. */
  boolean setSuffices(NetworkClass setting) {
    if (function.kind() == Kind.SET || setting.help().limit() <= 2) {
      return true;
    }
    if (setting.model() != Model.BROADCAST) {
      return false;
    }
    mixtures = mixtures == null ? new Mixtures(function, inputs) : mixtures;
    return mixtures.setDecides(setting.help());
  }
}
