package org.fibra.proofs.witness;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fibra.proofs.evaluation.Kernel;
import org.fibra.proofs.evaluation.Search;
import org.fibra.proofs.jml.Member;

/** Says why a witness is too plain for a catalogued contract: one node meets almost anything. */
final class Triviality {
  private static final String GRAPH = "Graph";
  private static final String FIBRATION = "Spec.isFibration";
  private static final int NODE_MAP = 2;

  private Triviality() {}

  /** Tells whether a contract takes a graph, an array or a sequence, and not just numbers. */
  static boolean concerns(Member method) {
    return structures(method).findAny().isPresent();
  }

  private static Stream<Member.Parameter> structures(Member method) {
    return method.parameters().stream()
        .filter(p -> !p.type().matches("int|long|boolean|\\\\bigint|BigInteger"));
  }

  static Optional<String> of(Member method, Case given, Search.Found found) {
    Optional<String> chosen =
        structures(method)
            .map(Member.Parameter::name)
            .filter(name -> !found.arguments().containsKey(name))
            .findFirst();
    if (chosen.isPresent()) {
      return Optional.of("it gives no " + chosen.get());
    }
    List<Object> parts =
        Stream.concat(
                found.arguments().values().stream(),
                found.facts().stream().flatMap(fact -> fact.arguments().stream()))
            .filter(Objects::nonNull)
            .distinct()
            .flatMap(Triviality::parts)
            .toList();
    List<Object> graphs =
        parts.stream().filter(part -> part.getClass().getSimpleName().equals(GRAPH)).toList();
    if (graphs.stream().anyMatch(graph -> size(Kernel.field(graph, "value")) < 2)) {
      return Optional.of("a graph has fewer than two nodes");
    }
    if (!graphs.isEmpty() && graphs.stream().allMatch(Triviality::hasOnlyLoops)) {
      return Optional.of("no arc joins two nodes");
    }
    if (concerns(method) && graphs.isEmpty() && parts.stream().allMatch(part -> size(part) < 2)) {
      return Optional.of("no array or sequence has two entries");
    }
    return fibres(given, found);
  }

  private static Optional<String> fibres(Case given, Search.Found found) {
    List<Collection<Long>> sizes =
        found.facts().stream()
            .filter(fact -> fact.definition().equals(FIBRATION))
            .map(fact -> fact.arguments().get(NODE_MAP))
            .map(map -> map instanceof int[] nodes ? fibreSizes(nodes) : List.<Long>of())
            .toList();
    if (sizes.isEmpty() || sizes.stream().anyMatch(s -> s.stream().distinct().count() > 1)) {
      return Optional.empty();
    }
    return given.equalFibres() != null
        ? Optional.empty()
        : Optional.of("its fibres have one size; if they must, say why with equal_fibres");
  }

  private static Collection<Long> fibreSizes(int[] nodeMap) {
    return Arrays.stream(nodeMap)
        .boxed()
        .collect(Collectors.groupingBy(node -> node, Collectors.counting()))
        .values();
  }

  private static boolean hasOnlyLoops(Object graph) {
    return Objects.deepEquals(Kernel.field(graph, "source"), Kernel.field(graph, "target"));
  }

  /** Returns a value, and all that it holds as an array or a sequence. */
  private static Stream<Object> parts(Object value) {
    Stream<?> inner = value instanceof Object[] array ? Arrays.stream(array) : Stream.empty();
    inner = value instanceof List<?> list ? list.stream() : inner;
    return Stream.concat(
        Stream.of(value), inner.filter(Objects::nonNull).flatMap(Triviality::parts));
  }

  private static int size(Object value) {
    if (value instanceof List<?> list) {
      return list.size();
    }
    return value.getClass().isArray() ? Array.getLength(value) : 0;
  }
}
