package org.fibra.proofs.replay;

import de.uka.ilkd.key.control.DefaultUserInterfaceControl;
import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.FunctionalOperationContractPO;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.ClassAxiom;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.speclang.FunctionalOperationContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.key_project.util.collection.DefaultImmutableSet;
import org.key_project.util.collection.ImmutableList;
import org.key_project.util.collection.ImmutableSet;

/** KeY with one set of sources loaded. KeY has global state: use one thread in a JVM. */
public final class Environment implements AutoCloseable {
  /** The taclet options of every proof, in the order of their names. */
  public static final List<String> OPTIONS =
      List.of(
          "JavaCard:off",
          "Strings:on",
          "assertions:safe",
          "bigint:on",
          "floatRules:strictfpOnly",
          "initialisation:disableStaticInitialisation",
          "intRules:javaSemantics",
          "integerSimplificationRules:full",
          "javaLoopTreatment:efficient",
          "mergeGenerateIsWeakeningGoal:off",
          "methodExpansion:modularOnly",
          "modelFields:treatAsAxiom",
          "moreSeqRules:off",
          "permissions:off",
          "programRules:Java",
          "reach:on",
          "runtimeExceptions:ban",
          "sequences:on",
          "soundDefaultContracts:on",
          "wdChecks:off",
          "wdOperator:L");

  /** A search that sets this property learns the line that each formula comes from. */
  public static final String ORIGINS = "fibra.origins";

  private final Workspace workspace;
  private final Set<String> classes;
  private final KeYEnvironment<DefaultUserInterfaceControl> key;
  private final SortedMap<String, Contract> contracts = new TreeMap<>();

  private Environment(Workspace workspace, Set<String> classes)
      throws IOException, ProblemLoaderException {
    this.workspace = workspace;
    this.classes = classes;
    Map<String, String> choices = new HashMap<>();
    OPTIONS.forEach(option -> choices.put(category(option), option));
    ProofSettings.DEFAULT_SETTINGS.getChoiceSettings().setDefaultChoices(choices);
    ProofIndependentSettings.DEFAULT_INSTANCE
        .getTermLabelSettings()
        .setUseOriginLabels(Boolean.getBoolean(ORIGINS));
    key =
        KeYEnvironment.load(
            workspace.path(Workspace.SOURCES).toFile(),
            null,
            workspace.path(Workspace.LIBRARY).toFile(),
            null);
    for (Contract contract : key.getSpecificationRepository().getAllContracts()) {
      if (contract.getTarget() instanceof IProgramMethod method
          && !method.isModel()
          && classes.contains(contract.getKJT().getName())
          && contracts.put(id(contract), contract) != null) {
        throw new IOException(id(contract) + " has more than one contract");
      }
    }
  }

  /**
   * Loads the sources.
   *
   * @param sources Java files, each with one class named as the file
   * @param assumed a folder of Java files that stand in for classes of the JDK
   * @throws IOException if a file cannot be read, or KeY rejects one
   */
  public static Environment load(List<Path> sources, Path assumed) throws IOException {
    Workspace workspace = Workspace.create(sources, assumed);
    try {
      return new Environment(
          workspace,
          sources.stream()
              .map(file -> file.getFileName().toString().replace(".java", ""))
              .collect(Collectors.toSet()));
    } catch (ProblemLoaderException | IOException | RuntimeException fault) {
      workspace.close();
      throw new IOException("KeY cannot load the sources\n" + Worker.causes(fault), fault);
    }
  }

  static String category(String option) {
    return option.substring(0, option.indexOf(':'));
  }

  /** Returns the name of a contract as {@code Class.method}. */
  public static String id(Contract contract) {
    KeYJavaType type = contract.getKJT();
    IProgramMethod method = (IProgramMethod) contract.getTarget();
    return type.getName() + "." + (method.isConstructor() ? type.getName() : method.getName());
  }

  /** Returns the contracts of the sources, as {@code Class.method} or {@code Class.Class}. */
  public List<String> contracts() {
    return List.copyOf(contracts.keySet());
  }

  private Contract contract(String id) {
    Contract contract = contracts.get(id);
    if (contract == null) {
      throw new IllegalArgumentException("no contract " + id);
    }
    return contract;
  }

  /** Returns KeY's own name for a contract. */
  public String name(String id) {
    return contract(id).getName();
  }

  /**
   * Returns a new proof, whose one goal is the contract. The caller disposes of it.
   *
   * @param scope the members of the sources whose axioms the proof may use, or null for all. KeY
   *     makes rules of the axioms anew for each proof, which takes longer than most proofs do
   */
  public Proof start(String id, Set<String> scope) {
    try {
      return key.createProof(
          new FunctionalOperationContractPO(
              key.getInitConfig(), (FunctionalOperationContract) contract(id)) {
            @Override
            protected ImmutableSet<ClassAxiom> selectClassAxioms(KeYJavaType self) {
              return DefaultImmutableSet.fromImmutableList(
                  ImmutableList.fromList(
                      super.selectClassAxioms(self).stream()
                          .filter(axiom -> scope == null || isIn(scope, axiom))
                          .toList()));
            }
          });
    } catch (ProofInputException fault) {
      throw new IllegalStateException("KeY cannot state the contract " + id, fault);
    }
  }

  /** A definition must be in the scope itself; of any other axiom, some member of its class. */
  private boolean isIn(Set<String> scope, ClassAxiom axiom) {
    String prefix = axiom.getKJT().getName() + ".";
    if (!classes.contains(axiom.getKJT().getName())) {
      return true;
    }
    if (axiom.getTarget() instanceof IProgramMethod method && method.isModel()) {
      return scope.contains(prefix + method.getName());
    }
    return scope.stream().anyMatch(member -> member.startsWith(prefix));
  }

  @Override
  public void close() throws IOException {
    key.dispose();
    workspace.close();
  }
}
