package org.fibra.proofs.gate;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fibra.proofs.gate.Result.State;

/** The results of one run: printed as they come, then summed up and written as JUnit XML. */
public final class GateReport {
  private final PrintWriter out;
  private final List<Result> results = new ArrayList<>();
  private final long start = System.nanoTime();
  private long lastResult = start;

  public GateReport(PrintWriter out) {
    this.out = out;
  }

  public synchronized void add(Result result) {
    results.add(result);
    lastResult = System.nanoTime();
    String state = result.isFailure() ? "FAILED" : result.passed() ? "ok" : "SKIPPED";
    String time =
        result.millis() >= 50 ? String.format(Locale.ROOT, " (%.1f s)", result.millis() / 1e3) : "";
    say(String.format("%-7s %-8s %s%s", state, result.suite(), result.name(), time));
    result.detail().lines().forEach(line -> say("        " + line));
  }

  /** Adds a check that passes if it found nothing. It took the time since the last result. */
  public synchronized void check(String name, List<?> problems) {
    String detail = String.join("\n", problems.stream().map(Object::toString).toList());
    State state = problems.isEmpty() ? State.PASSED : State.FAILED;
    add(new Result("gate", name, state, detail, millisSince(lastResult)));
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }

  private static String seconds(long millis) {
    return String.format(Locale.ROOT, "%.3f", millis / 1e3);
  }

  public synchronized void say(String line) {
    out.println(line);
    out.flush();
  }

  public synchronized List<String> failures() {
    return results.stream()
        .filter(Result::isFailure)
        .map(v -> v.name() + " (" + v.suite() + ")")
        .sorted()
        .toList();
  }

  public synchronized long count(String suite, State state) {
    return results.stream()
        .filter(v -> v.state() == state && (suite == null || v.suite().equals(suite)))
        .count();
  }

  public synchronized String junitXml() {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "fibra.proofs");
      xml.writeAttribute("tests", Integer.toString(results.size()));
      xml.writeAttribute("failures", Integer.toString(failures().size()));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", Long.toString(count(null, State.SKIPPED)));
      xml.writeAttribute("time", seconds(millisSince(start)));
      results.sort(Comparator.comparing(Result::suite).thenComparing(Result::name));
      for (Result result : results) {
        xml.writeCharacters("\n  ");
        writeCase(xml, result);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void writeCase(XMLStreamWriter xml, Result result) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", result.suite());
    xml.writeAttribute("name", result.name());
    xml.writeAttribute("time", seconds(result.millis()));
    if (!result.passed()) {
      String detail = result.detail().replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "?");
      xml.writeStartElement(result.isFailure() ? "failure" : "skipped");
      if (result.isFailure()) {
        xml.writeAttribute("type", result.state().failure);
      }
      xml.writeAttribute("message", detail.lines().findFirst().orElse(""));
      xml.writeCharacters(detail);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
