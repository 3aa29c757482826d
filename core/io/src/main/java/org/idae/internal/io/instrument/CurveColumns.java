package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.io.input.Row;
import org.jspecify.annotations.Nullable;

/** Decides from a row of headings, and from the user's options, which columns hold the curves. */
final class CurveColumns {
  static final String COLUMN_FLAGS = "--potential-column and --current-column";
  private static final int MOST_QUOTED = 8;

  private final Row row;
  private final RecordingBuilder intake;
  private final ReadOptions options;
  private final List<ColumnHeading> headings;

  /** A column, and the power of ten and the factor that bring its numbers to SI units. */
  record Column(int index, int decade, double factor) {
    double value(Row row) {
      return row.number(index, decade) * factor;
    }
  }

  /** The columns of one curve. */
  record Source(Column potential, Column current, @Nullable Column collector) {}

  CurveColumns(Row row, RecordingBuilder intake) {
    this.row = row;
    this.intake = intake;
    this.options = intake.options();
    this.headings = row.cells().stream().map(ColumnHeading::of).toList();
  }

  Row row() {
    return row;
  }

  /** Whether the row names both a potential and a current. */
  boolean isComplete() {
    return !potentials().isEmpty() && !currents().isEmpty();
  }

  /** Whether any heading states a unit of potential or current. */
  boolean hasUnit() {
    return headings.stream().anyMatch(heading -> heading.unit() != null);
  }

  /** Whether the row gives units and no names. */
  boolean isUnits() {
    return headings.stream().anyMatch(ColumnHeading::isBareUnit)
        && headings.stream().noneMatch(heading -> heading.unit() != null && !heading.isBareUnit());
  }

  /** This row of units joined to the row of names above it. */
  CurveColumns below(Row names) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < Math.max(names.size(), row.size()); i++) {
      ColumnHeading.Unit stated = ColumnHeading.of(names.cell(i)).unit();
      boolean unit = i < row.size() && headings.get(i).isBareUnit();
      if (unit && stated != null && !stated.equals(headings.get(i).unit())) {
        throw row.fault(
            i, "contradicts " + quote(names.cell(i)) + " above it; delete the wrong one");
      }
      cells.add(unit && stated == null ? names.cell(i) + " (" + row.cell(i) + ")" : names.cell(i));
    }
    return new CurveColumns(names.withCells(cells), intake);
  }

  /** The first column that has one of the names, or −1. */
  int find(Set<String> names) {
    return IntStream.range(0, headings.size())
        .filter(i -> names.contains(headings.get(i).name()))
        .findFirst()
        .orElse(-1);
  }

  /** Whether a row has a number where this header expects a potential or a current. */
  boolean startsAt(Row data) {
    return potentials().stream().anyMatch(data::isNumber)
        || currents().stream().anyMatch(data::isNumber);
  }

  /** The columns of each curve under a complete header. */
  List<Source> sources() {
    List<Integer> potentials = potentials();
    List<Integer> currents = currents();
    if (potentials.size() > currents.size()) {
      throw row.fault(
          "the potential may be " + quoted(potentials, " or ") + "; give --potential-column");
    }
    Optional<Integer> collector = collector(potentials, currents);
    List<Source> sources = new ArrayList<>();
    for (int k = 0; k < currents.size(); k++) {
      int current = currents.get(k);
      int potential =
          potentials.size() == currents.size()
              ? potentials.get(k)
              : potentials.stream().filter(p -> p < current).reduce(potentials.get(0), Math::max);
      // Among bare units, a pair such as "s, µA" is another technique's curve.
      boolean foreign =
          potentials.size() < currents.size()
              && headings.get(current).isBareUnit()
              && current != potential + 1
              && !currents.contains(current - 1);
      if (!collector.equals(Optional.of(current)) && !foreign) {
        sources.add(
            new Source(
                column(potential, true),
                column(current, false),
                collector.map(index -> column(index, false)).orElse(null)));
      }
    }
    return sources;
  }

  /** Why an incomplete header does not serve. */
  InputException whyIncomplete() {
    boolean noPotential = potentials().isEmpty();
    String key = noPotential ? "potential" : "current";
    Optional<String> asked = noPotential ? options.potentialColumn() : options.currentColumn();
    String all = quoted(IntStream.range(0, row.size()).boxed().toList(), ", ");
    if (asked.isPresent()) {
      return row.fault("--%s-column %s is none of %s".formatted(key, quote(asked.get()), all));
    }
    return row.fault("no heading names a %s among %s; give %s".formatted(key, all, COLUMN_FLAGS));
  }

  private List<Integer> potentials() {
    return options
        .potentialColumn()
        .map(this::chosen)
        .orElseGet(() -> best(i -> headings.get(i).potentialRank()));
  }

  private List<Integer> currents() {
    if (options.currentColumn().isPresent()) {
      return chosen(options.currentColumn().get());
    }
    List<Integer> generators =
        best(
            i ->
                headings.get(i).isCollector()
                    ? ColumnHeading.UNFIT
                    : headings.get(i).currentRank());
    return IntStream.range(0, headings.size())
        .filter(i -> generators.contains(i) || headings.get(i).isCollector())
        .boxed()
        .toList();
  }

  private Optional<Integer> collector(List<Integer> potentials, List<Integer> currents) {
    if (options.collectorColumn().isPresent()) {
      String asked = options.collectorColumn().get();
      return Optional.of(
          chosen(asked).stream()
              .findFirst()
              .orElseThrow(
                  () ->
                      row.fault(
                          "--collector-column %s is no column; %s"
                              .formatted(quote(asked), Spelling.mend(asked, row.cells())))));
    }
    List<Integer> marked =
        currents.stream()
            .filter(i -> i < headings.size() && headings.get(i).isCollector())
            .toList();
    boolean twoElectrodes = potentials.size() == 1 && currents.size() == 2 && marked.size() == 1;
    return twoElectrodes ? Optional.of(marked.get(0)) : Optional.empty();
  }

  private List<Integer> chosen(String asked) {
    if (asked.matches("[1-9]\\d{0,4}")) {
      return List.of(Integer.parseInt(asked) - 1);
    }
    ColumnHeading wanted = ColumnHeading.of(asked);
    List<Integer> exact =
        best(i -> row.cell(i).equalsIgnoreCase(asked.strip()) ? 0 : ColumnHeading.UNFIT);
    return !exact.isEmpty()
        ? exact
        : best(i -> headings.get(i).name().equals(wanted.name()) ? 0 : ColumnHeading.UNFIT);
  }

  private List<Integer> best(IntUnaryOperator rank) {
    int[] ranks = IntStream.range(0, headings.size()).map(rank).toArray();
    int best = IntStream.of(ranks).min().orElse(ColumnHeading.UNFIT);
    return IntStream.range(0, ranks.length)
        .filter(i -> ranks[i] == best && best < ColumnHeading.UNFIT)
        .boxed()
        .toList();
  }

  private Column column(int index, boolean potential) {
    String flag = potential ? "potential-unit" : "current-unit";
    String examples = potential ? "V or mV" : "A, mA, uA or nA";
    ColumnHeading.Unit stated = index < headings.size() ? headings.get(index).unit() : null;
    ColumnHeading.Unit unit = stated;
    Optional<String> typed = potential ? options.potentialUnit() : options.currentUnit();
    if (typed.isPresent()) {
      ColumnHeading given = ColumnHeading.of(typed.get());
      unit = given.unit();
      if (unit == null || !given.isBareUnit() || unit.potential() != potential) {
        throw new InputException(flag, quote(typed.get()) + " is not a unit such as " + examples);
      }
      if (stated != null && !stated.equals(unit)) {
        intake.warn(row.place() + ": --" + flag + " overrides " + quote(row.cell(index)) + ".");
      }
    }
    String name =
        "column "
            + (index + 1)
            + (row.cell(index).isEmpty() ? "" : ", " + quote(row.cell(index)) + ",");
    if (unit == null || unit.potential() != potential) {
      throw row.fault(
          "%s states no plain unit of %s; give --%s, such as %s"
              .formatted(name, potential ? "potential" : "current", flag, examples));
    }
    if (unit.perArea() && intake.area().isEmpty()) {
      throw row.fault(name + " is a current density; give --electrode-area");
    }
    return new Column(index, unit.decade(), unit.perArea() ? intake.area().getAsDouble() : 1);
  }

  private String quoted(List<Integer> columns, String joint) {
    return columns.stream()
            .limit(MOST_QUOTED)
            .map(i -> quote(row.cell(i)))
            .collect(Collectors.joining(joint))
        + (columns.size() > MOST_QUOTED ? ", …" : "");
  }
}
