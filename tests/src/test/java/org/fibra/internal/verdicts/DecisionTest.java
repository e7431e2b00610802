package org.fibra.internal.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.internal.base.CertificateFields;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** Every verdict's certificate is accepted, and a changed one only while it is still true. */
class DecisionTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> FUNCTIONS =
      List.of(
          "set", "max", "frequencies", "average", "threshold:1:1/2", "multiset", "count", "sum");

  /** An entry of a certificate, with the way to replace it. */
  private record Entry(String key, JsonNode old, Consumer<JsonNode> replace) {}

  @Provide
  Arbitrary<Instance> instances() {
    return new Instances.AnySetting().get().filter(instance -> instance.size() <= 6);
  }

  @Property(seed = "1", tries = 150)
  void withAnyOneEntryChangedItIsAcceptedOnlyIfTrue(
      @ForAll("instances") Instance instance, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Run<Object> run = run(instance, random);
    StringWriter saved = new StringWriter();
    run.writeCertificate(saved);
    JsonNode root = JSON.readTree(saved.toString());
    Decision whole = decide(root);
    assertThat(whole.accepted()).isTrue();
    assertThat(new NaiveCertificate(root).isTrue()).isTrue();
    assertThat(whole.isWitness()).isEqualTo(run.witness().isPresent());
    run.value().ifPresent(value -> assertThat(whole.values()).containsExactly(value));

    List<Entry> entries = new ArrayList<>();
    collect("", root, entries);
    List<Boolean> answers = new ArrayList<>();
    for (Entry entry : entries) {
      entry.replace().accept(JSON.valueToTree(other(entry, random)));
      Decision decision = decide(root);
      if (decision != null) {
        assertThat(decision.accepted())
            .withFailMessage(() -> entry.key() + " in " + root + ": " + decision.reason())
            .isEqualTo(new NaiveCertificate(root).isTrue());
        assertThat(decision.reason()).isNotEqualTo("the kernel does not accept the networks");
        answers.add(decision.accepted());
      }
      entry.replace().accept(entry.old());
    }
    assertThat(answers).contains(false);
    Instances.require("a change that leaves it true", answers.contains(true));
    Instances.require("a value", !whole.isWitness());
    Instances.require("a static witness", whole.isWitness() && root.get("period").isNull());
    Instances.require("a dynamic witness", whole.isWitness() && !root.get("period").isNull());
  }

  private static Run<Object> run(Instance instance, Random random) {
    Experiment experiment = instance.experiment();
    switch (random.nextInt(6)) {
      case 0 -> experiment.knownSize();
      case 1 -> experiment.leader("0");
      case 2 -> experiment.bound(2 * instance.size());
      default -> {}
    }
    return experiment.run(InputFunction.named(FUNCTIONS.get(random.nextInt(FUNCTIONS.size()))));
  }

  /** Returns null for a file that is refused as malformed. */
  private static Decision decide(JsonNode root) throws IOException {
    try {
      return Decision.on(
          CertificateFields.read(
              "test", new ByteArrayInputStream(root.toString().getBytes(UTF_8))));
    } catch (InputException malformed) {
      return null;
    }
  }

  private static void collect(String key, JsonNode parent, List<Entry> entries) {
    for (Map.Entry<String, JsonNode> field : parent.properties()) {
      String name = field.getKey();
      if (field.getValue().isContainerNode()) {
        collect(name, field.getValue(), entries);
      } else {
        entries.add(new Entry(name, field.getValue(), to -> ((ObjectNode) parent).set(name, to)));
      }
    }
    for (int i = 0; parent.isArray() && i < parent.size(); i++) {
      int place = i;
      entries.add(new Entry(key, parent.get(i), to -> ((ArrayNode) parent).set(place, to)));
    }
  }

  private static Object other(Entry entry, Random random) {
    JsonNode old = entry.old();
    if (old.isBoolean()) {
      return !old.asBoolean();
    }
    if (old.isTextual()) {
      return switch (entry.key()) {
        case "function" -> FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
        case "model" -> Model.values()[random.nextInt(Model.values().length)].toString();
        default -> Integer.toString(random.nextInt(6));
      };
    }
    return random.nextBoolean() ? old.asInt() + 2 * random.nextInt(2) - 1 : random.nextInt(8);
  }
}
