package org.fibra.internal.algorithms;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.FibreRatios;
import org.fibra.internal.functions.Census;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Ratios;
import org.fibra.network.Model;

/**
 * The algorithm of sections 4.2 to 4.5: each agent grows its view, extracts the minimum base and
 * solves for the fibre ratios. The views are those of Boldi and Vigna.
 *
 * <p>Received views are cut to a common depth, and the new view is cut just below where it stops
 * agreeing with the old. So after D + 1 rounds all views are true, whatever the memory held.
 *
 * <p>The finite-state variant also cuts views at a limit, which spreads as a maximum and doubles
 * whenever a view that has reached it is not {@linkplain #suffices sufficient}.
 *
 * <p>The maps here remember pure functions of a view, so that equal views cost the work once.
 */
public final class Views implements Agent<Views.State> {
  private static final int FIRST_LIMIT = 8;
  private static final int MOST_GARBAGE = 6;

  /** An agent's input, its view, and the greatest depth that it keeps. */
  public record State(int input, int view, int limit) {}

  /** A view, the port that it was sent on or 0, and the sender's limit. */
  record Message(int view, int port, int limit) implements Comparable<Message> {
    @Override
    public int compareTo(Message other) {
      int order =
          Long.compare(ViewTable.branch(view, port), ViewTable.branch(other.view, other.port));
      return order != 0 ? order : Integer.compare(limit, other.limit);
    }
  }

  private final Model model;
  private final Knowledge help;
  private final boolean finite;
  private final Alphabet alphabet = new Alphabet();
  private final ViewTable table = new ViewTable();
  private final BaseFinder finder = new BaseFinder(table);
  private final Map<Integer, Optional<Census>> byView = new HashMap<>();
  private final Map<IntBuffer, Optional<Census>> byBase = new HashMap<>();
  private final Map<Integer, Boolean> sufficient = new HashMap<>();

  public Views(Model model, Knowledge help, boolean finite) {
    this.model = model;
    this.help = help;
    this.finite = finite;
  }

  public ViewTable table() {
    return table;
  }

  @Override
  public Algorithm<State, Message> algorithm() {
    return switch (model) {
      case OUTDEGREE -> new WithOutdegree();
      case PORTS -> new WithPorts();
      case BROADCAST, SYMMETRIC -> new Blind();
    };
  }

  /** The part that all models share. */
  class Growth {
    public State initial(Input input) {
      int code = alphabet.code(input);
      return new State(code, table.leaf(code, 0), finite ? FIRST_LIMIT : Integer.MAX_VALUE);
    }

    public State receive(State state, List<Message> messages) {
      int outdegree = model == Model.OUTDEGREE ? table.outdegree(state.view()) : 0;
      int old = table.relabel(state.view(), state.input(), outdegree);
      int limit = finite ? FIRST_LIMIT : Integer.MAX_VALUE;
      int depth = Integer.MAX_VALUE;
      for (Message message : messages) {
        limit = Math.max(limit, message.limit());
        depth = Math.min(depth, table.depth(message.view()));
      }
      depth = Math.min(depth, limit - 1);
      long[] children = new long[messages.size()];
      for (int i = 0; i < children.length; i++) {
        Message message = messages.get(i);
        children[i] = ViewTable.branch(table.cut(message.view(), depth), message.port());
      }
      int view = table.view(state.input(), outdegree, children);
      for (int past = table.cut(old, depth); table.shorter(view) != past; ) {
        view = table.shorter(view);
        past = table.shorter(past);
      }
      boolean cramped =
          table.depth(view) == limit && !sufficient.computeIfAbsent(view, Views.this::suffices);
      return new State(state.input(), view, cramped ? 2 * limit : limit);
    }

    Message message(State state, int outdegree, int port) {
      return new Message(
          table.relabel(state.view(), state.input(), outdegree), port, state.limit());
    }
  }

  private final class Blind extends Growth implements Algorithm.Broadcast<State, Message> {
    @Override
    public Message send(State state) {
      return message(state, 0, 0);
    }
  }

  private final class WithOutdegree extends Growth
      implements Algorithm.OutdegreeAware<State, Message> {
    @Override
    public Message send(State state, int outdegree) {
      return message(state, outdegree, 0);
    }

    @Override
    public State afterSending(State state, int outdegree) {
      return new State(state.input(), send(state, outdegree).view(), state.limit());
    }
  }

  private final class WithPorts extends Growth implements Algorithm.PortAware<State, Message> {
    @Override
    public Message send(State state, int outdegree, int port) {
      return message(state, 0, port);
    }
  }

  /**
   * Tells whether the view shows a base within its upper half, with a level to spare in its lower
   * half. If all agents find so at one depth, then each sees all the subviews that its neighbours
   * see, so by strong connectivity all there are, and its base is the minimum base.
   */
  private boolean suffices(int view) {
    int half = table.depth(view) - table.depth(view) / 2;
    int[] nodes = finder.nodes(view);
    return nodes != null
        && table.depth(nodes[0]) >= half
        && table.depth(finder.shallowest(nodes)[0]) < half;
  }

  @Override
  public Census census(State state) {
    return byView.computeIfAbsent(state.view(), this::read).orElse(null);
  }

  private Optional<Census> read(int view) {
    int[] nodes = finder.nodes(view);
    if (nodes == null) {
      return Optional.empty();
    }
    IntBuffer key = IntBuffer.wrap(nodes);
    if (!byBase.containsKey(key)) {
      IntBuffer least = IntBuffer.wrap(finder.shallowest(nodes));
      byBase.put(key, byBase.computeIfAbsent(least, base -> solve(base.array())));
    }
    return byBase.get(key);
  }

  private Optional<Census> solve(int[] nodes) {
    Graph base = finder.graph(nodes);
    int[] z =
        switch (model) {
          case OUTDEGREE ->
              FibreRatios.solve(base, Arrays.stream(nodes).map(table::outdegree).toArray());
          case SYMMETRIC -> FibreRatios.balance(base);
          case PORTS -> Ratios.check(base, Bridge.outdegrees(base), ones(base)) ? ones(base) : null;
          case BROADCAST -> help.limit() <= 3 ? smallSizes(base) : ones(base);
        };
    if (z == null) {
      return Optional.empty();
    }
    Census census = Census.of(Arrays.stream(base.value).mapToObj(alphabet::input).toList(), z);
    boolean setOnly = model == Model.BROADCAST && help.limit() > 3;
    return Optional.ofNullable(setOnly ? census : help.scale(census, table.indegree(nodes[0])));
  }

  private static int[] ones(Graph base) {
    int[] ones = new int[base.value.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Among three agents or fewer, a fibre that is not the only one is heard whole by someone. */
  private static int[] smallSizes(Graph base) {
    int[] sizes = ones(base);
    Map<Long, Integer> parallel = new HashMap<>();
    for (int a = 0; sizes.length > 1 && a < base.source.length; a++) {
      int count =
          parallel.merge((long) base.source[a] * sizes.length + base.target[a], 1, Integer::sum);
      sizes[base.source[a]] = Math.max(sizes[base.source[a]], count);
    }
    return sizes;
  }

  /** Replaces all of each state but its input with random views, some of inputs that nobody has. */
  public List<State> corrupt(List<State> states, List<Input> strangers, Random random) {
    List<Integer> codes = new ArrayList<>();
    states.forEach(state -> codes.add(state.input()));
    strangers.forEach(input -> codes.add(alphabet.code(input)));
    int[][] garbage = new int[1 + random.nextInt(MOST_GARBAGE)][1 + random.nextInt(states.size())];
    for (int depth = 0; depth < garbage.length; depth++) {
      for (int i = 0; i < garbage[depth].length; i++) {
        long[] children = new long[depth == 0 ? 0 : 1 + random.nextInt(3)];
        for (int c = 0; c < children.length; c++) {
          int child = garbage[depth - 1][random.nextInt(garbage[depth].length)];
          children[c] = ViewTable.branch(child, model == Model.PORTS ? 1 + random.nextInt(3) : 0);
        }
        int outdegree = model == Model.OUTDEGREE ? 1 + random.nextInt(4) : 0;
        garbage[depth][i] =
            table.view(codes.get(random.nextInt(codes.size())), outdegree, children);
      }
    }
    // A shallow view wipes the garbage of others, so half of the time all are deep.
    int least = random.nextBoolean() ? garbage.length - 1 : 0;
    List<State> corrupted = new ArrayList<>();
    for (State state : states) {
      int[] level = garbage[random.nextInt(least, garbage.length)];
      int view = level[random.nextInt(level.length)];
      corrupted.add(new State(state.input(), view, random.nextInt(3 * FIRST_LIMIT)));
    }
    return corrupted;
  }
}
