package org.fibra.kernel;

/**
 * Every graph has a minimum base (section 3.2 of the paper). Its nodes are the stable labels, and its arcs those into
 * them. An arc goes to the one of the same rank, among those with its colour and the class of its source.
 */
final /*@ nullable_by_default @*/ class Quotients {
  private Quotients() {}

  // The arc into v that answers to arc a.
  /*@ static model \bigint counterpart(\seq source, \seq target, \seq colour, \seq label, \bigint a, \bigint v) {
        return (\bigint) Matchings.matching(StableLabels.arrivals(source, target, colour, label, (\bigint) target[a],
            (\bigint) label[(\bigint) source[a]], (\bigint) colour[a]), StableLabels.arrivals(source, target, colour,
            label, v, (\bigint) label[(\bigint) source[a]], (\bigint) colour[a]))[a];
      } @*/

  /*@ static model \seq counterparts(\seq source, \seq target, \seq colour, \seq label) {
        return (\seq_def \bigint a; 0; source.length; counterpart(source, target, colour, label, a,
            (\bigint) label[(\bigint) target[a]]));
      } @*/

  /*@ static model \seq stableArcs(\seq value, \seq source, \seq target, \seq colour) {
        return counterparts(source, target, colour, StableLabels.stableLabels(value, source, target, colour));
      } @*/

  /*@ static model \seq minimumNodeMap(\seq value, \seq source, \seq target, \seq colour) {
        return Images.imageRanks(StableLabels.stableLabels(value, source, target, colour));
      } @*/

  /*@ static model \seq minimumArcMap(\seq value, \seq source, \seq target, \seq colour) {
        return Images.imageRanks(stableArcs(value, source, target, colour));
      } @*/

  /*@ static model \seq minimumValue(\seq value, \seq source, \seq target, \seq colour) {
        return ArcLists.renumber(Images.imageList(StableLabels.stableLabels(value, source, target, colour)), value);
      } @*/

  /*@ static model \seq minimumSource(\seq value, \seq source, \seq target, \seq colour) {
        return ArcLists.renumber(Images.imageList(stableArcs(value, source, target, colour)), ArcLists.renumber(source,
            minimumNodeMap(value, source, target, colour)));
      } @*/

  /*@ static model \seq minimumTarget(\seq value, \seq source, \seq target, \seq colour) {
        return ArcLists.renumber(Images.imageList(stableArcs(value, source, target, colour)), ArcLists.renumber(target,
            minimumNodeMap(value, source, target, colour)));
      } @*/

  /*@ static model \seq minimumColour(\seq value, \seq source, \seq target, \seq colour) {
        return ArcLists.renumber(Images.imageList(stableArcs(value, source, target, colour)), colour);
      } @*/

  /** Every graph fibres onto that base. */
  // key: opaque isFibrationOnto stableLabels counterparts imageRanks imageList renumber namesClasses splitsNoMore
  // key: opaque isFolding numbersImage areArcs
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour);
  //@   ensures Multigraphs.isFibrationOnto(value, source, target, colour, minimumValue(value, source, target, colour),
  //@       minimumSource(value, source, target, colour), minimumTarget(value, source, target, colour),
  //@       minimumColour(value, source, target, colour), minimumNodeMap(value, source, target, colour),
  //@       minimumArcMap(value, source, target, colour));
  //@   assignable \strictly_nothing;
  static boolean isABase(\seq value, \seq source, \seq target, \seq colour) {
    //@ ghost \bigint n; set n = value.length;
    //@ ghost \seq label; set label = StableLabels.stableLabels(value, source, target, colour);
    //@ ghost \seq twin; set twin = stableArcs(value, source, target, colour);
    //@ ghost boolean becomesStable = StableLabels.becomesStable(value, source, target, colour, n);
    //@ ghost boolean folds = folds(value, source, target, colour, label);
    //@ ghost boolean numbersBoth = numbersBoth(value, source, target, colour, label, twin);
    //@ ghost \seq nodeMap; set nodeMap = Images.imageRanks(label);
    //@ ghost \seq nodeList; set nodeList = Images.imageList(label);
    //@ ghost \seq arcMap; set arcMap = Images.imageRanks(twin);
    //@ ghost \seq arcList; set arcList = Images.imageList(twin);
    /*@ ghost boolean fibresOnto = fibresOnto(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap,
            arcList); @*/
    return true;
  }

  /** The fibres of any fibration of the graph lie within those over that base. */
  // key: opaque isFibrationOnto stableLabels imageRanks imageList imageMarks count splitsNoMore mapsOnto areArcs
  //@ normal_behavior
  //@   requires Multigraphs.isFibrationOnto(value, source, target, colour, baseValue, baseSource, baseTarget,
  //@       baseColour, nodeMap, arcMap);
  //@   ensures Multigraphs.hasFibresWithin(nodeMap, minimumNodeMap(value, source, target, colour));
  //@   assignable \strictly_nothing;
  static boolean isCoarsest(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap) {
    //@ ghost \bigint n; set n = value.length;
    Multigraphs.hasMaps(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap, arcMap);
    //@ ghost boolean becomesStable = StableLabels.becomesStable(value, source, target, colour, n);
    /*@ ghost boolean partsNoFibre = StableLabels.partsNoFibre(value, source, target, colour, baseValue, baseSource,
            baseTarget, baseColour, nodeMap, arcMap, n); @*/
    //@ ghost \seq label; set label = StableLabels.stableLabels(value, source, target, colour);
    //@ ghost boolean hasLengths = Images.hasLengths(label, n);
    return true;
  }

  /** That base is fibration prime: every fibration from it is an isomorphism. */
  // key: opaque isFibrationOnto isMultigraph mergesNothing hasFibresWithin isComposite mapsOnto renumber
  // key: opaque minimumNodeMap minimumArcMap minimumValue minimumSource minimumTarget minimumColour
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour)
  //@       && Multigraphs.isFibrationOnto(minimumValue(value, source, target, colour), minimumSource(value, source,
  //@       target, colour), minimumTarget(value, source, target, colour), minimumColour(value, source, target, colour),
  //@       baseValue, baseSource, baseTarget, baseColour, nodeMap, arcMap);
  //@   ensures Multigraphs.mergesNothing(nodeMap) && Multigraphs.mergesNothing(arcMap);
  //@   assignable \strictly_nothing;
  static boolean isPrime(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap) {
    //@ ghost \seq nodes; set nodes = minimumNodeMap(value, source, target, colour);
    //@ ghost \seq arcs; set arcs = minimumArcMap(value, source, target, colour);
    //@ ghost \bigint n; set n = value.length;
    //@ ghost \bigint size; set size = minimumValue(value, source, target, colour).length;
    isABase(value, source, target, colour);
    //@ ghost \seq primeValue; set primeValue = minimumValue(value, source, target, colour);
    //@ ghost \seq primeSource; set primeSource = minimumSource(value, source, target, colour);
    //@ ghost \seq primeTarget; set primeTarget = minimumTarget(value, source, target, colour);
    //@ ghost \seq primeColour; set primeColour = minimumColour(value, source, target, colour);
    /*@ ghost boolean hasMaps = Multigraphs.hasMaps(value, source, target, colour, primeValue, primeSource, primeTarget,
            primeColour, nodes, arcs); @*/
    /*@ ghost boolean hasMapsToo = Multigraphs.hasMaps(primeValue, primeSource, primeTarget, primeColour, baseValue,
            baseSource, baseTarget, baseColour, nodeMap, arcMap); @*/
    //@ ghost boolean renumbers = Multigraphs.renumbers(nodes, nodeMap);
    //@ ghost boolean renumbersToo = Multigraphs.renumbers(arcs, arcMap);
    //@ ghost \seq bothNodes; set bothNodes = ArcLists.renumber(nodes, nodeMap);
    //@ ghost \seq bothArcs; set bothArcs = ArcLists.renumber(arcs, arcMap);
    /*@ ghost boolean compose = Multigraphs.compose(value, source, target, colour, primeValue, primeSource, primeTarget,
            primeColour, baseValue, baseSource, baseTarget, baseColour, nodes, arcs, nodeMap, arcMap, bothNodes,
            bothArcs); @*/
    /*@ ghost boolean isCoarsest = isCoarsest(value, source, target, colour, baseValue, baseSource, baseTarget,
            baseColour, bothNodes, bothArcs); @*/
    //@ ghost boolean mergesNoNodes = Multigraphs.mergesNoNodes(nodes, nodeMap, bothNodes, n, size);
    /*@ ghost boolean mergesNoArcs = Multigraphs.mergesNoArcs(primeValue, primeSource, primeTarget, primeColour,
            baseValue, baseSource, baseTarget, baseColour, nodeMap, arcMap); @*/
    return true;
  }

  // ---- The graph folds onto its stable labels

  /*@ static model boolean areLikeArcs(\seq source, \seq target, \seq colour, \seq label, \bigint a, \bigint c) {
        return 0 <= c && c < source.length && (\bigint) label[(\bigint) source[c]]
            == (\bigint) label[(\bigint) source[a]] && (\bigint) colour[c] == (\bigint) colour[a];
      } @*/

  /*@ static model boolean foldsNodes(\seq value, \seq label) {
        return label.length == value.length && (\forall \bigint v; 0 <= v && v < value.length; 0 <= (\bigint) label[v]
            && (\bigint) label[v] < value.length && (\bigint) value[(\bigint) label[v]] == (\bigint) value[v]);
      } @*/

  /*@ static model boolean foldsArcs(\seq source, \seq target, \seq colour, \seq label, \seq twin) {
        return twin.length == source.length && (\forall \bigint a; 0 <= a && a < source.length;
            areLikeArcs(source, target, colour, label, a, (\bigint) twin[a])
            && (\bigint) label[(\bigint) target[(\bigint) twin[a]]] == (\bigint) label[(\bigint) target[a]]);
      } @*/

  /*@ static model boolean foldsLifts(\seq target, \seq label, \seq twin) {
        return (\forall \bigint c, v; 0 <= c && c < target.length && 0 <= v && v < label.length;
            (\bigint) label[v] == (\bigint) label[(\bigint) target[c]] ==> Multigraphs.liftsTo(target, twin,
            (\bigint) twin[c], v));
      } @*/

  // A fibration, but for the numbers of the base's nodes and arcs.
  /*@ static model boolean isFolding(\seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin) {
        return foldsNodes(value, label) && foldsArcs(source, target, colour, label, twin)
            && foldsLifts(target, label, twin) && ArcLists.hasNoPairTwice(target, twin);
      } @*/

  // key: opaque arrivals matching count
  //@ normal_behavior
  //@   requires 0 <= a && a < source.length && StableLabels.lookAlike(value, source, target, colour, label,
  //@       (\bigint) target[a], v);
  //@   ensures areLikeArcs(source, target, colour, label, a, counterpart(source, target, colour, label, a, v))
  //@       && (\bigint) target[counterpart(source, target, colour, label, a, v)] == v
  //@       && counterpart(source, target, colour, label, counterpart(source, target, colour, label, a, v),
  //@       (\bigint) target[a]) == a;
  //@   assignable \strictly_nothing;
  static boolean answers(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint a, \bigint v) {
    //@ ghost \bigint u; set u = (\bigint) target[a];
    //@ ghost \bigint x; set x = (\bigint) label[(\bigint) source[a]];
    //@ ghost \bigint y; set y = (\bigint) colour[a];
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost boolean marksArrivals = StableLabels.marksArrivals(source, target, colour, label, u, x, y);
    //@ ghost boolean marksArrivalsToo = StableLabels.marksArrivals(source, target, colour, label, v, x, y);
    /*@ assert StableLabels.arrivalsLike(source, target, colour, label, u, a) == StableLabels.arrivalsLike(source,
            target, colour, label, v, a) && (\bigint) StableLabels.arrivals(source, target, colour, label, u, x, y)[a]
            == 1; @*/
    //@ ghost \seq marked; set marked = StableLabels.arrivals(source, target, colour, label, u, x, y);
    //@ ghost \seq otherMarked; set otherMarked = StableLabels.arrivals(source, target, colour, label, v, x, y);
    //@ ghost boolean goesAndReturns = Matchings.goesAndReturns(marked, otherMarked, arcs, a);
    return true;
  }

  // key: opaque lookAlike
  //@ normal_behavior
  //@   requires StableLabels.namesClasses(label, value.length) && StableLabels.splitsNoMore(value, source, target,
  //@       colour, label) && 0 <= v && v < value.length;
  //@   ensures StableLabels.lookAlike(value, source, target, colour, label, (\bigint) label[v], v)
  //@       && StableLabels.lookAlike(value, source, target, colour, label, v, (\bigint) label[v])
  //@       && (\bigint) value[(\bigint) label[v]] == (\bigint) value[v] && (\bigint) label[(\bigint) label[v]]
  //@       == (\bigint) label[v] && 0 <= (\bigint) label[v] && (\bigint) label[v] <= v;
  //@   assignable \strictly_nothing;
  static boolean looksLikeItsLabel(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint v) {
    //@ ghost \bigint u; set u = (\bigint) label[v];
    //@ ghost boolean looksBack = StableLabels.looksBack(value, source, target, colour, label, u, v);
    return true;
  }

  // key: opaque lookAlike counterpart areLikeArcs namesClasses splitsNoMore
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && StableLabels.namesClasses(label,
  //@       value.length) && StableLabels.splitsNoMore(value, source, target, colour, label) && 0 <= a
  //@       && a < source.length;
  //@   ensures areLikeArcs(source, target, colour, label, a, (\bigint) counterparts(source, target, colour, label)[a])
  //@       && (\bigint) target[(\bigint) counterparts(source, target, colour, label)[a]]
  //@       == (\bigint) label[(\bigint) target[a]] && (\bigint) label[(\bigint) label[(\bigint) target[a]]]
  //@       == (\bigint) label[(\bigint) target[a]];
  //@   ensures (\bigint) counterparts(source, target, colour, label)[a] == counterpart(source, target, colour, label,
  //@       a, (\bigint) label[(\bigint) target[a]]) && counterpart(source, target, colour, label,
  //@       (\bigint) counterparts(source, target, colour, label)[a], (\bigint) target[a]) == a;
  //@   assignable \strictly_nothing;
  static boolean hasATwin(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint a) {
    //@ ghost \bigint v; set v = (\bigint) target[a];
    //@ ghost \bigint u; set u = (\bigint) label[v];
    //@ ghost boolean looksLikeItsLabel = looksLikeItsLabel(value, source, target, colour, label, v);
    //@ ghost boolean answers = answers(value, source, target, colour, label, a, u);
    /*@ assert (\bigint) counterparts(source, target, colour, label)[a] == counterpart(source, target, colour, label, a,
            u); @*/
    return true;
  }

  // key: opaque lookAlike counterpart counterparts namesClasses splitsNoMore
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && StableLabels.namesClasses(label,
  //@       value.length) && StableLabels.splitsNoMore(value, source, target, colour, label) && 0 <= c
  //@       && c < source.length && 0 <= v && v < value.length && (\bigint) label[v]
  //@       == (\bigint) label[(\bigint) target[c]];
  //@   ensures Multigraphs.liftsTo(target, counterparts(source, target, colour, label), (\bigint) counterparts(source,
  //@       target, colour, label)[c], v);
  //@   assignable \strictly_nothing;
  static boolean hasALift(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint c, \bigint v) {
    //@ ghost \bigint e; set e = (\bigint) counterparts(source, target, colour, label)[c];
    //@ ghost \bigint a; set a = counterpart(source, target, colour, label, e, v);
    hasATwin(value, source, target, colour, label, c);
    looksLikeItsLabel(value, source, target, colour, label, v);
    //@ ghost boolean answers = answers(value, source, target, colour, label, e, v);
    //@ ghost boolean hasATwin = hasATwin(value, source, target, colour, label, a);
    //@ assert (\bigint) counterparts(source, target, colour, label)[a] == e && (\bigint) target[a] == v;
    return true;
  }

  // key: opaque counterparts isMultigraph namesClasses splitsNoMore liftsTo
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && StableLabels.namesClasses(label,
  //@       value.length) && StableLabels.splitsNoMore(value, source, target, colour, label) && value.length == n
  //@       && label.length == n && source.length == arcs && target.length == arcs && 0 <= n && 0 <= arcs;
  //@   ensures foldsLifts(target, label, counterparts(source, target, colour, label));
  //@   assignable \strictly_nothing;
  static boolean hasAllLifts(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint n, \bigint arcs) {
    //@ ghost \seq twin; set twin = counterparts(source, target, colour, label);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall \bigint c, v; 0 <= c && c < a && 0 <= v && v < n;
    //@     (\bigint) label[v] == (\bigint) label[(\bigint) target[c]] ==> Multigraphs.liftsTo(target, twin,
    //@     (\bigint) twin[c], v));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      //@ loop_invariant 0 <= u && u <= n;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < u; (\bigint) label[v] == (\bigint) label[(\bigint) target[a]]
      //@     ==> Multigraphs.liftsTo(target, twin, (\bigint) twin[a], v));
      //@ assignable \strictly_nothing;
      //@ decreases n - u;
      for (\bigint u = 0; u < n; u = u + 1) {
        //@ ghost boolean over; set over = (\bigint) label[u] == (\bigint) label[(\bigint) target[a]];
        //@ ghost boolean hasALift = !over || hasALift(value, source, target, colour, label, a, u);
      }
    }
    return true;
  }

  // key: opaque counterpart counterparts isMultigraph namesClasses splitsNoMore areLikeArcs
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && StableLabels.namesClasses(label,
  //@       value.length) && StableLabels.splitsNoMore(value, source, target, colour, label) && source.length == arcs
  //@       && target.length == arcs && counterparts(source, target, colour, label).length == arcs && 0 <= arcs;
  //@   ensures foldsArcs(source, target, colour, label, counterparts(source, target, colour, label))
  //@       && ArcLists.hasNoPairTwice(target, counterparts(source, target, colour, label));
  //@   assignable \strictly_nothing;
  static boolean hasAllTwins(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint arcs) {
    //@ ghost \seq twin; set twin = counterparts(source, target, colour, label);
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < k; areLikeArcs(source, target, colour, label, a,
    //@     (\bigint) twin[a]) && (\bigint) label[(\bigint) target[(\bigint) twin[a]]]
    //@     == (\bigint) label[(\bigint) target[a]] && counterpart(source, target, colour, label, (\bigint) twin[a],
    //@     (\bigint) target[a]) == a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      hasATwin(value, source, target, colour, label, k);
    }
    return true;
  }

  // key: opaque splitsNoMore lookAlike
  //@ normal_behavior
  //@   requires StableLabels.namesClasses(label, n) && StableLabels.splitsNoMore(value, source, target, colour, label)
  //@       && value.length == n && 0 <= n;
  //@   ensures foldsNodes(value, label) && label.length == n;
  //@   assignable \strictly_nothing;
  static boolean keepsValues(\seq value, \seq source, \seq target, \seq colour, \seq label, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < k; (\bigint) value[(\bigint) label[v]] == (\bigint) value[v]);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      looksLikeItsLabel(value, source, target, colour, label, k);
    }
    return true;
  }

  // key: opaque counterpart namesClasses splitsNoMore foldsNodes foldsArcs foldsLifts hasNoPairTwice
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && StableLabels.namesClasses(label,
  //@       value.length) && StableLabels.splitsNoMore(value, source, target, colour, label);
  //@   ensures isFolding(value, source, target, colour, label, counterparts(source, target, colour, label));
  //@   assignable \strictly_nothing;
  static boolean folds(\seq value, \seq source, \seq target, \seq colour, \seq label) {
    //@ ghost \bigint n; set n = value.length;
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost boolean keepsValues = keepsValues(value, source, target, colour, label, n);
    //@ ghost boolean hasAllTwins = hasAllTwins(value, source, target, colour, label, arcs);
    //@ ghost boolean hasAllLifts = hasAllLifts(value, source, target, colour, label, n, arcs);
    return true;
  }

  // ---- A folding, numbered, is a fibration

  // key: opaque foldsLifts hasNoPairTwice numbersImage imageRanks imageList
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin);
  //@   ensures Images.numbersImage(label, Images.imageRanks(label), Images.imageList(label))
  //@       && Images.numbersImage(twin, Images.imageRanks(twin), Images.imageList(twin));
  //@   assignable \strictly_nothing;
  static boolean numbersBoth(\seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin) {
    //@ ghost \bigint n; set n = value.length;
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost \bigint size; set size = Images.imageList(label).length;
    //@ ghost \bigint baseArcs; set baseArcs = Images.imageList(twin).length;
    //@ ghost boolean numbers = Images.numbers(label, n, size);
    //@ ghost boolean numbersToo = Images.numbers(twin, arcs, baseArcs);
    return true;
  }

  //@ normal_behavior
  //@   requires Images.numbersImage(map, rank, list);
  //@   ensures ArcLists.renumber(list, data).length == list.length && (\forall \bigint k; 0 <= k && k < map.length;
  //@       (\bigint) ArcLists.renumber(list, data)[(\bigint) rank[k]] == (\bigint) data[(\bigint) map[k]]);
  //@   assignable \strictly_nothing;
  static boolean readsBack(\seq map, \seq rank, \seq list, \seq data) {
    return true;
  }

  // key: opaque foldsLifts hasNoPairTwice renumber mapsOnto
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin) && Images.numbersImage(label, nodeMap, nodeList) && Images.numbersImage(twin, arcMap, arcList)
  //@       && 0 <= a && a < source.length;
  //@   ensures (\bigint) ArcLists.renumber(source, nodeMap)[(\bigint) twin[a]]
  //@       == (\bigint) nodeMap[(\bigint) source[a]] && (\bigint) ArcLists.renumber(target, nodeMap)[(\bigint) twin[a]]
  //@       == (\bigint) nodeMap[(\bigint) target[a]] && (\bigint) colour[(\bigint) twin[a]] == (\bigint) colour[a];
  //@   assignable \strictly_nothing;
  static boolean keepsAnArc(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq nodeMap, \seq nodeList,
      \seq arcMap, \seq arcList, \bigint a) {
    Multigraphs.renumbers(source, nodeMap);
    Multigraphs.renumbers(target, nodeMap);
    /*@ assert areLikeArcs(source, target, colour, label, a, (\bigint) twin[a])
            && (\bigint) label[(\bigint) target[(\bigint) twin[a]]] == (\bigint) label[(\bigint) target[a]]; @*/
    /*@ assert (\bigint) nodeMap[(\bigint) source[(\bigint) twin[a]]] == (\bigint) nodeMap[(\bigint) source[a]]
            && (\bigint) nodeMap[(\bigint) target[(\bigint) twin[a]]] == (\bigint) nodeMap[(\bigint) target[a]]; @*/
    return true;
  }

  // key: opaque foldsLifts hasNoPairTwice hasFibresWithin mapsOnto areLikeArcs
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin) && Images.numbersImage(label, nodeMap, nodeList) && Images.numbersImage(twin, arcMap, arcList);
  //@   ensures label.length == value.length && twin.length == source.length && target.length == source.length
  //@       && 0 <= source.length && 0 <= arcList.length;
  //@   ensures Multigraphs.mapsOnto(nodeMap, value.length, nodeList.length)
  //@       && Multigraphs.mapsOnto(arcMap, source.length, arcList.length) && (\forall \bigint v; 0 <= v
  //@       && v < value.length; (\bigint) value[(\bigint) label[v]] == (\bigint) value[v]);
  //@   assignable \strictly_nothing;
  static boolean hasSizes(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq nodeMap, \seq nodeList,
      \seq arcMap, \seq arcList) {
    return true;
  }

  // key: opaque isMultigraph isFolding numbersImage renumber mapsOnto
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin) && Images.numbersImage(label, nodeMap, nodeList) && Images.numbersImage(twin, arcMap, arcList)
  //@       && source.length == arcs;
  //@   ensures Multigraphs.keepsStructure(value, source, target, colour, ArcLists.renumber(nodeList, value),
  //@       ArcLists.renumber(arcList, ArcLists.renumber(source, nodeMap)), ArcLists.renumber(arcList,
  //@       ArcLists.renumber(target, nodeMap)), ArcLists.renumber(arcList, colour), nodeMap, arcMap);
  //@   assignable \strictly_nothing;
  static boolean isAMorphism(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq nodeMap, \seq nodeList,
      \seq arcMap, \seq arcList, \bigint arcs) {
    //@ ghost \seq from; set from = ArcLists.renumber(source, nodeMap);
    //@ ghost \seq to; set to = ArcLists.renumber(target, nodeMap);
    hasSizes(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap, arcList);
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < k; (\bigint) from[(\bigint) twin[a]]
    //@     == (\bigint) nodeMap[(\bigint) source[a]] && (\bigint) to[(\bigint) twin[a]]
    //@     == (\bigint) nodeMap[(\bigint) target[a]] && (\bigint) colour[(\bigint) twin[a]] == (\bigint) colour[a]);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      keepsAnArc(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap, arcList, k);
    }
    readsBack(label, nodeMap, nodeList, value);
    //@ ghost boolean readsBack = readsBack(twin, arcMap, arcList, from);
    //@ ghost boolean readsBackToo = readsBack(twin, arcMap, arcList, to);
    readsBack(twin, arcMap, arcList, colour);
    return true;
  }

  // key: opaque isInImage at
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && Multigraphs.keepsStructure(value, source,
  //@       target, colour, baseValue, baseSource, baseTarget, baseColour, nodeMap, arcMap)
  //@       && Multigraphs.mapsOnto(nodeMap, value.length, baseValue.length)
  //@       && Multigraphs.mapsOnto(arcMap, source.length, baseSource.length);
  //@   requires 0 <= baseArcs && baseSource.length == baseArcs && baseTarget.length == baseArcs && baseColour.length
  //@       == baseArcs;
  //@   ensures Multigraphs.isMultigraph(baseValue, baseSource, baseTarget, baseColour);
  //@   assignable \strictly_nothing;
  static boolean makesAGraph(
      \seq value, \seq source, \seq target, \seq colour, \seq baseValue, \seq baseSource, \seq baseTarget,
      \seq baseColour, \seq nodeMap, \seq arcMap, \bigint baseArcs) {
    //@ assert 0 <= (\bigint) nodeMap[0] && (\bigint) nodeMap[0] < baseValue.length;
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ loop_invariant 0 <= c && c <= baseArcs;
    //@ loop_invariant (\forall \bigint e; 0 <= e && e < c; 0 <= (\bigint) baseSource[e] && (\bigint) baseSource[e]
    //@     < baseValue.length && 0 <= (\bigint) baseTarget[e] && (\bigint) baseTarget[e] < baseValue.length);
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - c;
    for (\bigint c = 0; c < baseArcs; c = c + 1) {
      //@ ghost \bigint a; set a = Counts.at(arcMap, c);
      //@ ghost boolean findsAPreimage = Multigraphs.findsAPreimage(arcMap, arcs, baseArcs, c);
      /*@ assert (\bigint) baseSource[c] == (\bigint) nodeMap[(\bigint) source[a]] && (\bigint) baseTarget[c]
              == (\bigint) nodeMap[(\bigint) target[a]]; @*/
    }
    return true;
  }

  // key: opaque mapsOnto
  //@ normal_behavior
  //@   requires Images.numbersImage(twin, arcMap, arcList) && twin.length == target.length && 0 <= c
  //@       && c < target.length && Multigraphs.liftsTo(target, twin, (\bigint) twin[c], v);
  //@   ensures Multigraphs.liftsTo(target, arcMap, (\bigint) arcMap[c], v);
  //@   assignable \strictly_nothing;
  static boolean liftsANumber(\seq target, \seq twin, \seq arcMap, \seq arcList, \bigint c, \bigint v) {
    return true;
  }

  // key: opaque foldsNodes foldsArcs hasNoPairTwice liftsTo mapsOnto hasFibresWithin
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin) && Images.numbersImage(label, nodeMap, nodeList) && Images.numbersImage(twin, arcMap, arcList)
  //@       && 0 <= c && c < source.length && value.length == n;
  //@   ensures (\forall \bigint v; 0 <= v && v < n; (\bigint) nodeMap[v] == (\bigint) nodeMap[(\bigint) target[c]]
  //@       ==> Multigraphs.liftsTo(target, arcMap, (\bigint) arcMap[c], v));
  //@   assignable \strictly_nothing;
  static boolean liftsAnArc(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq nodeMap, \seq nodeList,
      \seq arcMap, \seq arcList, \bigint c, \bigint n) {
    hasSizes(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap, arcList);
    //@ loop_invariant 0 <= u && u <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < u; (\bigint) nodeMap[v]
    //@     == (\bigint) nodeMap[(\bigint) target[c]] ==> Multigraphs.liftsTo(target, arcMap, (\bigint) arcMap[c], v));
    //@ assignable \strictly_nothing;
    //@ decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      //@ ghost boolean over; set over = (\bigint) nodeMap[u] == (\bigint) nodeMap[(\bigint) target[c]];
      //@ ghost boolean liftsANumber = !over || liftsANumber(target, twin, arcMap, arcList, c, u);
    }
    return true;
  }

  // key: opaque isMultigraph isFolding numbersImage liftsTo isInImage at
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin) && Images.numbersImage(label, nodeMap, nodeList) && Images.numbersImage(twin, arcMap, arcList)
  //@       && Multigraphs.keepsStructure(value, source, target, colour, baseValue, baseSource, baseTarget, baseColour,
  //@       nodeMap, arcMap) && arcList.length == baseArcs && baseTarget.length == baseArcs;
  //@   ensures Multigraphs.liftsEveryArc(target, baseTarget, nodeMap, arcMap);
  //@   assignable \strictly_nothing;
  static boolean liftsAllArcs(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq nodeMap, \seq nodeList,
      \seq arcMap, \seq arcList, \seq baseValue, \seq baseSource, \seq baseTarget, \seq baseColour, \bigint baseArcs) {
    //@ ghost \bigint n; set n = value.length;
    hasSizes(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap, arcList);
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ loop_invariant 0 <= c && c <= baseArcs;
    //@ loop_invariant (\forall \bigint e, v; 0 <= e && e < c && 0 <= v && v < n; (\bigint) nodeMap[v]
    //@     == (\bigint) baseTarget[e] ==> Multigraphs.liftsTo(target, arcMap, e, v));
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - c;
    for (\bigint c = 0; c < baseArcs; c = c + 1) {
      //@ ghost \bigint a; set a = Counts.at(arcMap, c);
      //@ ghost boolean findsAPreimage = Multigraphs.findsAPreimage(arcMap, arcs, baseArcs, c);
      /*@ ghost boolean liftsAnArc = liftsAnArc(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap,
              arcList, a, n); @*/
      //@ assert (\bigint) baseTarget[c] == (\bigint) nodeMap[(\bigint) target[a]];
    }
    return true;
  }

  // key: opaque foldsNodes foldsArcs foldsLifts mapsOnto hasFibresWithin
  //@ normal_behavior
  //@   requires isFolding(value, source, target, colour, label, twin) && Images.numbersImage(twin, arcMap, arcList)
  //@       && twin.length == target.length;
  //@   ensures ArcLists.hasNoPairTwice(target, arcMap);
  //@   assignable \strictly_nothing;
  static boolean liftsOnce(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq arcMap, \seq arcList) {
    return true;
  }

  // key: opaque isMultigraph isFolding numbersImage renumber mapsOnto keepsStructure liftsEveryArc hasNoPairTwice
  //@ normal_behavior
  //@   requires Multigraphs.isMultigraph(value, source, target, colour) && isFolding(value, source, target, colour,
  //@       label, twin) && Images.numbersImage(label, nodeMap, nodeList) && Images.numbersImage(twin, arcMap, arcList);
  //@   ensures Multigraphs.isFibrationOnto(value, source, target, colour, ArcLists.renumber(nodeList, value),
  //@       ArcLists.renumber(arcList, ArcLists.renumber(source, nodeMap)), ArcLists.renumber(arcList,
  //@       ArcLists.renumber(target, nodeMap)), ArcLists.renumber(arcList, colour), nodeMap, arcMap);
  //@   assignable \strictly_nothing;
  static boolean fibresOnto(
      \seq value, \seq source, \seq target, \seq colour, \seq label, \seq twin, \seq nodeMap, \seq nodeList,
      \seq arcMap, \seq arcList) {
    //@ ghost \bigint arcs; set arcs = source.length;
    hasSizes(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap, arcList);
    readsBack(label, nodeMap, nodeList, value);
    //@ ghost \seq from; set from = ArcLists.renumber(source, nodeMap);
    //@ ghost boolean readsBack = readsBack(twin, arcMap, arcList, from);
    //@ ghost \seq to; set to = ArcLists.renumber(target, nodeMap);
    //@ ghost boolean readsBackToo = readsBack(twin, arcMap, arcList, to);
    readsBack(twin, arcMap, arcList, colour);
    /*@ ghost boolean isAMorphism = isAMorphism(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap,
            arcList, arcs); @*/
    //@ ghost \bigint baseArcs; set baseArcs = arcList.length;
    //@ ghost \seq baseValue; set baseValue = ArcLists.renumber(nodeList, value);
    //@ ghost \seq baseSource; set baseSource = ArcLists.renumber(arcList, ArcLists.renumber(source, nodeMap));
    //@ ghost \seq baseTarget; set baseTarget = ArcLists.renumber(arcList, ArcLists.renumber(target, nodeMap));
    //@ ghost \seq baseColour; set baseColour = ArcLists.renumber(arcList, colour);
    /*@ ghost boolean makesAGraph = makesAGraph(value, source, target, colour, baseValue, baseSource, baseTarget,
            baseColour, nodeMap, arcMap, baseArcs); @*/
    /*@ ghost boolean liftsAllArcs = liftsAllArcs(value, source, target, colour, label, twin, nodeMap, nodeList, arcMap,
            arcList, baseValue, baseSource, baseTarget, baseColour, baseArcs); @*/
    liftsOnce(value, source, target, colour, label, twin, arcMap, arcList);
    return true;
  }
}
