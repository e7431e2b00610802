package org.fibra.kernel;

/** The vocabulary of Slots, which no catalogued statement names. It is read by the provers, and not compiled. */
public final /*@ nullable_by_default @*/ class SlotSpec {
  private SlotSpec() {}

  // The two maps take the target of each arc to that of its image.
  /*@ public static model boolean isOver(int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, \bigint fibres) {
        return target != null && baseTarget != null && nodeMap != null
            && Spec.isTable(nodeMap, nodeMap.length, 0, fibres)
            && Spec.isTable(target, target.length, 0, nodeMap.length)
            && Spec.isTable(baseTarget, baseTarget.length, 0, fibres)
            && Spec.isTable(arcMap, target.length, 0, baseTarget.length)
            && Spec.commutes(target, baseTarget, arcMap, nodeMap);
      } @*/

  /*@ public static model boolean lifts(int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap) {
        return (\forall int v; 0 <= v && v < nodeMap.length;
            Spec.hasNoTwoLifts(target, arcMap, v) && Spec.hasAllLifts(target, baseTarget, arcMap, v, nodeMap[v]));
      } @*/

  // Within a fibre the ranks rise, and stay below its size.
  /*@ public static model boolean areRanks(int[] rank, int[] size, int[] nodeMap) {
        return rank != null && rank.length == nodeMap.length
            && (\forall int i; 0 <= i && i < size.length; 0 <= size[i])
            && (\forall int v; 0 <= v && v < nodeMap.length; 0 <= rank[v] && rank[v] < size[nodeMap[v]])
            && (\forall int u, v; 0 <= u && u < v && v < nodeMap.length && nodeMap[u] == nodeMap[v]; rank[u] < rank[v]);
      } @*/

  // Each base arc has as many slots from its start as its target's size. They are apart, and below the total.
  /*@ public static model boolean areStarts(int[] start, int[] size, int[] baseTarget, \bigint total) {
        return start != null && start.length == baseTarget.length
            && (\forall int e; 0 <= e && e < baseTarget.length;
                0 <= start[e] && start[e] + size[baseTarget[e]] <= total)
            && (\forall int d, e; 0 <= d && d < e && e < baseTarget.length; start[d] + size[baseTarget[d]] <= start[e]);
      } @*/

  /*@ public static model boolean areSlots(int[] slot, int[] start, int[] rank, int[] target, int[] arcMap) {
        return Spec.isTable(slot, target.length, 0, target.length)
            && (\forall int a; 0 <= a && a < target.length; slot[a] == start[arcMap[a]] + rank[target[a]]);
      } @*/

  /*@ public static model boolean isOneToOne(int[] map) {
        return (\forall int j, k; 0 <= j && j < k && k < map.length; map[j] != map[k]);
      } @*/
}
