package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.fibra.network.InputException;

/**
 * What the packed ledger says of each statement. The sources that it describes are packed beside
 * it, and if one of them is not the one that was proved, nothing is shown as proved.
 */
final class Theorems {
  /** The packed files. */
  @FunctionalInterface
  interface Files {
    /** Returns the text of the file with this path in a checkout, or null. */
    String read(String path) throws IOException;
  }

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String JAVADOC = "\\{@\\w+ #?([^}]*)}|<p>";

  private final JsonNode ledger;
  private final JsonNode released;
  private final Properties git = new Properties();
  private final List<String> changed = new ArrayList<>();
  private final Citation citation;

  Theorems(Files files, String version) throws IOException {
    String text = files.read("proofs/ledger.json");
    ledger = JSON.readTree(text == null ? "{}" : text);
    if (ledger.path("version").asInt() != 1) {
      throw new InputException(
          "this build holds no ledger of version 1; run ./fibra verify --update-ledger");
    }
    for (Map.Entry<String, JsonNode> file : ledger.path("files").properties()) {
      String source = files.read(file.getKey());
      if (source == null || !hash(source).equals(file.getValue().asText())) {
        changed.add(file.getKey());
      }
    }
    for (JsonNode member : ledger.path("reading")) {
      if (member.has("comment")) {
        ((ObjectNode) member)
            .put("comment", member.path("comment").asText().replaceAll(JAVADOC, "$1"));
      }
    }
    String forms = files.read("specs/released.json");
    released = JSON.readTree(forms == null ? "{}" : forms).path("statements");
    String commit = files.read("git.properties");
    git.load(new StringReader(commit == null ? "" : commit));
    // The launcher passes the clone's remote. The jar does not hold it, as it may hold a password.
    String remote = System.getProperty("fibra.remote");
    citation = new Citation(version, git, Citation.url(remote, files.read("CITATION.cff")));
  }

  static String hash(String text) {
    try {
      byte[] bytes = text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Describes every statement, or just the one with this id and then in full. */
  ObjectNode describe(String id) {
    ObjectNode all = JSON.createObjectNode();
    ArrayNode statements = all.putArray("statements");
    List<String> ids = new ArrayList<>();
    for (JsonNode statement : ledger.path("statements")) {
      String own = statement.path("entry").path("id").asText();
      ids.add(own);
      if (id == null || id.equalsIgnoreCase(own)) {
        ObjectNode summary = summary(statement);
        statements.add(id == null ? summary : addEvidence(summary));
      }
    }
    if (id != null && statements.isEmpty()) {
      throw new InputException("no statement is named " + id + "; try " + String.join(", ", ids));
    }
    if (id == null) {
      all.set("tables", TheoremTables.of(statements));
    }
    JsonNode provers = statements.path(0).path("provers");
    all.put("key", id == null || provers.has("KeY") ? version("key") : null);
    all.put("openJml", id == null || provers.has("OpenJML") ? version("openJml") : null);
    all.put("openJmlStale", ledger.has("openJml") && isOpenJmlStale());
    all.put("commit", git.getProperty("git.commit.id"));
    all.put("uncommittedChanges", citation.isDirty());
    all.set("changedSinceProof", JSON.valueToTree(changed));
    return all;
  }

  /** Returns the described statement of this id, or a missing node. */
  static JsonNode find(JsonNode statements, String id) {
    return statements
        .valueStream()
        .filter(statement -> statement.path("id").asText().equalsIgnoreCase(id))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  /** Returns the forms of a statement that some release showed as proved. */
  List<ReleasedForm> released(String id) {
    return released
        .valueStream()
        .filter(form -> form.path("id").asText().equalsIgnoreCase(id))
        .map(ReleasedForm::new)
        .toList();
  }

  /** Returns the ledger, in which no contract is proved if the sources do not match it. */
  JsonNode ledger() {
    JsonNode copy = ledger.deepCopy();
    copy.path("contracts").forEach(c -> ((ObjectNode) c).put("status", current(c)));
    return copy;
  }

  private String version(String prover) {
    return ledger.path(prover).path("version").textValue();
  }

  private boolean isOpenJmlStale() {
    return !changed.isEmpty() || ledger.path("openJml").path("stale").asBoolean();
  }

  private String current(JsonNode recorded) {
    String status = recorded.path("status").asText();
    return changed.isEmpty() || status.equals("tested") ? status : "open";
  }

  private ObjectNode summary(JsonNode statement) {
    JsonNode entry = statement.path("entry");
    ObjectNode summary = JSON.createObjectNode();
    summary.set("id", entry.path("id"));
    summary.put("status", current(statement));
    summary.setAll((ObjectNode) entry);
    summary.put(
        "provedContracts",
        entry
            .path("contracts")
            .valueStream()
            .filter(id -> current(ledger.path("contracts").path(id.asText())).equals("proved"))
            .count());
    summary.set("assumptions", statement.path("assumptions"));
    summary.set("hash", statement.path("hash"));
    ArrayNode former = summary.putArray("formerHashes");
    statement.path("formerHashes").forEach(former::add);
    return summary;
  }

  private ObjectNode addEvidence(ObjectNode statement) {
    ObjectNode evidence = statement.putObject("evidence");
    ObjectNode contracts = evidence.putObject("contracts");
    ObjectNode definitions = evidence.putObject("definitions");
    for (JsonNode id : statement.path("contracts")) {
      JsonNode contract = ledger.path("contracts").path(id.asText());
      contracts
          .putObject(id.asText())
          .put("file", contract.path("file").asText())
          .put("text", contract.path("text").asText())
          .put("key", current(contract))
          .put("openJml", openJml(id.asText()));
    }
    topDown(statement.path("contracts"))
        .forEach(id -> definitions.set(id, ledger.path("definitions").path(id)));
    ObjectNode comments = evidence.putObject("comments");
    for (ObjectNode members : List.of(contracts, definitions)) {
      members
          .fieldNames()
          .forEachRemaining(
              id ->
                  ledger
                      .path("reading")
                      .path(id)
                      .optional("comment")
                      .ifPresent(text -> comments.set(id, text)));
    }
    copy(
        statement.path("assumptions"),
        ledger.path("assumptions"),
        evidence.putObject("assumptions"));
    copy(statement.path("errata"), ledger.path("errata"), evidence.putObject("errata"));
    ObjectNode provers = statement.putObject("provers");
    addProver(provers, "KeY", "key", contracts);
    addProver(provers, "OpenJML", "openJml", contracts);
    addLimits(statement);
    boolean proved = statement.path("status").asText().equals("proved");
    statement.put(
        "pin",
        proved
            ? "%s@%.12s".formatted(statement.path("id").asText(), statement.path("hash").asText())
            : null);
    return statement.put("bibtex", changed.isEmpty() ? citation.bibtex(statement) : null);
  }

  /** Lists what a reader or a citation must not lose: the scope, the gap and some errata. */
  private static void addLimits(ObjectNode statement) {
    ArrayNode limits = statement.putArray("limits");
    statement.optional("scope").ifPresent(scope -> limits.add("Scope: " + scope.asText()));
    statement
        .optional("gap")
        .ifPresent(gap -> limits.add("The contracts leave a gap: " + gap.asText()));
    for (JsonNode erratum : statement.at("/evidence/errata")) {
      // A ledger that does not say which statements an erratum changes has them all cited.
      JsonNode changes = erratum.path("changes");
      if (changes.isMissingNode() || changes.valueStream().anyMatch(statement.path("id")::equals)) {
        limits.add("Erratum: " + erratum.path("text").asText());
      }
    }
  }

  /** Returns the definitions that some contracts reach, each before those that it uses. */
  private Set<String> topDown(JsonNode contracts) {
    Deque<String> order = new ArrayDeque<>();
    Set<String> seen = new HashSet<>();
    for (int i = contracts.size() - 1; i >= 0; i--) {
      visit(contracts.get(i).asText(), seen, order);
    }
    Set<String> ids = new LinkedHashSet<>(order);
    // An older ledger does not say what a definition names.
    for (JsonNode id : contracts) {
      ledger
          .path("contracts")
          .path(id.asText())
          .path("definitions")
          .forEach(d -> ids.add(d.asText()));
    }
    return ids;
  }

  /**
   * Puts what a member names in front of the order, the name that its text has first at the top.
   */
  private void visit(String id, Set<String> seen, Deque<String> order) {
    String text =
        ledger.path("definitions").path(id).asText()
            + ledger.path("contracts").path(id).path("text").asText();
    Comparator<String> byPlace =
        Comparator.comparingInt(name -> text.indexOf(name.replaceFirst(".*\\.", "") + "("));
    JsonNode names = ledger.path("reading").path(id).path("names");
    for (String name :
        names.valueStream().map(JsonNode::asText).sorted(byPlace.reversed()).toList()) {
      if (seen.add(name)) {
        visit(name, seen, order);
        order.addFirst(name);
      }
    }
  }

  /** Names a prover only if it closed one of these contracts, as it now stands. */
  private void addProver(ObjectNode provers, String name, String field, ObjectNode contracts) {
    long closed =
        contracts.valueStream().filter(c -> c.path(field).asText().equals("proved")).count();
    if (closed > 0) {
      provers.putObject(name).put("version", version(field)).put("closed", closed);
    }
  }

  private static void copy(JsonNode ids, JsonNode from, ObjectNode to) {
    ids.forEach(id -> to.set(id.asText(), from.path(id.asText())));
  }

  private String openJml(String id) {
    JsonNode method = ledger.path("openJml").path("methods").path(id);
    if (method.isMissingNode()) {
      return "not run";
    }
    String result = "not proved: " + method.path("reason").asText();
    if (method.path("proved").asBoolean()) {
      boolean whole =
          method.path("notExpressed").isEmpty() && method.path("extraPreconditions").isEmpty();
      result = whole ? "proved" : "proved for a weaker contract";
    }
    return isOpenJmlStale() ? "stale (was " + result + ")" : result;
  }
}
