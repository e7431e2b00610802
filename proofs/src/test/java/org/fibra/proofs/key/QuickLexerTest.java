package org.fibra.proofs.key;

import static org.assertj.core.api.Assertions.assertThat;

import de.uka.ilkd.key.speclang.njml.JmlFacade;
import de.uka.ilkd.key.speclang.njml.JmlLexer;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuickLexerTest {
  /** Each kind of comment and of semicolon, as those are what the lexer's predicates decide. */
  private static final List<String> TEXTS =
      List.of(
          "//@ requires (\\forall int k; 0 <= k; a[k] / 2 > 0); // why\n//@ ensures true;",
          "//+KEY@ assignable \\nothing;\n//-KEY@ loop_writes i;\n//@ decreases n - i;",
          "/* plain */ /*@ static model int f(int x) {\n return x /* half */ / 2; } @*/",
          "");

  private static List<String> tokens() {
    return TEXTS.stream()
        .flatMap(text -> JmlFacade.createLexer(text).getAllTokens().stream())
        .map(Object::toString)
        .toList();
  }

  @Test
  void itReadsTheSameTokensAtTheSamePlaces() {
    List<String> stock = tokens();
    QuickLexer.install();
    JmlLexer lexer = JmlFacade.createLexer(TEXTS.get(0));
    lexer.nextToken();
    assertThat(lexer.getInterpreter()).isInstanceOf(QuickLexer.class);
    assertThat(tokens()).hasSizeGreaterThan(50).isEqualTo(stock);
  }
}
