package org.fibra.proofs.evaluation;

import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.fibra.proofs.jml.Sources;

/** Reads constants, and the parts of values. Those of a {@link Reference} are chosen when read. */
record Heap(Sources sources, Choices choices, List<BigInteger> integers) {
  private static final List<BigInteger> LENGTHS = numbers(1, 2, 0, 3, 4);
  private static final Map<String, Long> LIMITS =
      Map.of(
          "Integer.MAX_VALUE",
          (long) Integer.MAX_VALUE,
          "Integer.MIN_VALUE",
          (long) Integer.MIN_VALUE,
          "Long.MAX_VALUE",
          Long.MAX_VALUE,
          "Long.MIN_VALUE",
          Long.MIN_VALUE);

  static List<BigInteger> numbers(long... values) {
    return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
  }

  Value unknown(String name, String type) {
    return switch (type) {
      case "int", "long", "\\bigint" -> choices.read(name, integers);
      case "boolean" -> choices.read(name, List.of(true, false));
      default -> Value.of(new Reference(name, type));
    };
  }

  Value constant(String owner, String name) {
    if (LIMITS.containsKey(owner + "." + name)) {
      return Value.number(LIMITS.get(owner + "." + name));
    }
    String literal =
        declared(owner, name)
            .flatMap(VariableDeclarator::getInitializer)
            .map(Object::toString)
            .orElse("");
    if (!literal.matches("-?[1-9][0-9_]*L?|0")) {
      throw Operators.cannot(owner + "." + name + ", which is no decimal constant");
    }
    return Value.of(new BigInteger(literal.replaceAll("[_L]", "")));
  }

  boolean hasInstanceField(String owner, String name) {
    return declared(owner, name)
        .flatMap(VariableDeclarator::getParentNode)
        .filter(field -> !((FieldDeclaration) field).isStatic())
        .isPresent();
  }

  private Optional<VariableDeclarator> declared(String owner, String name) {
    return sources.files().stream()
        .filter(file -> file.className().equals(owner))
        .flatMap(file -> file.type().getFields().stream())
        .map(FieldDeclaration::getVariables)
        .flatMap(List::stream)
        .filter(variable -> variable.getNameAsString().equals(name))
        .findFirst();
  }

  Value field(Value holder, String name) {
    Object content = holder.content();
    if (content == null || content.equals(Reference.NULL)) {
      return Value.of(null, holder);
    }
    if (name.equals("length") && isIndexed(content)) {
      return length(holder);
    }
    if (!(content instanceof Reference object)) {
      return Value.of(Kernel.field(content, name), holder);
    }
    VariableDeclarator declared =
        declared(object.type(), name).orElseThrow(() -> Operators.cannot(object + "." + name));
    Value part = unknown(object + "." + name, declared.getTypeAsString().replace('$', '\\'));
    return Value.of(part.content(), holder, part);
  }

  private static boolean isIndexed(Object content) {
    return content instanceof List
        || content.getClass().isArray()
        || (content instanceof Reference chosen
            && (chosen.type().endsWith("[]") || chosen.type().equals("\\seq")));
  }

  static String typeOf(Object content) {
    return content instanceof Reference chosen ? chosen.type() : content.getClass().getSimpleName();
  }

  private Value length(Value holder) {
    Object content = holder.content();
    if (content instanceof List<?> list) {
      return Value.number(list.size(), holder);
    }
    if (content != null && content.getClass().isArray()) {
      return Value.number(Array.getLength(content), holder);
    }
    if (!(content instanceof Reference array) || array.equals(Reference.NULL)) {
      return Value.of(null, holder);
    }
    Value length = choices.read(array + ".length", LENGTHS);
    return Value.of(length.content(), holder, length);
  }

  Value element(Value holder, Value index) {
    Value length = length(holder);
    if (!(length.content() instanceof BigInteger size)
        || !(index.content() instanceof BigInteger at)
        || at.signum() < 0
        || at.compareTo(size) >= 0) {
      return Value.of(null, length, index);
    }
    if (holder.content() instanceof List<?> list) {
      return Value.of(list.get(at.intValue()), holder, index);
    }
    if (!(holder.content() instanceof Reference array)) {
      return Value.of(Kernel.element(holder.content(), at.intValue()), holder, index);
    }
    String type =
        array.type().equals("\\seq") ? "\\bigint" : array.type().replaceFirst("\\[]$", "");
    Value part = unknown(array + "[" + at + "]", type);
    return Value.of(part.content(), length, index, part);
  }

  /** Reads a chosen sequence whole, as sequences are equal when their elements are. */
  Value spelled(Value value) {
    return spelled(value, "\\seq");
  }

  /** Reads a sequence or an array of this type whole, and leaves any other value as it is. */
  Value spelled(Value value, String type) {
    if (value.content() == null || !typeOf(value.content()).equals(type)) {
      return value;
    }
    Value all = length(value);
    int size = ((BigInteger) all.content()).intValue();
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Value element = element(value, Value.number(i));
      elements.add(element.content());
      all = Value.of(null, all, element);
    }
    return Value.of(elements, all);
  }
}
