package org.fibra.kernel;

/**
 * The algorithm that serves every cell. An agent forgets nothing. It looks for the shortest trace that explains what it
 * has heard, and outputs f of that trace's inputs. The idea is that of Di Luna and Viglietta's history trees.
 */
final /*@ nullable_by_default @*/ class FullInformation {
  private FullInformation() {}

  /*@ static model boolean keepsTheInput() {
        return (\forall \bigint x, flag; Traces.inputOf(Algorithms.initial(x, flag)) == x
            && Traces.leaderOf(Algorithms.initial(x, flag)) == flag && Traces.ageOf(Algorithms.initial(x, flag)) == 0);
      } @*/

  // A message holds the state, and the outdegree if the sender is told it. Ports are not used.
  /*@ static model boolean sendsAll(\bigint kind) {
        return (\forall \bigint state, degree, port; 0 <= LiftingLemma.send(state, degree, port)
            && LiftingLemma.send(state, degree, port) == LiftingLemma.send(state, Settings.OUTDEGREE <= kind ? degree
            : (\bigint) 0, 0) && Traces.senderOf(LiftingLemma.send(state, degree, port)) == state
            && (Settings.OUTDEGREE <= kind ==> Traces.degreeOf(LiftingLemma.send(state, degree, port)) == degree));
      } @*/

  /*@ static model boolean keeps(\bigint after, \bigint state, \seq inbox) {
        return Traces.parentOf(after) == state && Traces.ageOf(after) == Traces.ageOf(state) + 1 && (\forall \bigint m;
            Traces.copiesOf(after, m) == (0 <= m && m < inbox.length ? (\bigint) inbox[m] : (\bigint) 0));
      } @*/

  /*@ static model boolean keepsTheInbox() {
        return (\forall \seq inbox; (\forall \bigint state; keeps(LiftingLemma.transition(state, inbox), state,
            inbox)));
      } @*/

  // The three functions are one-to-one encodings, with those of Traces as their inverses.
  /*@ static model boolean forgetsNothing(\bigint kind) {
        return keepsTheInput() && sendsAll(kind) && keepsTheInbox();
      } @*/

  /*@ static model boolean fitsTheHelp(\bigint help, \bigint number, \seq first) {
        return (help == Settings.SIZE ==> first.length == number) && (help == Settings.LEADER
            ==> Vectors.count(Traces.leaders(first), 1, first.length) == 1);
      } @*/

  // After round b the trace has just the states that this state has heard of. Under broadcast b is 0. Otherwise its
  // rounds a + 1 to b are flat, and together connected.
  /*@ static model boolean explains(
          \bigint kind, \bigint help, \bigint number, \seq states, \seq messages, \bigint a, \bigint b, \bigint state) {
        return Traces.isTrace(kind, states, messages, b) && Vectors.isVector(Traces.inputs(Traces.row(states, 0)))
            && b <= Traces.ageOf(state) && Traces.isCensus(state, Traces.row(states, b), Traces.ageOf(state) - b)
            && (kind == Settings.BROADCAST ? b == 0 : 0 <= a && a <= b && Traces.isFlat(states, a, b)
            && Traces.isConnected(states, messages, a, b) && fitsTheHelp(help, number, Traces.row(states, 0)));
      } @*/

  //@ static no_state model \seq chosenStates(\bigint state);

  //@ static no_state model \seq chosenMessages(\bigint state);

  //@ static no_state model \bigint chosenStart(\bigint state);

  //@ static no_state model \bigint chosenEnd(\bigint state);

  /*@ static model boolean outputsTheChosen(\bigint kind, \bigint help, \bigint number, \bigint state) {
        return explains(kind, help, number, chosenStates(state), chosenMessages(state), chosenStart(state),
            chosenEnd(state), state) && Algorithms.output(state)
            == Vectors.f(Traces.inputs(Traces.row(chosenStates(state), 0)));
      } @*/

  // If anything explains a state, one explanation with the least b is chosen, and gives the output.
  /*@ static model boolean choosesTheShortest(\bigint kind, \bigint help, \bigint number) {
        return (\forall \seq states, messages; (\forall \bigint a, b, state; 0 <= a && a <= b && b < states.length
            && explains(kind, help, number, states, messages, a, b, state); chosenEnd(state) <= b
            && outputsTheChosen(kind, help, number, state)));
      } @*/

  // These premises define the algorithm, and say nothing of any network.
  /*@ static model boolean isTheAlgorithm(\bigint kind, \bigint help, \bigint number) {
        return forgetsNothing(kind) && choosesTheShortest(kind, help, number);
      } @*/
}
