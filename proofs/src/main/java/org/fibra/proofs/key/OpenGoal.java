package org.fibra.proofs.key;

import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import java.util.ArrayDeque;
import java.util.Deque;

/** Ends the search at a goal that it cannot close. */
final class OpenGoal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Node leaf;

  OpenGoal(String reason, Goal goal) {
    super(
        reason
            + ", on the branch "
            + branch(goal.node())
            + "\n"
            + LogicPrinter.quickPrintSequent(goal.sequent(), goal.proof().getServices()));
    leaf = null;
  }

  /** Says that a goal as the program left it stayed open, for the given reason. */
  OpenGoal(OpenGoal reason, Node leaf) {
    super(reason.getMessage(), reason);
    this.leaf = leaf;
  }

  /** Returns that goal, or null if the search ended elsewhere. */
  Node leaf() {
    return leaf;
  }

  private static String branch(Node leaf) {
    Deque<String> labels = new ArrayDeque<>();
    for (Node node = leaf; node != null; node = node.parent()) {
      String label = node.getNodeInfo().getBranchLabel();
      if (label != null && !label.matches("(?s)(CUT|Normal Execution|\\d+ rule|Case ).*")) {
        labels.addFirst(label.lines().findFirst().orElse(""));
      }
    }
    return labels.isEmpty() ? "at the root" : String.join(" / ", labels);
  }
}
