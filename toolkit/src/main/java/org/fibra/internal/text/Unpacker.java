package org.fibra.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.fibra.network.InputException;

/** Brings the bytes of a file or a stream into memory, and unpacks gzip. */
public final class Unpacker {
  private static final int BLOCK = 1 << 16;
  private static final int GZIP_LAYERS = 2;
  private static final Map<String, String> FOREIGN =
      Map.of(
          "PK\003\004", "a zip archive or a spreadsheet; unpack it, or save it as CSV",
          "\320\317\021\340", "an Excel workbook; save it as CSV",
          "BZh91AY", "packed with bzip2; unpack it first",
          "\3757zXZ", "packed with xz; unpack it first",
          "(\265/\375", "packed with zstd; unpack it first",
          "\037\213", "gzipped more than twice; unpack it first");

  private Unpacker() {}

  public static byte[] read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, 0, "this is a folder, not a file");
    }
    try {
      if (Files.isRegularFile(file)) {
        checkSize(Files.size(file), name);
        return unpack(readBlocks(file), name);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, name);
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  public static byte[] read(InputStream in, String name) {
    try {
      byte[] bytes = in.readNBytes(Limits.BYTES + 1);
      checkSize(bytes.length, name);
      return unpack(bytes, name);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** One large read would take a native buffer of the file's size as well. */
  private static byte[] readBlocks(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[(int) Files.size(file)];
      for (int at = 0; at < bytes.length; at += BLOCK) {
        int length = Math.min(BLOCK, bytes.length - at);
        if (in.readNBytes(bytes, at, length) < length) {
          throw new IOException("it changed while it was read");
        }
      }
      return bytes;
    }
  }

  private static byte[] unpack(byte[] given, String name) throws IOException {
    byte[] bytes = given;
    for (int layer = 0; layer < GZIP_LAYERS && hasAt(bytes, 0, "\037\213"); layer++) {
      bytes = gunzip(bytes, name);
    }
    for (Map.Entry<String, String> kind : FOREIGN.entrySet()) {
      if (hasAt(bytes, 0, kind.getKey())) {
        throw new InputException(name, 0, "this is " + kind.getValue());
      }
    }
    if (hasAt(bytes, 257, "ustar") && bytes[99] == 0) {
      throw new InputException(name, 0, "this is a tar archive; unpack it first");
    }
    return bytes;
  }

  /** Unpacks twice: the first pass only measures, so a file past the limit takes no memory. */
  private static byte[] gunzip(byte[] packed, String name) throws IOException {
    long size = 0;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BLOCK)) {
      byte[] block = new byte[BLOCK];
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        size += read;
        checkSize(size, name);
      }
    }
    byte[] bytes = new byte[(int) size];
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BLOCK)) {
      in.readNBytes(bytes, 0, bytes.length);
    }
    return bytes;
  }

  public static boolean hasAt(byte[] bytes, int at, String mark) {
    return bytes.length >= at + mark.length()
        && new String(bytes, at, mark.length(), ISO_8859_1).equals(mark);
  }

  private static void checkSize(long size, String name) {
    if (size > Limits.BYTES) {
      throw new InputException(name, 0, Limits.past(Limits.BYTES, "bytes, unpacked"));
    }
  }

  private static InputException failure(String name, IOException fault) {
    String cause = "cannot be read: " + fault.getMessage();
    if (fault instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (fault instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (fault instanceof EOFException || fault instanceof ZipException) {
      cause = "the gzip data is cut short or damaged";
    }
    return new InputException(name, 0, cause);
  }
}
