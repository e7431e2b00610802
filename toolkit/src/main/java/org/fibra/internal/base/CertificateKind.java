package org.fibra.internal.base;

import java.util.stream.Stream;

/**
 * The kinds of certificate, by their {@code format}. See docs/maintainers/certificate-formats.md.
 */
public enum CertificateKind {
  BASE("fibra-certificate"),
  WITNESS("fibra-witness-certificate"),
  VALUE("fibra-value-certificate");

  /** The version of each format. */
  static final int VERSION = 1;

  private final String format;

  CertificateKind(String format) {
    this.format = format;
  }

  String format() {
    return format;
  }

  /** Returns the kind with this format, or null. */
  static CertificateKind named(Object format) {
    return Stream.of(values()).filter(kind -> kind.format.equals(format)).findFirst().orElse(null);
  }
}
