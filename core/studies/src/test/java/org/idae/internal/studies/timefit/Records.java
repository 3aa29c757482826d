package org.idae.internal.studies.timefit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.Transient;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.Leg;
import org.idae.internal.api.dynamics.Simulator;
import org.idae.internal.api.dynamics.Stepper;
import org.idae.internal.api.dynamics.Track;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** Synthetic steps and scans, made by the library's own calls, and short ways to fit them. */
final class Records {
  static final Idae IDAE = Idae.load();
  static final String COMBS = "width=5um gap=5um height=10um length=2mm pairs=65";
  static final double D = 4.1e-10;
  static final double C = 0.37;

  /** The geometry alone. */
  static final Case CHIP = with(IDAE.newCase("interdigitated"), COMBS);

  static final Case TRUTH =
      CHIP.with("diffusion", D).with("conc-red", C).with("formal-potential", 0.21);

  final double[] times;
  final double[] potentials;
  final double[] generator;
  final double[] collector;
  final boolean isScan;

  private Records(int size, boolean isScan) {
    times = new double[size];
    potentials = new double[size];
    generator = new double[size];
    collector = new double[size];
    this.isScan = isScan;
  }

  static Case with(Case start, String settings) {
    Case input = start;
    for (String setting : settings.split(" ", -1)) {
      input =
          input.with(
              setting.substring(0, setting.indexOf('=')),
              setting.substring(setting.indexOf('=') + 1));
    }
    return input;
  }

  /** A step with a point after each interval. */
  static Records step(Case truth, double potential, double interval, int points) {
    Transient step =
        Dynamics.of(IDAE.predict(truth)).stepTo(potential, interval, interval * points);
    Records made = new Records(points, false);
    for (int i = 0; i < points; i++) {
      made.set(i, potential, step.at(interval * (i + 1)));
    }
    return made;
  }

  static Records scan(
      Case truth, double from, double to, double rate, int cycles, double quiet, int points) {
    Records made = new Records(2 * cycles * (points - 1) + 1, true);
    int[] row = {0};
    Dynamics.of(IDAE.predict(truth))
        .scan(from, to, rate, cycles, quiet)
        .forEach(points, (cycle, potential, now) -> made.set(row[0]++, potential, now));
    return made;
  }

  /** Holds of one duration, each with so many points, of which the last is at its end. */
  static Records holds(Case truth, double[] levels, double duration, int points, boolean isScan) {
    Prediction prediction = IDAE.predict(truth);
    Stepper stepper =
        new Simulator(prediction.cell())
            .start(
                Chemistry.of(truth, prediction.backend(), Optional.empty()),
                2,
                duration / points,
                duration * levels.length);
    Records made = new Records(levels.length * points, isScan);
    for (int hold = 0; hold < levels.length; hold++) {
      Track track = stepper.run(Leg.hold(levels[hold], duration, duration / points));
      for (int i = 0; i < points; i++) {
        double age = duration * (i + 1) / points;
        made.set(
            hold * points + i,
            levels[hold],
            hold * duration + age,
            track.currentA(age),
            track.currentB(age));
      }
    }
    return made;
  }

  /** With Gaussian noise: a share of the generator's mean size, and a share of each current. */
  Records noisy(double fixed, double growing, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double size = DoubleStream.of(generator).map(Math::abs).average().orElseThrow();
    return changed(
        t -> t, e -> e, i -> i + Math.hypot(fixed * size, growing * i) * random.nextGaussian());
  }

  Records changed(
      DoubleUnaryOperator time, DoubleUnaryOperator potential, DoubleUnaryOperator current) {
    Records other = new Records(times.length, isScan);
    for (int i = 0; i < times.length; i++) {
      other.times[i] = time.applyAsDouble(times[i]);
      other.potentials[i] = potential.applyAsDouble(potentials[i]);
      other.generator[i] = current.applyAsDouble(generator[i]);
      other.collector[i] = current.applyAsDouble(collector[i]);
    }
    return other;
  }

  TimedCurve curve(boolean withCollector, IntPredicate selected, Variable... leftOut) {
    return new TimedCurve(
        isScan,
        columns(generator, leftOut),
        Optional.of(columns(collector, leftOut)).filter(unused -> withCollector),
        OptionalDouble.empty(),
        selected);
  }

  TimeFitResult fit(Case input, String keys) {
    return fitter(input, keys, Timing.OF_THE_FILE).fit(curve(true, row -> true));
  }

  static TimeFitter fitter(Case input, String keys, Timing timing) {
    FitOptions options =
        new FitOptions(
            false, FitOptions.Baseline.NONE, FitOptions.Sign.AUTO, List.of(keys.split(",", -1)));
    return new TimeFitter(input, options, timing, IDAE.backend("double"));
  }

  static Optional<Estimate> find(TimeFitResult result, String name) {
    return result.log().findings().stream()
        .filter(finding -> finding.name().equals(name))
        .findFirst()
        .flatMap(Finding::estimate);
  }

  static String story(TimeFitResult result) {
    return result.log().findings().stream()
            .map(f -> f.name() + "=" + (f.determined() ? f.value() : "?"))
            .toList()
        + " "
        + result.log().warnings();
  }

  private Measurement columns(double[] currents, Variable... leftOut) {
    Map<Variable, double[]> columns =
        new EnumMap<>(
            Map.of(
                Variable.TIME, times, Variable.POTENTIAL, potentials, Variable.CURRENT, currents));
    Stream.of(leftOut).forEach(columns::remove);
    return Measurement.of(columns);
  }

  private void set(int row, double potential, Moment now) {
    set(row, potential, now.time(), now.currentA(), now.currentB());
  }

  private void set(int row, double potential, double time, double a, double b) {
    times[row] = time;
    potentials[row] = potential;
    generator[row] = a;
    collector[row] = b;
  }
}
