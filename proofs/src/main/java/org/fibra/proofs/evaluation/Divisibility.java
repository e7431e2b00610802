package org.fibra.proofs.evaluation;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;

/**
 * Decides the two definitions that quantify over all integers, which no evaluation can unfold. It
 * does so only while their text is the one below.
 */
final class Divisibility {
  private static final Map<String, String> KNOWN =
      Map.of(
          "Spec.isProduct", "x d k: x == d * k",
          "Spec.divides", "d x: ( \\exists \\bigint k ; isProduct ( x , d , k ) )",
          "Spec.dividesAll",
              "d z end: ( \\forall int i ; 0 <= i && i < end ; divides ( d , z [ i ] ) )",
          "Spec.isCoprime",
              "z: ( \\forall \\bigint d ; d > 1 ; ! dividesAll ( d , z , z . length ) )");

  private Divisibility() {}

  static boolean decides(Sources sources, Member definition) {
    return (definition.id().equals("Spec.divides") || definition.id().equals("Spec.isCoprime"))
        && KNOWN.entrySet().stream()
            .allMatch(e -> e.getValue().equals(text(sources.member(e.getKey()))));
  }

  private static String text(Member definition) {
    if (definition == null) {
      return "";
    }
    List<String> names = definition.parameters().stream().map(Member.Parameter::name).toList();
    return String.join(" ", names) + ": " + Token.join(definition.returned());
  }

  /** Takes d and x for {@code divides}, or a list for {@code isCoprime}; null is undefined. */
  static Boolean decide(List<Object> arguments) {
    if (arguments.get(0) instanceof List<?> entries) {
      BigInteger gcd =
          entries.stream().map(BigInteger.class::cast).reduce(BigInteger.ZERO, BigInteger::gcd);
      return gcd.equals(BigInteger.ONE);
    }
    if (arguments.get(0) instanceof BigInteger d && arguments.get(1) instanceof BigInteger x) {
      return (d.signum() == 0 ? x : x.remainder(d)).signum() == 0;
    }
    return null;
  }
}
