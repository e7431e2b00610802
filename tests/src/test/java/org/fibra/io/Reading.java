package org.fibra.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.network.InputException;
import org.fibra.network.Network;

/** Reads networks from texts, and keeps the notes. */
final class Reading {
  final List<String> notes = new ArrayList<>();
  final NetworkReader reader = new NetworkReader().notes(notes::add);

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  Network read(String name, String text) {
    return read(name, text.getBytes(UTF_8));
  }

  Network read(String name, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), name);
  }

  /** Lists the arcs, as {@code a>b} or {@code a>b:colour}. */
  String arcs(String name, String text) {
    return arcs(read(name, text));
  }

  static String arcs(Network network) {
    return IntStream.range(0, network.arcs())
        .mapToObj(
            arc ->
                network.name(network.source(arc))
                    + ">"
                    + network.name(network.target(arc))
                    + (network.hasColours()
                        ? ":" + network.colourNames().get(network.colour(arc))
                        : ""))
        .collect(Collectors.joining(" "));
  }

  String refusal(String name, String text) {
    return refusal(() -> read(name, text));
  }

  static String refusal(Runnable reading) {
    InputException fault = catchThrowableOfType(InputException.class, reading::run);
    return fault == null ? "(accepted)" : fault.getMessage();
  }

  String noted() {
    return String.join("\n", notes);
  }
}
