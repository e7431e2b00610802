package org.fibra.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/** Prints the tables of docs/benchmarks.md that JMH does not, or just those named. */
public final class Tables {
  private Tables() {}

  /** Takes any of {@code run}, {@code proved}, {@code refinement} and {@code command}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> asked =
        arguments.length == 0 ? List.of("run", "refinement", "command") : List.of(arguments);
    for (String table : asked) {
      Workshop workshop = new Workshop();
      try {
        switch (table) {
          case "run" -> new RunTable(workshop).print();
          case "proved" -> new ProvedTable(workshop, System.getenv("FIBRA_BESIDE")).print();
          case "refinement" -> new RefinementTable(workshop).print();
          case "command" -> new CommandTable(workshop).print();
          default ->
              throw new IllegalArgumentException(
                  "the tables are run, proved, refinement and command, not " + table);
        }
      } finally {
        workshop.delete();
      }
    }
  }

  /** Prints a row, and the load under which it was measured. */
  static void row(String format, Object... cells) {
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    System.out.println(
        String.format(Locale.ROOT, format, cells) + String.format(Locale.ROOT, " %.1f |", load));
  }
}
