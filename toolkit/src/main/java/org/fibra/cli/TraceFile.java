package org.fibra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.fibra.internal.observers.RunOutcome;
import org.fibra.internal.observers.Watcher;

/** The table of {@code run --trace}: a row for each round and agent, written as the agents run. */
final class TraceFile implements Watcher {
  static final String OPTION = "--trace";

  private static final int MOST_ROWS = 1_000_000;
  private static final long MOST_CHARACTERS = 200_000_000;
  private static final int LONGEST_STATE = 1_000;

  /** Leaves the file as it was. */
  private static final class NoRoundsException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Writer out;
  private long rows;
  private long characters;
  private int lastRound;
  private boolean cut;

  private TraceFile(Writer out) {
    this.out = out;
  }

  /** Does a run, which is given a watcher that writes the file, or null if there is no file. */
  static void around(Path file, List<Path> inputs, PrintWriter err, Consumer<Watcher> run) {
    if (file == null) {
      run.accept(null);
      return;
    }
    OutputFiles files = new OutputFiles(inputs);
    files.add(
        file,
        OPTION,
        writer -> {
          TraceFile trace = new TraceFile(writer);
          writer.write("round,agent,output,error,state\n");
          run.accept(trace);
          if (trace.rows == 0) {
            throw new NoRoundsException();
          }
          if (trace.cut) {
            err.printf(
                Locale.ROOT,
                "fibra: note: the trace ends with round %,d, at its limit of %,d rows or %d MB%n",
                trace.lastRound,
                MOST_ROWS,
                MOST_CHARACTERS / 1_000_000);
          }
        });
    try {
      files.commit();
    } catch (NoRoundsException e) {
      err.println("fibra: " + file + " was not written, as no agents ran");
    }
  }

  /** Rounds are written whole, and round 0 always is. */
  @Override
  public boolean wants(int agents) {
    cut |= rows > 0 && (rows + agents > MOST_ROWS || characters >= MOST_CHARACTERS);
    return !cut;
  }

  @Override
  public void see(RunOutcome.Glimpse seen, String state) {
    boolean none = seen.text() == null || seen.estimated();
    String error = Double.isInfinite(seen.error()) ? "inf" : Double.toString(seen.error());
    String row =
        CSVFormat.DEFAULT.format(
            seen.round(),
            seen.agent(),
            none ? "" : seen.text(),
            none ? "" : error,
            state.length() > LONGEST_STATE
                ? state.substring(0, state.offsetByCodePoints(LONGEST_STATE, -1)) + "..."
                : state);
    try {
      out.write(row + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows++;
    characters += row.length() + 1;
    lastRound = seen.round();
  }
}
