package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.NamespaceSet;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.logic.op.LogicVariable;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.pp.NotationInfo;
import de.uka.ilkd.key.pp.PosTableLayouter;
import de.uka.ilkd.key.proof.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.key_project.logic.Name;
import org.key_project.logic.Named;
import org.key_project.util.collection.ImmutableArray;

/**
 * Prints a term so that no name in it hides another.
 *
 * <p>KeY reads {@code Spec::total} as the variable {@code total} if there is one, and it never
 * renames a parameter. So a hidden function is written in Java's syntax, which KeY resolves by
 * other means, and a bound variable that would hide something gets a new name.
 */
final class TermText extends LogicPrinter {
  private static final Map<String, String> INFIX =
      Map.of(
          "add", "+", "sub", "-", "mul", "*", "div", "/", "mod", "%", "lt", "<", "leq", "<=", "gt",
          ">", "geq", ">=");

  private final Node node;

  private TermText(Node node) {
    super(new NotationInfo(), null, PosTableLayouter.pure());
    this.node = node;
  }

  /** Returns the text of a term that a step brings in at a node. */
  static String of(Term term, Node node) {
    TermText printer = new TermText(node);
    printer.printTerm(printer.renamed(term, Map.of()));
    return printer.result().replaceAll("\\s+", " ");
  }

  private Term renamed(Term term, Map<Operator, QuantifiableVariable> outer) {
    var factory = node.proof().getServices().getTermFactory();
    if (term.arity() == 0) {
      return outer.containsKey(term.op()) ? factory.createTerm(outer.get(term.op())) : term;
    }
    Map<Operator, QuantifiableVariable> names =
        term.boundVars().isEmpty() ? outer : new HashMap<>(outer);
    List<QuantifiableVariable> bound = new ArrayList<>();
    for (QuantifiableVariable variable : term.boundVars()) {
      String name = variable.name().toString();
      while (wouldHide(name, variable, term, names)) {
        name += "_";
      }
      names.put(variable, new LogicVariable(new Name(name), variable.sort()));
      bound.add(names.get(variable));
    }
    Term[] subs = new Term[term.arity()];
    for (int i = 0; i < subs.length; i++) {
      subs[i] = renamed(term.sub(i), term.varsBoundHere(i).isEmpty() ? outer : names);
    }
    return factory.createTerm(term.op(), subs, new ImmutableArray<>(bound), term.getLabels());
  }

  private static boolean wouldHide(
      String name, Operator variable, Term scope, Map<Operator, QuantifiableVariable> outer) {
    return outer.values().stream().anyMatch(other -> simpleName(other).equals(name))
        || Terms.contains(
            scope,
            term ->
                term.op() != variable
                    && (!(term.op() instanceof LogicVariable free)
                        || scope.freeVars().contains(free))
                    && simpleName(term.op()).equals(name));
  }

  private static String simpleName(Named symbol) {
    String name = symbol.name().toString();
    return name.substring(name.lastIndexOf(':') + 1);
  }

  private boolean isHidden(Operator function) {
    String name = simpleName(function);
    NamespaceSet global = node.proof().getNamespaces();
    Stream<Named> declared =
        Stream.concat(
            node.getLocalProgVars().stream(),
            StreamSupport.stream(node.getLocalFunctions().spliterator(), false));
    return Stream.concat(
            Stream.of(global.programVariables().lookup(name), global.functions().lookup(name)),
            declared)
        .anyMatch(
            other -> other != null && other != function && other.name().toString().equals(name));
  }

  @Override
  public void printFunctionTerm(Term term) {
    String name = term.op().name().toString();
    if (term.op() instanceof IProgramMethod method && method.isStatic() && isHidden(method)) {
      printCall(method, term);
    } else if (name.equals("length") && term.arity() == 1 && isHidden(term.op())) {
      print("(", term.sub(0), ").length");
    } else if (INFIX.containsKey(name) && term.arity() == 2 && isHidden(term.op())) {
      print("((", term.sub(0), ") " + INFIX.get(name));
      print(" (", term.sub(1), "))");
    } else {
      super.printFunctionTerm(term);
    }
  }

  /** Only a call on an object can name its heap, so a static method is called on null. */
  private void printCall(IProgramMethod method, Term call) {
    layouter.print("((null).(" + method.name() + ")(");
    int first = call.arity() - method.getNumParams();
    for (int i = first; i < call.arity(); i++) {
      print(i == first ? "" : ", ", call.sub(i), "");
    }
    layouter.print(")");
    Term heap = node.proof().getServices().getTermBuilder().getBaseHeap();
    if (first > 0 && call.sub(0).op() != heap.op()) {
      print("@(", call.sub(0), ")");
    }
    layouter.print(")");
  }

  private void print(String before, Term term, String after) {
    layouter.print(before);
    printTerm(term);
    layouter.print(after);
  }
}
