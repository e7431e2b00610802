package org.fibra.proofs.jml;

import java.util.List;
import org.fibra.proofs.jml.Token.Channel;

/** The part of a source that one prover reads. */
public enum Dialect {
  KEY(Channel.KEY_ONLY),
  OPENJML(Channel.OPENJML_ONLY);

  private final Channel own;

  Dialect(Channel own) {
    this.own = own;
  }

  public List<Token> of(List<Token> tokens) {
    return tokens.stream()
        .filter(
            t -> t.channel() == Channel.JAVA || t.channel() == Channel.JML || t.channel() == own)
        .toList();
  }
}
