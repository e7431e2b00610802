package org.fibra.kernel;

/**
 * Graphs of any size with valued nodes and coloured arcs, and their fibrations (section 3 of the paper). Node v has the
 * value value[v]. Arc a leads from source[a] to target[a], and has the colour colour[a].
 */
final /*@ nullable_by_default @*/ class Multigraphs {
  private Multigraphs() {}

  /*@ static model boolean isMultigraph(\seq value, \seq source, \seq target, \seq colour) {
        return 0 < value.length && ArcLists.areArcs(source, target, value.length) && colour.length == source.length;
      } @*/

  /*@ static model boolean isInImage(\seq map, \bigint j) {
        return (\exists \bigint k; 0 <= k && k < map.length; (\bigint) map[k] == j);
      } @*/

  // A surjection from n things onto so many.
  /*@ static model boolean mapsOnto(\seq map, \bigint n, \bigint size) {
        return map.length == n && (\forall \bigint k; 0 <= k && k < n; 0 <= (\bigint) map[k] && (\bigint) map[k] < size)
            && (\forall \bigint j; 0 <= j && j < size; isInImage(map, j));
      } @*/

  /*@ static model boolean keepsStructure(
          \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
          \seq baseColour, \seq nodeMap, \seq arcMap) {
        return (\forall \bigint v; 0 <= v && v < value.length; (\bigint) baseValue[(\bigint) nodeMap[v]]
            == (\bigint) value[v]) && (\forall \bigint a; 0 <= a && a < source.length;
            (\bigint) baseSource[(\bigint) arcMap[a]] == (\bigint) nodeMap[(\bigint) source[a]]
            && (\bigint) baseTarget[(\bigint) arcMap[a]] == (\bigint) nodeMap[(\bigint) target[a]]
            && (\bigint) baseColour[(\bigint) arcMap[a]] == (\bigint) colour[a]);
      } @*/

  /*@ static model boolean liftsTo(\seq target, \seq arcMap, \bigint e, \bigint v) {
        return (\exists \bigint a; 0 <= a && a < target.length; (\bigint) arcMap[a] == e && (\bigint) target[a] == v);
      } @*/

  // Each arc of the base has a lift into each node over its target.
  /*@ static model boolean liftsEveryArc(\seq target, \seq baseTarget, \seq nodeMap, \seq arcMap) {
        return (\forall \bigint e, v; 0 <= e && e < baseTarget.length && 0 <= v && v < nodeMap.length;
            (\bigint) nodeMap[v] == (\bigint) baseTarget[e] ==> liftsTo(target, arcMap, e, v));
      } @*/

  // A morphism, onto nodes and arcs, under which those lifts exist and are unique.
  /*@ static model boolean isFibrationOnto(
          \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
          \seq baseColour, \seq nodeMap, \seq arcMap) {
        return isMultigraph(value, source, target, colour) && isMultigraph(baseValue, baseSource, baseTarget,
            baseColour) && mapsOnto(nodeMap, value.length, baseValue.length)
            && mapsOnto(arcMap, source.length, baseSource.length) && keepsStructure(value, source, target, colour,
            baseValue, baseSource, baseTarget, baseColour, nodeMap, arcMap) && liftsEveryArc(target, baseTarget,
            nodeMap, arcMap) && ArcLists.hasNoPairTwice(target, arcMap);
      } @*/

  // Each fibre of the first map lies within one of the second.
  /*@ static model boolean hasFibresWithin(\seq map, \seq coarser) {
        return (\forall \bigint u, v; 0 <= u && u < map.length && 0 <= v && v < map.length;
            (\bigint) map[u] == (\bigint) map[v] ==> (\bigint) coarser[u] == (\bigint) coarser[v]);
      } @*/

  /*@ static model boolean mergesNothing(\seq map) {
        return (\forall \bigint u, v; 0 <= u && u < map.length && 0 <= v && v < map.length;
            (\bigint) map[u] == (\bigint) map[v] ==> u == v);
      } @*/

  // The last map is the first and then the second.
  /*@ static model boolean isComposite(\seq first, \seq second, \seq both) {
        return both.length == first.length && (\forall \bigint k; 0 <= k && k < first.length;
            (\bigint) both[k] == (\bigint) second[(\bigint) first[k]]);
      } @*/

  //@ normal_behavior
  //@   requires 0 <= first.length;
  //@   ensures isComposite(first, second, ArcLists.renumber(first, second));
  //@   assignable \strictly_nothing;
  static boolean renumbers(\seq first, \seq second) {
    return true;
  }

  // key: opaque count at
  //@ normal_behavior
  //@   requires mapsOnto(map, n, size) && 0 <= j && j < size;
  //@   ensures 0 <= Counts.at(map, j) && Counts.at(map, j) < n && (\bigint) map[Counts.at(map, j)] == j;
  //@   assignable \strictly_nothing;
  static boolean findsAPreimage(\seq map, \bigint n, \bigint size, \bigint j) {
    //@ assert isInImage(map, j);
    Counts.entries(map, n);
    Counts.finds(map, j);
    return true;
  }

  // key: opaque at
  //@ normal_behavior
  //@   requires mapsOnto(first, n, size) && mapsOnto(second, size, fewer) && isComposite(first, second, both)
  //@       && 0 <= fewer;
  //@   ensures mapsOnto(both, n, fewer);
  //@   assignable \strictly_nothing;
  static boolean staysOnto(\seq first, \seq second, \seq both, \bigint n, \bigint size, \bigint fewer) {
    //@ loop_invariant 0 <= i && i <= fewer;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < i; isInImage(both, j));
    //@ assignable \strictly_nothing;
    //@ decreases fewer - i;
    for (\bigint i = 0; i < fewer; i = i + 1) {
      //@ ghost \bigint middle; set middle = Counts.at(second, i);
      findsAPreimage(second, size, fewer, i);
      //@ ghost boolean findsAPreimage = findsAPreimage(first, n, size, middle);
      //@ assert (\bigint) both[Counts.at(first, middle)] == i;
    }
    return true;
  }

  // key: opaque liftsEveryArc hasNoPairTwice
  //@ normal_behavior
  //@   requires isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap,
  //@       arcMap) && isFibrationOnto(baseValue, baseSource, baseTarget, baseColour, otherValue, otherSource,
  //@       otherTarget, otherColour, otherNodes, otherArcs);
  //@   requires isComposite(nodeMap, otherNodes, bothNodes) && isComposite(arcMap, otherArcs, bothArcs);
  //@   ensures keepsStructure(value, source, target, colour, otherValue, otherSource, otherTarget, otherColour,
  //@       bothNodes, bothArcs);
  //@   assignable \strictly_nothing;
  static boolean staysAMorphism(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq otherValue, \seq otherSource, \seq otherTarget, \seq otherColour, \seq nodeMap, \seq arcMap,
      \seq otherNodes, \seq otherArcs, \seq bothNodes, \seq bothArcs) {
    return true;
  }

  //@ normal_behavior
  //@   requires liftsEveryArc(target, baseTarget, nodeMap, arcMap) && isComposite(arcMap, otherArcs, bothArcs)
  //@       && arcMap.length == target.length && 0 <= v && v < nodeMap.length && liftsTo(baseTarget, otherArcs, e,
  //@       (\bigint) nodeMap[v]);
  //@   ensures liftsTo(target, bothArcs, e, v);
  //@   assignable \strictly_nothing;
  static boolean liftsTwice(
      \seq target, \seq baseTarget, \seq nodeMap, \seq arcMap, \seq otherArcs, \seq bothArcs, \bigint e, \bigint v) {
    return true;
  }

  // key: opaque keepsStructure hasNoPairTwice liftsTo
  //@ normal_behavior
  //@   requires isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap,
  //@       arcMap) && isFibrationOnto(baseValue, baseSource, baseTarget, baseColour, otherValue, otherSource,
  //@       otherTarget, otherColour, otherNodes, otherArcs);
  //@   requires isComposite(nodeMap, otherNodes, bothNodes) && isComposite(arcMap, otherArcs, bothArcs)
  //@       && value.length == n && otherSource.length == arcs;
  //@   ensures liftsEveryArc(target, otherTarget, bothNodes, bothArcs);
  //@   assignable \strictly_nothing;
  static boolean keepsLifts(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq otherValue, \seq otherSource, \seq otherTarget, \seq otherColour, \seq nodeMap, \seq arcMap,
      \seq otherNodes, \seq otherArcs, \seq bothNodes, \seq bothArcs, \bigint n, \bigint arcs) {
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint e, v; 0 <= e && e < c && 0 <= v && v < n; (\bigint) bothNodes[v]
    //@     == (\bigint) otherTarget[e] ==> liftsTo(target, bothArcs, e, v));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ loop_invariant 0 <= u && u <= n;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < u; (\bigint) bothNodes[v] == (\bigint) otherTarget[c]
      //@     ==> liftsTo(target, bothArcs, c, v));
      //@ assignable \strictly_nothing;
      //@ decreases n - u;
      for (\bigint u = 0; u < n; u = u + 1) {
        //@ ghost boolean over; set over = (\bigint) bothNodes[u] == (\bigint) otherTarget[c];
        /*@ assert 0 <= (\bigint) nodeMap[u] && (\bigint) nodeMap[u] < otherNodes.length && (\bigint) bothNodes[u]
                == (\bigint) otherNodes[(\bigint) nodeMap[u]]; @*/
        /*@ ghost boolean liftsTwice = !over || liftsTwice(target, baseTarget, nodeMap, arcMap, otherArcs, bothArcs, c,
                u); @*/
      }
    }
    return true;
  }

  // key: opaque liftsEveryArc
  //@ normal_behavior
  //@   requires isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap,
  //@       arcMap) && isFibrationOnto(baseValue, baseSource, baseTarget, baseColour, otherValue, otherSource,
  //@       otherTarget, otherColour, otherNodes, otherArcs);
  //@   requires isComposite(nodeMap, otherNodes, bothNodes) && isComposite(arcMap, otherArcs, bothArcs);
  //@   ensures ArcLists.hasNoPairTwice(target, bothArcs);
  //@   assignable \strictly_nothing;
  static boolean liftsStayUnique(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq otherValue, \seq otherSource, \seq otherTarget, \seq otherColour, \seq nodeMap, \seq arcMap,
      \seq otherNodes, \seq otherArcs, \seq bothNodes, \seq bothArcs) {
    /*@ assert (\forall \bigint e, c; 0 <= e && e < baseTarget.length && 0 <= c && c < baseTarget.length;
            (\bigint) baseTarget[e] == (\bigint) baseTarget[c] && (\bigint) otherArcs[e] == (\bigint) otherArcs[c]
            ==> e == c); @*/
    return true;
  }

  /** Fibrations compose. */
  // key: opaque liftsEveryArc hasNoPairTwice keepsStructure mapsOnto isComposite
  //@ normal_behavior
  //@   requires isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap,
  //@       arcMap) && isFibrationOnto(baseValue, baseSource, baseTarget, baseColour, otherValue, otherSource,
  //@       otherTarget, otherColour, otherNodes, otherArcs);
  //@   requires isComposite(nodeMap, otherNodes, bothNodes) && isComposite(arcMap, otherArcs, bothArcs);
  //@   ensures isFibrationOnto(value, source, target, colour, otherValue, otherSource, otherTarget, otherColour,
  //@       bothNodes, bothArcs);
  //@   assignable \strictly_nothing;
  static boolean compose(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq otherValue, \seq otherSource, \seq otherTarget, \seq otherColour, \seq nodeMap, \seq arcMap,
      \seq otherNodes, \seq otherArcs, \seq bothNodes, \seq bothArcs) {
    //@ ghost \bigint n; set n = value.length;
    //@ ghost \bigint size; set size = baseValue.length;
    //@ ghost \bigint fewer; set fewer = otherValue.length;
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost \bigint baseArcs; set baseArcs = baseSource.length;
    //@ ghost \bigint fewerArcs; set fewerArcs = otherSource.length;
    //@ ghost boolean staysOnto = staysOnto(nodeMap, otherNodes, bothNodes, n, size, fewer);
    //@ ghost boolean staysOntoToo = staysOnto(arcMap, otherArcs, bothArcs, arcs, baseArcs, fewerArcs);
    staysAMorphism(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, otherValue,
        otherSource, otherTarget, otherColour, nodeMap, arcMap, otherNodes, otherArcs, bothNodes, bothArcs);
    /*@ ghost boolean keepsLifts = keepsLifts(value, source, target, colour, baseValue, baseSource, baseTarget,
            baseColour, otherValue, otherSource, otherTarget, otherColour, nodeMap, arcMap, otherNodes, otherArcs,
            bothNodes, bothArcs, n, fewerArcs); @*/
    liftsStayUnique(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, otherValue,
        otherSource, otherTarget, otherColour, nodeMap, arcMap, otherNodes, otherArcs, bothNodes, bothArcs);
    return true;
  }

  // key: opaque liftsEveryArc hasNoPairTwice keepsStructure
  //@ normal_behavior
  //@   requires isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap,
  //@       arcMap);
  //@   ensures isMultigraph(value, source, target, colour) && 0 <= nodeMap.length && 0 <= arcMap.length
  //@       && nodeMap.length == value.length && mapsOnto(nodeMap, value.length, baseValue.length);
  //@   assignable \strictly_nothing;
  static boolean hasMaps(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap) {
    return true;
  }

  // key: opaque mapsOnto at
  //@ normal_behavior
  //@   requires mapsOnto(first, n, size) && first.length == n && second.length == size && 0 <= size
  //@       && isComposite(first, second, both) && hasFibresWithin(both, first);
  //@   ensures mergesNothing(second);
  //@   assignable \strictly_nothing;
  static boolean mergesNoNodes(\seq first, \seq second, \seq both, \bigint n, \bigint size) {
    //@ loop_invariant 0 <= i && i <= size;
    //@ loop_invariant (\forall \bigint u, v; 0 <= u && u < i && 0 <= v && v < size;
    //@     (\bigint) second[u] == (\bigint) second[v] ==> u == v);
    //@ assignable \strictly_nothing;
    //@ decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      findsAPreimage(first, n, size, i);
      //@ loop_invariant 0 <= j && j <= size;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < j; (\bigint) second[i] == (\bigint) second[v] ==> i == v);
      //@ assignable \strictly_nothing;
      //@ decreases size - j;
      for (\bigint j = 0; j < size; j = j + 1) {
        findsAPreimage(first, n, size, j);
        /*@ assert (\bigint) both[Counts.at(first, i)] == (\bigint) second[i] && (\bigint) both[Counts.at(first, j)]
                == (\bigint) second[j]; @*/
      }
    }
    return true;
  }

  // key: opaque liftsEveryArc
  //@ normal_behavior
  //@   requires isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap,
  //@       arcMap) && mergesNothing(nodeMap);
  //@   ensures mergesNothing(arcMap);
  //@   assignable \strictly_nothing;
  static boolean mergesNoArcs(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap) {
    /*@ assert (\forall \bigint a, c; 0 <= a && a < source.length && 0 <= c && c < source.length;
            (\bigint) arcMap[a] == (\bigint) arcMap[c] ==> (\bigint) target[a] == (\bigint) target[c]); @*/
    return true;
  }
}
