package org.fibra.oracle;

import java.util.List;
import java.util.SplittableRandom;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.network.Model;

/** An algorithm whose sending and transition functions are hashes of all that they are told. */
public class RandomAlgorithm {
  private final long seed;

  RandomAlgorithm(long seed) {
    this.seed = seed;
  }

  /** Returns an algorithm that uses all that the model tells. */
  public static Algorithm<Long, Long> of(Model model, long seed) {
    return switch (model) {
      case BROADCAST, SYMMETRIC -> new Blind(seed);
      case OUTDEGREE -> new Counting(seed);
      case PORTS -> new Addressing(seed);
    };
  }

  long mix(long left, long right) {
    return new SplittableRandom(new SplittableRandom(seed ^ left).nextLong() + right).nextLong();
  }

  public Long initial(Input input) {
    return mix(input.value().hashCode(), input.leader() ? 1 : 0);
  }

  /** Depends on the order of the messages, so it shows any order that gives away their senders. */
  public Long receive(Long state, List<Long> messages) {
    return messages.stream().reduce(state, this::mix);
  }

  private static final class Blind extends RandomAlgorithm
      implements Algorithm.Broadcast<Long, Long> {
    Blind(long seed) {
      super(seed);
    }

    @Override
    public Long send(Long state) {
      return mix(state, 0);
    }
  }

  private static final class Counting extends RandomAlgorithm
      implements Algorithm.OutdegreeAware<Long, Long> {
    Counting(long seed) {
      super(seed);
    }

    @Override
    public Long send(Long state, int outdegree) {
      return mix(state, outdegree);
    }

    @Override
    public Long afterSending(Long state, int outdegree) {
      return mix(outdegree, state);
    }
  }

  private static final class Addressing extends RandomAlgorithm
      implements Algorithm.PortAware<Long, Long> {
    Addressing(long seed) {
      super(seed);
    }

    @Override
    public Long send(Long state, int outdegree, int port) {
      return mix(mix(state, outdegree), port);
    }
  }
}
