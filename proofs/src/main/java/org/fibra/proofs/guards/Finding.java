package org.fibra.proofs.guards;

import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.Token;

/** A place where a guard refuses the sources. */
public record Finding(String guard, String path, int line, String message) {
  public Finding(String guard, SourceFile file, Token place, String message) {
    this(guard, file.path(), place.line(), message);
  }

  public Finding(String guard, Member member, String message) {
    this(guard, member.file(), member.header().get(0), member.id() + " " + message);
  }

  @Override
  public String toString() {
    return path + ", line " + line + ": " + message + " [" + guard + "]";
  }
}
