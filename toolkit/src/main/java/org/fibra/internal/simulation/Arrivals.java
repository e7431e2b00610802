package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** When agents hear of one another. The observer's tool; no agent calls it. */
public final class Arrivals {
  /** Stands for a round that is past the last one looked at. */
  public static final int NEVER = Integer.MAX_VALUE;

  private Arrivals() {}

  /**
   * Returns, by agent, the first round by which it has heard from some agent of each group, of what
   * that one held after round {@code start}. Groups are numbered from 0, and -1 is none. It follows
   * 64 groups at a time, in the bits of a word.
   */
  public static int[] fromEachGroup(Schedule schedule, int[] group, int start, int last) {
    int groups = Arrays.stream(group).max().orElseThrow() + 1;
    int[] informed = new int[group.length];
    Arrays.fill(informed, start);
    long[] heard = new long[group.length];
    for (int low = 0; low < groups; low += Long.SIZE) {
      int batch = Math.min(Long.SIZE, groups - low);
      for (int v = 0; v < heard.length; v++) {
        heard[v] = group[v] >= low && group[v] < low + batch ? 1L << (group[v] - low) : 0;
      }
      spread(schedule, heard, -1L >>> -batch, start, last, informed);
    }
    return informed;
  }

  /** Returns, by agent, the first round by which it has heard of every state after that round. */
  public static int[] fromAll(Schedule schedule, int start) {
    return fromEachGroup(
        schedule, IntStream.range(0, schedule.nodes()).toArray(), start, NEVER - 1);
  }

  private static void spread(
      Schedule schedule, long[] heard, long all, int start, int last, int[] informed) {
    long waiting = Arrays.stream(heard).filter(news -> news != all).count();
    long[] before = new long[heard.length];
    for (int t = start + 1; waiting > 0 && t <= last; t++) {
      Round round = schedule.round(t);
      int[] agents = round.agents();
      for (int i = 0; i < agents.length; i++) {
        before[i] = heard[agents[i]];
      }
      for (int i = 0; i < agents.length; i++) {
        if (before[i] != all) {
          long news = 0;
          for (int a = round.first()[i]; a < round.first()[i + 1]; a++) {
            news |= before[round.from()[a]];
          }
          heard[agents[i]] = news;
          if (news == all) {
            waiting--;
            informed[agents[i]] = Math.max(informed[agents[i]], t);
          }
        }
      }
    }
    for (int v = 0; v < heard.length; v++) {
      informed[v] = heard[v] == all ? informed[v] : NEVER;
    }
  }

  /** Returns the first place of the greatest number. */
  public static int latest(int[] rounds) {
    int latest = 0;
    for (int v = 0; v < rounds.length; v++) {
      latest = rounds[v] > rounds[latest] ? v : latest;
    }
    return latest;
  }
}
