package org.fibra.kernel;

/** A run of the algorithm that forgets nothing leaves a trace, in which each arc is heard. */
final /*@ nullable_by_default @*/ class Records {
  private Records() {}

  /*@ static model \seq sayings(\seq source, \bigint dynamic, \seq state, \bigint t) {
        return (\seq_def \bigint u; 0; state.length; LiftingLemma.send((\bigint) state[u], ArcLists.outdegree(source,
            dynamic, t, u, source.length), 0));
      } @*/

  /*@ static model \seq statesOf(
          \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint end) {
        return (\seq_def \bigint t; 0; end + 1; ArcLists.run(source, target, port, dynamic, input, leader, t));
      } @*/

  /*@ static model \seq messagesOf(
          \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint end) {
        return (\seq_def \bigint t; 0; end; sayings(source, dynamic, ArcLists.run(source, target, port, dynamic, input,
            leader, t), t));
      } @*/

  /*@ static model boolean hearsItsArcs(\seq source, \seq target, \bigint dynamic, \bigint t, \seq said, \seq now) {
        return (\forall \bigint a; 0 <= a && a < source.length; ArcLists.isUp(dynamic, t, a)
            ==> 0 < Traces.copiesOf((\bigint) now[(\bigint) target[a]], (\bigint) said[(\bigint) source[a]]));
      } @*/

  /*@ static model boolean isRecord(
          \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end) {
        return ArcLists.areArcs(source, target, Traces.row(states, 0).length) && (\forall \bigint t; 0 <= t && t < end;
            hearsItsArcs(source, target, dynamic, t, Traces.row(messages, t), Traces.row(states, t + 1)));
      } @*/

  /*@ static model boolean isStart(\seq first, \seq input, \bigint leader) {
        return first.length == input.length && (\forall \bigint v; 0 <= v && v < input.length;
            Traces.inputOf((\bigint) first[v]) == (\bigint) input[v] && Traces.leaderOf((\bigint) first[v])
            == (v == leader ? 1 : 0) && Traces.ageOf((\bigint) first[v]) == 0);
      } @*/

  /*@ static model boolean ages(\seq old, \seq now) {
        return (\forall \bigint v; 0 <= v && v < old.length; Traces.parentOf((\bigint) now[v]) == (\bigint) old[v]
            && Traces.ageOf((\bigint) now[v]) == Traces.ageOf((\bigint) old[v]) + 1);
      } @*/

  // What agent u says, of its state and its outdegree.
  /*@ static model boolean says(\bigint kind, \bigint state, \bigint degree, \bigint message) {
        return 0 <= message && Traces.senderOf(message) == state && (Settings.OUTDEGREE <= kind
            ? Traces.degreeOf(message) == degree : message == LiftingLemma.send(state, 0, 0));
      } @*/

  /*@ static model boolean allSay(\bigint kind, \seq source, \bigint dynamic, \bigint t, \seq old, \seq said) {
        return (\forall \bigint u; 0 <= u && u < old.length; says(kind, (\bigint) old[u], ArcLists.outdegree(source,
            dynamic, t, u, source.length), (\bigint) said[u]));
      } @*/

  // key: opaque copies alphabet
  //@ normal_behavior
  //@   requires FullInformation.keepsTheInbox() && 0 <= arcs;
  //@   ensures Exchanges.receives(target, message, arcs, v, LiftingLemma.transition(state, Algorithms.inbox(target,
  //@       message, v, arcs)));
  //@   ensures Traces.parentOf(LiftingLemma.transition(state, Algorithms.inbox(target, message, v, arcs))) == state
  //@       && Traces.ageOf(LiftingLemma.transition(state, Algorithms.inbox(target, message, v, arcs)))
  //@       == Traces.ageOf(state) + 1;
  //@   assignable \strictly_nothing;
  static boolean readsTheInbox(\seq target, \seq message, \bigint arcs, \bigint v, \bigint state) {
    Inboxes.alphabetIsTight(target, message, v, arcs);
    /*@ ghost \seq mail; set mail = Algorithms.tally(target, message, v, arcs, Algorithms.alphabet(target, message, v,
            arcs)); @*/
    //@ assert mail == Algorithms.inbox(target, message, v, arcs);
    //@ assert FullInformation.keeps(LiftingLemma.transition(state, mail), state, mail);
    //@ assert mail.length == Algorithms.alphabet(target, message, v, arcs);
    /*@ assert (\forall \bigint m; 0 <= m && m < mail.length; (\bigint) mail[m] == Algorithms.copies(target, message, v,
            m, arcs)); @*/
    return true;
  }

  // key: opaque keepsTheInbox receives inbox
  //@ normal_behavior
  //@   requires FullInformation.keepsTheInbox() && 0 <= arcs && old.length == n && 0 <= n;
  //@   ensures Algorithms.next(target, message, arcs, old, n).length == n && ages(old, Algorithms.next(target, message,
  //@       arcs, old, n));
  //@   ensures (\forall \bigint v; 0 <= v && v < n; Exchanges.receives(target, message, arcs, v,
  //@       (\bigint) Algorithms.next(target, message, arcs, old, n)[v]));
  //@   assignable \strictly_nothing;
  static boolean readsAllInboxes(\seq target, \seq message, \bigint arcs, \seq old, \bigint n) {
    //@ ghost \seq now; set now = Algorithms.next(target, message, arcs, old, n);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; Traces.parentOf((\bigint) now[v]) == (\bigint) old[v]
    //@     && Traces.ageOf((\bigint) now[v]) == Traces.ageOf((\bigint) old[v]) + 1
    //@     && Exchanges.receives(target, message, arcs, v, (\bigint) now[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ ghost \bigint state; set state = (\bigint) old[i];
      //@ ghost boolean readsTheInbox = readsTheInbox(target, message, arcs, i, state);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires FullInformation.sendsAll(kind);
  //@   ensures LiftingLemma.send(state, degree, port) == LiftingLemma.send(state, degree, 0)
  //@       && says(kind, state, degree, LiftingLemma.send(state, degree, 0));
  //@   assignable \strictly_nothing;
  static boolean sends(\bigint kind, \bigint state, \bigint degree, \bigint port) {
    return true;
  }

  // key: opaque sendsAll says outdegree
  //@ normal_behavior
  //@   requires FullInformation.sendsAll(kind) && old.length == n && 0 <= n;
  //@   ensures sayings(source, dynamic, old, t).length == n && allSay(kind, source, dynamic, t, old, sayings(source,
  //@       dynamic, old, t));
  //@   assignable \strictly_nothing;
  static boolean allSend(\bigint kind, \seq source, \bigint dynamic, \bigint t, \seq old, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u; 0 <= u && u < k; says(kind, (\bigint) old[u], ArcLists.outdegree(source,
    //@     dynamic, t, u, source.length), (\bigint) sayings(source, dynamic, old, t)[u]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint state; set state = (\bigint) old[k];
      //@ ghost \bigint degree; set degree = ArcLists.outdegree(source, dynamic, t, k, source.length);
      //@ ghost boolean sends = sends(kind, state, degree, 0);
    }
    return true;
  }

  // key: opaque sendsAll says outdegree isUp
  //@ normal_behavior
  //@   requires FullInformation.sendsAll(kind) && ArcLists.areArcs(source, target, old.length)
  //@       && source.length == arcs;
  //@   ensures ArcLists.messages(source, port, dynamic, old, t).length == arcs && Exchanges.carries(source, dynamic, t,
  //@       ArcLists.messages(source, port, dynamic, old, t), sayings(source, dynamic, old, t));
  //@   assignable \strictly_nothing;
  static boolean allCarry(
      \bigint kind, \seq source, \seq target, \seq port, \bigint dynamic, \bigint t, \seq old, \bigint arcs) {
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; (\bigint) ArcLists.messages(source, port, dynamic, old,
    //@     t)[a] == (ArcLists.isUp(dynamic, t, a) ? (\bigint) sayings(source, dynamic, old, t)[(\bigint) source[a]]
    //@     : (\bigint) -1));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ ghost \bigint state; set state = (\bigint) old[(\bigint) source[c]];
      //@ ghost \bigint degree; set degree = ArcLists.outdegree(source, dynamic, t, (\bigint) source[c], source.length);
      //@ ghost \bigint number; set number = (\bigint) port[c];
      //@ ghost boolean sends = sends(kind, state, degree, number);
    }
    return true;
  }

  // key: opaque isExchange isUp
  //@ normal_behavior
  //@   requires Exchanges.isExchange(source, target, dynamic, t, message, said, now, arcs, n) && source.length == arcs
  //@       && 0 <= arcs;
  //@   ensures hearsItsArcs(source, target, dynamic, t, said, now);
  //@   assignable \strictly_nothing;
  static boolean hearsAllArcs(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs,
      \bigint n) {
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; ArcLists.isUp(dynamic, t, a)
    //@     ==> 0 < Traces.copiesOf((\bigint) now[(\bigint) target[a]], (\bigint) said[(\bigint) source[a]]));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      Exchanges.hearsAnArc(source, target, dynamic, t, message, said, now, arcs, n, c);
    }
    return true;
  }

  // key: opaque isUp
  //@ normal_behavior
  //@   requires ArcLists.hasLoops(source, target, n) && Dynamics.keepsLoops(source, target, dynamic)
  //@       && source.length == arcs && 0 <= arcs && 0 <= t && 0 <= v && v < n;
  //@   ensures (\exists \bigint a; 0 <= a && a < arcs; (\bigint) source[a] == v && (\bigint) target[a] == v
  //@       && ArcLists.isUp(dynamic, t, a));
  //@   ensures 0 < ArcLists.outdegree(source, dynamic, t, v, arcs);
  //@   assignable \strictly_nothing;
  static boolean hasItsLoop(\seq source, \seq target, \bigint dynamic, \bigint t, \bigint arcs, \bigint n, \bigint v) {
    //@ assert ArcLists.hasArc(source, target, v, v);
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant 0 <= ArcLists.outdegree(source, dynamic, t, v, c) && (\forall \bigint a; 0 <= a && a < c;
    //@     (\bigint) source[a] == v && ArcLists.isUp(dynamic, t, a) ==> 0 < ArcLists.outdegree(source, dynamic, t, v,
    //@     c));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
    }
    return true;
  }

  // key: opaque hasLoops keepsLoops outdegree isUp
  //@ normal_behavior
  //@   requires ArcLists.hasLoops(source, target, n) && Dynamics.keepsLoops(source, target, dynamic)
  //@       && source.length == arcs && 0 <= arcs && 0 <= t;
  //@   requires 0 < n && old.length == n && said.length == n && now.length == n && ages(old, now)
  //@       && allSay(kind, source, dynamic, t, old, said) && hearsItsArcs(source, target, dynamic, t, said, now);
  //@   ensures Traces.isStep(old, said, now);
  //@   assignable \strictly_nothing;
  static boolean isAStep(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \bigint t, \seq old, \seq said, \seq now, \bigint arcs,
      \bigint n) {
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; 0 < Traces.copiesOf((\bigint) now[v], (\bigint) said[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      hasItsLoop(source, target, dynamic, t, arcs, n, i);
    }
    return true;
  }

  // key: opaque hasLoops keepsLoops outdegree isExchange sumOf hearing count isUp
  //@ normal_behavior
  //@   requires ArcLists.hasLoops(source, target, n) && Dynamics.keepsLoops(source, target, dynamic)
  //@       && source.length == arcs && 0 <= arcs && 0 <= t;
  //@   requires Settings.OUTDEGREE <= kind && Exchanges.isExchange(source, target, dynamic, t, message, said, now,
  //@       arcs, n) && 0 < n && old.length == n && said.length == n && now.length == n
  //@       && allSay(kind, source, dynamic, t, old, said);
  //@   ensures Traces.isBalanced(said, now);
  //@   assignable \strictly_nothing;
  static boolean isBalanced(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now,
      \bigint arcs, \bigint n, \seq old) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u; 0 <= u && u < k; Traces.balancesAt(said, now, (\bigint) said[u]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint m; set m = (\bigint) said[k];
      //@ ghost \bigint degree; set degree = Traces.degreeOf(m);
      hasItsLoop(source, target, dynamic, t, arcs, n, k);
      /*@ ghost boolean balances = Exchanges.balances(source, target, dynamic, t, message, said, now, arcs, n, m,
              degree); @*/
      //@ assert Traces.balancesAt(said, now, m);
    }
    return true;
  }

  // key: opaque outdegree
  //@ normal_behavior
  //@   requires allSay(Settings.SYMMETRIC, source, dynamic, t, old, said) && ages(old, now)
  //@       && said.length == old.length && 0 <= u && u < old.length;
  //@   ensures (\bigint) said[u] == LiftingLemma.send((\bigint) old[u], 0, 0)
  //@       && Exchanges.isSaidBy(said, now, (\bigint) said[u], (\bigint) old[u]);
  //@   assignable \strictly_nothing;
  static boolean saysItsState(\seq source, \bigint dynamic, \bigint t, \seq old, \seq said, \seq now, \bigint u) {
    return true;
  }

  // key: opaque isSymmetric hasNoPairTwice keepsSymmetry isExchange sumOf hearingIn allSay ages isSaidBy
  //@ normal_behavior
  //@   requires Exchanges.isExchange(source, target, dynamic, t, message, said, now, arcs, n)
  //@       && ArcLists.isSymmetric(source, target) && ArcLists.hasNoPairTwice(source, target)
  //@       && Dynamics.keepsSymmetry(source, target, dynamic) && 0 <= t;
  //@   requires 0 < n && old.length == n && said.length == n && now.length == n && allSay(Settings.SYMMETRIC, source,
  //@       dynamic, t, old, said) && ages(old, now);
  //@   ensures Traces.isMutual(old, said, now);
  //@   assignable \strictly_nothing;
  static boolean isMutual(
      \seq source, \seq target, \bigint dynamic, \bigint t, \seq message, \seq said, \seq now, \bigint arcs, \bigint n,
      \seq old) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u; 0 <= u && u < k; (\bigint) said[u] == LiftingLemma.send((\bigint) old[u], 0,
    //@     0)) && (\forall \bigint u, v; 0 <= u && u < k && 0 <= v && v < n; Traces.isMutualAt(now, (\bigint) old[u],
    //@     (\bigint) old[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      saysItsState(source, dynamic, t, old, said, now, k);
      //@ loop_invariant 0 <= i && i <= n;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; Traces.isMutualAt(now, (\bigint) old[k],
      //@     (\bigint) old[v]));
      //@ assignable \strictly_nothing;
      //@ decreases n - i;
      for (\bigint i = 0; i < n; i = i + 1) {
        //@ ghost \bigint x; set x = (\bigint) old[k];
        //@ ghost \bigint y; set y = (\bigint) old[i];
        //@ ghost \bigint there; set there = (\bigint) said[k];
        //@ ghost \bigint back; set back = (\bigint) said[i];
        saysItsState(source, dynamic, t, old, said, now, i);
        /*@ ghost boolean isMutual = Exchanges.isMutual(source, target, dynamic, t, message, said, now, arcs, n, there,
                x, back, y); @*/
        //@ assert Traces.isMutualAt(now, x, y);
      }
    }
    return true;
  }

  // key: opaque sendsAll keepsTheInbox keepsTheInput receives carries messages sayings next ages outdegree
  //@ normal_behavior
  //@   requires FullInformation.forgetsNothing(kind) && ArcLists.areArcs(source, target, n) && old.length == n
  //@       && 0 < n;
  //@   ensures Exchanges.isExchange(source, target, dynamic, t, ArcLists.messages(source, port, dynamic, old, t),
  //@       sayings(source, dynamic, old, t), ArcLists.round(source, target, port, dynamic, old, n, t), source.length,
  //@       n);
  //@   ensures allSay(kind, source, dynamic, t, old, sayings(source, dynamic, old, t))
  //@       && ages(old, ArcLists.round(source, target, port, dynamic, old, n, t));
  //@   ensures 0 <= source.length && sayings(source, dynamic, old, t).length == n
  //@       && ArcLists.round(source, target, port, dynamic, old, n, t).length == n;
  //@   assignable \strictly_nothing;
  static boolean isAnExchange(
      \bigint kind, \seq source, \seq target, \seq port, \bigint dynamic, \bigint t, \seq old, \bigint n) {
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost \seq message; set message = ArcLists.messages(source, port, dynamic, old, t);
    allSend(kind, source, dynamic, t, old, n);
    //@ ghost boolean allCarry = allCarry(kind, source, target, port, dynamic, t, old, arcs);
    //@ ghost boolean readsAllInboxes = readsAllInboxes(target, message, arcs, old, n);
    /*@ assert ArcLists.round(source, target, port, dynamic, old, n, t) == Algorithms.next(target, message, arcs, old,
            n); @*/
    return true;
  }

  // key: opaque forgetsNothing areArcs hasLoops keepsLoops hasNoPairTwice isStronglyConnected hasPorts isSymmetric
  // key: opaque keepsSymmetry isExchange messages sayings round allSay ages isStep hearsWhatWasSaid isMutual
  // key: opaque isBalanced hearsItsArcs
  //@ normal_behavior
  //@   requires FullInformation.forgetsNothing(kind) && Settings.isLegal(kind, source, target, port, dynamic, n)
  //@       && old.length == n && 0 < n && 0 <= t;
  //@   ensures Traces.isRound(kind, old, sayings(source, dynamic, old, t), ArcLists.round(source, target, port,
  //@       dynamic, old, n, t)) && ArcLists.round(source, target, port, dynamic, old, n, t).length == n;
  //@   ensures hearsItsArcs(source, target, dynamic, t, sayings(source, dynamic, old, t), ArcLists.round(source,
  //@       target, port, dynamic, old, n, t));
  //@   assignable \strictly_nothing;
  static boolean isARound(
      \bigint kind, \seq source, \seq target, \seq port, \bigint dynamic, \bigint t, \seq old, \bigint n) {
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost \seq message; set message = ArcLists.messages(source, port, dynamic, old, t);
    //@ ghost \seq said; set said = sayings(source, dynamic, old, t);
    //@ ghost \seq now; set now = ArcLists.round(source, target, port, dynamic, old, n, t);
    isAnExchange(kind, source, target, port, dynamic, t, old, n);
    //@ ghost boolean hearsAllArcs = hearsAllArcs(source, target, dynamic, t, message, said, now, arcs, n);
    //@ ghost boolean isAStep = isAStep(kind, source, target, dynamic, t, old, said, now, arcs, n);
    /*@ ghost boolean hearsWhatWasSaid = Exchanges.hearsWhatWasSaid(source, target, dynamic, t, message, said, now,
            arcs, n); @*/
    //@ ghost boolean symmetric; set symmetric = kind == Settings.SYMMETRIC;
    //@ ghost boolean aware; set aware = Settings.OUTDEGREE <= kind;
    //@ ghost boolean isMutual = !symmetric || isMutual(source, target, dynamic, t, message, said, now, arcs, n, old);
    /*@ ghost boolean isBalanced = !aware || isBalanced(kind, source, target, dynamic, t, message, said, now, arcs, n,
            old); @*/
    return true;
  }

  // key: opaque run sayings
  //@ normal_behavior
  //@   requires 0 <= t && t <= end;
  //@   ensures statesOf(source, target, port, dynamic, input, leader, end).length == end + 1
  //@       && Traces.row(statesOf(source, target, port, dynamic, input, leader, end), t) == ArcLists.run(source,
  //@       target, port, dynamic, input, leader, t);
  //@   ensures t < end ==> Traces.row(messagesOf(source, target, port, dynamic, input, leader, end), t)
  //@       == sayings(source, dynamic, ArcLists.run(source, target, port, dynamic, input, leader, t), t);
  //@   assignable \strictly_nothing;
  static boolean holdsTheRun(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint end, \bigint t) {
    return true;
  }

  // key: opaque sendsAll keepsTheInbox round
  //@ normal_behavior
  //@   requires FullInformation.forgetsNothing(kind) && 0 < input.length;
  //@   ensures isStart(ArcLists.run(source, target, port, dynamic, input, leader, 0), input, leader)
  //@       && ArcLists.run(source, target, port, dynamic, input, leader, 0).length == input.length;
  //@   assignable \strictly_nothing;
  static boolean starts(
      \bigint kind, \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader) {
    //@ assert ArcLists.run(source, target, port, dynamic, input, leader, 0) == ArcLists.start(input, leader);
    //@ assert isStart(ArcLists.start(input, leader), input, leader);
    return true;
  }

  // key: opaque forgetsNothing areArcs hasLoops keepsLoops hasNoPairTwice isStronglyConnected hasPorts isSymmetric
  // key: opaque keepsSymmetry statesOf messagesOf row run round sayings isRound hearsItsArcs isStart
  //@ normal_behavior
  //@   requires FullInformation.forgetsNothing(kind) && Settings.isLegal(kind, source, target, port, dynamic,
  //@       input.length) && 0 < input.length && 0 <= end;
  //@   ensures Traces.isTrace(kind, statesOf(source, target, port, dynamic, input, leader, end), messagesOf(source,
  //@       target, port, dynamic, input, leader, end), end) && isRecord(source, target, dynamic, statesOf(source,
  //@       target, port, dynamic, input, leader, end), messagesOf(source, target, port, dynamic, input, leader, end),
  //@       end);
  //@   ensures isStart(Traces.row(statesOf(source, target, port, dynamic, input, leader, end), 0), input, leader)
  //@       && Traces.row(statesOf(source, target, port, dynamic, input, leader, end), 0).length == input.length;
  //@   assignable \strictly_nothing;
  static boolean leavesATrace(
      \bigint kind, \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint end) {
    //@ ghost \seq states; set states = statesOf(source, target, port, dynamic, input, leader, end);
    //@ ghost \seq messages; set messages = messagesOf(source, target, port, dynamic, input, leader, end);
    //@ ghost \bigint n; set n = input.length;
    starts(kind, source, target, port, dynamic, input, leader);
    holdsTheRun(source, target, port, dynamic, input, leader, end, 0);
    //@ loop_invariant 0 <= r && r <= end;
    //@ loop_invariant ArcLists.run(source, target, port, dynamic, input, leader, r).length == n && (\forall \bigint t;
    //@     0 <= t && t < r; Traces.isRoundAt(kind, states, messages, t));
    //@ loop_invariant (\forall \bigint t; 0 <= t && t < r; hearsItsArcs(source, target, dynamic, t,
    //@     Traces.row(messages, t), Traces.row(states, t + 1)));
    //@ assignable \strictly_nothing;
    //@ decreases end - r;
    for (\bigint r = 0; r < end; r = r + 1) {
      //@ ghost \seq old; set old = ArcLists.run(source, target, port, dynamic, input, leader, r);
      Runs.oneMore(source, target, port, dynamic, input, leader, r);
      holdsTheRun(source, target, port, dynamic, input, leader, end, r);
      holdsTheRun(source, target, port, dynamic, input, leader, end, r + 1);
      //@ ghost boolean isARound = isARound(kind, source, target, port, dynamic, r, old, n);
      //@ assert Traces.isRoundAt(kind, states, messages, r);
    }
    return true;
  }
}
