package org.fibra.kernel;

/**
 * From the ratios z to the sizes of the fibres and the frequencies of the inputs: equations (2) and (5) of the paper.
 */
final /*@ nullable_by_default @*/ class Frequencies {
  private Frequencies() {}

  /*@ static model \bigint totalOf(int[] z, \bigint end) {
        return (\sum int i; 0 <= i && i < end; (\bigint) z[i]);
      } @*/

  // Each fibre i has k z[i] nodes.
  /*@ static model boolean scalesToSizes(\bigint k, int[] z, int[] nodeMap) {
        return k > 0 && (\forall int i; 0 <= i && i < z.length; Sums.count(nodeMap, i, nodeMap.length) == k * z[i]);
      } @*/

  /**
   * The top contract. If the kernel accepts a certificate, then the frequency of each value x in the network g is the
   * one that it reports: entry x, over the sum of z.
   */
  //@ normal_behavior
  //@   ensures \result != null ==> \result.length == values && \old(totalOf(z, z.length)) > 0;
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < values;
  //@       \result[x] * \old(g.value.length) == \old(Sums.count(g.value, x, g.value.length) * totalOf(z, z.length)));
  //@   assignable \nothing;
  static long[] areThoseOfTheInputs(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] z, int[] distance, int values) {
    //@ ghost boolean valid; set valid = Spec.isCertificate(g, base, nodeMap, arcMap, degree, z, distance);
    //@ ghost boolean step1 = valid && weightsAreFrequencies(g, base, nodeMap, arcMap, degree, z, distance, values);
    return Certificates.frequencies(g, base, nodeMap, arcMap, degree, z, distance, values);
  }

  /** Equation (2). Returns k. */
  //@ normal_behavior
  //@   requires Spec.isCertificate(g, base, nodeMap, arcMap, degree, z, distance);
  //@   ensures scalesToSizes(\result, z, nodeMap);
  //@   assignable \strictly_nothing;
  static \bigint sizesAreMultiples(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] z, int[] distance) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    \bigint fibres = base.value.length;
    //@ ghost \seq sizes; set sizes = (\seq_def \bigint i; 0; fibres; Sums.count(nodeMap, i, nodeMap.length));
    //@ ghost \seq ratios; set ratios = (\seq_def \bigint i; 0; fibres; (\bigint) z[i]);
    //@ ghost boolean step1 = Balance.sizesSolve(g, base, nodeMap, arcMap, degree, sizes);
    //@ ghost boolean step2 = Balance.rowsAgree(base, degree, z, ratios);
    //@ ghost boolean step3 = RankOne.solutionsAreProportional(base, degree, distance, ratios, sizes);
    //@ assert (\forall int i; 0 <= i && i < fibres; isInRatio(nodeMap, z, i));
    Sums.countIsPositive(nodeMap, 0, nodeMap.length);
    return multiplier(nodeMap, z);
  }

  /** Equation (5). The leaders are the nodes marked 1, and the fibration keeps the marks. */
  //@ normal_behavior
  //@   requires Spec.isCertificate(g, base, nodeMap, arcMap, degree, z, distance);
  //@   requires leader != null && leader.length == nodeMap.length && Spec.isLift(leader, baseLeader, nodeMap);
  //@   requires leaders == Sums.count(leader, 1, leader.length) && leaders > 0;
  //@   ensures Spec.weightOf(baseLeader, z, 1, z.length) > 0;
  //@   ensures (\forall int i; 0 <= i && i < z.length;
  //@       Sums.count(nodeMap, i, nodeMap.length) * Spec.weightOf(baseLeader, z, 1, z.length) == leaders * z[i]);
  //@   assignable \strictly_nothing;
  static void leadersGiveSizes(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] z, int[] distance, int[] leader,
      int[] baseLeader, \bigint leaders) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    \bigint k = sizesAreMultiples(g, base, nodeMap, arcMap, degree, z, distance);
    countMarked(leader, baseLeader, nodeMap, z, k, 1);
    //@ ghost \bigint weight; set weight = Spec.weightOf(baseLeader, z, 1, z.length);
    //@ ghost boolean step1 = Arithmetic.cancelStrict(0, weight, k);
    \bigint fibres = z.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; Sums.count(nodeMap, j, nodeMap.length) * weight
    //@     == leaders * z[j]);
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      //@ assert Sums.count(nodeMap, i, nodeMap.length) == k * z[i] && k * weight == leaders;
      //@ assert Sums.count(nodeMap, i, nodeMap.length) * weight == leaders * z[i];
    }
  }

  //@ normal_behavior
  //@   requires Spec.isCertificate(g, base, nodeMap, arcMap, degree, z, distance);
  //@   ensures totalOf(z, z.length) > 0;
  //@   ensures (\forall int x; 0 <= x && x < values; Spec.weightOf(base.value, z, x, z.length) * g.value.length
  //@       == Sums.count(g.value, x, g.value.length) * totalOf(z, z.length));
  //@   assignable \strictly_nothing;
  static boolean weightsAreFrequencies(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] z, int[] distance, \bigint values) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    \bigint k = sizesAreMultiples(g, base, nodeMap, arcMap, degree, z, distance);
    countAll(nodeMap, z, k);
    //@ assert g.value.length == k * totalOf(z, z.length);
    //@ ghost \bigint all; set all = totalOf(z, z.length);
    //@ ghost boolean step1 = Arithmetic.cancelStrict(0, all, k);
    if (values > 0) {
      //@ loop_invariant 0 <= x && x <= values;
      //@ loop_invariant (\forall int y; 0 <= y && y < x; Spec.weightOf(base.value, z, y, z.length) * g.value.length
      //@     == Sums.count(g.value, y, g.value.length) * totalOf(z, z.length));
      //@ assignable \strictly_nothing;
      //@ decreases values - x;
      for (\bigint x = 0; x < values; x = x + 1) {
        countMarked(g.value, base.value, nodeMap, z, k, x);
        //@ assert Sums.count(g.value, x, g.value.length) == k * Spec.weightOf(base.value, z, x, z.length);
      }
    }
    return true;
  }

  /*@ static model boolean isInRatio(int[] nodeMap, int[] z, \bigint i) {
        return Sums.count(nodeMap, i, nodeMap.length) * z[0] == Sums.count(nodeMap, 0, nodeMap.length) * z[i];
      } @*/

  /** Euclid's descent: p / q stays the ratio of size to z, and q falls until it divides all of z. */
  //@ normal_behavior
  //@   requires nodeMap != null && z != null && z.length > 0 && Spec.isTable(z, z.length, 1, Integer.MAX_VALUE)
  //@       && Spec.isCoprime(z);
  //@   requires (\forall int i; 0 <= i && i < z.length; isInRatio(nodeMap, z, i))
  //@       && Sums.count(nodeMap, 0, nodeMap.length) > 0;
  //@   ensures scalesToSizes(\result, z, nodeMap);
  //@   assignable \strictly_nothing;
  static \bigint multiplier(int[] nodeMap, int[] z) {
    \bigint first = sizeOf(nodeMap, 0);
    \bigint unit = Sums.cell(z, 0);
    \bigint p = first;
    \bigint q = unit;
    //@ loop_invariant q > 0 && p * unit == first * q;
    //@ assignable \strictly_nothing;
    //@ decreases q;
    while (q > 1) {
      \bigint i = findNonMultiple(z, q);
      \bigint size = sizeOf(nodeMap, i);
      \bigint ratio = Sums.cell(z, i);
      \bigint times = Arithmetic.quotient(ratio, q);
      //@ assert isInRatio(nodeMap, z, i) && !Spec.isProduct(ratio, q, times);
      Arithmetic.scaleEqual(p * unit, first * q, times);
      p = size - times * p;
      q = ratio - times * q;
    }
    //@ assert first == p * unit;
    Arithmetic.cancelStrict(0, p, unit);
    \bigint fibres = z.length;
    //@ loop_invariant 0 <= l && l <= fibres;
    //@ loop_invariant (\forall int j; 0 <= j && j < l; Sums.count(nodeMap, j, nodeMap.length) == p * z[j]);
    //@ assignable \strictly_nothing;
    //@ decreases fibres - l;
    for (\bigint l = 0; l < fibres; l = l + 1) {
      //@ assert isInRatio(nodeMap, z, l);
      Arithmetic.cancelEqual(sizeOf(nodeMap, l), p * Sums.cell(z, l), unit);
    }
    return p;
  }

  //@ normal_behavior
  //@   requires z != null && Spec.isTable(z, z.length, 1, Integer.MAX_VALUE) && Spec.isCoprime(z) && q > 1;
  //@   ensures 0 <= \result && \result < z.length && !Spec.divides(q, z[\result]);
  //@   assignable \strictly_nothing;
  static \bigint findNonMultiple(int[] z, \bigint q) {
    \bigint fibres = z.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant Spec.dividesAll(q, z, i);
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      if (!isMultiple(Sums.cell(z, i), q)) {
        return i;
      }
    }
    return -1;
  }

  //@ normal_behavior
  //@   requires 0 <= x && 0 < q;
  //@   ensures \result <==> Spec.divides(q, x);
  //@   assignable \strictly_nothing;
  static boolean isMultiple(\bigint x, \bigint q) {
    \bigint times = Arithmetic.quotient(x, q);
    //@ assert Spec.isProduct(x, q, times) || !Spec.divides(q, x);
    return x == q * times;
  }

  //@ normal_behavior
  //@   requires map != null;
  //@   ensures \result == Sums.count(map, y, map.length);
  //@   assignable \strictly_nothing;
  static \bigint sizeOf(int[] map, \bigint y) {
    \bigint size = 0;
    \bigint end = map.length;
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant size == Sums.count(map, y, k);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
      if (Sums.cell(map, k) == y) {
        size = size + 1;
      }
    }
    return size;
  }

  //@ normal_behavior
  //@   requires z != null && nodeMap != null && Spec.isTable(nodeMap, nodeMap.length, 0, z.length)
  //@       && scalesToSizes(k, z, nodeMap);
  //@   requires mark != null && mark.length == nodeMap.length && Spec.isLift(mark, baseMark, nodeMap);
  //@   ensures Sums.count(mark, x, mark.length) == k * Spec.weightOf(baseMark, z, x, z.length);
  //@   assignable \strictly_nothing;
  static void countMarked(int[] mark, int[] baseMark, int[] nodeMap, int[] z, \bigint k, \bigint x) {
    \bigint nodes = nodeMap.length;
    \bigint fibres = z.length;
    //@ ghost \seq w; set w = (\seq_def \bigint v; 0; nodes; mark[v] == x ? (\bigint) 1 : (\bigint) 0);
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant Sums.grouped(nodeMap, w, nodes, i) == k * Spec.weightOf(baseMark, z, x, i);
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      //@ ghost \bigint c; set c = baseMark[i] == x ? 1 : 0;
      //@ ghost boolean step1 = Sums.flat(nodeMap, w, i, nodes, c);
      /*@ assert Spec.weightOf(baseMark, z, x, i + 1) == Spec.weightOf(baseMark, z, x, i)
              + (c == 1 ? (\bigint) z[i] : (\bigint) 0); @*/
    }
    //@ ghost boolean step2 = Sums.regroup(nodeMap, w, nodes, fibres);
    //@ assert Sums.sumOf(w, 0, nodes) == Sums.count(mark, x, nodes);
  }

  //@ normal_behavior
  //@   requires z != null && nodeMap != null && Spec.isTable(nodeMap, nodeMap.length, 0, z.length)
  //@       && scalesToSizes(k, z, nodeMap);
  //@   ensures nodeMap.length == k * totalOf(z, z.length);
  //@   assignable \strictly_nothing;
  static void countAll(int[] nodeMap, int[] z, \bigint k) {
    \bigint nodes = nodeMap.length;
    \bigint fibres = z.length;
    //@ ghost \seq w; set w = (\seq_def \bigint v; 0; nodes; (\bigint) 1);
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant Sums.grouped(nodeMap, w, nodes, i) == k * totalOf(z, i);
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      //@ ghost boolean step1 = Sums.flat(nodeMap, w, i, nodes, 1);
      //@ assert totalOf(z, i + 1) == totalOf(z, i) + z[i];
    }
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant Sums.sumOf(w, 0, v) == v;
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
    }
    //@ ghost boolean step2 = Sums.regroup(nodeMap, w, nodes, fibres);
  }
}
