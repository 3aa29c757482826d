package org.idae.internal.workbench.step;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.Transient;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.sampling.BlockedRows;
import org.idae.internal.workbench.sampling.Ratios;
import org.idae.internal.workbench.voltammogram.CombNames;

/** Both currents and the charge after a potential step. */
public final class TransientAnalysis implements Analysis {
  private static final double USUAL_FIRST = 1e-3;
  private static final double USUAL_LAST = 100;
  private static final Option POTENTIAL =
      Option.quantity(
              "potential", Dimension.POTENTIAL, "Step A to this potential, and not to its plateau")
          .hinting("the plateau");
  private static final Option FROM = Option.of(TimeLimits.FIRST).hinting("1 ms");
  private static final Option TO = Option.of(TimeLimits.LAST).hinting("100 s");
  private static final Option POINTS =
      Option.of(TimeLimits.POINTS.withDefault("51")).shown(Control.FIXED, "101");
  private static final Option AT =
      Option.of(TimeLimits.time("at", "One time. May be repeated")).taking(Option.Count.REPEATED);

  @Inject
  TransientAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The currents and the charge after a potential step.")
        .describedAs(
            "The times run in equal ratios, by default from 1 ms to 100 s. With a bipotentiostat it also gives the collection efficiency, and the amplification over a run with the collector off.")
        .withExamples(
            "idae transient examples/microchannel.toml --from 1ms --to 10s --plot step.png",
            "idae transient examples/microchannel.toml --mode collector-off --at 0.1s")
        .withOptions(POTENTIAL, FROM, TO, POINTS, AT)
        .with(Declaration.Trait.CURVE)
        .serving(Goal.PREDICT)
        .ignoring(KeyGroup.DIELECTRIC)
        .withTab("Transient", 40);
  }

  @Override
  public Answer answer(Question question) {
    double[] times = times(question.settings());
    Optional<Quantity> potential = question.settings().quantity(POTENTIAL);
    double first = Arrays.stream(times).min().orElseThrow();
    double last = Arrays.stream(times).max().orElseThrow();
    Prediction solved = question.inDoubles();
    Mode mode = Experiment.from(question.input().experiment(), solved.backend()).mode();
    Dynamics dynamics = Dynamics.of(solved);
    BiFunction<Double, Double, Transient> stepping =
        (early, late) ->
            potential.isPresent()
                ? dynamics.stepTo(potential.get().value(), early, late)
                : dynamics.step(early, late);
    Transient step = stepping.apply(first, last);
    List<String> warnings = new ArrayList<>(step.warnings());
    warnings.addAll(question.doubleOnly("A transient"));
    Report notes = new Report(0).section("Assumptions", step.assumptions());
    // A few times that lie close together are shown on a wider curve.
    double start = last < 10 * first ? Math.max(TimeLimits.FIRST.minimum(), first / 100) : first;
    Supplier<TransientFigure> drawn =
        Suppliers.memoize(
            () ->
                new TransientFigure(
                    start == first ? step : stepping.apply(start, last), mode, start, last));
    return Answer.of(times.length, progress -> table(step, mode, times, progress).withNotes(notes))
        .shownAs(notes)
        .withWarnings(warnings)
        .withCurve(
            () -> drawn.get().generator(),
            kept -> drawn.get().figure(kept).titled(question.title()));
  }

  /** An end that is not given keeps its usual place, unless the other has passed it. */
  private static double[] times(Settings settings) {
    settings.requireAlone(AT, FROM, TO, POINTS);
    if (settings.has(AT)) {
      return settings.quantities(AT).stream().mapToDouble(Quantity::value).toArray();
    }
    Optional<Double> from = settings.quantity(FROM).map(Quantity::value);
    Optional<Double> to = settings.quantity(TO).map(Quantity::value);
    double last =
        to.or(
                () ->
                    from.filter(time -> time >= USUAL_LAST)
                        .map(time -> Math.min(100 * time, TimeLimits.LAST.maximum())))
            .orElse(USUAL_LAST);
    double first =
        from.orElse(
            last > USUAL_FIRST ? USUAL_FIRST : Math.max(last / 1000, TimeLimits.FIRST.minimum()));
    if (!(first < last)) {
      throw new InputException(TO.key(), "must be later than --from; for one time, use --at");
    }
    return new Ratios(first, last, (int) settings.quantity(POINTS).orElseThrow().value()).all();
  }

  private static Table table(Transient step, Mode mode, double[] times, LongConsumer progress) {
    boolean collects = mode == Mode.BIPOTENTIOSTAT;
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("time", "Time", Dimension.TIME));
    columns.add(Column.of("current_a", new CombNames(mode).ofFirst("Current"), Dimension.CURRENT));
    columns.add(Column.of("current_b", new CombNames(mode).ofSecond("Current"), Dimension.CURRENT));
    columns.add(Column.of("charge_a", new CombNames(mode).ofFirst("Charge"), Dimension.CHARGE));
    if (collects) {
      columns.add(Column.plain("collection_efficiency", "Collection"));
      columns.add(Column.plain("amplification", "Amplification"));
    }
    columns.add(Column.plain("error_estimate", "Estimated relative error"));
    return new Table(
        columns,
        0,
        writer -> {
          BlockedRows rows = new BlockedRows(writer, progress);
          for (double time : times) {
            Moment now = step.at(time);
            RowBlock row =
                rows.next()
                    .number(time)
                    .number(now.currentA())
                    .number(now.currentB())
                    .number(now.chargeA());
            if (collects) {
              step.collectionEfficiency(time).ifPresentOrElse(row::number, row::blank);
              step.amplification(time).ifPresentOrElse(row::number, row::blank);
            }
            row.number(now.errorEstimate());
          }
          rows.flush();
        });
  }
}
