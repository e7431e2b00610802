package org.fibra.proofs.openjml;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.gate.Parallel;
import org.fibra.proofs.gate.Result;
import org.fibra.proofs.gate.Result.State;
import org.fibra.proofs.gate.Scratch;
import org.fibra.proofs.guards.Finding;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Reasons;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.UseGraph;

/** Proves kernel methods with OpenJML, one process each, through the cache. */
public final class OpenJmlRun {
  public static final String SUITE = "OpenJML";
  public static final String GAPS = "proofs/openjml-gaps.json";
  public static final String CANARY = "proofs/rejected/openjml/Mutator.java";

  private final OpenJml tool;
  private final String version;
  private final Path root;
  private final Sources sources;
  private final UseGraph graph;
  private final Cache cache;
  private final GateReport report;
  private final Map<String, OpenJmlMethod> results = new ConcurrentSkipListMap<>();
  private final Map<String, Integer> seeds = new ConcurrentSkipListMap<>();

  public OpenJmlRun(OpenJml tool, Path root, Sources sources, Cache cache, GateReport report) {
    this.tool = tool;
    this.root = root;
    // OpenJML reads no lemma and no assumed contract, so a change to those keeps its results.
    this.sources = new Sources(sources.files(Role.KERNEL, Role.VOCABULARY));
    this.cache = cache;
    this.report = report;
    version = tool.version();
    graph = new UseGraph(this.sources, Dialect.OPENJML);
  }

  public static String sourceHash(Sources sources) {
    return new UseGraph(sources, Dialect.OPENJML)
        .filesHash(sources.files(Role.KERNEL, Role.VOCABULARY));
  }

  /** Has each method tried first with the seed that proved it in an earlier run. */
  public void repeat(OpenJmlRecord earlier) {
    earlier
        .methods()
        .forEach(
            (id, method) -> {
              if (method.seed() != null) {
                seeds.put(id, method.seed());
              }
            });
  }

  /** Proves the methods, but for the known gaps, which are tried only if {@code named}. */
  public void prove(List<Member> methods, List<String> named, int jobs, Duration limit) {
    Reasons gaps = Reasons.read(root.resolve(GAPS));
    String prover = tool.executable() + " " + version + " " + tool.specs() + " " + OpenJml.OPTIONS;
    Habits habits = habits(prover, limit);
    Parallel.drain(
        jobs,
        methods,
        queue -> {
          for (Member next = queue.poll(); next != null; next = queue.poll()) {
            Optional<String> gap =
                named.contains(next.id()) ? Optional.empty() : gaps.of(next.id());
            Result result =
                gap.isPresent()
                    ? new Result(SUITE, next.id(), State.SKIPPED, gap.get(), 0)
                    : attempt(next, prover, habits, limit);
            report.add(result);
            results.put(
                next.id(),
                new OpenJmlMethod(
                    result.passed(),
                    result.passed() ? seeds.get(next.id()) : null,
                    result.passed() ? null : gap.orElse("the proof failed"),
                    only(Token.Channel.KEY_ONLY, next.clauses(Dialect.KEY, "ensures")),
                    only(Token.Channel.OPENJML_ONLY, next.clauses(Dialect.OPENJML, "requires"))));
          }
        });
  }

  private Result attempt(Member method, String prover, Habits habits, Duration limit) {
    List<Finding> unsound = OldGuard.check(method, graph);
    if (!unsound.isEmpty()) {
      return Result.failed(SUITE, method.id(), unsound.get(0).toString());
    }
    StringBuilder key = new StringBuilder(prover + method.id() + graph.proofHash(method));
    OpenJmlKernel kernel = new OpenJmlKernel(sources, graph);
    OpenJmlVocabulary vocabulary = new OpenJmlVocabulary(method, habits.stateless());
    key.append(kernel.derive(method, method.whole(Dialect.OPENJML)));
    for (String id : graph.callees(method)) {
      Member callee = sources.member(id);
      if (callee.file().role() == Role.KERNEL) {
        key.append(kernel.derive(callee, callee.statement(Dialect.OPENJML)));
      }
    }
    for (String id : graph.closure(List.of(method.id()), graph::uses)) {
      if (sources.member(id).file().role() == Role.VOCABULARY) {
        key.append(vocabulary.derive(sources.member(id)));
      }
    }
    Optional<Integer> known = cache.get(key.toString(), Integer.class);
    if (known.isPresent()) {
      seeds.put(method.id(), known.get());
      return new Result(SUITE, method.id(), State.PASSED, "", 0);
    }
    long start = System.nanoTime();
    String name = method.file().qualifiedName() + "." + method.name();
    try (Scratch scratch = new Scratch()) {
      List<Path> files = new ArrayList<>();
      for (SourceFile file : reach(method.file())) {
        String text = file.role() == Role.KERNEL ? kernel.derive(file) : vocabulary.derive(file);
        files.add(scratch.write(file.path(), text));
      }
      Transcript output =
          tool.prove(habits, files, name, seeds.getOrDefault(method.id(), 0), limit);
      long millis = (System.nanoTime() - start) / 1_000_000;
      Optional<String> objection = habits.objection(output, name);
      if (objection.isPresent()) {
        String detail = objection.get() + "\n" + scratch.relative(output.complaints());
        State state = output.code() == -1 ? State.TIME_OUT : State.FAILED;
        return new Result(SUITE, method.id(), state, detail, millis);
      }
      cache.put(key.toString(), output.seed());
      seeds.put(method.id(), output.seed());
      return new Result(SUITE, method.id(), State.PASSED, "", millis);
    }
  }

  /** Returns a file, every class that it names, and Spec, on which the rewriting relies. */
  private List<SourceFile> reach(SourceFile start) {
    Set<String> named = new HashSet<>(List.of(start.className(), "Spec"));
    List<SourceFile> files = List.of();
    for (int known = 0; known < named.size(); ) {
      known = named.size();
      files = sources.files().stream().filter(file -> named.contains(file.className())).toList();
      files.forEach(file -> Dialect.OPENJML.of(file.tokens()).forEach(t -> named.add(t.text())));
    }
    return files;
  }

  private Habits habits(String prover, Duration limit) {
    Path canary = root.resolve(CANARY).toAbsolutePath();
    String key = prover + Probes.SOURCE + Disk.read(canary);
    return cache
        .get(key, Habits.class)
        .orElseGet(
            () -> {
              Habits found = new Probes(tool, version, canary, limit).run();
              cache.put(key, found);
              return found;
            });
  }

  private static List<String> only(Token.Channel channel, List<Clause> clauses) {
    return clauses.stream()
        .filter(clause -> clause.text().stream().anyMatch(token -> token.channel() == channel))
        .map(clause -> Token.render(clause.text()).replaceAll("\\s+", " ").strip())
        .toList();
  }

  public OpenJmlRecord record() {
    return new OpenJmlRecord(
        version, tool.specs(), sourceHash(sources), false, new TreeMap<>(results));
  }
}
