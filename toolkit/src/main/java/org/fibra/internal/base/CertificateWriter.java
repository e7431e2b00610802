package org.fibra.internal.base;

import java.io.IOException;
import java.io.Writer;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;

/**
 * Writes the certificate of a base. The format is described in
 * docs/maintainers/certificate-formats.md.
 */
public final class CertificateWriter {
  private CertificateWriter() {}

  /** Writes the certificate, and leaves the writer open. */
  public static void write(Certificate certificate, Writer writer) throws IOException {
    CertificateJson.write(CertificateKind.BASE, writer, json -> whole(json, certificate));
  }

  private static void whole(CertificateJson json, Certificate certificate) throws IOException {
    NamedGraph network = certificate.network();
    Quotient quotient = certificate.quotient();
    boolean coloured = !network.colours().isEmpty();
    json.texts("names", network.names());
    json.values(network.values());
    json.texts("colours", network.colours());
    json.object("network", inner -> graph(inner, network.graph(), coloured));
    json.object("base", inner -> graph(inner, quotient.base(), coloured));
    json.numbers("nodeMap", quotient.nodeMap());
    json.numbers("arcMap", quotient.arcMap());
    json.numbers("outdegrees", certificate.outdegree());
    json.plain("minimalAmong", certificate.minimalAmong());
    json.object("splits", inner -> splits(inner, quotient.splits()));
    json.numbers("z", certificate.ratios());
    json.numbers("distance", certificate.distance());
  }

  private static void graph(CertificateJson json, Graph graph, boolean coloured)
      throws IOException {
    json.numbers("value", graph.value);
    json.numbers("source", graph.source);
    json.numbers("target", graph.target);
    json.numbers("colour", coloured ? graph.colour : null);
  }

  private static void splits(CertificateJson json, Splits splits) throws IOException {
    json.numbers("time", splits.time);
    json.numbers("from", splits.from);
    json.numbers("to", splits.to);
    json.numbers("weight", splits.weight);
  }
}
