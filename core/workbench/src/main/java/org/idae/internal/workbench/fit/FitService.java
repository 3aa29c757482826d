package org.idae.internal.workbench.fit;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.SolvableKeys;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.spectrum.SpectrumKeys;
import org.idae.internal.studies.timefit.Timing;
import org.idae.internal.workbench.Precision;

/**
 * Fits the curves of a {@link Recording}.
 *
 * <pre>{@code
 * Recording file = Recording.read(path, ReadOptions.NONE);
 * Fits fits = service.prepare(chip, FitOptions.PLAIN, Selection.ALL, Timing.OF_THE_FILE, backend);
 * FitOutcome fit = fits.fit(file, file.curve(1), Optional.empty());
 * }</pre>
 */
public final class FitService {
  private final Idae idae;

  /** Takes the installed models and backends. */
  @Inject
  public FitService(Idae idae) {
    this.idae = idae;
  }

  /** The keys that a fit can be solved for. It solves no cell, and the case may be incomplete. */
  public static List<String> solvableKeys(Case input, Technique technique) {
    return technique == Technique.IMPEDANCE ? SpectrumKeys.offered(input) : SolvableKeys.of(input);
  }

  /**
   * The fits of one case, whose model is solved on the given backend.
   *
   * @throws InputException if what is to be solved for is no key of the case
   */
  public Fits prepare(
      Case input, FitOptions options, Selection selection, Timing timing, EllipticBackend backend) {
    for (String key : options.solveFor()) {
      if (key.equals(Setting.MODEL)) {
        throw new InputException("solve-for", "model is a choice of words, not a quantity");
      }
      new Cases(idae).parameter(input, new Setting(key, "", "--solve-for " + key));
    }
    WaveFits waves = new WaveFits(input, options, selection, usualBackend(), backend);
    TimeFits inTime = new TimeFits(input, options, selection, timing, usualBackend());
    return new Fits(
        new ScanFits(input, options, waves, inTime),
        inTime,
        new SpectrumFits(input, options, selection, timing, usualBackend()));
  }

  private EllipticBackend usualBackend() {
    return Precision.choose(idae, null, null).backend();
  }

  /** Fits any number of curves in the same way, one at a time. */
  public static final class Fits {
    private final ScanFits scans;
    private final TimeFits inTime;
    private final SpectrumFits spectra;

    private Fits(ScanFits scans, TimeFits inTime, SpectrumFits spectra) {
      this.scans = scans;
      this.inTime = inTime;
      this.spectra = spectra;
    }

    /**
     * Fits a curve as its technique asks, with the collector that it has or one from another file:
     * that file's only curve, or the one of the same number.
     *
     * @throws InputException if the curve cannot be fitted, or the case lacks what that needs
     */
    public FitOutcome fit(Recording file, Curve curve, Optional<Recording> collector) {
      Optional<Curve> second = collector.map(other -> partner(other, curve));
      CurveOrigin origin =
          new CurveOrigin(
              file.path(),
              curve.number(),
              file.curves().size() > 1,
              Stream.concat(Stream.of(file), collector.stream())
                  .flatMap(read -> read.warnings().stream())
                  .toList());
      try {
        return switch (curve.technique()) {
          case VOLTAMMETRY -> scans.fit(origin, curve, second);
          case CHRONOAMPEROMETRY -> inTime.step(origin, curve, second);
          case IMPEDANCE -> spectra.fit(origin, curve, second.isPresent());
          case PULSE -> throw new InputException(Fittable.refusal(curve));
        };
      } catch (InputException e) {
        throw e.key().isPresent() ? e : new InputException(origin.place() + ": " + e.reason());
      }
    }

    private static Curve partner(Recording collector, Curve curve) {
      Curve second = collector.curve(collector.curves().size() == 1 ? 1 : curve.number());
      if (second.technique() == Technique.PULSE || second.technique() == Technique.IMPEDANCE) {
        throw new InputException(collector.path() + ": " + Fittable.refusal(second));
      }
      return second;
    }
  }
}
