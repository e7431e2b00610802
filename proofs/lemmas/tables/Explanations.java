package org.fibra.kernel;

/** If its own run explains the state of an agent, the chosen explanation gives f the same value. */
final /*@ nullable_by_default @*/ class Explanations {
  private Explanations() {}

  //@ normal_behavior
  //@   requires Records.isStart(first, input, leader) && Vectors.isVector(input) && input.length == n;
  //@   ensures Vectors.isVector(Traces.inputs(first)) && Vectors.count(Traces.leaders(first), 1, n) == (0 <= leader
  //@       && leader < n ? 1 : 0);
  //@   assignable \strictly_nothing;
  static boolean readsTheStart(\seq first, \seq input, \bigint leader, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Vectors.count(Traces.leaders(first), 1, k) == (0 <= leader && leader < k ? 1 : 0);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Records.isStart(first, input, leader) && 0 <= one.length && 0 <= first.length;
  //@   ensures Shares.decides(one, one, Traces.inputs(one), Traces.inputs(one))
  //@       && Shares.decides(one, first, Traces.inputs(one), input) && Shares.decides(first, one, input,
  //@       Traces.inputs(one));
  //@   ensures Shares.decides(one, one, Traces.leaders(one), Traces.leaders(one))
  //@       && Shares.decides(one, first, Traces.leaders(one), Traces.leaders(first));
  //@   ensures Traces.inputs(one).length == one.length && Traces.leaders(one).length == one.length
  //@       && Traces.leaders(first).length == first.length && input.length == first.length;
  //@   assignable \strictly_nothing;
  static boolean decidesTheInputs(\seq one, \seq first, \seq input, \bigint leader) {
    return true;
  }

  //@ normal_behavior
  //@   requires Shares.decides(one, other, w, u);
  //@   ensures Shares.decides(other, one, u, w);
  //@   assignable \strictly_nothing;
  static boolean decidesBothWays(\seq one, \seq other, \seq w, \seq u) {
    return true;
  }

  // key: opaque knows count
  //@ normal_behavior
  //@   requires Traces.isCensus(state, one, d) && Traces.isCensus(state, other, d);
  //@   ensures Shares.isWithin(one, other) && Shares.isWithin(other, one);
  //@   assignable \strictly_nothing;
  static boolean censusesAgree(\bigint state, \seq one, \seq other, \bigint d) {
    return true;
  }

  // key: opaque isVector count
  //@ normal_behavior
  //@   requires Vectors.isSetBased() && Vectors.isVector(v) && Vectors.isVector(w) && Shares.isWithin(v, w)
  //@       && Shares.isWithin(w, v);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean usesTheSet(\seq v, \seq w) {
    //@ assert Vectors.haveOneSet(v, w);
    return true;
  }

  // key: opaque haveEqualFrequencies haveOneMultiset isSetBased
  //@ normal_behavior
  //@   requires kind != Settings.BROADCAST && Settings.hasItsClass(kind, help) && Vectors.isVector(v)
  //@       && Vectors.isVector(w) && Vectors.haveEqualFrequencies(v, w) && (help == Settings.SIZE
  //@       || help == Settings.LEADER ==> v.length == w.length);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean usesTheFrequencies(\bigint kind, \bigint help, \seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost boolean sized; set sized = help == Settings.SIZE || help == Settings.LEADER;
    //@ ghost boolean haveOneMultiset = !sized || Shares.haveOneMultiset(v, w, n);
    return true;
  }

  /** One leader on each side makes the ratio 1. */
  // key: opaque isScale decides count
  //@ normal_behavior
  //@   requires Shares.isProportional(p, q, one, other) && 0 < q && Shares.decides(one, one, w, w)
  //@       && Shares.decides(one, other, w, u) && Vectors.count(w, 1, w.length) == 1 && Vectors.count(u, 1, u.length)
  //@       == 1;
  //@   ensures one.length == other.length;
  //@   assignable \strictly_nothing;
  static boolean leadersGiveTheSize(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u) {
    Shares.merge(p, q, one, other, w, u, 1);
    Shares.lengths(p, q, one, other);
    //@ assert Shares.isTight(p, q, w, u, 1);
    //@ ghost \bigint a; set a = Vectors.count(w, 1, w.length);
    //@ ghost \bigint b; set b = Vectors.count(u, 1, u.length);
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint m; set m = other.length;
    //@ ghost boolean crossMultiply = Shares.crossMultiply(p, q, a, b, n, m);
    //@ ghost boolean scaleEqual = Arithmetic.scaleEqual(a, 1, m);
    //@ ghost boolean scaleEqualToo = Arithmetic.scaleEqual(b, 1, n);
    return true;
  }

  // key: opaque isSetBased isStart isVector isWithin decides inputs leaders
  //@ normal_behavior
  //@   requires Vectors.isSetBased() && Records.isStart(first, input, leader) && Vectors.isVector(input)
  //@       && Vectors.isVector(Traces.inputs(one)) && Shares.isWithin(one, first) && Shares.isWithin(first, one)
  //@       && 0 < one.length && 0 < first.length;
  //@   ensures Vectors.f(Traces.inputs(one)) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean agreeBySets(\seq one, \seq first, \seq input, \bigint leader) {
    //@ ghost \seq guess; set guess = Traces.inputs(one);
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint m; set m = first.length;
    decidesTheInputs(one, first, input, leader);
    //@ ghost boolean mergeKeepsTheSet = Shares.mergeKeepsTheSet(one, first, guess, input, n);
    //@ ghost boolean mergeKeepsTheSetToo = Shares.mergeKeepsTheSet(first, one, input, guess, m);
    //@ ghost boolean usesTheSet = usesTheSet(guess, input);
    return true;
  }

  // key: opaque hasItsClass isStart isVector decides inputs leaders count isTight isBelow haveEqualFrequencies
  //@ normal_behavior
  //@   requires kind != Settings.BROADCAST && Settings.hasItsClass(kind, help) && Records.isStart(first, input, leader)
  //@       && Vectors.isVector(input) && Vectors.isVector(Traces.inputs(one));
  //@   requires Shares.isProportional(p, q, one, first) && FullInformation.fitsTheHelp(help, number, one)
  //@       && FullInformation.fitsTheHelp(help, number, first);
  //@   ensures Vectors.f(Traces.inputs(one)) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean agreeByShares(
      \bigint kind, \bigint help, \bigint number, \bigint p, \bigint q, \seq one, \seq first, \seq input,
      \bigint leader) {
    //@ ghost \seq guess; set guess = Traces.inputs(one);
    //@ ghost \seq w; set w = Traces.leaders(one);
    //@ ghost \seq u; set u = Traces.leaders(first);
    //@ ghost \bigint n; set n = one.length;
    decidesTheInputs(one, first, input, leader);
    //@ ghost boolean mergeKeepsProportion = Shares.mergeKeepsProportion(p, q, one, first, guess, input, n);
    //@ ghost boolean haveEqualFrequencies = Shares.haveEqualFrequencies(p, q, guess, input, n);
    //@ ghost boolean led; set led = help == Settings.LEADER;
    //@ ghost boolean leadersGiveTheSize = !led || leadersGiveTheSize(p, q, one, first, w, u);
    //@ ghost boolean usesTheFrequencies = usesTheFrequencies(kind, help, guess, input);
    return true;
  }

  // The run in states starts from these inputs, in agreement with the help.
  /*@ static model boolean isFrom(\bigint help, \bigint number, \seq states, \seq input, \bigint leader) {
        return Records.isStart(Traces.row(states, 0), input, leader) && Vectors.isVector(input)
            && Vectors.isVector(Traces.inputs(Traces.row(states, 0))) && FullInformation.fitsTheHelp(help, number,
            Traces.row(states, 0));
      } @*/

  // key: opaque isRoundAt row
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && 0 <= b && b <= end;
  //@   ensures Traces.isTrace(kind, states, messages, b) && 0 < Traces.row(states, 0).length;
  //@   assignable \strictly_nothing;
  static boolean isShorter(\bigint kind, \seq states, \seq messages, \bigint end, \bigint b) {
    return true;
  }

  /** An explanation is right if the state has a census of the true run after the same round. */
  // key: opaque isSetBased isMultisetBased isFrequencyBased isStart isVector isTrace isCensus isFlat isConnected
  // key: opaque fitsTheHelp isWithin isProportional row inputs ratioTop ratioBottom
  //@ normal_behavior
  //@   requires FullInformation.explains(kind, help, number, guessed, guessedMessages, a, b, state)
  //@       && Traces.isTrace(kind, states, messages, b) && isFrom(help, number, states, input, leader)
  //@       && Traces.isCensus(state, Traces.row(states, b), Traces.ageOf(state) - b);
  //@   requires Settings.hasItsClass(kind, help);
  //@   ensures Vectors.f(Traces.inputs(Traces.row(guessed, 0))) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean isRight(
      \bigint kind, \bigint help, \bigint number, \seq guessed, \seq guessedMessages, \bigint a, \bigint b,
      \bigint state, \seq states, \seq messages, \seq input, \bigint leader) {
    //@ ghost \seq one; set one = Traces.row(guessed, 0);
    //@ ghost \seq first; set first = Traces.row(states, 0);
    //@ ghost \seq last; set last = Traces.row(guessed, b);
    //@ ghost \seq otherLast; set otherLast = Traces.row(states, b);
    //@ ghost \bigint d; set d = Traces.ageOf(state) - b;
    //@ ghost \bigint p; set p = Agreement.ratioTop(last, otherLast);
    //@ ghost \bigint q; set q = Agreement.ratioBottom(last, otherLast);
    //@ ghost boolean censusesAgree = censusesAgree(state, last, otherLast, d);
    isShorter(kind, guessed, guessedMessages, b, 0);
    isShorter(kind, states, messages, b, 0);
    //@ ghost boolean blind; set blind = kind == Settings.BROADCAST;
    //@ ghost boolean agreeBySets = !blind || agreeBySets(one, first, input, leader);
    /*@ ghost boolean ripeTracesAgree = blind || Agreement.ripeTracesAgree(kind, p, q, guessed, guessedMessages, states,
            messages, a, b); @*/
    //@ ghost boolean agreeByShares = blind || agreeByShares(kind, help, number, p, q, one, first, input, leader);
    return true;
  }

  // key: opaque explains outputsTheChosen
  //@ normal_behavior
  //@   requires FullInformation.choosesTheShortest(kind, help, number) && 0 <= a && a <= b && b < states.length
  //@       && FullInformation.explains(kind, help, number, states, messages, a, b, state);
  //@   ensures FullInformation.chosenEnd(state) <= b && FullInformation.outputsTheChosen(kind, help, number, state);
  //@   assignable \strictly_nothing;
  static boolean chooses(
      \bigint kind, \bigint help, \bigint number, \seq states, \seq messages, \bigint a, \bigint b, \bigint state) {
    return true;
  }

  // The state, of age end, has a census of each round up to last.
  /*@ static model boolean hasCensuses(\bigint state, \seq states, \bigint last, \bigint end) {
        return Traces.ageOf(state) == end && last <= end && end < states.length && (\forall \bigint t; 0 <= t
            && t < last + 1; Traces.isCensus(state, Traces.row(states, t), end - t));
      } @*/

  /** A state is ripe if it has a census of flat and connected rounds. The agent then outputs the true value. */
  // key: opaque choosesTheShortest isSetBased isMultisetBased isFrequencyBased isStart isVector isTrace isCensus
  // key: opaque isFlat isConnected fitsTheHelp row inputs
  //@ normal_behavior
  //@   requires FullInformation.choosesTheShortest(kind, help, number) && Settings.hasItsClass(kind, help)
  //@       && Traces.isTrace(kind, states, messages, end) && isFrom(help, number, states, input, leader);
  //@   requires hasCensuses(state, states, last, end) && 0 <= a && a <= b && b <= last && (kind == Settings.BROADCAST
  //@       ? b == 0 : Traces.isFlat(states, a, b) && Traces.isConnected(states, messages, a, b));
  //@   ensures Algorithms.output(state) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean ripeStatesAreExact(
      \bigint kind, \bigint help, \bigint number, \seq states, \seq messages, \seq input, \bigint leader, \bigint a,
      \bigint b, \bigint last, \bigint end, \bigint state) {
    isShorter(kind, states, messages, end, b);
    //@ assert Traces.isCensus(state, Traces.row(states, b), Traces.ageOf(state) - b);
    chooses(kind, help, number, states, messages, a, b, state);
    //@ ghost \seq guessed; set guessed = FullInformation.chosenStates(state);
    //@ ghost \seq guessedMessages; set guessedMessages = FullInformation.chosenMessages(state);
    //@ ghost \bigint start; set start = FullInformation.chosenStart(state);
    //@ ghost \bigint stop; set stop = FullInformation.chosenEnd(state);
    //@ ghost boolean isShorter = isShorter(kind, states, messages, end, stop);
    //@ assert Traces.isCensus(state, Traces.row(states, stop), Traces.ageOf(state) - stop);
    /*@ ghost boolean isRight = isRight(kind, help, number, guessed, guessedMessages, start, stop, state, states,
            messages, input, leader); @*/
    return true;
  }
}
