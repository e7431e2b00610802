package org.fibra.internal.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** The colours of the arcs. One number is one colour, under the spelling that comes first. */
public final class ArcColours {
  /** As a number, the RGB code 00e500 would equal 000000. */
  private static final Pattern CODE = Pattern.compile("0\\d++[eE]\\d++");

  private static final Value NONE = Value.text("");

  private final Source source;
  private final String key;
  private final IntStream.Builder arcs = IntStream.builder();

  /** Colours that may be numbers. Declared texts are numbered downwards from -1. */
  private final NameTable spellings = new NameTable();

  private final NameTable texts = new NameTable();
  private boolean weights;
  private char separator = Rows.SPACES;

  ArcColours(Source source, String key) {
    this.source = source;
    this.key = key;
    weights = "weight".equalsIgnoreCase(key);
  }

  /** Says that the colours are a table's column, and whether that column holds weights. */
  public void fromColumn(char parting, boolean ofWeights) {
    separator = parting;
    weights |= ofWeights;
  }

  /** Returns the colour in a cell. */
  public int of(Rows rows, int cell) {
    return rows.intern(cell, spellings);
  }

  /** Returns the colour of an attribute, which is null if the arc lacks it. */
  int of(Attribute attribute, long line) {
    if (attribute == null) {
      return spellings.intern("");
    }
    return attribute.isText()
        ? ~texts.intern(attribute.spelling(source, line))
        : spellings.intern(attribute.text());
  }

  void add(int colour) {
    arcs.add(colour);
  }

  /** Colours a network. If the colours are exact, no two spellings are merged. */
  Network giveTo(Network network, boolean exact) {
    List<Value> meanings =
        exact ? spellings.names().stream().map(Value::text).toList() : meanings();
    Map<Value, Integer> distinct = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<String> palette = new ArrayList<>();
    int[] colours = arcs.build().toArray();
    int[] merged = new int[texts.size() + spellings.size()];
    Arrays.fill(merged, -1);
    for (int arc = 0; arc < colours.length; arc++) {
      int colour = colours[arc];
      int place = colour + texts.size();
      if (merged[place] < 0) {
        String name = colour < 0 ? texts.names().get(~colour) : spellings.names().get(colour);
        Value meaning = colour < 0 ? Value.text(name) : meanings.get(colour);
        merged[place] = distinct.computeIfAbsent(meaning, unused -> palette.size());
        if (merged[place] == palette.size()) {
          name = name.isEmpty() || meaning.equals(NONE) ? meaning.toString() : name;
          while (!taken.add(name)) {
            name += "'"; // The number 1 and the text "1" are two colours.
          }
          palette.add(name);
        }
      }
      colours[arc] = merged[place];
    }
    if (distinct.containsKey(NONE)) {
      source.note(0, "arcs with no " + Source.quote(key) + " share one colour");
    }
    return network.withColours(colours, palette);
  }

  private List<Value> meanings() {
    Numbers numbers = new Numbers(source, separator, spellings.names());
    List<Value> meanings = new ArrayList<>();
    for (String name : spellings.names()) {
      meanings.add(CODE.matcher(name).matches() ? Value.text(name) : numbers.parseOrKeep(name));
    }
    boolean numeric =
        texts.size() == 0
            && meanings.stream().anyMatch(Value::isNumber)
            && meanings.stream().allMatch(v -> v.isNumber() || Numbers.isMissing(v.toString()));
    if (numeric && weights && meanings.contains(NONE)) {
      meanings.set(meanings.indexOf(NONE), Value.of(1));
      source.note(0, "arcs with no weight have the default weight, 1");
    }
    if (numeric) {
      meanings.replaceAll(meaning -> meaning.isNumber() ? meaning : NONE);
    }
    return meanings;
  }
}
