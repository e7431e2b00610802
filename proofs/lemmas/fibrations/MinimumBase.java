package org.fibra.kernel;

/**
 * What the kernel accepts as minimal is the coarsest base (section 3.2 of the paper). By induction on the steps of the
 * refinement, no cut parts two nodes that another fibration merges.
 */
final /*@ nullable_by_default @*/ class MinimumBase {
  private MinimumBase() {}

  // No cut between base nodes x and y is made by time t.
  /*@ static model boolean isUncut(int[] time, \bigint x, \bigint y, \bigint t) {
        return (\forall int p; x < p && p <= y; time[p] > t);
      } @*/

  /*@ static model boolean staysWith(int[] nodeMap, int[] otherMap, int[] time, \bigint u, \bigint v, \bigint t) {
        return otherMap[u] == otherMap[v] ==> isUncut(time, nodeMap[u], nodeMap[v], t);
      } @*/

  /*@ static model boolean keepsTogether(int[] nodeMap, int[] otherMap, int[] time, \bigint u, \bigint t) {
        return (\forall int v; 0 <= v && v < nodeMap.length; staysWith(nodeMap, otherMap, time, u, v, t));
      } @*/

  /*@ static model boolean cutsAreSound(int[] nodeMap, int[] otherMap, int[] time, \bigint t) {
        return (\forall int u; 0 <= u && u < nodeMap.length; keepsTogether(nodeMap, otherMap, time, u, t));
      } @*/

  // Each fibre of the other map lies within one of ours.
  /*@ static model boolean isCoarser(int[] nodeMap, int[] otherMap) {
        return (\forall int u, v; 0 <= u && u < nodeMap.length && 0 <= v && v < nodeMap.length;
            otherMap[u] == otherMap[v] ==> nodeMap[u] == nodeMap[v]);
      } @*/

  // The other map keeps the labels that our base has besides its values: the outdegrees, or zeros under broadcast.
  /*@ static model boolean keepsLabels(int[] nodeMap, int[] degree, int[] otherMap, int[] otherDegree) {
        return (\forall int v; 0 <= v && v < nodeMap.length; degree[nodeMap[v]] == otherDegree[otherMap[v]]);
      } @*/

  /** The fibres of any fibration that keeps the labels lie within ours. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && Spec.isSplitHistory(base, degree, splits);
  //@   requires Spec.isFibration(g, other, otherMap, otherArcs) && keepsLabels(nodeMap, degree, otherMap, otherDegree);
  //@   ensures isCoarser(nodeMap, otherMap);
  //@   assignable \strictly_nothing;
  static void isCoarsest(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, Splits splits, Graph other, int[] otherMap,
      int[] otherArcs, int[] otherDegree) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    \bigint nodes = nodeMap.length;
    \bigint times = (\bigint) splits.from.length + 1;
    //@ loop_invariant 0 <= t && t <= times;
    //@ loop_invariant t == 0 || cutsAreSound(nodeMap, otherMap, splits.time, t - 1);
    //@ assignable \strictly_nothing;
    //@ decreases times - t;
    for (\bigint t = 0; t < times; t = t + 1) {
      //@ loop_invariant 0 <= u && u <= nodes;
      //@ loop_invariant (\forall int w; 0 <= w && w < u; keepsTogether(nodeMap, otherMap, splits.time, w, t));
      //@ assignable \strictly_nothing;
      //@ decreases nodes - u;
      for (\bigint u = 0; u < nodes; u = u + 1) {
        //@ loop_invariant 0 <= v && v <= nodes;
        //@ loop_invariant (\forall int w; 0 <= w && w < v; staysWith(nodeMap, otherMap, splits.time, u, w, t));
        //@ assignable \strictly_nothing;
        //@ decreases nodes - v;
        for (\bigint v = 0; v < nodes; v = v + 1) {
          if (Sums.cell(otherMap, u) == Sums.cell(otherMap, v)) {
            if (t == 0) {
              //@ assert base.value[nodeMap[u]] == base.value[nodeMap[v]];
              equalLabelsAreUncut(base.value, degree, splits.time, Sums.cell(nodeMap, u), Sums.cell(nodeMap, v));
            } else {
              //@ assert staysWith(nodeMap, otherMap, splits.time, u, v, t - 1);
              keysAgree(g, base, nodeMap, arcMap, splits, other, otherMap, otherArcs, t - 1, u, v);
              equalKeysAreUncut(base, splits, t - 1, Sums.cell(nodeMap, u), Sums.cell(nodeMap, v));
            }
          }
        }
      }
    }
    allCutsAreMade(base, splits, nodeMap, otherMap);
  }

  //@ normal_behavior
  //@   requires Spec.fits(base, splits) && nodeMap != null
  //@       && Spec.isTable(nodeMap, nodeMap.length, 0, base.value.length);
  //@   requires cutsAreSound(nodeMap, otherMap, splits.time, splits.from.length);
  //@   ensures isCoarser(nodeMap, otherMap);
  //@   assignable \strictly_nothing;
  static void allCutsAreMade(Graph base, Splits splits, int[] nodeMap, int[] otherMap) {
    /*@ assert (\forall int u, v; 0 <= u && u < nodeMap.length && 0 <= v && v < nodeMap.length;
            staysWith(nodeMap, otherMap, splits.time, u, v, splits.from.length)); @*/
    /*@ assert (\forall int u, v; 0 <= u && u < nodeMap.length && 0 <= v && v < nodeMap.length;
            otherMap[u] == otherMap[v] && splits.time[nodeMap[v]] <= splits.from.length ==> nodeMap[v] <= nodeMap[u]);
            @*/
    //@ assert (\forall int v; 0 <= v && v < nodeMap.length; splits.time[nodeMap[v]] <= splits.from.length);
  }

  //@ normal_behavior
  //@   requires value != null && Spec.labelsRise(value, degree, time) && 0 <= x && x < value.length && 0 <= y
  //@       && y < value.length;
  //@   requires value[x] == value[y] && degree[x] == degree[y] && (\forall int p; 0 <= p && p < value.length;
  //@       time[p] >= 0);
  //@   ensures isUncut(time, x, y, 0);
  //@   assignable \strictly_nothing;
  static void equalLabelsAreUncut(int[] value, int[] degree, int[] time, \bigint x, \bigint y) {
    if (x < y) {
      //@ loop_invariant x <= p && p <= y;
      //@ loop_invariant value[x] < value[p] || value[x] == value[p] && degree[x] + (isUncut(time, x, p, 0) ? 0 : 1)
      //@     <= degree[p];
      //@ assignable \strictly_nothing;
      //@ decreases y - p;
      for (\bigint p = x; p < y; p = p + 1) {
        //@ assert Spec.labelRisesAt(value, degree, time, p + 1);
      }
    }
  }

  //@ normal_behavior
  //@   requires Spec.isStep(base, splits, s) && 0 <= x && 0 <= y && y < base.value.length
  //@       && isUncut(splits.time, x, y, s);
  //@   requires Spec.key(base, splits, s, x) == Spec.key(base, splits, s, y);
  //@   ensures isUncut(splits.time, x, y, s + 1);
  //@   assignable \strictly_nothing;
  static void equalKeysAreUncut(Graph base, Splits splits, \bigint s, \bigint x, \bigint y) {
    if (x < y) {
      //@ loop_invariant x <= p && p <= y;
      //@ loop_invariant Spec.key(base, splits, s, x) + (isUncut(splits.time, x, p, s + 1) ? 0 : 1)
      //@     <= Spec.key(base, splits, s, p);
      //@ assignable \strictly_nothing;
      //@ decreases y - p;
      for (\bigint p = x; p < y; p = p + 1) {
        //@ assert splits.time[p + 1] > s;
      }
    }
  }

  // What a base arc adds to the key of its target in step s.
  /*@ static model \bigint addsToKey(Graph base, Splits splits, \bigint s, \bigint e) {
        return base.first[splits.from[s]] <= e && e < base.first[splits.to[s]] ? (\bigint) splits.weight[base.colour[e]]
            : (\bigint) 0;
      } @*/

  /** Two nodes that the other fibration merges get the same key. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && Spec.isFibration(g, other, otherMap, otherArcs)
  //@       && Spec.fits(base, splits);
  //@   requires 0 <= s && s < splits.from.length && Spec.hasSplitter(base, splits, s)
  //@       && cutsAreSound(nodeMap, otherMap, splits.time, s);
  //@   requires 0 <= u && u < nodeMap.length && 0 <= v && v < nodeMap.length && otherMap[u] == otherMap[v];
  //@   ensures Spec.key(base, splits, s, nodeMap[u]) == Spec.key(base, splits, s, nodeMap[v]);
  //@   assignable \strictly_nothing;
  static void keysAgree(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Splits splits, Graph other, int[] otherMap, int[] otherArcs,
      \bigint s, \bigint u, \bigint v) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcMap.length; addsToKey(base, splits, s, arcMap[a]));
    //@ ghost \seq baseW; set baseW = (\seq_def \bigint e; 0; base.source.length; addsToKey(base, splits, s, e));
    sameSide(g, base, nodeMap, arcMap, splits, other, otherMap, otherArcs, s, Sums.cell(splits.from, s));
    sameSide(g, base, nodeMap, arcMap, splits, other, otherMap, otherArcs, s, Sums.cell(splits.to, s));
    /*@ assert (\forall int a, c; 0 <= a && a < arcMap.length && 0 <= c && c < arcMap.length;
            otherArcs[a] == otherArcs[c] ==> base.colour[arcMap[a]] == base.colour[arcMap[c]]); @*/
    //@ ghost boolean step1 = Lifted.sumsAgree(g, other, otherMap, otherArcs, w, u, v);
    //@ ghost boolean step2 = Lifted.sumEntering(g, base, nodeMap, arcMap, w, baseW, u);
    //@ ghost boolean step3 = Lifted.sumEntering(g, base, nodeMap, arcMap, w, baseW, v);
    //@ ghost boolean step4 = keyIsSum(base, splits, baseW, s, Sums.cell(nodeMap, u));
    //@ ghost boolean step5 = keyIsSum(base, splits, baseW, s, Sums.cell(nodeMap, v));
  }

  /** Two arcs that the other fibration merges start on one side of each cut that is made. */
  //@ normal_behavior
  //@   requires Spec.isMorphism(g, base, nodeMap, arcMap) && Spec.isMorphism(g, other, otherMap, otherArcs) && 0 <= p
  //@       && p <= base.value.length;
  //@   requires cutsAreSound(nodeMap, otherMap, splits.time, t) && splits.time[p] <= t;
  //@   ensures (\forall int a, c; 0 <= a && a < arcMap.length && 0 <= c && c < arcMap.length;
  //@       otherArcs[a] == otherArcs[c] && arcMap[a] < base.first[p] ==> arcMap[c] < base.first[p]);
  //@   assignable \strictly_nothing;
  static void sameSide(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Splits splits, Graph other, int[] otherMap, int[] otherArcs,
      \bigint t, \bigint p) {
    Arcs.areSorted(base, p);
    //@ assert (\forall int a; 0 <= a && a < arcMap.length; arcMap[a] < base.first[p] <==> nodeMap[g.source[a]] < p);
    /*@ assert (\forall int u, v; 0 <= u && u < nodeMap.length && 0 <= v && v < nodeMap.length;
            staysWith(nodeMap, otherMap, splits.time, u, v, t)); @*/
  }

  //@ normal_behavior
  //@   requires Spec.fits(base, splits) && 0 <= s && s < splits.from.length && Spec.hasSplitter(base, splits, s);
  //@   requires (\forall int e; 0 <= e && e < base.source.length; (\bigint) w[e] == addsToKey(base, splits, s, e));
  //@   ensures Spec.key(base, splits, s, x) == Sums.sumAt(base.target, w, x, base.target.length);
  //@   assignable \strictly_nothing;
  static boolean keyIsSum(Graph base, Splits splits, \seq w, \bigint s, \bigint x) {
    \bigint from = Sums.cell(splits.from, s);
    \bigint to = Sums.cell(splits.to, s);
    Arcs.areSorted(base, from);
    Arcs.areSorted(base, to);
    \bigint start = Sums.cell(base.first, from);
    \bigint end = Sums.cell(base.first, to);
    \bigint arcs = base.source.length;
    //@ loop_invariant 0 <= e && e <= arcs;
    //@ loop_invariant e <= end ==> Sums.sumAt(base.target, w, x, e)
    //@     == Spec.weightInto(base.target, base.colour, splits.weight, x, start, e);
    //@ loop_invariant e >= end ==> Sums.sumAt(base.target, w, x, e)
    //@     == Spec.weightInto(base.target, base.colour, splits.weight, x, start, end);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - e;
    for (\bigint e = 0; e < arcs; e = e + 1) {
    }
    return true;
  }
}
