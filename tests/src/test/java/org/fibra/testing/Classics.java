package org.fibra.testing;

import java.util.Arrays;
import java.util.List;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.Output;

/** Right algorithms on doubles, for a test to override one step of. */
public final class Classics {
  private Classics() {}

  /** A state or a message: a number, and a weight or a degree. */
  public record Pair(double y, double z) implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      return Arrays.compare(new double[] {y, z}, new double[] {other.y, other.z});
    }
  }

  /** Push-Sum, for the quot-sum. */
  public static class PushSum implements Algorithm.OutdegreeAware<Pair, Pair>, Output<Pair> {
    @Override
    public Pair initial(Input input) {
      return new Pair(input.value().number().doubleValue(), input.weight().number().doubleValue());
    }

    double share(double mass, int outdegree) {
      return mass / outdegree;
    }

    @Override
    public Pair send(Pair state, int outdegree) {
      return new Pair(share(state.y(), outdegree), share(state.z(), outdegree));
    }

    @Override
    public Pair receive(Pair state, List<Pair> messages) {
      return new Pair(
          messages.stream().mapToDouble(Pair::y).sum(),
          messages.stream().mapToDouble(Pair::z).sum());
    }

    @Override
    public Object output(Pair state) {
      return state.y() / state.z();
    }
  }

  /** Metropolis, for the average where links go both ways. */
  public static class Metropolis extends PushSum {
    double parts(double own, double theirs) {
      return Math.max(own, theirs);
    }

    @Override
    public Pair send(Pair state, int outdegree) {
      return new Pair(state.y(), outdegree);
    }

    @Override
    public Pair receive(Pair state, List<Pair> messages) {
      double flow =
          messages.stream()
              .mapToDouble(heard -> (heard.y() - state.y()) / parts(messages.size(), heard.z()))
              .sum();
      return new Pair(state.y() + flow, 1);
    }
  }

  /** Gossip for the maximum. The second number counts the rounds. */
  public static class Gossip implements Algorithm.Broadcast<Pair, Double>, Output<Pair> {
    @Override
    public Pair initial(Input input) {
      return new Pair(input.value().number().doubleValue(), 0);
    }

    @Override
    public Double send(Pair state) {
      return state.y();
    }

    @Override
    public Pair receive(Pair state, List<Double> messages) {
      return new Pair(Math.max(state.y(), messages.get(messages.size() - 1)), state.z() + 1);
    }

    @Override
    public Object output(Pair state) {
      return state.y();
    }
  }
}
