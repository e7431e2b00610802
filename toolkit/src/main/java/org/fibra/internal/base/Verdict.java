package org.fibra.internal.base;

import java.util.function.Supplier;
import org.fibra.internal.arrays.Cores;
import org.fibra.kernel.Certificates;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Minimality;

/** What the kernel said of a certificate. This class only passes it the arrays. */
public final class Verdict {
  private final Certificate certificate;
  private final boolean fibration;
  private final boolean minimal;
  private final long[] shares;
  private final Fibres fibres;

  private Verdict(Certificate certificate) {
    this.certificate = certificate;
    Graph graph = certificate.network().graph();
    Quotient quotient = certificate.quotient();
    int[] outdegree = certificate.outdegree();
    // The two checks only read the arrays, so a large base has a second core check its minimality.
    Supplier<Boolean> minimality =
        Cores.start(
            quotient.base().source.length,
            () ->
                Minimality.check(
                    quotient.base(), certificate.labelOutdegrees(), quotient.splits()));
    // Whichever core is done first lists the fibres. That is awaited only if there are any.
    Supplier<Fibres> listing = Cores.start(graph.value.length, () -> new Fibres(quotient));
    shares =
        certificate.ratios() == null
            ? null
            : Certificates.frequencies(
                graph,
                quotient.base(),
                quotient.nodeMap(),
                quotient.arcMap(),
                outdegree,
                certificate.ratios(),
                certificate.distance(),
                Math.max(1, certificate.network().values().size()));
    // Certificates.frequencies answers only after these same two checks.
    fibration =
        shares != null
            || (Fibrations.check(graph, quotient.base(), quotient.nodeMap(), quotient.arcMap())
                && (outdegree == null
                    || Fibrations.checkOutdegrees(graph, quotient.nodeMap(), outdegree)));
    fibres = fibration ? listing.get() : null;
    minimal = fibration && minimality.get();
  }

  /** Has the kernel check every claim of a certificate. */
  public static Verdict on(Certificate certificate) {
    return new Verdict(certificate);
  }

  /** Tells whether the maps are a fibration, and keep the outdegrees if any are claimed. */
  public boolean fibration() {
    return fibration;
  }

  /** Tells whether the maps are a fibration onto a minimal base. */
  public boolean minimal() {
    return minimal;
  }

  /** Tells whether ratios are claimed, and are those of the fibres' sizes. */
  public boolean ratios() {
    return shares != null;
  }

  /** Tells whether the kernel accepted all that the certificate claims. */
  public boolean accepted() {
    return minimal && (certificate.ratios() == null || ratios());
  }

  /** Looks for the reason why the certificate was rejected. This has no part in the decision. */
  public String reason() {
    return new Explanation(certificate).of(this);
  }

  /** Returns the certificate that was checked. */
  public Certificate certificate() {
    return certificate;
  }

  /** Returns the fibres, or null unless the maps are a fibration. */
  Fibres fibres() {
    return fibres;
  }

  /** Returns the kernel's sum of z for each value, or null. */
  long[] shares() {
    return shares;
  }
}
