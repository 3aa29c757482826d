package org.idae.internal.io.instrument;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.Row;
import org.idae.internal.io.input.Rows;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/** Finds the tables among rows that also hold titles, settings and notes. */
final class TableScan {
  /** Room for a row of titles, one of dates, one of names and one of units. */
  private static final int ROWS_ABOVE = 4;

  private final RecordingBuilder intake;
  private final Deque<Row> above = new ArrayDeque<>();
  private @Nullable TableHeader header;
  private @Nullable TableBody body;
  private @Nullable Row unclaimed;
  private boolean unclaimedIsHeader;
  private String sheet = "";
  private Preamble preamble = new Preamble();

  TableScan(RecordingBuilder intake) {
    this.intake = intake;
  }

  /** Reads a file that needs nothing but this scan. */
  static void read(InputFile file, RecordingBuilder intake) {
    try (Rows rows = Rows.of(file)) {
      TableScan scan = new TableScan(intake);
      for (Row row = rows.next(); row != null; row = rows.next()) {
        scan.accept(row);
      }
      scan.endTable();
      rows.warnings().forEach(intake::warn);
    }
  }

  /** Takes the settings of the next table from a reader that knows where its format keeps them. */
  void assume(Preamble settings) {
    preamble = settings;
  }

  void accept(Row row) {
    if (!row.sheet().equals(sheet)) {
      endTable();
      sheet = row.sheet();
    }
    if (header == null && body != null && body.holdsNumberIn(row)) {
      body.accept(row);
      above.clear();
    } else if (numbersIn(row) == 0) {
      acceptText(row);
    } else if (header != null && header.startsAt(row)) {
      start(header, row);
    } else if (body != null) {
      body.accept(row);
    } else {
      acceptUnclaimed(row);
    }
  }

  /** Closes the table that is being read, so that the next one needs a header of its own. */
  void endTable() {
    if (body != null) {
      body.end();
    } else if (header != null) {
      intake.explainIfEmpty(header.row().fault("no rows of plain numbers follow this header"));
    } else if (unclaimed != null) {
      intake.explainIfEmpty(
          unclaimedIsHeader
              ? headerOf(unclaimed).whyIncomplete()
              : unclaimed.fault(
                  "the table has no header; give %s as numbers, with --potential-unit and --current-unit. For a transient give --time-column, and for a spectrum %s, each with its unit"
                      .formatted(CurveColumns.COLUMN_FLAGS, SpectrumColumns.COLUMN_FLAGS)));
    }
    body = null;
    header = null;
    unclaimed = null;
    preamble = new Preamble();
    above.clear();
  }

  private void acceptText(Row row) {
    preamble.accept(row);
    TableHeader candidate = row.size() > 1 ? headerOf(row) : null;
    if (candidate != null && candidate.headings().isUnits() && !above.isEmpty()) {
      TableHeader joined = TableHeader.of(candidate.headings().below(above.getLast()));
      boolean namesAbove = header != null && header.row().line() == above.getLast().line();
      candidate =
          joined.isComplete() && (namesAbove || !candidate.isComplete()) ? joined : candidate;
    }
    // Columns given by number make any row a header, so inside a table it must state a unit.
    if (candidate != null
        && candidate.isComplete()
        && (body == null || candidate.headings().hasUnit())) {
      header = candidate;
    } else if (candidate != null
        && body != null
        && candidate.spectra().hasFrequency()
        && candidate.headings().hasUnit()) {
      // The rows of a spectrum that cannot be read must not be added to the curve above them.
      throw candidate.whyIncomplete();
    } else if (body != null && header == null) {
      body.accept(row);
    }
    if (above.size() == ROWS_ABOVE) {
      above.removeFirst();
    }
    above.addLast(row);
  }

  /** A row with numbers and no header: a setting, or a table whose columns the user must name. */
  private void acceptUnclaimed(Row row) {
    if (!row.isNumber(0)) {
      preamble.accept(row);
    }
    TableHeader blank = headerOf(row.withCells(List.of()));
    if (blank.isComplete() && blank.startsAt(row) && numbersIn(row) > 1) {
      start(blank, row);
    } else if (!above.isEmpty() && row.isNumber(0) && above.getLast().size() >= row.size()) {
      unclaimed = above.getLast();
      unclaimedIsHeader = true;
    } else if (unclaimed == null && numbersIn(row) > 1) {
      unclaimed = row;
      unclaimedIsHeader = false;
    } else if (unclaimed == null
        && !above.isEmpty()
        && above.getLast().size() == row.size()
        && headerOf(above.getLast()).headings().hasUnit()) {
      // The first column may hold labels, or the times of a clock.
      unclaimed = above.getLast();
      unclaimedIsHeader = true;
    }
    above.clear();
  }

  private void start(TableHeader found, Row first) {
    if (body != null) {
      body.end();
    }
    body = new TableBody(found, List.copyOf(above), preamble, intake);
    // Further tables under one title share a pulse method, which their data would not show.
    Optional<StatedTechnique> pulse = preamble.technique().filter(t -> t.is(Technique.PULSE));
    preamble = new Preamble();
    pulse.ifPresent(preamble::inherit);
    body.accept(first);
    header = null;
    above.clear();
  }

  private TableHeader headerOf(Row row) {
    return TableHeader.of(new HeaderRow(row, intake));
  }

  private static long numbersIn(Row row) {
    return IntStream.range(0, row.size()).filter(row::isNumber).count();
  }
}
