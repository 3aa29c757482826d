package org.idae.internal.workbench.sweep;

import static org.idae.internal.api.Spelling.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Spelling;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.output.Column;
import org.idae.internal.workbench.sweep.CaseSource.InputColumn;

/** What the columns of a case table mean, and so how a row becomes a case. */
final class CaseColumns {
  private static final Pattern UNITLESS =
      Pattern.compile("([-+]?\\p{Nd}[-+\\p{Nd}.,．eE]{0,40}?)\\s*((?:±|\\+/?-).*|)");
  private static final Pattern NO_CASE = Pattern.compile("#.* .*|[`=*_-]{3,}\\w*");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt|average|mittelwert):?");

  /** Text of another code page, read as Windows-1252, comes out as runs of these. */
  private static final Pattern GARBLED = Pattern.compile("[¡-ÿƒ†‡‰‹›•—™]{4}");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d.*|(?i)open|inf");
  private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]++(?!\\d).*");
  private static final List<Dimension> TELLING_UNITS =
      List.of(Dimension.LENGTH, Dimension.CONCENTRATION, Dimension.DIFFUSIVITY, Dimension.VELOCITY);

  private final Case base;
  private final Row row;
  private final List<KeyHeading> headings;
  private final List<InputColumn> inputs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final long lastLine;

  /** The columns of parameters, shorthands first because setting one clears what it stands for. */
  private final int[] order;

  /**
   * Reads a header with the rows below it, of which the first may hold the units.
   *
   * @throws InputException if a heading is misspelt, doubled, or has the wrong unit
   */
  CaseColumns(Case base, Row row, List<Row> below) {
    this.base = base;
    this.row = row;
    List<KeyHeading> written = headings(row, base);
    boolean unitsBelow = !below.isEmpty() && holdsUnits(below.get(0), written);
    this.headings =
        IntStream.range(0, written.size())
            .mapToObj(
                i ->
                    unitsBelow && written.get(i).unit().isEmpty()
                        ? written.get(i).withUnit(unitIn(below.get(0), i))
                        : written.get(i))
            .toList();
    this.lastLine = unitsBelow ? below.get(0).line() : row.line();
    Map<Parameter, KeyHeading> used = new HashMap<>();
    for (KeyHeading heading : headings) {
      Optional<Parameter> parameter = heading.parameter(base.parameters());
      parameter.ifPresent(p -> check(heading, p, used));
      String title = heading.text().isEmpty() ? "column " + (inputs.size() + 1) : heading.text();
      inputs.add(
          parameter
              .map(InputColumn::of)
              .orElse(new InputColumn(Column.plain(title, title), Optional.empty())));
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).parameter().isEmpty()) {
        checkCopied(i, below, used);
      }
    }
    this.order =
        IntStream.range(0, inputs.size())
            .filter(i -> inputs.get(i).parameter().isPresent())
            .boxed()
            .sorted(Comparator.comparing(i -> parameter(i).shorthand().isPresent()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** How many cells of a row name a parameter. */
  static long keysIn(Row row, Case base) {
    return headings(row, base).stream()
        .filter(heading -> heading.parameter(base.parameters()).isPresent())
        .count();
  }

  List<InputColumn> inputs() {
    return inputs;
  }

  /** Why columns that may be meant as parameters are only copied. */
  List<String> warnings() {
    return warnings;
  }

  String sheet() {
    return row.sheet();
  }

  /** Whether a row is a case, and not a title, a comment or the header again. */
  boolean isCase(Row other) {
    return other.sheet().equals(row.sheet())
        && other.line() > lastLine
        && !(other.size() == 1 && NO_CASE.matcher(other.cell(0)).matches())
        && !(other.cell(0).equals(row.cell(0)) && other.cells().equals(row.cells()));
  }

  /** Why a row may not be meant as the case that it is read as. */
  List<String> doubts(Row other) {
    if (IntStream.of(order).allMatch(column -> other.cell(column).isEmpty())) {
      return List.of("The row gives no value, so it repeats the case of the file and the flags.");
    }
    if (TOTAL.matcher(other.cell(0)).matches()) {
      return List.of("The row looks like a total, but is computed as a case.");
    }
    return IntStream.range(0, other.size()).anyMatch(i -> GARBLED.matcher(other.cell(i)).find())
        ? List.of("Its text looks garbled; save the table as UTF-8 or xlsx to keep it.")
        : List.of();
  }

  /** What of a row decides which results it has: see {@link ResultCensus}. */
  List<String> shape(Row other) {
    List<String> shape = new ArrayList<>(order.length);
    for (int column : order) {
      String cell = other.cell(column);
      boolean word = cell.isEmpty() || Character.isLetter(cell.charAt(0)) || cell.equals("∞");
      shape.add(word ? cell.toLowerCase(Locale.ROOT) : ZERO.matcher(cell).matches() ? "0" : "1");
    }
    return shape;
  }

  /**
   * The base case with a row's values; a blank cell changes nothing.
   *
   * @throws InputException if the row is too long or a value is not allowed
   */
  Case read(Row other) {
    if (other.size() > headings.size()) {
      throw new InputException(
          ("has %d cells, but the header has %d; give every column a heading, and quote a cell"
                  + " that holds the separator")
              .formatted(other.size(), headings.size()));
    }
    Case input = base;
    for (int column : order) {
      if (!other.cell(column).isEmpty()) {
        input = input.with(parameter(column).key(), value(other, column, parameter(column)));
      }
    }
    return input;
  }

  private Parameter parameter(int column) {
    return inputs.get(column).parameter().orElseThrow();
  }

  /** A cell as a flag would have it. Its own unit wins over that of the heading. */
  private String value(Row other, int column, Parameter parameter) {
    String cell = other.cell(column);
    boolean pure = parameter.dimension() == Dimension.NUMBER;
    Optional<String> disguise = other.disguise(column);
    if (disguise.isPresent()) {
      return other
          .unscaled(column)
          .filter(fraction -> pure && !parameter.isCount())
          .orElseThrow(() -> new InputException(parameter.key(), disguise.get()));
    }
    String suffix = pure ? "" : other.suffix(column);
    String unit =
        suffix.chars().anyMatch(Character::isLetter) ? suffix : headings.get(column).unit();
    if (!other.isNumber(column)) {
      Matcher bare = UNITLESS.matcher(cell);
      return bare.matches() ? bare.group(1) + " " + unit + " " + bare.group(2) : cell;
    }
    if (parameter.isCount() && GROUPED.matcher(cell).matches()) {
      throw new InputException(
          parameter.key(), quote(cell) + " is ambiguous; write a count with digits only");
    }
    if (unit.isEmpty()
        && parameter.dimension() != Dimension.NUMBER
        && !ZERO.matcher(cell).matches()) {
      throw new InputException(
          parameter.key(),
          "%s needs a unit; put one in the cell, or in the heading as in `%s`"
              .formatted(quote(cell), KeyHeading.example(parameter)));
    }
    try {
      return (other.decimal(column) + " " + unit).strip();
    } catch (InputException ambiguous) {
      throw new InputException(
          parameter.key(), ambiguous.reason().replace(other.place() + ": ", ""));
    }
  }

  private void check(KeyHeading heading, Parameter parameter, Map<Parameter, KeyHeading> used) {
    Optional<String> misfit = heading.misfit(parameter);
    if (misfit.isPresent()) {
      throw row.fault(misfit.get());
    }
    KeyHeading earlier = used.put(parameter, heading);
    if (earlier != null) {
      throw row.fault(
          "%s and %s both give %s; remove or rename one"
              .formatted(quote(earlier.text()), quote(heading.text()), parameter.key()));
    }
  }

  /** A column that is only copied must not be one that was meant to count. */
  private void checkCopied(int column, List<Row> below, Map<Parameter, KeyHeading> used) {
    KeyHeading heading = headings.get(column);
    List<String> free =
        base.parameters().stream().filter(p -> !used.containsKey(p)).map(Parameter::key).toList();
    String copied =
        "%s: the column %s is only copied".formatted(row.place(), quote(heading.text()));
    Optional<Parameter> near = Spelling.nearest(heading.name(), free).map(base::parameter);
    List<String> meanings = Symbols.meanings(heading.name(), free);
    if (heading.name().equals("model")) {
      warnings.add(copied + ": all rows use the model " + base.model().id() + ".");
    } else if (!meanings.isEmpty()
        && below.stream().anyMatch(r -> NUMERIC.matcher(r.cell(column)).matches())) {
      warnings.add(
          copied
              + ", and changes no result; to have it count, head it "
              + meanings.stream()
                  .map(key -> quote(heading.respelt(base.parameter(key))))
                  .collect(Collectors.joining(" or "))
              + ".");
    } else if (near.isPresent() && below.stream().anyMatch(r -> fits(r, column, near.get()))) {
      throw row.fault(
          "the heading %s is no key; did you mean `%s`? To have the column copied, give it a name less like that"
              .formatted(quote(heading.text()), near.get().key()));
    } else if (near.isPresent() && heading.name().length() > 1) {
      warnings.add(copied + "; did you mean `" + near.get().key() + "`?");
    } else if (TELLING_UNITS.stream().anyMatch(unit -> isIn(unit, column, below))
        || free.stream().anyMatch(key -> ("-" + heading.name() + "-").contains("-" + key + "-"))) {
      warnings.add(copied + ", because model " + base.model().id() + " has no such parameter.");
    }
  }

  private boolean isIn(Dimension dimension, int column, List<Row> below) {
    Parameter any = Parameter.of("any", dimension, "");
    return headings.get(column).measures(dimension)
        || below.stream().anyMatch(r -> !r.isNumber(column) && fits(r, column, any));
  }

  private boolean fits(Row other, int column, Parameter parameter) {
    try {
      Values.of(List.of(parameter)).with(parameter.key(), value(other, column, parameter));
      // A bare zero is a value of any dimension, and so proves nothing.
      return !other.cell(column).equals("0");
    } catch (InputException e) {
      return false;
    }
  }

  /** A heading that is merged with the cell below it is no unit. */
  private String unitIn(Row next, int column) {
    return next.cell(column).equals(row.cell(column)) ? "" : next.cell(column);
  }

  /** Whether all that a row has under the parameters is units, or dashes for none. */
  private boolean holdsUnits(Row next, List<KeyHeading> written) {
    List<KeyHeading> given =
        IntStream.range(0, written.size())
            .filter(i -> written.get(i).parameter(base.parameters()).isPresent())
            .filter(i -> !unitIn(next, i).isEmpty())
            .mapToObj(i -> written.get(i).withUnit(next.cell(i)))
            .toList();
    boolean dashes = next.cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"));
    return (dashes || given.stream().anyMatch(KeyHeading::hasUnit))
        && given.stream().allMatch(heading -> heading.hasUnit() || heading.unit().isEmpty());
  }

  private static List<KeyHeading> headings(Row row, Case base) {
    List<Parameter> parameters = base.parameters();
    return row.cells().stream().map(text -> KeyHeading.of(text, parameters)).toList();
  }
}
