package org.idae.internal.studies.fit;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.SolvedCell;

/**
 * The Nernstian wave of a mode. Of the geometry it needs only the mean concentration ξ̄ or, with a
 * bipotentiostat, the exchange with the bulk.
 *
 * @param exchange the conductances to the bulk, as multiples of that between the electrodes
 */
record ReversibleShape(
    Real temperature, Experiment experiment, Optional<BulkExchange> exchange, Branch branch)
    implements Shape {

  @Override
  public DoubleUnaryOperator predicted(Guess guess) {
    EllipticBackend backend = temperature.backend();
    Real one = backend.of(1);
    double oxidised = share(guess.get(Unknown.LOG_RATIO));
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
    SolvedCell cell = new SingleBandCell(one, Optional.of(meanXi), exchange, Optional.empty());
    return Shape.scaled(Voltammogram.of(cell, solution, experiment), branch);
  }

  @Override
  public Shape ofCollector() {
    return new ReversibleShape(temperature, experiment, exchange, branch.ofCollector());
  }

  private static double share(double logRatio) {
    return 1 / (1 + Math.exp(-logRatio));
  }
}
