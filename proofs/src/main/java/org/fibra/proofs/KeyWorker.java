package org.fibra.proofs;

import de.uka.ilkd.key.util.KeYResourceManager;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.fibra.proofs.key.KeySession;
import org.fibra.proofs.key.Outcome;

/** A process that loads sources into KeY, then answers each contract id with a line of JSON. */
final class KeyWorker {
  /** The first line: KeY's version and the contracts that it found, or why it could not load. */
  record Loaded(String version, List<String> contracts, String error) {}

  /** An attempt at a proof. It is {@code aborted} if it ended by a crash or by the clock. */
  record Attempt(
      boolean closed,
      boolean aborted,
      String goal,
      long steps,
      List<String> options,
      List<String> used) {
    static Attempt abort(String why) {
      return new Attempt(false, true, why, 0, List.of(), List.of());
    }
  }

  private KeyWorker() {}

  /** Takes the folder of assumed contracts, then the source files. */
  public static void main(String[] args) throws IOException {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    PrintStream replies = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    List<Path> files = Arrays.stream(args).skip(1).map(Path::of).toList();
    try (KeySession session = KeySession.load(files, Path.of(args[0]))) {
      String version = KeYResourceManager.getManager().getVersion();
      replies.println(Disk.JSON.writeValueAsString(new Loaded(version, session.contracts(), null)));
      BufferedReader in =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      for (String id = in.readLine(); id != null; id = in.readLine()) {
        replies.println(Disk.JSON.writeValueAsString(prove(session, id)));
      }
    } catch (Exception e) {
      replies.println(Disk.JSON.writeValueAsString(new Loaded(null, null, causes(e))));
    }
  }

  private static Attempt prove(KeySession session, String id) {
    try {
      Outcome outcome = session.prove(id);
      return new Attempt(
          outcome.closed(),
          false,
          outcome.openGoal(),
          outcome.steps(),
          List.copyOf(new TreeSet<>(outcome.options())),
          List.copyOf(new TreeSet<>(outcome.usedContracts())));
    } catch (Exception | StackOverflowError | OutOfMemoryError e) {
      return Attempt.abort("KeY crashed: " + causes(e));
    }
  }

  private static String causes(Throwable fault) {
    return fault + (fault.getCause() == null ? "" : "\n" + causes(fault.getCause()));
  }
}
