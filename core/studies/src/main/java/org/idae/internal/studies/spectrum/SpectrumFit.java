package org.idae.internal.studies.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.Impedance;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.api.Phasor;
import org.idae.internal.api.impedance.MeteredCell;
import org.idae.internal.api.impedance.SpectrumRemarks;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.inverse.CaseFit;
import org.idae.internal.studies.inverse.Misses;
import org.idae.internal.studies.inverse.Unknowns;
import org.idae.internal.studies.measurement.Measurement;

/**
 * Complex least squares of a case's impedance to a measured one, relative to |Z|.
 *
 * @param describesData whether the model meets the data well enough for its keys to mean something
 * @param best the case with the fitted values
 * @param log the findings, assumptions and warnings
 * @param measured the points that were fitted
 * @param misses their real parts less the model's, over the measured |Z|, and then the imaginary
 *     ones
 * @param curve the best model over the same frequencies, finely enough to draw
 */
public record SpectrumFit(
    boolean describesData,
    Case best,
    FitLog log,
    List<Impedance.Point> measured,
    List<Double> misses,
    Supplier<List<Impedance.Point>> curve) {
  private static final int SEARCH_POINTS = 24;

  /** Under a film each frequency needs the field solved again. */
  private static final int COATED_SEARCH_POINTS = 8;

  private static final int DRAWN_POINTS = 121;

  /**
   * Fits some keys of a case, or its {@linkplain SpectrumKeys#usual usual} ones. No starting values
   * are needed.
   *
   * @throws org.idae.api.InputException if the case lacks another value, or the data are too few or
   *     beyond the limits
   */
  public static SpectrumFit of(
      Case input, List<String> keys, Measurement data, EllipticBackend backend) {
    MeasuredSpectrum all = MeasuredSpectrum.of(data);
    List<String> sought = keys.isEmpty() ? SpectrumKeys.usual(input) : keys;
    Unknowns unknowns = Unknowns.of(input, sought);
    TrialCells cells = new TrialCells(unknowns.start(), backend);
    MeasuredSpectrum few =
        all.thinned(cells.of(unknowns.start()).isCoated() ? COATED_SEARCH_POINTS : SEARCH_POINTS);
    CaseFit rough =
        CaseFit.search(
            unknowns,
            (trial, extras) ->
                few.logMisses(few.modelled(cells.of(trial), MeteredCell.Details.ROUGH)));

    MeteredCell.Details details = cells.of(rough.best()).details(all.lowest(), all.highest());
    // Dividing by the measured |Z| would favour the points that noise has made small.
    Phasor[] scale = all.modelled(cells.of(rough.best()), details);
    Function<MeteredCell.Details, Misses> relative =
        level -> (trial, extras) -> all.misses(all.modelled(cells.of(trial), level), scale);
    CaseFit fit =
        rough.reweighted(relative.apply(details.coarser())).refined(relative.apply(details));

    MeteredCell best = cells.of(fit.best());
    double[] misses = all.misses(all.modelled(best, details));
    SpectrumVerdict verdict = new SpectrumVerdict(all, misses, fit.best(), sought);
    FitLog log = new FitLog();
    if (verdict.describesData()) {
      fit.report(log);
      remark(best, all, log);

    } else {
      fit.withhold(log);
    }
    verdict.report(log, fit.best(), sought);
    if (keys.isEmpty()) {
      log.note("Every other value is the case's own; `solve-for: KEY,KEY` names those to fit.");
    }
    return new SpectrumFit(
        verdict.describesData(),
        fit.best(),
        log,
        all.points(),
        Arrays.stream(misses).boxed().toList(),
        () -> curve(best, details, all));
  }

  private static void remark(MeteredCell best, MeasuredSpectrum all, FitLog log) {
    SpectrumRemarks remarks = new SpectrumRemarks(best);
    remarks.assumptions().forEach(line -> log.note("%s", line));
    MeteredCell.Value top = best.refined(all.lowest(), all.highest()).apply(all.highest());
    remarks
        .warnings(all.highest(), top.ohms().abs(), top.error())
        .forEach(line -> log.warn("%s", line));
  }

  private static List<Impedance.Point> curve(
      MeteredCell best, MeteredCell.Details details, MeasuredSpectrum all) {
    DoubleFunction<Phasor> model = best.at(details, all.lowest(), all.highest());
    List<Impedance.Point> points = new ArrayList<>();
    for (int i = 0; i < DRAWN_POINTS; i++) {
      double hertz =
          all.lowest() * Math.pow(all.highest() / all.lowest(), i / (DRAWN_POINTS - 1.0));
      Phasor ohms = model.apply(hertz);
      points.add(new Impedance.Point(hertz, ohms.re(), ohms.im(), 0));
    }
    return points;
  }
}
