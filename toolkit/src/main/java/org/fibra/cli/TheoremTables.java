package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The paper's two tables: each cell's class of functions, and the statement that covers it. */
final class TheoremTables {
  private static final List<String> HELP =
      List.of("none", "a bound on n", "n is known", "a leader");
  private static final List<String> STATIC =
      List.of("theorem-4.1", "corollary-4.2", "corollary-4.3", "corollary-4.4");
  private static final List<String> OUTDEGREES =
      List.of("table-2-no-help", "corollary-5.3", "corollary-5.4", "table-2-leader");

  private TheoremTables() {}

  /** Gives each cell the status of its statement, or null if there is no such statement. */
  static ArrayNode of(JsonNode statements) {
    ArrayNode tables = JsonNodeFactory.instance.arrayNode();
    ArrayNode first = table(tables, "Table 1. Static, strongly connected networks");
    ArrayNode second = table(tables, "Table 2. Dynamic networks of finite diameter");
    for (int help = 0; help < HELP.size(); help++) {
      String functions = help < HELP.indexOf("n is known") ? "frequency-based" : "multiset-based";
      ArrayNode cells = row(first, help);
      cells.add(cell("broadcast", "set-based", "table-1-broadcast", statements));
      for (String model : List.of("outdegree", "symmetric", "ports")) {
        cells.add(cell(model, functions, STATIC.get(help), statements));
      }
      row(second, help)
          .add(cell("broadcast", "set-based", "table-2-broadcast", statements))
          .add(cell("outdegree", functions, OUTDEGREES.get(help), statements))
          .add(cell("symmetric", functions, "table-2-symmetric", statements));
    }
    return tables;
  }

  private static ArrayNode table(ArrayNode tables, String title) {
    return tables.addObject().put("title", title).putArray("rows");
  }

  private static ArrayNode row(ArrayNode rows, int help) {
    return rows.addObject().put("help", HELP.get(help)).putArray("cells");
  }

  private static ObjectNode cell(String model, String functions, String id, JsonNode statements) {
    JsonNode statement = Theorems.find(statements, id);
    return JsonNodeFactory.instance
        .objectNode()
        .put("model", model)
        .put("functions", functions)
        .put("statement", statement.path("id").textValue())
        .put("status", statement.path("status").textValue());
  }
}
