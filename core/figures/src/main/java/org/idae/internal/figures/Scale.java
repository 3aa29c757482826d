package org.idae.internal.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/** An axis with its ends and its unit settled. */
final class Scale {
  /** A mark on the axis, at an SI value. A minor one has no text. */
  record Tick(double value, String text) {}

  /** Below this span, a step between ticks would underflow. */
  private static final double NEGLIGIBLE = 1e-290;

  private final Axis axis;
  private final double low;
  private final double high;
  private final String unit;
  private final double unitSize;
  private final double unitZero;

  /** Covers the data, with a margin that is a fraction of their span. */
  Scale(Axis axis, DoubleStream data, double margin) {
    this.axis = axis;
    DoubleSummaryStatistics seen =
        DoubleStream.concat(data, DoubleStream.of(axis.from(), axis.to()))
            .filter(axis::shows)
            .summaryStatistics();
    double least = seen.getCount() == 0 ? 0 : straighten(seen.getMin());
    double most = seen.getCount() == 0 ? 1 : straighten(seen.getMax());
    double from =
        axis.shows(axis.from()) ? straighten(axis.from()) : least - margin * (most - least);
    double to = axis.shows(axis.to()) ? straighten(axis.to()) : most + margin * (most - least);
    // Data that differ by no more than rounding are drawn as the constant that they are.
    boolean flat = to - from <= Math.max(NEGLIGIBLE, 1e-12 * Math.abs(to));
    double spread = axis.logarithmic() || Math.abs(to) < 100 * NEGLIGIBLE ? 1 : 0.1 * Math.abs(to);
    low = flat ? from - spread : from;
    high = flat ? from + spread : to;
    double typical = axis.logarithmic() ? at(0.6) : Math.max(Math.abs(low), Math.abs(high));
    boolean passesSeconds = axis.dimension() == Dimension.TIME && at(1) >= 1;
    unit = unit(axis.dimension(), passesSeconds ? 1 : typical);
    unitZero = unit.isEmpty() ? 0 : Quantity.parse("0 " + unit, axis.dimension()).value();
    unitSize =
        unit.isEmpty() ? 1 : Quantity.parse("1 " + unit, axis.dimension()).value() - unitZero;
  }

  /** How far along the axis a value lies; NaN if the axis cannot show it. */
  double fraction(double value) {
    return axis.shows(value) ? (straighten(value) - low) / (high - low) : Double.NaN;
  }

  double at(double fraction) {
    double straight = low + fraction * (high - low);
    return axis.logarithmic() ? Math.pow(10, straight) : straight;
  }

  double span() {
    return high - low;
  }

  Axis axis() {
    return axis;
  }

  /** The name with the unit, and with the reference electrode if there is one and it applies. */
  String title(String reference) {
    String against = axis.referenced() && !reference.isEmpty() ? " vs " + reference : "";
    return unit.isEmpty() ? axis.name() : axis.name() + " (" + unit + against + ")";
  }

  /** A value in the axis's unit, which is not printed. */
  String text(double value) {
    return print(
        BigDecimal.valueOf((value - unitZero) / unitSize).round(new MathContext(4)), false);
  }

  /** Round values, of which at most about the given number have text. */
  List<Tick> ticks(double most) {
    return axis.logarithmic() && span() >= 0.7 && unitZero == 0
        ? decades(Math.max(2, most))
        : evenSteps(Math.max(2.5, most));
  }

  private List<Tick> evenSteps(double most) {
    double from = (at(0) - unitZero) / unitSize;
    double to = (at(1) - unitZero) / unitSize;
    double rough = (to - from) / most;
    int decade = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, decade) - 1e-9;
    int round = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(round, -decade).stripTrailingZeros();
    // One number alone gives no scale.
    while (Math.floor(to / step.doubleValue()) - Math.ceil(from / step.doubleValue()) < 1) {
      step = finer(step);
    }
    // A collector's curve on the short side of zero needs a number there too, if there is room.
    double shortSide = Math.min(-from, to);
    double finer = finer(step).doubleValue();
    if (step.doubleValue() > shortSide && finer <= shortSide && to - from <= 1.5 * most * finer) {
      step = finer(step);
    }
    double largest = Math.max(Math.abs(from), Math.abs(to));
    boolean scientific = largest >= 1e6 || largest < 1e-3;
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(to / step.doubleValue() + 1e-6);
    for (long n = (long) Math.ceil(from / step.doubleValue() - 1e-6); n <= last; n++) {
      BigDecimal shown = step.multiply(BigDecimal.valueOf(n));
      String text = scientific || n == 0 ? print(shown, scientific) : minus(shown.toPlainString());
      ticks.add(new Tick(shown.doubleValue() * unitSize + unitZero, text));
    }
    return ticks;
  }

  /** A step of 5 becomes 4, and one of 1 becomes 0.5. */
  private static BigDecimal finer(BigDecimal step) {
    return step.unscaledValue().intValue() == 1
        ? step.divide(BigDecimal.valueOf(2))
        : step.subtract(step.ulp());
  }

  private List<Tick> decades(double most) {
    double from = low - Math.log10(unitSize);
    double to = high - Math.log10(unitSize);
    int stride = (int) Math.ceil(span() / most);
    boolean dense = span() < 1.7 || (span() < 2.5 && 3 * span() <= most);
    boolean scientific = from < -3.7 || to > 4.7;
    List<Tick> ticks = new ArrayList<>();
    for (int decade = (int) Math.floor(from); decade <= to + 1e-9; decade++) {
      for (int digit = 1; digit <= (span() > 8 ? 1 : 9); digit++) {
        BigDecimal shown = BigDecimal.valueOf(digit, -decade);
        double value = shown.doubleValue() * unitSize;
        boolean named = digit == 1 ? decade % stride == 0 : dense && (digit == 2 || digit == 5);
        if (Math.abs(fraction(value) - 0.5) <= 0.5 + 1e-9) {
          ticks.add(new Tick(value, named ? print(shown, scientific) : ""));
        }
      }
    }
    return ticks;
  }

  private double straighten(double value) {
    return axis.logarithmic() ? Math.log10(value) : value;
  }

  private static String unit(Dimension dimension, double typical) {
    if (dimension == Dimension.POTENTIAL && typical >= 0.1) {
      return dimension.unit();
    }
    String printed = dimension.format(typical, 3);
    return printed.contains(" ") ? printed.substring(printed.indexOf(' ') + 1) : "";
  }

  private static String print(BigDecimal value, boolean scientific) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    if (bare.signum() == 0 || (!scientific && exponent >= -4 && exponent < 6)) {
      return minus(bare.toPlainString());
    }
    StringBuilder power = new StringBuilder("10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> power.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    String digits = minus(bare.scaleByPowerOfTen(-exponent).toPlainString());
    return digits.equals("1") ? power.toString() : digits + "×" + power;
  }

  private static String minus(String number) {
    return number.replace('-', '−');
  }
}
