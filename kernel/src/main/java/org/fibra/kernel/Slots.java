package org.fibra.kernel;

/**
 * A shortcut to the unique lifting property. There is a slot for each base arc and each node over its target, and the
 * arcs must fill them one to one. That reads the arcs in order, so it is several times as fast as {@link Lifts}. Only
 * a yes is proved to be right: a no leaves the decision to {@link Lifts}.
 */
final /*@ nullable_by_default @*/ class Slots {
  private Slots() {}

  //@ normal_behavior
  //@   requires 0 <= fibres && SlotSpec.isOver(target, baseTarget, nodeMap, arcMap, fibres);
  //@   ensures \result ==> \old(SlotSpec.lifts(target, baseTarget, nodeMap, arcMap));
  //@   assignable \nothing;
  static boolean areFilled(int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, int fibres) {
    return areBijections(target, baseTarget, nodeMap, arcMap, fibres)
        || fit(target, baseTarget, nodeMap, arcMap, fibres);
  }

  //@ private normal_behavior
  //@   requires 0 <= fibres && SlotSpec.isOver(target, baseTarget, nodeMap, arcMap, fibres);
  //@   ensures \result ==> \old(SlotSpec.lifts(target, baseTarget, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean fit(int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, int fibres) {
    int[] size = zeros(fibres);
    int[] rank = ranks(nodeMap, size);
    return fitRanks(target, baseTarget, nodeMap, arcMap, size, rank);
  }

  /** Tells whether both maps are permutations, as they are if a graph is its own base. That needs no slots. */
  //@ private normal_behavior
  //@   requires SlotSpec.isOver(target, baseTarget, nodeMap, arcMap, fibres);
  //@   ensures \result <==> nodeMap.length == fibres && arcMap.length == baseTarget.length
  //@       && \old(SlotSpec.isOneToOne(nodeMap) && SlotSpec.isOneToOne(arcMap) && Spec.isOnto(arcMap, arcMap.length));
  //@   ensures \result ==> \old(SlotSpec.lifts(target, baseTarget, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean areBijections(int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, int fibres) {
    /*@ assert (\forall int v, e; 0 <= v && v < nodeMap.length && 0 <= e && e < baseTarget.length
            && baseTarget[e] == nodeMap[v] && SlotSpec.isOneToOne(nodeMap) && Spec.takes(arcMap, e);
            Spec.hasLiftAfter(target, arcMap, v, e, -1)); @*/
    /*@ assert (\forall int v; 0 <= v && v < nodeMap.length && SlotSpec.isOneToOne(nodeMap)
            && Spec.isOnto(arcMap, baseTarget.length); Spec.hasAllLifts(target, baseTarget, arcMap, v, nodeMap[v])); @*/
    //@ assert (\forall int v; SlotSpec.isOneToOne(arcMap); Spec.hasNoTwoLifts(target, arcMap, v));
    return nodeMap.length == fibres && arcMap.length == baseTarget.length && isOneToOne(nodeMap)
        && isPermutation(arcMap);
  }

  //@ private normal_behavior
  //@   requires size != null && SlotSpec.isOver(target, baseTarget, nodeMap, arcMap, size.length);
  //@   requires SlotSpec.areRanks(rank, size, nodeMap);
  //@   ensures \result ==> \old(SlotSpec.lifts(target, baseTarget, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean fitRanks(int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, int[] size, int[] rank) {
    int[] start = starts(baseTarget, size, target.length);
    return start != null && fitStarts(target, baseTarget, nodeMap, arcMap, size, rank, start);
  }

  //@ private normal_behavior
  //@   requires size != null && SlotSpec.isOver(target, baseTarget, nodeMap, arcMap, size.length);
  //@   requires SlotSpec.areRanks(rank, size, nodeMap) && SlotSpec.areStarts(start, size, baseTarget, target.length);
  //@   ensures \result ==> \old(SlotSpec.lifts(target, baseTarget, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean fitStarts(
      int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, int[] size, int[] rank, int[] start) {
    /*@ assert (\forall int a; 0 <= a && a < target.length;
            0 <= start[arcMap[a]] + rank[target[a]] && start[arcMap[a]] + rank[target[a]] < target.length); @*/
    return fitSlots(target, baseTarget, nodeMap, arcMap, size, rank, start, slots(target, arcMap, rank, start));
  }

  //@ private normal_behavior
  //@   requires size != null && SlotSpec.isOver(target, baseTarget, nodeMap, arcMap, size.length);
  //@   requires SlotSpec.areRanks(rank, size, nodeMap) && SlotSpec.areStarts(start, size, baseTarget, target.length);
  //@   requires SlotSpec.areSlots(slot, start, rank, target, arcMap);
  //@   ensures \result ==> \old(SlotSpec.lifts(target, baseTarget, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean fitSlots(
      int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, int[] size, int[] rank, int[] start, int[] slot) {
    /*@ assert (\forall int v, e; 0 <= v && v < nodeMap.length && 0 <= e && e < baseTarget.length
            && baseTarget[e] == nodeMap[v] && Spec.isOnto(slot, slot.length); Spec.takes(slot, start[e] + rank[v])); @*/
    /*@ assert (\forall int v, e; 0 <= v && v < nodeMap.length && 0 <= e && e < baseTarget.length
            && baseTarget[e] == nodeMap[v] && Spec.takes(slot, start[e] + rank[v]);
            Spec.hasLiftAfter(target, arcMap, v, e, -1)); @*/
    /*@ assert (\forall int v; 0 <= v && v < nodeMap.length && Spec.isOnto(slot, slot.length);
            Spec.hasAllLifts(target, baseTarget, arcMap, v, nodeMap[v])); @*/
    //@ assert (\forall int v; SlotSpec.isOneToOne(slot); Spec.hasNoTwoLifts(target, arcMap, v));
    return isPermutation(slot);
  }

  //@ private normal_behavior
  //@   requires 0 <= length;
  //@   ensures \fresh(\result) && Spec.isTable(\result, length, 0, 1);
  //@   assignable \nothing;
  private static int[] zeros(int length) {
    return new int[length];
  }

  /** Numbers the nodes of each fibre from 0, and counts them. */
  //@ private normal_behavior
  //@   requires size != null && nodeMap != null && size != nodeMap && Spec.isTable(size, size.length, 0, 1);
  //@   requires Spec.isTable(nodeMap, nodeMap.length, 0, size.length);
  //@   ensures SlotSpec.areRanks(\result, size, nodeMap);
  //@   assignable size[*];
  private static int[] ranks(int[] nodeMap, int[] size) {
    int[] rank = new int[nodeMap.length];
    //@ loop_invariant 0 <= w && w <= nodeMap.length;
    //@ loop_invariant (\forall int i; 0 <= i && i < size.length; 0 <= size[i] && size[i] <= w);
    //@ loop_invariant (\forall int v; 0 <= v && v < w; 0 <= rank[v] && rank[v] < size[nodeMap[v]]);
    //@ loop_invariant (\forall int u, v; 0 <= u && u < v && v < w && nodeMap[u] == nodeMap[v]; rank[u] < rank[v]);
    //+KEY@ assignable rank[*], size[*];
    //-KEY@ loop_writes w, rank[*], size[*];
    //@ decreases nodeMap.length - w;
    for (int w = 0; w < nodeMap.length; w++) {
      int fibre = nodeMap[w];
      int before = size[fibre];
      rank[w] = before;
      size[fibre] = before + 1;
    }
    return rank;
  }

  /** Returns the first slot of each base arc, or null if there would be more slots than the total. */
  //@ private normal_behavior
  //@   requires size != null && baseTarget != null && Spec.isTable(baseTarget, baseTarget.length, 0, size.length);
  //@   requires 0 <= total && (\forall int i; 0 <= i && i < size.length; 0 <= size[i]);
  //@   ensures \result != null ==> SlotSpec.areStarts(\result, size, baseTarget, total);
  //@   assignable \nothing;
  private static int[] starts(int[] baseTarget, int[] size, int total) {
    int[] start = new int[baseTarget.length];
    int used = 0;
    //@ loop_invariant 0 <= f && f <= baseTarget.length && 0 <= used && used <= total;
    //@ loop_invariant (\forall int e; 0 <= e && e < f; 0 <= start[e] && start[e] + size[baseTarget[e]] <= used);
    //@ loop_invariant (\forall int d, e; 0 <= d && d < e && e < f; start[d] + size[baseTarget[d]] <= start[e]);
    //+KEY@ assignable start[*];
    //-KEY@ loop_writes f, used, start[*];
    //@ decreases baseTarget.length - f;
    for (int f = 0; f < baseTarget.length; f++) {
      int needed = size[baseTarget[f]];
      if (needed > total - used) {
        return null;
      }
      start[f] = used;
      used = used + needed;
    }
    return start;
  }

  //@ private normal_behavior
  //@   requires target != null && rank != null && start != null;
  //@   requires Spec.isTable(target, target.length, 0, rank.length);
  //@   requires Spec.isTable(arcMap, target.length, 0, start.length);
  //@   requires (\forall int a; 0 <= a && a < target.length;
  //@       0 <= start[arcMap[a]] + rank[target[a]] && start[arcMap[a]] + rank[target[a]] < target.length);
  //@   ensures SlotSpec.areSlots(\result, start, rank, target, arcMap);
  //@   assignable \nothing;
  private static int[] slots(int[] target, int[] arcMap, int[] rank, int[] start) {
    int[] slot = new int[target.length];
    //@ loop_invariant 0 <= c && c <= target.length;
    //@ loop_invariant (\forall int a; 0 <= a && a < c; slot[a] == \old(start[arcMap[a]] + rank[target[a]]));
    //+KEY@ assignable slot[*];
    //-KEY@ loop_writes c, slot[*];
    //@ decreases target.length - c;
    for (int c = 0; c < target.length; c++) {
      slot[c] = start[arcMap[c]] + rank[target[c]];
    }
    return slot;
  }

  //@ private normal_behavior
  //@   requires map != null && Spec.isTable(map, map.length, 0, map.length);
  //@   ensures \result <==> \old(SlotSpec.isOneToOne(map) && Spec.isOnto(map, map.length));
  //@   assignable \nothing;
  private static boolean isPermutation(int[] map) {
    return isOneToOne(map) && Ranges.isOnto(map, map.length);
  }

  //@ private normal_behavior
  //@   requires map != null && Spec.isTable(map, map.length, 0, map.length);
  //@   ensures \result <==> \old(SlotSpec.isOneToOne(map));
  //@   assignable \nothing;
  private static boolean isOneToOne(int[] map) {
    boolean[] taken = new boolean[map.length];
    //@ loop_invariant 0 <= i && i <= map.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; taken[map[k]]);
    //@ loop_invariant (\forall int y; 0 <= y && y < map.length && taken[y];
    //@     (\exists int k; 0 <= k && k < i; map[k] == y));
    //@ loop_invariant (\forall int j, k; 0 <= j && j < k && k < i; map[j] != map[k]);
    //+KEY@ assignable taken[*];
    //-KEY@ loop_writes i, taken[*];
    //@ decreases map.length - i;
    for (int i = 0; i < map.length; i++) {
      if (taken[map[i]]) {
        return false;
      }
      taken[map[i]] = true;
    }
    return true;
  }
}
