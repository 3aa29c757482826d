package org.idae.internal.studies.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A family of waves, each scaled so that its main plateau is 1. */
interface Shape {
  /** One wave as a function of potential. An infinite potential gives a plateau. */
  DoubleUnaryOperator wave(Guess guess);

  /** The current with its baseline. */
  default DoubleUnaryOperator current(Guess guess) {
    DoubleUnaryOperator wave = wave(guess);
    return potential ->
        guess.get(Unknown.PLATEAU) * wave.applyAsDouble(potential)
            + guess.get(Unknown.OFFSET)
            + guess.get(Unknown.SLOPE) * potential;
  }

  /** The potential at which a wave is half-way between its plateaus. */
  default double midpoint(Guess guess) {
    DoubleUnaryOperator wave = wave(guess);
    double half =
        (wave.applyAsDouble(Double.NEGATIVE_INFINITY)
                + wave.applyAsDouble(Double.POSITIVE_INFINITY))
            / 2;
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
}
