package org.fibra.kernel;

/**
 * The kernel of M is a line (section 4.2 of the paper). The ratio w / z cannot fall along an arc from where it is
 * largest, so it is largest at node 0; and so is -w / z.
 */
final /*@ nullable_by_default @*/ class RankOne {
  private RankOne() {}

  /*@ static model boolean isPositive(\seq z, \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end; (\bigint) z[i] > 0);
      } @*/

  // For positive z and q: the ratio w / z is at most p / q at node i.
  /*@ static model boolean isAtMost(\seq w, \seq z, \bigint i, \bigint p, \bigint q) {
        return (\bigint) w[i] * q <= p * (\bigint) z[i];
      } @*/

  /*@ static model boolean areAtMost(\seq w, \seq z, \bigint end, \bigint p, \bigint q) {
        return (\forall \bigint i; 0 <= i && i < end; isAtMost(w, z, i, p, q));
      } @*/

  /*@ static model boolean isPeak(\seq w, \seq z, \bigint end, \bigint i) {
        return areAtMost(w, z, end, (\bigint) w[i], (\bigint) z[i]);
      } @*/

  /*@ static model boolean hasPeak(\seq w, \seq z, \bigint end) {
        return (\exists \bigint i; 0 <= i && i < end; isPeak(w, z, end, i));
      } @*/

  /*@ static model boolean isProportional(\seq w, \seq z, \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end;
            (\bigint) w[i] * (\bigint) z[0] == (\bigint) w[0] * (\bigint) z[i]);
      } @*/

  /**
   * If every node has a path to node 0, as in a strongly connected base, each solution w is proportional to a positive
   * solution z.
   */
  //@ normal_behavior
  //@   requires Spec.isRooted(base, distance) && Balance.solves(base, degree, z) && isPositive(z, base.value.length)
  //@       && Balance.solves(base, degree, w);
  //@   ensures isProportional(w, z, base.value.length);
  //@   assignable \strictly_nothing;
  static boolean solutionsAreProportional(Graph base, int[] degree, int[] distance, \seq z, \seq w) {
    //@ ghost \seq opposite; set opposite = (\seq_def \bigint i; 0; base.value.length; 0 - (\bigint) w[i]);
    //@ ghost boolean step1 = negate(base, degree, w, opposite);
    peaksAtRoot(base, degree, distance, z, w);
    //@ ghost boolean step2 = peaksAtRoot(base, degree, distance, z, opposite);
    \bigint fibres = base.value.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant isProportional(w, z, i);
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      /*@ assert isAtMost(w, z, i, (\bigint) w[0], (\bigint) z[0])
              && isAtMost(opposite, z, i, (\bigint) opposite[0], (\bigint) z[0]); @*/
      //@ assert (\bigint) opposite[i] * (\bigint) z[0] <= (\bigint) opposite[0] * (\bigint) z[i];
      //@ assert (\bigint) opposite[i] == 0 - (\bigint) w[i] && (\bigint) opposite[0] == 0 - (\bigint) w[0];
      //@ assert (\bigint) w[i] * (\bigint) z[0] == (\bigint) w[0] * (\bigint) z[i];
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Balance.solves(base, degree, w)
  //@       && (\forall int i; 0 <= i && i < base.value.length; (\bigint) opposite[i] == 0 - (\bigint) w[i]);
  //@   ensures Balance.solves(base, degree, opposite);
  //@   assignable \strictly_nothing;
  static boolean negate(Graph base, int[] degree, \seq w, \seq opposite) {
    \bigint fibres = base.value.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; Balance.solvesRow(base, degree, opposite, j));
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      Arcs.leaving(base, i);
      \bigint from = Sums.cell(base.first, i);
      \bigint to = Sums.cell(base.first, i + 1);
      //@ loop_invariant from <= a && a <= to;
      //@ loop_invariant Balance.outflow(base.target, opposite, from, a)
      //@     == 0 - Balance.outflow(base.target, w, from, a);
      //@ assignable \strictly_nothing;
      //@ decreases to - a;
      for (\bigint a = from; a < to; a = a + 1) {
      }
      //@ assert Balance.solvesRow(base, degree, w, i) && (\bigint) opposite[i] == 0 - (\bigint) w[i];
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isRooted(base, distance) && Balance.solves(base, degree, z) && isPositive(z, base.value.length)
  //@       && Balance.solves(base, degree, w);
  //@   ensures areAtMost(w, z, base.value.length, (\bigint) w[0], (\bigint) z[0]);
  //@   assignable \strictly_nothing;
  static boolean peaksAtRoot(Graph base, int[] degree, int[] distance, \seq z, \seq w) {
    \bigint fibres = base.value.length;
    thereIsAPeak(w, z, fibres);
    //@ loop_invariant 0 <= start && start <= fibres;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < start; isPeak(w, z, fibres, i) ==> isPeak(w, z, fibres, 0));
    //@ assignable \strictly_nothing;
    //@ decreases fibres - start;
    for (\bigint start = 0; start < fibres; start = start + 1) {
      //@ ghost boolean fromPeak; set fromPeak = isPeak(w, z, fibres, start);
      \bigint peak = start;
      //@ loop_invariant 0 <= peak && peak < fibres && (fromPeak ==> isPeak(w, z, fibres, peak));
      //@ assignable \strictly_nothing;
      //@ decreases distance[peak];
      while (peak != 0) {
        \bigint arc = descend(base, distance, peak);
        \bigint next = Sums.cell(base.target, arc);
        //@ ghost boolean step1 = fromPeak && spread(base, degree, z, w, peak, arc);
        //@ ghost boolean step2 = fromPeak && raise(w, z, fibres, peak, next);
        peak = next;
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < end && isPositive(z, end);
  //@   ensures hasPeak(w, z, end);
  //@   assignable \strictly_nothing;
  static void thereIsAPeak(\seq w, \seq z, \bigint end) {
    //@ assert isPeak(w, z, 1, 0);
    //@ loop_invariant 1 <= i && i <= end;
    //@ loop_invariant hasPeak(w, z, i);
    //@ assignable \strictly_nothing;
    //@ decreases end - i;
    for (\bigint i = 1; i < end; i = i + 1) {
      //@ loop_invariant 0 <= peak && peak <= i;
      //@ loop_invariant (\forall \bigint j; 0 <= j && j < peak; isPeak(w, z, i, j) ==> hasPeak(w, z, i + 1));
      //@ assignable \strictly_nothing;
      //@ decreases i - peak;
      for (\bigint peak = 0; peak < i; peak = peak + 1) {
        /*@ ghost boolean overtaken; set overtaken = isPeak(w, z, i, peak)
                && !isAtMost(w, z, i, (\bigint) w[peak], (\bigint) z[peak]); @*/
        //@ ghost boolean step1 = overtaken && raise(w, z, i, peak, i);
        //@ assert isPeak(w, z, i, peak) ==> isPeak(w, z, i + 1, overtaken ? i : peak);
      }
    }
  }

  //@ normal_behavior
  //@   requires 0 <= end && isPositive(z, end) && (\bigint) z[low] > 0 && (\bigint) z[high] > 0;
  //@   requires areAtMost(w, z, end, (\bigint) w[low], (\bigint) z[low])
  //@       && isAtMost(w, z, low, (\bigint) w[high], (\bigint) z[high]);
  //@   ensures areAtMost(w, z, end, (\bigint) w[high], (\bigint) z[high]);
  //@   assignable \strictly_nothing;
  static boolean raise(\seq w, \seq z, \bigint end, \bigint low, \bigint high) {
    //@ loop_invariant 0 <= i && i <= end;
    //@ loop_invariant areAtMost(w, z, i, (\bigint) w[high], (\bigint) z[high]);
    //@ assignable \strictly_nothing;
    //@ decreases end - i;
    for (\bigint i = 0; i < end; i = i + 1) {
      //@ ghost \bigint a; set a = (\bigint) w[i];
      //@ ghost \bigint b; set b = (\bigint) z[i];
      //@ ghost \bigint c; set c = (\bigint) w[low];
      //@ ghost \bigint d; set d = (\bigint) z[low];
      //@ ghost \bigint e; set e = (\bigint) w[high];
      //@ ghost \bigint f; set f = (\bigint) z[high];
      //@ ghost boolean step1 = Arithmetic.chain(a, b, c, d, e, f);
    }
    return true;
  }

  /** Returns an arc from i to a node that is nearer to node 0. */
  //@ normal_behavior
  //@   requires Spec.isRooted(base, distance) && 0 < i && i < base.value.length;
  //@   ensures 0 <= \result && \result < base.target.length && base.source[\result] == i;
  //@   ensures 0 <= base.target[\result] && base.target[\result] < base.value.length;
  //@   ensures 0 <= distance[base.target[\result]] && distance[base.target[\result]] < distance[i];
  //@   assignable \strictly_nothing;
  static \bigint descend(Graph base, int[] distance, \bigint i) {
    Arcs.leaving(base, i);
    //@ assert Spec.descends(base, distance, i);
    \bigint from = Sums.cell(base.first, i);
    \bigint to = Sums.cell(base.first, i + 1);
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant (\forall int c; from <= c && c < a; distance[base.target[c]] >= distance[i]);
    //@ assignable \strictly_nothing;
    //@ decreases to - a;
    for (\bigint a = from; a < to; a = a + 1) {
      if (Sums.cell(distance, Sums.cell(base.target, a)) < Sums.cell(distance, i)) {
        return a;
      }
    }
    return -1;
  }

  /** The maximum principle for one row. */
  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Balance.solves(base, degree, z) && Balance.solves(base, degree, w) && 0 <= arc
  //@       && arc < base.source.length;
  //@   requires base.source[arc] == peak && areAtMost(w, z, base.value.length, (\bigint) w[peak], (\bigint) z[peak]);
  //@   ensures isAtMost(w, z, peak, (\bigint) w[base.target[arc]], (\bigint) z[base.target[arc]]);
  //@   assignable \strictly_nothing;
  static boolean spread(Graph base, int[] degree, \seq z, \seq w, \bigint peak, \bigint arc) {
    Arcs.leaving(base, peak);
    \bigint from = Sums.cell(base.first, peak);
    \bigint to = Sums.cell(base.first, peak + 1);
    //@ ghost \bigint p; set p = (\bigint) w[peak];
    //@ ghost \bigint q; set q = (\bigint) z[peak];
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant p * Balance.outflow(base.target, z, from, a) - q
    //@     * Balance.outflow(base.target, w, from, a) >= (arc < a ? p * (\bigint) z[base.target[arc]] - q
    //@     * (\bigint) w[base.target[arc]] : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases to - a;
    for (\bigint a = from; a < to; a = a + 1) {
      //@ assert isAtMost(w, z, base.target[a], p, q);
      /*@ assert Balance.outflow(base.target, z, from, a + 1) == Balance.outflow(base.target, z, from, a)
              + (\bigint) z[base.target[a]]; @*/
      /*@ assert Balance.outflow(base.target, w, from, a + 1) == Balance.outflow(base.target, w, from, a)
              + (\bigint) w[base.target[a]]; @*/
    }
    /*@ assert p * Balance.outflow(base.target, z, from, to) - q * Balance.outflow(base.target, w, from, to) >= p
            * (\bigint) z[base.target[arc]] - q * (\bigint) w[base.target[arc]]; @*/
    //@ assert Balance.outflow(base.target, z, from, to) == degree[peak] * q;
    //@ assert Balance.outflow(base.target, w, from, to) == degree[peak] * p;
    return true;
  }
}
