package org.idae.api.units;

import java.math.BigDecimal;
import java.util.Objects;
import org.idae.api.InputException;
import org.idae.internal.api.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value in SI units, with an optional tolerance. A typed decimal stays exact until a
 * backend takes it. {@link #parse} reads what {@link #toString} writes, if the value is finite.
 */
public final class Quantity {
  private final Dimension dimension;
  private final double value;
  private final double tolerance;
  private final @Nullable Fraction exact;
  private final @Nullable String text;

  Quantity(Dimension dimension, Fraction exact, double tolerance, String text) {
    this.dimension = dimension;
    this.value = exact.toDouble();
    this.tolerance = tolerance;
    this.exact = exact;
    this.text = text;
  }

  private Quantity(Dimension dimension, double value) {
    this.dimension = dimension;
    this.value = value;
    this.tolerance = 0;
    this.exact = null;
    this.text = null;
  }

  /**
   * Reads text such as {@code 5um}, {@code 0,5 mM}, {@code 7.2e-6 cm²/s}, {@code 5 ± 0.3 µm} or
   * {@code 5um+-5%}.
   *
   * @throws InputException if the unit is missing or of another dimension, or the text is ambiguous
   */
  public static Quantity parse(String text, Dimension dimension) {
    return new QuantityParser(text, dimension).parse();
  }

  /** A value in SI units, which may be positive infinity. It stands for its shortest decimal. */
  public static Quantity of(double value, Dimension dimension) {
    if (!(value > Double.NEGATIVE_INFINITY)) {
      throw new InputException("the value is not a number");
    }
    return new Quantity(dimension, value);
  }

  /** What this quantity measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** The nearest double, in SI units. */
  public double value() {
    return value;
  }

  /** Whether this is infinite, as the height of an open cell is. */
  public boolean isInfinite() {
    return exact == null && value == Double.POSITIVE_INFINITY;
  }

  /**
   * The exact value in SI units of a quantity that is not infinite. A recurring decimal, as of
   * {@code 1 uL/min}, has 11,000 digits.
   */
  public BigDecimal exact() {
    return exact != null ? exact.toDecimal() : Decimals.shortest(value);
  }

  /** One standard deviation in SI units, or zero. */
  public double tolerance() {
    return tolerance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quantity that
        && dimension == that.dimension
        && value == that.value
        && tolerance == that.tolerance
        && isInfinite() == that.isInfinite()
        && ((exact == null && that.exact == null) || exact().compareTo(that.exact()) == 0);
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimension, value + 0.0, tolerance);
  }

  /** The text that was typed, or else the value with every digit and a sensible unit. */
  @Override
  public String toString() {
    if (text != null) {
      return text;
    }
    return isInfinite() ? "inf" : UnitPrinter.print(dimension, exact(), 0, false);
  }
}
