package org.fibra.proofs.key;

import de.uka.ilkd.key.control.DefaultUserInterfaceControl;
import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.Contract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** KeY with one set of sources loaded. KeY has global state: use one thread in a JVM. */
public final class KeySession implements AutoCloseable {
  private static final List<String> OPTIONS =
      List.of(
          "intRules:javaSemantics",
          "runtimeExceptions:ban",
          "assertions:safe",
          "initialisation:disableStaticInitialisation",
          "modelFields:treatAsAxiom",
          "methodExpansion:modularOnly",
          "JavaCard:off",
          "programRules:Java",
          "bigint:on",
          "sequences:on",
          "integerSimplificationRules:full",
          "javaLoopTreatment:efficient",
          "floatRules:strictfpOnly",
          "mergeGenerateIsWeakeningGoal:off",
          "wdOperator:L",
          "Strings:on",
          "reach:on",
          "moreSeqRules:off",
          "permissions:off",
          "wdChecks:off");

  private final Workspace workspace;
  private final KeYEnvironment<DefaultUserInterfaceControl> environment;
  private final SortedMap<String, Contract> contracts = new TreeMap<>();

  private KeySession(Workspace workspace, Set<String> classes)
      throws IOException, ProblemLoaderException {
    this.workspace = workspace;
    Map<String, String> choices = new HashMap<>();
    OPTIONS.forEach(option -> choices.put(option.substring(0, option.indexOf(':')), option));
    ProofSettings.DEFAULT_SETTINGS.getChoiceSettings().setDefaultChoices(choices);
    ProofIndependentSettings.DEFAULT_INSTANCE.getTermLabelSettings().setUseOriginLabels(false);
    environment =
        KeYEnvironment.load(workspace.sources().toFile(), null, workspace.library().toFile(), null);
    for (Contract contract : environment.getSpecificationRepository().getAllContracts()) {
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
  public static KeySession load(List<Path> sources, Path assumed) throws IOException {
    Workspace workspace = Workspace.create(sources, assumed);
    try {
      return new KeySession(
          workspace,
          sources.stream()
              .map(file -> file.getFileName().toString().replace(".java", ""))
              .collect(Collectors.toSet()));
    } catch (ProblemLoaderException | IOException | RuntimeException fault) {
      workspace.close();
      StringBuilder causes = new StringBuilder("KeY cannot load the sources");
      for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
        causes.append("\n  ").append(cause);
      }
      throw new IOException(causes.toString(), fault);
    }
  }

  private static String id(Contract contract) {
    KeYJavaType type = contract.getKJT();
    IProgramMethod method = (IProgramMethod) contract.getTarget();
    return type.getName() + "." + (method.isConstructor() ? type.getName() : method.getName());
  }

  /** Returns the contracts of the sources, as {@code Class.method} or {@code Class.Class}. */
  public List<String> contracts() {
    return List.copyOf(contracts.keySet());
  }

  /** Searches for a proof of one contract. It ends after so many steps, or on an interrupt. */
  public Outcome prove(String id) {
    Contract contract = contracts.get(id);
    if (contract == null) {
      throw new IllegalArgumentException("no contract " + id);
    }
    Proof proof;
    try {
      proof = environment.createProof(contract.createProofObl(environment.getInitConfig()));
    } catch (ProofInputException fault) {
      throw new IllegalStateException("KeY cannot state the contract " + id, fault);
    }
    try {
      String open = "";
      try {
        new Search(proof).close(proof.openGoals().head());
      } catch (OpenGoal goal) {
        open = goal.getMessage();
      }
      return new Outcome(
          proof.closed(),
          open,
          proof.countNodes(),
          proof.getInitConfig().getActivatedChoices().stream()
              .map(choice -> choice.name().toString())
              .sorted()
              .toList(),
          proof.mgt().getUsedContracts().stream().map(KeySession::id).sorted().toList());
    } finally {
      proof.dispose();
    }
  }

  @Override
  public void close() throws IOException {
    environment.dispose();
    workspace.close();
  }
}
