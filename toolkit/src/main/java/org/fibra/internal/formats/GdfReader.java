package org.fibra.internal.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.Declarations;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads GDF: a table of nodes under {@code nodedef>}, and one of edges under {@code edgedef>}. */
public final class GdfReader {
  private static final Pattern SECTION = Pattern.compile("(?i)(node|edge)def\\h*+>\\h*+(.*)");
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)(.*?)(?:\\h(varchar|integer|tinyint|int|long|double|float|boolean)\\S*+)?"
              + "(?:\\hdefault\\h++['\"]?(.*?)['\"]?)?");
  private static final Pattern CELL =
      Pattern.compile(
          "\\G\\h*+(?:'((?:[^']|'(?!\\h*+(?:,|$)))*+)'|\"((?:[^\"]|\"\")*+)\"|([^,]*+))\\h*+(,|$)");

  private record Field(String name, Attribute.Type type, String usual) {}

  private final Source source;
  private final NetworkBuilder builder;
  private final Declarations nodes;
  private final Cursor cursor;
  private final Tally unstated = new Tally();
  private List<Field> fields = List.of();
  private boolean edges;
  private boolean declared;

  public GdfReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    nodes = new Declarations(source, builder);
    cursor = new Cursor(source);
  }

  public void read() {
    for (cursor.skipSpace(); cursor.peek() != Cursor.END; cursor.skipSpace()) {
      String line = cursor.restOfLine();
      if (line == null) {
        throw cursor.error(Limits.past(Limits.NAME_BYTES, "bytes in a line of GDF"));
      }
      Matcher section = SECTION.matcher(line);
      if (section.matches()) {
        edges = section.group(1).equalsIgnoreCase("edge");
        fields = cells(section.group(2)).stream().map(GdfReader::field).toList();
      } else {
        row(cells(line));
      }
      cursor.skipLine();
    }
    if (declared) {
      nodes.requireAll();
    }
    unstated.note(source, "edge", "with no stated direction, read as undirected");
    builder.keepTellingIds();
  }

  private static List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    Matcher cell = CELL.matcher(line);
    for (boolean more = true; more && cell.find(); more = cell.group(4).equals(",")) {
      String quoted = cell.group(2) == null ? cell.group(1) : cell.group(2).replace("\"\"", "\"");
      cells.add(quoted == null ? cell.group(3).strip() : quoted);
    }
    return cells;
  }

  private static Field field(String definition) {
    Matcher field = FIELD.matcher(definition);
    if (!field.matches()) {
      return new Field(definition, Attribute.Type.UNDECLARED, "");
    }
    String type = String.valueOf(field.group(2)).toLowerCase(Locale.ROOT);
    return new Field(
        field.group(1).strip(),
        type.equals("varchar") ? Attribute.Type.STRING : Attribute.Type.named(type),
        field.group(3) == null ? "" : field.group(3));
  }

  private void row(List<String> cells) {
    if (fields.isEmpty()) {
      throw cursor.error("a GDF file starts with 'nodedef>'");
    } else if (cells.size() > fields.size()
        || cells.size() < (edges ? 2 : 1)
        || cells.subList(0, edges ? 2 : 1).contains("")) {
      throw cursor.error(
          "this row does not fit the "
              + Source.count(fields.size(), "column")
              + " of its GDF table; quote a text that holds a comma");
    }
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    String directed = "";
    for (int c = edges ? 2 : 1; c < fields.size(); c++) {
      Field field = fields.get(c);
      String text = c < cells.size() && !cells.get(c).isEmpty() ? cells.get(c) : field.usual();
      directed = field.name().equalsIgnoreCase("directed") ? text : directed;
      builder.put(attributes, field.name(), new Attribute(text, field.type()));
    }
    int line = cursor.line();
    if (!edges) {
      declared = true;
      builder.describe(nodes.declare(cells.get(0), line), attributes, line);
      return;
    } else if (directed.isEmpty()) {
      unstated.add(line);
    } else if (!directed.matches("(?i)[01]|true|false")) {
      throw cursor.error("a direction is true or false, not " + Source.quote(directed));
    }
    int from = nodes.end(cells.get(0), "source", line);
    int to = nodes.end(cells.get(1), "target", line);
    builder.link(from, to, directed.matches("(?i)1|true"), attributes, line);
  }
}
