package org.fibra.proofs.jml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.SourceFile.Role;

/** Everything that the provers read: the kernel, the specs and the lemmas. */
public final class Sources {
  public static final Map<Role, String> FOLDERS =
      Map.of(
          Role.KERNEL, "kernel/src/main/java",
          Role.VOCABULARY, "specs/vocabulary",
          Role.MODEL, "specs/model",
          Role.LEMMA, "proofs/lemmas",
          Role.ASSUMED, "specs/assumed");

  private final List<SourceFile> files;
  private final Map<String, Member> members = new TreeMap<>();

  public Sources(List<SourceFile> files) {
    this.files = List.copyOf(files);
    Map<String, SourceFile> classes = new TreeMap<>();
    for (SourceFile file : files) {
      // Contracts, hashes and KeY's copies all go by the simple name of a class.
      SourceFile other = classes.put(file.className(), file);
      if (other != null) {
        throw new GateException(file.path() + ": " + other.path() + " has a class of this name");
      }
      for (Member member : file.members()) {
        if (members.put(member.id(), member) != null) {
          throw new GateException(file.path() + ": two methods are named " + member.id());
        }
      }
    }
  }

  public static Sources read(Path root) {
    List<SourceFile> files = new ArrayList<>();
    for (Role role : new TreeSet<>(FOLDERS.keySet())) {
      files.addAll(read(root.resolve(FOLDERS.get(role)), role, root::relativize));
    }
    return new Sources(files);
  }

  /** Returns these sources with a user's own, which are all the Java files under a folder. */
  public Sources with(Path folder) {
    List<SourceFile> all = new ArrayList<>(files);
    all.addAll(read(folder, Role.USER, file -> file));
    return new Sources(all);
  }

  private static List<SourceFile> read(Path folder, Role role, UnaryOperator<Path> shown) {
    List<SourceFile> files = new ArrayList<>();
    for (Path file : Disk.list(folder)) {
      String path = shown.apply(file).toString().replace('\\', '/');
      if (path.endsWith(".key") || path.endsWith(".jml")) {
        throw new GateException(path + ": a prover could read this file, and the guards do not");
      }
      if (isSource(file)) {
        files.add(new SourceFile(path, role, Disk.read(file)));
      }
    }
    return files;
  }

  /**
   * Tells whether a file holds a class. A name with a dot in front is an editor's or a system's.
   */
  public static boolean isSource(Path file) {
    return file.getFileName().toString().matches("(?!\\.|(package|module)-info\\.java).*\\.java");
  }

  public List<SourceFile> files() {
    return files;
  }

  public List<SourceFile> files(Role... roles) {
    return files.stream().filter(file -> List.of(roles).contains(file.role())).toList();
  }

  public Collection<Member> members() {
    return members.values();
  }

  /** Returns the member of this id, or null. */
  public Member member(String id) {
    return members.get(id);
  }

  /** Returns the Java methods and constructors of the files with these roles. */
  public List<Member> methods(Role... roles) {
    return members().stream()
        .filter(m -> !m.isDefinition() && List.of(roles).contains(m.file().role()))
        .toList();
  }

  /** Returns the contracts that must be proved. */
  public List<Member> contracts() {
    return methods(Role.KERNEL, Role.VOCABULARY, Role.MODEL, Role.LEMMA, Role.USER);
  }

  /** Keeps the members that a name selects: an id or a class, in which * stands for anything. */
  public static List<Member> select(List<Member> all, List<String> names) {
    for (String name : names) {
      if (all.stream().noneMatch(member -> selects(name, member))) {
        throw new GateException("no contract matches '" + name + "'; --list shows them");
      }
    }
    if (all.isEmpty()) {
      throw new GateException("there is no contract to prove");
    }
    return all.stream()
        .filter(m -> names.isEmpty() || names.stream().anyMatch(name -> selects(name, m)))
        .toList();
  }

  public static boolean selects(String name, Member member) {
    return matches(name, member.id()) || matches(name, member.file().className());
  }

  static boolean matches(String pattern, String name) {
    return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
  }
}
