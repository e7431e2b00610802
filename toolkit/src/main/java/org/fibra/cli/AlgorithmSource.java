package org.fibra.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.text.Decoder;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;

/** Compiles one source file against Fibra, in memory, and loads its classes. */
final class AlgorithmSource extends ClassLoader {
  private static final int SHOWN_ERRORS = 5;
  private static final long LARGEST = 16_000_000;

  private final Path file;
  private final Map<String, ByteArrayOutputStream> compiled = new TreeMap<>();

  private AlgorithmSource(Path file) {
    super(AlgorithmSource.class.getClassLoader());
    this.file = file;
    setDefaultAssertionStatus(true);
  }

  /** Returns the file's classes. None has been initialised, so none of its code has run. */
  static List<Class<?>> compile(Path file) {
    AlgorithmSource source = new AlgorithmSource(file);
    try {
      source.compile(source.text());
    } catch (IOException e) {
      throw new InputException(file.toString(), 0, "it cannot be read: " + e.getMessage());
    }
    List<Class<?>> classes = new ArrayList<>();
    source.compiled.keySet().forEach(name -> classes.add(source.own(name)));
    return classes;
  }

  private String text() throws IOException {
    if (Files.size(file) > LARGEST) {
      throw new InputException(file.toString(), 0, "it is too large for a Java source file");
    }
    byte[] bytes = Files.readAllBytes(file);
    // Outside comments and texts, code is ASCII, so any code page will do where UTF-8 does not.
    boolean utf8 = new String(bytes, UTF_8).indexOf(0xFFFD) < 0;
    Source source = Decoder.decode(file.toString(), bytes, utf8 ? null : ISO_8859_1, note -> {});
    return source.text(0, source.bytes().length);
  }

  private void compile(String text) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(file.toString(), 0, "compiling it needs a JDK, and not only a JRE");
    }
    JavaFileObject unit =
        new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }

          @Override
          public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.contains("-");
          }
        };
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(said, Locale.ROOT, UTF_8)) {
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      if (!compiler
          .getTask(new StringWriter(), inMemory(files), said, options, null, List.of(unit))
          .call()) {
        throw refusal(said.getDiagnostics());
      }
    }
  }

  private JavaFileManager inMemory(JavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(file.toUri(), kind) {
          @Override
          public OutputStream openOutputStream() {
            return compiled.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  /** Returns the first error, which carries the next few as suppressed ones. */
  private InputException refusal(List<Diagnostic<? extends JavaFileObject>> all) {
    List<String> errors =
        all.stream()
            .filter(said -> said.getKind() == Diagnostic.Kind.ERROR)
            .map(
                said ->
                    file
                        + (said.getLineNumber() > 0 ? ", line " + said.getLineNumber() : "")
                        + ": "
                        + said.getMessage(Locale.ROOT)
                            .replaceAll("\\s*\\R\\s*", "; ")
                            .replaceAll(" +", " "))
            .toList();
    InputException first = new InputException(errors.get(0));
    errors.stream()
        .limit(SHOWN_ERRORS)
        .skip(1)
        .map(InputException::new)
        .forEach(first::addSuppressed);
    if (errors.size() > SHOWN_ERRORS) {
      first.addSuppressed(
          new InputException("and " + (errors.size() - SHOWN_ERRORS) + " more errors"));
    }
    return first;
  }

  /** The file's classes come before any of the same name on the class path. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return compiled.containsKey(name) ? own(name) : super.loadClass(name, resolve);
  }

  private synchronized Class<?> own(String name) {
    Class<?> loaded = findLoadedClass(name);
    byte[] code = compiled.get(name).toByteArray();
    return loaded != null ? loaded : defineClass(name, code, 0, code.length);
  }
}
