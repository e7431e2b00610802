package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.PythonProgram;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.oracle.Invocation;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Tester;
import org.fibra.testkit.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Algorithms in Python: what their agents see, and how their faults are reported. */
class PythonTest {
  private static final String GOSSIP =
      """
      def initial(input): return input.value
      def send(state): return state
      def receive(state, messages): return max(messages)
      def output(state): return state
      """;

  @TempDir private Path folder;

  /** Tests gossip with some of its functions defined anew, from line 5 on. */
  private Invocation test(String changes, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.py"), GOSSIP + changes);
    List<String> words =
        new ArrayList<>(
            List.of(
                "test",
                file.toString(),
                "--agents",
                "3",
                "--tries",
                "3",
                "--counterexample",
                folder.resolve("found.csv").toString(),
                "--function"));
    words.addAll(List.of(options.split(" ", -1)));
    Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
    Invocation run = Invocation.of("", words.toArray(String[]::new));
    assertThat(ProcessHandle.current().children().toList()).as("children left").isSubsetOf(before);
    return run;
  }

  private void assertIsRight(String changes, String options) throws IOException {
    Invocation run = test(changes, options);
    assertThat(run.code()).as(run.out() + run.err()).isZero();
  }

  @Test
  void theExamplePassesWithWeightsAndLateStarts() throws IOException {
    assertIsRight(
        Files.readString(Path.of("examples", "push_sum.py")),
        "quot-sum --tolerance 1e-6 --late-starts");
  }

  /** An output that depends on the order of the messages still cannot tell a renumbering. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "state",
        "(float('nan') if state > 1 else None, str(state))",
        "frozenset([state])",
        "{'k': [state]}",
        "Box(state)"
      })
  void theOrderOfTheMessagesSaysNothingOfTheirSenders(String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("first.py"),
            GOSSIP
                + """
        class Box:
            def __init__(self, content): self.content = content
        def send(state): return %s, state
        def receive(state, messages): return messages[0][1] + 2 * messages[-1][1]
        """
                    .formatted(message));
    try (OwnProgram<String> program = PythonProgram.load("python3", file, Duration.ofSeconds(60))) {
      Tester<String> tester =
          Tester.ofProgram(program).in(Setting.of(Model.BROADCAST)).agents(3).tries(0);
      Reports.assertPasses(tester.ignoresNumbering());
      Reports.assertPasses(tester.commutesWithLifting());
    }
  }

  @Test
  void aStateThatIsChangedInPlaceReachesNobodyEarly() throws IOException {
    assertIsRight(
        """
        def initial(input): return {input.value}
        def receive(state, messages):
            for heard in messages:
                state |= heard
                heard.clear()
            return state
        """,
        "set --model broadcast --inputs red,2,1/3");
  }

  @Test
  void anAgentIsToldItsInputItsHelpAndItsPorts() throws IOException {
    assertIsRight(
        """
        from fractions import Fraction
        def initial(input):
            assert type(input.value) is Fraction and input.weight == 1 and input.leader in (True, False)
            assert input.help.leaders == 1 and input.help.bound == input.help.size
            return input.help.size
        def send(state, outdegree, port):
            assert 1 <= port <= outdegree
            return state
        """,
        "count --size --leaders 1");
  }

  @Test
  void aModuleLevelVariableIsFoundOut() throws IOException {
    Invocation run =
        test(
            """
        seen = []
        def initial(input):
            if seen and seen[-1] is None: seen.clear()
            seen.append(input.value)
            return input.value
        def receive(state, messages):
            seen.append(None)
            return max(value for value in seen[:3] if value is not None)
        """,
            "max --model broadcast");
    assertThat(run.out()).contains("FAILED: uses only inputs that have reached it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 / state and state | ZeroDivisionError | values 0",
        "__import__(\"sys\").exit(4) | SystemExit: 4 | values 1"
      })
  void anExceptionComesWithItsLineAndItsCase(String output, String raised, String found)
      throws IOException {
    Invocation run = test("def output(state): return " + output + "\n", "max");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .contains(found, "the algorithm threw " + raised, "in output, at mine.py, line 5");
  }

  @Test
  void aHangEndsTheChildAndNamesItsRound() throws IOException {
    Invocation run =
        test(
            """
        def initial(input): return 0
        def receive(age, messages):
            while age == 2: pass
            return age + 1
        """,
            "max --timeout 3");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("values 1", "In round 3, the algorithm did not return");
  }

  @Test
  void aChildThatDiesIsAFailure() throws IOException {
    assertThat(test("import os\ndef send(state): os._exit(0)\n", "max").out())
        .contains("FAILED", "ended the Python process");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "def send(:|mine.py, line 5: SyntaxError",
        "import absent_module|mine.py, line 5: ModuleNotFoundError",
        "del output|no function output",
        "def send(): pass|send must take",
        "def send(state, outdegree): pass|does not tell outdegrees"
      })
  void aFileThatIsNoAlgorithmIsBadInput(String line, String cause) throws IOException {
    Invocation run = test(line + "\n", "max --model broadcast");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aMissingPythonIsNamed() {
    String absent = folder.resolve("python3").toString();
    assertThatThrownBy(
            () ->
                PythonProgram.load(
                    absent, Path.of("examples", "push_sum.py"), Duration.ofSeconds(60)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs Python 3");
  }
}
