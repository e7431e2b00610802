package org.fibra.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.base.Certificate;
import org.fibra.internal.base.CertificateFields;
import org.fibra.internal.base.CertificateKind;
import org.fibra.internal.base.CertificateReader;
import org.fibra.internal.base.Verdict;
import org.fibra.internal.verdicts.Decision;
import org.fibra.network.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fibra check}: has the kernel decide on a saved certificate. */
@Command(
    name = "check",
    description =
        "Checks a certificate from 'fibra base' or 'fibra run'. It searches for nothing, and runs no agents.",
    footer = {
      "",
      "Examples:",
      "  fibra base network.csv --model outdegree --certificate network.cert.json",
      "  fibra run network.csv --function count --certificate network.cert.json",
      "  fibra check network.cert.json",
      "",
      "Exit codes: 0 accepted; 1 rejected, with the reason; 2 the file is cut short or malformed."
    })
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CERTIFICATE", description = "The file, or - for standard input.")
  private Path file;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Verdict verdict = null;
    Decision decision = null;
    try (Progress progress = Progress.start(spec.commandLine().getErr(), "reading " + file)) {
      CertificateFields fields = read();
      progress.update("checking with the kernel");
      if (fields.kind() == CertificateKind.BASE) {
        verdict = Verdict.on(CertificateReader.read(fields));
      } else {
        decision = Decision.on(fields);
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    return decision == null ? report(out, verdict) : report(out, decision);
  }

  private int report(PrintWriter out, Decision decision) throws IOException {
    if (json) {
      BaseReport.printObject(out, object -> DecisionReport.write(object, decision));
    } else if (decision.accepted()) {
      DecisionReport.printAccepted(out, decision);
    } else {
      printReason(out, decision.reason());
    }
    return decision.accepted() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private static void printReason(PrintWriter out, String reason) {
    out.println("Rejected: " + BaseReport.oneLine(reason) + ".");
  }

  private int report(PrintWriter out, Verdict verdict) throws IOException {
    if (verdict.accepted()) {
      printAccepted(out, verdict);
      return ExitCode.DONE;
    }
    printRejected(out, verdict);
    return ExitCode.FAILED;
  }

  private CertificateFields read() {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    try (InputStream in = piped ? Main.standardInput(spec) : Files.newInputStream(file)) {
      return CertificateFields.read(name, in);
    } catch (NoSuchFileException e) {
      throw new InputException(name, 0, "no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(name, 0, "permission denied");
    } catch (IOException e) {
      throw new InputException(name, 0, "cannot be read: " + e.getMessage());
    }
  }

  private void printAccepted(PrintWriter out, Verdict verdict) throws IOException {
    BaseResult result = BaseResult.of(verdict);
    Certificate certificate = verdict.certificate();
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            object.writeBooleanField("accepted", true);
            object.writeStringField("minimalAmong", certificate.minimalAmong());
            BaseReport.writeResult(object, result);
          });
    } else {
      out.println("Accepted.");
      String setting = "among " + certificate.minimalAmong() + " fibrations";
      BaseReport.printSummary(out, result, setting, "the certificate claims none");
    }
  }

  private void printRejected(PrintWriter out, Verdict verdict) throws IOException {
    if (json) {
      BaseReport.printObject(
          out,
          object -> {
            object.writeBooleanField("accepted", false);
            object.writeStringField("reason", verdict.reason());
            BaseReport.writeChecked(object, verdict);
          });
    } else {
      printReason(out, verdict.reason());
    }
  }
}
