package org.idae.internal.io.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.idae.api.Case;
import org.idae.internal.api.SharedTable;

/**
 * What a case file holds.
 *
 * @param title the user's own words; may be empty
 * @param input the case
 */
public record CaseDocument(String title, Case input) {
  /** The one default that a summary states, since every current depends on it. */
  private static final String MODE = "mode";

  /** The case in a line for each table, with values as they were typed. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (!title.isBlank()) {
      lines.add(title);
    }
    input
        .tables()
        .forEach(
            (name, values) -> {
              Map<String, String> shown = new LinkedHashMap<>();
              if (values.declares(MODE)) {
                shown.put(MODE, values.choice(input.parameter(MODE)));
              }
              shown.putAll(values.given());
              if (name.equals(SharedTable.CELL)) {
                lines.add("Cell (" + input.model().id() + "): " + listed(shown));
              } else if (!shown.isEmpty()) {
                lines.add(SharedTable.heading(name) + ": " + listed(shown));
              }
            });
    return lines;
  }

  private static String listed(Map<String, String> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey() + " " + value.getValue())
        .collect(Collectors.joining(", "));
  }
}
