package org.idae.internal.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text table is written, as found from its first lines.
 *
 * @param separator what parts the cells; a space stands for any run of blanks
 * @param declared whether the first line is Excel's {@code sep=} line
 */
record Dialect(char separator, boolean declared, DecimalMark mark) {
  /** In order of preference: a comma also occurs inside numbers, and so it comes last. */
  private static final String SEPARATORS = "\t;| ,";

  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");
  private static final Pattern WITH_UNIT =
      Pattern.compile("[-+−]?\\d++([.,]\\d++)?([eE][-+]?\\d++)? ?[\\p{L}°%][^\t;|,]{0,20}");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<![/\\s])\\s++(?![(\\[/])");

  static Dialect detect(List<String> lines) {
    Matcher declaration = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (declaration.matches() && declaration.group(1).charAt(0) != '"') {
      return new Dialect(declaration.group(1).charAt(0), true, markOf(lines, declaration.group(1)));
    }
    long[] scores =
        SEPARATORS
            .chars()
            .mapToLong(c -> lines.stream().filter(line -> isData(line, (char) c)).count())
            .toArray();
    long best = Arrays.stream(scores).max().orElseThrow();
    int choice = 0;
    while (2 * scores[choice] < best) {
      choice++;
    }
    char separator = best == 0 ? amongWords(lines) : SEPARATORS.charAt(choice);
    return of(lines, separator == ',' && isOneColumn(lines) ? '\t' : separator);
  }

  static Dialect of(List<String> lines, char separator) {
    return new Dialect(separator, false, markOf(lines, String.valueOf(separator)));
  }

  /** The cells of a line that blanks separate, keeping {@code Current (A)} together. */
  static List<String> words(String line) {
    return List.of(BETWEEN_WORDS.split(line.strip(), -1));
  }

  private static DecimalMark markOf(List<String> lines, String separator) {
    return DecimalMark.of(
        lines.stream().flatMap(line -> cells(line, separator.charAt(0)).stream()).toList());
  }

  private static boolean isData(String line, char separator) {
    List<String> cells = cells(line.strip(), separator);
    if (separator == ' ') {
      return cells.size() > 1
          && cells.stream().allMatch(cell -> DecimalMark.isNumber(cell) && !cell.endsWith(","));
    }
    return cells.size() > 1
        && cells.stream().noneMatch(cell -> cell.endsWith(",") || cell.endsWith(";"))
        && cells.stream()
            .anyMatch(cell -> DecimalMark.isNumber(cell) || WITH_UNIT.matcher(cell).matches());
  }

  private static char amongWords(List<String> lines) {
    for (char separator : "\t;|".toCharArray()) {
      if (lines.stream().anyMatch(line -> cells(line.strip(), separator).size() > 1)) {
        return separator;
      }
    }
    return ',';
  }

  /** One heading above numbers such as 2,5 makes one column with decimal commas. */
  private static boolean isOneColumn(List<String> lines) {
    return !DecimalMark.isNumber(lines.isEmpty() ? "" : lines.get(0).strip())
        && lines.stream()
            .allMatch(line -> DecimalMark.isNumber(line.strip()) || cells(line, ',').size() < 2);
  }

  /** A rough split, good enough to count with. */
  private static List<String> cells(String line, char separator) {
    if (separator == ' ') {
      return List.of(BLANKS.split(line.strip(), -1));
    }
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(line.substring(start, i).replace("\"", "").strip());
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }
}
