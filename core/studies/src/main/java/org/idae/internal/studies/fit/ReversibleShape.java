package org.idae.internal.studies.fit;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;

/**
 * The Nernstian wave of a mode. Of the geometry it needs only the mean concentration ξ̄.
 *
 * @param anodic whether the main plateau is the one at positive potentials
 */
record ReversibleShape(Real temperature, Experiment experiment, boolean anodic) implements Shape {
  @Override
  public DoubleUnaryOperator wave(Guess guess) {
    EllipticBackend backend = temperature.backend();
    Real one = backend.of(1);
    boolean closed = experiment.mode() != Mode.BIPOTENTIOSTAT;
    double oxidised = closed ? share(guess.get(Unknown.LOG_RATIO)) : anodic ? 0 : 1;
    Solution solution =
        new Solution(
            one,
            one,
            backend.of(oxidised),
            backend.of(1 - oxidised),
            backend.of(Math.exp(guess.get(Unknown.LOG_ELECTRONS))),
            backend.of(guess.get(Unknown.POSITION)),
            temperature);
    Real meanXi = backend.of(share(guess.get(Unknown.LOG_ASYMMETRY)));
    return scaled(
        Voltammogram.of(
            new SingleBandCell(one, Optional.of(meanXi), Optional.empty(), Optional.empty()),
            solution,
            experiment),
        anodic);
  }

  /** A voltammogram's current over that of one of its plateaus. */
  static DoubleUnaryOperator scaled(Voltammogram wave, boolean anodic) {
    EllipticBackend backend = wave.solution().temperature().backend();
    double upper = wave.anodicLimit().currentA().toDouble();
    double lower = wave.cathodicLimit().currentA().toDouble();
    double plateau = anodic ? upper : lower;
    return potential -> {
      if (plateau == 0) {
        return 0;
      }
      if (Double.isInfinite(potential)) {
        return (potential > 0 ? upper : lower) / plateau;
      }
      return wave.at(backend.of(potential)).currentA().toDouble() / plateau;
    };
  }

  private static double share(double logRatio) {
    return 1 / (1 + Math.exp(-logRatio));
  }
}
