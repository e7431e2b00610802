package org.fibra.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.network.InputException;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Scenario.Arc;

/** The legal scenarios that are one step simpler than a given one. */
public final class Shrinker {
  private static final Value ONE = Value.of(1);

  private final Scenario from;
  private final List<Value> values;
  private final List<Draft> drafts = new ArrayList<>();

  /** Makes a scenario, or throws because it would not be legal. */
  private interface Draft {
    Scenario make();
  }

  /** Takes the values that may be put in, the simplest first. */
  public Shrinker(Scenario from, List<Value> values) {
    this.from = from;
    this.values = values;
  }

  /** Returns numbers whose lexicographic order falls with each step, so that shrinking ends. */
  public long[] size() {
    return new long[] {
      from.agents(),
      from.rounds().size(),
      from.rounds().stream().mapToLong(List::size).sum(),
      from.starts().stream().mapToLong(start -> start - 1L).sum(),
      from.inputs().stream().filter(input -> !input.weight().equals(ONE)).count(),
      from.inputs().stream().mapToLong(input -> rank(input.value())).sum()
    };
  }

  /** Returns the simpler scenarios, those with the largest step first. */
  public Stream<Scenario> simpler() {
    drafts.clear();
    fewerAgents();
    fewerRounds();
    fewerArcs();
    earlierStarts();
    simplerInputs();
    return List.copyOf(drafts).stream().flatMap(Shrinker::ifLegal).distinct();
  }

  private static Stream<Scenario> ifLegal(Draft draft) {
    try {
      return Stream.of(draft.make());
    } catch (InputException illegal) {
      return Stream.empty();
    }
  }

  /** Returns the scenario in which agent {@code v} has the number {@code order.get(v)}. */
  public static Scenario renumbered(Scenario scenario, List<Integer> order) {
    List<Integer> old = IntStream.range(0, order.size()).mapToObj(order::indexOf).toList();
    return new Scenario(
        scenario.setting(),
        old.stream().map(scenario.inputs()::get).toList(),
        scenario.rounds().stream()
            .map(round -> round.stream().map(arc -> moved(arc, order::get)).toList())
            .toList(),
        old.stream().map(scenario.starts()::get).toList());
  }

  private static Arc moved(Arc arc, IntUnaryOperator number) {
    return new Arc(number.applyAsInt(arc.source()), number.applyAsInt(arc.target()));
  }

  private void fewerAgents() {
    int n = from.agents();
    blocks(n - 1, (low, high) -> () -> without(low, high, high, true));
    for (int gone = n - 1; n > 1 && gone >= 0; gone--) {
      int v = gone;
      drafts.add(() -> without(v, v + 1, (v + 1) % n, false));
      from.rounds().stream()
          .flatMap(List::stream)
          .filter(arc -> arc.source() == v && arc.target() != v)
          .map(Arc::target)
          .distinct()
          .limit(2)
          .forEach(heir -> drafts.add(() -> without(v, v + 1, heir, true)));
    }
  }

  /** Drafts the removal of halves of so many things, then of quarters, and so on down to pairs. */
  private void blocks(int count, BiFunction<Integer, Integer, Draft> removal) {
    for (int size = count / 2; size >= 2; size /= 2) {
      int last = count - size;
      // A few places for each size keep the drafts few, however long the list.
      for (int low : IntStream.of(0, last, last / 2).distinct().toArray()) {
        drafts.add(removal.apply(low, low + size));
      }
    }
  }

  /**
   * Removes the agents from {@code low} up to before {@code high}. Their heir takes their place as
   * a leader and, if they merge, their arcs.
   */
  private Scenario without(int low, int high, int heir, boolean merge) {
    List<Input> inputs = new ArrayList<>(from.inputs());
    Input kept = inputs.get(heir);
    boolean leads = kept.leader() || inputs.subList(low, high).stream().anyMatch(Input::leader);
    inputs.set(heir, new Input(kept.value(), kept.weight(), leads));
    IntPredicate gone = v -> low <= v && v < high;
    IntUnaryOperator number = v -> v >= high ? v - (high - low) : v;
    IntUnaryOperator merged = v -> number.applyAsInt(gone.test(v) ? heir : v);
    Predicate<Arc> untouched = arc -> !gone.test(arc.source()) && !gone.test(arc.target());
    Predicate<Arc> inherited =
        arc -> merged.applyAsInt(arc.source()) != merged.applyAsInt(arc.target());
    List<List<Arc>> rounds =
        from.rounds().stream()
            .map(
                round ->
                    round.stream()
                        .filter(merge ? untouched.or(inherited) : untouched)
                        .map(arc -> moved(arc, merged))
                        .distinct()
                        .toList())
            .toList();
    return new Scenario(
        from.setting(), dropped(inputs, low, high), rounds, dropped(from.starts(), low, high));
  }

  private void fewerRounds() {
    List<List<Arc>> rounds = from.rounds();
    if (rounds.size() > 1) {
      drafts.add(() -> with(List.of(rounds.stream().flatMap(List::stream).distinct().toList())));
      blocks(rounds.size(), (low, high) -> () -> with(dropped(rounds, low, high)));
      each(rounds.size(), r -> () -> with(dropped(rounds, r, r + 1)));
    }
  }

  private void fewerArcs() {
    for (int round = 0; round < from.rounds().size(); round++) {
      int r = round;
      List<Arc> arcs = from.rounds().get(r);
      for (Arc arc : arcs) {
        List<Arc> gone = from.setting().undirected() ? List.of(arc, arc.reversed()) : List.of(arc);
        drafts.add(
            () ->
                with(
                    changed(
                        from.rounds(), r, arcs.stream().filter(a -> !gone.contains(a)).toList())));
      }
    }
  }

  private void earlierStarts() {
    List<Integer> starts = from.starts();
    if (Collections.max(starts) > 1) {
      drafts.add(() -> startingIn(Collections.nCopies(starts.size(), 1)));
      drafts.add(() -> startingIn(starts.stream().map(start -> (start + 1) / 2).toList()));
      each(starts.size(), v -> () -> startingIn(changed(starts, v, starts.get(v) - 1)));
    }
  }

  private void simplerInputs() {
    List<Input> inputs = from.inputs();
    for (int agent = 0; agent < inputs.size(); agent++) {
      int v = agent;
      Input old = inputs.get(v);
      if (!old.weight().equals(ONE)) {
        drafts.add(() -> holding(changed(inputs, v, new Input(old.value(), ONE, old.leader()))));
      }
      for (Value value : values.subList(0, rank(old.value()))) {
        UnaryOperator<Input> simpler = input -> new Input(value, input.weight(), input.leader());
        UnaryOperator<Input> alike =
            input -> input.value().equals(old.value()) ? simpler.apply(input) : input;
        drafts.add(() -> holding(inputs.stream().map(alike).toList()));
        drafts.add(() -> holding(changed(inputs, v, simpler.apply(old))));
      }
    }
  }

  private int rank(Value value) {
    return values.contains(value) ? values.indexOf(value) : values.size();
  }

  private void each(int count, IntFunction<Draft> draft) {
    IntStream.range(0, count).mapToObj(draft).forEach(drafts::add);
  }

  private Scenario with(List<List<Arc>> rounds) {
    return new Scenario(from.setting(), from.inputs(), rounds, from.starts());
  }

  private Scenario startingIn(List<Integer> starts) {
    return new Scenario(from.setting(), from.inputs(), from.rounds(), starts);
  }

  private Scenario holding(List<Input> inputs) {
    return new Scenario(from.setting(), inputs, from.rounds(), from.starts());
  }

  private static <T> List<T> dropped(List<T> items, int low, int high) {
    List<T> copy = new ArrayList<>(items);
    copy.subList(low, high).clear();
    return copy;
  }

  private static <T> List<T> changed(List<T> items, int place, T item) {
    List<T> copy = new ArrayList<>(items);
    copy.set(place, item);
    return copy;
  }
}
