package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.QuotSum;
import org.fibra.internal.algorithms.QuotSum.Room;

/**
 * Steps {@link QuotSum} agents, whose rows lie side by side in one array. An agent is handed a copy
 * of its own row, and the sum of its messages.
 */
public final class QuotSumExecution implements Execution<long[]> {
  private static final int BLOCK = 32;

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

  @Override
  public void step() {
    Round arcs = setup.round(++round);
    if (messages == null) {
      messages = new long[2 * room.width() * wanted.length];
    }
    send(arcs);
    int most = receive(arcs);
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

  private void send(Round arcs) {
    long[] row = new long[stride()];
    long[] message = new long[2 * room.width()];
    for (int i = 0; i < arcs.agents().length; i++) {
      int v = arcs.agents()[i];
      System.arraycopy(rows, v * row.length, row, 0, row.length);
      agent.send(row, room, agent.told() ? arcs.outdegree()[i] : 0, message);
      store(v, row);
      System.arraycopy(message, 0, messages, i * message.length, message.length);
    }
  }

  /** Delivers the messages, and returns the most digits that an agent asks for. */
  private int receive(Round arcs) {
    long[] row = new long[stride()];
    long[] sum = new long[2 * room.width()];
    int[] first = arcs.first();
    int[] from = arcs.from();
    int most = 0;
    for (int i = 0; i < arcs.agents().length; i++) {
      if (i % BLOCK == 0) {
        fetch(from, first[i], first[Math.min(i + BLOCK, first.length - 1)], sum.length);
      }
      Arrays.fill(sum, 0);
      for (int a = first[i]; a < first[i + 1]; a++) {
        for (int k = 0, start = from[a] * sum.length; k < sum.length; k++) {
          sum[k] += messages[start + k];
        }
      }
      int v = arcs.agents()[i];
      System.arraycopy(rows, v * row.length, row, 0, row.length);
      wanted[v] = agent.receive(row, room, sum, first[i + 1] - first[i]);
      store(v, row);
      most = Math.max(most, wanted[v]);
    }
    return most;
  }

  /** Brings some messages into the cache. In a loop this short, the misses overlap. */
  private void fetch(int[] from, int low, int high, int length) {
    long touched = 0;
    for (int a = low; a < high; a++) {
      touched ^= messages[from[a] * length] ^ messages[from[a] * length + length - 1];
    }
    fetched ^= touched;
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
