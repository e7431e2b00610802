package org.fibra.kernel;

/** The vocabulary of the agents that keep histories. It is read by the provers, and not compiled. */
public final /*@ nullable_by_default @*/ class HistorySpec {
  private HistorySpec() {}

  // ---- Arrays

  /*@ public static model boolean isShift(int[] after, int[] before, \bigint by) {
        return after != null && after.length == before.length && (\forall int k; 0 <= k && k < before.length;
            after[k] == before[k] + by);
      } @*/

  /*@ public static model boolean isConcat(int[] all, int[] head, int[] tail) {
        return all != null && all.length == head.length + tail.length && (\forall int k; 0 <= k && k < all.length;
            all[k] == (k < head.length ? head[k] : tail[k - head.length]));
      } @*/

  /*@ public static model boolean neverFalls(int[] a) {
        return (\forall int i, j; 0 <= i && i < a.length && 0 <= j && j < a.length; i <= j ==> a[i] <= a[j]);
      } @*/

  // ---- Equal entries in one round. Agent v hears target[a], for each a from first[v] to first[v + 1] - 1

  /*@ public static model boolean isMail(int[] first, int[] target, int[] seat) {
        return seat != null && Spec.isTable(seat, seat.length, 0, seat.length) && target != null
            && Spec.isTable(target, target.length, 0, seat.length) && first != null && first.length == seat.length + 1
            && (\forall int v; 0 <= v && v < seat.length; ownsSpan(first, v, target.length));
      } @*/

  /*@ public static model boolean ownsSpan(int[] first, \bigint v, \bigint arcs) {
        return 0 <= first[v] && first[v] <= first[v + 1] && first[v + 1] <= arcs;
      } @*/

  /*@ public static model \bigint copies(int[] target, int[] seat, \bigint x, \bigint from, \bigint to) {
        return (\sum int a; from <= a && a < to; seat[target[a]] == x ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ public static model boolean isHeard(int[] target, int[] seat, \bigint x, \bigint from, \bigint to) {
        return (\exists int a; from <= a && a < to; seat[target[a]] == x);
      } @*/

  /*@ public static model boolean hearAlike(int[] first, int[] target, int[] seat, \bigint u, \bigint v) {
        return (\forall int x; 0 <= x && x < seat.length; copies(target, seat, x, first[u], first[u + 1])
            == copies(target, seat, x, first[v], first[v + 1]));
      } @*/

  /*@ public static model boolean areTwins(int[] first, int[] target, int[] seat, int[] sent, \bigint u, \bigint v) {
        return seat[u] == seat[v] && sent[u] == sent[v] && hearAlike(first, target, seat, u, v);
      } @*/

  /*@ public static model \bigint mixed(\bigint x) {
        return x * x % 2147483629;
      } @*/

  /*@ public static model \bigint mixedSum(int[] target, int[] seat, \bigint from, \bigint to) {
        return (\sum int a; from <= a && a < to; mixed(seat[target[a]]));
      } @*/

  // Twins have one hash: see the lemma HistoryNumbers.twinsHashAlike.
  /*@ public static model \bigint hash(int[] first, int[] target, int[] seat, int[] sent, \bigint v) {
        return (mixedSum(target, seat, first[v], first[v + 1]) + mixed(seat[v]) + sent[v]) % seat.length;
      } @*/

  /*@ public static model boolean areHashes(int[] bucket, int[] first, int[] target, int[] seat, int[] sent) {
        return (\forall int v; 0 <= v && v < seat.length; bucket[v] == hash(first, target, seat, sent, v));
      } @*/

  // Agent u is the last twin of v, among those with its hash.
  /*@ public static model boolean isLastTwin(int[] first, int[] target, int[] seat, int[] sent, \bigint u, \bigint v) {
        return v <= u && u < seat.length && areTwins(first, target, seat, sent, u, v) && (\forall int later;
            u + 1 <= later && later < seat.length; hash(first, target, seat, sent, later) == hash(first, target, seat,
            sent, v) ==> !areTwins(first, target, seat, sent, later, v));
      } @*/

  // ---- Tables

  /*@ public static model boolean hasArrays(HistoryTable h) {
        return h != null && h.round != null && h.input != null && h.parent != null && h.sent != null && h.seat != null
            && h.owner != null && h.heard != null && h.firstRow != null && h.arcEnd != null;
      } @*/

  /*@ public static model boolean hasRanges(HistoryTable h) {
        return hasArrays(h) && 0 < h.width && h.width <= h.round.length && h.round.length < Integer.MAX_VALUE
            && h.owner.length < Integer.MAX_VALUE && 0 < h.firstRow.length && Spec.isTable(h.round, h.round.length, 0,
            h.firstRow.length) && Spec.isTable(h.input, h.round.length, 0, h.width)
            && Spec.isTable(h.parent, h.round.length, 0, h.round.length) && Spec.isTable(h.sent, h.round.length, 0,
            Integer.MAX_VALUE) && Spec.isTable(h.seat, h.round.length, 0, h.width)
            && Spec.isTable(h.owner, h.owner.length, 0, h.round.length) && Spec.isTable(h.heard, h.owner.length, 0,
            h.round.length) && Spec.isTable(h.firstRow, h.firstRow.length, 0, h.round.length - h.width + 1)
            && Spec.isTable(h.arcEnd, h.firstRow.length, 0, h.owner.length + 1);
      } @*/

  /*@ public static model boolean isRow(HistoryTable h, \bigint e) {
        return h.firstRow[h.round[e]] <= e && e < h.firstRow[h.round[e]] + h.width && (0 < h.round[e]
            ==> h.parent[e] < e);
      } @*/

  /*@ public static model boolean isOrdered(HistoryTable h) {
        return neverFalls(h.owner) && neverFalls(h.arcEnd) && (\forall int e; 0 <= e && e < h.round.length; isRow(h, e))
            && (\forall int p; 0 <= p && p < h.owner.length; h.heard[p] < h.owner[p]);
      } @*/

  /*@ public static model boolean isReadable(HistoryTable h, \bigint state) {
        return hasRanges(h) && isOrdered(h) && 0 <= state && state < h.round.length;
      } @*/

  /*@ public static model boolean isJoin(HistoryTable h, HistoryTable head, HistoryTable tail) {
        return h != null && h.width == head.width && isConcat(h.round, head.round, tail.round)
            && isConcat(h.input, head.input, tail.input) && isConcat(h.parent, head.parent, tail.parent)
            && isConcat(h.sent, head.sent, tail.sent) && isConcat(h.seat, head.seat, tail.seat)
            && isConcat(h.owner, head.owner, tail.owner) && isConcat(h.heard, head.heard, tail.heard)
            && isConcat(h.firstRow, head.firstRow, tail.firstRow) && isConcat(h.arcEnd, head.arcEnd, tail.arcEnd);
      } @*/

  /*@ public static model boolean fitTogether(int[] head, int[] tail) {
        return head.length + tail.length <= Integer.MAX_VALUE;
      } @*/

  /*@ public static model boolean canJoin(HistoryTable head, HistoryTable tail) {
        return hasArrays(head) && 0 < head.width && head.width < Integer.MAX_VALUE && hasArrays(tail)
            && fitTogether(head.round, tail.round) && fitTogether(head.input, tail.input)
            && fitTogether(head.parent, tail.parent) && fitTogether(head.sent, tail.sent)
            && fitTogether(head.seat, tail.seat) && fitTogether(head.owner, tail.owner)
            && fitTogether(head.heard, tail.heard) && fitTogether(head.firstRow, tail.firstRow)
            && fitTogether(head.arcEnd, tail.arcEnd);
      } @*/

  // ---- The rows of one round

  // They are those of round r, from that row on, and their arcs end there.
  /*@ public static model boolean isPlaced(HistoryTable h, \bigint n, \bigint r, \bigint row, \bigint end) {
        return h.width == n && Spec.isTable(h.round, n, r, r + 1) && Spec.isTable(h.firstRow, 1, row, row + 1)
            && Spec.isTable(h.arcEnd, 1, end, end + 1);
      } @*/

  /*@ public static model boolean hasMessages(HistoryTable h, int[] source, int[] target, int[] before, \bigint row) {
        return isShift(h.parent, before, row) && isShift(h.owner, source, row + before.length)
            && h.heard.length == target.length && Spec.isLift(h.heard, h.parent, target);
      } @*/

  /*@ public static model boolean isStart(HistoryTable h, int[] input) {
        return hasArrays(h) && isPlaced(h, input.length, 0, 0, 0) && Spec.isTable(h.seat, input.length, 0, input.length)
            && h.input == input && Spec.isTable(h.parent, input.length, 0, 1) && Spec.isTable(h.sent, input.length, 0,
            1) && h.owner.length == 0 && h.heard.length == 0;
      } @*/

  // Each agent is seated with the last that has its input.
  /*@ public static model boolean seatsByInput(int[] seat, int[] input) {
        return (\forall int v; 0 <= v && v < input.length; Spec.isLastBefore(seat[v], input, input[v], input.length)
            && v <= seat[v]);
      } @*/

  /*@ public static model boolean canRun(HistoryTable last, Graph g) {
        return Spec.isGraph(g) && hasArrays(last) && Spec.isTable(last.seat, g.value.length, 0, g.value.length)
            && last.round.length == g.value.length && Spec.isTable(last.firstRow, 1, 0, Integer.MAX_VALUE)
            && Spec.isTable(last.arcEnd, 1, 0, Integer.MAX_VALUE) && 0 <= last.round[0]
            && last.round[0] < Integer.MAX_VALUE && last.firstRow[0] + 2 * (\bigint) g.value.length < Integer.MAX_VALUE
            && last.arcEnd[0] + (\bigint) g.source.length < Integer.MAX_VALUE;
      } @*/

  /*@ public static model boolean areSent(int[] sent, Graph g, boolean told) {
        return sent != null && sent.length == g.value.length && (\forall int v; 0 <= v && v < sent.length; 0 <= sent[v]
            && sent[v] <= g.target.length && sent[v] == (told ? AgentSpec.indegree(g.target, v, g.target.length)
            : (\bigint) 0));
      } @*/

  /*@ public static model boolean seatsTwins(int[] twin, int[] first, int[] target, int[] seat, int[] sent) {
        return Spec.isTable(twin, seat.length, 0, seat.length) && (\forall int v; 0 <= v && v < seat.length;
            isLastTwin(first, target, seat, sent, twin[v], v));
      } @*/

  /*@ public static model boolean isNext(HistoryTable h, HistoryTable last, Graph g, boolean told) {
        return hasArrays(h) && h.input == last.input && isPlaced(h, last.seat.length, last.round[0]
            + 1, last.firstRow[0] + last.seat.length, last.arcEnd[0] + g.source.length)
            && hasMessages(h, g.source, g.target, last.seat, last.firstRow[0]) && areSent(h.sent, g, told)
            && seatsTwins(h.seat, g.first, g.target, last.seat, h.sent);
      } @*/

  // ---- What a state leads to

  /*@ public static model boolean keepsHeard(HistoryTable h, \seq side) {
        return (\forall int p; 0 <= p && p < h.owner.length; (\bigint) side[h.owner[p]] == 1
            ==> (\bigint) side[h.heard[p]] == 1);
      } @*/

  // Row x is in the history of row e: any set of rows that has e, and all that its rows heard, has x.
  /*@ public static model boolean leadsTo(HistoryTable h, \bigint e, \bigint x) {
        return (\forall \seq side; keepsHeard(h, side) && (\bigint) side[e] == 1; (\bigint) side[x] == 1);
      } @*/

  /*@ public static model \seq sideOf(boolean[] seen) {
        return (\seq_def \bigint e; 0; seen.length; seen[e] ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ public static model boolean isSeen(HistoryTable h, \bigint state, boolean[] seen) {
        return seen != null && seen.length == h.round.length && seen[state] && (\forall int p; 0 <= p
            && p < h.owner.length; seen[h.owner[p]] ==> seen[h.heard[p]]) && (\forall int x; 0 <= x && x < seen.length;
            seen[x] ==> leadsTo(h, state, x));
      } @*/

  /*@ public static model boolean hasChild(HistoryTable h, boolean[] seen, \bigint x, \bigint end) {
        return (\exists int e; 0 <= e && e < end; seen[e] && 0 < h.round[e] && h.parent[e] == x);
      } @*/

  // Round r is not flat: two rows seen have one parent. Round 0 counts as such.
  /*@ public static model boolean splitsIn(HistoryTable h, boolean[] seen, \bigint r, \bigint end) {
        return r == 0 || (\exists int e; 0 <= e && e < end; seen[e] && h.round[e] == r
            && hasChild(h, seen, h.parent[e], e));
      } @*/

  /*@ public static model boolean areSplits(HistoryTable h, boolean[] seen, boolean[] splits) {
        return splits != null && splits.length == h.firstRow.length && (\forall int r; 0 <= r && r < splits.length;
            splits[r] <==> splitsIn(h, seen, r, h.round.length));
      } @*/

  // The class of a row is the place of its ancestor in the last round that was not flat.
  /*@ public static model boolean areLines(HistoryTable h, boolean[] splits, int[] line) {
        return Spec.isTable(line, h.round.length, 0, h.width) && (\forall int e; 0 <= e && e < line.length;
            line[e] == (splits[h.round[e]] ? e - h.firstRow[h.round[e]] : line[h.parent[e]]));
      } @*/

  /*@ public static model boolean canRead(HistoryTable h, boolean[] seen, int[] line) {
        return h != null && seen != null && h.owner != null && Spec.isTable(h.owner, h.owner.length, 0, seen.length)
            && Spec.isTable(h.heard, h.owner.length, 0, seen.length) && Spec.isTable(line, seen.length, 0, h.width)
            && 0 < h.width && h.width <= seen.length;
      } @*/

  /*@ public static model boolean hasRounds(HistoryTable h, \bigint rows, \bigint rounds) {
        return Spec.isTable(h.firstRow, rounds, 0, rows - h.width + 1) && Spec.isTable(h.arcEnd, rounds, 0,
            h.owner.length + 1) && neverFalls(h.arcEnd);
      } @*/

  /*@ public static model boolean hasSenders(HistoryTable h, \bigint rows) {
        return Spec.isTable(h.parent, rows, 0, rows) && Spec.isTable(h.sent, rows, 0, Integer.MAX_VALUE);
      } @*/

  // ---- Stretches: the flat rounds a + 1 to b, after one that was not

  /*@ public static model boolean isStretch(boolean[] splits, \bigint a, \bigint b) {
        return 0 <= a && a <= b && b < splits.length && splits[a] && (\forall int r; a + 1 <= r && r < b + 1;
            !splits[r]);
      } @*/

  /*@ public static model boolean isClass(HistoryTable h, boolean[] seen, \bigint row, \bigint c) {
        return 0 <= c && c < h.width && seen[row + c];
      } @*/

  /*@ public static model boolean rises(HistoryTable h, boolean[] seen, int[] line, \seq w, \bigint from, \bigint to) {
        return (\forall int p; from <= p && p < to; seen[h.owner[p]] ==> (\bigint) w[line[h.heard[p]]]
            <= (\bigint) w[line[h.owner[p]]]);
      } @*/

  // These arcs lead from each class to each other, of the round that starts at that row. So numbers that never fall
  // along an arc are all equal.
  /*@ public static model boolean isConnected(
          HistoryTable h, boolean[] seen, int[] line, \bigint row, \bigint from, \bigint to) {
        return (\forall \seq w; rises(h, seen, line, w, from, to); (\forall \bigint c, d; isClass(h, seen, row, c)
            && isClass(h, seen, row, d); (\bigint) w[c] <= (\bigint) w[d]));
      } @*/

  /*@ public static model boolean hasPath(
          HistoryTable h, boolean[] seen, int[] line, \bigint from, \bigint to, \bigint c, \bigint d) {
        return (\forall \seq w; rises(h, seen, line, w, from, to); (\bigint) w[c] <= (\bigint) w[d]);
      } @*/

  // A class marked 2 has a path from the root, or one to it.
  /*@ public static model boolean areMarks(
          HistoryTable h, boolean[] seen, int[] line, \bigint from, \bigint to, \bigint root, boolean forward,
          int[] mark) {
        return Spec.isTable(mark, h.width, 1, 3) && mark[root] == 2 && (\forall int c; 0 <= c && c < h.width;
            mark[c] == 2 ==> hasPath(h, seen, line, from, to, forward ? root : c, forward ? c : root));
      } @*/

  /*@ public static model \bigint endOf(HistoryTable h, int[] line, boolean speaker, \bigint p) {
        return line[speaker ? h.heard[p] : h.owner[p]];
      } @*/

  /*@ public static model boolean isMarkedAt(
          HistoryTable h, boolean[] seen, int[] line, boolean forward, int[] mark, \bigint p) {
        return seen[h.owner[p]] && mark[endOf(h, line, forward, p)] == 2;
      } @*/

  /*@ public static model boolean passesMarks(
          HistoryTable h, boolean[] seen, int[] line, \bigint from, \bigint to, boolean forward, int[] mark,
          int[] next) {
        return (\forall int p; from <= p && p < to; isMarkedAt(h, seen, line, forward, mark, p)
            ==> next[endOf(h, line, !forward, p)] == 2);
      } @*/

  /*@ public static model \seq signed(int[] mark, boolean forward) {
        return (\seq_def \bigint c; 0; mark.length; forward ? (\bigint) mark[c] : 0 - (\bigint) mark[c]);
      } @*/

  /*@ public static model boolean hasAllPaths(
          HistoryTable h, boolean[] seen, int[] line, \bigint row, \bigint from, \bigint to, \bigint root,
          boolean forward) {
        return (\forall int c; isClass(h, seen, row, c); hasPath(h, seen, line, from, to, forward ? root : c, forward
            ? c : root));
      } @*/

  /*@ public static model boolean areSigned(int[] mark, boolean forward, \seq w) {
        return (\forall int c; 0 <= c && c < mark.length; (\bigint) w[c] == (forward ? mark[c] : 0 - mark[c]));
      } @*/

  /*@ public static model boolean parts(HistoryTable h, boolean[] seen, \bigint row, \seq w, \bigint c, \bigint d) {
        return isClass(h, seen, row, c) && isClass(h, seen, row, d) && (\bigint) w[c] != (\bigint) w[d];
      } @*/

  /*@ public static model boolean isNeverConnected(
          HistoryTable h, boolean[] seen, int[] line, \bigint row, \bigint from, \bigint to) {
        return (\forall int end; end <= to; !isConnected(h, seen, line, row, from, end));
      } @*/

  /*@ public static model boolean isUsable(
          HistoryTable h, boolean[] seen, int[] line, boolean[] splits, \bigint a, \bigint b) {
        return isStretch(splits, a, b) && isConnected(h, seen, line, h.firstRow[a], h.arcEnd[a], h.arcEnd[b]);
      } @*/

  // No connected stretch ends before that round.
  /*@ public static model boolean hasNoneBefore(
          HistoryTable h, boolean[] seen, int[] line, boolean[] splits, \bigint end) {
        return (\forall \bigint a, b; isUsable(h, seen, line, splits, a, b); end <= b);
      } @*/

  // The view has the first connected stretch, if there is one.
  /*@ public static model boolean isView(HistoryTable h, \bigint state, HistoryView view) {
        return view != null && isSeen(h, state, view.seen) && areSplits(h, view.seen, view.splits)
            && areLines(h, view.splits, view.line) && hasNoneBefore(h, view.seen, view.line, view.splits, view.end < 0
            ? view.splits.length : view.end) && (0 <= view.end ==> isUsable(h, view.seen, view.line, view.splits,
            view.start, view.end));
      } @*/

  // ---- The sizes of the classes: an array z, or any vector w

  // How often row x is heard along these arcs, if the classes have those sizes.
  /*@ public static model \bigint hearers(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint x, \bigint from, \bigint to) {
        return (\sum int p; from <= p && p < to; seen[h.owner[p]] && h.heard[p] == x ? (\bigint) z[line[h.owner[p]]]
            : (\bigint) 0);
      } @*/

  /*@ public static model \bigint hearersOf(
          HistoryTable h, boolean[] seen, int[] line, \seq w, \bigint x, \bigint from, \bigint to) {
        return (\sum int p; from <= p && p < to; seen[h.owner[p]] && h.heard[p] == x ? (\bigint) w[line[h.owner[p]]]
            : (\bigint) 0);
      } @*/

  // The class of row e is heard no more often than it sent.
  /*@ public static model boolean coversRow(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint from, \bigint to, \bigint e) {
        return seen[e] ==> hearers(h, seen, line, z, h.parent[e], from, to) <= h.sent[e] * (\bigint) z[line[e]];
      } @*/

  /*@ public static model boolean capsRow(
          HistoryTable h, boolean[] seen, int[] line, \seq w, \bigint from, \bigint to, \bigint e) {
        return seen[e] ==> hearersOf(h, seen, line, w, h.parent[e], from, to) <= h.sent[e] * (\bigint) w[line[e]];
      } @*/

  /*@ public static model boolean covers(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint low, \bigint high, \bigint from, \bigint to) {
        return (\forall int e; low <= e && e < high; coversRow(h, seen, line, z, from, to, e));
      } @*/

  /*@ public static model boolean caps(
          HistoryTable h, boolean[] seen, int[] line, \seq w, \bigint low, \bigint high, \bigint from, \bigint to,
          \bigint limit) {
        return 1 < limit && (\forall int c; 0 <= c && c < h.width; 1 <= (\bigint) w[c] && (\bigint) w[c] < limit)
            && (\forall int e; low <= e && e < high; capsRow(h, seen, line, w, from, to, e));
      } @*/

  /*@ public static model boolean isUnderAll(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint low, \bigint high, \bigint from, \bigint to,
          \bigint limit) {
        return (\forall \seq w; caps(h, seen, line, w, low, high, from, to, limit); Covers.isUnder(z, w));
      } @*/

  /*@ public static model boolean boundsHearers(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint from, \bigint to, \bigint x) {
        return (\forall \seq w; Covers.isUnder(z, w); hearers(h, seen, line, z, x, from, to) <= hearersOf(h, seen, line,
            w, x, from, to));
      } @*/

  /*@ public static model boolean areHearers(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint from, \bigint to, long[] need) {
        return need != null && need.length == seen.length && (\forall int x; 0 <= x && x < need.length; 0 <= need[x]
            && need[x] <= Long.MAX_VALUE && need[x] == hearers(h, seen, line, z, x, from, to)
            && boundsHearers(h, seen, line, z, from, to, x));
      } @*/

  /*@ public static model boolean isShortRow(
          int[] parent, int[] sent, boolean[] seen, int[] line, int[] z, long[] need, \bigint e) {
        return seen[e] && sent[e] * (\bigint) z[line[e]] < need[parent[e]];
      } @*/

  /*@ public static model boolean isShort(
          int[] parent, int[] sent, boolean[] seen, int[] line, int[] z, long[] need, \bigint low, \bigint high,
          \bigint c) {
        return (\exists int e; low <= e && e < high; line[e] == c && isShortRow(parent, sent, seen, line, z, need, e));
      } @*/

  /*@ public static model boolean mustRise(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint low, \bigint high, \bigint from, \bigint to,
          \bigint limit, \bigint c) {
        return (\forall \seq w; caps(h, seen, line, w, low, high, from, to, limit) && Covers.isUnder(z, w);
            z[c] < (\bigint) w[c]);
      } @*/

  /*@ public static model boolean hasNoSizes(
          HistoryTable h, boolean[] seen, int[] line, \bigint low, \bigint high, \bigint from, \bigint to,
          \bigint limit) {
        return (\forall \seq w; !caps(h, seen, line, w, low, high, from, to, limit));
      } @*/

  // Sizes are found if there are any below the limit.
  /*@ public static model boolean areSizes(
          HistoryTable h, boolean[] seen, int[] line, int[] z, \bigint low, \bigint high, \bigint from, \bigint to,
          \bigint limit) {
        return (z == null ==> hasNoSizes(h, seen, line, low, high, from, to, limit)) && (z != null
            ==> Spec.isTable(z, h.width, 1, limit) && covers(h, seen, line, z, low, high, from, to));
      } @*/

  // The sizes of the first classes from that row on that have input x.
  /*@ public static model \bigint shareOf(
          HistoryTable h, boolean[] seen, int[] z, \bigint row, \bigint x, \bigint end) {
        return (\sum int c; 0 <= c && c < end; seen[row + c] && h.input[row + c] == x ? (\bigint) z[c] : (\bigint) 0);
      } @*/

  /*@ public static model boolean areShares(HistoryTable h, boolean[] seen, int[] z, \bigint row, long[] shares) {
        return shares != null && shares.length == h.width && (\forall int x; 0 <= x && x < h.width; 0 <= shares[x]
            && shares[x] < Long.MAX_VALUE && shares[x] == shareOf(h, seen, z, row, x, h.width));
      } @*/

  /*@ public static model boolean isSolvable(HistoryTable h, HistoryView view) {
        return view != null && canRead(h, view.seen, view.line) && hasSenders(h, view.seen.length)
            && Spec.isTable(h.input, view.seen.length, 0, h.width) && h.firstRow != null
            && hasRounds(h, view.seen.length, h.firstRow.length) && view.seen.length < Integer.MAX_VALUE
            && (0 <= view.end ==> 0 <= view.start && view.start <= view.end && view.end < h.firstRow.length);
      } @*/

  /*@ public static model boolean hasSizes(HistoryTable h, HistoryView view, \bigint limit, int[] sizes) {
        return areSizes(h, view.seen, view.line, sizes, h.firstRow[view.start] + h.width, h.firstRow[view.end]
            + h.width, h.arcEnd[view.start], h.arcEnd[view.end], limit);
      } @*/

  /*@ public static model boolean hasSolved(
          HistoryTable h, HistoryView view, \bigint limit, int[] sizes, long[] shares) {
        return 0 <= view.end ==> hasSizes(h, view, limit, sizes) && (sizes != null
            ==> areShares(h, view.seen, sizes, h.firstRow[view.start], shares));
      } @*/

  /*@ public static model boolean isReading(HistoryTable h, \bigint state, \bigint limit, HistoryReading out) {
        return out != null && isView(h, state, out.view) && hasSolved(h, out.view, limit, out.sizes, out.shares);
      } @*/

  /*@ public static model \bigint counted(long[] shares, boolean[] counts, \bigint end) {
        return (\sum int x; 0 <= x && x < end; counts[x] ? (\bigint) shares[x] : (\bigint) 0);
      } @*/

  /*@ public static model boolean seesInput(HistoryTable h, \bigint state, \bigint x, \bigint end) {
        return (\exists int e; 0 <= e && e < end; h.input[e] == x && leadsTo(h, state, e));
      } @*/

  /*@ public static model boolean areInputs(HistoryTable h, \bigint state, boolean[] found) {
        return found != null && found.length == h.width && (\forall int x; 0 <= x && x < h.width; found[x]
            <==> seesInput(h, state, x, h.round.length));
      } @*/

  // ---- The run that the table itself records

  // The state of agent v after round r.
  /*@ public static model \bigint stateOf(HistoryTable h, \bigint r, \bigint v) {
        return h.firstRow[r] + h.seat[h.firstRow[r] + v];
      } @*/

  /*@ public static model boolean seesAll(HistoryTable h, boolean[] seen, \bigint r) {
        return (\forall int v; 0 <= v && v < h.width; seen[stateOf(h, r, v)]);
      } @*/

  /*@ public static model boolean areInformed(HistoryTable h, \bigint state, boolean[] informed) {
        return informed != null && informed.length == h.round.length && 0 <= state && state < informed.length
            && informed[state] && (\forall int p; 0 <= p && p < h.owner.length; informed[h.heard[p]]
            ==> informed[h.owner[p]]) && (\forall int e; 0 <= e && e < informed.length; informed[e]
            ==> leadsTo(h, e, state));
      } @*/

  /*@ public static model \seq outside(boolean[] rows) {
        return (\seq_def \bigint e; 0; rows.length; rows[e] ? (\bigint) 0 : (\bigint) 1);
      } @*/

  /*@ public static model boolean allHeardOf(HistoryTable h, \bigint state, \bigint r) {
        return (\forall int v; 0 <= v && v < h.width; leadsTo(h, stateOf(h, r, v), state));
      } @*/

  // Round r is the first after which all have heard of the state, or -1 if there is none.
  /*@ public static model boolean isFirstHeardIn(HistoryTable h, \bigint state, \bigint r) {
        return -1 <= r && r < h.firstRow.length && (0 <= r ==> allHeardOf(h, state, r))
            && (\forall int q; 0 <= q && q < (r < 0 ? h.firstRow.length : r); !allHeardOf(h, state, q));
      } @*/
}
