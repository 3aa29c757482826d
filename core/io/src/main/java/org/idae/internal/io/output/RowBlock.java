package org.idae.internal.io.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.jspecify.annotations.Nullable;

/**
 * A block of rows, filled cell by cell; a row ends with its last column. One thread fills it, so
 * workers can encode blocks side by side and hand them to {@link TableWriter#append} in order.
 */
public abstract class RowBlock {
  private final List<Column> columns;
  private final int digits;
  private int next;

  RowBlock(List<Column> columns, int digits) {
    this.columns = columns;
    this.digits = digits;
  }

  /**
   * A value in SI units. An infinite one is {@code inf} in CSV and null in JSON; NaN is a fault.
   */
  public final RowBlock number(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalStateException(
          "the result " + columns.get(next).key() + " could not be computed");
    }
    putDouble(advance(), value + 0.0); // Adding zero drops the sign of −0.
    return this;
  }

  /** A value in SI units, with the table's digits. */
  public final RowBlock number(Real value) {
    if (digits == 0 || !value.isFinite()) {
      return number(value.toDouble());
    }
    BigDecimal printed = value.signum() == 0 ? BigDecimal.ZERO : padded(value);
    put(advance(), printed);
    return this;
  }

  /** A value in SI units, or a blank. */
  public final RowBlock number(Optional<Real> value) {
    return value.isPresent() ? number(value.get()) : blank();
  }

  /** An exact value in SI units, such as a typed input, with the digits that it has. */
  public final RowBlock decimal(BigDecimal value) {
    put(advance(), value);
    return this;
  }

  /** A count or an index. */
  public final RowBlock whole(long value) {
    put(advance(), value);
    return this;
  }

  /** Text, which no spreadsheet will take for a formula. */
  public final RowBlock text(String value) {
    put(advance(), value);
    return this;
  }

  /** True or false. */
  public final RowBlock flag(boolean value) {
    put(advance(), value);
    return this;
  }

  /** No value. */
  public final RowBlock blank() {
    put(advance(), null);
    return this;
  }

  final List<Column> columns() {
    return columns;
  }

  abstract void putDouble(int column, double value);

  /** Takes a BigDecimal, Long, String, Boolean or null. */
  abstract void put(int column, @Nullable Object value);

  private BigDecimal padded(Real value) {
    BigDecimal rounded;
    try {
      rounded = value.toDecimal(digits);
    } catch (ArithmeticException e) {
      throw new InputException(
          columns.get(next).key() + " is beyond the limit of a printed exponent, about ±2e9");
    }
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }

  private int advance() {
    int column = next;
    next = column + 1 == columns.size() ? 0 : column + 1;
    return column;
  }
}
