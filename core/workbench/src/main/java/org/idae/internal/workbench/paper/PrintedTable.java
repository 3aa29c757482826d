package org.idae.internal.workbench.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The tables of the paper's supplement. The README beside them says whose data they are. */
final class PrintedTable {
  private PrintedTable() {}

  /** The rows of numbers below the header. */
  static List<double[]> read(String name) {
    return text(name + ".csv")
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  static String text(String resource) {
    try (InputStream in =
        Objects.requireNonNull(PrintedTable.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
