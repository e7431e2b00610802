package org.fibra.kernel;

import java.math.BigInteger;

/**
 * An exact round of Push-Sum conserves the totals, keeps z positive, and never widens the range of the ratios y / z
 * (sections 5.1 and 5.3 of the paper). Node v holds mass[v] / scale[v].
 */
final /*@ nullable_by_default @*/ class ExactMass {
  private ExactMass() {}

  // The numerators in next are those that ExactPushSum.round returns.
  /*@ static model boolean isRound(
          Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, BigInteger[] next) {
        return Spec.canAbsorbAll(g, mass, scale, newScale) && (\forall int x; 0 <= x && x < mass.length;
            Spec.num(next[x]) == Spec.absorbed(g, mass, scale, newScale, x, g.source.length));
      } @*/

  // A numerator over scale[v], times unit[v], is one over the common denominator.
  /*@ static model boolean areUnits(\seq unit, BigInteger[] scale, \bigint common) {
        return (\forall int v; 0 <= v && v < scale.length; (\bigint) unit[v] * Spec.num(scale[v]) == common);
      } @*/

  /*@ static model \bigint totalIn(BigInteger[] mass, \seq unit, \bigint end) {
        return (\sum int v; 0 <= v && v < end; Spec.num(mass[v]) * (\bigint) unit[v]);
      } @*/

  // Every node has an arc to send on. In the paper, its loop is one.
  /*@ static model boolean allSend(Graph g) {
        return (\forall int v; 0 <= v && v < g.value.length; Spec.outdegree(g, v) > 0);
      } @*/

  /*@ static model boolean arePositive(BigInteger[] z, \bigint end) {
        return (\forall int v; 0 <= v && v < end; Spec.num(z[v]) > 0);
      } @*/

  /*@ static model boolean isAbove(BigInteger[] y, BigInteger[] z, \bigint v, \bigint p, \bigint q) {
        return p * Spec.num(z[v]) <= q * Spec.num(y[v]);
      } @*/

  // For positive z and q: each ratio y / z is at least p / q. With both signs turned, it is at most p / q.
  /*@ static model boolean areAbove(BigInteger[] y, BigInteger[] z, \bigint end, \bigint p, \bigint q) {
        return (\forall int v; 0 <= v && v < end; isAbove(y, z, v, p, q));
      } @*/

  /*@ static model boolean areWithin(
          BigInteger[] y, BigInteger[] z, \bigint end, \bigint low, \bigint high, \bigint q) {
        return areAbove(y, z, end, low, q) && areAbove(y, z, end, 0 - high, 0 - q);
      } @*/

  /** What the kernel returns is a round in the sense of the lemmas below. */
  //@ normal_behavior
  //@   ensures \result != null ==> isRound(g, mass, scale, newScale, \result);
  //@   assignable \nothing;
  static BigInteger[] kernelRuns(Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale) {
    return ExactPushSum.round(g, mass, scale, newScale);
  }

  /** Over any common denominator, the total is what it was. */
  //@ normal_behavior
  //@   requires isRound(g, mass, scale, newScale, next) && allSend(g) && areUnits(unit, scale, common)
  //@       && areUnits(newUnit, newScale, common);
  //@   ensures totalIn(next, newUnit, mass.length) == totalIn(mass, unit, mass.length);
  //@   assignable \strictly_nothing;
  static void keepsTotal(
      Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, BigInteger[] next, \seq unit, \seq newUnit,
      \bigint common) {
    \bigint nodes = mass.length;
    \bigint arcs = g.source.length;
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcs; sent(g, mass, scale, newScale, newUnit, a));
    //@ loop_invariant 0 <= x && x <= nodes;
    //@ loop_invariant totalIn(next, newUnit, x) == Sums.grouped(g.target, w, arcs, x);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - x;
    for (\bigint x = 0; x < nodes; x = x + 1) {
      //@ ghost boolean step1 = sumReceived(g, mass, scale, newScale, newUnit, w, x);
      //@ assert Spec.num(next[x]) == Spec.absorbed(g, mass, scale, newScale, x, g.source.length);
    }
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant totalIn(mass, unit, v) == Sums.grouped(g.source, w, arcs, v);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      //@ ghost boolean step2 = sumSent(g, mass, scale, newScale, unit, newUnit, common, w, v);
    }
    //@ ghost boolean step3 = Sums.regroup(g.target, w, arcs, nodes);
    //@ assert Spec.isTable(g.source, arcs, 0, nodes);
    //@ ghost boolean step4 = Sums.regroup(g.source, w, arcs, nodes);
  }

  /** If every node hears someone, as it does itself in the paper, z stays positive. */
  //@ normal_behavior
  //@   requires isRound(g, z, scale, newScale, nextZ) && Spec.isOnto(g.target, z.length) && arePositive(z, z.length);
  //@   ensures arePositive(nextZ, z.length);
  //@   assignable \strictly_nothing;
  static void keepsPositive(Graph g, BigInteger[] z, BigInteger[] scale, BigInteger[] newScale, BigInteger[] nextZ) {
    \bigint nodes = z.length;
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= x && x <= nodes;
    //@ loop_invariant arePositive(nextZ, x);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - x;
    for (\bigint x = 0; x < nodes; x = x + 1) {
      //@ loop_invariant 0 <= a && a <= arcs;
      //@ loop_invariant Spec.absorbed(g, z, scale, newScale, x, a) >= 0;
      //@ loop_invariant (\forall int c; 0 <= c && c < a;
      //@     g.target[c] == x ==> Spec.absorbed(g, z, scale, newScale, x, a) > 0);
      //@ assignable \strictly_nothing;
      //@ decreases arcs - a;
      for (\bigint a = 0; a < arcs; a = a + 1) {
        factorIsPositive(g, z, scale, newScale, a);
        //@ ghost \bigint part; set part = Spec.factorAlong(g, scale, newScale, a);
        //@ ghost \bigint held; set held = Spec.num(z[g.source[a]]);
        //@ ghost boolean step1 = Arithmetic.scale(1, held, part);
      }
      //@ assert Spec.takes(g.target, x);
    }
  }

  /** Ratios from low / q to high / q stay there. */
  //@ normal_behavior
  //@   requires isRound(g, y, scale, newScale, nextY) && isRound(g, z, scale, newScale, nextZ)
  //@       && areWithin(y, z, y.length, low, high, q);
  //@   ensures areWithin(nextY, nextZ, y.length, low, high, q);
  //@   assignable \strictly_nothing;
  static void keepsRange(
      Graph g, BigInteger[] y, BigInteger[] z, BigInteger[] scale, BigInteger[] newScale, BigInteger[] nextY,
      BigInteger[] nextZ, \bigint low, \bigint high, \bigint q) {
    staysAbove(g, y, z, scale, newScale, nextY, nextZ, low, q);
    staysAbove(g, y, z, scale, newScale, nextY, nextZ, 0 - high, 0 - q);
  }

  //@ normal_behavior
  //@   requires isRound(g, y, scale, newScale, nextY) && isRound(g, z, scale, newScale, nextZ)
  //@       && areAbove(y, z, y.length, p, q);
  //@   ensures areAbove(nextY, nextZ, y.length, p, q);
  //@   assignable \strictly_nothing;
  static void staysAbove(
      Graph g, BigInteger[] y, BigInteger[] z, BigInteger[] scale, BigInteger[] newScale, BigInteger[] nextY,
      BigInteger[] nextZ, \bigint p, \bigint q) {
    \bigint nodes = y.length;
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= x && x <= nodes;
    //@ loop_invariant areAbove(nextY, nextZ, x, p, q);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - x;
    for (\bigint x = 0; x < nodes; x = x + 1) {
      //@ loop_invariant 0 <= a && a <= arcs;
      //@ loop_invariant p * Spec.absorbed(g, z, scale, newScale, x, a)
      //@     <= q * Spec.absorbed(g, y, scale, newScale, x, a);
      //@ assignable \strictly_nothing;
      //@ decreases arcs - a;
      for (\bigint a = 0; a < arcs; a = a + 1) {
        factorIsPositive(g, y, scale, newScale, a);
        //@ ghost \bigint part; set part = Spec.factorAlong(g, scale, newScale, a);
        //@ ghost \bigint below; set below = p * Spec.num(z[g.source[a]]);
        //@ ghost \bigint above; set above = q * Spec.num(y[g.source[a]]);
        //@ assert isAbove(y, z, g.source[a], p, q);
        //@ ghost boolean step1 = Arithmetic.scale(below, above, part);
        if (Sums.cell(g.target, a) == x) {
          /*@ assert Spec.absorbed(g, y, scale, newScale, x, a + 1) == Spec.absorbed(g, y, scale, newScale, x, a)
                  + Spec.num(y[g.source[a]]) * part; @*/
          /*@ assert Spec.absorbed(g, z, scale, newScale, x, a + 1) == Spec.absorbed(g, z, scale, newScale, x, a)
                  + Spec.num(z[g.source[a]]) * part; @*/
        } else {
          //@ assert Spec.absorbed(g, y, scale, newScale, x, a + 1) == Spec.absorbed(g, y, scale, newScale, x, a);
          //@ assert Spec.absorbed(g, z, scale, newScale, x, a + 1) == Spec.absorbed(g, z, scale, newScale, x, a);
        }
      }
      //@ assert isAbove(nextY, nextZ, x, p, q);
    }
  }

  //@ normal_behavior
  //@   requires Spec.canAbsorbAll(g, mass, scale, newScale) && 0 <= a && a < g.source.length;
  //@   ensures Spec.factorAlong(g, scale, newScale, a) > 0 && Spec.num(scale[g.source[a]]) > 0;
  //@   ensures Spec.factorAlong(g, scale, newScale, a) * Spec.num(scale[g.source[a]]) * Spec.outdegree(g, g.source[a])
  //@       == Spec.num(newScale[g.target[a]]);
  //@   ensures 0 <= g.source[a] && g.source[a] < mass.length && 0 <= g.target[a] && g.target[a] < mass.length;
  //@   assignable \strictly_nothing;
  static void factorIsPositive(Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, \bigint a) {
    //@ ghost \bigint below; set below = Spec.num(scale[g.source[a]]);
    //@ ghost \bigint degree; set degree = Spec.outdegree(g, g.source[a]);
    //@ ghost \bigint part; set part = Spec.factor(scale[g.source[a]], degree, newScale[g.target[a]]);
    //@ assert Spec.canAbsorbAlong(g, mass, scale, newScale, a);
    //@ ghost boolean step1 = Arithmetic.scale(1, below, degree);
    //@ ghost boolean step2 = Arithmetic.cancelStrict(0, part, below * degree);
    //@ assert part == Spec.factorAlong(g, scale, newScale, a);
  }

  // What travels along an arc, over the common denominator.
  /*@ static model \bigint sent(
          Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, \seq newUnit, \bigint a) {
        return Spec.num(mass[g.source[a]]) * Spec.factorAlong(g, scale, newScale, a) * (\bigint) newUnit[g.target[a]];
      } @*/

  //@ normal_behavior
  //@   requires Spec.hasShape(g) && (\forall int a; 0 <= a && a < g.source.length;
  //@       (\bigint) w[a] == sent(g, mass, scale, newScale, newUnit, a));
  //@   ensures Sums.sumAt(g.target, w, x, g.source.length)
  //@       == Spec.absorbed(g, mass, scale, newScale, x, g.source.length) * (\bigint) newUnit[x];
  //@   assignable \strictly_nothing;
  static boolean sumReceived(
      Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, \seq newUnit, \seq w, \bigint x) {
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Sums.sumAt(g.target, w, x, a) == Spec.absorbed(g, mass, scale, newScale, x, a)
    //@     * (\bigint) newUnit[x];
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(g.target, a) == x) {
        /*@ assert (\bigint) w[a] == Spec.num(mass[g.source[a]]) * Spec.factorAlong(g, scale, newScale, a)
                * (\bigint) newUnit[x]; @*/
        /*@ assert Spec.absorbed(g, mass, scale, newScale, x, a + 1) == Spec.absorbed(g, mass, scale, newScale, x, a)
                + Spec.num(mass[g.source[a]]) * Spec.factorAlong(g, scale, newScale, a); @*/
      } else {
        //@ assert Spec.absorbed(g, mass, scale, newScale, x, a + 1) == Spec.absorbed(g, mass, scale, newScale, x, a);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.canAbsorbAll(g, mass, scale, newScale) && allSend(g) && areUnits(unit, scale, common)
  //@       && areUnits(newUnit, newScale, common);
  //@   requires (\forall int a; 0 <= a && a < g.source.length;
  //@       (\bigint) w[a] == sent(g, mass, scale, newScale, newUnit, a)) && 0 <= v && v < mass.length;
  //@   ensures Sums.sumAt(g.source, w, v, g.source.length) == Spec.num(mass[v]) * (\bigint) unit[v];
  //@   assignable \strictly_nothing;
  static boolean sumSent(
      Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, \seq unit, \seq newUnit, \bigint common,
      \seq w, \bigint v) {
    \bigint arcs = g.source.length;
    //@ ghost \bigint degree; set degree = Spec.outdegree(g, v);
    //@ ghost \bigint held; set held = Spec.num(mass[v]);
    //@ ghost \bigint own; set own = (\bigint) unit[v];
    //@ ghost \bigint below; set below = Spec.num(scale[v]);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; g.source[c] == v ==> degree * (\bigint) w[c] == held * own);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(g.source, a) == v) {
        factorIsPositive(g, mass, scale, newScale, a);
        //@ ghost \bigint part; set part = Spec.factorAlong(g, scale, newScale, a);
        //@ ghost \bigint theirs; set theirs = (\bigint) newUnit[g.target[a]];
        //@ ghost \bigint above; set above = Spec.num(newScale[g.target[a]]);
        //@ ghost boolean step1 = Arithmetic.scaleEqual(part * below * degree, above, theirs);
        //@ ghost boolean step2 = Arithmetic.cancelEqual(part * degree * theirs, own, below);
        //@ ghost boolean step3 = Arithmetic.scaleEqual(part * degree * theirs, own, held);
        //@ assert held * part * theirs == (\bigint) w[a];
        //@ assert degree * (\bigint) w[a] == held * own;
      }
    }
    //@ ghost boolean step4 = Sums.evenly(g.source, w, v, arcs, degree, held * own);
    Arcs.countLeaving(g, v);
    //@ ghost \bigint sum; set sum = Sums.sumAt(g.source, w, v, arcs);
    //@ ghost boolean step5 = Arithmetic.cancelEqual(sum, held * own, degree);
    return true;
  }
}
