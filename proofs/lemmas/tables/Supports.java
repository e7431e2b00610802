package org.fibra.kernel;

/**
 * Under broadcast, a double of one input is as good as a double of another, or as none. Such steps join any two vectors
 * with one set of values.
 */
final /*@ nullable_by_default @*/ class Supports {
  private Supports() {}

  // A ring of m nodes can have a double. For two, the network must be dynamic.
  /*@ static model boolean canDouble(\bigint timing, \bigint m) {
        return 3 <= m || (m == 2 && Turns.takeTurns() && (timing == Settings.FINITE_DIAMETER
            || timing == Settings.NEVER_SPLITS));
      } @*/

  /*@ static model \seq doubleSources(\bigint m, \bigint i) {
        return m == 2 ? Turns.turnSources(i) : Doubles.heardFrom(m, i);
      } @*/

  /*@ static model \seq doubleTargets(\bigint m, \bigint i) {
        return m == 2 ? Turns.turnTargets(i) : Doubles.heardBy(m);
      } @*/

  /*@ static model \bigint doubleTiming(\bigint m) {
        return m == 2 ? (\bigint) 1 : (\bigint) 0;
      } @*/

  /*@ static model \bigint ringDegree(\bigint m) {
        return m == 2 ? (\bigint) 2 : (\bigint) 3;
      } @*/

  // Entry i gives way to another copy of y.
  /*@ static model \seq moved(\seq v, \bigint i, \bigint y) {
        return Edits.append(Edits.drop(v, i), y);
      } @*/

  // The first entries of w are among those of v.
  /*@ static model boolean includes(\seq v, \seq w, \bigint end) {
        return (\forall \bigint x; Vectors.count(w, x, end) <= Vectors.count(v, x, v.length));
      } @*/

  /*@ static model \seq closer(\seq v, \seq w, \bigint k) {
        return Vectors.haveOneMultiset(w, v) ? v : moved(v, Edits.surplus(v, w, v.length), (\bigint) w[k]);
      } @*/

  /*@ static model \seq closest(\seq v, \seq w, \bigint end) {
        return end <= 0 ? v : closer(closest(v, w, end - 1), w, end - 1);
      } @*/

  // Where a ring of two has no double, a ring of four winds round it.
  /*@ static model \seq longer(\bigint timing, \seq v) {
        return canDouble(timing, v.length) ? Edits.append(v, (\bigint) v[0]) : Rings.repeat(v, 4);
      } @*/

  /*@ static model \seq longerUpTo(\bigint timing, \seq v, \bigint size) {
        return v.length < size ? longer(timing, v) : v;
      } @*/

  /*@ static model \seq padded(\bigint timing, \seq v, \bigint size, \bigint steps) {
        return steps <= 0 ? v : longerUpTo(timing, padded(timing, v, size, steps - 1), size);
      } @*/

  // key: opaque obeys hasUniqueLimits computesOn isInstance hasTiming
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number);
  //@   ensures Algorithms.hasUniqueLimits() && Settings.obeys(Settings.BROADCAST);
  //@   assignable \strictly_nothing;
  static boolean hasPremises(\bigint timing, \bigint help, \bigint number) {
    return true;
  }

  // key: opaque isSolved computesOn heardFrom heardBy turnSources turnTargets takeTurns hasTiming append count
  // key: opaque allowsSize isLegal
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(u) && u.length == m
  //@       && canDouble(timing, m) && 0 <= i && i < m && Settings.allowsSize(help, number, m + 1)
  //@       && Cells.allowsLeader(help, leader, m);
  //@   ensures ArcLists.computesOn(doubleSources(m, i), doubleTargets(m, i), port, doubleTiming(m), Edits.append(u,
  //@       (\bigint) u[i]), leader) && Edits.append(u, (\bigint) u[i]).length == m + 1;
  //@   assignable \strictly_nothing;
  static boolean computesOnDouble(
      \bigint timing, \bigint help, \bigint number, \seq u, \seq port, \bigint m, \bigint i, \bigint leader) {
    //@ ghost \bigint x; set x = (\bigint) u[i];
    //@ ghost boolean appends = Edits.appends(u, x, m);
    if (m == 2) {
      Turns.isLegal(i, port);
      Turns.hasTiming(i, timing);
    } else {
      Doubles.isLegal(m, i, port);
    }
    //@ ghost \seq source; set source = doubleSources(m, i);
    //@ ghost \seq target; set target = doubleTargets(m, i);
    //@ ghost \bigint dynamic; set dynamic = doubleTiming(m);
    //@ ghost \seq vector; set vector = Edits.append(u, x);
    /*@ ghost boolean computesOnInstance = Cells.computesOnInstance(Settings.BROADCAST, timing, help, number, source,
            target, port, dynamic, vector, leader); @*/
    return true;
  }

  // key: opaque obeys run heardFrom heardBy turnSources turnTargets takeTurns sources targets ports append
  //@ normal_behavior
  //@   requires Settings.obeys(Settings.BROADCAST) && u.length == m && canDouble(timing, m) && 0 <= i && i < m
  //@       && leader != i && leader < m && 0 <= t;
  //@   ensures (\bigint) ArcLists.run(doubleSources(m, i), doubleTargets(m, i), port, doubleTiming(m), Edits.append(u,
  //@       (\bigint) u[i]), leader, t)[0] == (\bigint) ArcLists.run(Rings.sources(m, ringDegree(m)), Rings.targets(m,
  //@       ringDegree(m)), Rings.ports(m, ringDegree(m)), 0, u, leader, t)[0];
  //@   assignable \strictly_nothing;
  static boolean runsAsTheRing(\bigint timing, \bigint m, \bigint i, \seq port, \seq u, \bigint leader, \bigint t) {
    if (m == 2) {
      Turns.runsAgree(i, port, u, leader, t);
    } else {
      Doubles.runsAgree(m, i, port, u, leader, t);
    }
    return true;
  }

  // key: opaque isSolved obeys hasUniqueLimits computesOn run late takeTurns doubleSources doubleTargets
  // key: opaque doubleTiming sources targets ports append isVector count allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(u) && u.length == m
  //@       && canDouble(timing, m) && 0 <= i && i < m && 0 <= j && j < m && Settings.allowsSize(help, number, m + 1)
  //@       && help != Settings.LEADER;
  //@   ensures Vectors.f(Edits.append(u, (\bigint) u[i])) == Vectors.f(Edits.append(u, (\bigint) u[j]));
  //@   assignable \strictly_nothing;
  static boolean doublesAgree(\bigint timing, \bigint help, \bigint number, \seq u, \bigint m, \bigint i, \bigint j) {
    //@ ghost \bigint leader; set leader = -1;
    //@ ghost \seq port; set port = Rings.ports(m + 1, 3);
    //@ ghost \seq v; set v = Edits.append(u, (\bigint) u[i]);
    //@ ghost \seq w; set w = Edits.append(u, (\bigint) u[j]);
    /*@ ghost \bigint t; set t = Cells.late(doubleSources(m, i), doubleTargets(m, i), port, doubleTiming(m), v, leader,
            doubleSources(m, j), doubleTargets(m, j), port, doubleTiming(m), w, leader); @*/
    hasPremises(timing, help, number);
    //@ ghost \seq source; set source = doubleSources(m, i);
    //@ ghost \seq target; set target = doubleTargets(m, i);
    //@ ghost \bigint dynamic; set dynamic = doubleTiming(m);
    //@ ghost \seq otherSource; set otherSource = doubleSources(m, j);
    //@ ghost \seq otherTarget; set otherTarget = doubleTargets(m, j);
    /*@ ghost boolean isARound = Cells.isARound(source, target, port, dynamic, v, leader, otherSource, otherTarget,
            port, dynamic, w, leader); @*/
    //@ ghost boolean computesOnDouble = computesOnDouble(timing, help, number, u, port, m, i, leader);
    //@ ghost boolean computesOnDoubleToo = computesOnDouble(timing, help, number, u, port, m, j, leader);
    //@ ghost boolean runsAsTheRing = runsAsTheRing(timing, m, i, port, u, leader, t);
    //@ ghost boolean runsAsTheRingToo = runsAsTheRing(timing, m, j, port, u, leader, t);
    /*@ ghost boolean haveOneLimit = Cells.haveOneLimit(source, target, port, dynamic, v, leader, otherSource,
            otherTarget, port, dynamic, w, leader, t, 0, 0); @*/
    return true;
  }

  // key: opaque isSolved obeys hasUniqueLimits computesOn run late takeTurns doubleSources doubleTargets
  // key: opaque doubleTiming sources targets ports append isVector count allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(u) && u.length == m
  //@       && canDouble(timing, m) && 0 <= i && i < m && Settings.allowsSize(help, number, m)
  //@       && Settings.allowsSize(help, number, m + 1);
  //@   ensures Vectors.f(Edits.append(u, (\bigint) u[i])) == Vectors.f(u);
  //@   assignable \strictly_nothing;
  static boolean doublingKeepsTheValue(\bigint timing, \bigint help, \bigint number, \seq u, \bigint m, \bigint i) {
    //@ ghost \bigint leader; set leader = help != Settings.LEADER ? (\bigint) -1 : i != 0 ? (\bigint) 0 : (\bigint) 1;
    //@ assert Cells.allowsLeader(help, leader, m) && leader != i && leader < m;
    //@ ghost \seq port; set port = Rings.ports(m + 1, 3);
    //@ ghost \seq v; set v = Edits.append(u, (\bigint) u[i]);
    /*@ ghost \bigint t; set t = Cells.late(doubleSources(m, i), doubleTargets(m, i), port, doubleTiming(m), v, leader,
            Rings.sources(m, ringDegree(m)), Rings.targets(m, ringDegree(m)), Rings.ports(m, ringDegree(m)), 0, u,
            leader); @*/
    hasPremises(timing, help, number);
    //@ ghost \seq source; set source = doubleSources(m, i);
    //@ ghost \seq target; set target = doubleTargets(m, i);
    //@ ghost \bigint dynamic; set dynamic = doubleTiming(m);
    //@ ghost \seq ringSource; set ringSource = Rings.sources(m, ringDegree(m));
    //@ ghost \seq ringTarget; set ringTarget = Rings.targets(m, ringDegree(m));
    //@ ghost \seq ringPort; set ringPort = Rings.ports(m, ringDegree(m));
    /*@ ghost boolean isARound = Cells.isARound(source, target, port, dynamic, v, leader, ringSource, ringTarget,
            ringPort, 0, u, leader); @*/
    //@ ghost boolean computesOnDouble = computesOnDouble(timing, help, number, u, port, m, i, leader);
    //@ ghost \bigint d; set d = ringDegree(m);
    //@ ghost boolean computesOnRing = Cells.computesOnRing(Settings.BROADCAST, timing, help, number, u, m, d, leader);
    //@ ghost boolean runsAsTheRing = runsAsTheRing(timing, m, i, port, u, leader, t);
    /*@ ghost boolean haveOneLimit = Cells.haveOneLimit(source, target, port, dynamic, v, leader, ringSource,
            ringTarget, ringPort, 0, u, leader, t, 0, 0); @*/
    return true;
  }

  //@ normal_behavior
  //@   requires Vectors.isVector(v) && 0 <= k && k < v.length;
  //@   ensures 0 <= (\bigint) v[k];
  //@   assignable \strictly_nothing;
  static boolean hasNoNegatives(\seq v, \bigint k) {
    return true;
  }

  // key: opaque append drop isVector count
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && v.length == n && 2 <= n && 0 <= i && i < n && 0 <= y;
  //@   ensures Vectors.isVector(moved(v, i, y)) && moved(v, i, y).length == n;
  //@   ensures (\forall \bigint x; Vectors.count(moved(v, i, y), x, n) == Vectors.count(v, x, n)
  //@       - Rings.match((\bigint) v[i], x) + Rings.match(y, x));
  //@   assignable \strictly_nothing;
  static boolean countsMoved(\seq v, \bigint n, \bigint i, \bigint y) {
    Edits.drops(v, i, n);
    //@ ghost \seq vector; set vector = Edits.drop(v, i);
    //@ ghost boolean appends = Edits.appends(vector, y, n - 1);
    return true;
  }

  // key: opaque isSolved takeTurns append drop isVector count at
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(v) && v.length == n
  //@       && canDouble(timing, n - 1) && Settings.allowsSize(help, number, n) && 0 <= i && i < n
  //@       && 2 <= Vectors.count(v, (\bigint) v[i], n) && 0 < Vectors.count(v, y, n);
  //@   ensures Vectors.f(moved(v, i, y)) == Vectors.f(v);
  //@   assignable \strictly_nothing;
  static boolean movingKeepsTheValue(
      \bigint timing, \bigint help, \bigint number, \seq v, \bigint n, \bigint i, \bigint y) {
    //@ ghost \bigint x; set x = (\bigint) v[i];
    //@ ghost \seq u; set u = Edits.drop(v, i);
    Edits.drops(v, i, n);
    //@ ghost boolean finds = Counts.finds(u, x);
    //@ ghost boolean findsToo = Counts.finds(u, y);
    //@ ghost \bigint from; set from = Counts.at(u, x);
    //@ ghost \bigint to; set to = Counts.at(u, y);
    if (help == Settings.LEADER) {
      //@ ghost boolean doublingKeepsTheValue = doublingKeepsTheValue(timing, help, number, u, n - 1, from);
      //@ ghost boolean doublingKeepsTheValueToo = doublingKeepsTheValue(timing, help, number, u, n - 1, to);
    } else {
      //@ ghost boolean doublesAgree = doublesAgree(timing, help, number, u, n - 1, from, to);
    }
    hasNoNegatives(v, i);
    //@ ghost boolean countsMoved = countsMoved(v, n, i, x);
    //@ ghost \seq vector; set vector = moved(v, i, x);
    //@ ghost boolean ignoresOrder = Cells.ignoresOrder(Settings.BROADCAST, timing, help, number, v, vector);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= k && k <= n;
  //@   ensures (\forall \bigint x; Vectors.count(w, x, k) <= Vectors.count(w, x, n));
  //@   assignable \strictly_nothing;
  static boolean countsGrow(\seq w, \bigint k, \bigint n) {
    //@ loop_invariant k <= j && j <= n;
    //@ loop_invariant (\forall \bigint x; Vectors.count(w, x, k) <= Vectors.count(w, x, j));
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = k; j < n; j = j + 1) {
    }
    return true;
  }

  // key: opaque count isVector moved
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && Vectors.isVector(w) && v.length == n && w.length == n && 2 <= n
  //@       && Vectors.haveOneSet(v, w) && 0 <= k && k < n && includes(v, w, k);
  //@   requires 0 <= i && i < n && Vectors.count(w, (\bigint) v[i], n) < Vectors.count(v, (\bigint) v[i], n);
  //@   ensures 2 <= Vectors.count(v, (\bigint) v[i], n) && 0 < Vectors.count(v, (\bigint) w[k], n)
  //@       && Vectors.isVector(moved(v, i, (\bigint) w[k])) && moved(v, i, (\bigint) w[k]).length == n;
  //@   ensures Vectors.haveOneSet(moved(v, i, (\bigint) w[k]), w) && includes(moved(v, i, (\bigint) w[k]), w, k + 1);
  //@   assignable \strictly_nothing;
  static boolean movesASurplus(\seq v, \seq w, \bigint n, \bigint k, \bigint i) {
    //@ ghost \bigint y; set y = (\bigint) w[k];
    hasNoNegatives(w, k);
    Counts.occurs(v, i);
    Counts.occurs(w, k);
    //@ ghost boolean countsMoved = countsMoved(v, n, i, y);
    countsGrow(w, k + 1, n);
    Edits.countsNext(w, k);
    //@ assert 0 < Vectors.count(w, (\bigint) v[i], n) && 0 < Vectors.count(v, y, n);
    return true;
  }

  // key: opaque count haveOneMultiset
  //@ normal_behavior
  //@   requires v.length == n && w.length == n && 0 < n && includes(v, w, n);
  //@   ensures Vectors.haveOneMultiset(v, w);
  //@   assignable \strictly_nothing;
  static boolean includesAll(\seq v, \seq w, \bigint n) {
    Edits.fillsUp(w, v, n);
    return true;
  }

  /** Give v the entries of w one by one, each at the cost of a copy that it has too many. */
  // key: opaque isSolved takeTurns isVector count allowsSize closer includes haveOneSet haveOneMultiset
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(v) && Vectors.isVector(w)
  //@       && v.length == n && w.length == n && canDouble(timing, n - 1) && Settings.allowsSize(help, number, n)
  //@       && Vectors.haveOneSet(v, w);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean joinsOneLength(\bigint timing, \bigint help, \bigint number, \seq v, \seq w, \bigint n) {
    includesNothing(v, w, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Vectors.f(closest(v, w, k)) == Vectors.f(v) && Vectors.isVector(closest(v, w, k))
    //@     && closest(v, w, k).length == n && Vectors.haveOneSet(closest(v, w, k), w)
    //@     && includes(closest(v, w, k), w, k);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \seq vector; set vector = closest(v, w, k);
      //@ ghost boolean takesAStep = takesAStep(timing, help, number, vector, w, n, k);
      //@ assert closest(v, w, k + 1) == closer(closest(v, w, k), w, k);
    }
    //@ ghost \seq other; set other = closest(v, w, n);
    //@ ghost boolean includesAll = includesAll(other, w, n);
    //@ ghost boolean ignoresOrder = Cells.ignoresOrder(Settings.BROADCAST, timing, help, number, other, w);
    return true;
  }

  // key: opaque isSolved takeTurns isVector count allowsSize moved includes haveOneSet haveOneMultiset surplus
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(v) && Vectors.isVector(w)
  //@       && v.length == n && w.length == n && canDouble(timing, n - 1) && Settings.allowsSize(help, number, n);
  //@   requires Vectors.haveOneSet(v, w) && 0 <= k && k < n && includes(v, w, k);
  //@   ensures Vectors.f(closer(v, w, k)) == Vectors.f(v) && Vectors.isVector(closer(v, w, k))
  //@       && closer(v, w, k).length == n && Vectors.haveOneSet(closer(v, w, k), w) && includes(closer(v, w, k), w, k
  //@       + 1);
  //@   assignable \strictly_nothing;
  static boolean takesAStep(\bigint timing, \bigint help, \bigint number, \seq v, \seq w, \bigint n, \bigint k) {
    //@ ghost boolean alike; set alike = Vectors.haveOneMultiset(w, v);
    //@ ghost \bigint i; set i = Edits.surplus(v, w, n);
    //@ ghost \bigint y; set y = (\bigint) w[k];
    //@ ghost boolean includesItself = !alike || includesItself(v, w, n, k + 1);
    //@ ghost boolean findsASurplus = alike || Edits.findsASurplus(v, w, n);
    //@ ghost boolean movesASurplus = alike || movesASurplus(v, w, n, k, i);
    //@ ghost boolean movingKeepsTheValue = alike || movingKeepsTheValue(timing, help, number, v, n, i, y);
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.haveOneMultiset(w, v) && w.length == n && 0 <= k && k <= n;
  //@   ensures includes(v, w, k);
  //@   assignable \strictly_nothing;
  static boolean includesItself(\seq v, \seq w, \bigint n, \bigint k) {
    countsGrow(w, k, n);
    return true;
  }

  //@ normal_behavior
  //@   requires v.length == n && 0 <= n;
  //@   ensures includes(v, w, 0);
  //@   assignable \strictly_nothing;
  static boolean includesNothing(\seq v, \seq w, \bigint n) {
    countsGrow(v, 0, n);
    return true;
  }

  // key: opaque repeat winding winds isCopied wrap count isVector
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && v.length == 2;
  //@   ensures Vectors.isVector(Rings.repeat(v, 4)) && Rings.repeat(v, 4).length == 4
  //@       && Vectors.haveOneSet(Rings.repeat(v, 4), v) && Vectors.haveEqualFrequencies(Rings.repeat(v, 4), v);
  //@   assignable \strictly_nothing;
  static boolean repeatsAPair(\seq v) {
    Rings.repeats(v, 2, 2, 4);
    Rings.windsRound(v, 2, 4);
    return true;
  }

  // key: opaque append count isVector
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && v.length == n && 0 < n;
  //@   ensures Vectors.isVector(Edits.append(v, (\bigint) v[0])) && Edits.append(v, (\bigint) v[0]).length == n + 1
  //@       && Vectors.haveOneSet(Edits.append(v, (\bigint) v[0]), v);
  //@   assignable \strictly_nothing;
  static boolean doublesTheFirst(\seq v, \bigint n) {
    //@ ghost \bigint x; set x = (\bigint) v[0];
    hasNoNegatives(v, 0);
    Counts.occurs(v, 0);
    //@ ghost boolean appends = Edits.appends(v, x, n);
    return true;
  }

  // key: opaque isSolved takeTurns isVector repeat append haveOneSet haveEqualFrequencies
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && help != Settings.SIZE
  //@       && Vectors.isVector(v) && v.length == n && 2 <= n && (help == Settings.LEADER ==> canDouble(timing, n))
  //@       && n < size && canDouble(timing, size - 1) && Settings.allowsSize(help, number, size);
  //@   ensures Vectors.f(longer(timing, v)) == Vectors.f(v) && Vectors.isVector(longer(timing, v))
  //@       && Vectors.haveOneSet(longer(timing, v), v) && n < longer(timing, v).length && longer(timing, v).length
  //@       <= size;
  //@   assignable \strictly_nothing;
  static boolean lengthens(\bigint timing, \bigint help, \bigint number, \seq v, \bigint n, \bigint size) {
    //@ ghost boolean doubles; set doubles = canDouble(timing, n);
    //@ ghost boolean doublesTheFirst = !doubles || doublesTheFirst(v, n);
    //@ ghost boolean doublingKeepsTheValue = !doubles || doublingKeepsTheValue(timing, help, number, v, n, 0);
    //@ ghost boolean repeatsAPair = doubles || repeatsAPair(v);
    //@ ghost \seq vector; set vector = Rings.repeat(v, 4);
    /*@ ghost boolean ignoresScale = doubles || Periods.ignoresScale(Settings.BROADCAST, timing, help, number, vector,
            v, 2); @*/
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   ensures Vectors.haveOneSet(w, w) && (Vectors.haveOneSet(u, v) && Vectors.haveOneSet(v, w)
  //@       ==> Vectors.haveOneSet(u, w)) && (Vectors.haveOneSet(u, w) && Vectors.haveOneSet(v, w)
  //@       ==> Vectors.haveOneSet(u, v));
  //@   assignable \strictly_nothing;
  static boolean sharesTheSet(\seq u, \seq v, \seq w) {
    return true;
  }

  // key: opaque isSolved takeTurns isVector longer haveOneSet allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(v)
  //@       && canDouble(timing, size - 1) && Settings.allowsSize(help, number, size) && 2 <= v.length
  //@       && (help == Settings.LEADER ==> canDouble(timing, v.length)) && v.length <= size && (help == Settings.SIZE
  //@       ==> v.length == size);
  //@   ensures Vectors.f(padded(timing, v, size, size)) == Vectors.f(v)
  //@       && Vectors.isVector(padded(timing, v, size, size)) && Vectors.haveOneSet(padded(timing, v, size, size), v)
  //@       && padded(timing, v, size, size).length == size;
  //@   assignable \strictly_nothing;
  static boolean pads(\bigint timing, \bigint help, \bigint number, \seq v, \bigint size) {
    sharesTheSet(v, v, v);
    //@ loop_invariant 0 <= k && k <= size;
    //@ loop_invariant Vectors.f(padded(timing, v, size, k)) == Vectors.f(v)
    //@     && Vectors.isVector(padded(timing, v, size, k)) && Vectors.haveOneSet(padded(timing, v, size, k), v);
    //@ loop_invariant k <= padded(timing, v, size, k).length && v.length <= padded(timing, v, size, k).length
    //@     && padded(timing, v, size, k).length <= size;
    //@ assignable \strictly_nothing;
    //@ decreases size - k;
    for (\bigint k = 0; k < size; k = k + 1) {
      //@ ghost \seq u; set u = padded(timing, v, size, k);
      //@ ghost \bigint n; set n = u.length;
      //@ ghost boolean grows; set grows = n < size;
      //@ ghost boolean lengthens = !grows || lengthens(timing, help, number, u, n, size);
      //@ ghost \seq vector; set vector = longer(timing, u);
      //@ ghost boolean sharesTheSet = sharesTheSet(vector, u, v);
      //@ assert padded(timing, v, size, k + 1) == longerUpTo(timing, u, size);
    }
    return true;
  }

  /** Lengthen both vectors to one size. */
  // key: opaque isSolved takeTurns isVector padded haveOneSet allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(Settings.BROADCAST, timing, help, number) && Vectors.isVector(v) && Vectors.isVector(w)
  //@       && Vectors.haveOneSet(v, w) && canDouble(timing, size - 1) && Settings.allowsSize(help, number, size);
  //@   requires 2 <= v.length && (help == Settings.LEADER ==> canDouble(timing, v.length)) && v.length <= size
  //@       && (help == Settings.SIZE ==> v.length == size);
  //@   requires 2 <= w.length && (help == Settings.LEADER ==> canDouble(timing, w.length)) && w.length <= size
  //@       && (help == Settings.SIZE ==> w.length == size);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean joins(\bigint timing, \bigint help, \bigint number, \seq v, \seq w, \bigint size) {
    //@ ghost \seq one; set one = padded(timing, v, size, size);
    //@ ghost \seq other; set other = padded(timing, w, size, size);
    pads(timing, help, number, v, size);
    pads(timing, help, number, w, size);
    //@ ghost boolean sharesTheSet = sharesTheSet(one, v, w);
    //@ ghost boolean sharesTheSetToo = sharesTheSet(one, other, w);
    //@ ghost boolean joinsOneLength = joinsOneLength(timing, help, number, one, other, size);
    return true;
  }

  //@ normal_behavior
  //@   ensures (\forall \bigint x; Vectors.count(v, x, 1) == Rings.match((\bigint) v[0], x) && Vectors.count(v, x, 2)
  //@       == Rings.match((\bigint) v[0], x) + Rings.match((\bigint) v[1], x));
  //@   assignable \strictly_nothing;
  static boolean countsTwo(\seq v) {
    Edits.countsNext(v, 0);
    Edits.countsNext(v, 1);
    return true;
  }

  /** Up to two entries, the set and the length give the multiset. */
  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.haveOneSet(v, w) && v.length == n && w.length == n && 1 <= n && n <= 2;
  //@   ensures Vectors.haveOneMultiset(v, w);
  //@   assignable \strictly_nothing;
  static boolean isShort(\seq v, \seq w, \bigint n) {
    countsTwo(v);
    countsTwo(w);
    if (n == 1) {
      //@ assert 0 < Vectors.count(v, (\bigint) v[0], 1) && 0 < Vectors.count(w, (\bigint) v[0], 1);
      //@ assert (\bigint) v[0] == (\bigint) w[0];
    } else {
      /*@ assert 0 < Vectors.count(v, (\bigint) v[0], 2) && 0 < Vectors.count(v, (\bigint) v[1], 2)
              && 0 < Vectors.count(w, (\bigint) w[0], 2) && 0 < Vectors.count(w, (\bigint) w[1], 2); @*/
      /*@ assert 0 < Vectors.count(w, (\bigint) v[0], 2) && 0 < Vectors.count(w, (\bigint) v[1], 2)
              && 0 < Vectors.count(v, (\bigint) w[0], 2) && 0 < Vectors.count(v, (\bigint) w[1], 2); @*/
      /*@ assert ((\bigint) v[0] == (\bigint) w[0] && (\bigint) v[1] == (\bigint) w[1])
              || ((\bigint) v[0] == (\bigint) w[1] && (\bigint) v[1] == (\bigint) w[0]); @*/
    }
    return true;
  }
}
