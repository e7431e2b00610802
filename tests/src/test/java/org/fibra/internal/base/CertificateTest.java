package org.fibra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Mutations;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** A certificate survives saving, and no change that makes its claim false is accepted. */
class CertificateTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String[] TABLES =
      ("network/value network/source network/target network/colour base/value base/source"
              + " base/target base/colour nodeMap arcMap outdegrees splits/time splits/from"
              + " splits/to splits/weight z distance")
          .split(" ");

  private static Certificate sample(Random random) {
    Model model = Model.values()[random.nextInt(Model.values().length)];
    Graph g =
        random.nextBoolean()
            ? Lift.over(Samples.small(4, random), random).graph()
            : Planted.wellConnected(1 + random.nextInt(3), 3, random).lift(1, random).graph();
    return Certificate.find(
        Bridge.encode(Samples.network(model == Model.SYMMETRIC ? Samples.bothWays(g) : g), model),
        model,
        () -> {});
  }

  private static byte[] saved(Certificate certificate) throws IOException {
    StringWriter text = new StringWriter();
    CertificateWriter.write(certificate, text);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Certificate opened(byte[] bytes) throws IOException {
    return CertificateReader.read("c.json", new ByteArrayInputStream(bytes));
  }

  /** Decides the claim from the definitions, without the evidence. */
  private static boolean isTrue(Certificate claim) {
    Graph g = claim.network().graph();
    Quotient q = claim.quotient();
    if (!Naive.isFibration(g, q.base(), q.nodeMap(), q.arcMap())) {
      return false;
    }
    int n = g.value.length;
    int k = q.base().value.length;
    int[] outdegrees = Naive.counts(g.source, n);
    int[] said = claim.outdegree();
    return Arrays.equals(
            Naive.numbered(n, v -> q.nodeMap()[v]),
            Naive.coarsest(g, claim.outdegreeAware() ? outdegrees : new int[n]))
        && (said == null
            || (said.length == k && Arrays.equals(Lift.compose(q.nodeMap(), said), outdegrees)))
        && (claim.ratios() == null
            || Arrays.equals(claim.ratios(), Naive.reduced(Naive.counts(q.nodeMap(), k))));
  }

  @Property(seed = "1", tries = 300)
  void isAcceptedAndUnchangedAfterSaving(@ForAll Random random) throws IOException {
    byte[] bytes = saved(sample(random));
    Certificate again = opened(bytes);
    assertThat(Verdict.on(again).accepted()).isTrue();
    assertThat(isTrue(again)).isTrue();
    assertThat(saved(again)).isEqualTo(bytes);
  }

  @Example
  void keepsTheLongestNumbersAndOddNames() throws IOException {
    Network network =
        Network.of(List.of("\"a\"\n", "\u00e9\\"), new int[0], new int[0])
            .withValues(List.of(Value.parse("-1e-1000"), Value.parse("9".repeat(990) + "e1000")));
    NamedGraph again =
        opened(saved(Certificate.find(Bridge.encode(network, Model.PORTS), Model.PORTS, () -> {})))
            .network();
    assertThat(again.names()).isEqualTo(network.names());
    assertThat(again.values()).isEqualTo(network.values());
  }

  private static void tamper(ObjectNode root, Random random) throws IOException {
    if (random.nextInt(TABLES.length) == 0) {
      root.put("minimalAmong", random.nextBoolean() ? "all" : "outdegree-preserving");
      return;
    }
    String[] keys = TABLES[random.nextInt(TABLES.length)].split("/");
    ObjectNode parent = keys.length == 1 ? root : (ObjectNode) root.get(keys[0]);
    String key = keys[keys.length - 1];
    JsonNode old = parent.get(key);
    int[] entries = old.isNull() ? new int[1] : JSON.treeToValue(old, int[].class);
    parent.set(key, JSON.valueToTree(Mutations.any(entries, random)));
  }

  @Property(seed = "2", tries = 5000)
  void aChangeThatMakesTheClaimFalseIsRejectedWithAReason(@ForAll Random random)
      throws IOException {
    ObjectNode root = (ObjectNode) JSON.readTree(saved(sample(random)));
    do {
      tamper(root, random);
    } while (random.nextInt(4) == 0);
    Certificate changed;
    try {
      changed = opened(JSON.writeValueAsBytes(root));
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("c.json");
      Statistics.collect("malformed");
      return;
    }
    Verdict verdict = Verdict.on(changed);
    boolean holds = isTrue(changed);
    assertThat(holds || !verdict.accepted()).isTrue();
    if (!verdict.accepted()) {
      assertThat(verdict.reason())
          .matches("(not a fibration|wrong \\w+|not minimal|minimality.*): .+");
    }
    Statistics.collect(holds ? "still true" : "false");
    Statistics.coverage(seen -> seen.check("false").percentage(share -> share > 15));
  }

  @Example
  void aFibrationThatIsNotTheLeastIsRejected() {
    Graph ring = Samples.of(2, 0, 1, 1, 0);
    int[] same = {0, 1};
    Splits splits = new Splits(new int[] {0, 1, 0}, new int[] {0}, new int[] {2}, new int[] {1});
    NamedGraph named = new NamedGraph(ring, List.of("a", "b"), List.of(), List.of());
    Verdict verdict =
        Verdict.on(
            new Certificate(
                named, new Quotient(ring, same, same, splits), null, false, null, null));
    assertThat(verdict.fibration()).isTrue();
    assertThat(verdict.accepted()).isFalse();
    assertThat(verdict.reason()).isEqualTo("not minimal: the fibres of 'a' and 'b' can be merged");
  }

  @Property(seed = "3", tries = 5)
  void aFileCutAnywhereIsCalledCut(@ForAll Random random) throws IOException {
    byte[] bytes = saved(sample(random));
    for (int length = 1; length < bytes.length - 1; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> opened(cut))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("c.json, line", "cut short");
    }
  }

  @Property(seed = "4", tries = 3000)
  void damagedBytesGiveAnErrorOrAVerdictThatIsRight(@ForAll Random random) throws IOException {
    byte[] bytes = saved(sample(random));
    byte[] likely = "0123456789-,[]{}\":\\e. \0".getBytes(StandardCharsets.UTF_8);
    bytes[random.nextInt(random.nextInt(20) == 0 ? 4 : bytes.length)] =
        random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
    try {
      Certificate damaged = opened(bytes);
      assertThat(isTrue(damaged) || !Verdict.on(damaged).accepted()).isTrue();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("c.json");
    }
  }
}
