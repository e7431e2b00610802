package org.fibra.proofs;

import java.util.List;
import org.fibra.proofs.Token.Channel;

/** The part of a source that one prover reads. */
enum Dialect {
  KEY(Channel.KEY_ONLY),
  OPENJML(Channel.OPENJML_ONLY);

  private final Channel own;

  Dialect(Channel own) {
    this.own = own;
  }

  List<Token> of(List<Token> tokens) {
    return tokens.stream()
        .filter(
            t -> t.channel() == Channel.JAVA || t.channel() == Channel.JML || t.channel() == own)
        .toList();
  }
}
