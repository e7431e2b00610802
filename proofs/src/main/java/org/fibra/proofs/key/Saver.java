package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.VariableSV;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.io.OutputStreamProofSaver;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.rule.inst.SVInstantiations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the steps of a proof as KeY does, but each term so that KeY reads it back the same. */
final class Saver extends OutputStreamProofSaver {
  private final IdentityHashMap<SVInstantiations, Node> nodes = new IdentityHashMap<>();

  Saver(Proof proof) {
    super(proof);
    proof
        .root()
        .subtreeIterator()
        .forEachRemaining(
            node -> {
              if (node.getAppliedRuleApp() instanceof TacletApp app) {
                nodes.put(app.instantiations(), node);
              }
            });
  }

  String steps() {
    StringBuilder text = new StringBuilder();
    try {
      node2Proof(proof.root(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The indentation grows with the depth of a branch, and would be most of the file.
    return text.toString().lines().map(String::strip).collect(Collectors.joining("\n", "", "\n"));
  }

  @Override
  public Collection<String> getInterestingInstantiations(SVInstantiations given) {
    List<String> texts = new ArrayList<>();
    for (var entry : given.interesting()) {
      Object value = entry.value().getInstantiation();
      String text =
          value instanceof Term term && !(entry.key() instanceof VariableSV)
              ? TermText.of(term, nodes.get(given))
              : printAnything(value, proof.getServices(), false);
      texts.add(entry.key().name() + "=" + text);
    }
    return texts;
  }
}
