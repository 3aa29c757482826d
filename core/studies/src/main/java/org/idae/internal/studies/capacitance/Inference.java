package org.idae.internal.studies.capacitance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.Case;
import org.idae.api.model.Parameter;

/**
 * What measured capacitances say about a case.
 *
 * @param completed the case with the values that were found
 * @param fromBlank the key that the bare chip fixed
 * @param solved the key that the measured capacitance gave
 * @param warnings why the values may mislead
 */
public record Inference(
    Case completed, Optional<Parameter> fromBlank, Optional<Solved> solved, List<String> warnings) {
  /**
   * One quantity, in SI units.
   *
   * @param key its declaration
   * @param value what gives the measured capacitance
   * @param numericalError what the computation's error estimate amounts to in it, if it has one
   * @param errorBar what the tolerances do to it, if there are any
   */
  public record Solved(
      Parameter key, double value, OptionalDouble numericalError, Optional<ErrorBar> errorBar) {}

  /**
   * The effect of the tolerances, to first order in each.
   *
   * @param deviation one standard deviation
   * @param low the lower end of the 95 % interval, unless the measurement sets none
   * @param high its upper end, likewise
   * @param shares the part of the variance that each input causes, by key, the largest first
   */
  public record ErrorBar(
      double deviation, OptionalDouble low, OptionalDouble high, Map<String, Double> shares) {}
}
