package org.fibra.proofs.bundle;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.fibra.proofs.gate.Disk;

/** A zip of text files, by path. It is read into memory, within limits. */
final class Archive {
  private static final int MAX_FILES = 10_000;
  private static final int MAX_PATH = 250;
  private static final int MAX_PROOF_MB = 64;
  private static final int MAX_OTHER_MB = 2;
  private static final int MAX_TOTAL_MB = 512;
  private static final Pattern STEP = Pattern.compile("(?!\\.+$)[\\w$.+ -]+");

  /** Every entry has one date, so that the same files give the same zip. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Archive() {}

  static void write(Path file, SortedMap<String, String> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> each : files.entrySet()) {
        ZipEntry entry = new ZipEntry(each.getKey());
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(each.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Disk.write(file, bytes.toByteArray());
  }

  static SortedMap<String, String> read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadBundleException(file, "there is no such file");
    }
    NavigableMap<String, String> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_FILES) {
        throw new BadBundleException(file, "too large: it has over " + MAX_FILES + " files");
      }
      Set<String> paths = new HashSet<>();
      long total = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        checkEntry(file, entry);
        if (!paths.add(entry.getName())) {
          throw new BadBundleException(file, "it holds " + entry.getName() + " twice");
        }
        total += entry.getSize();
        if (total > (long) MAX_TOTAL_MB << 20) {
          throw new BadBundleException(file, "too large: over " + MAX_TOTAL_MB + " MB unpacked");
        }
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), text(zip, entry));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadBundleException(file, "not a zip, or a damaged one (" + e.getMessage() + ")", e);
    }
    for (String path : files.keySet()) {
      if (!files.subMap(path + "/", path + (char) ('/' + 1)).isEmpty()) {
        throw new BadBundleException(file, "it holds " + path + " as a file and as a folder");
      }
    }
    return files;
  }

  private static void checkEntry(Path file, ZipEntry entry) {
    String path = entry.getName();
    if (path.length() > MAX_PATH
        || !Stream.of(path.replaceFirst("/$", "").split("/", -1))
            .allMatch(STEP.asMatchPredicate())) {
      String shown = "%.100s".formatted(path.replaceAll("\\p{Cntrl}", "?"));
      throw new BadBundleException(
          file, "the path '" + shown + "' leaves the folder, or is not a plain relative path");
    }
    int limit = path.endsWith(Bundle.PROOF) ? MAX_PROOF_MB : MAX_OTHER_MB;
    if (entry.getSize() < 0 || entry.getSize() > (long) limit << 20) {
      throw new BadBundleException(file, "too large: " + path + " has over " + limit + " MB");
    }
  }

  /** Reads no more than the size that was checked, which a zip can understate. */
  private static String text(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
        throw new IOException(entry.getName() + " has another size or checksum than is listed");
      }
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }
}
