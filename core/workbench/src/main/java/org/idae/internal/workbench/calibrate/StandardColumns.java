package org.idae.internal.workbench.calibrate;

import static org.idae.internal.api.Spelling.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.io.input.Row;
import org.idae.internal.workbench.sweep.KeyHeading;

/**
 * What the columns of a table of standards mean. A quantity's column is known by its name, or else
 * by its unit alone, as in {@code Dopamine (µM)}.
 */
final class StandardColumns {
  private static final List<Parameter> CONCENTRATION =
      names(Dimension.CONCENTRATION, "concentration", "conc", "c", "conc-red", "conc-ox");
  private static final List<Parameter> CURRENT =
      names(Dimension.CURRENT, "current", "i", "plateau", "limiting-current");
  private static final List<Parameter> FILE = names(Dimension.NUMBER, "file", "file-name", "path");
  private static final List<Parameter> CURVE = names(Dimension.NUMBER, "curve");
  private static final List<Parameter> ALL =
      Stream.of(CONCENTRATION, CURRENT, FILE, CURVE).flatMap(List::stream).toList();

  private static final Pattern CAPITAL_PREFIX =
      Pattern.compile("(?<=[(\\[/_ ])[MUΜNP](?=[MA][)\\]]?$)");

  private final Row header;
  private final List<KeyHeading> headings;
  private final boolean rowOfUnits;
  private final List<String> warnings = new ArrayList<>();
  private final int concentration;
  private final OptionalInt current;
  private final OptionalInt file;
  private final OptionalInt curve;

  /**
   * Reads a header, and the row below it if that holds the units.
   *
   * @throws InputException if two columns may be the same one, or a unit does not suit its column
   */
  StandardColumns(Row header, Optional<Row> next) {
    List<KeyHeading> written = headings(header);
    Optional<Row> units = next.filter(row -> holdsUnits(row, written));
    this.header = header;
    this.rowOfUnits = units.isPresent();
    this.headings =
        IntStream.range(0, written.size())
            .mapToObj(
                i ->
                    units
                        .filter(row -> written.get(i).unit().isEmpty())
                        .map(row -> written.get(i).withUnit(row.cell(i)))
                        .orElse(written.get(i)))
            .toList();
    this.concentration = column(CONCENTRATION).orElseThrow();
    this.current = column(CURRENT);
    this.file = column(FILE);
    this.curve = column(CURVE);
  }

  static boolean isHeader(Row row) {
    List<KeyHeading> headings = headings(row);
    Predicate<List<Parameter>> has =
        names -> headings.stream().anyMatch(heading -> mayBe(heading, names));
    return has.test(CONCENTRATION) && (has.test(CURRENT) || has.test(FILE));
  }

  boolean hasRowOfUnits() {
    return rowOfUnits;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The specimen of a row; empty if the row has only a remark in another column. */
  Optional<Specimen> read(Row row, Function<String, Path> locate) {
    if (row.size() > headings.size()) {
      throw new InputException(
          ("has %d cells, but the header has %d; give every column a heading, and quote a cell"
                  + " that holds the separator")
              .formatted(row.size(), headings.size()));
    }
    Optional<Integer> typed = filled(row, current);
    Optional<Integer> named = filled(row, file);
    boolean measured = typed.isPresent() || named.isPresent();
    if (row.cell(concentration).isEmpty()) {
      if (measured) {
        throw new InputException("has no concentration; give one, or write `blank` or `unknown`");
      }
      return Optional.empty();
    }
    OptionalDouble amount = Specimen.concentrationOf(withUnit(row, concentration));
    if (!measured) {
      throw new InputException("has neither a current nor a file; give one, or delete the row");
    }
    return Optional.of(
        new Specimen(
            row.place(),
            amount,
            typed.stream()
                .mapToDouble(column -> Specimen.amount(withUnit(row, column), Dimension.CURRENT))
                .findFirst(),
            named.map(row::shown).map(locate),
            filled(row, curve).map(column -> whole(row, column))));
  }

  private static Optional<Integer> filled(Row row, OptionalInt column) {
    return column.stream().filter(i -> !row.cell(i).isEmpty()).boxed().findFirst();
  }

  private static int whole(Row row, int column) {
    if (!row.cell(column).matches("\\d{1,9}([.,]0)?")) {
      throw row.fault(column, "is not the number of a curve");
    }
    return (int) row.number(column, 0);
  }

  /** A cell's own unit wins over that of the heading. */
  private String withUnit(Row row, int column) {
    if (row.disguise(column).isPresent()) {
      throw row.fault(column, "is no quantity");
    }
    if (!row.isNumber(column)) {
      return row.cell(column);
    }
    String suffix = row.suffix(column);
    String unit =
        suffix.chars().anyMatch(Character::isLetter) ? suffix : headings.get(column).unit();
    if (unit.isEmpty() && row.number(column, 0) != 0) {
      throw row.fault(
          column,
          "needs a unit; put one in the cell, or in the heading as in `%s`"
              .formatted(column == concentration ? "concentration (mM)" : "current (uA)"));
    }
    return (row.decimal(column) + " " + unit).strip();
  }

  private OptionalInt column(List<Parameter> names) {
    List<KeyHeading> possible = headings.stream().filter(one -> mayBe(one, names)).toList();
    List<KeyHeading> named =
        possible.stream().filter(one -> one.parameter(names).isPresent()).toList();
    List<KeyHeading> found = named.isEmpty() ? possible : named;
    if (found.isEmpty()) {
      return OptionalInt.empty();
    }
    Parameter meant = names.get(0);
    KeyHeading taken = found.get(0);
    if (found.size() > 1) {
      throw header.fault(
          "%s and %s may both be the %s; head only one `%3$s`, and give each replicate a row of its own"
              .formatted(quote(taken.text()), quote(found.get(1).text()), meant.key()));
    }
    if (meant.dimension() != Dimension.NUMBER
        && !taken.unit().isEmpty()
        && !taken.measures(meant.dimension())) {
      throw header.fault(
          "in the heading %s, %s is no unit of %s; write for example `%3$s (%s)`"
              .formatted(
                  quote(taken.text()),
                  quote(taken.unit()),
                  meant.key(),
                  meant.dimension() == Dimension.CURRENT ? "uA" : "mM"));
    }
    for (KeyHeading other : possible) {
      if (!other.equals(taken)) {
        warnings.add(header.place() + ": the column " + quote(other.text()) + " is not used.");
      }
    }
    return OptionalInt.of(headings.indexOf(taken));
  }

  private static boolean mayBe(KeyHeading heading, List<Parameter> names) {
    Dimension dimension = names.get(0).dimension();
    return heading.parameter(names).isPresent()
        || (dimension != Dimension.NUMBER
            && !heading.unit().isEmpty()
            && heading.measures(dimension));
  }

  private static boolean holdsUnits(Row row, List<KeyHeading> written) {
    return IntStream.range(0, written.size())
        .filter(i -> mayBe(written.get(i), CONCENTRATION))
        .mapToObj(i -> written.get(i).withUnit(row.cell(i)))
        .anyMatch(
            heading -> !heading.unit().isEmpty() && heading.measures(Dimension.CONCENTRATION));
  }

  private static List<KeyHeading> headings(Row row) {
    return row.cells().stream().map(text -> KeyHeading.of(withSmallPrefix(text), ALL)).toList();
  }

  /** A heading in capitals has lost the case of its prefix, as in {@code CONCENTRATION (UM)}. */
  private static String withSmallPrefix(String heading) {
    return heading.equals(heading.toUpperCase(Locale.ROOT))
        ? CAPITAL_PREFIX
            .matcher(heading)
            .replaceFirst(prefix -> prefix.group().toLowerCase(Locale.ROOT))
        : heading;
  }

  private static List<Parameter> names(Dimension dimension, String... keys) {
    return Stream.of(keys).map(key -> Parameter.of(key, dimension, key)).toList();
  }
}
