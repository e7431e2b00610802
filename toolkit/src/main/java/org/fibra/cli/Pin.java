package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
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

  /** Whether a demand is met, the line that says so or why not, and what changed since its hash. */
  record Answer(boolean met, String line, List<String> changes) {
    static Answer unmet(String why) {
      return new Answer(false, why, List.of());
    }
  }

  /**
   * A demand is met by the present statement, if that is proved. A released hash is met too while
   * each contract that it covered is proved and unchanged, whatever the catalogue now says.
   */
  Answer check(Theorems theorems) {
    JsonNode all = theorems.describe(null);
    JsonNode statement = Theorems.find(all.path("statements"), id);
    if (statement.isMissingNode()) {
      return Answer.unmet("no statement is named " + id + "; fibra theorems lists them");
    }
    if (!all.path("changedSinceProof").isEmpty()) {
      return Answer.unmet(id + " is not proved of these sources");
    }
    String status = statement.path("status").asText();
    if (matches(statement) && status.equals("proved")) {
      return new Answer(true, proved(statement), List.of());
    }
    return theorems.released(id).stream()
        .filter(form -> hash != null && matches(form.entry()))
        .findFirst()
        .map(form -> check(form, statement, theorems))
        .orElseGet(
            () ->
                Answer.unmet(
                    matches(statement)
                        ? id + " is " + status + ", and not proved"
                        : otherHash(statement)));
  }

  private static Answer check(ReleasedForm form, JsonNode statement, Theorems theorems) {
    String pin =
        "%s@%s, of release %s,"
            .formatted(statement.path("id").asText(), form.hash(), form.release());
    return form.fault(theorems.ledger().path("contracts"))
        .map(fault -> Answer.unmet(pin + " no longer holds: " + fault))
        .orElseGet(
            () ->
                new Answer(
                    true,
                    pin + " holds: its contracts are still proved, unchanged.",
                    form.changes(statement)));
  }

  private String otherHash(JsonNode statement) {
    String why =
        statement
            .path("formerHashes")
            .valueStream()
            .filter(this::matches)
            .map(former -> " The statement has changed: " + former.path("reason").asText())
            .findFirst()
            .orElse("");
    return "%s has the hash %s, and not %s.%s"
        .formatted(id, statement.path("hash").asText(), hash, why);
  }

  private static String proved(JsonNode statement) {
    return "%s@%s is proved.%s"
        .formatted(
            statement.path("id").asText(),
            statement.path("hash").asText(),
            statement.has("scope") ? " Scope: " + statement.path("scope").asText() : "");
  }

  private boolean matches(JsonNode holder) {
    return hash == null || holder.path("hash").asText().startsWith(hash);
  }
}
