package org.fibra.kernel;

/**
 * Agents have no names, so renumbering the nodes changes neither a run nor what is a network. Lemma 3.3 of the paper
 * follows.
 */
final /*@ nullable_by_default @*/ class Renumbering {
  private Renumbering() {}

  // Any class of networks on n nodes, static or dynamic, with a leader or none. It has no definition.
  //@ static no_state model boolean isInClass(\seq source, \seq target, \seq port, \bigint dynamic, \bigint leader,
  //@     \bigint n);

  // The class is closed under isomorphism.
  /*@ static model boolean isAnonymous(
          \seq source, \seq target, \seq port, \bigint dynamic, \bigint leader, \bigint n) {
        return (\forall \seq to, from; ArcLists.isPermutation(to, from, n);
            isInClass(ArcLists.renumber(source, to), ArcLists.renumber(target, to), port, dynamic,
            ArcLists.renumberLeader(leader, to), n));
      } @*/

  /*@ static model boolean computesInClass() {
        return (\forall \seq source, target, port, input;
            (\forall \bigint dynamic, leader; isInClass(source, target, port, dynamic, leader, input.length)
            && Vectors.isVector(input); ArcLists.computesOn(source, target, port, dynamic, input, leader)));
      } @*/

  /**
   * Lemma 3.3. Let an algorithm compute f in a class that has a network of the size of v, and all its renumberings.
   * Then f has one value on all vectors with the multiset of v.
   */
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && computesInClass() && ArcLists.areArcs(source, target, v.length)
  //@       && -1 <= leader && leader < v.length;
  //@   requires isInClass(source, target, port, dynamic, leader, v.length)
  //@       && isAnonymous(source, target, port, dynamic, leader, v.length);
  //@   requires Vectors.isVector(v) && Vectors.isVector(w) && Vectors.haveOneMultiset(v, w);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean computedFunctionsAreMultisetBased(
      \seq source, \seq target, \seq port, \bigint dynamic, \bigint leader, \seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \seq to; set to = Matchings.matching(v, w);
    //@ ghost \seq from; set from = Matchings.matching(w, v);
    //@ ghost boolean step1 = Matchings.isPermutation(v, w, n);
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ ghost \bigint movedLeader; set movedLeader = ArcLists.renumberLeader(leader, to);
    //@ ghost boolean step2 = computesOnMember(source, target, port, dynamic, v, leader);
    //@ ghost boolean step3 = computesOnMember(movedSource, movedTarget, port, dynamic, w, movedLeader);
    //@ ghost boolean step4 = keepsTheValue(source, target, port, dynamic, v, leader, w, to, from, n);
    return true;
  }

  //@ normal_behavior
  //@   requires computesInClass() && isInClass(source, target, port, dynamic, leader, input.length)
  //@       && Vectors.isVector(input);
  //@   ensures ArcLists.computesOn(source, target, port, dynamic, input, leader);
  //@   assignable \strictly_nothing;
  static boolean computesOnMember(\seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader) {
    return true;
  }

  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && 0 < n && input.length == n && w.length == n
  //@       && ArcLists.areArcs(source, target, n);
  //@   requires ArcLists.isPermutation(to, from, n) && ArcLists.isCopied(input, w, to, n) && -1 <= leader
  //@       && leader < n;
  //@   requires ArcLists.computesOn(source, target, port, dynamic, input, leader)
  //@       && ArcLists.computesOn(ArcLists.renumber(source, to), ArcLists.renumber(target, to), port, dynamic, w,
  //@       ArcLists.renumberLeader(leader, to));
  //@   ensures Vectors.f(input) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean keepsTheValue(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \seq w, \seq to, \seq from,
      \bigint n) {
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ ghost \bigint movedLeader; set movedLeader = ArcLists.renumberLeader(leader, to);
    //@ ghost \bigint x; set x = Vectors.f(input);
    //@ ghost \bigint y; set y = Vectors.f(w);
    //@ ghost \bigint e; set e = Algorithms.apart(x, y);
    /*@ ghost \bigint t; set t = Algorithms.larger(0,
            Algorithms.larger(ArcLists.settled(source, target, port, dynamic, input, leader, e),
            ArcLists.settled(movedSource, movedTarget, port, dynamic, w, movedLeader, e))); @*/
    //@ ghost \bigint image; set image = (\bigint) to[0];
    //@ ghost boolean step1 = keepsTheRun(source, target, port, dynamic, input, leader, w, to, from, n, t);
    //@ ghost boolean step2 = Runs.isNearAt(source, target, port, dynamic, input, leader, e, t, 0);
    //@ ghost boolean step3 = Runs.isNearAt(movedSource, movedTarget, port, dynamic, w, movedLeader, e, t, image);
    /*@ ghost \bigint o; set o = Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader,
            t)[0]); @*/
    //@ ghost boolean step4 = Runs.limitsAgree(o, x, y);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < n && input.length == n && w.length == n && ArcLists.areArcs(source, target, n) && 0 <= t;
  //@   requires ArcLists.isPermutation(to, from, n) && ArcLists.isCopied(input, w, to, n) && -1 <= leader
  //@       && leader < n;
  //@   ensures ArcLists.isCopied(ArcLists.run(source, target, port, dynamic, input, leader, t),
  //@       ArcLists.run(ArcLists.renumber(source, to), ArcLists.renumber(target, to), port, dynamic, w,
  //@       ArcLists.renumberLeader(leader, to), t), to, n);
  //@   assignable \strictly_nothing;
  static boolean keepsTheRun(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \seq w, \seq to, \seq from,
      \bigint n, \bigint t) {
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ ghost \bigint movedLeader; set movedLeader = ArcLists.renumberLeader(leader, to);
    //@ assert ArcLists.isCopied(ArcLists.start(input, leader), ArcLists.start(w, movedLeader), to, n);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant ArcLists.isCopied(ArcLists.run(source, target, port, dynamic, input, leader, r),
    //@     ArcLists.run(movedSource, movedTarget, port, dynamic, w, movedLeader, r), to, n);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq state; set state = ArcLists.run(source, target, port, dynamic, input, leader, r);
      //@ ghost \seq image; set image = ArcLists.run(movedSource, movedTarget, port, dynamic, w, movedLeader, r);
      //@ ghost \bigint arcs; set arcs = source.length;
      //@ ghost boolean step1 = keepsTheRound(source, target, port, dynamic, state, image, to, from, n, arcs, r);
      //@ ghost boolean step2 = Runs.oneMore(source, target, port, dynamic, input, leader, r);
      //@ ghost boolean step3 = Runs.oneMore(movedSource, movedTarget, port, dynamic, w, movedLeader, r);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && 0 <= a
  //@       && a < source.length && 0 <= v && v < n;
  //@   ensures (\bigint) ArcLists.renumber(source, to)[a] == (\bigint) to[(\bigint) source[a]]
  //@       && (\bigint) ArcLists.renumber(target, to)[a] == (\bigint) to[(\bigint) target[a]];
  //@   ensures ((\bigint) to[(\bigint) source[a]] == (\bigint) to[v] <==> (\bigint) source[a] == v)
  //@       && ((\bigint) to[(\bigint) target[a]] == (\bigint) to[v] <==> (\bigint) target[a] == v);
  //@   assignable \strictly_nothing;
  static boolean keepsEnds(\seq source, \seq target, \seq to, \seq from, \bigint n, \bigint a, \bigint v) {
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && arcs == source.length
  //@       && 0 <= v && v < n;
  //@   ensures ArcLists.outdegree(ArcLists.renumber(source, to), dynamic, t, (\bigint) to[v], arcs)
  //@       == ArcLists.outdegree(source, dynamic, t, v, arcs);
  //@   assignable \strictly_nothing;
  static boolean keepsOutdegrees(
      \seq source, \seq target, \bigint dynamic, \seq to, \seq from, \bigint n, \bigint arcs, \bigint t, \bigint v) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant ArcLists.outdegree(ArcLists.renumber(source, to), dynamic, t, (\bigint) to[v], a)
    //@     == ArcLists.outdegree(source, dynamic, t, v, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      //@ ghost boolean step1 = keepsEnds(source, target, to, from, n, a, v);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && arcs == source.length
  //@       && ArcLists.isCopied(state, image, to, n);
  //@   ensures (\forall \bigint a; 0 <= a && a < arcs; (\bigint) ArcLists.messages(source, port, dynamic, state, t)[a]
  //@       == (\bigint) ArcLists.messages(ArcLists.renumber(source, to), port, dynamic, image, t)[a]);
  //@   assignable \strictly_nothing;
  static boolean keepsMessages(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq state, \seq image, \seq to, \seq from, \bigint n,
      \bigint arcs, \bigint t) {
    //@ assert ArcLists.renumber(source, to).length == arcs;
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c;
    //@     (\bigint) ArcLists.messages(source, port, dynamic, state, t)[a]
    //@     == (\bigint) ArcLists.messages(ArcLists.renumber(source, to), port, dynamic, image, t)[a]);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ ghost \bigint sender; set sender = (\bigint) source[c];
      //@ ghost boolean step1 = keepsOutdegrees(source, target, dynamic, to, from, n, arcs, t, sender);
      //@ ghost boolean step2 = keepsEnds(source, target, to, from, n, c, sender);
      /*@ assert ArcLists.message(source, port, dynamic, state, t, c)
              == ArcLists.message(ArcLists.renumber(source, to), port, dynamic, image, t, c); @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && arcs == source.length
  //@       && 0 <= v && v < n;
  //@   requires (\forall \bigint a; 0 <= a && a < arcs; (\bigint) message[a] == (\bigint) moved[a]);
  //@   ensures Algorithms.inbox(target, message, v, arcs)
  //@       == Algorithms.inbox(ArcLists.renumber(target, to), moved, (\bigint) to[v], arcs);
  //@   assignable \strictly_nothing;
  static boolean keepsInboxes(
      \seq source, \seq target, \seq message, \seq moved, \seq to, \seq from, \bigint n, \bigint arcs, \bigint v) {
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ ghost \bigint u; set u = (\bigint) to[v];
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall \bigint m; Algorithms.copies(target, message, v, m, a)
    //@     == Algorithms.copies(movedTarget, moved, u, m, a));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      //@ ghost boolean step1 = keepsEnds(source, target, to, from, n, a, v);
    }
    /*@ ghost \bigint size; set size = Algorithms.larger(Algorithms.alphabet(target, message, v, arcs),
            Algorithms.alphabet(movedTarget, moved, u, arcs)); @*/
    //@ ghost boolean step2 = Inboxes.inboxesAgree(target, message, v, arcs, movedTarget, moved, u, arcs, size);
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && arcs == source.length
  //@       && ArcLists.isCopied(state, image, to, n) && 0 <= n;
  //@   ensures ArcLists.isCopied(ArcLists.round(source, target, port, dynamic, state, n, t),
  //@       ArcLists.round(ArcLists.renumber(source, to), ArcLists.renumber(target, to), port, dynamic, image, n, t),
  //@       to, n);
  //@   assignable \strictly_nothing;
  static boolean keepsTheRound(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq state, \seq image, \seq to, \seq from, \bigint n,
      \bigint arcs, \bigint t) {
    //@ ghost boolean step1 = keepsMessages(source, target, port, dynamic, state, image, to, from, n, arcs, t);
    //@ ghost \seq message; set message = ArcLists.messages(source, port, dynamic, state, t);
    //@ ghost \seq moved; set moved = ArcLists.messages(ArcLists.renumber(source, to), port, dynamic, image, t);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant ArcLists.isCopied(Algorithms.next(target, message, arcs, state, n),
    //@     Algorithms.next(ArcLists.renumber(target, to), moved, arcs, image, n), to, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ ghost boolean step2 = keepsInboxes(source, target, message, moved, to, from, n, arcs, v);
    }
    //@ assert ArcLists.renumber(source, to).length == arcs;
    return true;
  }

  //@ normal_behavior
  //@   requires target.length == source.length && ArcLists.hasArc(source, target, u, v);
  //@   ensures ArcLists.hasArc(ArcLists.renumber(source, to), ArcLists.renumber(target, to), (\bigint) to[u],
  //@       (\bigint) to[v]);
  //@   assignable \strictly_nothing;
  static boolean keepsArcs(\seq source, \seq target, \seq to, \bigint u, \bigint v) {
    /*@ assert (\forall \bigint a; 0 <= a && a < source.length; (\bigint) source[a] == u && (\bigint) target[a] == v
            ==> (\bigint) ArcLists.renumber(source, to)[a] == (\bigint) to[u]
            && (\bigint) ArcLists.renumber(target, to)[a] == (\bigint) to[v]); @*/
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && 0 <= n;
  //@   ensures (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(source, target, n, k, i)
  //@       ==> ArcLists.hasPath(ArcLists.renumber(source, to), ArcLists.renumber(target, to), n, (\bigint) to[k],
  //@       (\bigint) to[i]));
  //@   assignable \strictly_nothing;
  static boolean keepsPaths(\seq source, \seq target, \seq to, \bigint n, \bigint k) {
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ assert movedSource.length == source.length;
    /*@ assert (\forall \bigint a; 0 <= a && a < source.length;
            (\bigint) movedSource[a] == (\bigint) to[(\bigint) source[a]] && (\bigint) movedTarget[a]
            == (\bigint) to[(\bigint) target[a]]); @*/
    //@ loop_invariant 0 <= d && d <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(source, target, d, k, i)
    //@     ==> ArcLists.hasPath(movedSource, movedTarget, d, (\bigint) to[k], (\bigint) to[i]));
    //@ assignable \strictly_nothing;
    //@ decreases n - d;
    for (\bigint d = 0; d < n; d = d + 1) {
    }
    return true;
  }

  /** A renumbered network is a network. */
  //@ normal_behavior
  //@   requires ArcLists.isNetwork(source, target, port, n, both) && ArcLists.isPermutation(to, from, n)
  //@       && arcs == source.length && 0 <= n;
  //@   ensures ArcLists.isNetwork(ArcLists.renumber(source, to), ArcLists.renumber(target, to), port, n, both);
  //@   assignable \strictly_nothing;
  static boolean keepsNetworks(
      \seq source, \seq target, \seq port, \seq to, \seq from, \bigint n, \bigint arcs, \bigint both) {
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ ghost boolean step1 = keepsPairs(source, target, port, to, from, n, arcs);
    //@ ghost boolean step2 = keepsConnected(source, target, to, from, n);
    if (both == 1) {
      //@ loop_invariant 0 <= c && c <= arcs;
      //@ loop_invariant (\forall \bigint a; 0 <= a && a < c;
      //@     ArcLists.hasArc(movedSource, movedTarget, (\bigint) movedTarget[a], (\bigint) movedSource[a]));
      //@ assignable \strictly_nothing;
      //@ decreases arcs - c;
      for (\bigint c = 0; c < arcs; c = c + 1) {
        //@ ghost \bigint u; set u = (\bigint) target[c];
        //@ ghost \bigint v; set v = (\bigint) source[c];
        //@ ghost boolean step3 = keepsArcs(source, target, to, u, v);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && arcs == source.length;
  //@   requires ArcLists.hasNoPairTwice(source, target) && ArcLists.hasPorts(source, port);
  //@   ensures ArcLists.renumber(source, to).length == arcs
  //@       && ArcLists.areArcs(ArcLists.renumber(source, to), ArcLists.renumber(target, to), n);
  //@   ensures ArcLists.hasNoPairTwice(ArcLists.renumber(source, to), ArcLists.renumber(target, to));
  //@   ensures ArcLists.hasPorts(ArcLists.renumber(source, to), port);
  //@   assignable \strictly_nothing;
  static boolean keepsPairs(\seq source, \seq target, \seq port, \seq to, \seq from, \bigint n, \bigint arcs) {
    //@ assert ArcLists.renumber(source, to).length == arcs;
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; 0 <= (\bigint) port[a] && (\bigint) port[a]
    //@     < ArcLists.outdegree(ArcLists.renumber(source, to), 0, 0, (\bigint) ArcLists.renumber(source, to)[a],
    //@     arcs));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ ghost \bigint sender; set sender = (\bigint) source[c];
      //@ ghost boolean step1 = keepsOutdegrees(source, target, 0, to, from, n, arcs, 0, sender);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires ArcLists.areArcs(source, target, n) && ArcLists.isPermutation(to, from, n) && 0 <= n;
  //@   requires ArcLists.hasLoops(source, target, n) && ArcLists.isStronglyConnected(source, target, n);
  //@   ensures ArcLists.hasLoops(ArcLists.renumber(source, to), ArcLists.renumber(target, to), n);
  //@   ensures ArcLists.isStronglyConnected(ArcLists.renumber(source, to), ArcLists.renumber(target, to), n);
  //@   assignable \strictly_nothing;
  static boolean keepsConnected(\seq source, \seq target, \seq to, \seq from, \bigint n) {
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant ArcLists.hasLoops(movedSource, movedTarget, v)
    //@     && (\forall \bigint k; 0 <= k && k < v;
    //@     (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(movedSource, movedTarget, n, k, i)));
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ ghost \bigint u; set u = (\bigint) from[v];
      //@ ghost boolean step1 = keepsArcs(source, target, to, u, u);
      //@ ghost boolean step2 = keepsPaths(source, target, to, n, u);
      //@ loop_invariant 0 <= j && j <= n;
      //@ loop_invariant (\forall \bigint i; 0 <= i && i < j; ArcLists.hasPath(movedSource, movedTarget, n, v, i));
      //@ assignable \strictly_nothing;
      //@ decreases n - j;
      for (\bigint j = 0; j < n; j = j + 1) {
        //@ assert ArcLists.hasPath(source, target, n, u, (\bigint) from[j]);
      }
    }
    return true;
  }
}
