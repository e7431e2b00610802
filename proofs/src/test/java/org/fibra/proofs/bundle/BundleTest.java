package org.fibra.proofs.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.proofs.Checkout.KERNEL;
import static org.fibra.proofs.Checkout.SPEC;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.Checkout.Run;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.ledger.Catalogue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a replay refuses before it loads KeY. So the proofs here need be no more than a word. */
class BundleTest {
  private static final String SAMPLE = "sources/" + KERNEL;
  private static final String ASSUMED = "specs/assumed/BigInteger.java";
  private static final String NUMBER =
      """
      package java.math;
      public final class BigInteger {
        //@ ensures org.fibra.kernel.Spec.isWithin(\\result, 2);
        public int signum();
      }
      """;

  private Checkout checkout;
  private Path zip;

  @BeforeEach
  void create(@TempDir Path folder) {
    checkout = Checkout.create(folder.resolve("checkout")).write(ASSUMED, NUMBER);
    zip = folder.resolve("proofs.zip");
    save();
  }

  private void save() {
    Map<String, String> proofs = Map.of("Sample.isDigit", "one", "Sample.isBelow", "other");
    Bundle.save(zip, checkout.root(), checkout.sources(), proofs, "2.12.3");
  }

  /** Saves a bundle of an edited checkout, in which all fits together, and takes the edit back. */
  private void saveWith(String path, String from, String to) {
    String before = checkout.read(path);
    checkout.edit(path, from, to);
    save();
    checkout.write(path, before);
  }

  private void change(Consumer<SortedMap<String, String>> edit) {
    SortedMap<String, String> files = Archive.read(zip);
    edit.accept(files);
    Archive.write(zip, files);
  }

  /** Changes files, and mends their hashes in the manifest. */
  private void forge(Consumer<SortedMap<String, String>> edit) {
    change(
        files -> {
          Manifest manifest = Manifest.read(zip, files.remove(Manifest.PATH));
          edit.accept(files);
          manifest.files().clear();
          manifest.files().putAll(Bundle.hashes(files));
          files.put(Manifest.PATH, Disk.json(manifest));
        });
  }

  private static Consumer<SortedMap<String, String>> edit(String path, String from, String to) {
    return files -> {
      assertThat(files.get(path)).contains(from);
      files.put(path, files.get(path).replace(from, to));
    };
  }

  private void expect(int code, String... texts) {
    Run run = checkout.replay(zip.toString());
    assertThat(run.text()).contains(texts).doesNotContain("Loading KeY", "\tat ", "digits@");
    assertThat(run.code()).as(run.text()).isEqualTo(code);
  }

  @Test
  void holdsWhatKeyReadsAndIsTheSameEachTime() throws IOException {
    assertThat(Archive.read(zip))
        .containsEntry(SAMPLE, checkout.read(KERNEL))
        .containsEntry("library/java.math.BigInteger.java", NUMBER)
        .containsEntry("proofs/Sample.isDigit.proof", "one");
    byte[] first = Files.readAllBytes(zip);
    save();
    assertThat(zip).hasBinaryContent(first);
  }

  @Test
  void aChangedSourceFailsWhateverItsHashInTheManifest() {
    change(edit(SAMPLE, "<==> Spec.isDigit(x)", "|| true"));
    expect(1, "the file " + SAMPLE + " has changed");
    forge(files -> {});
    expect(1, "the contract Sample.isDigit has changed", "the statement digits has changed");
  }

  @Test
  void aMissingOrStrayProofFails() {
    forge(
        files ->
            files.put("proofs/Spec.isDigit.proof", files.remove("proofs/Sample.isBelow.proof")));
    expect(1, "the proof of Sample.isBelow is missing", "there is no contract Spec.isDigit");
    forge(files -> files.keySet().removeIf(path -> path.endsWith(".proof")));
    expect(1, "holds no proof");
  }

  @Test
  void aStatementWithNoProofCannotBeClaimed() {
    forge(files -> files.remove("proofs/Sample.isDigit.proof"));
    expect(1, "the statement digits is missing");
  }

  @Test
  void aForbiddenClauseFails() {
    saveWith(KERNEL, "return y < LIMIT;", "/*@ assume false; @*/ return y < LIMIT;");
    expect(1, "'assume' is believed without proof");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "library/java/lang/String.key",
        "library/java.lang.Math.java",
        "library/more.key",
        "sources/more.key",
        "sources/specs/vocabulary/more.key",
        "sources/specs/vocabulary/package-info.java"
      })
  void aFileThatCouldAddARuleFails(String path) {
    forge(files -> files.merge(path, "\\rules { cheat { \\closegoal }; }", String::concat));
    expect(1, path.replace("sources/specs", "specs"));
  }

  @Test
  void anotherAssumptionFails() {
    saveWith(ASSUMED, "ensures", "ensures false &&");
    expect(1, "BigInteger.signum, or a definition in it, is not as this checkout assumes it");
    saveWith(SPEC, "0 <= x && x < end", "false");
    expect(1, "BigInteger.signum, or a definition in it");
    forge(
        files ->
            files.put("specs/assumed/Number.java", "class Number { /*@ invariant false; @*/ }"));
    expect(1, "specs/assumed/Number.java is not assumed in this checkout");
  }

  @Test
  void aPartCannotPassForTheWhole() {
    checkout.edit(Catalogue.PATH, "\"cover\": \"full\",", "\"cover\": \"part\", \"gap\": \"9\",");
    expect(1, "digits claims full cover");
  }

  @Test
  void otherOptionsFail() {
    change(edit(Manifest.PATH, "intRules:javaSemantics", "intRules:other"));
    expect(1, "other options");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out.txt", "sources/../../out.txt", "/out.txt", "a\\b", "C:a", "a//b"})
  void aPathThatLeavesTheFolderIsBadInput(String path) {
    change(files -> files.put(path, "x"));
    expect(2, zip + ": the path '" + path + "' leaves the folder");
  }

  @Test
  void aDamagedZipIsBadInput() throws IOException {
    byte[] whole = Files.readAllBytes(zip);
    Files.write(zip, Arrays.copyOf(whole, whole.length / 2));
    expect(2, "damaged");
    whole[60] ^= 1;
    Files.write(zip, whole);
    expect(2, "damaged");
    Files.delete(zip);
    expect(2, "no such file");
  }

  @Test
  void anEntryThatComesTwiceIsBadInput() throws IOException {
    change(files -> files.put("README.tx_", "x"));
    String bytes = Files.readString(zip, StandardCharsets.ISO_8859_1);
    Files.writeString(zip, bytes.replace("README.tx_", "README.txt"), StandardCharsets.ISO_8859_1);
    expect(2, "README.txt twice");
  }

  @Test
  void anOversizeZipIsBadInput() {
    change(files -> files.put(SAMPLE, " ".repeat(3 << 20)));
    expect(2, "too large: " + SAMPLE);
  }

  @Test
  void anUnknownManifestIsBadInput() {
    change(edit(Manifest.PATH, "\"version\": 1", "\"version\": 2"));
    expect(2, "\"version\" must be 1");
    change(files -> files.put(Manifest.PATH, "{\"version\": 1}"));
    expect(2, "lacks \"key\"");
    change(files -> files.put(Manifest.PATH, "{\n\"version\" 1"));
    expect(2, "manifest.json, line 2");
    Archive.write(zip, new TreeMap<>(Map.of("notes.txt", "x")));
    expect(2, "no manifest.json");
  }
}
