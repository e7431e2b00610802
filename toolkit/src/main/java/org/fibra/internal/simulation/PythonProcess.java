package org.fibra.internal.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.fibra.network.InputException;

/** A child process that runs {@code driver.py}, and the lines of JSON that go to and fro. */
final class PythonProcess implements AutoCloseable {
  /** What the user's Python code raised. Its stack is the user's line, if there is one. */
  static final class PythonException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PythonException(String message, StackTraceElement... stack) {
      super(message);
      setStackTrace(stack);
    }
  }

  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build());

  private final Path file;
  private final Process process;
  private final BufferedReader answers;
  private final Writer requests;
  private final Thread reaper;
  private volatile boolean exiting;

  /** The answers that have been asked for and not yet read. The first describes the file. */
  private int pending = 1;

  PythonProcess(String python, Path file) {
    this.file = file;
    try (InputStream driver = PythonProcess.class.getResourceAsStream("driver.py")) {
      ProcessBuilder builder =
          new ProcessBuilder(
                  python, "-B", "-c", new String(driver.readAllBytes(), UTF_8), file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      // A set of texts is then iterated in the same order in every run.
      builder.environment().put("PYTHONHASHSEED", "0");
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          0,
          "it needs Python 3, but '"
              + python
              + "' could not be started; install Python, or name it in FIBRA_PYTHON");
    }
    answers = process.inputReader(UTF_8);
    requests = process.outputWriter(UTF_8);
    reaper =
        new Thread(
            () -> {
              exiting = true;
              kill();
            });
    Runtime.getRuntime().addShutdownHook(reaper);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  boolean hasPending() {
    return pending > 0;
  }

  /** Sends a request that has so many answers. Those of earlier requests are dropped. */
  void ask(Map<String, ?> request, int count) {
    try {
      while (pending > 0) {
        read();
      }
      requests.write(JSON.writeValueAsString(request) + "\n");
      requests.flush();
      pending = count;
    } catch (IOException e) {
      throw ended();
    }
  }

  /** Returns the next answer, or throws what the user's code raised. */
  JsonNode answer() {
    try {
      JsonNode answer = read();
      if (!answer.has("raised")) {
        return answer;
      }
      String raised = answer.get("raised").asText();
      throw answer.has("line")
          ? new PythonException(
              raised,
              new StackTraceElement(
                  "python",
                  answer.get("function").asText(),
                  String.valueOf(file.getFileName()),
                  answer.get("line").asInt()))
          : new PythonException(raised);
    } catch (IOException e) {
      throw ended();
    }
  }

  private JsonNode read() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new EOFException();
    }
    JsonNode answer = JSON.readTree(line);
    pending = answer.has("raised") ? 0 : pending - 1;
    return answer;
  }

  private PythonException ended() {
    // Java is about to halt, and has ended the child itself. That is no fault of the algorithm.
    while (exiting) {
      LockSupport.park();
    }

    close();
    return new PythonException("an error that ended the Python process");
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }

  @Override
  public void close() {
    kill();
    process.onExit().join();
    try {
      Runtime.getRuntime().removeShutdownHook(reaper);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run, or is about to, and does no harm.
    }
  }
}
