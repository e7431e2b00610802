import java.util.Comparator;
import java.util.List;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.Output;

/** Push-Sum on doubles: y/z tends to the average or, with weights, to the quot-sum. */
public class PushSum
    implements Algorithm.OutdegreeAware<PushSum.Mass, PushSum.Mass>, Output<PushSum.Mass> {
  record Mass(double y, double z) implements Comparable<Mass> {
    @Override
    public int compareTo(Mass other) {
      return Comparator.comparingDouble(Mass::y).thenComparingDouble(Mass::z).compare(this, other);
    }
  }

  @Override
  public Mass initial(Input input) {
    return new Mass(input.value().number().doubleValue(), input.weight().number().doubleValue());
  }

  @Override
  public Mass send(Mass state, int outdegree) {
    return new Mass(state.y() / outdegree, state.z() / outdegree);
  }

  @Override
  public Mass receive(Mass state, List<Mass> messages) {
    return messages.stream().reduce(new Mass(0, 0), (a, b) -> new Mass(a.y + b.y, a.z + b.z));
  }

  @Override
  public Object output(Mass state) {
    return state.y() / state.z();
  }
}
