package org.fibra.proofs.evaluation;

import java.util.AbstractList;
import java.util.List;

/** A fixed list that knows its hash, since a whole run can be an argument of many calls. */
final class Sequence extends AbstractList<Object> {
  private final List<Object> elements;
  private final int hash;

  Sequence(List<Object> elements) {
    this.elements = List.copyOf(elements);
    hash = this.elements.hashCode();
  }

  @Override
  public Object get(int index) {
    return elements.get(index);
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public boolean equals(Object other) {
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
