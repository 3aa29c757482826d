package org.idae.internal.io.output;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A single result: one JSON object, one CSV row, or a page of text. Add its parts in the order in
 * which people should read them.
 */
public final class Report implements Result {
  private static final int PAGE_WIDTH = 100;

  private final int digits;
  private final List<String> heading = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private final Map<String, List<String>> sections = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** An empty report, whose {@link Real} values get these digits; 0 writes them as doubles. */
  public Report(int digits) {
    this.digits = digits;
  }

  /** Adds a line above the values, in the text form only. */
  public Report heading(String line) {
    heading.add(line);
    return this;
  }

  /** Adds a value, such as {@code add(column, cell -> cell.number(1.5))}. */
  public Report add(Column column, Consumer<RowBlock> cell) {
    items.add(new Item(column, cell, true));
    return this;
  }

  /** Adds a reading. */
  public Report add(Reading reading) {
    return add(Column.of(reading), cell -> cell.number(reading.value()));
  }

  /** Adds a value that the text form leaves out, because a {@link #section} tells it better. */
  public Report addData(Column column, Consumer<RowBlock> cell) {
    items.add(new Item(column, cell, false));
    return this;
  }

  /** Adds lines under a title below the values, in the text form only. */
  public Report section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      sections.computeIfAbsent(title, unused -> new ArrayList<>()).addAll(lines);
    }
    return this;
  }

  /** Adds warnings, which JSON lists and a frontend shows beside any format. */
  public Report warn(List<String> sentences) {
    warnings.addAll(sentences);
    return this;
  }

  /** The warnings. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The values as people read them, by label. */
  public Map<String, String> shownValues() {
    Map<String, String> shown = new LinkedHashMap<>();
    items.stream()
        .filter(Item::shown)
        .forEach(
            item -> shown.put(item.column.label(), CellRows.show(item.column, item.value(digits))));
    return shown;
  }

  /** The values as lines under a figure, without their intervals. */
  public List<String> caption() {
    List<String> lines = new ArrayList<>();
    shownValues()
        .forEach(
            (label, value) ->
                lines.add(
                    label + ": " + value.replaceFirst("  \\(95.*", "").replaceFirst("^-", "−")));
    if (lines.stream().anyMatch(line -> line.contains("±"))) {
      lines.add("± is one standard error");
    }
    return lines;
  }

  /** The lines of each section, by title. */
  public Map<String, List<String>> sections() {
    return Collections.unmodifiableMap(sections);
  }

  @Override
  public void write(Format format, OutputStream out) {
    if (format != Format.TEXT && format != Format.JSON) {
      Table.of(
              items.stream().map(Item::column).toList(),
              digits,
              row -> items.forEach(item -> item.cell.accept(row)))
          .write(format, out);
      return;
    }
    Result.text(format == Format.JSON ? json() : text()).write(format, out);
  }

  private String json() {
    StringJoiner object = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
    for (Item item : items) {
      object.add(JsonTable.value(item.column.key()) + ": " + JsonTable.value(item.value(digits)));
    }
    if (!warnings.isEmpty()) {
      object.add(
          warnings.stream()
              .map(Advice::asFlags)
              .map(JsonTable::value)
              .collect(Collectors.joining(", ", "\"warnings\": [", "]")));
    }
    return object.toString();
  }

  private String text() {
    StringBuilder page = new StringBuilder();
    heading.forEach(line -> wrap(page, "", "  ", line));
    page.append(heading.isEmpty() ? "" : "\n");
    Map<String, String> shown = shownValues();
    int width = shown.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    shown.forEach(
        (label, value) ->
            page.append(label)
                .append(" ".repeat(width - label.length()))
                .append(value)
                .append('\n'));
    sections.forEach(
        (title, lines) -> {
          page.append('\n').append(title).append('\n');
          lines.forEach(line -> wrap(page, "  - ", "    ", Advice.asFlags(line)));
        });
    return page.toString();
  }

  private static void wrap(StringBuilder page, String first, String later, String sentence) {
    String rest = first + sentence.replaceAll("\\p{Cc}", " ");
    while (rest.length() > PAGE_WIDTH && rest.lastIndexOf(' ', PAGE_WIDTH) > later.length()) {
      int cut = rest.lastIndexOf(' ', PAGE_WIDTH);
      page.append(rest, 0, cut).append('\n');
      rest = later + rest.substring(cut + 1);
    }
    page.append(rest).append('\n');
  }

  private record Item(Column column, Consumer<RowBlock> cell, boolean shown) {
    @Nullable Object value(int digits) {
      CellRows one = new CellRows(List.of(column), digits);
      cell.accept(one);
      return one.rows().get(0).get(0);
    }
  }
}
