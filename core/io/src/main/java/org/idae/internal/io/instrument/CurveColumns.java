package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;
import static org.idae.internal.io.instrument.ColumnRole.CURRENT;
import static org.idae.internal.io.instrument.ColumnRole.POTENTIAL;
import static org.idae.internal.io.instrument.ColumnRole.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.instrument.HeaderRow.Scaled;
import org.jspecify.annotations.Nullable;

/** Decides which columns under a header hold curves of current against potential or time. */
final class CurveColumns {
  static final String COLUMN_FLAGS = "--potential-column and --current-column";

  /** The staircase on which pulses stand. */
  private static final Set<String> STAIRCASE = Set.of("vstep", "estep", "we1basepotential");

  private final HeaderRow header;
  private final List<Integer> currents;
  private final List<Integer> potentials;
  private final List<Integer> times;

  /**
   * The columns of one curve.
   *
   * @param x its potential, or its time if it has no potential
   */
  record Source(
      Scaled x,
      @Nullable Scaled potential,
      @Nullable Scaled time,
      Scaled current,
      @Nullable Scaled collector) {}

  CurveColumns(HeaderRow header) {
    this.header = header;
    this.currents = header.isGiven(CURRENT) ? header.columns(CURRENT) : currents(header);
    int staircase = header.isGiven(POTENTIAL) || !isPulse() ? -1 : header.find(STAIRCASE);
    this.potentials = staircase < 0 ? header.columns(POTENTIAL) : List.of(staircase);
    this.times = header.columns(TIME);
  }

  /** Whether the row names a current, and a potential or a time. */
  boolean isComplete() {
    boolean timeServes = !times.isEmpty() && !header.isGiven(POTENTIAL);
    return !currents.isEmpty() && (!potentials.isEmpty() || timeServes);
  }

  /** Whether the current is the difference that a pulse method measures. */
  boolean isPulse() {
    return currents.stream().anyMatch(i -> header.heading(i).isPulseCurrent());
  }

  /** Whether a row has a number where this header expects one. */
  boolean startsAt(Row data) {
    return (potentials.isEmpty() ? times : potentials).stream().anyMatch(data::isNumber)
        || currents.stream().anyMatch(data::isNumber);
  }

  /** The columns of each curve under a complete header. */
  List<Source> sources() {
    if (isPairsOfUnits()) {
      return currents.stream()
          .map(i -> potentials.contains(i - 1) ? sweep(i - 1, null, i, null) : step(i - 1, i, null))
          .toList();
    }
    if (potentials.size() > currents.size()) {
      throw header
          .row()
          .fault(
              "the potential may be %s; give --potential-column"
                  .formatted(header.quoted(potentials, " or ")));
    }
    Optional<Integer> second = collector();
    Scaled collector = second.map(index -> header.scaled(index, CURRENT)).orElse(null);
    List<Integer> shared = times.stream().filter(time -> !beginsOwnPair(time)).toList();
    List<Source> sources = new ArrayList<>();
    for (int k = 0; k < currents.size(); k++) {
      int current = currents.get(k);
      if (second.equals(Optional.of(current))) {
        continue;
      }
      if (potentials.isEmpty()) {
        sources.add(step(HeaderRow.partner(currents, k, times), current, collector));
      } else if (beginsOwnPair(current - 1)) {
        sources.add(step(current - 1, current, collector));
      } else {
        int potential = HeaderRow.partner(currents, k, potentials);
        sources.add(sweep(potential, header.timeOf(currents, k, shared), current, collector));
      }
    }
    return sources;
  }

  /** Why an incomplete header does not serve. */
  InputException whyIncomplete() {
    String missing = potentials.isEmpty() && times.isEmpty() ? "potential or a time" : "current";
    return header
        .misnamed()
        .orElse(
            header
                .row()
                .fault(
                    "no heading names a %s among %s; give %s, or --time-column for a transient"
                        .formatted(missing, header.all(), COLUMN_FLAGS)));
  }

  private static List<Integer> currents(HeaderRow header) {
    List<Integer> generators =
        header.best(
            i ->
                header.heading(i).isCollector()
                    ? ColumnHeading.UNFIT
                    : header.heading(i).rank(CURRENT));
    List<Integer> collectors = header.where(i -> header.heading(i).isCollector());
    // Beside a net current, the second electrode's currents on and off the pulse are no curves.
    boolean net = collectors.stream().anyMatch(i -> header.heading(i).name().contains("δ"));
    return header.where(
        i ->
            generators.contains(i)
                || (collectors.contains(i) && (!net || header.heading(i).name().contains("δ"))));
  }

  /** Whether the row is such as {@code V,µA,s,µA,s,V}, where each pair is a curve of its own. */
  private boolean isPairsOfUnits() {
    int size = header.row().size();
    return size >= 4
        && size % 2 == 0
        && !header.isGiven(CURRENT)
        && header.where(i -> header.heading(i).isBareUnit()).size() == size
        && header.where(i -> i % 2 == 0 && (potentials.contains(i) || times.contains(i))).size()
            == size / 2;
  }

  /**
   * Whether a time and a current follow another curve's current, with no potential of their own.
   */
  private boolean beginsOwnPair(int column) {
    return potentials.size() < currents.size()
        && times.contains(column)
        && currents.contains(column + 1)
        && currents.get(0) < column
        && !header.heading(column + 1).isCollector();
  }

  private Source sweep(int column, @Nullable Scaled time, int current, @Nullable Scaled collector) {
    Scaled potential = header.scaled(column, POTENTIAL);
    return new Source(potential, potential, time, header.scaled(current, CURRENT), collector);
  }

  private Source step(int column, int current, @Nullable Scaled collector) {
    Scaled time = header.scaled(column, TIME);
    return new Source(time, null, time, header.scaled(current, CURRENT), collector);
  }

  private Optional<Integer> collector() {
    Optional<String> asked = header.options().text(ReadOptions.COLLECTOR_COLUMN);
    if (asked.isPresent()) {
      List<Integer> chosen = header.chosen(asked.get());
      if (chosen.isEmpty()) {
        String mend = Spelling.mend(asked.get(), header.row().cells());
        throw header
            .row()
            .fault("--collector-column %s is no column; %s".formatted(quote(asked.get()), mend));
      }
      return Optional.of(chosen.get(0));
    }
    List<Integer> marked = currents.stream().filter(i -> header.heading(i).isCollector()).toList();
    boolean oneAxis = (potentials.isEmpty() ? times : potentials).size() == 1;
    return oneAxis && currents.size() == 2 && marked.size() == 1
        ? Optional.of(marked.get(0))
        : Optional.empty();
  }
}
