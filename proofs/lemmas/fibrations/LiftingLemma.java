package org.fibra.kernel;

/**
 * Lemma 3.1 of the paper, for any algorithm. States are numbered by integers, and messages from 0 to alphabet - 1; a
 * run of finitely many rounds has finitely many messages. An arc's colour is its port, and each node is told a number,
 * such as its outdegree. An algorithm of a weaker model ignores them.
 */
final /*@ nullable_by_default @*/ class LiftingLemma {
  private LiftingLemma() {}

  // The sending function. It has no definition, so the lemmas hold for all of them.
  //@ static no_state model \bigint send(\bigint state, \bigint told, \bigint port);

  // The transition function, with no definition either. Entry m of the inbox says how many copies of message m came.
  //@ static no_state model \bigint transition(\bigint state, \seq inbox);

  /*@ static model \bigint message(Graph g, int[] told, \seq state, \bigint a) {
        return send((\bigint) state[g.source[a]], told[g.source[a]], g.colour[a]);
      } @*/

  /*@ static model \bigint copies(Graph g, int[] told, \seq state, \bigint v, \bigint m, \bigint end) {
        return (\sum int a; 0 <= a && a < end; g.target[a] == v && message(g, told, state, a) == m ? (\bigint) 1
            : (\bigint) 0);
      } @*/

  /*@ static model \seq inbox(Graph g, int[] told, \seq state, \bigint v, \bigint alphabet) {
        return (\seq_def \bigint m; 0; alphabet; copies(g, told, state, v, m, g.target.length));
      } @*/

  /*@ static model \seq round(Graph g, int[] told, \seq state, \bigint alphabet) {
        return (\seq_def \bigint v; 0; g.value.length;
            transition((\bigint) state[v], inbox(g, told, state, v, alphabet)));
      } @*/

  /*@ static model \seq run(Graph g, int[] told, \seq start, \bigint alphabet, \bigint t) {
        return t <= 0 ? start : round(g, told, run(g, told, start, alphabet, t - 1), alphabet);
      } @*/

  /*@ static model boolean isLifted(\seq state, \seq baseState, int[] nodeMap) {
        return (\forall int v; 0 <= v && v < nodeMap.length; (\bigint) state[v] == (\bigint) baseState[nodeMap[v]]);
      } @*/

  /*@ static model boolean isToldAlike(int[] told, int[] baseTold, int[] nodeMap) {
        return told != null && told.length == nodeMap.length && Spec.isLift(told, baseTold, nodeMap);
      } @*/

  /** Lemma 3.1: t rounds commute with lifting. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && isToldAlike(told, baseTold, nodeMap)
  //@       && isLifted(start, baseStart, nodeMap) && 0 <= t;
  //@   ensures isLifted(run(g, told, start, alphabet, t), run(base, baseTold, baseStart, alphabet, t), nodeMap);
  //@   assignable \strictly_nothing;
  static void roundsCommute(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] told, int[] baseTold, \seq start, \seq baseStart,
      \bigint alphabet, \bigint t) {
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant isLifted(run(g, told, start, alphabet, r), run(base, baseTold, baseStart, alphabet, r), nodeMap);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq state; set state = run(g, told, start, alphabet, r);
      //@ ghost \seq baseState; set baseState = run(base, baseTold, baseStart, alphabet, r);
      //@ ghost boolean step1 = roundCommutes(g, base, nodeMap, arcMap, told, baseTold, state, baseState, alphabet);
    }
  }

  /** Lemma 3.1 with outdegrees. A base node is told the outdegree of its fibre, which need not be its own. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && Spec.keepsOutdegrees(g, nodeMap, degree)
  //@       && isLifted(start, baseStart, nodeMap) && 0 <= t;
  //@   requires told != null && told.length == nodeMap.length && (\forall int v; 0 <= v && v < told.length;
  //@       told[v] == Spec.outdegree(g, v));
  //@   ensures isLifted(run(g, told, start, alphabet, t), run(base, degree, baseStart, alphabet, t), nodeMap);
  //@   assignable \strictly_nothing;
  static void roundsCommuteWithOutdegrees(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] told, int[] degree, \seq start, \seq baseStart,
      \bigint alphabet, \bigint t) {
    roundsCommute(g, base, nodeMap, arcMap, told, degree, start, baseStart, alphabet, t);
  }

  /** One round commutes with lifting. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && isToldAlike(told, baseTold, nodeMap)
  //@       && isLifted(state, baseState, nodeMap);
  //@   ensures isLifted(round(g, told, state, alphabet), round(base, baseTold, baseState, alphabet), nodeMap);
  //@   assignable \strictly_nothing;
  static boolean roundCommutes(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] told, int[] baseTold, \seq state, \seq baseState,
      \bigint alphabet) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    /*@ assert (\forall int a; 0 <= a && a < arcMap.length;
            message(g, told, state, a) == message(base, baseTold, baseState, arcMap[a])); @*/
    \bigint nodes = nodeMap.length;
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; (\bigint) round(g, told, state, alphabet)[u]
    //@     == (\bigint) round(base, baseTold, baseState, alphabet)[nodeMap[u]]);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      if (alphabet > 0) {
        //@ loop_invariant 0 <= m && m <= alphabet;
        //@ loop_invariant (\forall \bigint l; 0 <= l && l < m; copies(g, told, state, v, l, g.target.length)
        //@     == copies(base, baseTold, baseState, nodeMap[v], l, base.target.length));
        //@ assignable \strictly_nothing;
        //@ decreases alphabet - m;
        for (\bigint m = 0; m < alphabet; m = m + 1) {
          copiesAgree(g, base, nodeMap, arcMap, told, baseTold, state, baseState, v, m);
        }
      }
      //@ assert inbox(g, told, state, v, alphabet) == inbox(base, baseTold, baseState, nodeMap[v], alphabet);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= v && v < nodeMap.length;
  //@   requires (\forall int a; 0 <= a && a < arcMap.length;
  //@       message(g, told, state, a) == message(base, baseTold, baseState, arcMap[a]));
  //@   ensures copies(g, told, state, v, m, g.target.length)
  //@       == copies(base, baseTold, baseState, nodeMap[v], m, base.target.length);
  //@   assignable \strictly_nothing;
  static void copiesAgree(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] told, int[] baseTold, \seq state, \seq baseState,
      \bigint v, \bigint m) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    /*@ ghost \seq w; set w = (\seq_def \bigint a; 0; g.target.length; message(g, told, state, a) == m ? (\bigint) 1
            : (\bigint) 0); @*/
    /*@ ghost \seq baseW; set baseW = (\seq_def \bigint e; 0; base.target.length;
            message(base, baseTold, baseState, e) == m ? (\bigint) 1 : (\bigint) 0); @*/
    //@ ghost boolean step1 = Lifted.sumEntering(g, base, nodeMap, arcMap, w, baseW, v);
    //@ assert Sums.sumAt(g.target, w, v, g.target.length) == copies(g, told, state, v, m, g.target.length);
    /*@ assert Sums.sumAt(base.target, baseW, nodeMap[v], base.target.length)
            == copies(base, baseTold, baseState, nodeMap[v], m, base.target.length); @*/
  }
}
