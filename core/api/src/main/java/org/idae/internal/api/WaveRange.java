package org.idae.internal.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;

/**
 * Round potentials that hold a whole wave, however slow or lopsided it is.
 *
 * @param from a potential on one plateau, in volts
 * @param to one on the other
 */
public record WaveRange(BigDecimal from, BigDecimal to) {
  /** A current this near to a plateau, as a share of the wave's height, has reached it. */
  private static final double SETTLED = 1e-3;

  private static final int NEAREST_STEPS = 5;
  private static final int FARTHEST_STEPS = 200;

  /** From the cathodic plateau to the anodic one. */
  public static WaveRange of(Prediction prediction) {
    Search search = new Search(steadyWave(prediction));
    boolean flat = !(search.height > 0);
    return new WaveRange(
        search.potential(flat ? -NEAREST_STEPS : search.firstAbove(SETTLED) - 2),
        search.potential(flat ? NEAREST_STEPS : search.firstAbove(1 - SETTLED) + 1));
  }

  /**
   * Whether the plateau on which A generates is the anodic one, as it is with no external counter.
   */
  public static boolean risesToItsPlateau(Prediction prediction) {
    Voltammogram wave = steadyWave(prediction);
    return !wave.experiment().mode().hasExternalCounter() || wave.mainLimit().drop().signum() >= 0;
  }

  /** The same range, ending on its anodic or its cathodic plateau. */
  public WaveRange endingAt(boolean anodic) {
    return anodic
        ? new WaveRange(from.min(to), from.max(to))
        : new WaveRange(from.max(to), from.min(to));
  }

  /** In a mode that has no steady state, the wave of a bipotentiostat lies in the same place. */
  private static Voltammogram steadyWave(Prediction prediction) {
    Experiment experiment = Experiment.from(prediction.input().experiment(), prediction.backend());
    return SteadyAssumptions.holdIn(prediction.cell(), experiment.mode())
        ? prediction.voltammogram()
        : Voltammogram.of(
            prediction.cell(),
            Solution.from(prediction.input().solution(), prediction.backend()),
            new Experiment(Mode.BIPOTENTIOSTAT, Optional.empty()));
  }

  private static final class Search {
    private final Voltammogram wave;
    private final EllipticBackend backend;
    private final BigDecimal step;
    private final BigDecimal centre;
    private final double lowest;
    private final double height;

    Search(Voltammogram wave) {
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

    /**
     * The first step from the centre at which the current is above a share of the wave's height.
     */
    int firstAbove(double share) {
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

    BigDecimal potential(int steps) {
      return centre.add(step.multiply(BigDecimal.valueOf(steps)));
    }

    private boolean isAbove(int steps, double share) {
      return wave.at(backend.of(potential(steps))).currentA().toDouble() > lowest + share * height;
    }
  }
}
