package org.idae.internal.workbench.sampling;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Result;

/** A table as its CSV reads. */
public record Printed(List<String> header, List<List<String>> rows) {
  /** Writes a table and splits it up. */
  public static Printed of(Result table) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.write(Format.CSV, out);
    List<List<String>> lines =
        out.toString(StandardCharsets.UTF_8)
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return new Printed(lines.get(0), lines.subList(1, lines.size()));
  }

  /** The cells of a column. */
  public List<String> texts(String key) {
    return rows.stream().map(row -> row.get(header.indexOf(key))).toList();
  }

  /** The numbers of a column. */
  public double[] numbers(String key) {
    return texts(key).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
