package org.fibra.proofs.openjml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.fibra.proofs.Checkout;

/** A script that prints what OpenJML prints, to test how the gate reads it. It logs each method. */
public record FakeOpenJml(Checkout checkout) {
  static final String SCRIPT = "tool/openjml";
  private static final String TEXT =
      """
      #!/bin/sh
      [ "$1" = --version ] && { echo "openjml 0.0"; exit 0; }
      all=$*
      while [ "$1" != --method ]; do shift; done
      echo "$2" >>"$0.log"
      case $2 in
        Mutator.wrong*) echo "Method assertions are INVALID"; exit 6 ;;
        # more cases
      esac
      [ "$2" = Probe.undecided ] && : "${answer:=unknown reason}" "${secs:=8.02}"
      echo "Method assertions are validated"
      echo "Feasibility check #1 - end of preconditions : ${answer:-OK}"
      echo "Feasibility check #2 - at program exit : ${answer:-OK}"
      echo "Completed proof of $2(int) with prover z3 - no warnings [${secs:-0.01} secs]"
      """;

  public static FakeOpenJml in(Checkout checkout) {
    return new FakeOpenJml(checkout.write(SCRIPT, TEXT));
  }

  /** Runs a shell command first, when asked for this method. */
  FakeOpenJml on(String method, String command) {
    checkout.edit(SCRIPT, "# more cases", "*" + method + ") " + command + " ;;\n# more cases");
    return this;
  }

  public Map<String, String> environment() {
    assertThat(checkout.root().resolve(SCRIPT).toFile().setExecutable(true)).isTrue();
    return Map.of("OPENJML_HOME", checkout.root().resolve("tool").toString());
  }

  public Checkout.Run verify(String... arguments) {
    Stream<String> all = Stream.concat(Stream.of("--only=openjml"), Stream.of(arguments));
    return checkout.verify(environment(), all.toArray(String[]::new));
  }

  /** Returns the methods tried since the last call. */
  public String tried() {
    String log = checkout.read(SCRIPT + ".log");
    checkout.write(SCRIPT + ".log", "");
    return log.replace("org.fibra.kernel.", "");
  }
}
