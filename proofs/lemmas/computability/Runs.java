package org.fibra.kernel;

/** The steps and the limit of a run. */
final /*@ nullable_by_default @*/ class Runs {
  private Runs() {}

  //@ normal_behavior
  //@   requires 0 <= t;
  //@   ensures ArcLists.run(source, target, port, dynamic, input, leader, t + 1) == ArcLists.round(source, target,
  //@       port, dynamic, ArcLists.run(source, target, port, dynamic, input, leader, t), input.length, t);
  //@   assignable \strictly_nothing;
  static boolean oneMore(\seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint t) {
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.computesOn(source, target, port, dynamic, input, leader) && ArcLists.settled(source, target,
  //@       port, dynamic, input, leader, e) <= t && 0 <= v && v < input.length;
  //@   ensures Algorithms.isNear(Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader,
  //@       t)[v]), Vectors.f(input), e);
  //@   assignable \strictly_nothing;
  static boolean isNearAt(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint e, \bigint t,
      \bigint v) {
    return true;
  }

  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && Algorithms.isNear(o, x, Algorithms.apart(x, y))
  //@       && Algorithms.isNear(o, y, Algorithms.apart(x, y));
  //@   ensures x == y;
  //@   assignable \strictly_nothing;
  static boolean limitsAgree(\bigint o, \bigint x, \bigint y) {
    return true;
  }
}
