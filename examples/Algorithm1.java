import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.Output;
import org.fibra.network.Value;

/**
 * Algorithm 1 of Charron-Bost and Lambein-Monette, as printed: Push-Sum for each value's frequency.
 * It is wrong; docs/errata.md has the correction.
 */
public class Algorithm1
    implements Algorithm.OutdegreeAware<Map<Value, Algorithm1.Mass>, Algorithm1.Message>,
        Output<Map<Value, Algorithm1.Mass>> {
  record Mass(double y, double z) {}

  record Message(Map<Value, Mass> masses, int outdegree) implements Comparable<Message> {
    /** Any order will do in which only equal messages tie. */
    @Override
    public int compareTo(Message other) {
      return toString().compareTo(other.toString());
    }
  }

  /** The fault: a sender that has not heard of a value brings a new weight in every round. */
  private static final Mass UNHEARD = new Mass(0, 1);

  @Override
  public Map<Value, Mass> initial(Input input) {
    return Map.of(input.value(), new Mass(1, 1));
  }

  @Override
  public Message send(Map<Value, Mass> state, int outdegree) {
    return new Message(state, outdegree);
  }

  @Override
  public Map<Value, Mass> receive(Map<Value, Mass> state, List<Message> messages) {
    Map<Value, Mass> next = new TreeMap<>();
    for (Message heard : messages) {
      heard.masses().keySet().forEach(value -> next.computeIfAbsent(value, v -> sum(v, messages)));
    }
    return next;
  }

  private static Mass sum(Value value, List<Message> messages) {
    double y = 0;
    double z = 0;
    for (Message message : messages) {
      Mass mass = message.masses().getOrDefault(value, UNHEARD);
      y += mass.y() / message.outdegree();
      z += mass.z() / message.outdegree();
    }
    return new Mass(y, z);
  }

  @Override
  public Object output(Map<Value, Mass> state) {
    Map<Value, Double> frequencies = new HashMap<>();
    state.forEach((value, mass) -> frequencies.put(value, mass.y() / mass.z()));
    return frequencies;
  }
}
