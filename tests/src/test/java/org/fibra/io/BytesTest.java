package org.fibra.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.fibra.internal.text.Limits;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Encodings, line ends, packing and limits, which all formats share. */
class BytesTest {
  private final Reading in = new Reading();

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @FieldSource("org.fibra.io.Samples#NETWORKS")
  void everyWayOfSavingGivesTheSameNetwork(String text) throws IOException {
    Network clean = in.read("g", text);
    List<byte[]> saved = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      saved.add(("\ufeff" + text).getBytes(charset));
    }
    saved.add(text.getBytes("UTF-16LE"));
    saved.add(text.getBytes("UTF-16BE"));
    saved.add(text.replace("\n", "\r\n").getBytes(UTF_8));
    saved.add(text.replace('\n', '\r').getBytes(UTF_8));
    saved.add(("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8));
    saved.add(text.strip().getBytes(UTF_8));
    saved.add(gzip(("\ufeff" + text).getBytes("UTF-16LE")));
    for (byte[] bytes : saved) {
      assertThat(in.read("g", bytes)).usingRecursiveComparison().isEqualTo(clean);
    }
    in.reader.encoding(Charset.forName("windows-1252"));
    assertThat(in.read("g", text.getBytes(ISO_8859_1))).usingRecursiveComparison().isEqualTo(clean);
    assertThat(in.read("g", text)).usingRecursiveComparison().isEqualTo(clean);
  }

  @Test
  void aCodePageIsNeverGuessed() {
    assertThat(Reading.refusal(() -> in.read("g", "a b\r\nb café\r\n".getBytes(ISO_8859_1))))
        .contains("line 2", "--encoding", "café");
    String declared =
        "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><node id='ж'/></graph></graphml>";
    assertThat(in.read("g", declared.getBytes(Charset.forName("KOI8-R"))).names())
        .containsExactly("ж");
  }

  @Test
  void namesWhatIsNotText(@TempDir Path folder) throws IOException {
    byte[] packed = gzip("a b\n".getBytes(UTF_8));
    assertThat(Reading.refusal(() -> in.read("g", Arrays.copyOf(packed, packed.length - 5))))
        .contains("cut short");
    assertThat(in.refusal("g", "PK\003\004...")).contains("spreadsheet");
    assertThat(in.refusal("g", "a b\nb c\nc\0 d\n")).contains("line 3", "zero byte");
    assertThat(in.refusal("g", "")).contains("empty");
    assertThat(Reading.refusal(() -> in.reader.read(folder))).contains("folder");
    assertThat(Reading.refusal(() -> in.reader.read(folder.resolve("x")))).contains("no such file");
  }

  @Test
  void refusesAnnouncedSizesPastTheLimits() {
    String banner = "%%MatrixMarket matrix coordinate pattern general\n";
    assertThat(in.refusal("g", "*Vertices 2000000000\n")).contains("limit", "nodes");
    assertThat(in.refusal("g", "*Vertices " + "9".repeat(40))).contains("limit", "nodes");
    assertThat(in.refusal("g", banner + "99999999999 99999999999 1\n")).contains("limit", "nodes");
    assertThat(in.refusal("g", banner + "2 2 99999999999\n")).contains("limit", "arcs");
    assertThat(in.refusal("g", banner + "9000000 9000000 9000000\n")).contains("ends after 0");
    assertThat(in.refusal("g", ":~~~~~~~~")).contains("limit", "nodes");
    assertThat(in.refusal("g", "a " + "b".repeat(10_001))).contains("limit", "name");
  }

  @Test
  void refusesADotProductPastTheLimit() {
    StringBuilder group = new StringBuilder("{");
    for (int node = 0; node < 20_000; node++) {
      group.append(node).append(' ');
    }
    assertThat(in.refusal("g", "digraph {" + group + "} -> " + group + "}}"))
        .contains("limit", "arcs");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(in.refusal("g", "digraph " + "{".repeat(100_000))).contains("nesting");
    assertThat(in.refusal("g", "graph [" + " a [".repeat(100_000))).contains("nesting");
    assertThat(in.refusal("g", "<graphml>" + "<a>".repeat(100_000))).contains("nesting");
  }

  @Test
  void refusesAFilePastTheLimit(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.BYTES + 1L);
    }
    assertThat(Reading.refusal(() -> in.reader.read(file))).contains("limit", "bytes");
  }

  @Test
  void refusesGzipThatUnpacksPastTheLimit() throws IOException {
    byte[] member = gzip(new byte[Limits.BYTES / 200]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i <= 200; i++) {
      members.write(member);
    }
    assertThat(Reading.refusal(() -> in.read("g", members.toByteArray())))
        .contains("limit", "unpacked");
  }
}
