package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.internal.studies.inverse.CaseFit;
import org.idae.internal.studies.inverse.Misses;
import org.idae.internal.studies.leastsquares.Adjustable;

/**
 * One curve beside its model. The extras of a fit are the sizes of the backgrounds and then, if it
 * is fitted, the logarithm of the lead over its usual value.
 */
final class Comparison {
  /** The lead may differ from its usual value by a factor of e to this power. */
  private static final double LEAD_REACH = 8;

  final TimeModel model;
  final Programme programme;
  final Samples samples;
  final List<Background> backgrounds;

  /** The unit of the backgrounds' sizes, in amperes. */
  final double unit;

  /** Anodic positive. */
  final double[] measured;

  private double[] weights;

  /** The last run. A change of a background needs no other. */
  private List<Object> lastAsked = List.of();

  private TimeModel.Currents last = new TimeModel.Currents(0);

  Comparison(
      TimeModel model,
      Programme programme,
      Samples samples,
      List<Background> backgrounds,
      boolean flipped) {
    this.model = model;
    this.programme = programme;
    this.samples = samples;
    this.backgrounds = backgrounds;
    measured =
        DoubleStream.of(samples.currents).map(stored -> flipped ? 0 - stored : stored).toArray();
    unit = DoubleStream.of(measured).map(Math::abs).average().orElseThrow();
    weights = Weighting.rough(samples);
  }

  List<Adjustable> extras(boolean withLead) {
    List<Adjustable> extras =
        new ArrayList<>(
            Collections.nCopies(
                backgrounds.size(), new Adjustable(0, 1e-3, Double.POSITIVE_INFINITY)));
    if (withLead) {
      extras.add(new Adjustable(0, 0.02, LEAD_REACH));
    }
    return extras;
  }

  OptionalDouble lead(double[] extras) {
    return extras.length > backgrounds.size()
        ? OptionalDouble.of(
            programme.usualLead().orElseThrow() * Math.exp(extras[backgrounds.size()]))
        : OptionalDouble.empty();
  }

  TimeModel.Currents run(Case trial, OptionalDouble lead, int detail) {
    List<Object> asked = List.of(trial, lead, detail);
    if (!asked.equals(lastAsked)) {
      last =
          model.run(
              trial, programme.schedule(lead), samples, detail, programme instanceof ScanProgramme);
      lastAsked = asked;
    }
    return last;
  }

  /** The model's currents with the backgrounds and a fixed correction. */
  double[] fitted(Case trial, double[] extras, int detail, double[] correction) {
    double[] fitted = run(trial, lead(extras), detail).amperes.clone();
    for (int i = 0; i < fitted.length; i++) {
      fitted[i] += correction[i];
      for (int k = 0; k < backgrounds.size(); k++) {
        fitted[i] += unit * extras[k] * backgrounds.get(k).shape[i];
      }
    }
    return fitted;
  }

  /** The correction of a model that needs none. */
  double[] none() {
    return new double[measured.length];
  }

  /** The misses with the weights that are in force. */
  Misses misses(int detail, double[] correction) {
    double[] own = weights;
    return (trial, extras) -> {
      double[] fitted = fitted(trial, extras, detail, correction);
      Arrays.setAll(fitted, i -> own[i] * (measured[i] - fitted[i]));
      return fitted;
    };
  }

  /** Takes the weights from the noise about a fit. */
  void weighBy(CaseFit fit, int detail) {
    weights =
        Weighting.fromNoise(samples, measured, fitted(fit.best(), fit.extras(), detail, none()));
  }

  /** The root mean square of the weighted difference of two sets of currents. */
  double distance(double[] one, double[] other) {
    return Math.sqrt(
        IntStream.range(0, one.length)
            .mapToDouble(i -> Math.pow(weights[i] * (one[i] - other[i]), 2))
            .average()
            .orElseThrow());
  }
}
