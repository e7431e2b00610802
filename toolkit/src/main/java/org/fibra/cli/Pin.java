package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.network.InputException;

/** A demand that a statement be proved, with a hash that starts so. The hash may be null. */
record Pin(String id, String hash) {
  private static final Pattern FORM = Pattern.compile("([^@\\s]+)(?:@(\\p{XDigit}{1,64}))?");

  static Pin parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "--require takes ID or ID@HASH, where HASH is 1 to 64 hexadecimal digits, and not '"
              + text
              + "'");
    }
    String hash = parts.group(2);
    return new Pin(parts.group(1), hash == null ? null : hash.toLowerCase(Locale.ROOT));
  }

  /** Says why the demand is not met by the statements that {@link Theorems} describes. */
  Optional<String> failure(JsonNode all) {
    JsonNode statement = statement(all);
    if (statement.isMissingNode()) {
      return Optional.of("no statement is named " + id + "; fibra theorems lists them");
    }
    if (!matches(statement)) {
      String why =
          statement
              .path("formerHashes")
              .valueStream()
              .filter(this::matches)
              .map(former -> " The statement has changed: " + former.path("reason").asText())
              .findFirst()
              .orElse("");
      return Optional.of(
          "%s has the hash %s, and not %s.%s"
              .formatted(id, statement.path("hash").asText(), hash, why));
    }
    if (!all.path("changedSinceProof").isEmpty()) {
      return Optional.of(id + " is not proved of these sources");
    }
    String status = statement.path("status").asText();
    return status.equals("proved")
        ? Optional.empty()
        : Optional.of(id + " is " + status + ", and not proved");
  }

  /** Returns the line for a demand that is met, with the whole hash and any scope. */
  String success(JsonNode all) {
    JsonNode statement = statement(all);
    return "%s@%s is proved.%s"
        .formatted(
            statement.path("id").asText(),
            statement.path("hash").asText(),
            statement.has("scope") ? " Scope: " + statement.path("scope").asText() : "");
  }

  private boolean matches(JsonNode holder) {
    return hash == null || holder.path("hash").asText().startsWith(hash);
  }

  private JsonNode statement(JsonNode all) {
    return all.path("statements")
        .valueStream()
        .filter(statement -> statement.path("id").asText().equalsIgnoreCase(id))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }
}
