package org.idae.internal.workbench.fit;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.FitResult;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.fit.SolvableKeys;
import org.idae.internal.studies.fit.TimePairing;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.workbench.Precision;

/**
 * Fits the curves of a {@link Recording}.
 *
 * <pre>{@code
 * Recording file = Recording.read(path, ReadOptions.NONE);
 * CurveFit fit = service.prepare(chip, FitOptions.PLAIN, Selection.ALL).fit(file, file.curves().get(0));
 * }</pre>
 */
public final class FitService {
  private final Idae idae;

  /** Takes the installed models and backends. */
  @Inject
  public FitService(Idae idae) {
    this.idae = idae;
  }

  /** The keys that a wave can be solved for. It solves no cell, and the case may be incomplete. */
  public static List<String> solvableKeys(Case input) {
    return SolvableKeys.of(input);
  }

  /** The fits of one case on the usual backend. */
  public Fits prepare(Case input, FitOptions options, Selection selection) {
    return prepare(input, options, selection, usualBackend());
  }

  /**
   * The fits of one case, whose model is solved on the given backend.
   *
   * @throws InputException if the case cannot give what is to be solved for
   */
  public Fits prepare(
      Case input, FitOptions options, Selection selection, EllipticBackend backend) {
    for (String key : options.solveFor()) {
      if (key.equals(Setting.MODEL)) {
        throw new InputException("solve-for", "model is a choice of words, not a quantity");
      }
      new Cases(idae).parameter(input, new Setting(key, "", "--solve-for " + key));
    }
    return new Fits(new Fitter(input, options, usualBackend(), backend), selection);
  }

  private EllipticBackend usualBackend() {
    return Precision.choose(idae, null, null).backend();
  }

  /** Fits any number of curves in the same way, one at a time. */
  public static final class Fits {
    private final Fitter fitter;
    private final Selection selection;

    private Fits(Fitter fitter, Selection selection) {
      this.fitter = fitter;
      this.selection = selection;
    }

    /**
     * Fits a curve, and its collector if it has one.
     *
     * @throws InputException if it is no voltammetry
     */
    public CurveFit fit(Recording file, Curve curve) {
      return fit(
          file,
          curve,
          file.warnings(),
          () -> fitter.fit(selection.of(curve.generator()), curve.collector().map(selection::of)));
    }

    /**
     * Fits a curve with a collector from another file: its only curve, or that of the same number.
     * Unless that has the generator's potential beside its current, the two are paired by time.
     */
    public CurveFit fit(Recording file, Curve curve, Recording collector) {
      Curve second = collector.curve(collector.curves().size() == 1 ? 1 : curve.number());
      if (second.technique() == Technique.PULSE || second.technique() == Technique.IMPEDANCE) {
        throw new InputException(collector.path() + ": " + Fittable.refusal(second));
      }
      return fit(
          file,
          curve,
          Stream.concat(file.warnings().stream(), collector.warnings().stream()).toList(),
          () -> paired(curve.generator(), second));
    }

    private FitResult paired(Channel generator, Curve second) {
      Channel collector = second.collector().orElse(second.generator());
      Trace generated = selection.of(generator);
      if (Fittable.isSweep(second)) {
        return fitter.fit(generated, Optional.of(selection.of(collector)));
      }
      TimePairing pairing = TimePairing.of(generator.measurement(), collector.measurement());
      FitResult result = fitter.fit(generated, Optional.of(selection.of(pairing, generator)));
      return pairing.warning().map(result::withWarning).orElse(result);
    }

    private static CurveFit fit(
        Recording file, Curve curve, List<String> readWarnings, Supplier<FitResult> result) {
      boolean several = file.curves().size() > 1;
      try {
        if (curve.technique() != Technique.VOLTAMMETRY) {
          throw new InputException(Fittable.refusal(curve));
        }
        return new CurveFit(file.path(), curve.number(), several, result.get(), readWarnings);
      } catch (InputException e) {
        String place = CurveFit.place(file.path(), curve.number(), several);
        throw e.key().isPresent() ? e : new InputException(place + ": " + e.reason());
      }
    }
  }
}
