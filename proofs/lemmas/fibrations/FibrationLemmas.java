package org.fibra.kernel;

/** What the checker of fibrations decides, and that fibrations compose (section 3 of the paper). */
final /*@ nullable_by_default @*/ class FibrationLemmas {
  private FibrationLemmas() {}

  /*@ static model boolean isOnlyLift(int[] target, int[] arcMap, \bigint v, \bigint e, \bigint a) {
        return target[a] == v && arcMap[a] == e && (\forall int c; 0 <= c && c < target.length;
            target[c] == v && arcMap[c] == e ==> c == a);
      } @*/

  /*@ static model boolean hasOneLift(int[] target, int[] arcMap, \bigint v, \bigint e) {
        return (\exists int a; 0 <= a && a < target.length; isOnlyLift(target, arcMap, v, e, a));
      } @*/

  /*@ static model boolean liftsInto(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint v) {
        return (\forall int e; 0 <= e && e < base.target.length; base.target[e] == nodeMap[v]
            ==> hasOneLift(g.target, arcMap, v, e));
      } @*/

  // The paper's definition: a morphism, onto nodes and arcs, that lifts each arc in exactly one way into each node over
  // its target.
  /*@ static model boolean isPaperFibration(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
        return Spec.isMorphism(g, base, nodeMap, arcMap) && Spec.isOnto(nodeMap, base.value.length)
            && Spec.isOnto(arcMap, base.source.length) && (\forall int v; 0 <= v && v < nodeMap.length;
            liftsInto(g, base, nodeMap, arcMap, v));
      } @*/

  /** The checker says true of the paper's fibrations, and of nothing else. */
  //@ normal_behavior
  //@   ensures \result <==> \old(isPaperFibration(g, base, nodeMap, arcMap));
  //@   assignable \nothing;
  static boolean checkerIsSoundAndComplete(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    definitionsAgree(g, base, nodeMap, arcMap);
    return Fibrations.check(g, base, nodeMap, arcMap);
  }

  /** The composite of a fibration from g to mid and one from mid to base is a fibration. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, mid, nodesDown, arcsDown) && Spec.isFibration(mid, base, nodesOn, arcsOn);
  //@   requires nodeMap != null && nodeMap.length == nodesDown.length && Spec.isLift(nodeMap, nodesOn, nodesDown);
  //@   requires arcMap != null && arcMap.length == arcsDown.length && Spec.isLift(arcMap, arcsOn, arcsDown);
  //@   ensures Spec.isFibration(g, base, nodeMap, arcMap);
  //@   assignable \strictly_nothing;
  static void compose(
      Graph g, Graph mid, Graph base, int[] nodesDown, int[] arcsDown, int[] nodesOn, int[] arcsOn, int[] nodeMap,
      int[] arcMap) {
    //@ assert Spec.isMorphism(g, mid, nodesDown, arcsDown) && Spec.isMorphism(mid, base, nodesOn, arcsOn);
    /*@ assert Spec.isTable(nodeMap, g.value.length, 0, base.value.length)
            && Spec.isTable(arcMap, g.source.length, 0, base.source.length); @*/
    /*@ assert Spec.commutes(g.source, base.source, arcMap, nodeMap)
            && Spec.commutes(g.target, base.target, arcMap, nodeMap); @*/
    //@ assert Spec.isLift(g.value, base.value, nodeMap) && Spec.isLift(g.colour, base.colour, arcMap);
    //@ assert Spec.isMorphism(g, base, nodeMap, arcMap);
    /*@ assert (\forall int i; 0 <= i && i < nodesOn.length; Spec.takes(nodesDown, i)
            ==> Spec.takes(nodeMap, nodesOn[i])); @*/
    //@ assert (\forall int y; 0 <= y && y < base.value.length; Spec.takes(nodesOn, y) ==> Spec.takes(nodeMap, y));
    //@ assert Spec.isOnto(nodeMap, base.value.length);
    \bigint nodes = nodeMap.length;
    \bigint baseArcs = base.target.length;
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; liftsInto(g, base, nodeMap, arcMap, u));
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      \bigint i = Sums.cell(nodesDown, v);
      //@ loop_invariant 0 <= e && e <= baseArcs;
      //@ loop_invariant (\forall int d; 0 <= d && d < e; base.target[d] == nodeMap[v]
      //@     ==> hasOneLift(g.target, arcMap, v, d));
      //@ assignable \strictly_nothing;
      //@ decreases baseArcs - e;
      for (\bigint e = 0; e < baseArcs; e = e + 1) {
        \bigint middle = liftOf(mid, base, nodesOn, arcsOn, i, e);
        if (middle >= 0) {
          \bigint a = liftOf(g, mid, nodesDown, arcsDown, v, middle);
          //@ assert 0 <= a && a < g.target.length && isOnlyLift(g.target, arcMap, v, e, a);
        }
      }
    }
    oneLiftIsEnough(g, base, nodeMap, arcMap);
  }

  //@ normal_behavior
  //@   ensures Spec.isFibration(g, base, nodeMap, arcMap) <==> isPaperFibration(g, base, nodeMap, arcMap);
  //@   assignable \strictly_nothing;
  static void definitionsAgree(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    //@ ghost boolean ours; set ours = Spec.isFibration(g, base, nodeMap, arcMap);
    //@ ghost boolean papers; set papers = isPaperFibration(g, base, nodeMap, arcMap);
    //@ ghost boolean step1 = ours && thereIsOneLift(g, base, nodeMap, arcMap);
    //@ ghost boolean step2 = papers && oneLiftIsEnough(g, base, nodeMap, arcMap);
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap);
  //@   ensures Spec.isOnto(arcMap, base.source.length) && (\forall int v; 0 <= v && v < nodeMap.length;
  //@       liftsInto(g, base, nodeMap, arcMap, v));
  //@   assignable \strictly_nothing;
  static boolean thereIsOneLift(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    \bigint nodes = nodeMap.length;
    \bigint baseArcs = base.target.length;
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; liftsInto(g, base, nodeMap, arcMap, u));
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      //@ loop_invariant 0 <= e && e <= baseArcs;
      //@ loop_invariant (\forall int d; 0 <= d && d < e; base.target[d] == nodeMap[v]
      //@     ==> hasOneLift(g.target, arcMap, v, d));
      //@ assignable \strictly_nothing;
      //@ decreases baseArcs - e;
      for (\bigint e = 0; e < baseArcs; e = e + 1) {
        \bigint a = liftOf(g, base, nodeMap, arcMap, v, e);
        //@ assert a >= 0 ==> isOnlyLift(g.target, arcMap, v, e, a);
      }
    }
    //@ loop_invariant 0 <= f && f <= baseArcs;
    //@ loop_invariant (\forall int d; 0 <= d && d < f; Spec.takes(arcMap, d));
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - f;
    for (\bigint f = 0; f < baseArcs; f = f + 1) {
      //@ assert Spec.takes(nodeMap, base.target[f]);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isMorphism(g, base, nodeMap, arcMap) && (\forall int v; 0 <= v && v < nodeMap.length;
  //@       liftsInto(g, base, nodeMap, arcMap, v));
  //@   ensures Spec.liftsUniquely(g, base, nodeMap, arcMap);
  //@   assignable \strictly_nothing;
  static boolean oneLiftIsEnough(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    //@ assert (\forall int a; 0 <= a && a < g.target.length; hasOneLift(g.target, arcMap, g.target[a], arcMap[a]));
    return true;
  }

  /** Returns the lift of base arc e that enters v, or -1 if e does not enter the fibre of v. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= v && v < nodeMap.length && 0 <= e
  //@       && e < base.target.length;
  //@   ensures -1 <= \result && \result < g.target.length && (\result >= 0 <==> base.target[e] == nodeMap[v]);
  //@   ensures \result >= 0 ==> g.target[\result] == v && arcMap[\result] == e;
  //@   ensures (\forall int c; 0 <= c && c < g.target.length; g.target[c] == v && arcMap[c] == e ==> c == \result);
  //@   assignable \strictly_nothing;
  static \bigint liftOf(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint v, \bigint e) {
    \bigint arcs = g.target.length;
    /*@ assert Spec.hasNoTwoLifts(g.target, arcMap, v)
            && Spec.hasAllLifts(g.target, base.target, arcMap, v, nodeMap[v]); @*/
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; g.target[c] != v || arcMap[c] != e);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(g.target, a) == v && Sums.cell(arcMap, a) == e) {
        return a;
      }
    }
    return -1;
  }
}
