package org.fibra.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.cli.report.Comparison;
import org.fibra.cli.report.Comparison.Cell;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.observers.BrokenRunException;
import org.fibra.internal.observers.Rig;
import org.fibra.internal.planning.RoundBound;
import org.fibra.internal.planning.Statements;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.network.InputException;

/** The algorithms of one {@code fibra compare}, and what each has done on the networks so far. */
final class Contest implements AutoCloseable {
  /** An algorithm: built in if it has no program. */
  private record Entrant(String name, OwnProgram<?> program) {}

  private final InputFunction<Object> function;
  private final RunOptions options;
  private final PrintWriter err;
  private final Progress progress;
  private final List<Entrant> entrants = new ArrayList<>();
  private final List<Comparison.Row> rows = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private String setting = "";
  private RoundBound bound;

  /** A run on the present network, which tells its size; or null. */
  private Run<Object> sample;

  Contest(InputFunction<Object> function, RunOptions options, PrintWriter err, Progress progress) {
    this.function = function;
    this.options = options;
    this.err = err;
    this.progress = progress;
  }

  /**
   * Adds a built-in algorithm or a file. A file is called by its name as given, so that two cannot
   * be confused.
   */
  void enter(String algorithm) {
    Optional<Path> file = AlgorithmFile.named(algorithm).findAny();
    entrants.add(
        file.isPresent()
            ? new Entrant(algorithm, AlgorithmFile.load(file.get(), options.timeout()))
            : new Entrant(AlgorithmName.named(algorithm).toString(), null));
  }

  boolean usesPorts() {
    return entrants.stream()
        .anyMatch(entrant -> entrant.program() != null && entrant.program().usesPorts());
  }

  /** Runs all on one more network, unless a run finds a witness; that run is then returned. */
  Optional<Run<Object>> runOn(Experiment experiment, boolean keepsErrors) {
    options.applyTo(experiment, usesPorts());
    sample = null;
    List<Cell> cells = new ArrayList<>();
    for (Entrant entrant : entrants) {
      cells.add(run(entrant, experiment, keepsErrors));
      if (sample != null && sample.witness().isPresent()) {
        return Optional.of(sample);
      }
    }
    int agents = experiment.agents();
    OptionalInt diameter = sample == null ? OptionalInt.empty() : sample.diameter();
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).failure() != null) {
        notes.add(
            "%s, on %d agents: %s"
                .formatted(
                    entrants.get(i).name(), agents, cells.get(i).failure().replace("\n", ". ")));
      }
    }
    if (sample != null) {
      // The size is no part of what the networks have in common.
      setting = sample.setting().replaceFirst("size \\d+", "known size");
      bound =
          options.halts()
                  || sample.cell().filter(id -> !id.equals(Statements.EXACT_AGENT)).isEmpty()
              ? null
              : RoundBound.of(function.toString(), sample.dynamic());
    }
    rows.add(
        new Comparison.Row(
            agents,
            diameter,
            bound == null || diameter.isEmpty() ? null : bound.at(agents, diameter.getAsInt()),
            cells));
    return Optional.empty();
  }

  private Cell run(Entrant entrant, Experiment experiment, boolean keepsErrors) {
    String stage = entrant.name() + " on " + BaseReport.count(experiment.agents(), "agent");
    progress.update(stage);
    experiment.onProgress(words -> progress.update(stage + ": " + words));
    if (entrant.program() == null) {
      experiment.algorithm(entrant.name());
    }
    try {
      sample =
          Containment.run(
              err, experiment, function, new Rig(entrant.program(), options.timeout(), null));
      if (entrant.program() != null) {
        notes.add(
            "No theorem is claimed for your own algorithms: they were judged only on the rounds that were run.");
      }
      return new Cell(
          sample.settledAt(),
          sample.rounds(),
          sample.exact(),
          null,
          keepsErrors ? sample.errors() : new TreeMap<>());
    } catch (BrokenRunException | InputException e) {
      // A refusal on the first network is bad usage. A later one says that the job has grown too
      // large.
      if (e instanceof InputException && rows.isEmpty()) {
        throw e;
      }
      return new Cell(OptionalInt.empty(), 0, false, e.getMessage(), new TreeMap<>());
    }
  }

  Comparison result() {
    List<String> names = entrants.stream().map(Entrant::name).toList();
    List<String> near =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    rows.stream()
                        .map(row -> row.cells().get(i))
                        .anyMatch(cell -> cell.settledAt().isPresent() && !cell.exact()))
            .mapToObj(names::get)
            .toList();
    List<String> all = new ArrayList<>();
    if (!near.isEmpty()) {
      all.add(
          "These settle within the tolerance, and any others exactly: "
              + String.join(", ", near)
              + ".");
    }
    if (bound != null) {
      all.add(bound.explanation());
    }
    all.addAll(notes);
    return new Comparison(
        function.toString(), setting, names, rows, bound == null ? null : bound.toString(), all);
  }

  @Override
  public void close() {
    entrants.stream().map(Entrant::program).filter(Objects::nonNull).forEach(OwnProgram::close);
  }
}
