package org.idae.internal.studies.tolerance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Interruption;

/**
 * How the {@linkplain MainResult#main main result} I follows one input p.
 *
 * @param input the declaration of p
 * @param value d ln I / d ln p, rounded to the decimals that finite differences can vouch for
 * @param kinked whether the slopes to either side differ, so that the value is their mean
 */
public record Sensitivity(Parameter input, BigDecimal value, boolean kinked) {
  private static final double EXACT_STEP = 1e-6;
  private static final int EXACT_DECIMALS = 7;

  // A mesh changes with the geometry, which a small step would magnify.
  private static final double MESH_STEP = 1e-2;
  private static final int MESH_DECIMALS = 3;

  /**
   * The sensitivity to every quantity of a case, in the order of declaration. It is zero for a
   * quantity that is zero or infinite, and for a count it is that of one more.
   *
   * @throws InputException if the result is zero
   */
  public static List<Sensitivity> allOf(Prediction nominal) {
    Reading result = MainResult.main(nominal.steadyReadings());
    if (result.value().signum() == 0) {
      throw new InputException(
          "sensitivities", "the current is zero, so d ln I / d ln p does not exist");
    }
    return Input.allOf(nominal.input()).stream().map(input -> of(input, nominal, result)).toList();
  }

  private static Sensitivity of(Input input, Prediction nominal, Reading result) {
    Interruption.check();
    double p = input.nominal().value();
    if (p == 0 || input.nominal().isInfinite()) {
      return new Sensitivity(input.parameter(), BigDecimal.ZERO, false);
    }
    boolean meshed =
        nominal.errorEstimate().isPresent() || result.dimension() == Dimension.CAPACITANCE;
    boolean count = input.parameter().isCount();
    double step = meshed ? MESH_STEP : EXACT_STEP;
    OptionalDouble above = slope(input, count ? p + 1 : p * Math.exp(step), nominal, result);
    OptionalDouble below =
        count && above.isPresent()
            ? above
            : slope(input, count ? p - 1 : p * Math.exp(-step), nominal, result);
    if (above.isEmpty() && below.isEmpty()) {
      throw new InputException(
          input.parameter().key(), "has no sensitivity, because the model allows no other value");
    }
    double up = above.orElseGet(below::getAsDouble);
    double down = below.orElse(up);
    // Curvature parts the two slopes by about the step times the square of the slope.
    boolean kinked = Math.abs(up - down) > Math.sqrt(step) * Math.max(1, Math.abs(up + down));
    BigDecimal mean =
        BigDecimal.valueOf((up + down) / 2)
            .setScale(meshed ? MESH_DECIMALS : EXACT_DECIMALS, RoundingMode.HALF_EVEN);
    return new Sensitivity(input.parameter(), mean.stripTrailingZeros(), kinked);
  }

  /** The slope of the chord to another value; empty if that value is not allowed. */
  private static OptionalDouble slope(
      Input input, double value, Prediction nominal, Reading result) {
    try {
      double changed = MainResult.value(result, nominal.with(input.set(nominal.input(), value)));
      double ratio = changed / result.value().toDouble();
      // So close to a change of sign the logarithm fails, and the relative change stands for it.
      double change = ratio > 0 ? Math.log(ratio) : ratio - 1;
      return OptionalDouble.of(change / Math.log(value / input.nominal().value()));
    } catch (InputException outOfBounds) {
      return OptionalDouble.empty();
    }
  }
}
