package org.idae.internal.workbench.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Reading;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Series;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;

/**
 * What an analysis gives. Its table and figure are made only when they are asked for. Each setter
 * returns this.
 */
public final class Answer {
  private final long rows;
  private final Optional<Function<LongConsumer, Result>> result;
  private Optional<Report> report = Optional.empty();
  private Optional<Function<List<Series>, Figure>> figure = Optional.empty();
  private Optional<Supplier<Series>> curve = Optional.empty();
  private Optional<Case> proposal = Optional.empty();
  private Optional<Product> product = Optional.empty();
  private Function<Figure.Position, List<Reading>> probe = at -> List.of();
  private Supplier<List<String>> warnings = List::of;
  private Supplier<List<InputException>> faults = List::of;
  private Consumer<Format> limits = format -> {};
  private List<Path> inputs = List.of();
  private boolean drawnFromRows;

  private Answer(long rows, Optional<Function<LongConsumer, Result>> result) {
    this.rows = rows;
    this.result = result;
  }

  /** A report, with its warnings. */
  public static Answer of(Report report) {
    return of((Result) report).shownAs(report).withWarnings(report.warnings());
  }

  /** A result that takes no time to write. */
  public static Answer of(Result result) {
    return new Answer(0, Optional.of(progress -> result));
  }

  /** A table of so many rows, given what counts them as they are written. */
  public static Answer of(long rows, Function<LongConsumer, Result> table) {
    return new Answer(rows, Optional.of(table));
  }

  /** No result at all; its {@linkplain #withFaults faults} say why. */
  public static Answer none() {
    return new Answer(0, Optional.empty());
  }

  /** With the values that the window lists. */
  public Answer shownAs(Report values) {
    report = Optional.of(values);
    return this;
  }

  /** With a figure. */
  public Answer withFigure(Supplier<Figure> drawing) {
    figure = Optional.of(kept -> drawing.get());
    return this;
  }

  /** With a figure that is quick to make once the table has been written, and slow before. */
  public Answer withFigureOfRows(Supplier<Figure> drawing) {
    drawnFromRows = true;
    return withFigure(drawing);
  }

  /** With a curve that can be kept, and a figure that also shows the kept curves it is given. */
  public Answer withCurve(Supplier<Series> main, Function<List<Series>, Figure> drawing) {
    curve = Optional.of(main);
    figure = Optional.of(drawing);
    return this;
  }

  /** With a case to take the place of the one that was given. */
  public Answer proposing(Case better) {
    proposal = Optional.of(better);
    return this;
  }

  /** With a file that the window can save. */
  public Answer withProduct(Product file) {
    product = Optional.of(file);
    return this;
  }

  /** With the values at a point of the figure, beside its coordinates. */
  public Answer withProbe(Function<Figure.Position, List<Reading>> values) {
    probe = values;
    return this;
  }

  /** With the reasons why the result may be wrong. */
  public Answer withWarnings(List<String> sentences) {
    return withWarnings(() -> sentences);
  }

  /** With warnings that grow while the table or the figure is made. */
  public Answer withWarnings(Supplier<List<String>> sentences) {
    warnings = sentences;
    return this;
  }

  /** With the parts of the input that were left out, known once the table or figure is made. */
  public Answer withFaults(Supplier<List<InputException>> leftOut) {
    faults = leftOut;
    return this;
  }

  /** With files that it has read though no option declares them, such as those a table lists. */
  public Answer withInputs(List<Path> files) {
    inputs = List.copyOf(files);
    return this;
  }

  /** The further files that no output may replace. */
  public List<Path> inputs() {
    return inputs;
  }

  /** With a check that a format holds more than the number of its rows. */
  public Answer withLimits(Consumer<Format> check) {
    limits = check;
    return this;
  }

  /**
   * Refuses a format that cannot hold the result, before the work.
   *
   * @throws InputException if it cannot
   */
  public void checkFits(Format format) {
    format.checkRows(rows);
    limits.accept(format);
  }

  /** The rows of a table that takes time to write; otherwise zero. */
  public long rows() {
    return rows;
  }

  /** Whether there is anything to write. */
  public boolean hasResult() {
    return result.isPresent();
  }

  /** What to write, given what counts its rows. */
  public Result result(LongConsumer progress) {
    return result.orElseThrow().apply(progress);
  }

  /** The values that the window lists. */
  public Optional<Report> report() {
    return report;
  }

  /** Makes the figure, with kept curves if it can show them. */
  public Optional<Figure> figure(List<Series> kept) {
    return figure.map(drawing -> drawing.apply(kept));
  }

  /** Whether the table should be written before the figure is made. */
  public boolean isDrawnFromRows() {
    return drawnFromRows;
  }

  /** A new series of the main curve. */
  public Optional<Series> curve() {
    return curve.map(Supplier::get);
  }

  /** The case that it proposes. */
  public Optional<Case> proposal() {
    return proposal;
  }

  /** The file that the window can save. */
  public Optional<Product> product() {
    return product;
  }

  /** The values at a point of the figure. */
  public List<Reading> probe(Figure.Position at) {
    return probe.apply(at);
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return warnings.get();
  }

  /** The faults so far. */
  public List<InputException> faults() {
    return faults.get();
  }
}
