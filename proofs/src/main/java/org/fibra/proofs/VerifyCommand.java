package org.fibra.proofs;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fibra.proofs.bundle.Bundle;
import org.fibra.proofs.driver.KeyRun;
import org.fibra.proofs.driver.SavedProofs;
import org.fibra.proofs.gate.Cache;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.GateReport;
import org.fibra.proofs.gate.Result;
import org.fibra.proofs.gate.Result.State;
import org.fibra.proofs.guards.Guards;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.ledger.Bookkeeper;
import org.fibra.proofs.ledger.Ledger;
import org.fibra.proofs.mutation.MutationLog;
import org.fibra.proofs.mutation.MutationRun;
import org.fibra.proofs.openjml.OpenJml;
import org.fibra.proofs.openjml.OpenJmlRecord;
import org.fibra.proofs.openjml.OpenJmlRun;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ./fibra verify}: the guards, then the provers, then the ledger. */
@Command(
    name = "fibra verify",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Proves the kernel and the lemmas from source, and checks the committed ledger.",
    footer = {
      "",
      "Examples:",
      "  ./fibra verify",
      "  ./fibra verify Fibrations.check 'PushSum.*'",
      "  ./fibra verify --update-ledger",
      "  ./fibra verify --mutate Lifting",
      "  ./fibra verify --bundle proofs.zip rank-one",
      "  ./fibra verify --with my-lemmas",
      "",
      "Exit codes: 0 done; 1 a proof or a check failed; 2 bad usage."
    })
public final class VerifyCommand implements Callable<Integer> {
  /** The provers, and the gate's own checks, which run with either. */
  enum Prover {
    KEY,
    OPENJML,
    GATE
  }

  @Parameters(
      paramLabel = "CONTRACT",
      description = "Class.method or Class, with * for anything. Default: all, and the ledger.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--list", description = "List the selected contracts, and prove nothing.")
  private boolean list;

  @Option(
      names = "--only",
      paramLabel = "key|openjml|gate",
      description = "Run one prover, or only the checks that need none.")
  private Prover only;

  @Option(names = "--require-openjml", description = "Fail if OpenJML is not installed.")
  private boolean requireOpenJml;

  @Option(names = "--update-ledger", description = "Write the ledger and the counts in the docs.")
  private boolean update;

  @Option(names = "--mutate", description = "Try the undecided mutants of the selected methods.")
  private boolean mutate;

  @Option(names = "--no-cache", description = "Use no earlier result.")
  private boolean noCache;

  @Option(
      names = "--bundle",
      paramLabel = "FILE.zip",
      description = "Save the sources and proofs, of all or of the statements named by their ids.")
  private Path bundle;

  @Option(
      names = "--with",
      paramLabel = "FOLDER",
      description = "Prove your own classes, and what they use of Fibra. The ledger is left alone.")
  private Path with;

  @Mixin private final ProverOptions limits = new ProverOptions();

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "JUnit XML. Default: in proofs/target/proof-reports, or in the zip's cache.")
  private Path junit;

  @Option(
      names = "--test-reports",
      paramLabel = "FOLDER",
      description = "Surefire's reports, for the status of tests. Default: as in the ledger.")
  private Path testReports;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec spec;

  private final Path root;

  /** The folder for all that a run keeps, if the root is an unpacked zip; in a checkout, null. */
  private final String kept = System.getProperty("fibra.cache");

  private final Map<String, String> environment;

  private VerifyCommand(Path root, Map<String, String> environment) {
    this.root = root;
    this.environment = environment;
  }

  /** Verifies the checkout that the property {@code fibra.root} names. */
  public static void main(String[] args) {
    System.exit(command(checkout(), System.getenv()).execute(args));
  }

  static Path checkout() {
    return Path.of(System.getProperty("fibra.root", ".")).toAbsolutePath().normalize();
  }

  static CommandLine command(Path root, Map<String, String> environment) {
    return new CommandLine(new VerifyCommand(root, environment))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() {
    checkUsage();
    PrintWriter out = spec.commandLine().getOut();
    GateReport report = new GateReport(out);
    try {
      verify(report);
    } catch (GateException e) {
      report.add(Result.failed("gate", "the run stopped", e.getMessage()));
    }
    try {
      if (!list) {
        Path usual = place("proofs/target/proof-reports/TEST-proofs.xml");
        Disk.write(junit == null ? usual : junit, report.junitXml());
      }
    } catch (GateException e) {
      report.add(Result.failed("gate", "JUnit XML", e.getMessage()));
    }
    if (report.failures().isEmpty()) {
      return 0;
    }
    report.say("Verification FAILED: " + String.join(", ", report.failures()));
    return 1;
  }

  /** Returns where a run writes a file that has this path in a checkout. */
  private Path place(String path) {
    return kept == null ? root.resolve(path) : Path.of(kept).resolve(Path.of(path).getFileName());
  }

  private void checkUsage() {
    limits.check(spec.commandLine());
    String misuse = null;
    if (kept != null && (update || mutate)) {
      misuse = (update ? "--update-ledger" : "--mutate") + " needs a checkout, as it writes there";
    } else if (only == Prover.GATE && (update || mutate || requireOpenJml)) {
      misuse = "--only gate runs no prover";
    } else if (update && (!names.isEmpty() || only == Prover.OPENJML || mutate || list)) {
      misuse = "--update-ledger needs a run of KeY on every contract";
    } else if (requireOpenJml && (only == Prover.KEY || mutate)) {
      misuse = "--require-openjml cannot go with a run of KeY alone";
    } else if (mutate && only == Prover.OPENJML) {
      misuse = "--mutate uses KeY";
    } else if (junit != null && !junit.toString().endsWith(".xml")) {
      misuse = "--junit takes a file name that ends in .xml";
    } else if (bundle != null
        && (!bundle.toString().endsWith(".zip") || Files.isDirectory(bundle))) {
      misuse = "--bundle takes a file name that ends in .zip";
    } else if (bundle != null && (mutate || with != null || (only != null && only != Prover.KEY))) {
      misuse = "--bundle needs a run of KeY on Fibra's own contracts";
    } else if (with != null && (update || mutate || requireOpenJml || only == Prover.OPENJML)) {
      misuse = "--with runs KeY alone, and leaves the ledger as it is";
    } else if (with != null && Disk.list(with).stream().noneMatch(Sources::isSource)) {
      misuse = "--with takes a folder that holds Java files, and " + with + " is none";
    }
    if (misuse != null) {
      throw new ParameterException(spec.commandLine(), misuse);
    }
  }

  private List<Member> select(Sources sources) {
    if (with != null) {
      return Selection.ofUser(sources, names);
    }
    if (bundle != null) {
      try {
        return Selection.ofStatements(root, sources, names);
      } catch (GateException e) {
        throw new ParameterException(spec.commandLine(), e.getMessage(), e);
      }
    }
    boolean kernelOnly = mutate || only == Prover.OPENJML;
    return Sources.select(kernelOnly ? sources.methods(Role.KERNEL) : sources.contracts(), names);
  }

  private void verify(GateReport report) {
    Sources sources = with == null ? Sources.read(root) : Sources.read(root).with(with);
    List<Member> selected = select(sources);
    boolean withUses = with != null || (bundle != null && !names.isEmpty());
    if (withUses && only == null && !requireOpenJml) {
      only = Prover.KEY;
    }
    if (list) {
      selected.forEach(member -> report.say(member.id()));
      return;
    }
    Optional<OpenJml> openJml =
        only == Prover.KEY || only == Prover.GATE || mutate
            ? Optional.empty()
            : OpenJml.find(environment);
    if (openJml.isEmpty() && (requireOpenJml || only == Prover.OPENJML)) {
      throw new GateException("OpenJML is required, and is in neither OPENJML_HOME nor the PATH");
    }
    report.check("source guards", Guards.check(sources));
    if (!report.failures().isEmpty()) {
      return;
    }
    int jobs = limits.jobs;
    Duration limit = limits.timeout();
    if (mutate) {
      new MutationRun(sources, new MutationLog(root, sources), report, limit)
          .run(selected, jobs, noCache);
      return;
    }
    Bookkeeper books = new Bookkeeper(root, sources, selected, report);
    boolean whole = names.isEmpty() && with == null && only != Prover.OPENJML;
    if (whole) {
      books.checkCatalogue();
    }
    if (only == Prover.GATE) {
      return;
    }
    Cache cache = new Cache(place(".fibra-cache"), !noCache);
    SavedProofs saved = new SavedProofs(root, sources);
    KeyRun key = new KeyRun(sources, report, jobs, limit);
    if (only != Prover.OPENJML) {
      key.prove(selected, cache, saved);
    }
    List<Member> kernel = selected.stream().filter(m -> m.file().role() == Role.KERNEL).toList();
    OpenJmlRecord second = null;
    if (openJml.isPresent() && !kernel.isEmpty()) {
      OpenJmlRun run = new OpenJmlRun(openJml.get(), root, sources, cache, report);
      Ledger.read(root).map(Ledger::openJml).ifPresent(run::repeat);
      run.prove(kernel, names, jobs, limit);
      second = run.record();
    } else if (only == null && !kernel.isEmpty()) {
      String why = "OpenJML is in neither OPENJML_HOME nor the PATH, so only KeY ran.";
      report.add(new Result(OpenJmlRun.SUITE, "all kernel methods", State.SKIPPED, why, 0));
    }
    if (whole) {
      Ledger.KeyRecord first = new Ledger.KeyRecord(key.version(), key.options());
      books.settle(first, key.accepted().keySet(), second, testReports, update);
      if (update && report.failures().isEmpty()) {
        saved.replaceWith(key.accepted());
      }
    }
    if (only != Prover.OPENJML) {
      report.say(
          "KeY closed %d of %d proofs (%d from the cache)%s."
              .formatted(
                  key.accepted().size(),
                  selected.size(),
                  key.cached(),
                  names.isEmpty() || withUses ? "" : ", given the contracts that they use"));
    }
    if (second != null) {
      long proved = report.count(OpenJmlRun.SUITE, State.PASSED);
      report.say("OpenJML proved %d of %d kernel methods.".formatted(proved, kernel.size()));
    }
    if (bundle != null && report.failures().isEmpty()) {
      report.say(Bundle.save(bundle, root, sources, key.accepted(), key.version()));
    }
  }
}
