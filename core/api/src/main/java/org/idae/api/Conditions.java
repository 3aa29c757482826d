package org.idae.api;

import java.util.List;
import java.util.Optional;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.api.DielectricStack;

/**
 * All of a prediction that does not depend on the cell, so that many cells can share it.
 *
 * @param solution empty if the case does not say enough
 * @param experiment how the cell is driven
 * @param warnings what may be wrong with the two
 * @param namesStack whether the case has begun a dielectric stack
 */
record Conditions(
    Optional<Solution> solution, Experiment experiment, List<String> warnings, boolean namesStack) {
  static Conditions of(Case input, EllipticBackend backend) {
    Optional<Solution> solution =
        Solution.missingKey(input.solution()).isEmpty()
            ? Optional.of(Solution.from(input.solution(), backend))
            : Optional.empty();
    Experiment experiment = Experiment.from(input.experiment(), backend);
    return new Conditions(
        solution,
        experiment,
        Remarks.warnings(input.solution(), solution, experiment),
        DielectricStack.isBegun(input));
  }
}
