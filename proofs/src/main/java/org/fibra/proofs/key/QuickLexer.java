package org.fibra.proofs.key;

import de.uka.ilkd.key.speclang.njml.JmlFacade;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.LexerAction;
import org.antlr.v4.runtime.atn.LexerActionExecutor;
import org.antlr.v4.runtime.atn.LexerActionType;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Lets KeY's lexer for JML remember where a token starts. Some of its rules open with a predicate,
 * so ANTLR works out the start state anew for each token, which is most of the time of a load. Here
 * there is one start state for each way in which the predicates can fall. Only the search uses
 * this: a replay reads the sources with KeY's lexer as it is.
 */
public final class QuickLexer extends LexerATNSimulator {
  private record Guard(int rule, int predicate) {}

  private record Start(int mode, BitSet answers) {}

  /** What all lexers of a JVM share. The guards are those that a start state asks, by mode. */
  private record Memory(
      DFA[] automata, Map<Integer, List<Guard>> guards, Map<Start, DFAState> starts)
      implements LexerAction {
    @Override
    public void execute(Lexer lexer) {
      QuickLexer quick = new QuickLexer(lexer, this);
      quick.copyState(lexer.getInterpreter());
      lexer.setInterpreter(quick);
      lexer.skip();
    }

    @Override
    public LexerActionType getActionType() {
      return LexerActionType.CUSTOM;
    }

    @Override
    public boolean isPositionDependent() {
      return false;
    }
  }

  private final Memory memory;
  private List<Guard> asked;

  private QuickLexer(Lexer lexer, Memory memory) {
    super(lexer, lexer.getATN(), memory.automata(), new PredictionContextCache());
    this.memory = memory;
  }

  /**
   * Takes over every lexer for JML that this JVM makes from now on. KeY offers no hook, so each
   * first reads an empty token, whose action hands it over.
   */
  public static void install() {
    DFA[] stock = JmlFacade.createLexer("").getInterpreter().decisionToDFA;
    DFA[] own = new DFA[stock.length];
    for (int mode = 0; mode < stock.length; mode++) {
      own[mode] = new DFA(stock[mode].atnStartState, mode);
    }
    DFAState handOver = new DFAState(new ATNConfigSet());
    handOver.isAcceptState = true;
    handOver.lexerActionExecutor =
        new LexerActionExecutor(
            new LexerAction[] {new Memory(own, new HashMap<>(), new HashMap<>())});
    stock[Lexer.DEFAULT_MODE].s0 = handOver;
  }

  @Override
  protected int matchATN(CharStream input) {
    List<Guard> guards = memory.guards().computeIfAbsent(mode, unused -> guards(input));
    BitSet answers = new BitSet();
    for (int i = 0; i < guards.size(); i++) {
      answers.set(i, recog.sempred(null, guards.get(i).rule(), guards.get(i).predicate()));
    }
    return execATN(
        input, memory.starts().computeIfAbsent(new Start(mode, answers), unused -> start(input)));
  }

  private List<Guard> guards(CharStream input) {
    List<Guard> guards = new ArrayList<>();
    asked = guards;
    start(input);
    asked = null;
    return guards;
  }

  private DFAState start(CharStream input) {
    ATNConfigSet configs = computeStartState(input, atn.modeToStartState.get(mode));
    configs.hasSemanticContext = false;
    return addDFAState(configs);
  }

  @Override
  protected boolean evaluatePredicate(CharStream input, int rule, int predicate, boolean ahead) {
    if (asked != null) {
      asked.add(new Guard(rule, predicate));
    }
    return super.evaluatePredicate(input, rule, predicate, ahead);
  }
}
