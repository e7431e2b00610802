package org.fibra.testkit;

import org.fibra.testing.Counterexample;
import org.fibra.testing.Report;
import org.opentest4j.AssertionFailedError;

/** Assertions on what a {@link org.fibra.testing.Tester} reports. */
public final class Reports {
  private Reports() {}

  /**
   * Fails with the counterexample, and how to run it again, if there is one.
   *
   * @return the report, which prints as what was tried
   */
  public static Report assertPasses(Report report) {
    if (report.passed()) {
      return report;
    }
    Counterexample found = report.counterexample().orElseThrow();
    String text = found.scenario().toString().replace("\\", "\\\\").replace("\"", "\\\"");
    String message =
        "%s%nTo run it again: tester.seed(%dL).only(Scenario.parse(setting, \"%s\"))"
            .formatted(report, report.seed(), text);
    throw new AssertionFailedError(message);
  }

  /** Returns the counterexample, and fails if there is none: for an algorithm known to be wrong. */
  public static Counterexample assertFails(Report report) {
    return report
        .counterexample()
        .orElseThrow(() -> new AssertionFailedError("no counterexample was found. " + report));
  }
}
