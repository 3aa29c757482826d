package org.idae.internal.studies.timefit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/**
 * A step or a scan as it was recorded, with the sign as stored.
 *
 * @param isScan whether the potential sweeps, and does not step
 * @param statedRate the scan rate of the file's header, in V/s
 * @param selected the rows of the generator to fit; the others still count as the cell's history
 */
public record TimedCurve(
    boolean isScan,
    Measurement generator,
    Optional<Measurement> collector,
    OptionalDouble statedRate,
    IntPredicate selected) {
  /** Whether the file or the user says how fast it went. */
  public boolean hasClock(Timing timing) {
    return generator.has(Variable.TIME) || statedRate.isPresent() || timing.scanRate().isPresent();
  }
}
