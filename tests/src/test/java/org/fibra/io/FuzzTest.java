package org.fibra.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Damages sample files at random: each must give a network, or a one-line error on that file. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("fibra.fuzz", 1000);
  private static final List<String> PIECES =
      List.of(
          ("\" ' , ; | \t \n \r # % // /* */ [ ] { } < > </ /> = : \\ * + - -- -> & &#0; &#xd800; ~ ? 0"
                  + " -1 1e99999 99999999999999999999 1/0 1,234 \0 \377 \303 \302\240 \357\273\277"
                  + " \"\" node edge graph subgraph source target name value *Vertices *Matrix sep=;"
                  + " <graph> <data> <default/> <node/> <!DOCTYPE charset=x")
              .split(" "));

  private final Random random = new Random(Long.getLong("fibra.seed", 1));

  private byte[] damaged(String sample) {
    StringBuilder text = new StringBuilder(new String(sample.getBytes(UTF_8), ISO_8859_1));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(6)));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 2 -> text.replace(from, to, String.valueOf((char) (' ' + random.nextInt(95))));
        case 3 -> text.setLength(Math.max(to, text.length() / 2));
        case 4 -> text.insert(from, ' ');
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private void fuzz(String sample, Consumer<InputStream> reading) {
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      byte[] bytes = damaged(sample);
      try {
        reading.accept(new ByteArrayInputStream(bytes));
      } catch (InputException e) {
        refused++;
        assertThat(e.getMessage())
            .matches("f(, line \\d+)?: [^\\r\\n]+")
            .doesNotContain("Exception");
      } catch (RuntimeException e) {
        throw new AssertionError("on: " + new String(bytes, ISO_8859_1), e);
      }
    }
    assertThat(refused).as("both outcomes are reached").isStrictlyBetween(0, TRIES);
  }

  private NetworkReader reader() {
    return new Reading().reader.undirected(random.nextBoolean()).simple(random.nextBoolean());
  }

  @ParameterizedTest
  @FieldSource("org.fibra.io.Samples#NETWORKS")
  void networks(String sample) {
    Format own = FormatDetector.detect(new Source("f", sample.getBytes(UTF_8), note -> {}), true);
    Format any = Format.values()[random.nextInt(Format.values().length)];
    fuzz(
        sample,
        in ->
            reader()
                .format(random.nextBoolean() ? own : random.nextInt(4) == 0 ? any : null)
                .valueBy(random.nextInt(4) == 0 ? "value" : null)
                .colourBy(random.nextInt(4) == 0 ? "weight" : null)
                .header(random.nextInt(9) == 0 ? random.nextBoolean() : null)
                .columns(random.nextInt(9) == 0 ? List.of("2", "source") : null)
                .graph(random.nextInt(9) == 0 ? 1 + random.nextInt(2) : null)
                .largestComponent(random.nextInt(4) == 0)
                .read(in, "f"));
  }

  @Test
  void lists() {
    for (Format format : List.of(Format.SIF, Format.ADJLIST, Format.MATRIX)) {
      fuzz("a 0 1 2\nb 1 0 0\nc 0 2 1\n", in -> reader().format(format).read(in, "f"));
    }
  }

  @Test
  void contacts() {
    for (String sample :
        List.of("time,source,target\n2024-01-31T09:30Z,a,b\n9:30,b,c\n", "1 a b\n2.5 b c\n1 c\n")) {
      fuzz(sample, in -> reader().readDynamic(in, "f"));
    }
  }

  @Test
  void values() {
    for (String sample :
        List.of("Title\nname;value;weight\na;1,5;1\nb;1.234,5;2/3\n", "a 1e3\nb \"x y\"\n")) {
      fuzz(
          sample,
          in ->
              reader()
                  .valueColumn(random.nextBoolean() ? null : random.nextBoolean() ? "2" : "weight")
                  .values(in, "f")
                  .read(Reading.stream("a b"), "g"));
    }
  }
}
