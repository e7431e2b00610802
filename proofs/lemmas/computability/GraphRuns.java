package org.fibra.kernel;

/**
 * The run of any algorithm on the kernel's graphs, and Lemma 3.2 of the paper. Each round uses one of the graphs, in
 * any order. If aware is 1, node v is told told[p][v] on graph p, such as its outdegree. An arc's colour is its port.
 */
final /*@ nullable_by_default @*/ class GraphRuns {
  private GraphRuns() {}

  // Which graph round t + 1 uses. It has no definition, so the lemmas hold for every order, and for one graph alone.
  //@ static no_state model \bigint choice(\bigint t);

  /*@ static model \bigint phase(\bigint period, \bigint t) {
        return 0 <= choice(t) && choice(t) < period ? choice(t) : (\bigint) 0;
      } @*/

  /*@ static model \seq targets(Graph g) {
        return (\seq_def \bigint a; 0; g.source.length; (\bigint) g.target[a]);
      } @*/

  /*@ static model \seq inputs(Graph g) {
        return (\seq_def \bigint v; 0; g.value.length; (\bigint) g.value[v]);
      } @*/

  /*@ static model \bigint message(Graph g, int[] told, \bigint aware, \seq state, \bigint a) {
        return LiftingLemma.send((\bigint) state[g.source[a]], aware == 1 ? (\bigint) told[g.source[a]]
            : (\bigint) 0, g.colour[a]);
      } @*/

  /*@ static model \seq messages(Graph g, int[] told, \bigint aware, \seq state) {
        return (\seq_def \bigint a; 0; g.source.length; message(g, told, aware, state, a));
      } @*/

  /*@ static model \seq round(Graph g, int[] told, \bigint aware, \seq state) {
        return Algorithms.next(targets(g), messages(g, told, aware, state), g.source.length, state, g.value.length);
      } @*/

  /*@ static model \seq start(Graph g, int[] leader) {
        return (\seq_def \bigint v; 0; g.value.length; Algorithms.initial(g.value[v], leader[v] == 1 ? (\bigint) 1
            : (\bigint) 0));
      } @*/

  /*@ static model \seq run(Graph[] graphs, int[][] told, \bigint aware, int[] leader, \bigint t) {
        return t <= 0 ? start(graphs[0], leader)
            : round(graphs[phase(graphs.length, t - 1)], told[phase(graphs.length, t - 1)], aware,
            run(graphs, told, aware, leader, t - 1));
      } @*/

  // A round from which the outputs are within precision e. It has no definition: any rate of convergence will do.
  //@ static no_state model \bigint settled(Graph[] graphs, int[][] told, \bigint aware, int[] leader, \bigint e);

  // Every agent's output tends to f of the inputs.
  /*@ static model boolean computesOn(Graph[] graphs, int[][] told, \bigint aware, int[] leader) {
        return (\forall \bigint e, t, v; settled(graphs, told, aware, leader, e) <= t && 0 <= v
            && v < graphs[0].value.length; Algorithms.isNear(Algorithms.output((\bigint) run(graphs, told, aware,
            leader, t)[v]), Vectors.f(inputs(graphs[0])), e));
      } @*/

  /*@ static model boolean fibres(
          Graph g, int[] told, Graph base, int[] baseTold, int[] nodeMap, int[] arcMap, \bigint aware) {
        return Spec.isFibration(g, base, nodeMap, arcMap)
            && (aware == 1 ==> LiftingLemma.isToldAlike(told, baseTold, nodeMap));
      } @*/

  // Each graph fibres over its base by one node map, and a node is told what its image is.
  /*@ static model boolean liesOver(
          Graph[] graphs, int[][] told, int[] leader, Graph[] bases, int[][] baseTold, int[] baseLeader, int[] nodeMap,
          int[][] arcMap, \bigint aware) {
        return graphs != null && told != null && bases != null && baseTold != null && arcMap != null
            && 0 < graphs.length && bases.length == graphs.length
            && LiftingLemma.isToldAlike(leader, baseLeader, nodeMap) && (\forall int p; 0 <= p && p < graphs.length;
            fibres(graphs[p], told[p], bases[p], baseTold[p], nodeMap, arcMap[p], aware));
      } @*/

  /** Lemma 3.2. If an algorithm computes f on a network and on a base of it, f has one value on their inputs. */
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits()
  //@       && liesOver(graphs, told, leader, bases, baseTold, baseLeader, nodeMap, arcMap, aware);
  //@   requires computesOn(graphs, told, aware, leader) && computesOn(bases, baseTold, aware, baseLeader);
  //@   ensures Vectors.f(inputs(graphs[0])) == Vectors.f(inputs(bases[0]));
  //@   assignable \strictly_nothing;
  static boolean computedFunctionsAgreeOnABase(
      Graph[] graphs, int[][] told, int[] leader, Graph[] bases, int[][] baseTold, int[] baseLeader, int[] nodeMap,
      int[][] arcMap, \bigint aware) {
    //@ ghost \bigint x; set x = Vectors.f(inputs(graphs[0]));
    //@ ghost \bigint y; set y = Vectors.f(inputs(bases[0]));
    //@ ghost \bigint e; set e = Algorithms.apart(x, y);
    /*@ ghost \bigint t; set t = Algorithms.larger(0, Algorithms.larger(settled(graphs, told, aware, leader, e),
            settled(bases, baseTold, aware, baseLeader, e))); @*/
    sizes(graphs, told, leader, bases, baseTold, baseLeader, nodeMap, arcMap, aware);
    //@ ghost boolean step1 = runsCommute(graphs, told, leader, bases, baseTold, baseLeader, nodeMap, arcMap, aware, t);
    //@ ghost \bigint image; set image = nodeMap[0];
    //@ ghost boolean step2 = isNearAt(graphs, told, aware, leader, e, t, 0);
    //@ ghost boolean step3 = isNearAt(bases, baseTold, aware, baseLeader, e, t, image);
    //@ ghost \bigint o; set o = Algorithms.output((\bigint) run(graphs, told, aware, leader, t)[0]);
    //@ ghost boolean step4 = Runs.limitsAgree(o, x, y);
    return true;
  }

  //@ normal_behavior
  //@   requires computesOn(graphs, told, aware, leader) && settled(graphs, told, aware, leader, e) <= t && 0 <= v
  //@       && v < graphs[0].value.length;
  //@   ensures Algorithms.isNear(Algorithms.output((\bigint) run(graphs, told, aware, leader, t)[v]),
  //@       Vectors.f(inputs(graphs[0])), e);
  //@   assignable \strictly_nothing;
  static boolean isNearAt(Graph[] graphs, int[][] told, \bigint aware, int[] leader, \bigint e, \bigint t, \bigint v) {
    return true;
  }

  //@ normal_behavior
  //@   requires liesOver(graphs, told, leader, bases, baseTold, baseLeader, nodeMap, arcMap, aware);
  //@   ensures nodeMap != null && 0 < nodeMap.length && nodeMap.length == graphs[0].value.length;
  //@   ensures Spec.isTable(nodeMap, nodeMap.length, 0, bases[0].value.length)
  //@       && Spec.isOnto(nodeMap, bases[0].value.length);
  //@   ensures LiftingLemma.isLifted(start(graphs[0], leader), start(bases[0], baseLeader), nodeMap);
  //@   assignable \strictly_nothing;
  static boolean sizes(
      Graph[] graphs, int[][] told, int[] leader, Graph[] bases, int[][] baseTold, int[] baseLeader, int[] nodeMap,
      int[][] arcMap, \bigint aware) {
    //@ assert fibres(graphs[0], told[0], bases[0], baseTold[0], nodeMap, arcMap[0], aware);
    return true;
  }

  //@ normal_behavior
  //@   requires liesOver(graphs, told, leader, bases, baseTold, baseLeader, nodeMap, arcMap, aware) && 0 <= t;
  //@   ensures LiftingLemma.isLifted(run(graphs, told, aware, leader, t), run(bases, baseTold, aware, baseLeader, t),
  //@       nodeMap);
  //@   assignable \strictly_nothing;
  static boolean runsCommute(
      Graph[] graphs, int[][] told, int[] leader, Graph[] bases, int[][] baseTold, int[] baseLeader, int[] nodeMap,
      int[][] arcMap, \bigint aware, \bigint t) {
    sizes(graphs, told, leader, bases, baseTold, baseLeader, nodeMap, arcMap, aware);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant LiftingLemma.isLifted(run(graphs, told, aware, leader, r),
    //@     run(bases, baseTold, aware, baseLeader, r), nodeMap);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \bigint p; set p = phase(graphs.length, r);
      //@ ghost Graph g; set g = graphs[p];
      //@ ghost Graph base; set base = bases[p];
      //@ ghost int[] own; set own = told[p];
      //@ ghost int[] baseOwn; set baseOwn = baseTold[p];
      //@ ghost int[] arcs; set arcs = arcMap[p];
      //@ ghost \seq state; set state = run(graphs, told, aware, leader, r);
      //@ ghost \seq baseState; set baseState = run(bases, baseTold, aware, baseLeader, r);
      //@ assert fibres(g, own, base, baseOwn, nodeMap, arcs, aware);
      //@ ghost boolean step1 = roundCommutes(g, own, base, baseOwn, nodeMap, arcs, aware, state, baseState);
      //@ assert run(graphs, told, aware, leader, r + 1) == round(g, own, aware, state);
      //@ assert run(bases, baseTold, aware, baseLeader, r + 1) == round(base, baseOwn, aware, baseState);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires fibres(g, told, base, baseTold, nodeMap, arcMap, aware)
  //@       && LiftingLemma.isLifted(state, baseState, nodeMap);
  //@   ensures LiftingLemma.isLifted(round(g, told, aware, state), round(base, baseTold, aware, baseState), nodeMap);
  //@   assignable \strictly_nothing;
  static boolean roundCommutes(
      Graph g, int[] told, Graph base, int[] baseTold, int[] nodeMap, int[] arcMap, \bigint aware, \seq state,
      \seq baseState) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    /*@ assert (\forall int a; 0 <= a && a < arcMap.length; message(g, told, aware, state, a)
            == message(base, baseTold, aware, baseState, arcMap[a])); @*/
    //@ ghost \seq sent; set sent = messages(g, told, aware, state);
    //@ ghost \seq baseSent; set baseSent = messages(base, baseTold, aware, baseState);
    //@ assert (\forall int a; 0 <= a && a < arcMap.length; (\bigint) sent[a] == (\bigint) baseSent[arcMap[a]]);
    //@ ghost \seq ends; set ends = targets(g);
    //@ ghost \seq baseEnds; set baseEnds = targets(base);
    \bigint nodes = nodeMap.length;
    \bigint arcs = g.source.length;
    \bigint baseArcs = base.source.length;
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant (\forall int u; 0 <= u && u < v;
    //@     (\bigint) Algorithms.next(ends, sent, arcs, state, g.value.length)[u]
    //@     == (\bigint) Algorithms.next(baseEnds, baseSent, baseArcs, baseState, base.value.length)[nodeMap[u]]);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      //@ ghost \bigint image; set image = nodeMap[v];
      /*@ ghost \bigint most; set most = Algorithms.larger(0,
              Algorithms.larger(Algorithms.alphabet(ends, sent, v, arcs),
              Algorithms.alphabet(baseEnds, baseSent, image, baseArcs))); @*/
      //@ ghost boolean step1 = copiesAgree(g, base, nodeMap, arcMap, sent, baseSent, v, most);
      //@ ghost boolean step2 = Inboxes.inboxesAgree(ends, sent, v, arcs, baseEnds, baseSent, image, baseArcs, most);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= v && v < nodeMap.length && 0 <= most;
  //@   requires (\forall int a; 0 <= a && a < arcMap.length; (\bigint) sent[a] == (\bigint) baseSent[arcMap[a]]);
  //@   ensures (\forall \bigint x; 0 <= x && x < most; Algorithms.copies(targets(g), sent, v, x, g.source.length)
  //@       == Algorithms.copies(targets(base), baseSent, nodeMap[v], x, base.source.length));
  //@   assignable \strictly_nothing;
  static boolean copiesAgree(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq sent, \seq baseSent, \bigint v, \bigint most) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    //@ loop_invariant 0 <= m && m <= most;
    //@ loop_invariant (\forall \bigint x; 0 <= x && x < m; Algorithms.copies(targets(g), sent, v, x, g.source.length)
    //@     == Algorithms.copies(targets(base), baseSent, nodeMap[v], x, base.source.length));
    //@ assignable \strictly_nothing;
    //@ decreases most - m;
    for (\bigint m = 0; m < most; m = m + 1) {
      /*@ ghost \seq w; set w = (\seq_def \bigint a; 0; g.source.length; (\bigint) sent[a] == m ? (\bigint) 1
              : (\bigint) 0); @*/
      /*@ ghost \seq baseW; set baseW = (\seq_def \bigint e; 0; base.source.length; (\bigint) baseSent[e] == m
              ? (\bigint) 1 : (\bigint) 0); @*/
      //@ ghost boolean step1 = Lifted.sumEntering(g, base, nodeMap, arcMap, w, baseW, v);
      /*@ assert Sums.sumAt(g.target, w, v, g.source.length)
              == Algorithms.copies(targets(g), sent, v, m, g.source.length); @*/
      /*@ assert Sums.sumAt(base.target, baseW, nodeMap[v], base.source.length)
              == Algorithms.copies(targets(base), baseSent, nodeMap[v], m, base.source.length); @*/
    }
    return true;
  }
}
