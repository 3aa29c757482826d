package org.idae.api.elliptic;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.idae.api.InputException;
import org.idae.api.units.Quantity;

/**
 * A number type with its elliptic functions. Implementations are found by {@link ServiceLoader},
 * are immutable, and pass {@code org.idae.testkit.BackendContract}.
 *
 * <p>A factory given a value outside its range throws {@link InputException}. Work that can take
 * long throws {@link CancellationException} once its thread is interrupted.
 */
public interface EllipticBackend {
  /** The name that {@code --backend} takes. */
  String id();

  /** One line for {@code idae list}. */
  String description();

  /** The significant digits that results are meant to have; 15 for IEEE doubles. */
  int digits();

  /**
   * This backend computing with {@code digits + guardDigits} digits, or empty if its precision is
   * fixed.
   */
  default Optional<EllipticBackend> withPrecision(int digits, int guardDigits) {
    return Optional.empty();
  }

  /** The relative spacing of numbers at the working precision, guard digits included. */
  Real epsilon();

  /** The number nearest to a decimal. */
  Real of(BigDecimal value);

  /** The number nearest to a double, which may be infinite. */
  Real of(double value);

  /** The number nearest to a whole number. */
  default Real of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  /** The number nearest to a quantity's exact value in SI units. */
  default Real of(Quantity quantity) {
    return quantity.isInfinite() ? of(Double.POSITIVE_INFINITY) : of(quantity.exact());
  }

  /** The number π. */
  Real pi();

  /** The modulus k, in [0, 1]. Given k′ instead, take the {@link Modulus#complement}. */
  Modulus fromModulus(Real k);

  /** The modulus whose parameter is m = k², in [0, 1]. */
  Modulus fromParameter(Real m);

  /** The modulus whose complementary parameter is m₁ = 1 − k², in [0, 1]. */
  default Modulus fromComplementaryParameter(Real m1) {
    return fromParameter(m1).complement();
  }

  /** The modulus with the given ln k², for a k² that may underflow. */
  Modulus fromLogParameter(Real logM);

  /** The modulus with the given K′/K, in [0, ∞]. */
  Modulus fromPeriodRatio(Real ratio);

  /** The modulus with the given nome, in [0, 1]. */
  default Modulus fromNome(Real q) {
    if (q.signum() < 0 || q.compareTo(of(1)) > 0) {
      throw new InputException("a nome lies between 0 and 1");
    }
    return fromPeriodRatio(q.log().negate().over(pi()));
  }

  /** The theta product of a rectangle; the height may be infinite. */
  Theta theta(Real width, Real height);
}
