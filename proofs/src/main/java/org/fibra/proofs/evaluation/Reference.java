package org.fibra.proofs.evaluation;

/** An object, array or sequence, distinct from all others, whose parts are chosen when read. */
record Reference(String name, String type) {
  static final Reference NULL = new Reference("null", "");

  @Override
  public String toString() {
    return name;
  }
}
