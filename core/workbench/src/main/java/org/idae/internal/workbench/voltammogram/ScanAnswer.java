package org.idae.internal.workbench.voltammogram;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.CyclicScan;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.WaveRange;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.sampling.BlockedRows;
import org.idae.internal.workbench.sampling.Steps;

/** A voltammogram at a real scan rate: its table, and its figure over the steady wave. */
final class ScanAnswer {
  static final Option RATE = Option.of(TimeLimits.SCAN_RATE).hinting("steady");
  private static final Option CYCLES = Option.of(TimeLimits.CYCLES).shown(Option.Control.FURTHER);
  private static final Option QUIET_TIME =
      Option.of(TimeLimits.QUIET_TIME).shown(Option.Control.FURTHER);
  static final List<Option> OPTIONS = List.of(RATE, CYCLES, QUIET_TIME);

  private final Question question;
  private final Prediction solved;
  private final Mode mode;
  private final Steps range;
  private final double rate;
  private final int cycles;
  private final CyclicScan scan;

  /** Runs the first cycles, so that bad input shows before any row is written. */
  ScanAnswer(Question question, Optional<BigDecimal> from, Optional<BigDecimal> to, long points) {
    this.question = question;
    Settings settings = question.settings();
    rate = settings.quantity(RATE).orElseThrow().value();
    cycles = (int) settings.quantity(CYCLES).orElseThrow().value();
    double quiet = settings.quantity(QUIET_TIME).orElseThrow().value();
    TimeLimits.check(TimeLimits.POINTS, (double) points);
    if (2 * (points - 1) * cycles >= Steps.MOST_POINTS) {
      throw new InputException(
          CYCLES.key(), "gives more than the limit of 100 million points; ask for fewer");
    }
    solved = question.inDoubles();
    mode = Experiment.from(question.input().experiment(), solved.backend()).mode();
    Dynamics dynamics = Dynamics.of(solved);
    if (from.isEmpty() && to.isEmpty()) {
      WaveRange whole = WaveRange.of(solved).endingAt(WaveRange.risesToItsPlateau(solved));
      range = new Steps(whole.from(), whole.to(), points);
    } else {
      range = PotentialRange.of(solved, from, to, points);
    }
    scan = dynamics.scan(range.from().doubleValue(), range.to().doubleValue(), rate, cycles, quiet);
  }

  /**
   * Whether the settings ask for a scan.
   *
   * @throws InputException if they describe one, but give no rate
   */
  static boolean isWanted(Settings settings) {
    for (Option option : OPTIONS) {
      if (settings.has(option) && !settings.has(RATE)) {
        throw new InputException(
            RATE.key(),
            "is missing; "
                + option.key()
                + " belongs to a scan, so give its rate, for example `50 mV/s`");
      }
    }
    return settings.has(RATE);
  }

  Answer answer() {
    List<String> warnings = new ArrayList<>(scan.warnings());
    warnings.addAll(question.doubleOnly("A scan"));
    Supplier<ScanFigure> drawn = Suppliers.memoize(() -> new ScanFigure(scan, mode, cycles, rate));
    Result notes =
        (format, out) ->
            new Report(0).section("Assumptions", scan.assumptions()).write(format, out);
    return Answer.of(
            2 * (range.count() - 1) * cycles + 1, progress -> table(progress).withNotes(notes))
        .withWarnings(warnings)
        .withCurve(
            () -> drawn.get().generator(),
            kept ->
                VoltammogramAnalysis.finished(drawn.get().figure(steadyWave(), kept), question));
  }

  private Optional<Wave> steadyWave() {
    return Optional.of(solved)
        .filter(steady -> SteadyAssumptions.holdIn(steady.cell(), mode))
        .map(steady -> Wave.between(steady, range.from(), range.to()));
  }

  private Table table(LongConsumer progress) {
    List<Column> columns =
        List.of(
            Column.of("potential", new CombNames(mode).setting(), Dimension.POTENTIAL),
            Column.of("current_a", new CombNames(mode).ofFirst("Current"), Dimension.CURRENT),
            Column.of("current_b", new CombNames(mode).ofSecond("Current"), Dimension.CURRENT),
            Column.of("time", "Time", Dimension.TIME),
            Column.plain("cycle", "Cycle"),
            Column.plain("error_estimate", "Estimated relative error"));
    return new Table(
        columns,
        0,
        writer -> {
          BlockedRows rows = new BlockedRows(writer, progress);
          scan.forEach(
              (int) range.count(),
              (cycle, potential, now) ->
                  rows.next()
                      .number(potential)
                      .number(now.currentA())
                      .number(now.currentB())
                      .number(now.time())
                      .whole(cycle)
                      .number(now.errorEstimate()));
          rows.flush();
        });
  }
}
