package org.idae.internal.workbench.voltammogram;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.internal.workbench.sampling.Steps;

/** Finds round potentials that hold a whole wave, however slow or lopsided it is. */
public final class PotentialRange {
  /** A current this near to a plateau, as a share of the wave's height, has reached it. */
  private static final double SETTLED = 1e-3;

  private static final int NEAREST_STEPS = 5;
  private static final int FARTHEST_STEPS = 200;

  private final Voltammogram wave;
  private final EllipticBackend backend;
  private final BigDecimal step;
  private final BigDecimal centre;
  private final double lowest;
  private final double height;

  private PotentialRange(Voltammogram wave) {
    this.wave = wave;
    Real thermal = wave.solution().thermalVoltage();
    backend = thermal.backend();
    step = thermal.times(2).toDecimal(1);
    double middle =
        wave.experiment().mode() == Mode.TWO_ELECTRODE
            ? 0
            : wave.solution().halfWavePotential().toDouble();
    centre = BigDecimal.valueOf(middle).divide(step, 0, RoundingMode.HALF_EVEN).multiply(step);
    lowest = wave.cathodicLimit().currentA().toDouble();
    height = wave.anodicLimit().currentA().toDouble() - lowest;
  }

  /** Steps between two potentials. One that is not given lies on a plateau. */
  public static Steps of(
      Prediction prediction, Optional<BigDecimal> from, Optional<BigDecimal> to, long points) {
    if (from.isPresent() && to.isPresent()) {
      if (from.get().compareTo(to.get()) == 0) {
        throw new InputException("to", "is the same as --from; for one potential, use --at");
      }
      return new Steps(from.get(), to.get(), points);
    }
    Steps whole = of(prediction, points);
    return new Steps(
        from.orElseGet(
            () -> to.map(end -> otherEnd(end, whole.from(), whole.to(), 1)).orElse(whole.from())),
        to.orElseGet(
            () -> from.map(end -> otherEnd(end, whole.to(), whole.from(), -1)).orElse(whole.to())),
        points);
  }

  /** Steps from the cathodic plateau to the anodic one. */
  public static Steps of(Prediction prediction, long points) {
    PotentialRange range = new PotentialRange(prediction.voltammogram());
    boolean flat = !(range.height > 0);
    return new Steps(
        range.potential(flat ? -NEAREST_STEPS : range.firstAbove(SETTLED) - 2),
        range.potential(flat ? NEAREST_STEPS : range.firstAbove(1 - SETTLED) + 1),
        points);
  }

  /** The usual end, unless the given one already lies on that plateau: the scan then runs back. */
  private static BigDecimal otherEnd(
      BigDecimal given, BigDecimal usual, BigDecimal opposite, int side) {
    return given.compareTo(usual) == side ? usual : opposite;
  }

  /** The first step from the centre at which the current is above a share of the wave's height. */
  private int firstAbove(double share) {
    int above = NEAREST_STEPS;
    while (above < FARTHEST_STEPS && !isAbove(above, share)) {
      above *= 2;
    }
    int below = -NEAREST_STEPS;
    while (below > -FARTHEST_STEPS && isAbove(below, share)) {
      below *= 2;
    }
    while (above - below > 1) {
      int middle = Math.floorDiv(above + below, 2);
      if (isAbove(middle, share)) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return above;
  }

  private boolean isAbove(int steps, double share) {
    return wave.at(backend.of(potential(steps))).currentA().toDouble() > lowest + share * height;
  }

  private BigDecimal potential(int steps) {
    return centre.add(step.multiply(BigDecimal.valueOf(steps)));
  }
}
