package org.fibra.internal.planning;

import java.util.List;
import java.util.Optional;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.network.Model;

/** Which statement of the catalogue applies to a verdict. Its status is the ledger's to give. */
public final class Statements {
  /** The statement about every witness that the kernel accepts. */
  public static final String IMPOSSIBILITY = "impossibility";

  private Statements() {}

  /** Lists what "not computable" rests on, besides that statement. */
  public static List<String> besideImpossibility(CensusFunction<?> function) {
    return List.of(
        "reading the file",
        "numbering the inputs",
        "that " + function + " differs on the two networks");
  }

  /**
   * Returns the statement that the kernel's exact agent finds all that a function needs. There is
   * none where that agent cannot learn its outdegree, or for the exceptions at small sizes.
   */
  public static Optional<String> ofComputable(NetworkClass setting, CensusFunction<?> function) {
    boolean told =
        setting.model() != Model.BROADCAST
            && !(setting.model() == Model.SYMMETRIC && setting.dynamic());
    return told && Computability.inTables(setting, function)
        ? Optional.of(ofExactAgent(setting))
        : Optional.empty();
  }

  /**
   * Returns the statement of the cell of the paper's tables that gives a run's function as
   * computable. None speaks of late starts or corrupt memory.
   */
  public static Optional<String> ofCell(Setup setup, CensusFunction<?> function) {
    return setup.disturbed() ? Optional.empty() : ofComputable(NetworkClass.of(setup), function);
  }

  /** Returns the id of the statement about the kernel's gossip, views or history trees. */
  public static String ofHistories(Setup setup, AlgorithmName method) {
    return ProvedAgents.count(setup, method) ? "kernel-histories" : "kernel-gossip";
  }

  /** Returns the id of the statement about the exact agent in a setting. */
  public static String ofExactAgent(NetworkClass setting) {
    Knowledge help = setting.help();
    boolean dynamic = setting.dynamic();
    if (help.size() > 0) {
      return dynamic ? "corollary-5.4" : "corollary-4.3";
    }
    if (help.leaders() > 0) {
      return dynamic ? "table-2-leader" : "corollary-4.4";
    }
    if (help.bounded()) {
      return dynamic ? "corollary-5.3" : "corollary-4.2";
    }
    return dynamic ? "table-2-no-help" : "theorem-4.1";
  }
}
