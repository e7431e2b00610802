package org.fibra.proofs.jml;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.jml.SourceFile.Role;
import org.fibra.proofs.jml.Token.Channel;

/** Which members a member names, as one prover reads them, and the hashes that follow from it. */
public final class UseGraph {
  private final Sources sources;
  private final Dialect dialect;
  private final Map<String, List<Member>> byName;
  private final Map<String, SourceFile> classes = new HashMap<>();

  public UseGraph(Sources sources, Dialect dialect) {
    this.sources = sources;
    this.dialect = dialect;
    byName = sources.members().stream().collect(Collectors.groupingBy(Member::name));
    sources.files().forEach(file -> classes.put(file.className(), file));
  }

  /** Returns what a call can mean: one member if its class is plain, else all of that name. */
  public List<Member> resolve(Member caller, String qualifier, String name) {
    Member exact =
        sources.member((qualifier == null ? caller.file().className() : qualifier) + "." + name);
    if (exact != null) {
      return List.of(exact);
    }
    boolean onObject = qualifier != null && !classes.containsKey(qualifier);
    return byName.getOrDefault(name, List.of()).stream()
        .filter(m -> !onObject || m.header().stream().noneMatch(t -> t.is("static")))
        .toList();
  }

  /** Returns the ids of the members that some tokens of a member call. */
  public Set<String> calls(Member caller, List<Token> tokens) {
    Token declared = caller.header().get(caller.parametersStart() - 1);
    Set<String> ids = new TreeSet<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token name = tokens.get(i);
      if (name.isName() && tokens.get(i + 1).is("(") && !name.equals(declared)) {
        String qualifier = i > 1 && tokens.get(i - 1).is(".") ? tokens.get(i - 2).text() : null;
        resolve(caller, qualifier, name.text()).forEach(member -> ids.add(member.id()));
      }
    }
    return ids;
  }

  /** Returns everything that a member names, in its contract or its body. */
  public Set<String> uses(Member member) {
    return calls(member, member.whole(dialect));
  }

  /** Returns the methods that the Java code of a member calls. */
  public Set<String> callees(Member member) {
    return calls(member, member.body().stream().filter(t -> t.channel() == Channel.JAVA).toList());
  }

  /** Returns what the JML of a member names, in its contract or its body. */
  public Set<String> mentions(Member member) {
    return calls(member, member.whole(dialect).stream().filter(Token::isJml).toList());
  }

  /** Returns the given ids and all that they reach. */
  public Set<String> closure(Collection<String> ids, Function<Member, Set<String>> edges) {
    Set<String> seen = new TreeSet<>(ids);
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      edges.apply(sources.member(pending.pop())).stream().filter(seen::add).forEach(pending::add);
    }
    return seen;
  }

  /** Returns some contracts, and all others that must be proved for them to hold. */
  public List<Member> needed(List<Member> contracts) {
    Set<String> ids = closure(contracts.stream().map(Member::id).toList(), this::uses);
    return sources.contracts().stream().filter(member -> ids.contains(member.id())).toList();
  }

  /** Returns some files, the vocabulary, the assumptions, and every class that those name. */
  public List<SourceFile> reach(List<SourceFile> files) {
    Set<SourceFile> seen = new HashSet<>(files);
    seen.addAll(sources.files(Role.VOCABULARY, Role.ASSUMED));
    Deque<SourceFile> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      dialect.of(pending.pop().tokens()).stream()
          .map(token -> classes.get(token.text()))
          .filter(named -> named != null && seen.add(named))
          .forEach(pending::add);
    }
    return sources.files().stream().filter(seen::contains).toList();
  }

  /** Returns a member and all that one must read to understand its contract. */
  public Set<String> vocabulary(Member member) {
    return closure(List.of(member.id()), m -> calls(m, m.statement(dialect)));
  }

  /** Hashes what a contract claims: its text, its definitions, and the fields that they read. */
  public String statementHash(Member member) {
    Map<String, List<Token>> parts = new TreeMap<>();
    vocabulary(member).forEach(id -> parts.put(id, sources.member(id).statement(dialect)));
    return hash(parts);
  }

  /** Returns a member, what it names, and all that one must read to understand their contracts. */
  public Set<String> scope(Member member) {
    Set<String> named = new TreeSet<>(uses(member));
    named.add(member.id());
    return closure(named, m -> calls(m, m.statement(dialect)));
  }

  /**
   * Hashes what the proof of a member reads: itself, the contracts of its callees, every definition
   * that those reach, the frames of their classes, and the assumptions.
   */
  public String proofHash(Member member) {
    Map<String, List<Token>> parts = new TreeMap<>();
    Set<String> readWhole = new TreeSet<>(List.of(member.id()));
    for (String id : callees(member)) {
      Member callee = sources.member(id);
      parts.put(id, callee.statement(dialect));
      readWhole.addAll(calls(callee, callee.statement(dialect)));
    }
    readWhole.addAll(mentions(member));
    // A prover may unfold a Java method that a specification names, so its body counts too.
    for (String id : closure(readWhole, m -> m.equals(member) ? Set.of() : uses(m))) {
      parts.put(id, sources.member(id).whole(dialect));
    }
    sources.files(Role.ASSUMED).forEach(f -> parts.put(f.className(), dialect.of(f.tokens())));
    return hash(parts);
  }

  /** Hashes all that this prover reads of some files. */
  public String filesHash(List<SourceFile> files) {
    return Disk.hash(
        files.stream()
            .map(file -> file.path() + " " + Token.join(dialect.of(file.tokens())))
            .collect(Collectors.joining("\n")));
  }

  private String hash(Map<String, List<Token>> parts) {
    Deque<String> words = new ArrayDeque<>();
    StringBuilder all = new StringBuilder();
    parts.forEach(
        (id, tokens) -> {
          all.append(id).append(": ").append(Token.join(tokens)).append('\n');
          words.add(id.split("\\.", 2)[0]);
          tokens.forEach(token -> words.add(token.text()));
        });
    Map<String, String> frames = new TreeMap<>();
    while (!words.isEmpty()) {
      SourceFile named = classes.get(words.pop());
      if (named != null && !frames.containsKey(named.className())) {
        List<Token> frame = dialect.of(named.frame());
        frames.put(named.className(), Token.join(frame));
        frame.forEach(token -> words.add(token.text()));
      }
    }
    return Disk.hash(all + String.join("\n", frames.values()));
  }
}
