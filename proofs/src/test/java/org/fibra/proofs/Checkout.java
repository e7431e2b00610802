package org.fibra.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.ledger.Catalogue;
import org.fibra.proofs.ledger.Counts;
import org.fibra.proofs.mutation.MutationLog;
import org.fibra.proofs.openjml.OpenJmlRun;
import picocli.CommandLine;

/** A tiny checkout that passes the gate until a test edits it. */
public record Checkout(Path root) {
  public static final String KERNEL = "kernel/src/main/java/Sample.java";
  public static final String SPEC = "specs/vocabulary/Spec.java";
  static final String TEST = "tests/src/test/java/SampleTest.java";

  /** The exit code of a run, and all that it printed. */
  public record Run(int code, String text) {
    void expect(int due, String... texts) {
      assertThat(text).contains(texts);
      assertThat(code).as(text).isEqualTo(due);
    }
  }

  public static Checkout create(Path root) {
    Path sample = Path.of("proofs/src/test/resources/sample");
    String noReasons = "{\"version\": 1, \"reasons\": {}}";
    return new Checkout(root)
        .write(KERNEL, Disk.read(sample.resolve("Sample.java")))
        .write(SPEC, Disk.read(sample.resolve("Spec.java")))
        .write(Catalogue.PATH, Disk.read(sample.resolve("catalogue.json")))
        .write(TEST, "class SampleTest { @Test void ten() {} }")
        .write(OpenJmlRun.CANARY, Disk.read(Path.of(OpenJmlRun.CANARY)))
        .write(OpenJmlRun.GAPS, noReasons)
        .write(MutationLog.REASONS, noReasons)
        .write(Counts.PAGE, Counts.BEGIN + Counts.END);
  }

  public Checkout write(String path, String text) {
    Disk.write(root.resolve(path), text);
    return this;
  }

  public String read(String path) {
    return Disk.read(root.resolve(path));
  }

  /** Replaces a text that must occur exactly once. */
  public Checkout edit(String path, String from, String to) {
    assertThat(read(path)).containsOnlyOnce(from);
    return write(path, read(path).replace(from, to));
  }

  /** Adds members at the end of a class. */
  public Checkout add(String path, String members) {
    String text = read(path);
    return write(path, text.substring(0, text.lastIndexOf('}')) + members + "\n}\n");
  }

  public Sources sources() {
    return Sources.read(root);
  }

  public Run verify(String... arguments) {
    return verify(Map.of(), arguments);
  }

  public Run verify(Map<String, String> environment, String... arguments) {
    return run(VerifyCommand.command(root, environment), arguments);
  }

  public Run replay(String... arguments) {
    return run(ReplayCommand.command(root), arguments);
  }

  private static Run run(CommandLine command, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int code = command.setOut(out).setErr(out).execute(arguments);
    out.flush();
    return new Run(code, text.toString());
  }
}
