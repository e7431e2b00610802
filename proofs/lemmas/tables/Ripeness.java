package org.fibra.kernel;

/**
 * Of n windows of rounds that each join all n agents, one is flat. When all have reached an agent after the last, it is
 * exact.
 */
final /*@ nullable_by_default @*/ class Ripeness {
  private Ripeness() {}

  // Window j is the rounds after ends[j], up to ends[j + 1].
  /*@ static model boolean isWindowAt(\seq source, \seq target, \bigint dynamic, \bigint n, \seq ends, \bigint j) {
        return 0 <= (\bigint) ends[j] && (\bigint) ends[j] <= (\bigint) ends[j + 1]
            && News.isWindow(source, target, dynamic, n, (\bigint) ends[j], (\bigint) ends[j + 1]);
      } @*/

  /*@ static model \bigint endOf(\seq ends, \bigint j) {
        return (\bigint) ends[j + 1];
      } @*/

  /*@ static model boolean areWindows(\seq source, \seq target, \bigint dynamic, \bigint n, \seq ends, \bigint last) {
        return (\forall \bigint j; 0 <= j && j < n; isWindowAt(source, target, dynamic, n, ends, j)
            && endOf(ends, j) <= last);
      } @*/

  // key: opaque isTrace isRecord row allReach isCensus
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && Records.isRecord(source, target, dynamic, states,
  //@       messages, end) && Traces.row(states, 0).length == n && 0 <= last && 0 <= d && last + d <= end
  //@       && end < states.length && Dynamics.allReach(source, target, dynamic, n, last, d);
  //@   requires 0 <= v && v < n && Traces.ageOf((\bigint) Traces.row(states, 0)[v]) == 0;
  //@   ensures Explanations.hasCensuses((\bigint) Traces.row(states, end)[v], states, last, end);
  //@   assignable \strictly_nothing;
  static boolean takesAllCensuses(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint last,
      \bigint d, \bigint n, \bigint v) {
    News.countsTheRounds(kind, states, messages, end, v);
    \bigint after = last + 1;
    //@ loop_invariant 0 <= b && b <= after;
    //@ loop_invariant after == last + 1 && (\forall \bigint t; 0 <= t && t < b;
    //@     Traces.isCensus((\bigint) Traces.row(states, end)[v], Traces.row(states, t), end - t));
    //@ assignable \strictly_nothing;
    //@ decreases after - b;
    for (\bigint b = 0; b < after; b = b + 1) {
      News.takesACensus(kind, source, target, dynamic, states, messages, end, b, last, d, n, v);
    }
    return true;
  }

  // key: opaque choosesTheShortest hasItsClass isTrace isFrom hasCensuses isRecord isWindow row decides isConnected
  // key: opaque classes
  //@ normal_behavior
  //@   requires kind != Settings.BROADCAST && FullInformation.choosesTheShortest(kind, help, number)
  //@       && Settings.hasItsClass(kind, help) && Traces.isTrace(kind, states, messages, end)
  //@       && Explanations.isFrom(help, number, states, input, leader) && Records.isRecord(source, target, dynamic,
  //@       states, messages, end);
  //@   requires Explanations.hasCensuses(state, states, last, end) && Traces.row(states, 0).length == n && 0 <= a
  //@       && a <= b && b <= last && last <= end && News.isWindow(source, target, dynamic, n, a, b);
  //@   ensures Algorithms.output(state) == Vectors.f(input) || Classes.classes(Traces.row(states, a), n)
  //@       < Classes.classes(Traces.row(states, b), n);
  //@   assignable \strictly_nothing;
  static boolean isFlatOrGrows(
      \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages,
      \seq input, \bigint leader, \bigint a, \bigint b, \bigint last, \bigint end, \bigint state, \bigint n) {
    //@ ghost \seq old; set old = Traces.row(states, a);
    //@ ghost \seq now; set now = Traces.row(states, b);
    Agreement.keepsItsSize(kind, states, messages, end, b);
    Agreement.descends(kind, states, messages, states, messages, end, a, b);
    News.connects(source, target, dynamic, states, messages, end, a, b, n);
    //@ ghost boolean flat; set flat = Traces.isFlat(states, a, b);
    /*@ ghost boolean ripeStatesAreExact = !flat || Explanations.ripeStatesAreExact(kind, help, number, states,
            messages, input, leader, a, b, last, end, state); @*/
    //@ ghost boolean grow = flat || Classes.grow(old, now, n);
    return true;
  }

  // key: opaque choosesTheShortest hasItsClass isTrace isFrom hasCensuses isRecord isWindow row classes
  //@ normal_behavior
  //@   requires kind != Settings.BROADCAST && FullInformation.choosesTheShortest(kind, help, number)
  //@       && Settings.hasItsClass(kind, help) && Traces.isTrace(kind, states, messages, end)
  //@       && Explanations.isFrom(help, number, states, input, leader) && Records.isRecord(source, target, dynamic,
  //@       states, messages, end);
  //@   requires Explanations.hasCensuses(state, states, last, end) && Traces.row(states, 0).length == n && 0 < n
  //@       && last <= end && areWindows(source, target, dynamic, n, ends, last);
  //@   ensures Algorithms.output(state) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean someWindowIsFlat(
      \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages,
      \seq input, \bigint leader, \seq ends, \bigint last, \bigint end, \bigint state, \bigint n) {
    //@ ghost \seq first; set first = Traces.row(states, (\bigint) ends[0]);
    //@ ghost \seq latest; set latest = Traces.row(states, (\bigint) ends[n]);
    //@ ghost boolean areFew = Classes.areFew(first, n);
    //@ ghost boolean areFewToo = Classes.areFew(latest, n);
    //@ loop_invariant 0 <= j && j <= n;
    //@ loop_invariant Algorithms.output(state) == Vectors.f(input)
    //@     || j < Classes.classes(Traces.row(states, (\bigint) ends[j]), n);
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) {
      //@ ghost \bigint a; set a = (\bigint) ends[j];
      //@ ghost \bigint b; set b = endOf(ends, j);
      /*@ ghost boolean isFlatOrGrows = isFlatOrGrows(kind, help, number, source, target, dynamic, states, messages,
              input, leader, a, b, last, end, state, n); @*/
    }
    return true;
  }

  // key: opaque isLegal row count leaders inputs
  //@ normal_behavior
  //@   requires Settings.isInstance(kind, help, number, source, target, port, dynamic, input, leader)
  //@       && Records.isStart(Traces.row(states, 0), input, leader) && 0 <= v && v < input.length;
  //@   ensures Explanations.isFrom(help, number, states, input, leader) && Traces.ageOf((\bigint) Traces.row(states,
  //@       0)[v]) == 0;
  //@   assignable \strictly_nothing;
  static boolean startsFromTheInstance(
      \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic, \seq input,
      \bigint leader, \seq states, \bigint v) {
    //@ ghost \seq first; set first = Traces.row(states, 0);
    //@ ghost \bigint n; set n = input.length;
    //@ ghost boolean readsTheStart = Explanations.readsTheStart(first, input, leader, n);
    return true;
  }

  /** Broadcast needs no windows. */
  // key: opaque forgetsNothing choosesTheShortest hasItsClass isLegal isVector isTrace isFrom hasCensuses isRecord
  // key: opaque areWindows row run statesOf messagesOf allReach isStart sayings isFlat isConnected
  //@ normal_behavior
  //@   requires FullInformation.isTheAlgorithm(kind, help, number) && Settings.hasItsClass(kind, help)
  //@       && Settings.isInstance(kind, help, number, source, target, port, dynamic, input, leader) && 0 <= v
  //@       && v < input.length;
  //@   requires (kind == Settings.BROADCAST || areWindows(source, target, dynamic, input.length, ends, last))
  //@       && 0 <= last && 0 <= d && Dynamics.allReach(source, target, dynamic, input.length, last, d)
  //@       && last + d <= t;
  //@   ensures Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader, t)[v])
  //@       == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean isExactAfterTheWindows(
      \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic, \seq input,
      \bigint leader, \seq ends, \bigint last, \bigint d, \bigint t, \bigint v) {
    //@ ghost \seq states; set states = Records.statesOf(source, target, port, dynamic, input, leader, t);
    //@ ghost \seq messages; set messages = Records.messagesOf(source, target, port, dynamic, input, leader, t);
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    Records.leavesATrace(kind, source, target, port, dynamic, input, leader, t);
    Records.holdsTheRun(source, target, port, dynamic, input, leader, t, t);
    /*@ ghost boolean startsFromTheInstance = startsFromTheInstance(kind, help, number, source, target, port, dynamic,
            input, leader, states, v); @*/
    /*@ ghost boolean takesAllCensuses = takesAllCensuses(kind, source, target, dynamic, states, messages, t, last, d,
            n, v); @*/
    //@ ghost boolean blind; set blind = kind == Settings.BROADCAST;
    /*@ ghost boolean ripeStatesAreExact = !blind || Explanations.ripeStatesAreExact(kind, help, number, states,
            messages, input, leader, 0, 0, last, t, state); @*/
    /*@ ghost boolean someWindowIsFlat = blind || someWindowIsFlat(kind, help, number, source, target, dynamic, states,
            messages, input, leader, ends, last, t, state, n); @*/
    return true;
  }
}
