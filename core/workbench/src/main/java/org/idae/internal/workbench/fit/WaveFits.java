package org.idae.internal.workbench.fit;

import java.util.Optional;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.FitResult;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.fit.TimePairing;
import org.idae.internal.studies.fit.Trace;
import org.jspecify.annotations.Nullable;

/** Fits steady waves to the sweeps of one case. */
final class WaveFits {
  private final Supplier<Fitter> preparation;
  private final Selection selection;

  /** Made for the first sweep, since it refuses keys that another technique can give. */
  private @Nullable Fitter fitter;

  WaveFits(
      Case input,
      FitOptions options,
      Selection selection,
      EllipticBackend doubles,
      EllipticBackend backend) {
    this.preparation = () -> new Fitter(input, options, doubles, backend);
    this.selection = selection;
  }

  /**
   * Unless a second curve has the generator's potential beside its current, it is paired by time.
   */
  CurveFit fit(CurveOrigin origin, Curve curve, Optional<Curve> second) {
    if (fitter == null) {
      fitter = preparation.get();
    }
    Channel generator = curve.generator();
    Trace generated = selection.of(generator);
    Optional<Channel> collector = collectorOf(curve, second);
    if (second.isEmpty() || Fittable.isSweep(second.get())) {
      return new CurveFit(origin, fitter.fit(generated, collector.map(selection::of)));
    }
    TimePairing pairing =
        TimePairing.of(generator.measurement(), collector.orElseThrow().measurement());
    FitResult result = fitter.fit(generated, Optional.of(selection.of(pairing, generator)));
    return new CurveFit(origin, pairing.warning().map(result::withWarning).orElse(result));
  }

  /** The collector of a second file, or else the curve's own. */
  static Optional<Channel> collectorOf(Curve curve, Optional<Curve> second) {
    return second.map(other -> other.collector().orElse(other.generator())).or(curve::collector);
  }
}
