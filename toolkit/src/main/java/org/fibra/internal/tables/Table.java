package org.fibra.internal.tables;

import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.builder.Timeline;
import org.fibra.internal.text.Source;

/** A file of rows, with its separator found. It is read as pairs, a matrix or lists. */
public final class Table {
  private final Source source;
  private final Settings settings;
  private final Sample sample;

  /** Finds the separator; the usual one is that which the file's format suggests. */
  public Table(Source source, char usual, Settings settings) {
    this.source = source;
    this.settings = settings;
    sample = Sample.of(source, usual, cells -> Headings.nameEnds(cells, settings.columns()));
  }

  /** Reads one arc a row. */
  public void readPairs(NetworkBuilder builder) {
    new TableReader(source, new Layout(source, sample, settings, false), settings, builder, null)
        .read();
  }

  /** Reads one contact a row, and returns their times. */
  public Timeline readContacts(NetworkBuilder builder) {
    // Three rows of three numbers are three contacts, whatever else they could be.
    boolean wide = sample.rows().stream().anyMatch(row -> row.width() > 3);
    if (wide && settings.columns().isEmpty() && MatrixShape.isPlainly(sample)) {
      throw source.error(
          0, "--dynamic needs contacts, and this looks like an adjacency matrix; see --columns");
    }
    Timeline timeline = new Timeline(source, sample.separator());
    new TableReader(source, new Layout(source, sample, settings, true), settings, builder, timeline)
        .read();
    return timeline;
  }

  /** Reads what the rows show: a matrix, adjacency lists, or else pairs. */
  public void read(NetworkBuilder builder) {
    if (settings.columns().isEmpty()
        && settings.header() == null
        && ListReader.shows(source, sample)) {
      new ListReader(source, sample, builder).readNeighbours();
    } else if (!readIfMatrix(builder, shape())) {
      readPairs(builder);
    }
  }

  private MatrixShape shape() {
    // A colour by number, or the header of a data set, shows that the rows are pairs.
    boolean pairs =
        new DatasetHeader(sample, settings).line() > 0 && !MatrixShape.isPlainly(sample);
    pairs |= settings.colourBy() != null && Headings.isIndex(settings.colourBy());
    return settings.columns().isEmpty() && !pairs
        ? MatrixShape.find(source, sample, settings.header())
        : null;
  }

  /** Reads an adjacency matrix. */
  public void readMatrix(NetworkBuilder builder) {
    readIfMatrix(builder, MatrixShape.of(source, sample, settings.header()));
  }

  private boolean readIfMatrix(NetworkBuilder builder, MatrixShape shape) {
    if (shape != null) {
      new MatrixReader(source, sample.separator(), shape, builder).read();
    }
    return shape != null;
  }

  /** Reads adjacency lists. If only the file's ending suggests them, its rows may overrule it. */
  public void readNeighbours(NetworkBuilder builder, boolean stated) {
    if (!stated && (hasHeader() || MatrixShape.isPlainly(sample))) {
      read(builder);
    } else {
      new ListReader(source, sample, builder).readNeighbours();
    }
  }

  /** Reads SIF. If only the file's ending suggests it, its rows may overrule it. */
  public void readInteractions(NetworkBuilder builder, boolean stated) {
    if (!stated && (hasHeader() || sample.rows().stream().allMatch(row -> row.width() < 3))) {
      read(builder);
    } else {
      new ListReader(source, sample, builder).readInteractions();
    }
  }

  private boolean hasHeader() {
    int header = sample.header(Headings::nameEnds);
    return header >= 0 && Headings.find(sample.rows().get(header).cells(), Headings.SERIES) < 0;
  }
}
