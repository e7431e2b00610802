import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Witness;
import org.fibra.network.Model;
import org.fibra.network.Network;

/** An algorithm and a function of your own, on a generated network. */
public class OwnAlgorithm {
  /** Each agent learns the largest outdegree in the network. */
  static class LargestAudience implements Algorithm.OutdegreeAware<Integer, Integer> {
    @Override
    public Integer initial(Input input) {
      return 0;
    }

    @Override
    public Integer send(Integer state, int outdegree) {
      return Math.max(state, outdegree);
    }

    @Override
    public Integer receive(Integer state, List<Integer> messages) {
      return Collections.max(messages);
    }
  }

  public static void main(String[] args) {
    Network network = Generators.lifted(Model.OUTDEGREE, 3, 1);
    Experiment experiment = Experiment.on(network).model(Model.OUTDEGREE);
    System.out.println("states: " + experiment.simulate(new LargestAudience()).run(5).states());
    System.out.println("lifts: " + experiment.liftingFailure(new LargestAudience(), 20).isEmpty());

    // How many agents hold the commonest value?
    InputFunction<BigInteger> crowd =
        InputFunction.multisetBased("crowd", counts -> Collections.max(counts.values()));
    for (Witness.Side side : experiment.witness(crowd).orElseThrow().sides()) {
      System.out.println("witness: " + side.network().nodes() + " agents, crowd " + side.value());
    }
    System.out.println("with a leader: " + experiment.leader("0").run(crowd).value().orElseThrow());
  }
}
