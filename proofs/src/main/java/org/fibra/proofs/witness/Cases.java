package org.fibra.proofs.witness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.fibra.proofs.evaluation.Vocabulary;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;

/** The witnesses and falsifiers that are given in proofs/cases. */
public final class Cases {
  /** The folder, from the root of a checkout. */
  public static final String FOLDER = "proofs/cases";

  private static final int EXAMPLES_TRIED = 4;

  private final List<Case> cases = new ArrayList<>();

  private Cases() {}

  /**
   * Reads the files in the order of their names, so a file can use the examples of earlier ones.
   */
  public static Cases read(Path root) {
    Cases all = new Cases();
    Map<String, Case> examples = new HashMap<>();
    for (Path file : Disk.list(root.resolve(FOLDER))) {
      String path = root.relativize(file).toString().replace('\\', '/');
      if (path.endsWith(".cases")) {
        all.cases.addAll(new CaseParser(path, Disk.read(file), examples).parse());
      }
    }
    return all;
  }

  List<Case> of(Case.Kind kind, Member method) {
    return cases.stream()
        .filter(given -> given.kind() == kind && given.contracts().contains(method.id()))
        .toList();
  }

  /** Returns the few examples that give the most of a method's parameters, the best first. */
  List<Case> examples(Member method) {
    ToLongFunction<Case> given =
        example ->
            method.parameters().stream()
                .filter(parameter -> example.formulas().containsKey(parameter.name()))
                .count();
    return cases.stream()
        .filter(example -> example.kind() == Case.Kind.EXAMPLE && given.applyAsLong(example) > 0)
        .sorted(Comparator.comparingLong(given).reversed())
        .limit(EXAMPLES_TRIED)
        .toList();
  }

  /** Returns what the cases name and the sources do not have. */
  public List<String> problems(Sources sources) {
    List<String> problems = new ArrayList<>();
    for (Case given : cases) {
      for (String id : given.kind() == Case.Kind.EXAMPLE ? List.<String>of() : given.contracts()) {
        if (sources.member(id) == null || sources.member(id).isDefinition()) {
          problems.add(given.place() + ": there is no contract " + id);
        }
      }
      given.formulas().keySet().stream()
          .filter(id -> id.contains(".") && !isAbstract(sources.member(id)))
          .forEach(id -> problems.add(given.place() + ": " + id + " is no abstract function"));
    }
    return problems;
  }

  private static boolean isAbstract(Member member) {
    return member != null
        && member.isDefinition()
        && member.returned().isEmpty()
        && !member.id().equals(Vocabulary.NUMBER);
  }
}
