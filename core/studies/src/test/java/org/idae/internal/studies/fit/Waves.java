package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.studies.leastsquares.Estimate;

/** Synthetic data, and short ways to fit them. */
final class Waves {
  static final Idae IDAE = Idae.load();
  static final EllipticBackend DOUBLES = IDAE.backend("double");
  static final Case NOTHING = IDAE.newCase("interdigitated");
  static final double FARADAY = 96485.33212;

  /** F/RT at 25 °C. */
  static final double F = FARADAY / (8.314462618 * 298.15);

  private Waves() {}

  static double nernst(double overpotential) {
    return 1 / (1 + Math.exp(-F * overpotential));
  }

  /** A case with the settings, written as {@code key=value} and parted by spaces. */
  static Case with(Case start, String settings) {
    Case input = start;
    for (String setting : settings.isBlank() ? new String[0] : settings.split(" ", -1)) {
      int equals = setting.indexOf('=');
      input = input.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return input;
  }

  static Trace sweep(double from, double to, int points, DoubleUnaryOperator current) {
    double[] potentials =
        IntStream.range(0, points)
            .mapToDouble(i -> from + (to - from) * i / (points - 1))
            .toArray();
    return new Trace(potentials, DoubleStream.of(potentials).map(current).toArray());
  }

  static Trace predicted(Case input, double from, double to, int points) {
    Voltammogram wave = IDAE.predict(input).voltammogram();
    return sweep(from, to, points, e -> wave.at(DOUBLES.of(e)).currentA().toDouble());
  }

  static Trace joined(Trace one, Trace other) {
    return new Trace(
        DoubleStream.concat(potentials(one), potentials(other)).toArray(),
        DoubleStream.concat(currents(one), currents(other)).toArray());
  }

  /** With Gaussian noise of a share of the largest current. */
  static Trace noisy(Trace clean, double share, Random random) {
    return filtered(clean, share, 0, random);
  }

  /** The same after a low-pass filter, which gives neighbours a correlation. */
  static Trace filtered(Trace clean, double share, double correlation, Random random) {
    double deviation = share * currents(clean).map(Math::abs).max().orElseThrow();
    double[] currents = currents(clean).toArray();
    double noise = 0;
    for (int i = 0; i < currents.length; i++) {
      double fresh = i == 0 ? 1 : Math.sqrt(1 - correlation * correlation);
      noise = correlation * noise + fresh * random.nextGaussian();
      currents[i] += deviation * noise;
    }
    return new Trace(potentials(clean).toArray(), currents);
  }

  static Fitter fitter(Case input, FitOptions options) {
    return new Fitter(input, options, DOUBLES, DOUBLES);
  }

  static FitResult fit(Case input, FitOptions options, Trace trace) {
    return fitter(input, options).fit(trace, Optional.empty());
  }

  static FitOptions solving(String... keys) {
    return options(FitOptions.Baseline.NONE, keys);
  }

  static FitOptions options(FitOptions.Baseline baseline, String... keys) {
    return new FitOptions(false, baseline, FitOptions.Sign.AUTO, List.of(keys));
  }

  static Estimate estimate(FitResult result, String key) {
    return result
        .find(key)
        .flatMap(Finding::estimate)
        .orElseThrow(() -> new AssertionError(result));
  }

  private static DoubleStream potentials(Trace trace) {
    return IntStream.range(0, trace.size()).mapToDouble(trace::potential);
  }

  private static DoubleStream currents(Trace trace) {
    return IntStream.range(0, trace.size()).mapToDouble(trace::current);
  }
}
