package org.fibra.kernel;

/** The keys that one splitter gives to the nodes. Each method takes time only for the splitter's arcs or cuts. */
final /*@ nullable_by_default @*/ class Keys {
  private Keys() {}

  //@ normal_behavior
  //@   requires 0 <= nodes;
  //@   ensures \fresh(\result) && \result.length == nodes && Spec.isZero(\result);
  //@   assignable \nothing;
  static long[] zeros(int nodes) {
    return new long[nodes];
  }

  //@ normal_behavior
  //@   requires Spec.isZero(key) && Spec.isSpan(target, start, end, key.length);
  //@   requires weight != null && Spec.isTable(weight, weight.length, 0, Integer.MAX_VALUE);
  //@   requires Spec.isTable(colour, target.length, 0, weight.length);
  //@   ensures (\forall int x; 0 <= x && x < key.length;
  //@       key[x] == \old(Spec.weightInto(target, colour, weight, x, start, end)));
  //@   ensures Spec.isPositiveOn(key, target, start, end);
  //@   assignable key[*];
  static void add(long[] key, int[] target, int[] colour, int[] weight, int start, int end) {
    //@ loop_invariant start <= a && a <= end;
    //@ loop_invariant (\forall int x; 0 <= x && x < key.length; key[x] <= a * 2147483647L
    //@     && key[x] == \old(Spec.weightInto(target, colour, weight, x, start, a)));
    //@ loop_invariant Spec.isPositiveOn(key, target, start, a);
    //+KEY@ assignable key[*];
    //-KEY@ loop_writes a, key[*];
    //@ decreases end - a;
    for (int a = start; a < end; a++) {
      key[target[a]] = key[target[a]] + weight[colour[a]];
    }
  }

  /** Tells whether no key falls across a cut that is not yet made. One can only fall after a target. */
  //@ normal_behavior
  //@   requires key != null && Spec.isSpan(target, start, end, key.length);
  //@   requires Spec.isPositiveOn(key, target, start, end);
  //@   requires time != null && time.length == key.length + 1 && time[key.length] <= step;
  //@   ensures \result <==> (\forall int p; 0 < p && p < key.length && time[p] > step; key[p - 1] <= key[p]);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean neverFall(long[] key, int[] target, int start, int end, int[] time, int step) {
    //@ loop_invariant start <= a && a <= end;
    //@ loop_invariant (\forall int c; start <= c && c < a && time[target[c] + 1] > step;
    //@     key[target[c]] <= key[target[c] + 1]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases end - a;
    for (int a = start; a < end; a++) {
      int x = target[a];
      if (time[x + 1] > step && key[x] > key[x + 1]) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the keys rise across every cut of the given time. */
  //@ normal_behavior
  //@   requires key != null && Spec.isGrouping(cuts, time, times) && time.length == key.length + 1;
  //@   requires 0 < now && now < times && time[0] == 0 && time[key.length] == 0;
  //@   ensures \result <==> (\forall int p; 0 < p && p < key.length && time[p] == now; key[p - 1] < key[p]);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean riseAtCuts(long[] key, int[] time, Groups cuts, int times, int now) {
    //@ loop_invariant -1 <= cut && cut < time.length && (cut >= 0 ==> time[cut] == now);
    //@ loop_invariant (\forall int p; cut < p && p < key.length && time[p] == now; key[p - 1] < key[p]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes cut;
    //@ decreases cut + 1;
    for (int cut = cuts.last[now]; cut >= 0; cut = cuts.previous[cut]) {
      if (key[cut - 1] >= key[cut]) {
        return false;
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires key != null && Spec.isSpan(target, start, end, key.length);
  //@   requires Spec.isPositiveOn(key, target, start, end);
  //@   ensures Spec.isZero(key);
  //@   assignable key[*];
  static void clear(long[] key, int[] target, int start, int end) {
    //@ loop_invariant start <= a && a <= end && Spec.isPositiveOn(key, target, a, end);
    //+KEY@ assignable key[*];
    //-KEY@ loop_writes a, key[*];
    //@ decreases end - a;
    for (int a = start; a < end; a++) {
      key[target[a]] = 0;
    }
  }
}
