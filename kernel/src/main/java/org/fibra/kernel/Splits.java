package org.fibra.kernel;

/**
 * The history of a refinement, which {@link Minimality} replays on a base of k nodes. The nodes are numbered so that
 * every class of the refinement is an interval. Cut p, from 0 to k, lies between nodes p - 1 and p.
 */
public final /*@ nullable_by_default @*/ class Splits {
  /** For each cut, s + 1 if step s makes it; 0 for cuts 0 and k, and for those between different labels. */
  public final int[] time;

  /** For each step, the cut at which its splitter starts, made before that step. */
  public final int[] from;

  /** For each step, the cut at which its splitter ends, made before that step. */
  public final int[] to;

  /** For each colour, what an arc from the splitter adds to the key of its target; not negative. */
  public final int[] weight;

  /** Wraps the arrays without copying them. */
  //@ public normal_behavior
  //@   ensures this.time == time && this.from == from && this.to == to && this.weight == weight;
  //@   assignable \nothing;
  public Splits(int[] time, int[] from, int[] to, int[] weight) {
    this.time = time;
    this.from = from;
    this.to = to;
    this.weight = weight;
  }
}
