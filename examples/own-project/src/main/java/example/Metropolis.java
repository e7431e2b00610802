package example;

import java.util.Comparator;
import java.util.List;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.Output;

/** Neighbours trade one part in max(outdegrees) of their difference. Links must go both ways. */
public final class Metropolis
    implements Algorithm.OutdegreeAware<Double, Metropolis.Offer>, Output<Double> {
  /** An agent's estimate and its outdegree. */
  public record Offer(double x, int degree) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return Comparator.comparing(Offer::x).thenComparing(Offer::degree).compare(this, other);
    }
  }

  @Override
  public Double initial(Input input) {
    return input.value().number().doubleValue();
  }

  @Override
  public Offer send(Double x, int outdegree) {
    return new Offer(x, outdegree);
  }

  @Override
  public Double receive(Double x, List<Offer> offers) {
    double next = x;
    for (Offer offer : offers) {
      next += (offer.x() - x) / Math.max(offers.size(), offer.degree());
    }
    return next;
  }

  @Override
  public Object output(Double x) {
    return x;
  }
}
