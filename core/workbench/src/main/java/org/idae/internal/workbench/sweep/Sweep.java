package org.idae.internal.workbench.sweep;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.internal.api.Interruption;
import org.idae.internal.api.bulk.Bulk;
import org.idae.internal.figures.Figure;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.io.output.TableWriter;
import org.idae.internal.studies.sweep.Grid;
import org.idae.internal.studies.sweep.Pipeline;
import org.idae.internal.studies.sweep.Range;
import org.idae.internal.studies.tolerance.MainResult;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.current.Evaluation;
import org.idae.internal.workbench.sweep.CaseSource.Block;
import org.idae.internal.workbench.sweep.CaseSource.Entry;
import org.idae.internal.workbench.sweep.SweepColumns.Results;
import org.jspecify.annotations.Nullable;

/**
 * The results of {@code current} for many cases. They are computed on every core while the {@link
 * #table} is written, in order and in constant memory. A bad case is left out, and is among the
 * {@link #faults} afterwards.
 */
public final class Sweep {
  private final CaseSource source;
  private final Precision precision;
  private final OptionalDouble within;
  private final int digits;
  private final List<Reading> results;
  private final SweepColumns columns;
  private final List<String> firstWarnings;

  private Findings faults = new Findings(true);
  private Findings warnings = new Findings(true);
  private @Nullable Sketch sketch;
  private boolean hasRun;

  private Sweep(
      CaseSource source, Precision precision, OptionalDouble within, List<String> firstWarnings) {
    this.within = within;
    this.source = source;
    this.precision = precision;
    this.digits = precision.digits();
    ResultCensus survey = new ResultCensus(precision.backend(), within);
    source.offerTo(survey);
    this.results = survey.readings(source.inputs());
    this.columns = new SweepColumns(source.inputs(), results, survey.namesSpecies(), precision);
    this.firstWarnings =
        Stream.concat(firstWarnings.stream(), survey.omissions().stream()).toList();
  }

  /**
   * A sweep over every combination of ranges such as {@code gap=1um:20um:100}; the last changes
   * fastest. It solves a case or two, to learn its columns.
   *
   * @param within the share for the settling time and the fastest scan, if they are wanted
   * @throws InputException if a range is bad, or no case can be solved
   */
  public static Sweep ofRanges(
      Case base, List<String> ranges, Precision precision, OptionalDouble within) {
    Grid grid;
    try {
      List<Range> parsed = ranges.stream().map(text -> Range.parse(text, base)).toList();
      grid = new Grid(base, parsed, precision.backend());
    } catch (InputException e) {
      throw new InputException("vary", String.valueOf(e.getMessage()));
    }
    return new Sweep(new GridSource(grid), precision, within, List.of());
  }

  /**
   * A sweep over the rows of a text table or workbook, each of which changes the base case.
   *
   * @throws InputException if the file or its header is bad, or all rows fail in the same way
   */
  public static Sweep ofTable(Case base, Path file, Precision precision, OptionalDouble within) {
    CaseTable table = new CaseTable(base, file);
    return new Sweep(table, precision, within, table.warnings());
  }

  /** The number of cases. */
  public long size() {
    return source.size();
  }

  /**
   * Refuses a format that cannot hold the table, before the work.
   *
   * @throws InputException if there are too many rows or columns, or a copied text is too long
   */
  public void checkFits(Format format) {
    format.checkRows(size());
    format.checkColumns(columns.all().size());
    source.checkCells(format);
  }

  /**
   * Makes later runs keep what {@link #figure} needs.
   *
   * @throws InputException if more than two parameters vary
   */
  public Sweep plotted() {
    sketch = source.sketch();
    return this;
  }

  /** The inputs and results. Writing it runs the sweep, and reports each batch of cases done. */
  public Table table(LongConsumer progress) {
    return new Table(columns.all(), digits, writer -> run(writer, progress));
  }

  /** Runs the sweep only for its figure and its findings. */
  public void run(LongConsumer progress) {
    table(progress).write(Format.CSV, OutputStream.nullOutputStream());
  }

  /**
   * The limiting current of the last run, or failing that the shape factor: a line for one range, a
   * contour map for two.
   *
   * @param marked a case to mark, if it lies within the ranges
   * @throws InputException if no case could be solved
   */
  public Figure figure(Optional<Case> marked) {
    if (sketch == null) {
      throw new IllegalStateException("the sweep was not run as a plotted one");
    }
    if (results.isEmpty()) {
      throw new InputException("plot", "no case could be computed, so there is nothing to draw");
    }
    return sketch.figure(MainResult.main(results), marked);
  }

  /** Whether a run has come to its end. */
  public boolean hasRun() {
    return hasRun;
  }

  /** Why cases of the last run were left out, each with its place. */
  public List<String> faults() {
    return faults.sentences(size());
  }

  /** The warnings of the last run; those of one kind are told once. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(firstWarnings);
    all.addAll(warnings.sentences(size()));
    return all;
  }

  private void run(TableWriter writer, LongConsumer progress) {
    faults = new Findings(!source.listsEveryFault());
    warnings = new Findings(true);
    long[] position = {0};
    try (CaseSource.Pass pass = source.open()) {
      new Pipeline()
          .run(
              cases -> {
                Block block = pass.next(cases);
                long first = position[0];
                position[0] += block.size();
                Supplier<Batch> work = () -> new Batch(writer.newBlock()).compute(block, first);
                return block.size() == 0 ? Optional.empty() : Optional.of(work);
              },
              (Batch batch) -> {
                writer.append(batch.rows);
                faults.addAll(batch.ownFaults);
                warnings.addAll(batch.ownWarnings);
                progress.accept(batch.size);
              });
    }
    hasRun = true;
  }

  /** The rows and findings of one block, made on one thread. */
  private final class Batch {
    private final RowBlock rows;
    private final Findings ownFaults = new Findings(!source.listsEveryFault());
    private final Findings ownWarnings = new Findings(true);
    private final @Nullable Sketch plot = results.isEmpty() ? null : sketch;
    private final int plotted = plot == null ? -1 : columns.placeOf(MainResult.main(results));
    private @Nullable Prediction previous;
    private int size;

    Batch(RowBlock rows) {
      this.rows = rows;
    }

    Batch compute(Block block, long first) {
      size = block.size();
      Optional<Grid> grid = source.bulkGrid().filter(any -> digits == 0);
      if (grid.isPresent()) {
        addAll(grid.get(), block, first);
        return this;
      }
      for (int i = 0; i < size; i++) {
        Interruption.check();
        add(block.entries().get(), first + i);
      }
      return this;
    }

    private void addAll(Grid grid, Block block, long first) {
      double[][] given = grid.values(first, size);
      Bulk<Results> bulk =
          Bulk.of(
              grid.base(),
              grid.varied(given),
              precision.backend(),
              prediction -> columns.arrange(Evaluation.of(prediction).withSettling(within)));
      for (int i = 0; i < size; i++) {
        add(block.entries().get(), first + i, given, bulk, i);
      }
    }

    private void add(Entry entry, long position, double[][] given, Bulk<Results> bulk, int index) {
      Results found;
      try {
        found = bulk.answer(index);
      } catch (InputException e) {
        ownFaults.add(ResultCensus.message(e), entry::place);
        return;
      }
      columns.write(given, bulk, index, rows);
      warn(found, entry);
      Real shown = plot == null ? null : found.numbers()[plotted];
      if (plot != null && shown != null) {
        plot.add(position, entry, bulk.value(shown, index));
      }
    }

    private void add(Entry entry, long position) {
      Evaluation evaluation;
      Results found;
      try {
        evaluation = evaluate(entry.input()).withSettling(within);
        found = columns.arrange(evaluation);
      } catch (InputException e) {
        ownFaults.add(ResultCensus.message(e), entry::place);
        return;
      }
      previous = evaluation.prediction();
      columns.write(entry, evaluation.prediction().input(), found, rows);
      warn(found, entry);
      Real shown = plot == null ? null : found.numbers()[plotted];
      if (plot != null && shown != null) {
        plot.add(position, entry, shown.toDouble());
      }
    }

    private Evaluation evaluate(Case input) {
      if (digits > 0) {
        return Evaluation.of(input, precision);
      }
      return Evaluation.of(
          previous == null ? Prediction.of(input, precision.backend()) : previous.with(input));
    }

    private void warn(Results found, Entry entry) {
      warn(found.warnings(), entry);
      warn(entry.warnings(), entry);
      warn(found.lacks(), entry);
    }

    private void warn(List<String> remarks, Entry entry) {
      for (int i = 0; i < remarks.size(); i++) {
        ownWarnings.add(remarks.get(i), entry::place);
      }
    }
  }
}
