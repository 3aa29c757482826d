package org.idae.internal.workbench.fit;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.Impedance;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Figure;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;
import org.idae.internal.studies.spectrum.SpectrumFit;
import org.idae.internal.studies.timefit.Timing;
import org.idae.internal.workbench.impedance.ReadingRange;
import org.idae.internal.workbench.impedance.SpectrumPlots;

/** Fits the impedance of one case to measured spectra. */
record SpectrumFits(
    Case input, FitOptions options, Selection selection, Timing timing, EllipticBackend doubles) {
  FitOutcome fit(CurveOrigin origin, Curve curve, boolean hasCollector) {
    if (hasCollector) {
      throw new InputException("collector", "has no part in the fit of a spectrum; leave it out");
    }
    if (input.cell().given().isEmpty()) {
      throw new InputException(
          "is an impedance spectrum, and its fit needs the chip; also give a case file, or the chip's width, gap, height, length and pairs");
    }
    SpectrumFit fit =
        SpectrumFit.of(input, options.solveFor(), selected(curve.generator()), doubles);
    if (options.freeElectrons()
        || options.baseline() != FitOptions.Baseline.NONE
        || options.sign() != FitOptions.Sign.AUTO
        || selection.direction() != Selection.Direction.BOTH
        || !timing.equals(Timing.OF_THE_FILE)) {
      fit.log()
          .warn(
              "The settings for waves, scans and steps, such as `baseline`, `sign` and `scan-rate`, play no part in a spectrum.");
    }
    if (fit.describesData() && ReadingRange.isBare(fit.best())) {
      Impedance fitted = Impedance.of(Prediction.of(fit.best(), doubles));
      fit.log()
          .note(
              "For a meter with one frequency, by the fitted values: %s",
              ReadingRange.sentence(fit.best(), fitted.conductivityRange()));
    }
    Supplier<SpectrumPlots> plots = () -> new SpectrumPlots(fit.measured(), fit.curve().get());
    return new ModelFit(
        origin,
        fit.measured().size(),
        fit.describesData(),
        fit.log(),
        List.of(),
        () -> plots.get().fitted(fit.misses()),
        panels -> Figure.grid(2, panels));
  }

  private Measurement selected(Channel channel) {
    int cycle = selection.cycle().orElse(0);
    if (selection.cycle().isPresent() && (cycle < 1 || cycle > channel.cycles())) {
      throw new InputException(
          "has no cycle %d, only %d in all".formatted(cycle, channel.cycles()));
    }
    DoublePredicate window = selection.window(Dimension.FREQUENCY);
    Measurement all = channel.measurement();
    Measurement part =
        all.where(
            i ->
                (cycle == 0 || channel.cycle(i) == cycle)
                    && window.test(all.value(Variable.FREQUENCY, i)));
    if (part.size() == 0) {
      throw new InputException("has no point within --cycle, --from and --to");
    }
    return part;
  }
}
