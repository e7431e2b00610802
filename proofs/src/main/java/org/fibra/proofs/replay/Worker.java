package org.fibra.proofs.replay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.uka.ilkd.key.util.KeYResourceManager;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** A process that loads sources into KeY, then answers each request with a line of JSON. */
public final class Worker {
  /** Reads and writes the lines. One of them may hold a whole proof. */
  public static final ObjectMapper LINES =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());

  /** The first line: KeY's version and the contracts that it found, or why it could not load. */
  public record Loaded(String version, List<String> contracts, String error) {}

  /**
   * A contract and its {@linkplain Environment#start scope}, with the processor time for a search
   * or the proof to replay.
   */
  public record Request(String id, Set<String> scope, long millis, String proof) {}

  private Worker() {}

  /**
   * Serves until the input ends, or the parent process does.
   *
   * @param args the folder of assumed contracts, then the source files
   */
  public static void serve(String[] args, BiFunction<Environment, Request, Attempt> task)
      throws IOException {
    Thread orphaned =
        new Thread(
            () -> {
              ProcessHandle.current().parent().orElseThrow().onExit().join();
              Runtime.getRuntime().halt(1);
            });
    orphaned.setDaemon(true);
    orphaned.start();
    PrintStream replies = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    List<Path> files = Arrays.stream(args).skip(1).map(Path::of).toList();
    try (Environment key = Environment.load(files, Path.of(args[0]))) {
      String version = KeYResourceManager.getManager().getVersion();
      replies.println(LINES.writeValueAsString(new Loaded(version, key.contracts(), null)));
      BufferedReader in =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Attempt attempt;
        try {
          attempt = task.apply(key, LINES.readValue(line, Request.class));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
          attempt = Attempt.crash("KeY crashed: " + causes(e));
        }
        replies.println(LINES.writeValueAsString(attempt));
      }
    } catch (Exception e) {
      String why = e instanceof IOException ? e.getMessage() : "KeY crashed: " + causes(e);
      replies.println(LINES.writeValueAsString(new Loaded(null, null, why)));
    }
  }

  static String causes(Throwable fault) {
    return fault + (fault.getCause() == null ? "" : "\n" + causes(fault.getCause()));
  }
}
