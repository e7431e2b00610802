package org.fibra.proofs;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fibra.proofs.Verdict.State;

/** The verdicts of one run: printed as they come, then summed up and written as JUnit XML. */
final class Report {
  private final PrintWriter out;
  private final List<Verdict> verdicts = new ArrayList<>();

  Report(PrintWriter out) {
    this.out = out;
  }

  synchronized void add(Verdict verdict) {
    verdicts.add(verdict);
    String state = verdict.passed() ? "ok" : verdict.state().toString();
    String time =
        verdict.millis() > 0 ? String.format(Locale.ROOT, " (%.1f s)", verdict.millis() / 1e3) : "";
    say(String.format("%-7s %-8s %s%s", state, verdict.suite(), verdict.name(), time));
    verdict.detail().lines().forEach(line -> say("        " + line));
  }

  /** Adds a check that passes if it found nothing. */
  void check(String name, List<?> problems) {
    String detail = String.join("\n", problems.stream().map(Object::toString).toList());
    add(new Verdict("gate", name, problems.isEmpty() ? State.PASSED : State.FAILED, detail, 0));
  }

  synchronized void say(String line) {
    out.println(line);
    out.flush();
  }

  synchronized List<String> failures() {
    return verdicts.stream()
        .filter(v -> v.state() == State.FAILED)
        .map(v -> v.name() + " (" + v.suite() + ")")
        .sorted()
        .toList();
  }

  synchronized long count(String suite, State state) {
    return verdicts.stream()
        .filter(v -> v.state() == state && (suite == null || v.suite().equals(suite)))
        .count();
  }

  synchronized String junitXml() {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "fibra.proofs");
      xml.writeAttribute("tests", Integer.toString(verdicts.size()));
      xml.writeAttribute("failures", Long.toString(count(null, State.FAILED)));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", Long.toString(count(null, State.SKIPPED)));
      verdicts.sort(Comparator.comparing(Verdict::suite).thenComparing(Verdict::name));
      for (Verdict verdict : verdicts) {
        xml.writeCharacters("\n  ");
        writeCase(xml, verdict);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void writeCase(XMLStreamWriter xml, Verdict verdict) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", verdict.suite());
    xml.writeAttribute("name", verdict.name());
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", verdict.millis() / 1e3));
    if (!verdict.passed()) {
      String detail = verdict.detail().replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "?");
      xml.writeStartElement(verdict.state() == State.FAILED ? "failure" : "skipped");
      xml.writeAttribute("message", detail.lines().findFirst().orElse(""));
      xml.writeCharacters(detail);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
