package org.fibra.internal.tables;

import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.builder.Timeline;
import org.fibra.internal.text.Source;

/** A file of rows, with its separator found. It is read as pairs, a matrix or lists. */
public final class Table {
  private final Settings settings;
  private final Sample sample;
  private final Guess guess;

  /** Finds the separator; the usual one is that which the file's format suggests. */
  public Table(Source source, char usual, Settings settings) {
    this.settings = settings;
    sample = Sample.of(source, usual, cells -> Headings.nameEnds(cells, settings.columns()));
    guess = new Guess(sample, settings, false);
  }

  /** Reads one arc a row. */
  public void readPairs(NetworkBuilder builder) {
    new TableReader(new Layout(sample, settings, false), settings, builder, null).read();
  }

  /** Reads one contact a row, and returns their times. */
  public Timeline readContacts(NetworkBuilder builder) {
    // Three rows of three numbers are three contacts, whatever else they could be.
    if (Row.widest(sample.rows()) > 3 && settings.columns().isEmpty() && guess.isSurelyMatrix()) {
      throw sample.error(0, "--dynamic needs contacts, not an adjacency matrix; see --columns");
    }
    Timeline timeline = new Timeline(sample.source(), sample.separator());
    new TableReader(new Layout(sample, settings, true), settings, builder, timeline).read();
    return timeline;
  }

  /** Reads what the rows show: a matrix, adjacency lists, or else pairs. */
  public void read(NetworkBuilder builder) {
    if (guess.isLists()) {
      readNeighbours(builder, true);
    } else if (guess.isMatrix()) {
      readMatrix(builder);
    } else {
      readPairs(builder);
    }
  }

  /** Reads an adjacency matrix. */
  public void readMatrix(NetworkBuilder builder) {
    new MatrixReader(guess.shape(), builder).read();
  }

  /** Reads adjacency lists. If only the file's ending suggests them, its rows may overrule it. */
  public void readNeighbours(NetworkBuilder builder, boolean stated) {
    if (!stated && (hasHeader() || guess.isSurelyMatrix())) {
      read(builder);
    } else {
      new ListReader(sample, builder).read(false);
    }
  }

  /** Reads SIF. If only the file's ending suggests it, its rows may overrule it. */
  public void readInteractions(NetworkBuilder builder, boolean stated) {
    if (!stated && (hasHeader() || Row.widest(sample.rows()) < 3)) {
      read(builder);
    } else {
      new ListReader(sample, builder).read(true);
    }
  }

  private boolean hasHeader() {
    return sample.row(sample.header(Headings::nameEnds)).isHeader();
  }
}
