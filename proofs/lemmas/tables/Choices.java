package org.fibra.kernel;

/**
 * A lemma cannot be called on a value that is only known to exist. So functions with no body pick such values, and each
 * premise here says only that the pick is a good one if any is. Some functions meet them whatever the algorithm.
 */
final /*@ nullable_by_default @*/ class Choices {
  private Choices() {}

  // A number of rounds after round t in which all reach all.
  //@ static no_state model \bigint delay(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint t);

  /*@ static model boolean picksDelays() {
        return (\forall \seq source, target; (\forall \bigint dynamic, n, t, d;
            Dynamics.allReach(source, target, dynamic, n, t, d); Dynamics.allReach(source, target, dynamic, n, t,
            delay(source, target, dynamic, n, t))));
      } @*/

  // The end of j such delays, one after the other.
  /*@ static model \bigint crossings(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint j) {
        return j <= 0 ? (\bigint) 0 : crossings(source, target, dynamic, n, j - 1) + delay(source, target, dynamic, n,
            crossings(source, target, dynamic, n, j - 1));
      } @*/

  // This defines the rate of convergence: n + 1 delays, for any precision.
  /*@ static model boolean settlesAfterTheDelays() {
        return (\forall \seq source, target, port, input; (\forall \bigint dynamic, leader, e;
            ArcLists.settled(source, target, port, dynamic, input, leader, e) == crossings(source, target, dynamic,
            input.length, input.length + 1)));
      } @*/

  // One instance of what Settings.computes says.
  /*@ static model boolean isNearAt(
          \bigint kind, \bigint timing, \bigint help, \bigint number, \seq source, \seq target, \seq port,
          \bigint dynamic, \seq input, \bigint leader, \bigint e, \bigint t, \bigint v) {
        return Settings.isInstance(kind, help, number, source, target, port, dynamic, input, leader)
            && Settings.hasTiming(timing, source, target, dynamic, input.length) && ArcLists.settled(source, target,
            port, dynamic, input, leader, e) <= t && 0 <= v && v < input.length
            ==> Algorithms.isNear(Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader,
            t)[v]), Vectors.f(input), e);
      } @*/

  // The arguments of an instance that fails.
  //@ static no_state model \seq badList(\bigint place);

  //@ static no_state model \bigint badNumber(\bigint place);

  /*@ static model boolean picksAFailure(\bigint kind, \bigint timing, \bigint help, \bigint number) {
        return (\exists \seq source, target, port, input; (\exists \bigint dynamic, leader, e, t, v;
            !isNearAt(kind, timing, help, number, source, target, port, dynamic, input, leader, e, t, v)))
            ==> !isNearAt(kind, timing, help, number, badList(0), badList(1), badList(2), badNumber(0), badList(3),
            badNumber(1), badNumber(2), badNumber(3), badNumber(4));
      } @*/

  /*@ static model boolean areMade(\bigint kind, \bigint timing, \bigint help, \bigint number) {
        return picksDelays() && settlesAfterTheDelays() && picksAFailure(kind, timing, help, number);
      } @*/
}
