package org.fibra.kernel;

/** Checks the fibre ratios z against a base and its outdegrees (section 4.2 of the paper). */
public final /*@ nullable_by_default @*/ class Ratios {
  private Ratios() {}

  /**
   * Tells whether z is positive, has coprime entries, and satisfies M z = 0. Entries and outdegrees must be below
   * {@code Integer.MAX_VALUE}. O(n + m).
   */
  //@ public normal_behavior
  //@   ensures \result <==> Spec.areRatios(base, outdegree, z);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static boolean check(Graph base, int[] outdegree, int[] z) {
    if (!Graph.check(base) || !Ranges.isTable(outdegree, base.value.length, 0, Integer.MAX_VALUE)
        || !Ranges.isTable(z, base.value.length, 1, Integer.MAX_VALUE)) {
      return false;
    }
    //@ loop_invariant 0 <= i && i <= z.length;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; Spec.isBalancedAt(base, outdegree, z, j));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases z.length - i;
    for (int i = 0; i < z.length; i++) {
      //-KEY@ assert Spec.ownsArcs(base, i) && (Spec.isBalancedAt(base, outdegree, z, i) ==> z[i] > 0);
      if ((long) outdegree[i] * z[i] != sumOver(base.target, z, base.first[i], base.first[i + 1])) {
        return false;
      }
    }
    return Divisors.areCoprime(z);
  }

  /**
   * Tells whether the distances show that every node has a path to node 0: none is negative, and every other node has
   * an arc to a nearer one. With a positive solution, this makes ker M a line. O(n + m).
   */
  //@ public normal_behavior
  //@   ensures \result <==> Spec.isRooted(base, distance);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static boolean checkRoot(Graph base, int[] distance) {
    if (!Graph.check(base) || !Ranges.isTable(distance, base.value.length, 0, Integer.MAX_VALUE)) {
      return false;
    }
    //@ loop_invariant 1 <= i && i <= distance.length;
    //@ loop_invariant (\forall int j; 1 <= j && j < i; Spec.descends(base, distance, j));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases distance.length - i;
    for (int i = 1; i < distance.length; i++) {
      if (!descends(base, distance, i)) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires z != null && Spec.isTable(z, z.length, 1, Integer.MAX_VALUE);
  //@   requires target != null && Spec.isTable(target, target.length, 0, z.length);
  //@   requires 0 <= from && from <= to && to <= target.length;
  //@   ensures \result == Spec.sumOver(target, z, from, to);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static long sumOver(int[] target, int[] z, int from, int to) {
    long sum = 0;
    //@ loop_invariant from <= a && a <= to && 0 <= sum && sum <= a * 2147483647L;
    //@ loop_invariant sum == Spec.sumOver(target, z, from, a);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a, sum;
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      sum = sum + z[target[a]];
    }
    return sum;
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(base) && distance != null && distance.length == base.value.length;
  //@   requires 0 <= i && i < distance.length;
  //@   ensures \result <==> Spec.descends(base, distance, i);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean descends(Graph base, int[] distance, int i) {
    //-KEY@ assert Spec.ownsArcs(base, i) && base.first[i + 1] <= base.source.length;
    //@ loop_invariant base.first[i] <= a && a <= base.first[i + 1];
    //@ loop_invariant (\forall int c; base.first[i] <= c && c < a; distance[base.target[c]] >= distance[i]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases base.first[i + 1] - a;
    for (int a = base.first[i]; a < base.first[i + 1]; a++) {
      if (distance[base.target[a]] < distance[i]) {
        return true;
      }
    }
    return false;
  }
}
