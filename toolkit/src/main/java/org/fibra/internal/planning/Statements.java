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

  /** The statement about the code of the kernel's exact agent. */
  public static final String EXACT_AGENT = "exact-push-sum";

  private Statements() {}

  /** Lists what "not computable" rests on, besides that statement. */
  public static List<String> besideImpossibility(CensusFunction<?> function) {
    return List.of(
        "reading the file",
        "numbering the inputs",
        "that " + function + " differs on the two networks");
  }

  /**
   * Returns the statement that some algorithm computes a function. There is none for the exceptions
   * at small sizes.
   */
  public static Optional<String> ofComputable(NetworkClass setting, CensusFunction<?> function) {
    return Computability.inTables(setting, function) ? ofSetting(setting) : Optional.empty();
  }

  /** As {@link #ofComputable}, for a run. No cell speaks of late starts or corrupt memory. */
  public static Optional<String> ofRun(Setup setup, CensusFunction<?> function) {
    return setup.disturbed() ? Optional.empty() : ofComputable(NetworkClass.of(setup), function);
  }

  /** Returns the id of the statement about the kernel's gossip, views or history trees. */
  public static String ofHistories(Setup setup, AlgorithmName method) {
    return ProvedAgents.count(setup, method) ? "kernel-histories" : "kernel-gossip";
  }

  /**
   * Returns the statement of what a setting computes. The tables' cells have one leader; for
   * several there is only the exact agent, where it can learn its outdegree.
   */
  public static Optional<String> ofSetting(NetworkClass setting) {
    Knowledge help = setting.help();
    if (help.leaders() <= 1 || help.size() > 0 || setting.model() == Model.BROADCAST) {
      return Optional.of(ofCell(setting));
    }
    return setting.model() == Model.SYMMETRIC && setting.dynamic()
        ? Optional.empty()
        : Optional.of(EXACT_AGENT);
  }

  /** Returns the statement of a setting's cell in the paper's Tables 1 and 2. */
  private static String ofCell(NetworkClass setting) {

    Knowledge help = setting.help();
    boolean dynamic = setting.dynamic();
    if (setting.model() == Model.BROADCAST) {
      return dynamic ? "table-2-broadcast" : "table-1-broadcast";
    }
    if (setting.model() == Model.SYMMETRIC && dynamic) {
      return "table-2-symmetric";
    }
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
