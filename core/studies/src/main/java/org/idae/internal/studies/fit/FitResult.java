package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.idae.api.model.Mode;

/**
 * A fitted voltammogram. Every current is anodic positive.
 *
 * @param mode how the cell was wired
 * @param generator the first electrode
 * @param collector the second one, if it was measured
 * @param findings the fitted and the derived quantities, in the order in which to show them
 * @param steadyState whether the generator's curve is a steady-state wave
 * @param cathodicPositive whether the currents were stored with the opposite sign
 * @param notes what was assumed
 * @param warnings why a result may be wrong, or is left out
 */
public record FitResult(
    Mode mode,
    Wave generator,
    Optional<Wave> collector,
    List<Finding> findings,
    boolean steadyState,
    boolean cathodicPositive,
    List<String> notes,
    List<String> warnings) {

  /**
   * Measured points and the curve through them.
   *
   * @param data the points
   * @param model the fitted current at a potential, with its baseline
   * @param charging what a rising sweep has in addition, and a falling one lacks
   * @param fitted the fitted current at a point, with that
   */
  public record Wave(
      Trace data, DoubleUnaryOperator model, double charging, IntToDoubleFunction fitted) {}

  /** The same with one more warning. */
  public FitResult withWarning(String warning) {
    List<String> more = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new FitResult(
        mode, generator, collector, findings, steadyState, cathodicPositive, notes, more);
  }

  /** Whether the generator's curve has a peak, or a loop that is no charging current. */
  public boolean isLooped() {
    return SteadinessCheck.isLooped(generator.data().sample());
  }

  /** The finding with an output key, such as {@code plateau_A}. */
  public Optional<Finding> find(String key) {
    return findings.stream().filter(finding -> finding.key().equals(key)).findFirst();
  }
}
