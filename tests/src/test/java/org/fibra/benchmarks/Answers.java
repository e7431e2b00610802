package org.fibra.benchmarks;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fibra.internal.base.BaseResult;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** Fails a benchmark whose answer is not the expected one. */
final class Answers {
  private Answers() {}

  static void require(boolean agree) {
    if (!agree) {
      throw new AssertionError("the answers differ");
    }
  }

  /** Requires that nodes have equal labels exactly when Fibra puts them in one fibre. */
  static void requireFibres(Graph graph, IntFunction<Object> label) {
    BaseResult result = BaseResult.of(Samples.network(graph), Model.BROADCAST);
    int n = result.nodes();
    require(Arrays.equals(Naive.numbered(n, label), Naive.numbered(n, result::fibreOf)));
  }
}
