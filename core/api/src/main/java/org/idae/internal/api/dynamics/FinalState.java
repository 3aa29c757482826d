package org.idae.internal.api.dynamics;

import java.util.Optional;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Weights;
import org.idae.api.units.Dimension;

/**
 * The currents that a cell tends to with time.
 *
 * <p>A steady state has the same D_O c_O + D_R c_R everywhere, and the steady results take it from
 * the bulk. With no bulk in reach, the cell keeps another sum instead: that of D^p c for the mean
 * concentrations, with p = 0 if it is sealed and p = 1/2 if it is open above, where each species
 * spreads over a depth that grows like √D. The currents then differ by one factor. With no external
 * counter electrode each species is kept on its own, which the steady results allow for.
 *
 * @param steady the steady state
 * @param factor what its currents must be multiplied by
 * @param sealed whether the solution is bounded
 */
public record FinalState(OperatingPoint steady, double factor, boolean sealed) {
  /** The limit for a steady state of a cell; empty if the cell does not say enough to find it. */
  public static Optional<FinalState> of(SolvedCell cell, Voltammogram wave, OperatingPoint steady) {
    Solution solution = wave.solution();
    double ox = solution.diffusionOx().toDouble();
    double red = solution.diffusionRed().toDouble();
    if (ox == red
        || wave.experiment().mode() != Mode.BIPOTENTIOSTAT
        || cell.bulkExchange().isPresent()) {
      return Optional.of(new FinalState(steady, 1, false));
    }
    Optional<Response> response = cell.response(0);
    Optional<Real> mean = response.flatMap(any -> steady.cell().meanXi());
    if (mean.isEmpty()) {
      return Optional.empty();
    }
    boolean sealed = Double.isFinite(response.orElseThrow().reach());
    double weightOfOx = sealed ? 1 : Math.sqrt(ox / red);
    Weights average = Weights.of(mean.get(), mean.get().backend().of(0));
    double atRest = weightOfOx * solution.concOx().toDouble() + solution.concRed().toDouble();
    double driven =
        weightOfOx * steady.concOx(average).toDouble() + steady.concRed(average).toDouble();
    return Optional.of(new FinalState(steady, driven > 0 ? atRest / driven : 1, sealed));
  }

  /** The current of A, in amperes. */
  public double currentA() {
    return factor * steady.currentA().toDouble();
  }

  /** The current of B. */
  public double currentB() {
    return factor * steady.currentB().toDouble();
  }

  /** Whether it is over 1 % from the steady current. */
  public boolean differs() {
    return Math.abs(factor - 1) > 0.01;
  }

  /** Why it {@link #differs}. */
  public String explanation() {
    return "Because the two diffusion coefficients differ, %s tends to a current %s %% %s the steady one. Expect that at first: the steady current takes over only once diffusion has reached beyond the array's ends, which takes minutes on a chip of a millimetre."
        .formatted(
            sealed ? "an array that is sealed under a roof" : "a large array in an open cell",
            Dimension.NUMBER.format(100 * Math.abs(factor - 1), 2),
            factor > 1 ? "above" : "below");
  }
}
