package org.fibra.kernel;

/**
 * Rings are networks, and a ring that winds round a smaller one runs as that one does (section 4.1 of the paper). Each
 * node has the first d of three arcs: its loop, one forwards and one backwards.
 */
final /*@ nullable_by_default @*/ class Rings {
  private Rings() {}

  /*@ static model \bigint after(\bigint v, \bigint n) {
        return v + 1 == n ? (\bigint) 0 : v + 1;
      } @*/

  /*@ static model \bigint before(\bigint v, \bigint n) {
        return v == 0 ? n - 1 : v - 1;
      } @*/

  /*@ static model \bigint size(\bigint n, \bigint d) {
        return d == 1 ? n : d == 2 ? 2 * n : 3 * n;
      } @*/

  /*@ static model boolean isRing(\bigint n, \bigint d) {
        return 1 <= d && d <= 3 && d <= n;
      } @*/

  /*@ static model \bigint sourceOf(\bigint a, \bigint n) {
        return a < n ? a : a < 2 * n ? a - n : a - 2 * n;
      } @*/

  /*@ static model \bigint targetOf(\bigint a, \bigint n) {
        return a < n ? a : a < 2 * n ? after(a - n, n) : before(a - 2 * n, n);
      } @*/

  /*@ static model \bigint portOf(\bigint a, \bigint n) {
        return a < n ? (\bigint) 0 : a < 2 * n ? (\bigint) 1 : (\bigint) 2;
      } @*/

  /*@ static model \seq sources(\bigint n, \bigint d) {
        return (\seq_def \bigint a; 0; size(n, d); sourceOf(a, n));
      } @*/

  /*@ static model \seq targets(\bigint n, \bigint d) {
        return (\seq_def \bigint a; 0; size(n, d); targetOf(a, n));
      } @*/

  /*@ static model \seq ports(\bigint n, \bigint d) {
        return (\seq_def \bigint a; 0; size(n, d); portOf(a, n));
      } @*/

  //@ normal_behavior
  //@   requires isRing(n, d) && 0 <= a && a < size(n, d);
  //@   ensures (\bigint) sources(n, d)[a] == sourceOf(a, n) && (\bigint) targets(n, d)[a] == targetOf(a, n)
  //@       && (\bigint) ports(n, d)[a] == portOf(a, n);
  //@   assignable \strictly_nothing;
  static boolean arcAt(\bigint n, \bigint d, \bigint a) {
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(n, d);
  //@   ensures \result == size(n, d) && \result == sources(n, d).length && \result == targets(n, d).length
  //@       && n <= \result;
  //@   assignable \strictly_nothing;
  static \bigint countArcs(\bigint n, \bigint d) {
    if (d == 1) {
      return n;
    }
    if (d == 2) {
      return 2 * n;
    }
    return 3 * n;
  }

  //@ normal_behavior
  //@   requires isRing(n, d) && 0 <= v && v < n;
  //@   ensures ArcLists.outdegree(sources(n, d), 0, t, v, sources(n, d).length) == d;
  //@   assignable \strictly_nothing;
  static boolean hasOutdegree(\bigint n, \bigint d, \bigint t, \bigint v) {
    \bigint arcs = countArcs(n, d);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant ArcLists.outdegree(sources(n, d), 0, t, v, a) == (a <= v ? 0 : a <= n + v ? 1 : a <= 2 * n + v
    //@     ? 2 : 3);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      arcAt(n, d, a);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(n, d);
  //@   ensures ArcLists.areArcs(sources(n, d), targets(n, d), n) && ArcLists.hasPorts(sources(n, d), ports(n, d));
  //@   ensures ArcLists.hasNoPairTwice(sources(n, d), targets(n, d));
  //@   assignable \strictly_nothing;
  static boolean hasPorts(\bigint n, \bigint d) {
    \bigint arcs = countArcs(n, d);
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; 0 <= (\bigint) ports(n, d)[a] && (\bigint) ports(n, d)[a]
    //@     < ArcLists.outdegree(sources(n, d), 0, 0, (\bigint) sources(n, d)[a], arcs));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      arcAt(n, d, c);
      //@ ghost \bigint v; set v = (\bigint) sources(n, d)[c];
      //@ ghost boolean step1 = hasOutdegree(n, d, 0, v);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(n, d) && (d == 3 || d == n);
  //@   ensures ArcLists.isSymmetric(sources(n, d), targets(n, d));
  //@   assignable \strictly_nothing;
  static boolean isSymmetric(\bigint n, \bigint d) {
    \bigint arcs = countArcs(n, d);
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c;
    //@     ArcLists.hasArc(sources(n, d), targets(n, d), (\bigint) targets(n, d)[a], (\bigint) sources(n, d)[a]));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      arcAt(n, d, c);
      //@ ghost \bigint back; set back = c < n ? c : (d == 3 && c < 2 * n ? 2 * n : n) + targetOf(c, n);
      //@ ghost boolean step1 = arcAt(n, d, back);
      /*@ assert (\bigint) sources(n, d)[back] == (\bigint) targets(n, d)[c] && (\bigint) targets(n, d)[back]
              == (\bigint) sources(n, d)[c]; @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(n, d) && (2 <= d || n == 1) && 0 <= k && k < n;
  //@   ensures (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(sources(n, d), targets(n, d), n, k, i));
  //@   assignable \strictly_nothing;
  static boolean reachesAll(\bigint n, \bigint d, \bigint k) {
    countArcs(n, d);
    //@ loop_invariant 0 <= r && r <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; (k <= i ? i - k : i + n - k) <= r
    //@     ==> ArcLists.hasPath(sources(n, d), targets(n, d), r, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - r;
    for (\bigint r = 0; r < n; r = r + 1) {
      //@ loop_invariant 0 <= v && v <= n;
      //@ loop_invariant (\forall \bigint i; 0 <= i && i < v; (k <= i ? i - k : i + n - k) <= r + 1
      //@     ==> ArcLists.hasPath(sources(n, d), targets(n, d), r + 1, k, i));
      //@ assignable \strictly_nothing;
      //@ decreases n - v;
      for (\bigint v = 0; v < n; v = v + 1) {
        if (v != k) {
          //@ ghost \bigint u; set u = before(v, n);
          //@ ghost boolean step1 = arcAt(n, d, n + u);
          //@ assert (\bigint) sources(n, d)[n + u] == u && (\bigint) targets(n, d)[n + u] == v;
          /*@ assert ArcLists.hasPath(sources(n, d), targets(n, d), r, k, u)
                  ==> ArcLists.hasPath(sources(n, d), targets(n, d), r + 1, k, v); @*/
        }
      }
    }
    return true;
  }

  /** A ring is a network. Its links go both ways if it has all three arcs, or as many as it has nodes. */
  //@ normal_behavior
  //@   requires isRing(n, d) && (2 <= d || n == 1) && (both == 1 ==> d == 3 || d == n);
  //@   ensures ArcLists.isNetwork(sources(n, d), targets(n, d), ports(n, d), n, both);
  //@   assignable \strictly_nothing;
  static boolean isNetwork(\bigint n, \bigint d, \bigint both) {
    countArcs(n, d);
    hasPorts(n, d);
    if (both == 1) {
      isSymmetric(n, d);
    }
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant ArcLists.hasLoops(sources(n, d), targets(n, d), v)
    //@     && (\forall \bigint k; 0 <= k && k < v;
    //@     (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(sources(n, d), targets(n, d), n, k, i)));
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      arcAt(n, d, v);
      reachesAll(n, d, v);
    }
    return true;
  }

  // Node v of the ring of m nodes lies over map[v] in that of n nodes.
  /*@ static model boolean windsAt(\seq map, \bigint m, \bigint n, \bigint v) {
        return 0 <= (\bigint) map[v] && (\bigint) map[v] < n && (\bigint) map[after(v, m)]
            == after((\bigint) map[v], n);
      } @*/

  /*@ static model boolean winds(\seq map, \bigint m, \bigint n) {
        return (\forall \bigint v; 0 <= v && v < m; windsAt(map, m, n, v));
      } @*/

  /*@ static model \bigint match(\bigint one, \bigint other) {
        return one == other ? (\bigint) 1 : (\bigint) 0;
      } @*/

  // The copies of message x that v gets: from itself, from the node before it, and from the one after it.
  /*@ static model \bigint heard(\seq state, \bigint n, \bigint d, \bigint v, \bigint x) {
        return match(LiftingLemma.send((\bigint) state[v], d, 0), x) + (2 <= d
            ? match(LiftingLemma.send((\bigint) state[before(v, n)], d, 1), x) : (\bigint) 0) + (3 <= d
            ? match(LiftingLemma.send((\bigint) state[after(v, n)], d, 2), x) : (\bigint) 0);
      } @*/

  //@ normal_behavior
  //@   requires isRing(n, d) && 0 <= v && v < n;
  //@   ensures Algorithms.copies(targets(n, d), ArcLists.messages(sources(n, d), ports(n, d), 0, state, t), v, x,
  //@       sources(n, d).length) == heard(state, n, d, v, x);
  //@   assignable \strictly_nothing;
  static boolean hears(\bigint n, \bigint d, \seq state, \bigint t, \bigint v, \bigint x) {
    \bigint arcs = countArcs(n, d);
    //@ ghost \seq message; set message = ArcLists.messages(sources(n, d), ports(n, d), 0, state, t);
    //@ ghost boolean step1 = hearsThree(n, d, message, v, x);
    //@ ghost boolean step2 = sends(n, d, state, t, v);
    //@ ghost \bigint back; set back = before(v, n);
    //@ ghost \bigint ahead; set ahead = after(v, n);
    if (2 <= d) {
      //@ ghost boolean step3 = sends(n, d, state, t, n + back);
      //@ assert (\bigint) message[n + back] == LiftingLemma.send((\bigint) state[back], d, 1);
    }
    if (3 <= d) {
      //@ ghost boolean step4 = sends(n, d, state, t, 2 * n + ahead);
      //@ assert (\bigint) message[2 * n + ahead] == LiftingLemma.send((\bigint) state[ahead], d, 2);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(n, d) && 0 <= v && v < n;
  //@   ensures Algorithms.copies(targets(n, d), message, v, x, size(n, d)) == match((\bigint) message[v], x) + (2 <= d
  //@       ? match((\bigint) message[n + before(v, n)], x) : (\bigint) 0) + (3 <= d
  //@       ? match((\bigint) message[2 * n + after(v, n)], x) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean hearsThree(\bigint n, \bigint d, \seq message, \bigint v, \bigint x) {
    \bigint arcs = countArcs(n, d);
    //@ ghost \bigint second; set second = n + before(v, n);
    //@ ghost \bigint third; set third = 2 * n + after(v, n);
    //@ assert n <= second && second < 2 * n && 2 * n <= third && third < 3 * n;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Algorithms.copies(targets(n, d), message, v, x, a) == (v < a ? match((\bigint) message[v], x)
    //@     : (\bigint) 0) + (second < a ? match((\bigint) message[second], x) : (\bigint) 0) + (third < a
    //@     ? match((\bigint) message[third], x) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      arcAt(n, d, a);
      //@ assert (\bigint) targets(n, d)[a] == v <==> a == v || a == second || a == third;
      /*@ assert Algorithms.copies(targets(n, d), message, v, x, a + 1)
              == Algorithms.copies(targets(n, d), message, v, x, a) + ((\bigint) targets(n, d)[a] == v
              ? match((\bigint) message[a], x) : (\bigint) 0); @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(n, d) && 0 <= a && a < size(n, d);
  //@   ensures (\bigint) ArcLists.messages(sources(n, d), ports(n, d), 0, state, t)[a]
  //@       == LiftingLemma.send((\bigint) state[sourceOf(a, n)], d, portOf(a, n));
  //@   assignable \strictly_nothing;
  static boolean sends(\bigint n, \bigint d, \seq state, \bigint t, \bigint a) {
    countArcs(n, d);
    arcAt(n, d, a);
    //@ ghost \bigint v; set v = sourceOf(a, n);
    //@ ghost boolean step1 = hasOutdegree(n, d, t, v);
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(m, d) && isRing(n, d) && winds(map, m, n) && ArcLists.isCopied(state, image, map, m) && 0 <= v
  //@       && v < m && 0 <= most;
  //@   ensures (\forall \bigint x; 0 <= x && x < most;
  //@       Algorithms.copies(targets(m, d), ArcLists.messages(sources(m, d), ports(m, d), 0, state, t), v, x,
  //@       sources(m, d).length) == Algorithms.copies(targets(n, d),
  //@       ArcLists.messages(sources(n, d), ports(n, d), 0, image, t), (\bigint) map[v], x, sources(n, d).length));
  //@   assignable \strictly_nothing;
  static boolean inboxesAgree(
      \bigint m, \bigint n, \bigint d, \seq map, \seq state, \seq image, \bigint t, \bigint v, \bigint most) {
    //@ ghost \bigint u; set u = (\bigint) map[v];
    //@ assert windsAt(map, m, n, v) && windsAt(map, m, n, before(v, m));
    //@ assert (\bigint) map[before(v, m)] == before(u, n) && (\bigint) map[after(v, m)] == after(u, n);
    /*@ assert (\bigint) state[v] == (\bigint) image[u] && (\bigint) state[before(v, m)]
            == (\bigint) image[before(u, n)] && (\bigint) state[after(v, m)] == (\bigint) image[after(u, n)]; @*/
    //@ loop_invariant 0 <= y && y <= most;
    //@ loop_invariant (\forall \bigint x; 0 <= x && x < y;
    //@     Algorithms.copies(targets(m, d), ArcLists.messages(sources(m, d), ports(m, d), 0, state, t), v, x,
    //@     sources(m, d).length) == Algorithms.copies(targets(n, d),
    //@     ArcLists.messages(sources(n, d), ports(n, d), 0, image, t), (\bigint) map[v], x, sources(n, d).length));
    //@ assignable \strictly_nothing;
    //@ decreases most - y;
    for (\bigint y = 0; y < most; y = y + 1) {
      //@ ghost boolean step1 = hears(m, d, state, t, v, y);
      //@ ghost boolean step2 = hears(n, d, image, t, u, y);
      //@ assert heard(state, m, d, v, y) == heard(image, n, d, u, y);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(m, d) && isRing(n, d) && winds(map, m, n) && ArcLists.isCopied(state, image, map, m);
  //@   ensures ArcLists.isCopied(ArcLists.round(sources(m, d), targets(m, d), ports(m, d), 0, state, m, t),
  //@       ArcLists.round(sources(n, d), targets(n, d), ports(n, d), 0, image, n, t), map, m);
  //@   assignable \strictly_nothing;
  static boolean roundsAgree(\bigint m, \bigint n, \bigint d, \seq map, \seq state, \seq image, \bigint t) {
    \bigint arcs = countArcs(m, d);
    \bigint fewer = countArcs(n, d);
    //@ ghost \seq target; set target = targets(m, d);
    //@ ghost \seq message; set message = ArcLists.messages(sources(m, d), ports(m, d), 0, state, t);
    //@ ghost \seq imageTarget; set imageTarget = targets(n, d);
    //@ ghost \seq imageMessage; set imageMessage = ArcLists.messages(sources(n, d), ports(n, d), 0, image, t);
    //@ loop_invariant 0 <= v && v <= m;
    //@ loop_invariant ArcLists.isCopied(Algorithms.next(target, message, arcs, state, m),
    //@     Algorithms.next(imageTarget, imageMessage, fewer, image, n), map, v);
    //@ assignable \strictly_nothing;
    //@ decreases m - v;
    for (\bigint v = 0; v < m; v = v + 1) {
      //@ ghost \bigint u; set u = (\bigint) map[v];
      //@ assert windsAt(map, m, n, v);
      /*@ ghost \bigint most; set most = Algorithms.larger(0,
              Algorithms.larger(Algorithms.alphabet(target, message, v, arcs),
              Algorithms.alphabet(imageTarget, imageMessage, u, fewer))); @*/
      //@ ghost boolean step1 = inboxesAgree(m, n, d, map, state, image, t, v, most);
      /*@ ghost boolean step2 = Inboxes.inboxesAgree(target, message, v, arcs, imageTarget, imageMessage, u, fewer,
              most); @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isRing(m, d) && isRing(n, d) && winds(map, m, n) && w.length == m && v.length == n
  //@       && ArcLists.isCopied(w, v, map, m) && 0 <= t;
  //@   ensures ArcLists.isCopied(ArcLists.run(sources(m, d), targets(m, d), ports(m, d), 0, w, -1, t),
  //@       ArcLists.run(sources(n, d), targets(n, d), ports(n, d), 0, v, -1, t), map, m);
  //@   assignable \strictly_nothing;
  static boolean runsAgree(\bigint m, \bigint n, \bigint d, \seq map, \seq w, \seq v, \bigint t) {
    //@ assert ArcLists.isCopied(ArcLists.start(w, -1), ArcLists.start(v, -1), map, m);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant ArcLists.isCopied(ArcLists.run(sources(m, d), targets(m, d), ports(m, d), 0, w, -1, r),
    //@     ArcLists.run(sources(n, d), targets(n, d), ports(n, d), 0, v, -1, r), map, m);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq state; set state = ArcLists.run(sources(m, d), targets(m, d), ports(m, d), 0, w, -1, r);
      //@ ghost \seq image; set image = ArcLists.run(sources(n, d), targets(n, d), ports(n, d), 0, v, -1, r);
      //@ ghost boolean step1 = roundsAgree(m, n, d, map, state, image, r);
      /*@ assert ArcLists.run(sources(m, d), targets(m, d), ports(m, d), 0, w, -1, r + 1)
              == ArcLists.round(sources(m, d), targets(m, d), ports(m, d), 0, state, m, r); @*/
      /*@ assert ArcLists.run(sources(n, d), targets(n, d), ports(n, d), 0, v, -1, r + 1)
              == ArcLists.round(sources(n, d), targets(n, d), ports(n, d), 0, image, n, r); @*/
    }
    return true;
  }

  // The remainder of k by n.
  /*@ static model \bigint wrap(\bigint n, \bigint k) {
        return k <= 0 ? (\bigint) 0 : after(wrap(n, k - 1), n);
      } @*/

  /*@ static model \seq winding(\bigint m, \bigint n) {
        return (\seq_def \bigint k; 0; m; wrap(n, k));
      } @*/

  // The vector v, over and over, to the length m.
  /*@ static model \seq repeat(\seq v, \bigint m) {
        return (\seq_def \bigint k; 0; m; (\bigint) v[wrap(v.length, k)]);
      } @*/

  //@ normal_behavior
  //@   requires v.length == n && 0 < n && 0 < times && m == times * n;
  //@   ensures n <= m && wrap(n, m) == 0 && (\forall \bigint x; Vectors.count(repeat(v, m), x, m)
  //@       == times * Vectors.count(v, x, n));
  //@   assignable \strictly_nothing;
  static boolean repeats(\seq v, \bigint n, \bigint times, \bigint m) {
    Arithmetic.scale(1, times, n);
    //@ loop_invariant 0 <= j && j <= times;
    //@ loop_invariant wrap(n, j * n) == 0 && (\forall \bigint x; Vectors.count(repeat(v, m), x, j * n)
    //@     == j * Vectors.count(v, x, n));
    //@ assignable \strictly_nothing;
    //@ decreases times - j;
    for (\bigint j = 0; j < times; j = j + 1) {
      Arithmetic.scale(0, j, n);
      Arithmetic.scale(j + 1, times, n);
      repeatsOnce(v, n, m, j * n);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires v.length == n && 0 < n && 0 <= s && s + n <= m && wrap(n, s) == 0;
  //@   ensures wrap(n, s + n) == 0;
  //@   ensures (\forall \bigint x; Vectors.count(repeat(v, m), x, s + n) == Vectors.count(repeat(v, m), x, s)
  //@       + Vectors.count(v, x, n));
  //@   assignable \strictly_nothing;
  static boolean repeatsOnce(\seq v, \bigint n, \bigint m, \bigint s) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant wrap(n, s + k) == (k == n ? (\bigint) 0 : k);
    //@ loop_invariant (\forall \bigint x; Vectors.count(repeat(v, m), x, s + k) == Vectors.count(repeat(v, m), x, s)
    //@     + Vectors.count(v, x, k));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ assert (\bigint) repeat(v, m)[s + k] == (\bigint) v[k];
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Vectors.isVector(v) && v.length == n && 0 < m && wrap(n, m) == 0;
  //@   ensures winds(winding(m, n), m, n) && ArcLists.isCopied(repeat(v, m), v, winding(m, n), m);
  //@   ensures repeat(v, m).length == m && Vectors.isVector(repeat(v, m));
  //@   assignable \strictly_nothing;
  static boolean windsRound(\seq v, \bigint n, \bigint m) {
    //@ loop_invariant 0 <= k && k <= m;
    //@ loop_invariant 0 <= wrap(n, k) && wrap(n, k) < n
    //@     && (\forall \bigint u; 0 <= u && u < k; windsAt(winding(m, n), m, n, u) && 0 <= (\bigint) repeat(v, m)[u]);
    //@ assignable \strictly_nothing;
    //@ decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      //@ assert wrap(n, k + 1) == after(wrap(n, k), n) && wrap(n, 0) == 0;
      //@ assert (\bigint) winding(m, n)[k] == wrap(n, k) && (\bigint) winding(m, n)[after(k, m)] == wrap(n, k + 1);
    }
    return true;
  }
}
