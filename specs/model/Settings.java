package org.fibra.kernel;

/**
 * The cells of the paper's two tables, and what it means to compute f in one (sections 2.2 and 2.3). A cell is a kind
 * of communication, a timing, and some help with its number.
 */
final /*@ nullable_by_default @*/ class Settings {
  private Settings() {}

  // The kinds of communication.
  static final int BROADCAST = 0;
  static final int SYMMETRIC = 1;
  static final int OUTDEGREE = 2;
  static final int PORTS = 3;

  // The timings. Each class of networks includes those before it.
  static final int STATIC = 0;
  static final int FINITE_DIAMETER = 1;
  static final int NEVER_SPLITS = 2;

  // The help: none; the number bounds the size; the number is the size; or one agent is the leader.
  static final int NO_HELP = 0;
  static final int BOUND = 1;
  static final int SIZE = 2;
  static final int LEADER = 3;

  // The sending function reads no more than this kind tells it. The transition is never told the outdegree.
  /*@ static model boolean obeys(\bigint kind) {
        return kind == PORTS || (\forall \bigint state, degree, port; LiftingLemma.send(state, degree, port)
            == LiftingLemma.send(state, kind == OUTDEGREE ? degree : (\bigint) 0, 0));
      } @*/

  // A network of n agents. Every round has the loops and no parallel arcs, and all rounds together are strongly
  // connected.
  /*@ static model boolean isLegal(\bigint kind, \seq source, \seq target, \seq port, \bigint dynamic, \bigint n) {
        return BROADCAST <= kind && kind <= PORTS && ArcLists.areArcs(source, target, n)
            && ArcLists.hasLoops(source, target, n) && Dynamics.keepsLoops(source, target, dynamic)
            && ArcLists.hasNoPairTwice(source, target) && ArcLists.isStronglyConnected(source, target, n)
            && (kind == PORTS ==> ArcLists.hasPorts(source, port)) && (kind == SYMMETRIC
            ==> ArcLists.isSymmetric(source, target) && Dynamics.keepsSymmetry(source, target, dynamic));
      } @*/

  /*@ static model boolean hasTiming(\bigint timing, \seq source, \seq target, \bigint dynamic, \bigint n) {
        return dynamic == 0 || (timing == FINITE_DIAMETER && (\exists \bigint d; Dynamics.hasDiameter(source, target,
            dynamic, n, d))) || (timing == NEVER_SPLITS && Dynamics.neverSplits(source, target, dynamic, n));
      } @*/

  /*@ static model boolean allowsSize(\bigint help, \bigint number, \bigint n) {
        return (help == BOUND ==> n <= number) && (help == SIZE ==> n == number);
      } @*/

  // A legal network with its inputs and its leader, in agreement with the help.
  /*@ static model boolean isInstance(
          \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic, \seq input,
          \bigint leader) {
        return Vectors.isVector(input) && isLegal(kind, source, target, port, dynamic, input.length)
            && allowsSize(help, number, input.length) && (help == LEADER ? 0 <= leader && leader < input.length
            : leader == -1);
      } @*/

  // The algorithm computes f in the cell: on each of its networks, whatever the inputs, all outputs tend to f of them.
  /*@ static model boolean computes(\bigint kind, \bigint timing, \bigint help, \bigint number) {
        return obeys(kind) && (\forall \seq source, target, port, input; (\forall \bigint dynamic, leader;
            isInstance(kind, help, number, source, target, port, dynamic, input, leader)
            && hasTiming(timing, source, target, dynamic, input.length); ArcLists.computesOn(source, target, port,
            dynamic, input, leader)));
      } @*/

  // The entries of the two tables: f is in the class of functions that they give for this cell, at any timing.
  /*@ static model boolean hasItsClass(\bigint kind, \bigint help) {
        return (kind == BROADCAST ==> Vectors.isSetBased()) && (kind != BROADCAST && (help == SIZE || help == LEADER)
            ==> Vectors.isMultisetBased()) && (kind != BROADCAST && help != SIZE && help != LEADER
            ==> Vectors.isFrequencyBased());
      } @*/
}
