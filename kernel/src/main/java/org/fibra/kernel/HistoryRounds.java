package org.fibra.kernel;

/**
 * Starts agents that keep their whole history, and runs their rounds. Each method returns the table of one round;
 * {@link HistoryTable#join} puts those together. The histories are those of Di Luna and Viglietta.
 */
public final /*@ nullable_by_default @*/ class HistoryRounds {
  private HistoryRounds() {}

  /**
   * Returns round 0, or null unless there are n &gt; 0 inputs, each a number below n. Agents have one state just if
   * they have one input. O(n).
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> input != null && 0 < input.length && \old(Spec.isTable(input, input.length, 0,
  //@       input.length));
  //@   ensures \result != null ==> HistorySpec.isStart(\result, input) && HistorySpec.seatsByInput(\result.seat,
  //@       input);
  //@   assignable \nothing;
  public static HistoryTable start(int[] input) {
    if (input == null || input.length == 0 || !Ranges.isTable(input, input.length, 0, input.length)) {
      return null;
    }
    int[] seat = lastWith(input);
    int[] zeros = Fresh.filled(input.length, 0);
    int[] none = Fresh.filled(0, 0);
    int[] zero = Fresh.filled(1, 0);
    return new HistoryTable(input.length, zeros, input, zeros, zeros, seat, none, none, zero, zero);
  }

  //@ private normal_behavior
  //@   requires input != null && Spec.isTable(input, input.length, 0, input.length);
  //@   ensures \fresh(\result) && Spec.isTable(\result, input.length, 0, input.length)
  //@       && HistorySpec.seatsByInput(\result, input);
  //@   assignable \nothing;
  private static int[] lastWith(int[] input) {
    return Lifting.valuation(input, new Groups(input, input.length).last);
  }

  /**
   * Returns the round after the last one, or null if that or the graph is malformed, or the rows would not fit in an
   * array. The graph has an arc from each agent to each one that it hears. If it is told its outdegree, an agent
   * remembers it. O(n + m) on average.
   */
  // key: opaque isNext
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(HistorySpec.canRun(last, hears));
  //@   ensures \result != null ==> HistorySpec.isNext(\result, last, hears, told);
  //@   assignable \nothing;
  public static HistoryTable round(HistoryTable last, Graph hears, boolean told) {
    return fits(last, hears) ? exchange(last, hears, told) : null;
  }

  // key: opaque isGraph
  //@ private normal_behavior
  //@   ensures \result <==> HistorySpec.canRun(last, g);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean fits(HistoryTable last, Graph g) {
    if (!Graph.check(g) || !HistoryTable.isWhole(last)) {
      return false;
    }
    int n = nodes(g);
    return Ranges.isTable(last.seat, n, 0, n) && last.round.length == n && Ranges.isTable(last.firstRow, 1, 0,
        Integer.MAX_VALUE) && Ranges.isTable(last.arcEnd, 1, 0, Integer.MAX_VALUE) && 0 <= last.round[0]
        && last.round[0] < Integer.MAX_VALUE && last.firstRow[0] + 2L * n < Integer.MAX_VALUE && (long) last.arcEnd[0]
        + g.source.length < Integer.MAX_VALUE;
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(g);
  //@   ensures Spec.hasShape(g) && \result == g.value.length;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int nodes(Graph g) {
    return g.value.length;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRun(last, g);
  //@   ensures \result != null && HistorySpec.isNext(\result, last, g, told);
  //@   assignable \nothing;
  private static HistoryTable exchange(HistoryTable last, Graph g, boolean told) {
    int[] sent = outdegrees(g, told);
    int[] seat = Twins.of(g.first, g.target, last.seat, sent);
    return record(g.source, g.target, last.input, last.seat, sent, seat, last.round[0] + 1, last.firstRow[0],
        last.arcEnd[0] + g.source.length);
  }

  /** Writes out the rows of round r, after those from that row on. */
  //@ private normal_behavior
  //@   requires before != null && Spec.isTable(before, before.length, 0, before.length) && source != null
  //@       && Spec.isTable(source, source.length, 0, before.length) && Spec.isTable(target, source.length, 0,
  //@       before.length);
  //@   requires input != null && sent != null && seat != null && 0 <= row && row + 2 * (\bigint) before.length
  //@       < Integer.MAX_VALUE;
  //@   ensures \result != null && HistorySpec.hasArrays(\result) && \result.input == input && \result.sent == sent
  //@       && \result.seat == seat;
  //@   ensures HistorySpec.isPlaced(\result, before.length, r, row + before.length, end);
  //@   ensures HistorySpec.hasMessages(\result, source, target, before, row);
  //@   assignable \nothing;
  private static HistoryTable record(
      int[] source, int[] target, int[] input, int[] before, int[] sent, int[] seat, int r, int row, int end) {
    int n = before.length;
    int[] round = Fresh.filled(n, r);
    int[] firstRow = Fresh.filled(1, row + n);
    int[] arcEnd = Fresh.filled(1, end);
    int[] owner = Fresh.shifted(source, row + n);
    int[] parent = Fresh.shifted(before, row);
    int[] heard = Lifting.valuation(target, parent);
    return new HistoryTable(n, round, input, parent, sent, seat, owner, heard, firstRow, arcEnd);
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(g);
  //@   ensures \fresh(\result) && HistorySpec.areSent(\result, g, told);
  //@   assignable \nothing;
  private static int[] outdegrees(Graph g, boolean told) {
    int[] target = g.target;
    int[] sent = Fresh.filled(g.value.length, 0);
    if (told) {
      //@ loop_invariant 0 <= a && a <= target.length;
      //@ loop_invariant (\forall int v; 0 <= v && v < sent.length; 0 <= sent[v] && sent[v] <= a
      //@     && sent[v] == \old(AgentSpec.indegree(g.target, v, a)));
      //+KEY@ assignable sent[*];
      //-KEY@ loop_writes a, sent[*];
      //@ decreases target.length - a;
      for (int a = 0; a < target.length; a++) {
        sent[target[a]] = sent[target[a]] + 1;
      }
    }
    return sent;
  }
}
