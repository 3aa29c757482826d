package org.idae.internal.workbench.calibrate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.calibration.Stretch;
import org.idae.internal.studies.measurement.Variable;

/** Takes the mean current at the end of every chronoamperogram, and checks that it has settled. */
final class FinalCurrentGauge implements Gauge {
  private static final double TAKEN = 0.1;
  private static final double JUDGED = 0.25;

  /** A drift counts from this share of the current, or of a tenth of the strongest standard's. */
  private static final double DRIFT = 0.02;

  /** Standard errors by which a drift must exceed the noise. */
  private static final double CHANCE = 3.5;

  private static final int FEWEST_POINTS = 4;
  private static final double SAME_POTENTIAL = 0.01;

  private final Optional<Stretch> chosen;
  private final SpecimenCurve strongest;
  private final double least;

  /** Takes the user's stretch, whose ends may be infinite, or else each curve's last tenth. */
  FinalCurrentGauge(SpecimenCurve strongest, Optional<Stretch> chosen) {
    this.chosen = chosen;
    this.strongest = strongest;
    this.least = Math.abs(strongest.mean(stretch(strongest))) / 10;
  }

  @Override
  public Taken take(SpecimenCurve curve) {
    double current = curve.mean(stretch(curve));
    return new Taken(current, potentialDoubt(curve).or(() -> drift(curve, current)));
  }

  @Override
  public List<String> notes() {
    String where =
        chosen.isPresent() ? stretch(strongest).inWords() : "over the last tenth of its time";
    return List.of("The current of each chronoamperogram is its mean " + where + ".");
  }

  private Stretch stretch(SpecimenCurve curve) {
    Stretch whole = curve.whole();
    if (chosen.isEmpty()) {
      return whole.end(true, TAKEN);
    }
    Stretch part = whole.within(chosen.get());
    if (part.width() < 0) {
      throw curve.fault("runs " + whole.inWords() + ", and so has no point in the chosen times");
    }
    return Double.isFinite(chosen.get().from()) ? part : part.end(true, TAKEN);
  }

  /**
   * The change, at the final rate, over as long again: half of what a t^-½ decay has yet to lose.
   */
  private Optional<String> drift(SpecimenCurve curve, double current) {
    Stretch sofar = new Stretch(Variable.TIME, curve.whole().from(), stretch(curve).to());
    SimpleRegression trend = sofar.end(true, JUDGED).trend(curve.data());
    if (trend.getN() < FEWEST_POINTS) {
      return Optional.of("it has too few points to show that the current has settled");
    }
    double rate = Math.abs(trend.getSlope());
    boolean drifts =
        rate * sofar.width() > DRIFT * Math.max(least, Math.abs(current))
            && rate > CHANCE * trend.getSlopeStdErr();
    return Optional.of("the current is still changing; record for longer").filter(clause -> drifts);
  }

  private Optional<String> potentialDoubt(SpecimenCurve curve) {
    if (!curve.data().has(Variable.POTENTIAL)) {
      return Optional.empty();
    }
    double held = potential(curve);
    if (strongest.data().has(Variable.POTENTIAL)
        && Math.abs(held - potential(strongest)) > SAME_POTENTIAL) {
      return Optional.of(
          "it is held at %s, and %s at %s"
              .formatted(
                  Dimension.POTENTIAL.format(held, 3),
                  strongest.specimen().name(),
                  Dimension.POTENTIAL.format(potential(strongest), 3)));
    }
    double earlier = curve.data().value(Variable.POTENTIAL, curve.data().size() / 3);
    return Optional.of(
            "the potential steps, and only the last step is read; choose the times, as with `to: 20s`")
        .filter(clause -> chosen.isEmpty() && Math.abs(earlier - held) > SAME_POTENTIAL);
  }

  private double potential(SpecimenCurve curve) {
    return stretch(curve).mean(Variable.POTENTIAL, curve.data()).orElseThrow();
  }
}
