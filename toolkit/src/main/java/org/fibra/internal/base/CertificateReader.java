package org.fibra.internal.base;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * Reads a certificate. It refuses a file that does not describe two graphs, and tables whose
 * entries repeat, since the kernel takes different indices for different things. Whether the claims
 * hold is left to the kernel.
 */
public final class CertificateReader {
  private final CertificateFields fields;

  private CertificateReader(CertificateFields fields) {
    this.fields = fields;
  }

  /**
   * Reads the certificate in a stream.
   *
   * @param file the name to give in messages
   * @throws InputException if the text is cut short or malformed
   */
  public static Certificate read(String file, InputStream in) throws IOException {
    return read(CertificateFields.read(file, in));
  }

  public static Certificate read(CertificateFields fields) {
    return new CertificateReader(fields).certificate();
  }

  private Certificate certificate() {
    if (fields.kind() != CertificateKind.BASE) {
      throw fields.fault("format", "is not that of a base");
    }
    List<String> names = distinct("names", fields.texts("names"));
    List<Value> values = distinct("values", fields.values());
    List<String> colours = distinct("colours", fields.texts("colours"));
    Graph graph = graph("network", values.size(), colours.size());
    if (names.size() != graph.value.length) {
      throw fields.fault("names", "must have one entry for each entry of 'network.value'");
    }
    Quotient quotient =
        new Quotient(
            graph("base", values.size(), colours.size()),
            fields.numbers("nodeMap"),
            fields.numbers("arcMap"),
            new Splits(
                fields.numbers("splits.time"),
                fields.numbers("splits.from"),
                fields.numbers("splits.to"),
                fields.numbers("splits.weight")));
    int[] outdegree = fields.numbersOrNull("outdegrees");
    if (outdegree != null && outdegree.length != quotient.base().value.length) {
      throw fields.fault("outdegrees", "must have one entry for each entry of 'base.value'");
    }
    Certificate certificate =
        new Certificate(
            new NamedGraph(graph, names, values, colours),
            quotient,
            outdegree,
            outdegreeAware(),
            fields.numbersOrNull("z"),
            fields.numbersOrNull("distance"));
    if ((certificate.ratios() == null) != (certificate.distance() == null)) {
      throw fields.fault("distance", "must be null exactly when 'z' is");
    }
    fields.requireNoOthers();
    return certificate;
  }

  private boolean outdegreeAware() {
    Object among = fields.take("minimalAmong");
    if (!Certificate.AMONG_ALL.equals(among) && !Certificate.AMONG_AWARE.equals(among)) {
      throw fields.fault(
          "minimalAmong", "must be " + Certificate.AMONG_ALL + " or " + Certificate.AMONG_AWARE);
    }
    return Certificate.AMONG_AWARE.equals(among);
  }

  private <T> List<T> distinct(String path, List<T> table) {
    Set<T> seen = new HashSet<>();
    for (T entry : table) {
      if (!seen.add(entry)) {
        throw fields.fault(path, "lists '" + entry + "' twice");
      }
    }
    return table;
  }

  private Graph graph(String key, int values, int colours) {
    int[] value = fields.valuation(key + ".value", Math.max(1, values));
    int[] source = fields.below(key + ".source", value.length);
    for (int a = 1; a < source.length; a++) {
      if (source[a - 1] > source[a]) {
        throw fields.fault(key + ".source", "must be sorted, but falls at entry " + a);
      }
    }
    int[] target = fields.byArc(key + ".target", source.length, value.length);
    if (colours == 0 && fields.take(key + ".colour") != null) {
      throw fields.fault(key + ".colour", "must be null, as 'colours' is empty");
    }
    int[] colour =
        colours == 0
            ? new int[source.length]
            : fields.byArc(key + ".colour", source.length, colours);
    return new Graph(value, Bridge.offsets(value.length, source), source, target, colour);
  }
}
