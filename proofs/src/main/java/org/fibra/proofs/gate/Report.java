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
public final class Report {
  private final PrintWriter out;
  private final List<Result> results = new ArrayList<>();

  public Report(PrintWriter out) {
    this.out = out;
  }

  public synchronized void add(Result result) {
    results.add(result);
    String state = result.passed() ? "ok" : result.state().toString();
    String time =
        result.millis() > 0 ? String.format(Locale.ROOT, " (%.1f s)", result.millis() / 1e3) : "";
    say(String.format("%-7s %-8s %s%s", state, result.suite(), result.name(), time));
    result.detail().lines().forEach(line -> say("        " + line));
  }

  /** Adds a check that passes if it found nothing. */
  public void check(String name, List<?> problems) {
    String detail = String.join("\n", problems.stream().map(Object::toString).toList());
    add(new Result("gate", name, problems.isEmpty() ? State.PASSED : State.FAILED, detail, 0));
  }

  public synchronized void say(String line) {
    out.println(line);
    out.flush();
  }

  public synchronized List<String> failures() {
    return results.stream()
        .filter(v -> v.state() == State.FAILED)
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
      xml.writeAttribute("failures", Long.toString(count(null, State.FAILED)));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", Long.toString(count(null, State.SKIPPED)));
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
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", result.millis() / 1e3));
    if (!result.passed()) {
      String detail = result.detail().replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "?");
      xml.writeStartElement(result.state() == State.FAILED ? "failure" : "skipped");
      xml.writeAttribute("message", detail.lines().findFirst().orElse(""));
      xml.writeCharacters(detail);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
