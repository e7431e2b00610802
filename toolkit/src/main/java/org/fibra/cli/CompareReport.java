package org.fibra.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.csv.CSVFormat;
import org.fibra.cli.report.Comparison;

/** What {@code compare} prints and saves: a table, JSON, or CSV. */
final class CompareReport {
  private static final List<String> KEYS =
      List.of(
          "algorithm", "agents", "diameter", "settledAt", "rounds", "exact", "bound", "failure");

  private CompareReport() {}

  static void printSummary(PrintWriter out, Comparison found) {
    out.println("Setting: " + found.setting());
    out.printf("Rounds to settle on %s:%n%n", BaseReport.oneLine(found.function()));
    TextTable.print(out, found.table());
    if (!found.notes().isEmpty()) {
      out.println();
      found.notes().forEach(note -> out.println(BaseReport.oneLine(note)));
    }
  }

  /** Returns the values of the keys for each run; a missing one is null. */
  private static List<List<Object>> runs(Comparison found) {
    List<List<Object>> runs = new ArrayList<>();
    for (Comparison.Row row : found.rows()) {
      for (int i = 0; i < row.cells().size(); i++) {
        Comparison.Cell cell = row.cells().get(i);
        runs.add(
            Arrays.asList(
                found.algorithms().get(i),
                row.agents(),
                boxed(row.diameter()),
                boxed(cell.settledAt()),
                cell.failure() == null ? cell.rounds() : null,
                cell.exact(),
                row.bound(),
                cell.failure()));
      }
    }
    return runs;
  }

  private static Integer boxed(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : null;
  }

  static void write(JsonGenerator json, Comparison found) throws IOException {
    json.writeStringField("function", found.function());
    json.writeStringField("setting", found.setting());
    json.writeArrayFieldStart("runs");
    for (List<Object> run : runs(found)) {
      json.writeStartObject();
      for (int i = 0; i < KEYS.size(); i++) {
        json.writeObjectField(KEYS.get(i), run.get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeFieldName("notes");
    RunReport.writeValue(json, found.notes());
  }

  static void writeCsv(Writer out, Comparison found) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    format.printRecord(out, KEYS.toArray());
    for (List<Object> run : runs(found)) {
      format.printRecord(out, run.toArray());
    }
  }
}
