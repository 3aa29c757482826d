package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.internal.io.input.Row;
import org.jspecify.annotations.Nullable;

/** A row of headings: finds the columns of a role, by the user's options or else by their names. */
final class HeaderRow {
  private static final int MOST_QUOTED = 8;

  private final Row row;
  private final RecordingBuilder intake;
  private final List<ColumnHeading> headings;

  /**
   * A column, and the power of ten and the factor that bring its numbers to SI units.
   *
   * @param unit the unit that they are taken to have, if any
   */
  record Scaled(int index, int decade, double factor, @Nullable HeadingUnit unit) {
    double value(Row row) {
      String suffix = row.suffix(index);
      if (unit != null && !suffix.isEmpty()) {
        HeadingUnit shown = ColumnHeading.of(suffix).unit();
        if (shown != null && !shown.equals(unit)) {
          throw row.fault(
              "cell %s shows %s, but its column is read in another unit; correct the heading or the cell's format"
                  .formatted(row.address(index), quote(row.shown(index))));
        }
      }
      return row.number(index, decade) * factor;
    }

    /** The value of a column that may be missing or hold no number; NaN then. */
    static double valueOrNaN(@Nullable Scaled column, Row row) {
      return column != null && row.isNumber(column.index) ? column.value(row) : Double.NaN;
    }
  }

  HeaderRow(Row row, RecordingBuilder intake) {
    this.row = row;
    this.intake = intake;
    this.headings = row.cells().stream().map(ColumnHeading::of).toList();
  }

  Row row() {
    return row;
  }

  ReadOptions options() {
    return intake.options();
  }

  /** The heading of a column, which is empty beyond the end of the row. */
  ColumnHeading heading(int index) {
    return index < headings.size() ? headings.get(index) : ColumnHeading.of("");
  }

  /** Whether any heading states a unit. */
  boolean hasUnit() {
    return headings.stream().anyMatch(heading -> heading.unit() != null);
  }

  /** Whether the row gives units and no names. */
  boolean isUnits() {
    return headings.stream().anyMatch(ColumnHeading::isBareUnit)
        && headings.stream().noneMatch(heading -> heading.unit() != null && !heading.isBareUnit());
  }

  /** This row of units joined to the row of names above it. */
  HeaderRow below(Row names) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < Math.max(names.size(), row.size()); i++) {
      HeadingUnit stated = ColumnHeading.of(names.cell(i)).unit();
      boolean unit = heading(i).isBareUnit();
      if (unit && stated != null && !stated.equals(heading(i).unit())) {
        throw row.fault(
            i, "contradicts " + quote(names.cell(i)) + " above it; delete the wrong one");
      }
      cells.add(unit && stated == null ? names.cell(i) + " (" + row.cell(i) + ")" : names.cell(i));
    }
    return new HeaderRow(names.withCells(cells), intake);
  }

  /** The first column that has one of the names, or −1. */
  int find(Set<String> names) {
    return where(i -> names.contains(headings.get(i).name())).stream().findFirst().orElse(-1);
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, headings.size()).filter(test).boxed().toList();
  }

  /** Whether the user has named the column of a role. */
  boolean isGiven(ColumnRole role) {
    return options().text(role.columnFlag()).isPresent();
  }

  /** The columns that the user names for a role, or else those that fit it equally well. */
  List<Integer> columns(ColumnRole role) {
    return options()
        .text(role.columnFlag())
        .map(this::chosen)
        .orElseGet(() -> best(i -> headings.get(i).rank(role)));
  }

  List<Integer> chosen(String asked) {
    if (asked.matches("[1-9]\\d{0,4}")) {
      return List.of(Integer.parseInt(asked) - 1);
    }
    String wanted = ColumnHeading.of(asked).name();
    List<Integer> exact = where(i -> row.cell(i).equalsIgnoreCase(asked.strip()));
    return !exact.isEmpty() ? exact : where(i -> headings.get(i).name().equals(wanted));
  }

  List<Integer> best(IntUnaryOperator rank) {
    int[] ranks = IntStream.range(0, headings.size()).map(rank).toArray();
    int best = IntStream.of(ranks).min().orElse(ColumnHeading.UNFIT);
    return where(i -> ranks[i] == best && best < ColumnHeading.UNFIT);
  }

  /** The fault of the first column that the user names and the row lacks. */
  Optional<InputException> misnamed() {
    for (ColumnRole role : ColumnRole.values()) {
      Optional<String> asked = options().text(role.columnFlag());
      if (asked.isPresent() && chosen(asked.get()).isEmpty()) {
        return Optional.of(
            row.fault(
                "--%s %s is none of %s".formatted(role.columnFlag(), quote(asked.get()), all())));
      }
    }
    return Optional.empty();
  }

  /** Whether the heading or the user says what unit a column has. */
  boolean knowsUnit(int index, ColumnRole role) {
    HeadingUnit stated = heading(index).unit();
    return !role.hasUnit()
        || options().text(role.unitFlag()).isPresent()
        || (stated != null && stated.measures(role.dimension()));
  }

  /**
   * The time that goes with a column: the one of the same place among as many, or else the nearest
   * on its left. Null if there is none whose unit is known.
   */
  @Nullable Scaled timeOf(List<Integer> owners, int k, List<Integer> times) {
    if (times.isEmpty()) {
      return null;
    }
    int time = partner(owners, k, times);
    return knowsUnit(time, ColumnRole.TIME) || isGiven(ColumnRole.TIME)
        ? scaled(time, ColumnRole.TIME)
        : null;
  }

  /** The candidate of the same place among as many, or else the nearest on the owner's left. */
  static int partner(List<Integer> owners, int k, List<Integer> candidates) {
    return candidates.size() == owners.size()
        ? candidates.get(k)
        : candidates.stream().filter(c -> c < owners.get(k)).reduce(candidates.get(0), Math::max);
  }

  /** A column with its unit, from the user's options or else from its heading. */
  Scaled scaled(int index, ColumnRole role) {
    if (!role.hasUnit()) {
      return new Scaled(index, 0, 1, null);
    }
    ColumnHeading heading = typedUnit(index, role).orElse(heading(index));
    HeadingUnit unit = heading.unit();
    String name =
        "column "
            + (index + 1)
            + (row.cell(index).isEmpty() ? "" : ", " + quote(row.cell(index)) + ",");
    if (unit == null || !unit.measures(role.dimension())) {
      throw row.fault(
          "%s states no plain unit of %s; give --%s, such as %s"
              .formatted(name, role.key(), role.unitFlag(), role.examples()));
    }
    boolean current = role == ColumnRole.CURRENT;
    double factor = 1;
    if (!unit.area().isEmpty()) {
      String what = current ? " is a current density" : " is an impedance times an area";
      double area =
          intake.area().orElseThrow(() -> row.fault(name + what + "; give --electrode-area"));
      factor = current ? area : 1 / area;
    }
    factor *= isTurnedRound(index, role, heading) ? -1 : 1;
    BigDecimal size = unit.size(role.dimension()).stripTrailingZeros();
    return size.unscaledValue().intValue() == 1
        ? new Scaled(index, -size.scale(), factor, unit)
        : new Scaled(index, 0, factor * size.doubleValue(), unit);
  }

  private boolean isTurnedRound(int index, ColumnRole role, ColumnHeading chosen) {
    if (role != ColumnRole.CURRENT && role != ColumnRole.POTENTIAL) {
      return chosen.negated() || heading(index).negated();
    }
    // Words do not count here: "negative electrode" names no sign.
    boolean minus = row.cell(index).matches("[-−–]\\s*\\p{L}.*");
    if (minus && role == ColumnRole.CURRENT) {
      // No heading tells which way the current that it negates was counted.
      intake.warn(
          row.place()
              + ": the currents under "
              + quote(row.cell(index))
              + " keep the sign that was stored.");
    }
    return minus && role == ColumnRole.POTENTIAL;
  }

  String all() {
    return quoted(where(i -> true), ", ");
  }

  String quoted(List<Integer> columns, String joint) {
    return columns.stream()
            .limit(MOST_QUOTED)
            .map(i -> quote(row.cell(i)))
            .collect(Collectors.joining(joint))
        + (columns.size() > MOST_QUOTED ? ", …" : "");
  }

  private Optional<ColumnHeading> typedUnit(int index, ColumnRole role) {
    Optional<String> typed = options().text(role.unitFlag());
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    ColumnHeading given = ColumnHeading.of(typed.get());
    HeadingUnit unit = given.unit();
    boolean unsigned = role == ColumnRole.CURRENT || role == ColumnRole.POTENTIAL;
    if (unit == null
        || !given.isBareUnit()
        || !unit.measures(role.dimension())
        || (unsigned && given.negated())) {
      throw new InputException(
          role.unitFlag(), quote(typed.get()) + " is not a unit such as " + role.examples());
    }
    HeadingUnit stated = heading(index).unit();
    if (stated != null && !stated.equals(unit)) {
      intake.warn(
          row.place() + ": --" + role.unitFlag() + " overrides " + quote(row.cell(index)) + ".");
    }
    return Optional.of(given);
  }
}
