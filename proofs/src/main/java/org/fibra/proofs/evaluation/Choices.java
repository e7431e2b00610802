package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fibra.proofs.gate.GateException;

/**
 * The unknowns of a search for a witness. Each takes a value when it is first read, and a failure
 * changes the latest unknown that it depended on (conflict-directed backjumping).
 */
final class Choices {
  private static final int MOST = 300;

  private final List<Choice> made = new ArrayList<>();
  private final Map<String, Choice> byName = new HashMap<>();
  private final Map<Object, String> objects = new HashMap<>();

  private static final class Choice {
    private final String name;
    private final int index;
    private final List<?> domain;
    private final BitSet conflicts = new BitSet();
    private int tried;

    Choice(String name, int index, List<?> domain) {
      this.name = name;
      this.index = index;
      this.domain = domain;
    }
  }

  Value read(String name, List<?> domain) {
    Choice choice = byName.get(name);
    if (choice == null) {
      if (made.size() == MOST) {
        throw new GateException("more than " + MOST + " values would have to be chosen");
      }
      choice = new Choice(name, made.size(), domain);
      byName.put(name, choice);
      made.add(choice);
    }
    BitSet cause = new BitSet();
    cause.set(choice.index);
    return new Value(choice.domain.get(choice.tried), cause);
  }

  /** Names a value, the same way in every run. Objects are numbered as they are met. */
  String label(Object content) {
    if (content instanceof List<?> list) {
      return list.stream().map(this::label).toList().toString();
    }
    if (content instanceof BigInteger
        || content instanceof Boolean
        || content instanceof Reference) {
      return content.toString();
    }
    return objects.computeIfAbsent(content, object -> "#" + objects.size());
  }

  /** Moves on from a failure with the given causes, and tells whether anything is left to try. */
  boolean retry(BitSet failure) {
    objects.clear();
    BitSet causes = (BitSet) failure.clone();
    while (!causes.isEmpty()) {
      Choice latest = made.get(causes.length() - 1);
      while (made.size() > latest.index + 1) {
        byName.remove(made.remove(made.size() - 1).name);
      }
      causes.clear(latest.index);
      latest.conflicts.or(causes);
      if (++latest.tried < latest.domain.size()) {
        return true;
      }
      causes = latest.conflicts;
    }
    return false;
  }

  @Override
  public String toString() {
    return made.stream()
        .map(choice -> choice.name + " = " + choice.domain.get(choice.tried))
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
