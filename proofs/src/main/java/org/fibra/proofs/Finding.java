package org.fibra.proofs;

/** A place where a guard refuses the sources. */
record Finding(String guard, String path, int line, String message) {
  Finding(String guard, SourceFile file, Token place, String message) {
    this(guard, file.path(), place.line(), message);
  }

  Finding(String guard, Member member, String message) {
    this(guard, member.file(), member.header().get(0), member.id() + " " + message);
  }

  @Override
  public String toString() {
    return path + ", line " + line + ": " + message + " [" + guard + "]";
  }
}
