package org.fibra.proofs.replay;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The text of a {@code .proof} file: a head that follows from the contract, then the steps.
 *
 * <p>The head is there for plain KeY. It could declare rules, options or another problem, so a
 * replay never reads it as KeY would: it requires the very text that is written here.
 */
public final class ProofFile {
  private static final String END = "}\n";

  private ProofFile() {}

  /** Returns the file for a contract, given KeY's name for it. */
  public static String of(String contract, String steps) {
    return head(contract) + steps + END;
  }

  private static String head(String contract) {
    return """
        \\profile "Java Profile";

        \\settings {
          "Choice" : {
        %s
          }
        }

        \\bootclasspath "../%s";
        \\javaSource "../%s";

        \\chooseContract "%s";

        \\proof {
        """
        .formatted(
            Environment.OPTIONS.stream()
                .map(option -> "    \"" + Environment.category(option) + "\" : \"" + option + "\"")
                .collect(Collectors.joining(",\n")),
            Workspace.LIBRARY,
            Workspace.SOURCES,
            contract.replace("\\", "\\\\"));
  }

  /** Returns the number of the line on which the steps start. */
  static int firstLine() {
    return (int) head("").lines().count() + 1;
  }

  /** Returns the steps of a file that must be a proof of this contract, and nothing more. */
  static String steps(String contract, String text) {
    String head = head(contract);
    if (!text.startsWith(head)) {
      List<String> due = head.lines().toList();
      List<String> found = text.lines().limit(due.size()).toList();
      for (int i = 0; i < found.size(); i++) {
        if (!found.get(i).equals(due.get(i))) {
          throw new Refusal(
              "line %d: the proof is not of this contract, with Fibra's options and no declaration"
                      .formatted(i + 1)
                  + "\n  found:    %.200s\n  expected: %s".formatted(found.get(i), due.get(i)));
        }
      }
      throw new Refusal("the proof is cut off in its head, or its lines do not end in a line feed");
    }
    int end = endOfSteps(text, head.length());
    if (!text.substring(end).strip().equals(END.strip())) {
      throw new Refusal(
          text.substring(end).isBlank()
              ? "the proof is cut off"
              : "line " + line(text, end) + ": something follows the proof's last step");
    }
    return text.substring(head.length(), end);
  }

  /** Returns the end of one expression of words, strings and brackets. KeY skips anything else. */
  private static int endOfSteps(String text, int from) {
    int depth = 0;
    boolean quoted = false;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted) {
        at += c == '\\' ? 1 : 0;
      } else if (c == '(') {
        depth++;
      } else if (c == ')' && depth > 0) {
        if (--depth == 0) {
          return at + 1;
        }
      } else if (!Character.isWhitespace(c) && !(depth > 0 && Character.isLetter(c))) {
        throw new Refusal("line " + line(text, at) + ": a step is due, and '" + c + "' is none");
      }
    }
    return text.length();
  }

  private static long line(String text, int offset) {
    return text.chars().limit(offset).filter(c -> c == '\n').count() + 1;
  }
}
