package org.idae.internal.workbench.fit;

import java.math.BigDecimal;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.leastsquares.Estimate;

/** Writes a value and its error in one unit, with the digits that the error leaves meaningful. */
public final class EstimateText {
  private static final int MOST_DIGITS = 7;
  private static final double MILLIVOLT = 1e-3;
  private static final double ROUNDING = 1e-9;

  private final Estimate estimate;
  private final String unit;
  private final double floor;
  private final double zero;
  private final double size;

  private EstimateText(Dimension dimension, Estimate estimate) {
    double smallestUnit = dimension == Dimension.POTENTIAL ? MILLIVOLT : 0;
    double magnitude = Math.max(Math.abs(estimate.value()), estimate.error());
    String sample = dimension.format(Math.max(smallestUnit, magnitude), 3);
    this.estimate = estimate;
    this.floor = dimension == Dimension.POTENTIAL ? ROUNDING : 0;
    this.unit = sample.contains(" ") ? sample.substring(sample.indexOf(' ')) : "";
    this.zero = Quantity.parse("0" + unit, dimension).value();
    this.size = Quantity.parse("1" + unit, dimension).value() - zero;
  }

  /** Such as {@code 33.49 ± 0.84 µA}. */
  static String brief(Finding finding) {
    return finding
        .estimate()
        .map(estimate -> new EstimateText(finding.dimension(), estimate).plusMinus())
        .orElseGet(() -> finding.dimension().format(finding.value(), 3));
  }

  /** The same, followed by the 95 % interval. */
  public static String withInterval(Finding finding) {
    return finding
        .estimate()
        .map(estimate -> new EstimateText(finding.dimension(), estimate))
        .filter(text -> text.estimate.error() >= text.resolution())
        .map(text -> "%-27s  (95 %%: %s)".formatted(text.plusMinus(), text.interval()))
        .orElseGet(() -> brief(finding));
  }

  private String plusMinus() {
    if (estimate.error() < resolution()) {
      return Dimension.NUMBER.format(inUnit(estimate.value()), MOST_DIGITS) + unit;
    }
    String value = number(estimate.value());
    String error = Dimension.NUMBER.format(BigDecimal.valueOf(estimate.error() / size), 2);
    String plain = new BigDecimal(error).toPlainString();
    boolean alike = !value.contains("e") && plain.length() <= value.length() + 1;
    return value + " ± " + (alike ? plain : error) + unit;
  }

  private String interval() {
    return number(estimate.low()) + " to " + number(estimate.high()) + unit;
  }

  /** An error below this is the rounding of computed data, and is not shown. */
  private double resolution() {
    return Math.max(floor, ROUNDING * Math.abs(estimate.value()));
  }

  private double inUnit(double si) {
    return Math.abs(si) < floor ? 0 : (si - zero) / size;
  }

  private String number(double si) {
    double value = inUnit(si);
    double decades =
        Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(estimate.error() / size));
    return Dimension.NUMBER.format(
        BigDecimal.valueOf(value), Math.max(1, (int) Math.min(MOST_DIGITS, decades + 2)));
  }
}
