package org.idae.internal.studies.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.Impedance;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Phasor;
import org.idae.internal.api.impedance.Frequencies;
import org.idae.internal.api.impedance.MeteredCell;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** The points of a spectrum in the order of measurement, and how far a model misses them. */
final class MeasuredSpectrum {
  private static final int MOST_POINTS = 10_000;

  /** The median of the size of a complex normal number, over its root mean square. */
  private static final double RAYLEIGH_MEDIAN = Math.sqrt(Math.log(2));

  private final double[] hertz;
  private final Phasor[] ohms;

  private MeasuredSpectrum(double[] hertz, Phasor[] ohms) {
    this.hertz = hertz;
    this.ohms = ohms;
  }

  static MeasuredSpectrum of(Measurement data) {
    if (data.size() > MOST_POINTS) {
      throw new InputException(
          "has %d points, and a spectrum is fitted with at most %d; choose some with `cycle: 1`, or with `from: FREQUENCY` and `to: FREQUENCY`"
              .formatted(data.size(), MOST_POINTS));
    }
    double[] hertz = data.toArray(Variable.FREQUENCY);
    Phasor[] ohms = new Phasor[hertz.length];
    for (int i = 0; i < hertz.length; i++) {
      ohms[i] = new Phasor(data.value(Variable.Z_REAL, i), data.value(Variable.Z_IMAG, i));
      if (hertz[i] < Frequencies.FIRST.minimum() || hertz[i] > Frequencies.LAST.maximum()) {
        throw new InputException(
            "has a point at %s, and an impedance is computed from 1 µHz to 1 GHz; check the unit, or leave it out with `from: FREQUENCY` or `to: FREQUENCY`"
                .formatted(Dimension.FREQUENCY.format(hertz[i], 4)));
      }
      if (!(ohms[i].abs() > 0 && Double.isFinite(ohms[i].abs()))) {
        throw new InputException(
            "has an impedance of zero, or beyond all bounds, at %s; remove that row, or leave it out with `from: FREQUENCY` or `to: FREQUENCY`"
                .formatted(Dimension.FREQUENCY.format(hertz[i], 4)));
      }
    }
    return new MeasuredSpectrum(hertz, ohms);
  }

  int size() {
    return hertz.length;
  }

  double lowest() {
    return Arrays.stream(hertz).min().orElseThrow();
  }

  double highest() {
    return Arrays.stream(hertz).max().orElseThrow();
  }

  List<Impedance.Point> points() {
    return IntStream.range(0, size())
        .mapToObj(i -> new Impedance.Point(hertz[i], ohms[i].re(), ohms[i].im(), 0))
        .toList();
  }

  /** At most so many points, spread over the frequencies. */
  MeasuredSpectrum thinned(int most) {
    int[] order = rising();
    int count = Math.min(most, size());
    int[] kept =
        IntStream.range(0, count)
            .map(i -> order[i * (size() - 1) / Math.max(1, count - 1)])
            .toArray();
    return new MeasuredSpectrum(
        Arrays.stream(kept).mapToDouble(i -> hertz[i]).toArray(),
        Arrays.stream(kept).mapToObj(i -> ohms[i]).toArray(Phasor[]::new));
  }

  Phasor[] modelled(MeteredCell cell, MeteredCell.Details details) {
    return Arrays.stream(hertz)
        .mapToObj(cell.at(details, lowest(), highest()))
        .toArray(Phasor[]::new);
  }

  /** The parts of ln(measured/model), which still slope when the model is decades off. */
  double[] logMisses(Phasor[] model) {
    return parts(i -> log(ohms[i].times(model[i].inverse())));
  }

  /** The real parts of (measured − model)/|scale|, and then the imaginary ones. */
  double[] misses(Phasor[] model, Phasor[] scale) {
    return parts(i -> ohms[i].plus(model[i].times(-1)).times(1 / scale[i].abs()));
  }

  /** The misses relative to the measured |Z|. */
  double[] misses(Phasor[] model) {
    return misses(model, ohms);
  }

  /** The scatter that the best constant impedance would leave. */
  double variation() {
    double[] logs = parts(i -> log(ohms[i]));
    return Math.sqrt(
        StatUtils.populationVariance(logs, 0, size())
            + StatUtils.populationVariance(logs, size(), size()));
  }

  /** The noise in some misses, from their second differences, which a smooth misfit hardly has. */
  double noise(double[] misses) {
    int[] order = rising();
    IntToDoubleFunction real = i -> misses[order[i]];
    IntToDoubleFunction imaginary = i -> misses[size() + order[i]];
    double[] bends =
        IntStream.range(1, size() - 1)
            .mapToDouble(i -> Math.hypot(bend(real, i), bend(imaginary, i)))
            .toArray();
    return bends.length == 0
        ? 0
        : StatUtils.percentile(bends, 50) / (RAYLEIGH_MEDIAN * Math.sqrt(6));
  }

  /**
   * Whether most points are those of an inductor, as they are if Z″ was stored with the other sign.
   */
  boolean isMostlyInductive() {
    return 2 * Arrays.stream(ohms).filter(z -> z.im() > 0).count() > size();
  }

  private static double bend(IntToDoubleFunction values, int i) {
    return values.applyAsDouble(i - 1) - 2 * values.applyAsDouble(i) + values.applyAsDouble(i + 1);
  }

  private int[] rising() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> hertz[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  private double[] parts(IntFunction<Phasor> value) {
    double[] parts = new double[2 * size()];
    for (int i = 0; i < size(); i++) {
      Phasor one = value.apply(i);
      parts[i] = one.re();
      parts[size() + i] = one.im();
    }
    return parts;
  }

  private static Phasor log(Phasor value) {
    return new Phasor(Math.log(value.abs()), Math.atan2(value.im(), value.re()));
  }
}
