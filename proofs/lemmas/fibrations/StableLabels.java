package org.fibra.kernel;

/**
 * Split the nodes of a graph by their values and by what comes into them, until nothing splits. A node's label is the
 * least node of its class. No step parts two nodes that some fibration merges.
 */
final /*@ nullable_by_default @*/ class StableLabels {
  private StableLabels() {}

  // Marks with 1 the arcs of colour y from class x into v.
  /*@ static model \seq arrivals(\seq source, \seq target, \seq colour, \seq label, \bigint v, \bigint x, \bigint y) {
        return (\seq_def \bigint a; 0; source.length; (\bigint) target[a] == v && (\bigint) label[(\bigint) source[a]]
            == x && (\bigint) colour[a] == y ? (\bigint) 1 : (\bigint) 0);
      } @*/

  // How many arcs into v have the colour of arc a, and the class of its source.
  /*@ static model \bigint arrivalsLike(\seq source, \seq target, \seq colour, \seq label, \bigint v, \bigint a) {
        return Vectors.count(arrivals(source, target, colour, label, v, (\bigint) label[(\bigint) source[a]],
            (\bigint) colour[a]), 1, source.length);
      } @*/

  /*@ static model boolean lookAlike(
          \seq value, \seq source, \seq target, \seq colour, \seq label, \bigint u, \bigint v) {
        return (\bigint) label[u] == (\bigint) label[v] && (\bigint) value[u] == (\bigint) value[v]
            && (\forall \bigint a; 0 <= a && a < source.length; arrivalsLike(source, target, colour, label, u, a)
            == arrivalsLike(source, target, colour, label, v, a));
      } @*/

  // The least node that looks like v, or end if that is less.
  /*@ static model \bigint leastAlike(
          \seq value, \seq source, \seq target, \seq colour, \seq label, \bigint v, \bigint end) {
        return end <= 0 ? (\bigint) 0 : (\exists \bigint u; 0 <= u && u < end; lookAlike(value, source, target, colour,
            label, u, v)) ? leastAlike(value, source, target, colour, label, v, end - 1) : end;
      } @*/

  /*@ static model \seq splitLabels(\seq value, \seq source, \seq target, \seq colour, \seq label) {
        return (\seq_def \bigint v; 0; value.length; leastAlike(value, source, target, colour, label, v, v));
      } @*/

  /*@ static model boolean splitsNoMore(\seq value, \seq source, \seq target, \seq colour, \seq label) {
        return (\forall \bigint v; 0 <= v && v < value.length; lookAlike(value, source, target, colour, label,
            (\bigint) label[v], v));
      } @*/

  /*@ static model \seq refinedOnce(\seq value, \seq source, \seq target, \seq colour, \seq label) {
        return splitsNoMore(value, source, target, colour, label) ? label : splitLabels(value, source, target, colour,
            label);
      } @*/

  /*@ static model \seq oneClass(\bigint n) {
        return (\seq_def \bigint v; 0; n; (\bigint) 0);
      } @*/

  /*@ static model \seq labelsAfter(\seq value, \seq source, \seq target, \seq colour, \bigint t) {
        return t <= 0 ? oneClass(value.length) : refinedOnce(value, source, target, colour, labelsAfter(value, source,
            target, colour, t - 1));
      } @*/

  /*@ static model \seq stableLabels(\seq value, \seq source, \seq target, \seq colour) {
        return labelsAfter(value, source, target, colour, value.length + 1);
      } @*/

  /*@ static model boolean namesClasses(\seq label, \bigint n) {
        return label.length == n && (\forall \bigint v; 0 <= v && v < n; 0 <= (\bigint) label[v] && (\bigint) label[v]
            <= v && (\bigint) label[(\bigint) label[v]] == (\bigint) label[v]);
      } @*/

  /*@ static model \bigint classCount(\seq label, \bigint end) {
        return (\sum int v; 0 <= v && v < end; (\bigint) label[v] == v ? (\bigint) 1 : (\bigint) 0);
      } @*/

  // How many marked arcs have an image below e.
  /*@ static model \bigint markedBelow(\seq marked, \seq map, \bigint e, \bigint end) {
        return (\sum int a; 0 <= a && a < end; (\bigint) marked[a] == 1 && (\bigint) map[a] < e ? (\bigint) 1
            : (\bigint) 0);
      } @*/

  /*@ static model boolean marksOver(\seq marked, \seq map, \bigint e, \bigint end) {
        return (\exists \bigint a; 0 <= a && a < end; (\bigint) marked[a] == 1 && (\bigint) map[a] == e);
      } @*/

  /*@ static model boolean marksOnce(\seq marked, \seq map, \bigint end) {
        return (\forall \bigint a, c; 0 <= a && a < c && c < end && (\bigint) marked[a] == 1 && (\bigint) marked[c]
            == 1; (\bigint) map[a] != (\bigint) map[c]);
      } @*/

  // ---- The splitting ends

  // key: opaque arrivalsLike
  //@ normal_behavior
  //@   ensures lookAlike(value, source, target, colour, label, v, v);
  //@   assignable \strictly_nothing;
  static boolean looksLikeItself(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint v) {
    return true;
  }

  // key: opaque arrivalsLike
  //@ normal_behavior
  //@   requires lookAlike(value, source, target, colour, label, u, v);
  //@   ensures lookAlike(value, source, target, colour, label, v, u) && (\bigint) label[u] == (\bigint) label[v]
  //@       && (\bigint) value[u] == (\bigint) value[v];
  //@   assignable \strictly_nothing;
  static boolean looksBack(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint u, \bigint v) {
    return true;
  }

  // key: opaque arrivalsLike
  //@ normal_behavior
  //@   requires lookAlike(value, source, target, colour, label, u, v) && lookAlike(value, source, target, colour,
  //@       label, v, w);
  //@   ensures lookAlike(value, source, target, colour, label, u, w);
  //@   assignable \strictly_nothing;
  static boolean looksOn(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \bigint u, \bigint v, \bigint w) {
    return true;
  }

  // key: opaque lookAlike
  //@ normal_behavior
  //@   requires 0 <= end;
  //@   ensures 0 <= leastAlike(value, source, target, colour, label, v, end) && leastAlike(value, source, target,
  //@       colour, label, v, end) <= end && (leastAlike(value, source, target, colour, label, v, end) == end
  //@       || lookAlike(value, source, target, colour, label, leastAlike(value, source, target, colour, label, v, end),
  //@       v));
  //@   ensures (\forall \bigint u; 0 <= u && u < leastAlike(value, source, target, colour, label, v, end);
  //@       !lookAlike(value, source, target, colour, label, u, v));
  //@   measured_by end;
  //@   assignable \strictly_nothing;
  static boolean findsTheLeast(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint v, \bigint end) {
    if (0 < end) {
      findsTheLeast(value, source, target, colour, label, v, end - 1);
    }
    return true;
  }

  // key: opaque lookAlike leastAlike
  //@ normal_behavior
  //@   requires 0 <= v && v < value.length;
  //@   ensures 0 <= (\bigint) splitLabels(value, source, target, colour, label)[v]
  //@       && (\bigint) splitLabels(value, source, target, colour, label)[v] <= v && lookAlike(value, source, target,
  //@       colour, label, (\bigint) splitLabels(value, source, target, colour, label)[v], v)
  //@       && splitLabels(value, source, target, colour, label).length == value.length;
  //@   ensures (\forall \bigint u; 0 <= u && u < (\bigint) splitLabels(value, source, target, colour, label)[v];
  //@       !lookAlike(value, source, target, colour, label, u, v));
  //@   assignable \strictly_nothing;
  static boolean splitsAt(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint v) {
    findsTheLeast(value, source, target, colour, label, v, v);
    looksLikeItself(value, source, target, colour, label, v);
    /*@ assert (\bigint) splitLabels(value, source, target, colour, label)[v] == leastAlike(value, source, target,
            colour, label, v, v); @*/
    return true;
  }

  // key: opaque lookAlike splitLabels
  //@ normal_behavior
  //@   requires 0 <= u && u < value.length && 0 <= v && v < value.length && lookAlike(value, source, target, colour,
  //@       label, u, v);
  //@   ensures (\bigint) splitLabels(value, source, target, colour, label)[u] == (\bigint) splitLabels(value, source,
  //@       target, colour, label)[v];
  //@   assignable \strictly_nothing;
  static boolean staysTogether(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint u, \bigint v) {
    //@ ghost \bigint one; set one = (\bigint) splitLabels(value, source, target, colour, label)[u];
    //@ ghost \bigint other; set other = (\bigint) splitLabels(value, source, target, colour, label)[v];
    splitsAt(value, source, target, colour, label, u);
    splitsAt(value, source, target, colour, label, v);
    looksBack(value, source, target, colour, label, u, v);
    //@ ghost boolean looksOn = looksOn(value, source, target, colour, label, one, u, v);
    //@ ghost boolean looksOnToo = looksOn(value, source, target, colour, label, other, v, u);
    return true;
  }

  // Node v has a label of the new classes, within its old class.
  /*@ static model boolean isSplitAt(
          \seq value, \seq source, \seq target, \seq colour, \seq label, \seq finer, \bigint v) {
        return 0 <= (\bigint) finer[v] && (\bigint) finer[v] <= v && (\bigint) finer[(\bigint) finer[v]]
            == (\bigint) finer[v] && (\bigint) label[(\bigint) finer[v]] == (\bigint) label[v]
            && lookAlike(value, source, target, colour, label, (\bigint) finer[v], v);
      } @*/

  // key: opaque lookAlike splitLabels
  //@ normal_behavior
  //@   requires 0 <= v && v < value.length;
  //@   ensures isSplitAt(value, source, target, colour, label, splitLabels(value, source, target, colour, label), v)
  //@       && splitLabels(value, source, target, colour, label).length == value.length;
  //@   assignable \strictly_nothing;
  static boolean refinesAt(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint v) {
    //@ ghost \bigint u; set u = (\bigint) splitLabels(value, source, target, colour, label)[v];
    splitsAt(value, source, target, colour, label, v);
    //@ ghost boolean staysTogether = staysTogether(value, source, target, colour, label, u, v);
    //@ ghost boolean looksBack = looksBack(value, source, target, colour, label, u, v);
    return true;
  }

  // key: opaque isSplitAt splitLabels
  //@ normal_behavior
  //@   requires value.length == n && 0 < n;
  //@   ensures (\forall \bigint v; 0 <= v && v < n; isSplitAt(value, source, target, colour, label, splitLabels(value,
  //@       source, target, colour, label), v)) && splitLabels(value, source, target, colour, label).length == n;
  //@   assignable \strictly_nothing;
  static boolean refines(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint n) {
    refinesAt(value, source, target, colour, label, 0);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < k; isSplitAt(value, source, target, colour, label,
    //@     splitLabels(value, source, target, colour, label), v));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      refinesAt(value, source, target, colour, label, k);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && (\forall \bigint v; 0 <= v && v < n; (\bigint) label[v] == v ==> (\bigint) finer[v] == v);
  //@   ensures classCount(label, n) <= classCount(finer, n) && (classCount(label, n) == classCount(finer, n)
  //@       ==> (\forall \bigint v; 0 <= v && v < n; (\bigint) finer[v] == v ==> (\bigint) label[v] == v));
  //@   assignable \strictly_nothing;
  static boolean countsClasses(\seq label, \seq finer, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant classCount(label, k) <= classCount(finer, k) && (classCount(label, k) == classCount(finer, k)
    //@     ==> (\forall \bigint v; 0 <= v && v < k; (\bigint) finer[v] == v ==> (\bigint) label[v] == v));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n;
  //@   ensures 0 <= classCount(label, n) && classCount(label, n) <= n;
  //@   assignable \strictly_nothing;
  static boolean hasFewClasses(\seq label, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant 0 <= classCount(label, k) && classCount(label, k) <= k;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  // key: opaque lookAlike classCount
  //@ normal_behavior
  //@   requires value.length == n && 0 < n && namesClasses(label, n) && finer.length == n && (\forall \bigint v; 0 <= v
  //@       && v < n; isSplitAt(value, source, target, colour, label, finer, v));
  //@   ensures namesClasses(finer, n) && (splitsNoMore(value, source, target, colour, label) || classCount(label, n)
  //@       < classCount(finer, n));
  //@   assignable \strictly_nothing;
  static boolean addsAClass(\seq value, \seq source, \seq target, \seq colour, \seq label, \seq finer, \bigint n) {
    /*@ assert (\forall \bigint v; 0 <= v && v < n; 0 <= (\bigint) finer[v] && (\bigint) finer[v] <= v
            && (\bigint) finer[(\bigint) finer[v]] == (\bigint) finer[v] && (\bigint) label[(\bigint) finer[v]]
            == (\bigint) label[v] && lookAlike(value, source, target, colour, label, (\bigint) finer[v], v)); @*/
    countsClasses(label, finer, n);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < n;
  //@   ensures namesClasses(oneClass(n), n) && (\forall \bigint v; 0 <= v && v < n; (\bigint) oneClass(n)[v] == 0);
  //@   assignable \strictly_nothing;
  static boolean startsWithOneClass(\bigint n) {
    return true;
  }

  /** A step that splits adds a class, and there are at most n. */
  // key: opaque namesClasses splitsNoMore classCount splitLabels isSplitAt oneClass
  //@ normal_behavior
  //@   requires value.length == n && 0 < n;
  //@   ensures namesClasses(stableLabels(value, source, target, colour), n) && splitsNoMore(value, source, target,
  //@       colour, stableLabels(value, source, target, colour));
  //@   assignable \strictly_nothing;
  static boolean becomesStable(\seq value, \seq source, \seq target, \seq colour, \bigint n) {
    startsWithOneClass(n);
    //@ ghost \seq first; set first = oneClass(n);
    //@ ghost boolean hasFewClasses = hasFewClasses(first, n);
    //@ loop_invariant 0 <= t && t <= n + 1;
    //@ loop_invariant namesClasses(labelsAfter(value, source, target, colour, t), n)
    //@     && (splitsNoMore(value, source, target, colour, labelsAfter(value, source, target, colour, t))
    //@     || t <= classCount(labelsAfter(value, source, target, colour, t), n));
    //@ assignable \strictly_nothing;
    //@ decreases n + 1 - t;
    for (\bigint t = 0; t < n + 1; t = t + 1) {
      //@ ghost \seq label; set label = labelsAfter(value, source, target, colour, t);
      //@ ghost boolean refines = refines(value, source, target, colour, label, n);
      //@ ghost \seq finer; set finer = splitLabels(value, source, target, colour, label);
      //@ ghost boolean addsAClass = addsAClass(value, source, target, colour, label, finer, n);
      //@ assert labelsAfter(value, source, target, colour, t + 1) == refinedOnce(value, source, target, colour, label);
    }
    //@ ghost \seq last; set last = stableLabels(value, source, target, colour);
    //@ ghost boolean hasFewClassesToo = hasFewClasses(last, n);
    return true;
  }

  // ---- It parts no fibre

  //@ normal_behavior
  //@   requires 0 <= source.length;
  //@   ensures arrivals(source, target, colour, label, v, x, y).length == source.length && (\forall \bigint a; 0 <= a
  //@       && a < source.length; (\bigint) arrivals(source, target, colour, label, v, x, y)[a] == 1
  //@       <==> (\bigint) target[a] == v && (\bigint) label[(\bigint) source[a]] == x && (\bigint) colour[a] == y);
  //@   assignable \strictly_nothing;
  static boolean marksArrivals(\seq source, \seq target, \seq colour, \seq label, \bigint v, \bigint x, \bigint y) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= arcs && marksOnce(marked, map, arcs);
  //@   ensures markedBelow(marked, map, e + 1, arcs) == markedBelow(marked, map, e, arcs) + (marksOver(marked, map, e,
  //@       arcs) ? 1 : 0);
  //@   assignable \strictly_nothing;
  static boolean countsOneImage(\seq marked, \seq map, \bigint e, \bigint arcs) {
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant markedBelow(marked, map, e + 1, k) == markedBelow(marked, map, e, k) + (marksOver(marked, map, e,
    //@     k) ? 1 : 0);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      /*@ assert marksOver(marked, map, e, k + 1) <==> marksOver(marked, map, e, k) || ((\bigint) marked[k] == 1
              && (\bigint) map[k] == e); @*/
      //@ assert (\bigint) marked[k] == 1 && (\bigint) map[k] == e ==> !marksOver(marked, map, e, k);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= arcs && (\forall \bigint a; 0 <= a && a < arcs; 0 <= (\bigint) map[a] && (\bigint) map[a] < size);
  //@   ensures markedBelow(marked, map, 0, arcs) == 0 && markedBelow(marked, map, size, arcs) == Vectors.count(marked,
  //@       1, arcs);
  //@   assignable \strictly_nothing;
  static boolean countsAllImages(\seq marked, \seq map, \bigint size, \bigint arcs) {
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant markedBelow(marked, map, 0, k) == 0 && markedBelow(marked, map, size, k) == Vectors.count(marked,
    //@     1, k);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
    }
    return true;
  }

  /** Two sets that a map sends one to one onto the same images have one size. */
  // key: opaque markedBelow marksOver marksOnce count
  //@ normal_behavior
  //@   requires 0 <= arcs && 0 <= size && (\forall \bigint a; 0 <= a && a < arcs; 0 <= (\bigint) map[a]
  //@       && (\bigint) map[a] < size) && marksOnce(marked, map, arcs) && marksOnce(otherMarked, map, arcs);
  //@   requires (\forall \bigint e; 0 <= e && e < size; marksOver(marked, map, e, arcs)
  //@       <==> marksOver(otherMarked, map, e, arcs));
  //@   ensures Vectors.count(marked, 1, arcs) == Vectors.count(otherMarked, 1, arcs);
  //@   assignable \strictly_nothing;
  static boolean haveOneSize(\seq marked, \seq otherMarked, \seq map, \bigint size, \bigint arcs) {
    countsAllImages(marked, map, size, arcs);
    countsAllImages(otherMarked, map, size, arcs);
    //@ loop_invariant 0 <= k && k <= size;
    //@ loop_invariant markedBelow(marked, map, k, arcs) == markedBelow(otherMarked, map, k, arcs);
    //@ assignable \strictly_nothing;
    //@ decreases size - k;
    for (\bigint k = 0; k < size; k = k + 1) {
      countsOneImage(marked, map, k, arcs);
      countsOneImage(otherMarked, map, k, arcs);
    }
    return true;
  }

  // key: opaque hasNoPairTwice
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap) && Multigraphs.hasFibresWithin(nodeMap, label) && 0 <= u && u < value.length
  //@       && 0 <= v && v < value.length && (\bigint) nodeMap[u] == (\bigint) nodeMap[v] && 0 <= a && a < source.length
  //@       && (\bigint) target[a] == u;
  //@   ensures (\exists \bigint c; 0 <= c && c < source.length; (\bigint) arcMap[c] == (\bigint) arcMap[a]
  //@       && (\bigint) target[c] == v && (\bigint) label[(\bigint) source[c]] == (\bigint) label[(\bigint) source[a]]
  //@       && (\bigint) colour[c] == (\bigint) colour[a]);
  //@   assignable \strictly_nothing;
  static boolean hasALikeLift(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \seq label, \bigint u, \bigint v, \bigint a) {
    //@ assert Multigraphs.liftsTo(target, arcMap, (\bigint) arcMap[a], v);
    /*@ assert (\forall \bigint c; 0 <= c && c < source.length; (\bigint) arcMap[c] == (\bigint) arcMap[a]
            ==> (\bigint) label[(\bigint) source[c]] == (\bigint) label[(\bigint) source[a]] && (\bigint) colour[c]
            == (\bigint) colour[a]); @*/
    return true;
  }

  // key: opaque isFibrationOnto hasFibresWithin arrivals
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap) && Multigraphs.hasFibresWithin(nodeMap, label) && 0 <= u && u < value.length
  //@       && 0 <= v && v < value.length && (\bigint) nodeMap[u] == (\bigint) nodeMap[v] && source.length == arcs
  //@       && 0 <= arcs;
  //@   ensures (\forall \bigint e; marksOver(arrivals(source, target, colour, label, u, x, y), arcMap, e, arcs);
  //@       marksOver(arrivals(source, target, colour, label, v, x, y), arcMap, e, arcs));
  //@   assignable \strictly_nothing;
  static boolean sharesImages(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \seq label, \bigint u, \bigint v, \bigint x, \bigint y,
      \bigint arcs) {
    marksArrivals(source, target, colour, label, u, x, y);
    marksArrivals(source, target, colour, label, v, x, y);
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < k; (\bigint) arrivals(source, target, colour, label, u, x,
    //@     y)[a] == 1 ==> marksOver(arrivals(source, target, colour, label, v, x, y), arcMap, (\bigint) arcMap[a],
    //@     arcs));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      //@ ghost boolean into; set into = (\bigint) target[k] == u;
      /*@ ghost boolean hasALikeLift = !into || hasALikeLift(value, source, target, colour, baseValue, baseSource,
              baseTarget, baseColour, nodeMap, arcMap, label, u, v, k); @*/
      /*@ assert (\bigint) arrivals(source, target, colour, label, u, x, y)[k] == 1
              ==> marksOver(arrivals(source, target, colour, label, v, x, y), arcMap, (\bigint) arcMap[k], arcs); @*/
    }
    return true;
  }

  // key: opaque arrivals
  //@ normal_behavior
  //@   requires ArcLists.hasNoPairTwice(target, arcMap) && target.length == source.length && 0 <= source.length;
  //@   ensures marksOnce(arrivals(source, target, colour, label, v, x, y), arcMap, source.length);
  //@   assignable \strictly_nothing;
  static boolean arrivesOnce(
      \seq source, \seq target, \seq colour, \seq label, \seq arcMap, \bigint v, \bigint x, \bigint y) {
    marksArrivals(source, target, colour, label, v, x, y);
    return true;
  }

  // key: opaque hasFibresWithin arrivals count marksOver marksOnce keepsStructure liftsEveryArc hasNoPairTwice
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap) && Multigraphs.hasFibresWithin(nodeMap, label) && 0 <= u && u < value.length
  //@       && 0 <= v && v < value.length && (\bigint) nodeMap[u] == (\bigint) nodeMap[v];
  //@   ensures arrivalsLike(source, target, colour, label, u, a) == arrivalsLike(source, target, colour, label, v, a);
  //@   assignable \strictly_nothing;
  static boolean arriveAlike(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \seq label, \bigint u, \bigint v, \bigint a) {
    //@ ghost \bigint x; set x = (\bigint) label[(\bigint) source[a]];
    //@ ghost \bigint y; set y = (\bigint) colour[a];
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost \bigint size; set size = baseSource.length;
    /*@ ghost boolean sharesImages = sharesImages(value, source, target, colour, baseValue, baseSource, baseTarget,
            baseColour, nodeMap, arcMap, label, u, v, x, y, arcs); @*/
    /*@ ghost boolean sharesImagesToo = sharesImages(value, source, target, colour, baseValue, baseSource, baseTarget,
            baseColour, nodeMap, arcMap, label, v, u, x, y, arcs); @*/
    //@ ghost boolean arrivesOnce = arrivesOnce(source, target, colour, label, arcMap, u, x, y);
    //@ ghost boolean arrivesOnceToo = arrivesOnce(source, target, colour, label, arcMap, v, x, y);
    //@ ghost \seq marked; set marked = arrivals(source, target, colour, label, u, x, y);
    //@ ghost \seq otherMarked; set otherMarked = arrivals(source, target, colour, label, v, x, y);
    //@ ghost boolean haveOneSize = haveOneSize(marked, otherMarked, arcMap, size, arcs);
    return true;
  }

  // key: opaque arrivalsLike liftsEveryArc hasNoPairTwice
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap) && Multigraphs.hasFibresWithin(nodeMap, label) && 0 <= u && u < value.length
  //@       && 0 <= v && v < value.length && (\bigint) nodeMap[u] == (\bigint) nodeMap[v] && source.length == arcs;
  //@   ensures lookAlike(value, source, target, colour, label, u, v);
  //@   assignable \strictly_nothing;
  static boolean fibresLookAlike(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \seq label, \bigint u, \bigint v, \bigint arcs) {
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < k; arrivalsLike(source, target, colour, label, u, a)
    //@     == arrivalsLike(source, target, colour, label, v, a));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      arriveAlike(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap, arcMap, label,
          u, v, k);
    }
    return true;
  }

  // key: opaque isFibrationOnto lookAlike splitLabels
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap) && Multigraphs.hasFibresWithin(nodeMap, label) && value.length == n
  //@       && nodeMap.length == n && 0 <= n;
  //@   ensures Multigraphs.hasFibresWithin(nodeMap, splitLabels(value, source, target, colour, label));
  //@   assignable \strictly_nothing;
  static boolean splitsNoFibre(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \seq label, \bigint n) {
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost \seq finer; set finer = splitLabels(value, source, target, colour, label);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint u, v; 0 <= u && u < i && 0 <= v && v < n; (\bigint) nodeMap[u]
    //@     == (\bigint) nodeMap[v] ==> (\bigint) finer[u] == (\bigint) finer[v]);
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ loop_invariant 0 <= j && j <= n;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < j; (\bigint) nodeMap[i] == (\bigint) nodeMap[v]
      //@     ==> (\bigint) finer[i] == (\bigint) finer[v]);
      //@ assignable \strictly_nothing;
      //@ decreases n - j;
      for (\bigint j = 0; j < n; j = j + 1) {
        //@ ghost boolean merged; set merged = (\bigint) nodeMap[i] == (\bigint) nodeMap[j];
        /*@ ghost boolean fibresLookAlike = !merged || fibresLookAlike(value, source, target, colour, baseValue,
                baseSource, baseTarget, baseColour, nodeMap, arcMap, label, i, j, arcs); @*/
        //@ ghost boolean staysTogether = !merged || staysTogether(value, source, target, colour, label, i, j);
      }
    }
    return true;
  }

  // key: opaque isFibrationOnto splitsNoMore splitLabels oneClass namesClasses
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap) && value.length == n && nodeMap.length == n && 0 < n;
  //@   ensures Multigraphs.hasFibresWithin(nodeMap, stableLabels(value, source, target, colour));
  //@   assignable \strictly_nothing;
  static boolean partsNoFibre(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \bigint n) {
    startsWithOneClass(n);
    /*@ assert labelsAfter(value, source, target, colour, 0) == oneClass(n) && Multigraphs.hasFibresWithin(nodeMap,
            oneClass(n)); @*/
    //@ loop_invariant 0 <= t && t <= n + 1;
    //@ loop_invariant Multigraphs.hasFibresWithin(nodeMap, labelsAfter(value, source, target, colour, t));
    //@ assignable \strictly_nothing;
    //@ decreases n + 1 - t;
    for (\bigint t = 0; t < n + 1; t = t + 1) {
      //@ ghost \seq label; set label = labelsAfter(value, source, target, colour, t);
      /*@ ghost boolean splitsNoFibre = splitsNoFibre(value, source, target, colour, baseValue, baseSource, baseTarget,
              baseColour, nodeMap, arcMap, label, n); @*/
      //@ assert labelsAfter(value, source, target, colour, t + 1) == refinedOnce(value, source, target, colour, label);
    }
    return true;
  }
}
