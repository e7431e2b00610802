package org.fibra.statements;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fibra.kernel.BaseRounds;
import org.fibra.kernel.Graph;
import org.fibra.kernel.LiftRounds;
import org.fibra.kernel.Tree;
import org.fibra.oracle.KernelWitness;
import org.fibra.oracle.Mutations;

/** Copies a witness with one of its parts changed: a number, an array, or an object made null. */
final class WitnessMutator {
  private final Random random;
  private final int chosen;
  private int parts;

  private WitnessMutator(Random random, int chosen) {
    this.random = random;
    this.chosen = chosen;
  }

  static int parts(KernelWitness witness) {
    WitnessMutator counter = new WitnessMutator(null, -1);
    counter.copy(witness);
    return counter.parts;
  }

  static KernelWitness changed(KernelWitness witness, int part, Random random) {
    return new WitnessMutator(random, part).copy(witness);
  }

  private boolean isChosen() {
    return parts++ == chosen;
  }

  private KernelWitness copy(KernelWitness w) {
    BaseRounds base = w.base();
    return new KernelWitness(
        object(
            () ->
                new BaseRounds(
                    rounds(base.graph, this::graph),
                    rounds(base.degree, this::numbers),
                    numbers(base.leader))),
        lift(w.one()),
        lift(w.other()),
        number(w.kind()),
        number(w.bound()),
        number(w.size()),
        number(w.leaders()));
  }

  private LiftRounds lift(LiftRounds lift) {
    return object(
        () ->
            new LiftRounds(
                rounds(lift.graph, this::graph),
                numbers(lift.nodeMap),
                rounds(lift.arcMap, this::numbers),
                rounds(lift.opposite, this::numbers),
                tree(lift.inward),
                tree(lift.outward)));
  }

  private Tree tree(Tree tree) {
    return object(() -> new Tree(numbers(tree.round), numbers(tree.arc), numbers(tree.depth)));
  }

  private Graph graph(Graph g) {
    return object(
        () ->
            new Graph(
                numbers(g.value),
                numbers(g.first),
                numbers(g.source),
                numbers(g.target),
                numbers(g.colour)));
  }

  private <T> T object(Supplier<T> copy) {
    return isChosen() ? null : copy.get();
  }

  private <T> T[] rounds(T[] rounds, UnaryOperator<T> copy) {
    if (isChosen()) {
      int change = random.nextInt(-1, 2);
      return change == 0 ? null : Arrays.copyOf(rounds, rounds.length + change);
    }
    T[] copies = rounds.clone();
    Arrays.setAll(copies, r -> copy.apply(rounds[r]));
    return copies;
  }

  private int[] numbers(int[] numbers) {
    if (!isChosen()) {
      return numbers;
    }
    return random.nextInt(5) == 0 ? null : Mutations.any(numbers, random);
  }

  private int number(int number) {
    return isChosen() ? number + random.nextInt(-3, 4) : number;
  }
}
