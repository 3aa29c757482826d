package org.idae.internal.io.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.idae.api.Case;

/**
 * What a case file holds.
 *
 * @param title the user's own words; may be empty
 * @param input the case
 */
public record CaseDocument(String title, Case input) {
  /** The case in a line for each table, with values as they were typed. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (!title.isBlank()) {
      lines.add(title);
    }
    lines.add("Cell (" + input.model().id() + "): " + listed(input.cell().given()));
    if (!input.solution().given().isEmpty()) {
      lines.add("Solution: " + listed(input.solution().given()));
    }
    Map<String, String> experiment = new LinkedHashMap<>();
    experiment.put("mode", input.experiment().choice(input.parameter("mode")));
    experiment.putAll(input.experiment().given());
    lines.add("Experiment: " + listed(experiment));
    return lines;
  }

  private static String listed(Map<String, String> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey() + " " + value.getValue())
        .collect(Collectors.joining(", "));
  }
}
