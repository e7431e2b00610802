package org.fibra.proofs.evaluation;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.gate.Scratch;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.Token;

/** The kernel's sources, compiled when first needed, so that a case can build values with them. */
public final class Kernel {
  private static final Map<String, Class<?>> KNOWN =
      Map.of(
          "int", int.class,
          "long", long.class,
          "boolean", boolean.class,
          "Object", Object.class,
          "BigInteger", BigInteger.class);

  private final Sources sources;
  private Loader loader;

  Kernel(Sources sources) {
    this.sources = sources;
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> code;

    Loader(Map<String, byte[]> code) {
      super(getPlatformClassLoader());
      this.code = code;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = code.get(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private Loader compile() {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new GateException("this Java has no compiler; the gate needs a JDK");
    }
    List<SourceFile> files = sources.files(Role.KERNEL);
    StringWriter log = new StringWriter();
    try (Scratch scratch = new Scratch();
        StandardJavaFileManager manager =
            javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      Path out = Files.createDirectories(scratch.path("classes"));
      List<Path> copies = files.stream().map(f -> scratch.write(f.path(), f.text())).toList();
      List<String> options = List.of("-proc:none", "-cp", out.toString(), "-d", out.toString());
      if (!javac
          .getTask(log, manager, null, options, null, manager.getJavaFileObjectsFromPaths(copies))
          .call()) {
        throw new GateException("the kernel does not compile: " + scratch.relative(log.toString()));
      }
      Map<String, byte[]> code = new HashMap<>();
      for (SourceFile file : files) {
        String name = file.qualifiedName();
        code.put(name, Files.readAllBytes(out.resolve(name.replace('.', '/') + ".class")));
      }
      return new Loader(code);
    } catch (IOException e) {
      throw new GateException("the kernel cannot be compiled (" + e + ")", e);
    }
  }

  private synchronized Class<?> type(String name) {
    if (name.endsWith("[]")) {
      return type(name.substring(0, name.length() - 2)).arrayType();
    }
    if (KNOWN.containsKey(name)) {
      return KNOWN.get(name);
    }
    SourceFile file =
        sources.files(Role.KERNEL).stream()
            .filter(own -> own.className().equals(name))
            .findFirst()
            .orElseThrow(() -> Operators.cannot("a value of type " + name));
    loader = loader == null ? compile() : loader;
    try {
      return loader.loadClass(file.qualifiedName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a value as a parameter of this type holds it: a sequence may stand for an array. */
  Object as(String type, Object content) {
    if (type.equals("\\seq") && content.getClass().isArray()) {
      return elements(content);
    }
    if (Operators.fits(type, content)) {
      return content;
    }
    if (type.startsWith("\\")) {
      throw new GateException("the value is no " + type);
    }
    return fromJava(toJava(type(type), content));
  }

  private static Object toJava(Class<?> type, Object content) {
    if (type.isArray() && content instanceof List<?> elements) {
      Object array = Array.newInstance(type.componentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        Array.set(array, i, toJava(type.componentType(), elements.get(i)));
      }
      return array;
    }
    if (type.isPrimitive() && Operators.fits(type.getName(), content)) {
      if (!(content instanceof BigInteger number)) {
        return content;
      }
      return type == int.class ? (Object) number.intValue() : (Object) number.longValue();
    }
    if (!type.isPrimitive() && Reference.NULL.equals(content)) {
      return null;
    }
    if (content instanceof Reference || content instanceof List || !type.isInstance(content)) {
      throw new GateException("the value is no " + type.getSimpleName());
    }
    return content;
  }

  private static Object fromJava(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return BigInteger.valueOf(((Number) value).longValue());
    }
    return value == null ? Reference.NULL : value;
  }

  static Object element(Object array, int index) {
    return fromJava(Array.get(array, index));
  }

  static List<Object> elements(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(i -> element(array, i)).toList();
  }

  /** Reads a field of an object of the kernel. */
  public static Object field(Object holder, String name) {
    try {
      Field field = holder.getClass().getDeclaredField(name);
      if (!(holder.getClass().getClassLoader() instanceof Loader)) {
        throw new NoSuchFieldException(name);
      }
      field.setAccessible(true);
      return fromJava(field.get(holder));
    } catch (ReflectiveOperationException e) {
      throw new GateException(holder.getClass().getSimpleName() + " has no field " + name, e);
    }
  }

  /** Calls a constructor or a method that changes nothing. A receiver is the first argument. */
  Object call(Member method, List<Object> arguments) {
    if (method.file().role() != Role.KERNEL
        || !method.clauses(Dialect.KEY, "assignable").stream()
            .map(clause -> Token.join(clause.text()))
            .allMatch(Set.of("\\nothing", "\\strictly_nothing")::contains)) {
      throw Operators.cannot(method.id() + ", which is no kernel method with an empty frame");
    }
    Class<?> owner = type(method.file().className());
    int first = arguments.size() - method.parameters().size();
    try {
      Executable code = executable(owner, method);
      Class<?>[] types = code.getParameterTypes();
      Object[] values =
          IntStream.range(0, types.length)
              .mapToObj(i -> toJava(types[i], arguments.get(first + i)))
              .toArray();
      code.setAccessible(true);
      return fromJava(
          code instanceof Constructor<?> constructor
              ? constructor.newInstance(values)
              : ((Method) code).invoke(first == 0 ? null : arguments.get(0), values));
    } catch (InvocationTargetException e) {
      throw new GateException(method.id() + " throws " + e.getCause(), e);
    } catch (ReflectiveOperationException | LinkageError | GateException e) {
      throw new GateException(method.id() + " cannot be called: " + e.getMessage(), e);
    }
  }

  private static Executable executable(Class<?> owner, Member method) {
    Stream<Executable> named =
        method.declaration().isConstructorDeclaration()
            ? Stream.of(owner.getDeclaredConstructors())
            : Stream.<Executable>of(owner.getDeclaredMethods())
                .filter(declared -> declared.getName().equals(method.name()));
    return named
        .filter(code -> code.getParameterCount() == method.parameters().size())
        .findFirst()
        .orElseThrow();
  }
}
