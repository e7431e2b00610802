package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.QuotSum;
import org.fibra.internal.algorithms.QuotSum.Room;

/**
 * Steps {@link QuotSum} agents, whose rows lie side by side in one array. An agent is handed a copy
 * of its own row, and of each of its messages.
 */
public final class QuotSumExecution implements Execution<long[]> {
  private static final int BLOCK = 32;
  private static final int PART = 256 * BLOCK;

  private final QuotSum agent;
  private final Setup setup;
  private final List<Input> inputs;
  private final int[] wanted;
  private Room room;
  private long[] rows;
  private long[] messages;
  private int round;

  @SuppressWarnings("unused") // It keeps the compiler from dropping the reads of fetch.
  private long fetched;

  /** Starts each agent from its input. */
  public QuotSumExecution(QuotSum agent, Setup setup) {
    this.agent = agent;
    this.setup = setup;
    this.inputs = setup.inputs();
    this.wanted = new int[inputs.size()];
    allocate(
        inputs.stream()
            .map(agent::room)
            .reduce(
                (a, b) ->
                    new Room(Math.max(a.whole(), b.whole()), Math.max(a.fraction(), b.fraction())))
            .orElseThrow());
    for (int v = 0; v < inputs.size(); v++) {
      long[] row = new long[stride()];
      agent.start(row, room, inputs.get(v));
      store(v, row);
    }
  }

  private int stride() {
    return QuotSum.HEADER + 2 * room.width();
  }

  private void allocate(Room larger) {
    room = larger;
    if ((long) stride() * wanted.length >= Integer.MAX_VALUE) {
      throw new OutOfMemoryError("the masses outgrew their table");
    }
    messages = null;
    rows = new long[stride() * wanted.length];
  }

  private void store(int v, long[] row) {
    System.arraycopy(row, 0, rows, v * row.length, row.length);
  }

  @Override
  public int round() {
    return round;
  }

  @Override
  public long[] state(int v) {
    return Arrays.copyOfRange(rows, v * stride(), (v + 1) * stride());
  }

  /** Shows a state. */
  public String text(long[] row) {
    return agent.text(row, room);
  }

  @Override
  public void step() {
    Round arcs = setup.round(++round);
    if (messages == null) {
      messages = new long[agent.messageLength(room) * wanted.length];
    }
    parts(arcs).forEach(low -> send(arcs, low));
    int most = parts(arcs).map(low -> receive(arcs, low)).max().orElse(0);
    if (most > room.fraction()) {
      widen(most);
    }
    for (int i = 0; most > 0 && i < arcs.agents().length; i++) {
      int v = arcs.agents()[i];
      if (wanted[v] > 0) {
        long[] row = state(v);
        agent.deepen(row, room, inputs.get(v), wanted[v]);
        store(v, row);
      }
    }
  }

  /** Returns the first agent of each part. No two agents write to one place, so cores can share. */
  private static IntStream parts(Round arcs) {
    int parts = (arcs.agents().length + PART - 1) / PART;
    IntStream starts = IntStream.range(0, parts).map(part -> part * PART);
    return parts > 1 ? starts.parallel() : starts;
  }

  private void send(Round arcs, int low) {
    long[] row = new long[stride()];
    long[] message = new long[agent.messageLength(room)];
    for (int i = low, high = Math.min(low + PART, arcs.agents().length); i < high; i++) {
      int v = arcs.agents()[i];
      System.arraycopy(rows, v * row.length, row, 0, row.length);
      agent.send(row, room, agent.told() ? arcs.outdegree()[i] : 0, message);
      store(v, row);
      System.arraycopy(message, 0, messages, i * message.length, message.length);
    }
  }

  /** Delivers a part's messages, and returns the most digits that an agent asks for. */
  private int receive(Round arcs, int low) {
    long[] row = new long[stride()];
    long[] message = new long[agent.messageLength(room)];
    long[] gain = new long[2 * room.width()];
    int[] first = arcs.first();
    int[] from = arcs.from();
    int most = 0;
    long touched = 0;
    for (int i = low, high = Math.min(low + PART, arcs.agents().length); i < high; i++) {
      if (i % BLOCK == 0) {
        touched ^= fetch(from, first[i], first[Math.min(i + BLOCK, high)], message.length);
      }
      int v = arcs.agents()[i];
      System.arraycopy(rows, v * row.length, row, 0, row.length);
      Arrays.fill(gain, 0);
      for (int a = first[i]; a < first[i + 1]; a++) {
        System.arraycopy(messages, from[a] * message.length, message, 0, message.length);
        agent.hear(row, room, message, gain);
      }
      wanted[v] = agent.receive(row, room, gain, first[i + 1] - first[i]);
      store(v, row);
      most = Math.max(most, wanted[v]);
    }
    fetched = touched;
    return most;
  }

  /** Brings some messages into the cache. In a loop this short, the misses overlap. */
  private long fetch(int[] from, int low, int high, int length) {
    long touched = 0;
    for (int a = low; a < high; a++) {
      touched ^= messages[from[a] * length] ^ messages[from[a] * length + length - 1];
    }
    return touched;
  }

  private void widen(int fraction) {
    long[] old = rows;
    int width = room.width();
    int before = stride();
    allocate(new Room(room.whole(), fraction));
    int z = QuotSum.HEADER + width;
    for (int v = 0; v < wanted.length; v++) {
      System.arraycopy(old, v * before, rows, v * stride(), z);
      System.arraycopy(
          old, v * before + z, rows, v * stride() + QuotSum.HEADER + room.width(), width);
    }
  }
}
