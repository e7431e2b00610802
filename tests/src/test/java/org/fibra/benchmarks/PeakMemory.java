package org.fibra.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Reports the peak resident memory of the process that was measured: the child, where a benchmark
 * started one, and otherwise the benchmark's own JVM, with its inputs. Linux only.
 */
public final class PeakMemory implements InternalProfiler {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static volatile long childKilobytes;

  static void ofChild(long kilobytes) {
    childKilobytes = kilobytes;
  }

  @Override
  public String getDescription() {
    return "Peak resident memory";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    ofChild(0);
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    long kilobytes = childKilobytes > 0 ? childKilobytes : ownKilobytes();
    return List.of(new ScalarResult("peak", kilobytes / 1024.0, "MiB", AggregationPolicy.MAX));
  }

  private static long ownKilobytes() {
    try {
      return Files.readAllLines(STATUS).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
