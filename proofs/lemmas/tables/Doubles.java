package org.fibra.kernel;

/**
 * A ring of m nodes with links both ways, and a double of node i. The double is node m. It hears the neighbours of i,
 * and the node after i hears it in place of i. Under broadcast, this network runs as the ring does.
 */
final /*@ nullable_by_default @*/ class Doubles {
  private Doubles() {}

  /*@ static model \bigint original(\bigint m, \bigint i, \bigint v) {
        return v == m ? i : v;
      } @*/

  /*@ static model \bigint behind(\bigint m, \bigint i, \bigint v) {
        return v == Rings.after(i, m) ? m : Rings.before(original(m, i, v), m);
      } @*/

  /*@ static model \bigint ahead(\bigint m, \bigint i, \bigint v) {
        return Rings.after(original(m, i, v), m);
      } @*/

  // The arcs into v are v, m + 1 + v and 2 (m + 1) + v.
  /*@ static model \bigint hearer(\bigint m, \bigint a) {
        return a <= m ? a : a <= 2 * m + 1 ? a - m - 1 : a - 2 * m - 2;
      } @*/

  /*@ static model \bigint speaker(\bigint m, \bigint i, \bigint a) {
        return a <= m ? a : a <= 2 * m + 1 ? behind(m, i, a - m - 1) : ahead(m, i, a - 2 * m - 2);
      } @*/

  /*@ static model \seq heardFrom(\bigint m, \bigint i) {
        return (\seq_def \bigint a; 0; 3 * m + 3; speaker(m, i, a));
      } @*/

  /*@ static model \seq heardBy(\bigint m) {
        return (\seq_def \bigint a; 0; 3 * m + 3; hearer(m, a));
      } @*/

  /*@ static model \seq originals(\bigint m, \bigint i) {
        return (\seq_def \bigint v; 0; m + 1; original(m, i, v));
      } @*/

  // The arcs from k to v, going backwards round the ring.
  /*@ static model \bigint backwards(\bigint m, \bigint k, \bigint v) {
        return v <= k ? k - v : k + m - v;
      } @*/

  /*@ static model \bigint hops(\bigint m, \bigint i, \bigint k, \bigint v) {
        return k == v ? (\bigint) 0 : k == m ? 1 + backwards(m, Rings.after(i, m), v) : v == m
            ? 1 + backwards(m, k, Rings.after(i, m)) : backwards(m, k, v);
      } @*/

  // ---- It is a network

  // key: opaque speaker hearer
  //@ normal_behavior
  //@   requires 0 <= a && a < 3 * m + 3;
  //@   ensures (\bigint) heardFrom(m, i)[a] == speaker(m, i, a) && (\bigint) heardBy(m)[a] == hearer(m, a);
  //@   assignable \strictly_nothing;
  static boolean arcAt(\bigint m, \bigint i, \bigint a) {
    return true;
  }

  // key: opaque speaker hearer
  //@ normal_behavior
  //@   requires 0 <= m;
  //@   ensures heardFrom(m, i).length == 3 * m + 3 && heardBy(m).length == 3 * m + 3;
  //@   assignable \strictly_nothing;
  static boolean countsArcs(\bigint m, \bigint i) {
    return true;
  }

  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= v && v <= m;
  //@   ensures 0 <= behind(m, i, v) && behind(m, i, v) <= m && 0 <= ahead(m, i, v) && ahead(m, i, v) < m;
  //@   assignable \strictly_nothing;
  static boolean hasNeighbours(\bigint m, \bigint i, \bigint v) {
    return true;
  }

  // key: opaque behind ahead
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= a && a < 3 * m + 3;
  //@   ensures 0 <= speaker(m, i, a) && speaker(m, i, a) <= m && 0 <= hearer(m, a) && hearer(m, a) <= m;
  //@   assignable \strictly_nothing;
  static boolean hasEnds(\bigint m, \bigint i, \bigint a) {
    //@ ghost \bigint v; set v = hearer(m, a);
    //@ ghost boolean hasNeighbours = hasNeighbours(m, i, v);
    return true;
  }

  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= v && v <= m;
  //@   ensures behind(m, i, v) != v && ahead(m, i, v) != v && behind(m, i, v) != ahead(m, i, v);
  //@   assignable \strictly_nothing;
  static boolean hearsThreeNodes(\bigint m, \bigint i, \bigint v) {
    return true;
  }

  // key: opaque behind ahead
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= c && c < 3 * m + 3;
  //@   ensures (\forall \bigint a; 0 <= a && a < c; speaker(m, i, a) != speaker(m, i, c)
  //@       || hearer(m, a) != hearer(m, c));
  //@   assignable \strictly_nothing;
  static boolean isSimpleAt(\bigint m, \bigint i, \bigint c) {
    //@ ghost \bigint v; set v = hearer(m, c);
    //@ ghost boolean hearsThreeNodes = hearsThreeNodes(m, i, v);
    return true;
  }

  // key: opaque speaker hearer
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m;
  //@   ensures ArcLists.areArcs(heardFrom(m, i), heardBy(m), m + 1) && ArcLists.hasNoPairTwice(heardFrom(m, i),
  //@       heardBy(m));
  //@   assignable \strictly_nothing;
  static boolean isSimple(\bigint m, \bigint i) {
    //@ loop_invariant 0 <= k && k <= 3 * m + 3;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < k; 0 <= speaker(m, i, a) && speaker(m, i, a) <= m
    //@     && 0 <= hearer(m, a) && hearer(m, a) <= m);
    //@ loop_invariant (\forall \bigint a, c; 0 <= a && a < c && c < k; speaker(m, i, a) != speaker(m, i, c)
    //@     || hearer(m, a) != hearer(m, c));
    //@ assignable \strictly_nothing;
    //@ decreases 3 * m + 3 - k;
    for (\bigint k = 0; k < 3 * m + 3; k = k + 1) {
      hasEnds(m, i, k);
      isSimpleAt(m, i, k);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= k && k < m && 0 <= v && v < m && k != v;
  //@   ensures backwards(m, k, Rings.after(v, m)) + 1 == backwards(m, k, v);
  //@   assignable \strictly_nothing;
  static boolean stepsBack(\bigint m, \bigint k, \bigint v) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= k && k < m && 0 <= v && v < m;
  //@   ensures hops(m, i, k, v) == backwards(m, k, v);
  //@   assignable \strictly_nothing;
  static boolean hopsRound(\bigint m, \bigint i, \bigint k, \bigint v) {
    return true;
  }

  // key: opaque backwards after
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= k && k <= m && 0 <= v && v <= m && k != v && (k != m
  //@       || v != Rings.after(i, m));
  //@   requires 0 <= Rings.after(i, m) && Rings.after(i, m) < m;
  //@   ensures hops(m, i, k, ahead(m, i, v)) < hops(m, i, k, v);
  //@   assignable \strictly_nothing;
  static boolean hearsTheNearer(\bigint m, \bigint i, \bigint k, \bigint v) {
    hasNeighbours(m, i, v);
    if (k == m) {
      //@ ghost \bigint first; set first = Rings.after(i, m);
      //@ ghost boolean stepsBack = stepsBack(m, first, v);
    } else {
      //@ ghost \bigint u; set u = ahead(m, i, v);
      //@ ghost boolean hopsRound = hopsRound(m, i, k, u);
      if (v < m) {
        stepsBack(m, k, v);
      }
    }
    return true;
  }

  // key: opaque hops ahead before original
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= k && k <= m && 0 <= v && v <= m && k != v && a == (k == m
  //@       && v == Rings.after(i, m) ? m + 1 + v : 2 * m + 2 + v);
  //@   ensures hearer(m, a) == v && hops(m, i, k, speaker(m, i, a)) < hops(m, i, k, v);
  //@   assignable \strictly_nothing;
  static boolean comesCloser(\bigint m, \bigint i, \bigint k, \bigint v, \bigint a) {
    //@ ghost boolean direct; set direct = k == m && v == Rings.after(i, m);
    boundsHops(m, i, k);
    //@ ghost boolean hearsTheNearer = direct || hearsTheNearer(m, i, k, v);
    return true;
  }

  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= k && k <= m;
  //@   ensures (\forall \bigint v; 0 <= v && v < m + 1; hops(m, i, k, v) <= m && (k != v ==> 0 < hops(m, i, k, v)))
  //@       && hops(m, i, k, k) == 0;
  //@   assignable \strictly_nothing;
  static boolean boundsHops(\bigint m, \bigint i, \bigint k) {
    return true;
  }

  // key: opaque hops speaker hearer heardFrom heardBy after
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= k && k <= m && 0 <= v && v <= m && 0 <= d && (\forall \bigint u;
  //@       0 <= u && u < m + 1; hops(m, i, k, u) <= d ==> ArcLists.hasPath(heardFrom(m, i), heardBy(m), d, k, u));
  //@   ensures hops(m, i, k, v) <= d + 1 ==> ArcLists.hasPath(heardFrom(m, i), heardBy(m), d + 1, k, v);
  //@   assignable \strictly_nothing;
  static boolean reachesOneMore(\bigint m, \bigint i, \bigint k, \bigint v, \bigint d) {
    boundsHops(m, i, k);
    if (k != v) {
      //@ ghost \bigint a; set a = k == m && v == Rings.after(i, m) ? m + 1 + v : 2 * m + 2 + v;
      //@ ghost boolean comesCloser = comesCloser(m, i, k, v, a);
      //@ ghost boolean hasEnds = hasEnds(m, i, a);
      //@ ghost boolean arcAt = arcAt(m, i, a);
      countsArcs(m, i);
    }
    return true;
  }

  // key: opaque hops heardFrom heardBy
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= k && k <= m;
  //@   ensures (\forall \bigint v; 0 <= v && v < m + 1; ArcLists.hasPath(heardFrom(m, i), heardBy(m), m + 1, k, v));
  //@   assignable \strictly_nothing;
  static boolean reachesAll(\bigint m, \bigint i, \bigint k) {
    boundsHops(m, i, k);
    //@ loop_invariant 0 <= d && d <= m + 1;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < m + 1; hops(m, i, k, v) <= d
    //@     ==> ArcLists.hasPath(heardFrom(m, i), heardBy(m), d, k, v));
    //@ assignable \strictly_nothing;
    //@ decreases m + 1 - d;
    for (\bigint d = 0; d < m + 1; d = d + 1) {
      //@ loop_invariant 0 <= u && u <= m + 1;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < u; hops(m, i, k, v) <= d + 1
      //@     ==> ArcLists.hasPath(heardFrom(m, i), heardBy(m), d + 1, k, v));
      //@ assignable \strictly_nothing;
      //@ decreases m + 1 - u;
      for (\bigint u = 0; u < m + 1; u = u + 1) {
        reachesOneMore(m, i, k, u, d);
      }
    }
    return true;
  }

  // key: opaque hops hasPath heardFrom heardBy
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m;
  //@   ensures ArcLists.isStronglyConnected(heardFrom(m, i), heardBy(m), m + 1);
  //@   assignable \strictly_nothing;
  static boolean isConnected(\bigint m, \bigint i) {
    //@ loop_invariant 0 <= j && j <= m + 1;
    //@ loop_invariant (\forall \bigint k; 0 <= k && k < j; (\forall \bigint v; 0 <= v && v < m + 1;
    //@     ArcLists.hasPath(heardFrom(m, i), heardBy(m), m + 1, k, v)));
    //@ assignable \strictly_nothing;
    //@ decreases m + 1 - j;
    for (\bigint j = 0; j < m + 1; j = j + 1) {
      reachesAll(m, i, j);
    }
    return true;
  }

  // key: opaque heardFrom heardBy areArcs hasNoPairTwice isStronglyConnected hasPorts isSymmetric keepsSymmetry
  // key: opaque behind ahead
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m;
  //@   ensures Settings.isLegal(Settings.BROADCAST, heardFrom(m, i), heardBy(m), port, 0, m + 1);
  //@   assignable \strictly_nothing;
  static boolean isLegal(\bigint m, \bigint i, \seq port) {
    isSimple(m, i);
    isConnected(m, i);
    countsArcs(m, i);
    //@ loop_invariant 0 <= v && v <= m + 1;
    //@ loop_invariant ArcLists.hasLoops(heardFrom(m, i), heardBy(m), v);
    //@ assignable \strictly_nothing;
    //@ decreases m + 1 - v;
    for (\bigint v = 0; v < m + 1; v = v + 1) {
      arcAt(m, i, v);
    }
    return true;
  }

  // ---- It runs as the ring does

  // key: opaque heardFrom heardBy speaker match
  //@ normal_behavior
  //@   requires 0 <= v && v <= m;
  //@   ensures Algorithms.copies(heardBy(m), message, v, x, 3 * m + 3) == Rings.match((\bigint) message[v], x)
  //@       + Rings.match((\bigint) message[m + 1 + v], x) + Rings.match((\bigint) message[2 * m + 2 + v], x);
  //@   assignable \strictly_nothing;
  static boolean hearsThree(\bigint m, \seq message, \bigint v, \bigint x) {
    //@ ghost \bigint second; set second = m + 1 + v;
    //@ ghost \bigint third; set third = 2 * m + 2 + v;
    //@ loop_invariant 0 <= a && a <= 3 * m + 3;
    //@ loop_invariant Algorithms.copies(heardBy(m), message, v, x, a) == (v < a ? Rings.match((\bigint) message[v], x)
    //@     : (\bigint) 0) + (second < a ? Rings.match((\bigint) message[second], x) : (\bigint) 0) + (third < a
    //@     ? Rings.match((\bigint) message[third], x) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases 3 * m + 3 - a;
    for (\bigint a = 0; a < 3 * m + 3; a = a + 1) {
      arcAt(m, 0, a);
      //@ assert (\bigint) heardBy(m)[a] == v <==> a == v || a == second || a == third;
      //@ ghost \seq target; set target = heardBy(m);
      //@ ghost boolean copiesOneMore = copiesOneMore(target, message, v, x, a);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= a;
  //@   ensures Algorithms.copies(target, message, v, x, a + 1) == Algorithms.copies(target, message, v, x, a)
  //@       + ((\bigint) target[a] == v ? Rings.match((\bigint) message[a], x) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean copiesOneMore(\seq target, \seq message, \bigint v, \bigint x, \bigint a) {
    return true;
  }

  // key: opaque outdegree
  //@ normal_behavior
  //@   requires Settings.obeys(Settings.BROADCAST) && 0 <= a && a < source.length;
  //@   ensures (\bigint) ArcLists.messages(source, port, dynamic, state, t)[a] == (ArcLists.isUp(dynamic, t, a)
  //@       ? LiftingLemma.send((\bigint) state[(\bigint) source[a]], degree, label) : (\bigint) -1);
  //@   assignable \strictly_nothing;
  static boolean broadcasts(
      \seq source, \seq port, \bigint dynamic, \seq state, \bigint t, \bigint a, \bigint degree, \bigint label) {
    return true;
  }

  // key: opaque messages obeys heardFrom heardBy speaker hearer original
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && Settings.obeys(Settings.BROADCAST)
  //@       && ArcLists.isCopied(state, image, originals(m, i), m + 1) && 0 <= a && a < 3 * m + 3
  //@       && u == original(m, i, speaker(m, i, a));
  //@   ensures (\bigint) ArcLists.messages(heardFrom(m, i), port, 0, state, t)[a]
  //@       == LiftingLemma.send((\bigint) image[u], 3, label);
  //@   assignable \strictly_nothing;
  static boolean sendsAsTheOriginal(
      \bigint m, \bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint a, \bigint label, \bigint u) {
    arcAt(m, i, a);
    hasEnds(m, i, a);
    countsArcs(m, i);
    //@ ghost \seq source; set source = heardFrom(m, i);
    //@ ghost boolean broadcasts = broadcasts(source, port, 0, state, t, a, 3, label);
    //@ assert (\bigint) originals(m, i)[speaker(m, i, a)] == u;
    return true;
  }

  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && 0 <= v && v <= m;
  //@   ensures speaker(m, i, v) == v && original(m, i, speaker(m, i, m + 1 + v)) == Rings.before(original(m, i, v), m)
  //@       && original(m, i, speaker(m, i, 2 * m + 2 + v)) == Rings.after(original(m, i, v), m);
  //@   assignable \strictly_nothing;
  static boolean liesOver(\bigint m, \bigint i, \bigint v) {
    return true;
  }

  // key: opaque messages obeys heardFrom heardBy speaker originals isCopied copies sources targets ports match
  // key: opaque before after
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && Settings.obeys(Settings.BROADCAST)
  //@       && ArcLists.isCopied(state, image, originals(m, i), m + 1) && 0 <= v && v <= m;
  //@   ensures Algorithms.copies(heardBy(m), ArcLists.messages(heardFrom(m, i), port, 0, state, t), v, x, 3 * m + 3)
  //@       == Algorithms.copies(Rings.targets(m, 3), ArcLists.messages(Rings.sources(m, 3), Rings.ports(m, 3), 0,
  //@       image, t), original(m, i, v), x, Rings.sources(m, 3).length);
  //@   assignable \strictly_nothing;
  static boolean hearsAsTheOriginal(
      \bigint m, \bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint v, \bigint x) {
    //@ ghost \bigint u; set u = original(m, i, v);
    liesOver(m, i, v);
    //@ ghost \seq message; set message = ArcLists.messages(heardFrom(m, i), port, 0, state, t);
    //@ ghost boolean hearsThree = hearsThree(m, message, v, x);
    //@ ghost boolean hears = Rings.hears(m, 3, image, t, u, x);
    //@ ghost boolean sendsAsTheOriginal = sendsAsTheOriginal(m, i, port, state, image, t, v, 0, u);
    //@ ghost \bigint back; set back = Rings.before(u, m);
    //@ ghost boolean sendsAsTheOriginalToo = sendsAsTheOriginal(m, i, port, state, image, t, m + 1 + v, 1, back);
    //@ ghost \bigint front; set front = Rings.after(u, m);
    /*@ ghost boolean sendsAsTheOriginalAgain = sendsAsTheOriginal(m, i, port, state, image, t, 2 * m + 2 + v, 2,
            front); @*/
    return true;
  }

  // key: opaque messages obeys heardFrom heardBy original originals isCopied copies sources targets ports inbox
  // key: opaque alphabet
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && Settings.obeys(Settings.BROADCAST)
  //@       && ArcLists.isCopied(state, image, originals(m, i), m + 1) && 0 <= v && v <= m && 0 <= most;
  //@   ensures (\forall \bigint x; 0 <= x && x < most; Algorithms.copies(heardBy(m), ArcLists.messages(heardFrom(m, i),
  //@       port, 0, state, t), v, x, 3 * m + 3) == Algorithms.copies(Rings.targets(m, 3),
  //@       ArcLists.messages(Rings.sources(m, 3), Rings.ports(m, 3), 0, image, t), original(m, i, v), x,
  //@       Rings.sources(m, 3).length));
  //@   assignable \strictly_nothing;
  static boolean inboxesAgree(
      \bigint m, \bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint v, \bigint most) {
    //@ loop_invariant 0 <= y && y <= most;
    //@ loop_invariant (\forall \bigint x; 0 <= x && x < y; Algorithms.copies(heardBy(m), ArcLists.messages(heardFrom(m,
    //@     i), port, 0, state, t), v, x, 3 * m + 3) == Algorithms.copies(Rings.targets(m, 3),
    //@     ArcLists.messages(Rings.sources(m, 3), Rings.ports(m, 3), 0, image, t), original(m, i, v), x,
    //@     Rings.sources(m, 3).length));
    //@ assignable \strictly_nothing;
    //@ decreases most - y;
    for (\bigint y = 0; y < most; y = y + 1) {
      hearsAsTheOriginal(m, i, port, state, image, t, v, y);
    }
    return true;
  }

  // key: opaque messages obeys heardFrom heardBy copies sources targets ports inbox alphabet
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && Settings.obeys(Settings.BROADCAST)
  //@       && ArcLists.isCopied(state, image, originals(m, i), m + 1);
  //@   ensures ArcLists.isCopied(ArcLists.round(heardFrom(m, i), heardBy(m), port, 0, state, m + 1, t),
  //@       ArcLists.round(Rings.sources(m, 3), Rings.targets(m, 3), Rings.ports(m, 3), 0, image, m, t), originals(m,
  //@       i), m + 1);
  //@   assignable \strictly_nothing;
  static boolean roundsAgree(\bigint m, \bigint i, \seq port, \seq state, \seq image, \bigint t) {
    \bigint ringArcs = Rings.countArcs(m, 3);
    countsArcs(m, i);
    //@ ghost \seq message; set message = ArcLists.messages(heardFrom(m, i), port, 0, state, t);
    /*@ ghost \seq ringMessage; set ringMessage = ArcLists.messages(Rings.sources(m, 3), Rings.ports(m, 3), 0, image,
            t); @*/
    //@ loop_invariant 0 <= v && v <= m + 1;
    //@ loop_invariant ArcLists.isCopied(Algorithms.next(heardBy(m), message, 3 * m + 3, state, m + 1),
    //@     Algorithms.next(Rings.targets(m, 3), ringMessage, ringArcs, image, m), originals(m, i), v);
    //@ assignable \strictly_nothing;
    //@ decreases m + 1 - v;
    for (\bigint v = 0; v < m + 1; v = v + 1) {
      //@ ghost \bigint u; set u = original(m, i, v);
      /*@ ghost \bigint most; set most = Algorithms.larger(0, Algorithms.larger(Algorithms.alphabet(heardBy(m), message,
              v, 3 * m + 3), Algorithms.alphabet(Rings.targets(m, 3), ringMessage, u, ringArcs))); @*/
      //@ ghost boolean inboxesAgree = inboxesAgree(m, i, port, state, image, t, v, most);
      //@ ghost \seq target; set target = heardBy(m);
      //@ ghost \seq ringTarget; set ringTarget = Rings.targets(m, 3);
      /*@ ghost boolean inboxesAgreeToo = Inboxes.inboxesAgree(target, message, v, 3 * m + 3, ringTarget, ringMessage,
              u, ringArcs, most); @*/
      //@ assert (\bigint) originals(m, i)[v] == u && (\bigint) state[v] == (\bigint) image[u];
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= i && i < m && u.length == m;
  //@   ensures Edits.append(u, (\bigint) u[i]).length == m + 1 && (\forall \bigint v; 0 <= v && v < m + 1;
  //@       (\bigint) Edits.append(u, (\bigint) u[i])[v] == (\bigint) u[original(m, i, v)]);
  //@   assignable \strictly_nothing;
  static boolean copiesTheInput(\bigint m, \bigint i, \seq u) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= v && v < input.length;
  //@   ensures (\bigint) ArcLists.start(input, leader)[v] == Algorithms.initial((\bigint) input[v], v == leader
  //@       ? (\bigint) 1 : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean startsAt(\seq input, \bigint leader, \bigint v) {
    return true;
  }

  // key: opaque append start
  //@ normal_behavior
  //@   requires 0 <= i && i < m && u.length == m && leader != i && leader < m;
  //@   ensures ArcLists.isCopied(ArcLists.start(Edits.append(u, (\bigint) u[i]), leader), ArcLists.start(u, leader),
  //@       originals(m, i), m + 1) && Edits.append(u, (\bigint) u[i]).length == m + 1 && (\bigint) originals(m, i)[0]
  //@       == 0;
  //@   assignable \strictly_nothing;
  static boolean startsAgree(\bigint m, \bigint i, \seq u, \bigint leader) {
    //@ ghost \seq input; set input = Edits.append(u, (\bigint) u[i]);
    copiesTheInput(m, i, u);
    //@ loop_invariant 0 <= v && v <= m + 1;
    //@ loop_invariant ArcLists.isCopied(ArcLists.start(input, leader), ArcLists.start(u, leader), originals(m, i), v);
    //@ assignable \strictly_nothing;
    //@ decreases m + 1 - v;
    for (\bigint v = 0; v < m + 1; v = v + 1) {
      //@ ghost \bigint j; set j = original(m, i, v);
      //@ ghost boolean startsAt = startsAt(input, leader, v);
      //@ ghost boolean startsAtToo = startsAt(u, leader, j);
      //@ assert (\bigint) originals(m, i)[v] == j && (\bigint) input[v] == (\bigint) u[j];
    }
    return true;
  }

  /** Agent 0 cannot tell that i has a double, unless i is the leader. */
  // key: opaque obeys heardFrom heardBy sources targets ports round start append originals
  //@ normal_behavior
  //@   requires 3 <= m && 0 <= i && i < m && Settings.obeys(Settings.BROADCAST) && u.length == m && leader != i
  //@       && leader < m && 0 <= t;
  //@   ensures (\bigint) ArcLists.run(heardFrom(m, i), heardBy(m), port, 0, Edits.append(u, (\bigint) u[i]), leader,
  //@       t)[0] == (\bigint) ArcLists.run(Rings.sources(m, 3), Rings.targets(m, 3), Rings.ports(m, 3), 0, u, leader,
  //@       t)[0];
  //@   assignable \strictly_nothing;
  static boolean runsAgree(\bigint m, \bigint i, \seq port, \seq u, \bigint leader, \bigint t) {
    //@ ghost \seq v; set v = Edits.append(u, (\bigint) u[i]);
    startsAgree(m, i, u, leader);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant ArcLists.isCopied(ArcLists.run(heardFrom(m, i), heardBy(m), port, 0, v, leader, r),
    //@     ArcLists.run(Rings.sources(m, 3), Rings.targets(m, 3), Rings.ports(m, 3), 0, u, leader, r), originals(m, i),
    //@     m + 1);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq state; set state = ArcLists.run(heardFrom(m, i), heardBy(m), port, 0, v, leader, r);
      /*@ ghost \seq image; set image = ArcLists.run(Rings.sources(m, 3), Rings.targets(m, 3), Rings.ports(m, 3), 0, u,
              leader, r); @*/
      //@ ghost boolean roundsAgree = roundsAgree(m, i, port, state, image, r);
      //@ ghost \seq source; set source = heardFrom(m, i);
      //@ ghost \seq target; set target = heardBy(m);
      //@ ghost boolean oneMore = Runs.oneMore(source, target, port, 0, v, leader, r);
      //@ ghost \seq ringSource; set ringSource = Rings.sources(m, 3);
      //@ ghost \seq ringTarget; set ringTarget = Rings.targets(m, 3);
      //@ ghost \seq ringPort; set ringPort = Rings.ports(m, 3);
      //@ ghost boolean oneMoreToo = Runs.oneMore(ringSource, ringTarget, ringPort, 0, u, leader, r);
    }
    return true;
  }
}
