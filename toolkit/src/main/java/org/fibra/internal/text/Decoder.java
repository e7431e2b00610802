package org.fibra.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.internal.arrays.Cores;

/** Turns bytes into UTF-8. What a file marks or declares is followed; nothing else is guessed. */
public final class Decoder {
  private record Mark(String bytes, Charset charset) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark("\357\273\277", UTF_8),
          new Mark("\377\376\0\0", Charset.forName("UTF-32LE")),
          new Mark("\0\0\376\377", Charset.forName("UTF-32BE")),
          new Mark("\377\376", UTF_16LE),
          new Mark("\376\377", UTF_16BE));
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)(?:<\\?xml[^>]{0,80}?encoding|\\bcharset)\\s*+=\\s*+[\"']?([a-z][\\w.:-]*+)");
  private static final int HEAD = 4096;

  private Decoder() {}

  /** Decodes a file; {@code given} is the user's encoding for files that show none, or null. */
  public static Source decode(String name, byte[] bytes, Charset given, Consumer<String> notes) {
    if (isAscii(bytes)) {
      return new Source(name, bytes, notes);
    }
    Source raw = new Source(name, bytes, notes);
    Source source = new Source(name, trimmed(toUtf8(raw, given)), notes);
    byte[] text = source.bytes();
    if (text.length == 0) {
      throw source.error(0, "the file is empty");
    }
    for (int at = 0; at < text.length; at++) {
      if (text[at] == 0) {
        throw source.error(
            source.lineAt(at), "a zero byte: this is not text, or it needs --encoding");
      }
    }
    return source;
  }

  /**
   * Tells whether the bytes are a text that needs nothing done to it, as large files mostly are.
   */
  private static boolean isAscii(byte[] bytes) {
    int middle = bytes.length / 2;
    Supplier<Boolean> rest = Cores.start(middle / 8, () -> areAscii(bytes, middle, bytes.length));
    return bytes.length > 0
        && bytes[bytes.length - 1] != 0x1a
        && areAscii(bytes, 0, middle)
        && rest.get();
  }

  private static boolean areAscii(byte[] bytes, int start, int end) {
    for (int from = start; from < end; from += HEAD) {
      if (!isAscii(bytes, from, Math.min(from + HEAD, end))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAscii(byte[] bytes, int from, int to) {
    int signs = 0;
    for (int at = from; at < to; at++) {
      signs |= bytes[at] - 1;
    }
    return signs >= 0;
  }

  private static byte[] toUtf8(Source raw, Charset given) {
    byte[] bytes = raw.bytes();
    Charset charset =
        MARKS.stream()
            .filter(mark -> Unpacker.hasAt(bytes, 0, mark.bytes()))
            .map(Mark::charset)
            .findFirst()
            .orElseGet(() -> unmarked(raw, given));
    if (charset == null) {
      return bytes;
    }
    int fault = firstFault(bytes, charset);
    if (fault >= 0) {
      long line = new String(bytes, 0, fault, charset).concat(".").lines().count();
      throw raw.error(
          line,
          "this is not valid " + charset + "; save it as UTF-8, or give the right --encoding");
    }
    return charset.equals(UTF_8) ? bytes : new String(bytes, charset).getBytes(UTF_8);
  }

  /** Returns the encoding of a file that has no byte-order mark, or null if it is valid UTF-8. */
  private static Charset unmarked(Source raw, Charset given) {
    byte[] bytes = raw.bytes();
    int[] zeros = new int[2];
    int length = Math.min(bytes.length, HEAD);
    for (int at = 0; at < length; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    if (given != null && zeros[0] + zeros[1] > 0) {
      return given;
    }
    if (Math.abs(zeros[0] - zeros[1]) > length / 8 + 1) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    int fault = firstFault(bytes, UTF_8);
    if (fault < 0 || zeros[0] + zeros[1] > 0) {
      return null;
    }
    if (given != null) {
      return given;
    }
    Matcher declared = DECLARED.matcher(new String(bytes, 0, length, ISO_8859_1));
    if (declared.find() && Charset.isSupported(declared.group(1))) {
      return Charset.forName(declared.group(1));
    }
    throw raw.error(
        raw.lineAt(fault),
        "this is not UTF-8, and the file does not name its code page; give --encoding, as in"
            + " --encoding windows-1252, which reads "
            + Source.quote(around(bytes, fault)));
  }

  private static String around(byte[] bytes, int at) {
    int from = at;
    while (from > 0 && at - from < 20 && (bytes[from - 1] < 0 || bytes[from - 1] >= ' ')) {
      from--;
    }
    String text =
        new String(bytes, from, Math.min(40, bytes.length - from), Charset.forName("windows-1252"));
    return text.lines().findFirst().orElse("");
  }

  private static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(HEAD);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  /** Drops byte-order marks from the start, and the end-of-file mark of DOS from the end. */
  private static byte[] trimmed(byte[] bytes) {
    int from = 0;
    while (Unpacker.hasAt(bytes, from, MARKS.get(0).bytes())) {
      from += 3;
    }
    int to =
        bytes.length > from && bytes[bytes.length - 1] == 0x1a ? bytes.length - 1 : bytes.length;
    return to - from == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, to);
  }
}
