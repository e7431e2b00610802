package org.fibra.io;

/** Counts things of one kind that deserve a note, so that there is one note for all of them. */
final class Tally {
  private long count;
  private long firstLine;
  private String example;

  void add(long line) {
    add(line, null);
  }

  void add(long line, String text) {
    if (count++ == 0) {
      firstLine = line;
      example = text;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  void note(Source source, String noun, String what) {
    if (count > 0) {
      String shown =
          example == null ? " " : " (" + Source.quote(example) + (count > 1 ? ", ...) " : ") ");
      source.note(firstLine, Source.count(count, noun) + shown + what);
    }
  }
}
