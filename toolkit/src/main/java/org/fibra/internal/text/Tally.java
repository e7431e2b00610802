package org.fibra.internal.text;

/** Counts things of one kind that deserve a note, so that there is one note for all of them. */
public final class Tally {
  private long count;
  private long firstLine;
  private String example;

  public void add(long line) {
    add(line, null);
  }

  public void add(long line, String text) {
    if (count++ == 0) {
      firstLine = line;
      example = text;
    }
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public void note(Source source, String noun, String what) {
    if (count > 0) {
      String shown =
          example == null ? " " : " (" + Source.quote(example) + (count > 1 ? ", ...) " : ") ");
      source.note(firstLine, Source.count(count, noun) + shown + what);
    }
  }
}
