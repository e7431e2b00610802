package org.fibra.proofs.replay;

import de.uka.ilkd.key.nparser.ProofReplayer;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.io.IntermediatePresentationProofFileParser;
import de.uka.ilkd.key.proof.io.IntermediateProofReplayer;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.strategy.StrategyProperties;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.fibra.proofs.replay.Attempt.End;
import org.fibra.proofs.replay.Worker.Request;

/** The worker that replays. KeY states the goal from the sources; a file gives only the steps. */
public final class Replay {
  private Replay() {}

  /** Takes the folder of assumed contracts, then the source files. */
  public static void main(String[] args) throws IOException {
    Worker.serve(args, Replay::replay);
  }

  private static Attempt replay(Environment key, Request request) {
    Proof proof = key.start(request.id(), request.scope());
    try {
      apply(ProofFile.steps(key.name(request.id()), request.proof()), proof);
      List<String> options =
          proof.getInitConfig().getActivatedChoices().stream()
              .map(choice -> choice.name().toString())
              .sorted()
              .toList();
      if (!options.equals(Environment.OPTIONS)) {
        throw new Refusal("KeY has other options in force: " + options);
      }
      Steps.check(proof);
      if (!proof.closed()) {
        throw new Refusal("the proof leaves " + proof.openGoals().size() + " goals open");
      }
      List<String> used =
          proof.mgt().getUsedContracts().stream().map(Environment::id).sorted().toList();
      return new Attempt(End.CLOSED, "", 0, used);
    } catch (Refusal refusal) {
      return new Attempt(End.OPEN, refusal.getMessage(), 0, List.of());
    } finally {
      proof.dispose();
    }
  }

  private static void apply(String steps, Proof proof) {
    IntermediatePresentationProofFileParser parser =
        new IntermediatePresentationProofFileParser(proof) {
          @Override
          public void beginExpr(ProofElementID element, String text) {
            Steps.checkElement(element, text);
            super.beginExpr(element, text);
          }
        };
    try {
      // KeY adds the line of a step, counted from 1, to this one.
      int before = ProofFile.firstLine() - 1;
      ProofReplayer.run(CharStreams.fromString(steps), parser, before, URI.create("proof"));
    } catch (RuntimeException fault) {
      throw fault instanceof Refusal ? fault : refusal("KeY cannot read the proof", fault);
    }
    StrategyProperties properties =
        proof.getSettings().getStrategySettings().getActiveStrategyProperties();
    properties.setProperty(StrategyProperties.OSS_OPTIONS_KEY, StrategyProperties.OSS_ON);
    proof.getSettings().getStrategySettings().setActiveStrategyProperties(properties);
    OneStepSimplifier.refreshOSS(proof);
    // KeY throws nothing when a step fails: it notes the fault, and goes on with the next branch.
    List<Throwable> faults = new ArrayList<>(parser.getErrors());
    faults.addAll(
        new IntermediateProofReplayer(null, proof, parser.getResult())
            .replay(null, null)
            .getErrors());
    if (!faults.isEmpty()) {
      throw refusal("the proof does not replay", faults.get(0));
    }
  }

  private static Refusal refusal(String what, Throwable fault) {
    StringBuilder text = new StringBuilder(what);
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      text.append("\n  %.300s".formatted(String.valueOf(cause.getMessage()).replace('\n', ' ')));
    }
    return new Refusal(text.toString());
  }
}
