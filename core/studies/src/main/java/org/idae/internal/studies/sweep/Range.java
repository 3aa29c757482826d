package org.idae.internal.studies.sweep;

import static org.idae.internal.api.Spelling.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;

/** The values that one parameter takes in a sweep: evenly spaced, with both ends exact. */
public final class Range {
  /** The most cases that a sweep may have. */
  public static final long MOST_CASES = 1_000_000_000;

  private static final String FORM = "write KEY=FROM:TO:POINTS[:log], as in `gap=1um:20um:100`";
  private static final MathContext SHORT_DECIMAL = new MathContext(9);
  private static final int DOUBLE_BITS = 53;
  private static final int MOST_TABLED = 10_000;

  private final Parameter parameter;
  private final Quantity from;
  private final Quantity to;
  private final int points;
  private final boolean logarithmic;

  // Point i of a linear range is (first + i × step)/divisor. These are whole numbers that doubles
  // hold exactly, so the one division rounds correctly. The divisor is zero if they are too large.
  private final double first;
  private final double step;
  private final double divisor;

  /** The values of a short range, which a grid passes through many times; else empty. */
  private final double[] tabled;

  private Range(Parameter parameter, Quantity from, Quantity to, int points, boolean logarithmic) {
    this.parameter = parameter;
    this.from = from;
    this.to = to;
    this.points = points;
    this.logarithmic = logarithmic;
    int scale = Math.max(0, Math.max(from.exact().scale(), to.exact().scale()));
    BigDecimal intervals = BigDecimal.valueOf(points - 1L);
    BigDecimal start = from.exact().movePointRight(scale);
    BigDecimal end = to.exact().movePointRight(scale);
    BigDecimal whole = intervals.movePointRight(scale);
    boolean fits =
        start.abs().add(end.abs()).multiply(intervals).toBigInteger().bitLength() <= DOUBLE_BITS
            && whole.toBigInteger().bitLength() - scale <= DOUBLE_BITS;
    this.first = start.multiply(intervals).doubleValue();
    this.step = end.subtract(start).doubleValue();
    this.divisor = fits ? whole.doubleValue() : 0;
    this.tabled =
        IntStream.range(0, points <= MOST_TABLED ? points : 0).mapToDouble(this::compute).toArray();
  }

  /**
   * Reads {@code KEY=FROM:TO:POINTS[:log]}. A count may leave out the points, and then takes every
   * whole number.
   *
   * @throws InputException if the text is no range of one of the case's parameters
   */
  public static Range parse(String text, Case base) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new InputException(quote(text) + " is not a range; " + FORM);
    }
    Parameter parameter =
        base.parameter(sides[0].strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (!parameter.choices().isEmpty()) {
      throw new InputException(
          parameter.key(), "takes a word, so it has no range; list the words in a table of cases");
    }
    List<String> parts = Arrays.stream(sides[1].split(":", -1)).map(String::strip).toList();
    if (parts.size() < (parameter.isCount() ? 2 : 3) || parts.size() > 4) {
      throw new InputException(quote(text) + " is not a range; " + FORM);
    }
    Quantity from = end(parameter, parts.get(0));
    Quantity to = end(parameter, parts.get(1));
    long points =
        parts.size() > 2 ? points(parts.get(2)) : (long) Math.abs(to.value() - from.value()) + 1;
    boolean logarithmic = parts.size() == 4 && isLogarithmic(parts.get(3));
    check(parameter, from, to, points, logarithmic);
    return new Range(parameter, from, to, (int) points, logarithmic);
  }

  /** The parameter that varies. */
  public Parameter parameter() {
    return parameter;
  }

  /** The number of values. */
  public int points() {
    return points;
  }

  /** Whether the ratio of neighbours is constant, and not their difference. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** The value with an index from 0, in SI units. */
  public double value(int index) {
    return index < tabled.length ? tabled[index] : compute(index);
  }

  private double compute(int index) {
    if (index == 0 || index == points - 1) {
      return (index == 0 ? from : to).value();
    }
    double value;
    if (logarithmic) {
      double fraction = index / (points - 1.0);
      value = withoutNoise(from.value() * Math.pow(to.value() / from.value(), fraction));
    } else if (divisor > 0) {
      value = (first + index * step) / divisor;
    } else {
      value = linear(index, MathContext.DECIMAL128).doubleValue();
    }
    return parameter.isCount() ? distinctWhole(value, index) : value;
  }

  /** The value with an index from 0 in SI units, to as many digits as the backend is meant for. */
  BigDecimal value(int index, EllipticBackend backend) {
    if (index == 0 || index == points - 1) {
      return (index == 0 ? from : to).exact();
    }
    if (parameter.isCount()) {
      return BigDecimal.valueOf((long) value(index));
    }
    if (!logarithmic) {
      return linear(index, new MathContext(backend.digits()));
    }
    Real start = backend.of(from);
    Real exponent = backend.of(to).over(start).log().times(index).over(points - 1);
    return start.times(exponent.exp()).toDecimal(backend.digits()).stripTrailingZeros();
  }

  private BigDecimal linear(int index, MathContext precision) {
    return from.exact()
        .multiply(BigDecimal.valueOf(points - 1L - index))
        .add(to.exact().multiply(BigDecimal.valueOf(index)))
        .divide(BigDecimal.valueOf(points - 1L), precision);
  }

  /** The nearest whole number that leaves one for each of the other points. */
  private double distinctWhole(double value, int index) {
    double sign = Math.signum(to.value() - from.value());
    double least = sign * from.value() + index;
    double most = sign * to.value() - (points - 1 - index);
    return sign * Math.min(most, Math.max(least, sign * Math.floor(value + 0.5)));
  }

  /** A power that misses a short decimal only by its own rounding is that decimal. */
  private static double withoutNoise(double value) {
    double decade = Math.floor(Math.log10(Math.abs(value)));
    double digits = value * Math.pow(10, SHORT_DECIMAL.getPrecision() - 1 - decade);
    boolean isShort = Math.abs(digits - Math.rint(digits)) <= 4e-15 * Math.abs(digits);
    return isShort ? new BigDecimal(value).round(SHORT_DECIMAL).doubleValue() : value;
  }

  private static Quantity end(Parameter parameter, String text) {
    Quantity end =
        Values.of(List.of(parameter)).with(parameter.key(), text).quantity(parameter).orElseThrow();
    if (end.isInfinite()) {
      throw new InputException(
          parameter.key(),
          "a range cannot end at " + quote(text) + "; give a size, or use a table of cases");
    }
    if (end.tolerance() != 0) {
      throw new InputException(
          parameter.key(), "the end of a range takes no tolerance, as " + quote(text) + " has");
    }
    return end;
  }

  private static long points(String text) {
    if (text.matches("\\d{1,30}|\\d{1,9}(\\.\\d{1,9})?[eE]\\+?\\d{1,2}")) {
      BigDecimal points = new BigDecimal(text);
      if (points.compareTo(BigDecimal.valueOf(MOST_CASES)) > 0) {
        throw new InputException(quote(text) + " points are above the limit of 1 billion cases");
      }
      if (points.signum() > 0 && points.stripTrailingZeros().scale() <= 0) {
        return points.longValue();
      }
    }
    throw new InputException(quote(text) + " is not a number of points; " + FORM);
  }

  private static boolean isLogarithmic(String spacing) {
    return switch (spacing.toLowerCase(Locale.ROOT)) {
      case "log", "logarithmic" -> true;
      case "lin", "linear" -> false;
      default ->
          throw new InputException(
              "unknown spacing " + quote(spacing) + "; write `log`, or nothing for equal steps");
    };
  }

  private static void check(
      Parameter parameter, Quantity from, Quantity to, long points, boolean logarithmic) {
    String key = parameter.key();
    if (points == 1 && !from.equals(to)) {
      throw new InputException(key, "one point cannot lie at both ends; ask for at least 2");
    }
    if (logarithmic && from.exact().signum() * to.exact().signum() <= 0) {
      throw new InputException(key, "a logarithmic range cannot reach or cross zero");
    }
    if (logarithmic && !Double.isFinite(Math.log(to.value() / from.value()))) {
      throw new InputException(key, "a logarithmic range may span at most 300 decades");
    }
    long wholeNumbers = (long) Math.abs(to.value() - from.value()) + 1;
    if (parameter.isCount() && points > wholeNumbers) {
      throw new InputException(
          key,
          "takes whole numbers, and there are only %s from %s to %s; ask for fewer points"
              .formatted(Long.toString(wholeNumbers), from, to));
    }
  }
}
