package org.fibra.kernel;

/** The accepted base is fibration prime, and the only such base up to isomorphism (section 3.2 of the paper). */
final /*@ nullable_by_default @*/ class Primality {
  private Primality() {}

  /*@ static model boolean isInjective(int[] map) {
        return (\forall int u, v; 0 <= u && u < map.length && 0 <= v && v < map.length; map[u] == map[v] ==> u == v);
      } @*/

  /*@ static model boolean isIdentity(int[] map, \bigint size) {
        return map != null && map.length == size && (\forall int k; 0 <= k && k < size; map[k] == k);
      } @*/

  /** Every fibration from the accepted base that keeps its labels is an isomorphism. */
  //@ normal_behavior
  //@   requires Spec.isSplitHistory(base, degree, splits) && Spec.isFibration(base, other, map, arcs)
  //@       && LiftingLemma.isToldAlike(degree, otherDegree, map);
  //@   ensures \old(isInjective(map) && isInjective(arcs));
  //@   assignable \nothing;
  static boolean isPrime(
      Graph base, int[] degree, Splits splits, Graph other, int[] map, int[] arcs, int[] otherDegree) {
    Lifted.shapes(base, other, map, arcs);
    int[] same = identity(map.length);
    isPrimeGivenNodes(base, degree, splits, other, map, arcs, otherDegree, same);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isSplitHistory(base, degree, splits) && Spec.isFibration(base, other, map, arcs)
  //@       && LiftingLemma.isToldAlike(degree, otherDegree, map);
  //@   requires isIdentity(same, map.length);
  //@   ensures \old(isInjective(map) && isInjective(arcs));
  //@   assignable \nothing;
  static boolean isPrimeGivenNodes(
      Graph base, int[] degree, Splits splits, Graph other, int[] map, int[] arcs, int[] otherDegree, int[] same) {
    Lifted.shapes(base, other, map, arcs);
    int[] sameArcs = identity(arcs.length);
    isPrimeOverItself(base, degree, splits, other, map, arcs, otherDegree, same, sameArcs);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= size;
  //@   ensures \fresh(\result) && isIdentity(\result, size);
  //@   assignable \nothing;
  static int[] identity(int size) {
    int[] map = new int[size];
    //@ loop_invariant 0 <= i && i <= size && (\forall int k; 0 <= k && k < i; map[k] == k);
    //@ assignable map[*];
    //@ decreases size - i;
    for (int i = 0; i < size; i++) {
      map[i] = i;
    }
    return map;
  }

  //@ normal_behavior
  //@   requires Spec.isSplitHistory(base, degree, splits) && Spec.isFibration(base, other, map, arcs)
  //@       && LiftingLemma.isToldAlike(degree, otherDegree, map);
  //@   requires isIdentity(same, map.length) && isIdentity(sameArcs, arcs.length);
  //@   ensures isInjective(map) && isInjective(arcs);
  //@   assignable \strictly_nothing;
  static boolean isPrimeOverItself(
      Graph base, int[] degree, Splits splits, Graph other, int[] map, int[] arcs, int[] otherDegree, int[] same,
      int[] sameArcs) {
    Lifted.shapes(base, other, map, arcs);
    fibresOverItself(base, same, sameArcs);
    MinimumBase.isCoarsest(base, base, same, sameArcs, degree, splits, other, map, arcs, otherDegree);
    //@ assert isInjective(map);
    \bigint end = arcs.length;
    //@ loop_invariant 0 <= a && a <= end;
    //@ loop_invariant (\forall int b, c; 0 <= b && b < a && 0 <= c && c < end; arcs[b] == arcs[c] ==> b == c);
    //@ assignable \strictly_nothing;
    //@ decreases end - a;
    for (\bigint a = 0; a < end; a = a + 1) {
      //@ assert (\forall int c; 0 <= c && c < end; arcs[c] == arcs[a] ==> base.target[c] == base.target[a]);
      FibrationLemmas.liftOf(base, other, map, arcs, Sums.cell(base.target, a), Sums.cell(arcs, a));
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(g) && isIdentity(same, g.value.length) && isIdentity(sameArcs, g.source.length);
  //@   ensures Spec.isFibration(g, g, same, sameArcs);
  //@   assignable \strictly_nothing;
  static boolean fibresOverItself(Graph g, int[] same, int[] sameArcs) {
    //@ assert Spec.isTable(g.source, g.source.length, 0, g.value.length);
    //@ assert Spec.isMorphism(g, g, same, sameArcs);
    \bigint nodes = same.length;
    //@ loop_invariant 0 <= u && u <= nodes;
    //@ loop_invariant (\forall int v; 0 <= v && v < u; Spec.takes(same, v));
    //@ assignable \strictly_nothing;
    //@ decreases nodes - u;
    for (\bigint u = 0; u < nodes; u = u + 1) {
      //@ assert same[u] == u;
    }
    return true;
  }

  // ---- Uniqueness. These maps are sequences, since no array holds them.

  /*@ static model boolean keepsArc(Graph h, Graph base, \seq nodes, \bigint e, \bigint b) {
        return 0 <= b && b < base.source.length && base.source[b] == (\bigint) nodes[h.source[e]] && base.target[b]
            == (\bigint) nodes[h.target[e]] && base.colour[b] == h.colour[e];
      } @*/

  /*@ static model boolean hasLift(Graph h, \seq arcs, \bigint j, \bigint b) {
        return (\exists int e; 0 <= e && e < h.source.length; h.target[e] == j && (\bigint) arcs[e] == b);
      } @*/

  /*@ static model boolean isReached(\seq nodes, \bigint size, \bigint i) {
        return (\exists int j; 0 <= j && j < size; (\bigint) nodes[j] == i);
      } @*/

  // A fibration from h to the base, as in Spec.isFibration.
  /*@ static model boolean isFibration(Graph h, Graph base, \seq nodes, \seq arcs) {
        return (\forall int j; 0 <= j && j < h.value.length; 0 <= (\bigint) nodes[j] && (\bigint) nodes[j]
            < base.value.length && base.value[(\bigint) nodes[j]] == h.value[j])
            && (\forall int i; 0 <= i && i < base.value.length; isReached(nodes, h.value.length, i))
            && (\forall int e; 0 <= e && e < h.source.length; keepsArc(h, base, nodes, e, (\bigint) arcs[e]))
            && (\forall int e, f; 0 <= e && e < f && f < h.source.length; h.target[e] != h.target[f]
            || (\bigint) arcs[e] != (\bigint) arcs[f]) && (\forall int j; 0 <= j && j < h.value.length;
            (\forall int b; 0 <= b && b < base.source.length; base.target[b] == (\bigint) nodes[j]
            ==> hasLift(h, arcs, j, b)));
      } @*/

  /*@ static model boolean keepsLabels(int[] label, int[] baseLabel, \seq nodes, \bigint size) {
        return (\forall int j; 0 <= j && j < size; label[j] == baseLabel[(\bigint) nodes[j]]);
      } @*/

  /*@ static model boolean isOneToOne(\seq map, \bigint size) {
        return (\forall int u, v; 0 <= u && u < v && v < size; (\bigint) map[u] != (\bigint) map[v]);
      } @*/

  // The last node of fibre j.
  /*@ static model \bigint member(int[] map, \bigint j, \bigint end) {
        return end <= 0 ? (\bigint) -1 : (map[end - 1] == j ? end - 1 : member(map, j, end - 1));
      } @*/

  // The last lift of arc e that enters v.
  /*@ static model \bigint lift(int[] target, int[] arcMap, \bigint v, \bigint e, \bigint end) {
        return end <= 0 ? (\bigint) -1 : (target[end - 1] == v && arcMap[end - 1] == e ? end - 1
            : lift(target, arcMap, v, e, end - 1));
      } @*/

  /*@ static model \bigint liftOf(Graph g, Graph other, int[] otherMap, int[] otherArcs, \bigint e) {
        return lift(g.target, otherArcs, member(otherMap, other.target[e], otherMap.length), e, otherArcs.length);
      } @*/

  /*@ static model \seq nodesDown(Graph other, int[] nodeMap, int[] otherMap) {
        return (\seq_def \bigint j; 0; other.value.length; (\bigint) nodeMap[member(otherMap, j, otherMap.length)]);
      } @*/

  /*@ static model \seq arcsDown(Graph g, Graph other, int[] arcMap, int[] otherMap, int[] otherArcs) {
        return (\seq_def \bigint e; 0; other.source.length; (\bigint) arcMap[liftOf(g, other, otherMap, otherArcs, e)]);
      } @*/

  /**
   * Every other base of the graph fibres onto the accepted one, keeping the labels. So one that is fibration prime is
   * isomorphic to it, as is one that the kernel accepts too.
   */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && Spec.isSplitHistory(base, degree, splits);
  //@   requires Spec.isFibration(g, other, otherMap, otherArcs)
  //@       && MinimumBase.keepsLabels(nodeMap, degree, otherMap, otherDegree);
  //@   ensures isFibration(other, base, nodesDown(other, nodeMap, otherMap),
  //@       arcsDown(g, other, arcMap, otherMap, otherArcs));
  //@   ensures keepsLabels(otherDegree, degree, nodesDown(other, nodeMap, otherMap), other.value.length);
  //@   ensures Spec.isSplitHistory(other, otherDegree, otherSplits)
  //@       ==> isOneToOne(nodesDown(other, nodeMap, otherMap), other.value.length)
  //@       && isOneToOne(arcsDown(g, other, arcMap, otherMap, otherArcs), other.source.length);
  //@   assignable \strictly_nothing;
  static boolean isUnique(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, Splits splits, Graph other, int[] otherMap,
      int[] otherArcs, int[] otherDegree, Splits otherSplits) {
    MinimumBase.isCoarsest(g, base, nodeMap, arcMap, degree, splits, other, otherMap, otherArcs, otherDegree);
    mapsNodes(g, base, nodeMap, arcMap, other, otherMap, otherArcs);
    mapsArcs(g, base, nodeMap, arcMap, other, otherMap, otherArcs);
    hasAllLifts(g, base, nodeMap, arcMap, other, otherMap, otherArcs);
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    /*@ assert (\forall int j; 0 <= j && j < other.value.length;
            isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), j) && otherDegree[j]
            == degree[(\bigint) nodesDown(other, nodeMap, otherMap)[j]]); @*/
    //@ ghost \seq nodes; set nodes = nodesDown(other, nodeMap, otherMap);
    //@ ghost \seq arcs; set arcs = arcsDown(g, other, arcMap, otherMap, otherArcs);
    //@ ghost boolean step1 = assemble(other, base, nodes, arcs);
    //@ ghost boolean accepted; set accepted = Spec.isSplitHistory(other, otherDegree, otherSplits);
    /*@ ghost boolean step2 = accepted && nodesAreOneToOne(g, base, nodeMap, arcMap, other, otherMap, otherArcs, degree,
            otherDegree, otherSplits); @*/
    //@ ghost boolean step3 = accepted && arcsAreOneToOne(other, base, nodes, arcs);
    return true;
  }

  //@ normal_behavior
  //@   requires (\forall int j; 0 <= j && j < h.value.length; 0 <= (\bigint) nodes[j] && (\bigint) nodes[j]
  //@       < base.value.length && base.value[(\bigint) nodes[j]] == h.value[j]);
  //@   requires (\forall int i; 0 <= i && i < base.value.length; isReached(nodes, h.value.length, i))
  //@       && (\forall int e; 0 <= e && e < h.source.length; keepsArc(h, base, nodes, e, (\bigint) arcs[e]));
  //@   requires (\forall int e, f; 0 <= e && e < f && f < h.source.length; h.target[e] != h.target[f]
  //@       || (\bigint) arcs[e] != (\bigint) arcs[f]);
  //@   requires (\forall int j; 0 <= j && j < h.value.length;
  //@       (\forall int b; 0 <= b && b < base.source.length; base.target[b] == (\bigint) nodes[j]
  //@       ==> hasLift(h, arcs, j, b)));
  //@   ensures isFibration(h, base, nodes, arcs);
  //@   assignable \strictly_nothing;
  static boolean assemble(Graph h, Graph base, \seq nodes, \seq arcs) {
    return true;
  }

  /*@ static model boolean isMember(int[] nodeMap, int[] otherMap, \seq nodes, \bigint j) {
        return 0 <= member(otherMap, j, otherMap.length) && member(otherMap, j, otherMap.length) < otherMap.length
            && otherMap[member(otherMap, j, otherMap.length)] == j && (\bigint) nodes[j]
            == nodeMap[member(otherMap, j, otherMap.length)];
      } @*/

  /*@ static model boolean areCoarser(
          Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs) {
        return Spec.isFibration(g, base, nodeMap, arcMap) && Spec.isFibration(g, other, otherMap, otherArcs)
            && MinimumBase.isCoarser(nodeMap, otherMap);
      } @*/

  //@ normal_behavior
  //@   requires map != null && Spec.takes(map, j);
  //@   ensures 0 <= member(map, j, map.length) && member(map, j, map.length) < map.length
  //@       && map[member(map, j, map.length)] == j;
  //@   assignable \strictly_nothing;
  static boolean findsMember(int[] map, \bigint j) {
    \bigint end = map.length;
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant (\forall int c; 0 <= c && c < k; map[c] != j) || 0 <= member(map, j, k) && member(map, j, k) < k
    //@     && map[member(map, j, k)] == j;
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, other, otherMap, otherArcs) && 0 <= e && e < other.source.length;
  //@   ensures 0 <= liftOf(g, other, otherMap, otherArcs, e) && liftOf(g, other, otherMap, otherArcs, e)
  //@       < otherArcs.length;
  //@   ensures otherArcs[liftOf(g, other, otherMap, otherArcs, e)] == e
  //@       && g.target[liftOf(g, other, otherMap, otherArcs, e)] == member(otherMap, other.target[e], otherMap.length);
  //@   assignable \strictly_nothing;
  static boolean findsLift(Graph g, Graph other, int[] otherMap, int[] otherArcs, \bigint e) {
    Lifted.shapes(g, other, otherMap, otherArcs);
    //@ assert Spec.takes(otherMap, other.target[e]);
    findsMember(otherMap, Sums.cell(other.target, e));
    //@ ghost \bigint v; set v = member(otherMap, other.target[e], otherMap.length);
    //@ ghost \bigint a = FibrationLemmas.liftOf(g, other, otherMap, otherArcs, v, e);
    \bigint end = otherArcs.length;
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant lift(g.target, otherArcs, v, e, k) == (a < k ? a : (\bigint) -1);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs);
  //@   ensures (\forall int j; 0 <= j && j < other.value.length;
  //@       isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), j));
  //@   ensures (\forall int v; 0 <= v && v < nodeMap.length; (\bigint) nodesDown(other, nodeMap, otherMap)[otherMap[v]]
  //@       == nodeMap[v]);
  //@   ensures (\forall int j; 0 <= j && j < other.value.length; 0 <= (\bigint) nodesDown(other, nodeMap, otherMap)[j]
  //@       && (\bigint) nodesDown(other, nodeMap, otherMap)[j] < base.value.length
  //@       && base.value[(\bigint) nodesDown(other, nodeMap, otherMap)[j]] == other.value[j]);
  //@   ensures (\forall int i; 0 <= i && i < base.value.length;
  //@       isReached(nodesDown(other, nodeMap, otherMap), other.value.length, i));
  //@   assignable \strictly_nothing;
  static boolean mapsNodes(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    \bigint nodes = other.value.length;
    //@ loop_invariant 0 <= k && k <= nodes;
    //@ loop_invariant (\forall int j; 0 <= j && j < k;
    //@     isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), j));
    //@ assignable \strictly_nothing;
    //@ decreases nodes - k;
    for (\bigint k = 0; k < nodes; k = k + 1) {
      findsMember(otherMap, k);
    }
    /*@ assert (\forall int v; 0 <= v && v < nodeMap.length;
            isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), otherMap[v])
            && (\bigint) nodesDown(other, nodeMap, otherMap)[otherMap[v]] == nodeMap[v]); @*/
    \bigint fibres = base.value.length;
    //@ loop_invariant 0 <= x && x <= fibres;
    //@ loop_invariant (\forall int i; 0 <= i && i < x;
    //@     isReached(nodesDown(other, nodeMap, otherMap), other.value.length, i));
    //@ assignable \strictly_nothing;
    //@ decreases fibres - x;
    for (\bigint x = 0; x < fibres; x = x + 1) {
      //@ assert Spec.takes(nodeMap, x);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs)
  //@       && (\forall int v; 0 <= v && v < nodeMap.length; (\bigint) nodesDown(other, nodeMap, otherMap)[otherMap[v]]
  //@       == nodeMap[v]);
  //@   ensures (\forall int e; 0 <= e && e < other.source.length;
  //@       keepsArc(other, base, nodesDown(other, nodeMap, otherMap), e,
  //@       (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]));
  //@   ensures (\forall int e, f; 0 <= e && e < f && f < other.source.length; other.target[e] != other.target[f]
  //@       || (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]
  //@       != (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[f]);
  //@   assignable \strictly_nothing;
  static boolean mapsArcs(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs) {
    Lifted.shapes(g, other, otherMap, otherArcs);
    \bigint end = other.source.length;
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant (\forall int e; 0 <= e && e < k;
    //@     keepsArc(other, base, nodesDown(other, nodeMap, otherMap), e,
    //@     (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]));
    //@ loop_invariant (\forall int e, f; 0 <= e && e < f && f < k; other.target[e] != other.target[f]
    //@     || (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]
    //@     != (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[f]);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
      mapsArc(g, base, nodeMap, arcMap, other, otherMap, otherArcs, k);
      //@ loop_invariant 0 <= c && c <= k;
      //@ loop_invariant (\forall int e; 0 <= e && e < c; other.target[e] != other.target[k]
      //@     || (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]
      //@     != (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[k]);
      //@ assignable \strictly_nothing;
      //@ decreases k - c;
      for (\bigint c = 0; c < k; c = c + 1) {
        partsArcs(g, base, nodeMap, arcMap, other, otherMap, otherArcs, c, k);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs)
  //@       && (\forall int v; 0 <= v && v < nodeMap.length; (\bigint) nodesDown(other, nodeMap, otherMap)[otherMap[v]]
  //@       == nodeMap[v]) && 0 <= e && e < other.source.length;
  //@   ensures keepsArc(other, base, nodesDown(other, nodeMap, otherMap), e,
  //@       (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]);
  //@   assignable \strictly_nothing;
  static boolean mapsArc(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs, \bigint e) {
    findsLift(g, other, otherMap, otherArcs, e);
    //@ ghost \bigint a; set a = liftOf(g, other, otherMap, otherArcs, e);
    //@ ghost boolean step1 = commutesAt(g, base, nodeMap, arcMap, a);
    //@ ghost boolean step2 = commutesAt(g, other, otherMap, otherArcs, a);
    //@ assert (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e] == arcMap[a];
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= a && a < g.source.length;
  //@   ensures 0 <= arcMap[a] && arcMap[a] < base.source.length && base.colour[arcMap[a]] == g.colour[a];
  //@   ensures 0 <= g.source[a] && g.source[a] < nodeMap.length && base.source[arcMap[a]] == nodeMap[g.source[a]];
  //@   ensures 0 <= g.target[a] && g.target[a] < nodeMap.length && base.target[arcMap[a]] == nodeMap[g.target[a]];
  //@   assignable \strictly_nothing;
  static boolean commutesAt(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint a) {
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs) && 0 <= e && e < f
  //@       && f < other.source.length;
  //@   ensures other.target[e] != other.target[f] || (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e]
  //@       != (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[f];
  //@   assignable \strictly_nothing;
  static boolean partsArcs(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs, \bigint e,
      \bigint f) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    findsLift(g, other, otherMap, otherArcs, e);
    findsLift(g, other, otherMap, otherArcs, f);
    //@ ghost \bigint a; set a = liftOf(g, other, otherMap, otherArcs, e);
    //@ ghost \bigint c; set c = liftOf(g, other, otherMap, otherArcs, f);
    //@ ghost boolean step1 = liftsOnce(g, base, nodeMap, arcMap, a, c);
    /*@ assert (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e] == arcMap[a]
            && (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[f] == arcMap[c]; @*/
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= a && a < g.source.length && 0 <= c
  //@       && c < g.source.length;
  //@   ensures g.target[a] == g.target[c] && arcMap[a] == arcMap[c] ==> a == c;
  //@   assignable \strictly_nothing;
  static boolean liftsOnce(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint a, \bigint c) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    FibrationLemmas.liftOf(g, base, nodeMap, arcMap, Sums.cell(g.target, a), Sums.cell(arcMap, a));
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs)
  //@       && (\forall int j; 0 <= j && j < other.value.length;
  //@       isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), j));
  //@   ensures (\forall int j; 0 <= j && j < other.value.length;
  //@       (\forall int b; 0 <= b && b < base.source.length;
  //@       base.target[b] == (\bigint) nodesDown(other, nodeMap, otherMap)[j]
  //@       ==> hasLift(other, arcsDown(g, other, arcMap, otherMap, otherArcs), j, b)));
  //@   assignable \strictly_nothing;
  static boolean hasAllLifts(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    \bigint nodes = other.value.length;
    \bigint end = base.source.length;
    //@ loop_invariant 0 <= k && k <= nodes;
    //@ loop_invariant (\forall int j; 0 <= j && j < k; (\forall int b; 0 <= b && b < base.source.length;
    //@     base.target[b] == (\bigint) nodesDown(other, nodeMap, otherMap)[j]
    //@     ==> hasLift(other, arcsDown(g, other, arcMap, otherMap, otherArcs), j, b)));
    //@ assignable \strictly_nothing;
    //@ decreases nodes - k;
    for (\bigint k = 0; k < nodes; k = k + 1) {
      //@ assert isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), k);
      //@ loop_invariant 0 <= c && c <= end;
      //@ loop_invariant (\forall int b; 0 <= b && b < c;
      //@     base.target[b] == (\bigint) nodesDown(other, nodeMap, otherMap)[k]
      //@     ==> hasLift(other, arcsDown(g, other, arcMap, otherMap, otherArcs), k, b));
      //@ assignable \strictly_nothing;
      //@ decreases end - c;
      for (\bigint c = 0; c < end; c = c + 1) {
        //@ ghost boolean enters; set enters = base.target[c] == (\bigint) nodesDown(other, nodeMap, otherMap)[k];
        //@ ghost boolean step1 = enters && lifts(g, base, nodeMap, arcMap, other, otherMap, otherArcs, k, c);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs)
  //@       && isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), j) && 0 <= b && b < base.source.length
  //@       && base.target[b] == (\bigint) nodesDown(other, nodeMap, otherMap)[j];
  //@   ensures hasLift(other, arcsDown(g, other, arcMap, otherMap, otherArcs), j, b);
  //@   assignable \strictly_nothing;
  static boolean lifts(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs, \bigint j,
      \bigint b) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    //@ ghost \bigint v; set v = member(otherMap, j, otherMap.length);
    //@ ghost \bigint a = FibrationLemmas.liftOf(g, base, nodeMap, arcMap, v, b);
    //@ ghost boolean step1 = commutesAt(g, other, otherMap, otherArcs, a);
    //@ ghost \bigint e; set e = otherArcs[a];
    //@ ghost boolean step2 = findsLift(g, other, otherMap, otherArcs, e);
    //@ ghost \bigint c; set c = liftOf(g, other, otherMap, otherArcs, e);
    //@ ghost boolean step3 = liftsOnce(g, other, otherMap, otherArcs, a, c);
    //@ assert other.target[e] == j && c == a;
    //@ assert (\bigint) arcsDown(g, other, arcMap, otherMap, otherArcs)[e] == b;
    return true;
  }

  //@ normal_behavior
  //@   requires areCoarser(g, base, nodeMap, arcMap, other, otherMap, otherArcs)
  //@       && MinimumBase.keepsLabels(nodeMap, degree, otherMap, otherDegree)
  //@       && Spec.isSplitHistory(other, otherDegree, otherSplits);
  //@   requires (\forall int j; 0 <= j && j < other.value.length;
  //@       isMember(nodeMap, otherMap, nodesDown(other, nodeMap, otherMap), j));
  //@   ensures isOneToOne(nodesDown(other, nodeMap, otherMap), other.value.length);
  //@   assignable \strictly_nothing;
  static boolean nodesAreOneToOne(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, Graph other, int[] otherMap, int[] otherArcs, int[] degree,
      int[] otherDegree, Splits otherSplits) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Lifted.shapes(g, other, otherMap, otherArcs);
    MinimumBase.isCoarsest(g, other, otherMap, otherArcs, otherDegree, otherSplits, base, nodeMap, arcMap, degree);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(h) && isFibration(h, base, nodes, arcs) && isOneToOne(nodes, h.value.length);
  //@   ensures isOneToOne(arcs, h.source.length);
  //@   assignable \strictly_nothing;
  static boolean arcsAreOneToOne(Graph h, Graph base, \seq nodes, \seq arcs) {
    return true;
  }
}
