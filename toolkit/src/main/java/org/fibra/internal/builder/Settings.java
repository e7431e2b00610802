package org.fibra.internal.builder;

import java.util.List;

/**
 * What the user said about a network file. Null, or an empty list, is what was not said.
 *
 * @param header whether a table's first row is a header
 * @param columns the headings or numbers of a table's (time,) source and target columns
 * @param graph which of the file's graphs to read, from 1
 */
public record Settings(
    boolean undirected,
    boolean simple,
    String valueBy,
    String colourBy,
    Boolean header,
    List<String> columns,
    Integer graph) {}
