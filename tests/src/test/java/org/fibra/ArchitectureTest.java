package org.fibra;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fibra.kernel.Graph;
import org.junit.jupiter.api.Test;

/** The layers of docs/maintainers/architecture.md point one way; no agent sees the network. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter().importUrls(List.of(home(Fibra.class), home(Graph.class)));

  /** The public types in which algorithms are written. They lie below the internal packages. */
  private static final Set<String> VOCABULARY = Set.of("Algorithm", "Input", "Output");

  /** What each layer may use, besides what those may use. */
  private static final Map<String, List<String>> BELOW =
      Map.ofEntries(
          layer("kernel"),
          layer("internal.arrays"),
          layer("network", "internal.arrays"),
          layer("vocabulary", "network"),
          layer("internal.text", "network"),
          layer("internal.builder", "internal.text"),
          layer("internal.tables", "internal.builder"),
          layer("internal.formats", "internal.builder"),
          layer("io", "internal.tables", "internal.formats"),
          layer("internal.base", "kernel", "network"),
          layer("internal.functions", "vocabulary"),
          layer("internal.algorithms", "internal.functions", "internal.base"),
          layer("internal.simulation", "internal.algorithms"),
          layer("internal.observers", "internal.simulation"),
          layer("internal.witness", "internal.simulation"),
          layer("internal.planning", "internal.observers", "internal.witness"),
          layer("internal.verdicts", "internal.planning"),
          layer("agents", "internal.verdicts"),
          layer("root", "internal.base"),
          layer("scenarios", "agents"),
          layer("internal.generation", "scenarios"),
          layer("testing", "internal.generation"),
          layer("cli", "root", "testing", "io"));

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static Map.Entry<String, List<String>> layer(String name, String... below) {
    return Map.entry(name, List.of(below));
  }

  /** Returns the layer of a class of Fibra's, or null. A layer includes its subpackages. */
  private static String layerOf(JavaClass type) {
    String name = type.getBaseComponentType().getName().split("\\$", 2)[0];
    if (!name.startsWith("org.fibra.")) {
      return null;
    }
    List<String> parts = List.of(name.substring("org.fibra.".length()).split("\\.", -1));
    if (parts.size() == 1) {
      return "root";
    }
    if (parts.get(0).equals("agents") && VOCABULARY.contains(parts.get(1))) {
      return "vocabulary";
    }
    return parts.get(0).equals("internal") ? "internal." + parts.get(1) : parts.get(0);
  }

  private static Stream<String> usable(String layer) {
    return Stream.concat(
        Stream.of(layer), BELOW.get(layer).stream().flatMap(ArchitectureTest::usable));
  }

  @Test
  void everyPackageIsInALayer() {
    assertThat(PRODUCT.stream().map(ArchitectureTest::layerOf).distinct())
        .containsExactlyInAnyOrderElementsOf(BELOW.keySet());
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    for (String layer : BELOW.keySet()) {
      List<String> usable = usable(layer).toList();
      noClasses()
          .that(describe("are in " + layer, type -> layer.equals(layerOf(type))))
          .should()
          .dependOnClassesThat(
              describe("are not below it", t -> layerOf(t) != null && !usable.contains(layerOf(t))))
          .check(PRODUCT);
    }
  }

  @Test
  void anAgentSeesNoNetwork() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.algorithms..", "..internal.functions..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.fibra\\.network\\.(Dynamic)?Network")
        .check(PRODUCT);
  }

  @Test
  void theKernelNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage("org.fibra.kernel..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("org.fibra.kernel..", "java..")
        .check(PRODUCT);
  }
}
