package org.fibra.kernel;

import java.math.BigInteger;

/**
 * The vocabulary of the kernel's contracts. It is read by the provers and never compiled. Arithmetic here is on
 * unbounded integers, and no definition is recursive.
 */
public final /*@ nullable_by_default @*/ class Spec {
  private Spec() {}

  // ---- Arrays

  // There are exactly that many entries, each in [low, high).
  /*@ public static model boolean isTable(int[] entries, \bigint length, \bigint low, \bigint high) {
        return entries != null && entries.length == length
            && (\forall int k; 0 <= k && k < length; low <= entries[k] && entries[k] < high);
      } @*/

  /*@ public static model boolean takes(int[] map, \bigint y) {
        return (\exists int k; 0 <= k && k < map.length; map[k] == y);
      } @*/

  /*@ public static model boolean isOnto(int[] map, \bigint size) {
        return (\forall int y; 0 <= y && y < size; takes(map, y));
      } @*/

  // The labels are those of the base, copied along the map.
  /*@ public static model boolean isLift(int[] label, int[] baseLabel, int[] map) {
        return (\forall int k; 0 <= k && k < label.length; label[k] == baseLabel[map[k]]);
      } @*/

  // The place is the last one before the end that holds y, or -1 if none does.
  /*@ public static model boolean isLastBefore(\bigint place, int[] key, \bigint y, \bigint end) {
        return -1 <= place && place < end && (place >= 0 ==> key[place] == y)
            && (\forall int k; place < k && k < end; key[k] != y);
      } @*/

  /*@ public static model boolean isGrouping(Groups groups, int[] key, \bigint size) {
        return groups != null && key != null && groups.last != null && groups.last.length == size
            && groups.previous != null && groups.previous.length == key.length
            && (\forall int y; 0 <= y && y < size; isLastBefore(groups.last[y], key, y, key.length))
            && (\forall int c; 0 <= c && c < key.length; isLastBefore(groups.previous[c], key, key[c], c));
      } @*/

  // ---- Graphs

  /*@ public static model boolean hasShape(Graph g) {
        return g != null && g.value != null && g.first != null && g.source != null && g.target != null
            && g.colour != null && g.value.length > 0 && g.first.length == g.value.length + 1
            && g.target.length == g.source.length && g.colour.length == g.source.length
            && g.first[0] == 0 && g.first[g.value.length] == g.source.length;
      } @*/

  // The arcs listed under node v leave v.
  /*@ public static model boolean ownsArcs(Graph g, \bigint v) {
        return 0 <= g.first[v] && g.first[v] <= g.first[v + 1] && g.first[v + 1] <= g.source.length
            && (\forall int a; g.first[v] <= a && a < g.first[v + 1]; g.source[a] == v);
      } @*/

  // Arc a is listed under the node that it leaves.
  /*@ public static model boolean isListed(Graph g, \bigint a) {
        return 0 <= g.source[a] && g.source[a] < g.value.length
            && g.first[g.source[a]] <= a && a < g.first[g.source[a] + 1];
      } @*/

  /*@ public static model boolean isGraph(Graph g) {
        return hasShape(g) && isTable(g.target, g.source.length, 0, g.value.length)
            && (\forall int v; 0 <= v && v < g.value.length; ownsArcs(g, v))
            && (\forall int a; 0 <= a && a < g.source.length; isListed(g, a));
      } @*/

  /*@ public static model \bigint outdegree(Graph g, \bigint v) {
        return g.first[v + 1] - g.first[v];
      } @*/

  // ---- Fibrations (section 3)

  // The maps commute with one end of the arcs: the source or the target.
  /*@ public static model boolean commutes(int[] end, int[] baseEnd, int[] arcMap, int[] nodeMap) {
        return (\forall int a; 0 <= a && a < end.length; baseEnd[arcMap[a]] == nodeMap[end[a]]);
      } @*/

  /*@ public static model boolean isMorphism(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
        return isGraph(g) && isGraph(base)
            && isTable(nodeMap, g.value.length, 0, base.value.length)
            && isTable(arcMap, g.source.length, 0, base.source.length)
            && commutes(g.source, base.source, arcMap, nodeMap) && commutes(g.target, base.target, arcMap, nodeMap)
            && isLift(g.value, base.value, nodeMap) && isLift(g.colour, base.colour, arcMap);
      } @*/

  // Base arc e has a lift that enters v, among the arcs that come after the given one.
  /*@ public static model boolean hasLiftAfter(int[] target, int[] arcMap, \bigint v, \bigint e, \bigint after) {
        return (\exists int a; after < a && a < target.length; target[a] == v && arcMap[a] == e);
      } @*/

  // Each arc into base node i has a lift that enters v.
  /*@ public static model boolean hasAllLifts(int[] target, int[] baseTarget, int[] arcMap, \bigint v, \bigint i) {
        return (\forall int e; 0 <= e && e < baseTarget.length && baseTarget[e] == i;
            hasLiftAfter(target, arcMap, v, e, -1));
      } @*/

  // No two arcs into v lift the same base arc.
  /*@ public static model boolean hasNoTwoLifts(int[] target, int[] arcMap, \bigint v) {
        return (\forall int a; 0 <= a && a < target.length && target[a] == v;
            !hasLiftAfter(target, arcMap, v, arcMap[a], a));
      } @*/

  /*@ public static model boolean liftsUniquely(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
        return (\forall int v; 0 <= v && v < nodeMap.length;
            hasNoTwoLifts(g.target, arcMap, v) && hasAllLifts(g.target, base.target, arcMap, v, nodeMap[v]));
      } @*/

  // The arc map is then onto as well: see the lemma FibrationLemmas.checkerIsSoundAndComplete.
  /*@ public static model boolean isFibration(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
        return isMorphism(g, base, nodeMap, arcMap) && isOnto(nodeMap, base.value.length)
            && liftsUniquely(g, base, nodeMap, arcMap);
      } @*/

  // Each base node carries the outdegree that the nodes of its fibre have in g.
  /*@ public static model boolean keepsOutdegrees(Graph g, int[] nodeMap, int[] degree) {
        return isGraph(g) && degree != null && isTable(nodeMap, g.value.length, 0, degree.length)
            && (\forall int v; 0 <= v && v < nodeMap.length; degree[nodeMap[v]] == outdegree(g, v));
      } @*/

  // ---- Fibre ratios (section 4.2)

  /*@ public static model boolean isProduct(\bigint x, \bigint d, \bigint k) {
        return x == d * k;
      } @*/

  /*@ public static model boolean divides(\bigint d, \bigint x) {
        return (\exists \bigint k; isProduct(x, d, k));
      } @*/

  /*@ public static model boolean dividesAll(\bigint d, int[] z, \bigint end) {
        return (\forall int i; 0 <= i && i < end; divides(d, z[i]));
      } @*/

  /*@ public static model boolean isCoprime(int[] z) {
        return (\forall \bigint d; d > 1; !dividesAll(d, z, z.length));
      } @*/

  /*@ public static model \bigint sumOver(int[] target, int[] z, \bigint from, \bigint to) {
        return (\sum int a; from <= a && a < to; (\bigint) z[target[a]]);
      } @*/

  // Row i of M z = 0, which is equation (1): b_i z_i is the sum of z over the targets of the arcs that leave i.
  /*@ public static model boolean isBalancedAt(Graph base, int[] degree, int[] z, \bigint i) {
        return degree[i] * z[i] == sumOver(base.target, z, base.first[i], base.first[i + 1]);
      } @*/

  /*@ public static model boolean areRatios(Graph base, int[] degree, int[] z) {
        return isGraph(base) && isTable(degree, base.value.length, 0, Integer.MAX_VALUE)
            && isTable(z, base.value.length, 1, Integer.MAX_VALUE) && isCoprime(z)
            && (\forall int i; 0 <= i && i < z.length; isBalancedAt(base, degree, z, i));
      } @*/

  /*@ public static model boolean descends(Graph g, int[] distance, \bigint i) {
        return (\exists int a; g.first[i] <= a && a < g.first[i + 1]; distance[g.target[a]] < distance[i]);
      } @*/

  // Every node has a path to node 0. The distances to node 0 show this of any strongly connected graph.
  /*@ public static model boolean isRooted(Graph g, int[] distance) {
        return isGraph(g) && isTable(distance, g.value.length, 0, Integer.MAX_VALUE)
            && (\forall int i; 1 <= i && i < distance.length; descends(g, distance, i));
      } @*/

  /*@ public static model boolean areResidues(long[] entries, \bigint length, \bigint p) {
        return entries != null && entries.length == length
            && (\forall int k; 0 <= k && k < length; 0 <= entries[k] && entries[k] < p);
      } @*/

  /*@ public static model boolean isCertificate(
          Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] z, int[] distance) {
        return isFibration(g, base, nodeMap, arcMap) && keepsOutdegrees(g, nodeMap, degree)
            && areRatios(base, degree, z) && isRooted(base, distance);
      } @*/

  // The sum of z over the fibres of value x, among the first ones.
  /*@ public static model \bigint weightOf(int[] value, int[] z, \bigint x, \bigint end) {
        return (\sum int i; 0 <= i && i < end; value[i] == x ? (\bigint) z[i] : (\bigint) 0);
      } @*/

  // ---- Minimality (section 3.2)

  /*@ public static model boolean fits(Graph base, Splits splits) {
        return isGraph(base) && splits != null && splits.from != null && splits.weight != null
            && splits.from.length < Integer.MAX_VALUE
            && isTable(splits.time, base.first.length, 0, splits.from.length + 1)
            && isTable(splits.from, splits.from.length, 0, base.first.length)
            && isTable(splits.to, splits.from.length, 0, base.first.length)
            && splits.time[0] == 0 && splits.time[base.value.length] == 0
            && isTable(base.colour, base.source.length, 0, splits.weight.length)
            && isTable(splits.weight, splits.weight.length, 0, Integer.MAX_VALUE);
      } @*/

  // The label, value then outdegree, does not fall across cut p, and rises if the cut has time 0.
  /*@ public static model boolean labelRisesAt(int[] value, int[] degree, int[] time, \bigint p) {
        return value[p - 1] < value[p]
            || value[p - 1] == value[p] && (time[p] == 0 ? degree[p - 1] < degree[p] : degree[p - 1] <= degree[p]);
      } @*/

  /*@ public static model boolean labelsRise(int[] value, int[] degree, int[] time) {
        return degree != null && degree.length == value.length
            && (\forall int p; 1 <= p && p < value.length; labelRisesAt(value, degree, time, p));
      } @*/

  // The weight of the arcs into x, among those from start to end.
  /*@ public static model \bigint weightInto(
          int[] target, int[] colour, int[] weight, \bigint x, \bigint start, \bigint end) {
        return (\sum int a; start <= a && a < end; target[a] == x ? (\bigint) weight[colour[a]] : (\bigint) 0);
      } @*/

  // The weight of the arcs from the splitter of step s into x.
  /*@ public static model \bigint key(Graph base, Splits splits, \bigint s, \bigint x) {
        return weightInto(
            base.target, base.colour, splits.weight, x, base.first[splits.from[s]], base.first[splits.to[s]]);
      } @*/

  // The splitter of step s lies between two cuts that were made before it.
  /*@ public static model boolean hasSplitter(Graph base, Splits splits, \bigint s) {
        return splits.time[splits.from[s]] <= s && splits.time[splits.to[s]] <= s
            && base.first[splits.from[s]] <= base.first[splits.to[s]];
      } @*/

  // The keys of step s do not fall within a class, and rise across the cuts that the step makes.
  /*@ public static model boolean keysRise(Graph base, Splits splits, \bigint s) {
        return (\forall int p; 0 < p && p < base.value.length && splits.time[p] > s;
            key(base, splits, s, p - 1) + (splits.time[p] == s + 1 ? 1 : 0) <= key(base, splits, s, p));
      } @*/

  /*@ public static model boolean isStep(Graph base, Splits splits, \bigint s) {
        return hasSplitter(base, splits, s) && keysRise(base, splits, s);
      } @*/

  /*@ public static model boolean isSplitHistory(Graph base, int[] degree, Splits splits) {
        return fits(base, splits) && labelsRise(base.value, degree, splits.time)
            && (\forall int s; 0 <= s && s < splits.from.length; isStep(base, splits, s));
      } @*/

  /*@ public static model boolean isZero(long[] entries) {
        return entries != null && (\forall int x; 0 <= x && x < entries.length; entries[x] == 0);
      } @*/

  /*@ public static model boolean isSpan(int[] target, \bigint start, \bigint end, \bigint nodes) {
        return target != null && isTable(target, target.length, 0, nodes)
            && 0 <= start && start <= end && end <= target.length;
      } @*/

  // No entry is negative, and only the targets of the arcs from start to end have a positive one.
  /*@ public static model boolean isPositiveOn(long[] entries, int[] target, \bigint start, \bigint end) {
        return (\forall int x; 0 <= x && x < entries.length && entries[x] != 0;
            entries[x] > 0 && (\exists int a; start <= a && a < end; target[a] == x));
      } @*/

  // ---- Push-Sum in fixed point (section 5.1)

  /*@ public static model \bigint total(long[] mass, \bigint end) {
        return (\sum int v; 0 <= v && v < end; (\bigint) mass[v]);
      } @*/

  /*@ public static model boolean canPushFrom(Graph g, long[] mass, \bigint v) {
        return mass[v] >= 0 && outdegree(g, v) > 0 && total(mass, v + 1) <= Long.MAX_VALUE;
      } @*/

  /*@ public static model boolean canPush(Graph g, long[] mass) {
        return isGraph(g) && mass != null && mass.length == g.value.length
            && (\forall int v; 0 <= v && v < mass.length; canPushFrom(g, mass, v));
      } @*/

  /*@ public static model \bigint share(Graph g, long[] mass, \bigint v) {
        return mass[v] / outdegree(g, v);
      } @*/

  /*@ public static model \bigint kept(Graph g, long[] mass, \bigint v) {
        return mass[v] % outdegree(g, v);
      } @*/

  // What x gets along the first arcs.
  /*@ public static model \bigint received(Graph g, long[] mass, \bigint x, \bigint end) {
        return (\sum int a; 0 <= a && a < end; g.target[a] == x ? share(g, mass, g.source[a]) : (\bigint) 0);
      } @*/

  // ---- Exact Push-Sum (section 5.1)

  // The integer that a BigInteger stands for. It has no definition: specs/assumed says how the methods act on it.
  //@ public static no_state model \bigint num(BigInteger number);

  // What BigInteger.gcd returns. It has no definition: the kernel checks that it divides before it relies on that.
  //@ public static no_state model \bigint gcd(\bigint a, \bigint b);

  // What a sender's numerator is multiplied by, to be its share over the receiver's scale.
  /*@ public static model \bigint factor(BigInteger scale, \bigint degree, BigInteger newScale) {
        return num(newScale) / (num(scale) * degree);
      } @*/

  /*@ public static model boolean canAbsorb(BigInteger mass, BigInteger scale, \bigint degree, BigInteger newScale) {
        return mass != null && scale != null && newScale != null && num(scale) > 0 && degree > 0 && num(newScale) > 0
            && factor(scale, degree, newScale) * (num(scale) * degree) == num(newScale);
      } @*/

  /*@ public static model boolean canAbsorbAlong(
          Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, \bigint a) {
        return canAbsorb(mass[g.source[a]], scale[g.source[a]], outdegree(g, g.source[a]), newScale[g.target[a]]);
      } @*/

  /*@ public static model boolean canAbsorbAll(Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale) {
        return isGraph(g) && mass != null && scale != null && newScale != null
            && mass.length == g.value.length && scale.length == mass.length && newScale.length == mass.length
            && (\forall int a; 0 <= a && a < g.source.length; canAbsorbAlong(g, mass, scale, newScale, a));
      } @*/

  /*@ public static model \bigint factorAlong(Graph g, BigInteger[] scale, BigInteger[] newScale, \bigint a) {
        return factor(scale[g.source[a]], outdegree(g, g.source[a]), newScale[g.target[a]]);
      } @*/

  // The numerator, over its new scale, of what x gets along the first arcs.
  /*@ public static model \bigint absorbed(
          Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale, \bigint x, \bigint end) {
        return (\sum int a; 0 <= a && a < end;
            g.target[a] == x ? num(mass[g.source[a]]) * factorAlong(g, scale, newScale, a) : (\bigint) 0);
      } @*/

  // ---- Rounding (section 5.4)

  // y / z is less than 1 / (2 bound^2) from p / q, with both sides multiplied by 2 bound^2 q z.
  /*@ public static model boolean isNear(\bigint y, \bigint z, \bigint p, \bigint q, \bigint bound) {
        return z > 0 && 0 < q && q <= bound
            && 2 * bound * bound * (y * q >= p * z ? y * q - p * z : p * z - y * q) < q * z;
      } @*/

  // The floor of a / b, for a positive b. Division itself rounds towards zero.
  /*@ public static model \bigint floor(\bigint a, \bigint b) {
        return a / b * b > a ? a / b - 1 : a / b;
      } @*/

  /*@ public static model \bigint nearest(\bigint y, \bigint z, \bigint q) {
        return floor(2 * q * y + z, 2 * z);
      } @*/

  /*@ public static model boolean roundsAt(\bigint y, \bigint z, \bigint q, \bigint bound) {
        return isNear(y, z, nearest(y, z, q), q, bound);
      } @*/
}
