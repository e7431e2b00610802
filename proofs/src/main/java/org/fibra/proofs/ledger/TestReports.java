package org.fibra.proofs.ledger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.fibra.proofs.gate.GateException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** The results that Surefire left in a folder. */
public record TestReports(Path folder) {
  /** Tells whether a test class ran something and failed nothing, if it has a report. */
  public Optional<Boolean> passed(String testClass) {
    Path file = folder.resolve("TEST-" + testClass + ".xml");
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      Element suite = factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
      return Optional.of(
          count(suite, "testcase") > count(suite, "skipped")
              && count(suite, "failure") + count(suite, "error") == 0);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new GateException(file + ": is no test report (" + e.getMessage() + ")", e);
    }
  }

  private static int count(Element suite, String tag) {
    return suite.getElementsByTagName(tag).getLength();
  }
}
