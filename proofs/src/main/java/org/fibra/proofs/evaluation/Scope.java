package org.fibra.proofs.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fibra.proofs.jml.Member;

/** The names that an expression can read. The member is null within a formula of a case. */
record Scope(Member member, Map<String, Value> names) {
  static Scope of(Member member, List<String> parameters, List<Value> arguments) {
    Map<String, Value> names = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      names.put(parameters.get(i), arguments.get(i));
    }
    return new Scope(member, names);
  }

  Scope with(String name, Value value) {
    Map<String, Value> more = new HashMap<>(names);
    more.put(name, value);
    return new Scope(member, more);
  }
}
