package org.fibra.proofs.key;

import de.uka.ilkd.key.java.JavaTools;
import de.uka.ilkd.key.java.SourceElement;
import de.uka.ilkd.key.java.statement.If;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.label.OriginTermLabel;
import de.uka.ilkd.key.logic.label.OriginTermLabel.FileOrigin;
import de.uka.ilkd.key.logic.label.OriginTermLabel.Origin;
import de.uka.ilkd.key.logic.label.OriginTermLabel.SpecType;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.rule.ContractRuleApp;
import de.uka.ilkd.key.rule.LoopInvariantBuiltInRuleApp;
import de.uka.ilkd.key.rule.TacletApp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fibra.proofs.replay.Environment;
import org.key_project.logic.Name;

/** Traces a goal that stayed open back to the clause that it comes from, and the path to it. */
final class Obligation {
  private static final String INITIALLY = "Invariant Initially Valid";
  private static final String BODY = "Body Preserves Invariant";
  private static final String FAULT = "(Null Reference|Index Out of Bounds|Array Store).*";

  private final String owner;
  private final Node leaf;

  /** The nodes from the leaf up to, and without, the root. */
  private final List<Node> path;

  /** Takes a goal in a proof about the class {@code owner}, which is loaded with its origins. */
  Obligation(String owner, Node leaf) {
    this.owner = owner;
    this.leaf = leaf;
    path = Stream.iterate(leaf, node -> !node.root(), Node::parent).toList();
  }

  /** Returns what was not shown, then each branch that leads there. */
  List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (Node node : path) {
      String label = label(node);
      if (label.matches("if .* (true|false)")) {
        String way = label.endsWith("true") ? "holds" : "fails";
        test(node).ifPresent(line -> places.add(0, code(line, "where this test " + way)));
      }
    }
    places.add(0, unshown());
    return places;
  }

  private Place unshown() {
    Origin origin = origin();
    int line = origin instanceof FileOrigin file ? file.getLine() : 0;
    SpecType type = origin == null ? SpecType.NONE : origin.specType;
    for (Node node : path) {
      String label = label(node);
      if (label.matches(FAULT)) {
        String fault = label.replaceFirst(FAULT, "$1");
        return code(statement(node), "this may fail (" + fault + ")");
      } else if (label.matches("if .* instanceof java.lang.Throwable true")) {
        return code(statement(node), "this may throw an exception");
      } else if (label.equals("Validity")) {
        return clause("assert", statement(node), "this is not shown to hold");
      } else if (label.startsWith("Pre (")
          && node.parent().getAppliedRuleApp() instanceof ContractRuleApp call) {
        String callee = Environment.id(call.getInstantiation());
        String at = " the call of " + callee + " in line " + statement(node);
        return type == SpecType.REQUIRES && line > 0
            ? new Place(callee, "requires", line, "this is not shown to hold at" + at)
            : code(
                statement(node),
                "this call is not shown to meet the precondition of %s, with no argument null and any measured_by less"
                    .formatted(callee));
      } else if (label.equals(INITIALLY) || (label.equals(BODY) && !leavesLoop(type, node))) {
        return ofLoop(node, type, line);
      }
    }
    if (isFrame()) {
      return clause("assignable", 0, "the method is not shown to write only this");
    }
    return type == SpecType.ENSURES && line > 0
        ? clause("ensures", line, "this is not shown to hold on return")
        : clause(
            "ensures",
            0,
            "this is not shown to hold on return, or the method may fail or return null");
  }

  /** A return from within a loop leads to the method's postcondition. */
  private boolean leavesLoop(SpecType type, Node body) {
    return type == SpecType.ENSURES
        || path.subList(0, path.indexOf(body)).stream()
            .anyMatch(node -> rule(node).equals("methodCallReturn"));
  }

  private Place ofLoop(Node branch, SpecType type, int line) {
    boolean first = label(branch).equals(INITIALLY);
    String when = first ? "when the loop starts" : "after a turn of the loop";
    if (type == SpecType.LOOP_INVARIANT && line > 0) {
      return clause("loop_invariant", line, "this is not shown to hold " + when);
    }
    int loop = statement(branch);
    if (!first && isFrame()) {
      return clause("assignable", loop, "the loop is not shown to write only this");
    }
    // KeY gives the variant's goal the origin of the frame beside it.
    if (!first && (type == SpecType.DECREASES || type == SpecType.ASSIGNABLE)) {
      return clause("decreases", loop, "this is not shown to fall, and to stay at 0 or above");
    }
    return code(loop, "the clauses of this loop are not shown to hold " + when);
  }

  private boolean isFrame() {
    return leaf.sequent().succedent().asList().stream()
        .map(SequentFormula::formula)
        .anyMatch(ProofSearch::isAboutHeap);
  }

  /** Returns the origin of the conjunct that was last split off, or else of the goal's formula. */
  private Origin origin() {
    Optional<Node> split = path.stream().filter(n -> n.parent().childrenCount() > 1).findFirst();
    if (split.isPresent() && rule(split.get()).equals("andRight")) {
      Term both = split.get().parent().getAppliedRuleApp().posInOccurrence().subTerm();
      if (originOf(both.sub(split.get().siblingNr())) instanceof FileOrigin file) {
        return file;
      }
    }
    return leaf.sequent().succedent().asList().reverse().stream()
        .map(held -> originOf(held.formula()))
        .filter(origin -> origin instanceof FileOrigin)
        .findFirst()
        .orElse(null);
  }

  private static Origin originOf(Term formula) {
    return formula.getLabel(OriginTermLabel.NAME) instanceof OriginTermLabel label
        ? label.getOrigin()
        : null;
  }

  /** Returns the line of the {@code if} that a branch decides, unless KeY made that one up. */
  private Optional<Integer> test(Node branch) {
    if (!(active(branch) instanceof If split)) {
      return Optional.empty();
    }
    return above(branch)
        .filter(
            node ->
                node.equals(branch)
                    || (rule(node).matches("if(Else)?Unfold")
                        && node.parent().getAppliedRuleApp() instanceof TacletApp app
                        && split
                            .getExpression()
                            .equals(app.instantiations().lookupValue(new Name("#boolv")))))
        .map(node -> line(active(node)))
        .filter(line -> line > 0)
        .findFirst();
  }

  /** Returns the line of the last statement of the source that was begun before a node. */
  private int statement(Node from) {
    return above(from).map(node -> line(active(node))).filter(l -> l > 0).findFirst().orElse(0);
  }

  private Stream<Node> above(Node from) {
    return path.stream().skip(path.indexOf(from));
  }

  /** Returns the statement on which the rule that led to a node worked, or null. */
  private static SourceElement active(Node node) {
    var app = node.parent().getAppliedRuleApp();
    if (app instanceof LoopInvariantBuiltInRuleApp loop) {
      return loop.getSpec().getLoop();
    }
    if (app instanceof TacletApp || app.posInOccurrence() == null) {
      return node.parent().getNodeInfo().getActiveStatement();
    }
    Term program = TermBuilder.goBelowUpdates(app.posInOccurrence().subTerm());
    return rule(node).equals("JML assert")
        ? JavaTools.getActiveStatement(program.javaBlock())
        : null;
  }

  private int line(SourceElement statement) {
    boolean own =
        statement != null
            && statement
                .getPositionInfo()
                .getURI()
                .map(file -> file.toString().endsWith("/" + owner + ".java"))
                .orElse(true);
    return own ? statement.getStartPosition().line() : 0;
  }

  private static String label(Node node) {
    return String.valueOf(node.getNodeInfo().getBranchLabel()).lines().findFirst().orElse("");
  }

  private static String rule(Node node) {
    return node.parent().getAppliedRuleApp().rule().name().toString();
  }

  private static Place clause(String keyword, int line, String message) {
    return new Place(null, keyword, line, message);
  }

  private static Place code(int line, String message) {
    return new Place(null, null, line, message);
  }
}
