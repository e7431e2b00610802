package org.fibra.kernel;

/** What the agents hear in one round balances. Count the arcs that carry a message by target, and by source. */
final /*@ nullable_by_default @*/ class Exchanges {
  private Exchanges() {}

  /*@ static model boolean carries(\seq source, \bigint dynamic, \bigint t, \seq message, \seq said) {
        return (\forall \bigint a; 0 <= a && a < source.length; (\bigint) message[a] == (ArcLists.isUp(dynamic, t, a)
            ? (\bigint) said[(\bigint) source[a]] : (\bigint) -1));
      } @*/

  /*@ static model boolean receives(\seq target, \seq message, \bigint arcs, \bigint v, \bigint state) {
        return (\forall \bigint m; Traces.copiesOf(state, m) == (0 <= m ? Algorithms.copies(target, message, v, m, arcs)
            : (\bigint) 0));
      } @*/

  // Each arc that is up carries what its source said, and each new state records what came.
  /*@ static model boolean isExchange(
          \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs,
          \bigint n) {
        return ArcLists.areArcs(source, target, n) && source.length == arcs && message.length == arcs && 0 < n
            && said.length == n && now.length == n && (\forall \bigint u; 0 <= u && u < n; 0 <= (\bigint) said[u])
            && carries(source, dynamic, t, message, said) && (\forall \bigint v; 0 <= v && v < n;
            receives(target, message, arcs, v, (\bigint) now[v]));
      } @*/

  //@ normal_behavior
  //@   requires 0 <= arcs;
  //@   ensures (\forall \bigint m; 0 <= Algorithms.copies(target, message, v, m, arcs));
  //@   ensures (\forall \bigint a; 0 <= a && a < arcs; (\bigint) target[a] == v
  //@       ==> 0 < Algorithms.copies(target, message, v, (\bigint) message[a], arcs));
  //@   ensures (\forall \bigint m; 0 < Algorithms.copies(target, message, v, m, arcs); (\exists \bigint a; 0 <= a
  //@       && a < arcs; (\bigint) message[a] == m));
  //@   assignable \strictly_nothing;
  static boolean countsCopies(\seq target, \seq message, \bigint v, \bigint arcs) {
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint m; 0 <= Algorithms.copies(target, message, v, m, c));
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; (\bigint) target[a] == v
    //@     ==> 0 < Algorithms.copies(target, message, v, (\bigint) message[a], c));
    //@ loop_invariant (\forall \bigint m; 0 < Algorithms.copies(target, message, v, m, c); (\exists \bigint a; 0 <= a
    //@     && a < c; (\bigint) message[a] == m));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
    }
    return true;
  }

  // key: opaque copies
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 <= a && a < arcs;
  //@   ensures ArcLists.isUp(dynamic, t, a) ==> 0 < Traces.copiesOf((\bigint) now[(\bigint) target[a]],
  //@       (\bigint) said[(\bigint) source[a]]);
  //@   assignable \strictly_nothing;
  static boolean hearsAnArc(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint a) {
    //@ ghost \bigint v; set v = (\bigint) target[a];
    //@ ghost boolean countsCopies = countsCopies(target, message, v, arcs);
    //@ assert receives(target, message, arcs, v, (\bigint) now[v]);
    return true;
  }

  // key: opaque copies count
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 <= v && v < n;
  //@   ensures (\forall \bigint m; 0 <= Traces.copiesOf((\bigint) now[v], m)
  //@       && (0 < Traces.copiesOf((\bigint) now[v], m) ==> 0 < Vectors.count(said, m, n)));
  //@   assignable \strictly_nothing;
  static boolean hearsNothingElse(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint v) {
    countsCopies(target, message, v, arcs);
    Counts.entries(said, n);
    //@ assert receives(target, message, arcs, v, (\bigint) now[v]);
    /*@ assert (\forall \bigint a; 0 <= a && a < arcs; 0 <= (\bigint) message[a]
            ==> 0 < Vectors.count(said, (\bigint) message[a], n)); @*/
    return true;
  }

  // key: opaque isExchange count
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 < n && now.length == n
  //@       && said.length == n;
  //@   ensures Traces.hearsWhatWasSaid(said, now);
  //@   assignable \strictly_nothing;
  static boolean hearsWhatWasSaid(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs,
      \bigint n) {
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v, m; 0 <= v && v < i; 0 <= Traces.copiesOf((\bigint) now[v], m)
    //@     && (0 < Traces.copiesOf((\bigint) now[v], m) ==> 0 < Vectors.count(said, m, n)));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      hearsNothingElse(source, target, dynamic, t, message, said, now, arcs, n, i);
    }
    return true;
  }

  // key: opaque copies isUp
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 <= m && 0 <= v && v < n;
  //@   ensures Traces.copiesOf((\bigint) now[v], m) == Algorithms.copies(target, message, v, m, arcs);
  //@   assignable \strictly_nothing;
  static boolean countsAnInbox(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint m, \bigint v) {
    //@ assert receives(target, message, arcs, v, (\bigint) now[v]);
    return true;
  }

  // ---- With outdegrees

  // key: opaque isExchange
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 <= m && 0 <= arcs && 0 <= n
  //@       && now.length == n && message.length == arcs;
  //@   ensures Sums.sumOf(Traces.hearing(now, m), 0, n) == Regrouping.weightBelow(target, Shares.marks(message, m),
  //@       arcs, n);
  //@   assignable \strictly_nothing;
  static boolean countsByTarget(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint m) {
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant Sums.sumOf(Traces.hearing(now, m), 0, v) == Regrouping.weightBelow(target, Shares.marks(message,
    //@     m), arcs, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      countsAnInbox(source, target, dynamic, t, message, said, now, arcs, n, m, v);
      //@ loop_invariant 0 <= a && a <= arcs;
      //@ loop_invariant Regrouping.weightAt(target, Shares.marks(message, m), v, a) == Algorithms.copies(target,
      //@     message, v, m, a);
      //@ assignable \strictly_nothing;
      //@ decreases arcs - a;
      for (\bigint a = 0; a < arcs; a = a + 1) {
      }
    }
    return true;
  }

  // key: opaque isUp
  //@ normal_behavior
  //@   requires carries(source, dynamic, t, message, said) && 0 <= m && 0 <= arcs && source.length == arcs
  //@       && message.length == arcs;
  //@   ensures Regrouping.weightAt(source, Shares.marks(message, m), u, arcs) == ((\bigint) said[u] == m
  //@       ? ArcLists.outdegree(source, dynamic, t, u, arcs) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean countsOneSender(
      \seq source, \bigint dynamic, \bigint t, \seq message, \seq said, \bigint arcs, \bigint m, \bigint u) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Regrouping.weightAt(source, Shares.marks(message, m), u, a) == ((\bigint) said[u] == m
    //@     ? ArcLists.outdegree(source, dynamic, t, u, a) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
    }
    return true;
  }

  // key: opaque receives carries marks weightAt outdegree hearing sumOf
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 <= m && (\forall \bigint u;
  //@       0 <= u && u < n; (\bigint) said[u] == m ==> ArcLists.outdegree(source, dynamic, t, u, arcs) == degree);
  //@   ensures Sums.sumOf(Traces.hearing(now, m), 0, n) == degree * Vectors.count(said, m, n);
  //@   assignable \strictly_nothing;
  static boolean balances(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint m, \bigint degree) {
    //@ ghost \seq w; set w = Shares.marks(message, m);
    countsByTarget(source, target, dynamic, t, message, said, now, arcs, n, m);
    //@ ghost boolean byEnd = Regrouping.byEnd(target, w, arcs, n);
    //@ ghost boolean byEndToo = Regrouping.byEnd(source, w, arcs, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Regrouping.weightBelow(source, w, arcs, k) == degree * Vectors.count(said, m, k);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      countsOneSender(source, dynamic, t, message, said, arcs, m, k);
      Shares.countsOneMore(said, m, k, degree);
    }
    return true;
  }

  // ---- With symmetric links

  /*@ static model \bigint opposite(\seq source, \seq target, \bigint a, \bigint end) {
        return end <= 0 ? (\bigint) 0 : (\bigint) source[end - 1] == (\bigint) target[a] && (\bigint) target[end - 1]
            == (\bigint) source[a] ? end - 1 : opposite(source, target, a, end - 1);
      } @*/

  /*@ static model \seq opposites(\seq source, \seq target) {
        return (\seq_def \bigint a; 0; source.length; opposite(source, target, a, source.length));
      } @*/

  /*@ static model boolean areOpposite(\seq source, \seq target, \bigint a, \bigint c) {
        return 0 <= c && c < source.length && (\bigint) source[c] == (\bigint) target[a] && (\bigint) target[c]
            == (\bigint) source[a];
      } @*/

  // The arcs that carry m into the class of that parent.
  /*@ static model \seq crossing(\seq target, \seq message, \seq now, \bigint m, \bigint parent) {
        return (\seq_def \bigint a; 0; message.length; (\bigint) message[a] == m
            && Traces.parentOf((\bigint) now[(\bigint) target[a]]) == parent ? (\bigint) 1 : (\bigint) 0);
      } @*/

  //@ normal_behavior
  //@   requires ArcLists.isSymmetric(source, target) && source.length == arcs && 0 <= a && a < arcs;
  //@   ensures areOpposite(source, target, a, (\bigint) opposites(source, target)[a]);
  //@   assignable \strictly_nothing;
  static boolean findsTheOpposite(\seq source, \seq target, \bigint arcs, \bigint a) {
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\exists \bigint c; 0 <= c && c < k; (\bigint) source[c] == (\bigint) target[a]
    //@     && (\bigint) target[c] == (\bigint) source[a]) ==> areOpposite(source, target, a, opposite(source, target,
    //@     a, k));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
    }
    //@ assert ArcLists.hasArc(source, target, (\bigint) target[a], (\bigint) source[a]);
    return true;
  }

  // key: opaque isSymmetric opposites
  //@ normal_behavior
  //@   requires ArcLists.isSymmetric(source, target) && ArcLists.hasNoPairTwice(source, target)
  //@       && source.length == arcs && 0 <= a && a < arcs;
  //@   ensures areOpposite(source, target, a, (\bigint) opposites(source, target)[a])
  //@       && (\bigint) opposites(source, target)[(\bigint) opposites(source, target)[a]] == a;
  //@   assignable \strictly_nothing;
  static boolean pairsUp(\seq source, \seq target, \bigint arcs, \bigint a) {
    findsTheOpposite(source, target, arcs, a);
    //@ ghost \bigint c; set c = (\bigint) opposites(source, target)[a];
    //@ ghost boolean findsTheOpposite = findsTheOpposite(source, target, arcs, c);
    return true;
  }

  // key: opaque isExchange
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n) && 0 <= m && 0 <= arcs && 0 <= n
  //@       && now.length == n && message.length == arcs;
  //@   ensures Sums.sumOf(Traces.hearingIn(now, m, parent), 0, n) == Regrouping.weightBelow(target, crossing(target,
  //@       message, now, m, parent), arcs, n);
  //@   assignable \strictly_nothing;
  static boolean countsAClass(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint m, \bigint parent) {
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant Sums.sumOf(Traces.hearingIn(now, m, parent), 0, v) == Regrouping.weightBelow(target,
    //@     crossing(target, message, now, m, parent), arcs, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      countsAnInbox(source, target, dynamic, t, message, said, now, arcs, n, m, v);
      //@ loop_invariant 0 <= a && a <= arcs;
      //@ loop_invariant Regrouping.weightAt(target, crossing(target, message, now, m, parent), v, a)
      //@     == (Traces.parentOf((\bigint) now[v]) == parent ? Algorithms.copies(target, message, v, m, a)
      //@     : (\bigint) 0);
      //@ assignable \strictly_nothing;
      //@ decreases arcs - a;
      for (\bigint a = 0; a < arcs; a = a + 1) {
      }
    }
    return true;
  }

  // Just the agents of that parent say m.
  /*@ static model boolean isSaidBy(\seq said, \seq now, \bigint m, \bigint parent) {
        return 0 <= m && (\forall \bigint u; 0 <= u && u < said.length; (\bigint) said[u] == m
            <==> Traces.parentOf((\bigint) now[u]) == parent);
      } @*/

  // key: opaque receives isUp
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n)
  //@       && Dynamics.keepsSymmetry(source, target, dynamic) && 0 <= t && isSaidBy(said, now, there, x)
  //@       && isSaidBy(said, now, back, y);
  //@   requires 0 <= a && a < arcs && areOpposite(source, target, a, c);
  //@   ensures (\bigint) crossing(target, message, now, there, y)[c] == (\bigint) crossing(target, message, now, back,
  //@       x)[a];
  //@   assignable \strictly_nothing;
  static boolean crossesBack(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint there, \bigint x, \bigint back, \bigint y, \bigint a, \bigint c) {
    //@ assert ArcLists.isUp(dynamic, t, a) <==> ArcLists.isUp(dynamic, t, c);
    return true;
  }

  // key: opaque receives carries isSymmetric hasNoPairTwice keepsSymmetry crossing opposites hearingIn sumOf
  // key: opaque weightBelow
  //@ normal_behavior
  //@   requires isExchange(source, target, dynamic, t, message, said, now, arcs, n)
  //@       && ArcLists.isSymmetric(source, target) && ArcLists.hasNoPairTwice(source, target)
  //@       && Dynamics.keepsSymmetry(source, target, dynamic) && 0 <= t;
  //@   requires isSaidBy(said, now, there, x) && isSaidBy(said, now, back, y);
  //@   ensures Sums.sumOf(Traces.hearingIn(now, there, y), 0, n) == Sums.sumOf(Traces.hearingIn(now, back, x), 0, n);
  //@   assignable \strictly_nothing;
  static boolean isMutual(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \bigint there, \bigint x, \bigint back, \bigint y) {
    //@ ghost \seq w; set w = crossing(target, message, now, there, y);
    //@ ghost \seq u; set u = crossing(target, message, now, back, x);
    //@ ghost \seq partner; set partner = opposites(source, target);
    countsAClass(source, target, dynamic, t, message, said, now, arcs, n, there, y);
    countsAClass(source, target, dynamic, t, message, said, now, arcs, n, back, x);
    //@ ghost boolean byEnd = Regrouping.byEnd(target, w, arcs, n);
    //@ ghost boolean byEndToo = Regrouping.byEnd(target, u, arcs, n);
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < k; 0 <= (\bigint) partner[a] && (\bigint) partner[a] < arcs
    //@     && (\bigint) partner[(\bigint) partner[a]] == a && (\bigint) w[(\bigint) partner[a]] == (\bigint) u[a]);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      //@ ghost \bigint c; set c = (\bigint) partner[k];
      pairsUp(source, target, arcs, k);
      /*@ ghost boolean crossesBack = crossesBack(source, target, dynamic, t, message, said, now, arcs, n, there, x,
              back, y, k, c); @*/
    }
    //@ ghost boolean byPartner = Regrouping.byPartner(partner, w, u, arcs);
    return true;
  }
}
