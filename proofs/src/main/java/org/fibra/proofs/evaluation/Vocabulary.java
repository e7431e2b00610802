package org.fibra.proofs.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.ExprParser;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Member.Parameter;
import org.fibra.proofs.jml.Sources;

/** The definitions and the kernel's methods, each prepared once for all evaluations. */
public final class Vocabulary {
  /** The abstract function that gives a BigInteger its value. */
  public static final String NUMBER = "Spec.num";

  /**
   * A member. Its formula is null unless it is a definition with a body. A receiver is its first
   * parameter.
   */
  record Function(
      String id, Member member, List<Parameter> parameters, Formula formula, boolean isDecided) {
    boolean hasReceiver() {
      return !parameters.isEmpty() && parameters.get(0).name().equals("this");
    }
  }

  private final Sources sources;
  private final Kernel kernel;
  private final Map<String, Function> functions = new ConcurrentHashMap<>();

  /** Prepares nothing yet. */
  public Vocabulary(Sources sources) {
    this.sources = sources;
    kernel = new Kernel(sources);
  }

  Sources sources() {
    return sources;
  }

  Kernel kernel() {
    return kernel;
  }

  /** Returns the body of the definition with this id, or null. */
  Formula formula(String id) {
    return sources.member(id) == null ? null : function(id).formula();
  }

  Function function(String id) {
    return functions.computeIfAbsent(id, this::prepare);
  }

  private Function prepare(String id) {
    Member member = sources.member(id);
    if (member == null) {
      throw Operators.cannot(id + ", which is not in the sources");
    }
    List<Parameter> parameters = new ArrayList<>(member.parameters());
    String owner = member.file().className();
    if (!member.name().equals(owner) && member.header().stream().noneMatch(t -> t.is("static"))) {
      parameters.add(0, new Parameter(owner, "this", false));
    }
    Formula formula =
        member.isDefinition() && !member.returned().isEmpty()
            ? new Formula(
                parameters.stream().map(Parameter::name).toList(),
                ExprParser.parse(Dialect.KEY.of(member.returned())))
            : null;
    return new Function(id, member, parameters, formula, Divisibility.decides(sources, member));
  }
}
