package org.idae.internal.workbench.sampling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;

/**
 * Evenly spaced values with both ends included. They are spaced as decimals, so that a step of 0.1
 * gives 0.3 and not 0.30000000000000004.
 */
public record Steps(BigDecimal from, BigDecimal to, long count) {
  /** The most points that a table may have. */
  public static final long MOST_POINTS = 100_000_000;

  /** Checks the count. */
  public Steps {
    requireCount(count);
  }

  /** Refuses a value of {@code --points} that is out of range. */
  public static void requireCount(long count) {
    if (count < 2 || count > MOST_POINTS) {
      throw new InputException("points", count + " is outside the limits of 2 and 100 million");
    }
  }

  /** One value, at a backend's precision. */
  public Real at(long index, EllipticBackend backend) {
    BigDecimal sum = weightedSum(index);
    BigDecimal intervals = BigDecimal.valueOf(count - 1);
    // A quotient that ends has at most one more digit for each factor 2 or 5 of the divisor.
    BigDecimal quotient = sum.divide(intervals, new MathContext(sum.precision() + 30));
    return quotient.multiply(intervals).compareTo(sum) == 0
        ? backend.of(quotient)
        : backend.of(sum).over(count - 1);
  }

  /** Some successive values as doubles. */
  public double[] doubles(long first, int length) {
    BigDecimal intervals = BigDecimal.valueOf(count - 1);
    return LongStream.range(first, first + length)
        .mapToDouble(i -> weightedSum(i).divide(intervals, MathContext.DECIMAL128).doubleValue())
        .toArray();
  }

  private BigDecimal weightedSum(long index) {
    return from.multiply(BigDecimal.valueOf(count - 1 - index))
        .add(to.multiply(BigDecimal.valueOf(index)));
  }
}
