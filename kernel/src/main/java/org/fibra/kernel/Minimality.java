package org.fibra.kernel;

/**
 * Checks that no two nodes of a base could be merged (section 3.2 of the paper), by replaying the splits that parted
 * them. Within each class the keys must never fall, and they must rise across each new cut.
 */
public final /*@ nullable_by_default @*/ class Minimality {
  private Minimality() {}

  /**
   * Tells whether the splits part all nodes of the base, starting from their labels: the value, then the outdegree.
   * Where agents do not know their outdegrees, give zeros. Linear in the base and in the arcs that leave the splitters.
   */
  //@ public normal_behavior
  //@   ensures \result <==> \old(Spec.isSplitHistory(base, outdegree, splits));
  //@   assignable \nothing;
  public static boolean check(Graph base, int[] outdegree, Splits splits) {
    if (!fits(base, splits) || !labelsRise(base.value, outdegree, splits.time)) {
      return false;
    }
    Groups cuts = new Groups(splits.time, splits.from.length + 1);
    long[] key = Keys.zeros(base.value.length);
    //-KEY@ assert (\forall \bigint n, x, m; n <= base.source.length; 0 <= m ==>
    //-KEY@     Spec.weightInto(base.target, base.colour, splits.weight, x, m, n)
    //-KEY@     == \old(Spec.weightInto(base.target, base.colour, splits.weight, x, m, n))
    //-KEY@     : Spec.weightInto$(base.target, base.colour, splits.weight, x, m, n));
    //-KEY@ assert (\forall int v; Spec.ownsArcs(base, v) == \old(Spec.ownsArcs(base, v)));
    //-KEY@ assert (\forall int a; Spec.isListed(base, a) == \old(Spec.isListed(base, a)));
    //-KEY@ assert (\forall int v; 0 <= v && v < base.value.length;
    //-KEY@     Spec.ownsArcs(base, v) ==> 0 <= base.first[v] && base.first[v] <= base.source.length);
    //-KEY@ assert (\forall int s; 0 <= s && s < splits.from.length;
    //-KEY@     Spec.isStep(base, splits, s) == \old(Spec.isStep(base, splits, s)));
    return replay(base, splits, cuts, key);
  }

  //@ private normal_behavior
  //@   ensures \result <==> Spec.fits(base, splits);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean fits(Graph base, Splits splits) {
    if (!Graph.check(base) || splits == null || splits.from == null || splits.weight == null) {
      return false;
    }
    int cuts = base.first.length;
    int steps = splits.from.length;
    if (steps == Integer.MAX_VALUE || !Ranges.isTable(splits.time, cuts, 0, steps + 1)
        || !Ranges.isTable(splits.from, steps, 0, cuts) || !Ranges.isTable(splits.to, steps, 0, cuts)) {
      return false;
    }
    if (splits.time[0] != 0 || splits.time[cuts - 1] != 0) {
      return false;
    }
    return Ranges.isTable(base.colour, base.source.length, 0, splits.weight.length)
        && Ranges.isTable(splits.weight, splits.weight.length, 0, Integer.MAX_VALUE);
  }

  //@ private normal_behavior
  //@   requires value != null && value.length > 0 && time != null && time.length == value.length + 1;
  //@   ensures \result <==> Spec.labelsRise(value, outdegree, time);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean labelsRise(int[] value, int[] outdegree, int[] time) {
    if (outdegree == null || outdegree.length != value.length) {
      return false;
    }
    //@ loop_invariant 1 <= p && p <= value.length;
    //@ loop_invariant (\forall int c; 1 <= c && c < p; Spec.labelRisesAt(value, outdegree, time, c));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes p;
    //@ decreases value.length - p;
    for (int p = 1; p < value.length; p++) {
      //-KEY@ assert Spec.labelRisesAt(value, outdegree, time, p) ==> value[p - 1] <= value[p];
      if (value[p - 1] > value[p]) {
        return false;
      }
      if (value[p - 1] == value[p]
          && (time[p] == 0 ? outdegree[p - 1] >= outdegree[p] : outdegree[p - 1] > outdegree[p])) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires Spec.fits(base, splits) && Spec.isGrouping(cuts, splits.time, splits.from.length + 1);
  //@   requires Spec.isZero(key) && key.length == base.value.length;
  //@   ensures \result <==> \old((\forall int s; 0 <= s && s < splits.from.length; Spec.isStep(base, splits, s)));
  //@   assignable key[*];
  private static boolean replay(Graph base, Splits splits, Groups cuts, long[] key) {
    int steps = splits.from.length;
    //@ loop_invariant 0 <= step && step <= steps && Spec.isZero(key);
    //@ loop_invariant \old((\forall int s; 0 <= s && s < step; Spec.isStep(base, splits, s)));
    //+KEY@ assignable key[*];
    //-KEY@ loop_writes step, key[*];
    //@ decreases steps - step;
    for (int step = 0; step < steps; step++) {
      //-KEY@ assert (\forall \bigint n, x, m; n <= base.source.length; 0 <= m ==>
      //-KEY@     Spec.weightInto(base.target, base.colour, splits.weight, x, m, n)
      //-KEY@     == \old(Spec.weightInto(base.target, base.colour, splits.weight, x, m, n))
      //-KEY@     : Spec.weightInto$(base.target, base.colour, splits.weight, x, m, n));
      //-KEY@ assert (\forall int v; Spec.ownsArcs(base, v) == \old(Spec.ownsArcs(base, v)));
      //-KEY@ assert (\forall int a; Spec.isListed(base, a) == \old(Spec.isListed(base, a)));
      //-KEY@ assert (\forall int v; 0 <= v && v < base.value.length;
      //-KEY@     Spec.ownsArcs(base, v) ==> 0 <= base.first[v] && base.first[v] <= base.source.length);
      //-KEY@ assert (\forall int s; 0 <= s && s < splits.from.length;
      //-KEY@     Spec.isStep(base, splits, s) == \old(Spec.isStep(base, splits, s)));
      //-KEY@ assert (\forall \bigint p, y, end;
      //-KEY@     Spec.isLastBefore(p, splits.time, y, end) == \old(Spec.isLastBefore(p, splits.time, y, end)));
      if (!isStep(base, splits, cuts, step, key)) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires Spec.fits(base, splits) && 0 <= step && step < splits.from.length;
  //@   ensures \result <==> Spec.hasSplitter(base, splits, step);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean hasSplitter(Graph base, Splits splits, int step) {
    int from = splits.from[step];
    int to = splits.to[step];
    return splits.time[from] <= step && splits.time[to] <= step && base.first[from] <= base.first[to];
  }

  //@ private normal_behavior
  //@   requires Spec.fits(base, splits) && Spec.isGrouping(cuts, splits.time, splits.from.length + 1);
  //@   requires 0 <= step && step < splits.from.length;
  //@   requires Spec.isZero(key) && key.length == base.value.length;
  //@   ensures \result <==> \old(Spec.isStep(base, splits, step));
  //@   ensures Spec.isZero(key);
  //@   assignable key[*];
  private static boolean isStep(Graph base, Splits splits, Groups cuts, int step, long[] key) {
    if (!hasSplitter(base, splits, step)) {
      return false;
    }
    int start = base.first[splits.from[step]];
    int end = base.first[splits.to[step]];
    //-KEY@ assert (\forall int v; 0 <= v && v < base.value.length;
    //-KEY@     Spec.ownsArcs(base, v) ==> 0 <= base.first[v] && base.first[v] <= base.source.length);
    //@ assert 0 <= start && end <= base.source.length;
    int[] target = base.target;
    int[] time = splits.time;
    Keys.add(key, target, base.colour, splits.weight, start, end);
    boolean rise = Keys.neverFall(key, target, start, end, time, step)
        && Keys.riseAtCuts(key, time, cuts, splits.from.length + 1, step + 1);
    Keys.clear(key, target, start, end);
    return rise;
  }
}
