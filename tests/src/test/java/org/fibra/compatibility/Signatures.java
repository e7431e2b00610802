package org.fibra.compatibility;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program can rely on in a class, one fact to a line. Each line starts with the class. */
final class Signatures {
  private Signatures() {}

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> facts = new TreeSet<>();
    facts.add(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .forEach(name -> facts.add("is a " + name));
    Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(m -> m instanceof Field f ? f.toGenericString() : ((Executable) m).toGenericString())
        .forEach(facts::add);
    SortedSet<String> lines = new TreeSet<>();
    facts.forEach(fact -> lines.add(type.getName() + ": " + shortened(fact, type)));
    return lines;
  }

  /** Drops the class's own name, and the {@code final} that a record's own methods may lack. */
  private static String shortened(String fact, Class<?> type) {
    String plain = fact.contains("(") ? fact.replace(" final ", " ") : fact;
    return plain.replace(type.getName() + ".", "").replace("java.lang.", "");
  }
}
