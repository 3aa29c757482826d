package org.idae.internal.studies.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;

/** A family of waves, each scaled so that its {@link Unknown#SIZE} is 1. */
interface Shape {
  /** One wave as the theory gives it, against potential. An infinite potential gives a plateau. */
  DoubleUnaryOperator predicted(Guess guess);

  /** Which current it is. */
  Branch branch();

  /** The collector's waves in the same experiment. */
  Shape ofCollector();

  /** The wave on its foot. */
  default DoubleUnaryOperator wave(Guess guess) {
    DoubleUnaryOperator predicted = predicted(guess);
    double foot = guess.get(Unknown.FOOT);
    return potential -> predicted.applyAsDouble(potential) + foot;
  }

  /** The scaled wave's plateau at positive or at negative potentials. */
  default double limit(Guess guess, boolean anodic) {
    return wave(guess).applyAsDouble(anodic ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  /** The current with its baseline, half-way between the sweeps of a charging loop. */
  default DoubleUnaryOperator current(Guess guess) {
    DoubleUnaryOperator wave = wave(guess);
    return potential ->
        guess.get(Unknown.SIZE) * wave.applyAsDouble(potential)
            + guess.get(Unknown.OFFSET)
            + guess.get(Unknown.SLOPE) * potential;
  }

  /** The potential at which a wave is half-way between its plateaus. */
  default double midpoint(Guess guess) {
    DoubleUnaryOperator wave = wave(guess);
    double half = (limit(guess, false) + limit(guess, true)) / 2;
    double centre = guess.get(Unknown.POSITION);
    for (double reach = 0.25; reach < 100; reach *= 2) {
      double below = wave.applyAsDouble(centre - reach) - half;
      if (below * (wave.applyAsDouble(centre + reach) - half) < 0) {
        return new BrentSolver(1e-12)
            .solve(500, e -> wave.applyAsDouble(e) - half, centre - reach, centre + reach);
      }
    }
    return centre;
  }

  /**
   * A voltammogram's current over its size. With an external counter electrode that is the height,
   * as either plateau may vanish.
   */
  static DoubleUnaryOperator scaled(Voltammogram wave, Branch branch) {
    EllipticBackend backend = wave.solution().temperature().backend();
    double upper = branch.current(wave.anodicLimit());
    double lower = branch.current(wave.cathodicLimit());
    double size =
        wave.experiment().mode().hasExternalCounter()
            ? (branch.anodic() ? upper - lower : lower - upper)
            : upper;
    return potential -> {
      if (size == 0) {
        return 0;
      }
      if (Double.isInfinite(potential)) {
        return (potential > 0 ? upper : lower) / size;
      }
      return branch.current(wave.at(backend.of(potential))) / size;
    };
  }
}
