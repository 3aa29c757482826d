package org.idae.api.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Writes SI values in the units that an electrochemist expects. */
final class UnitPrinter {
  static final BigDecimal ICE_POINT = new BigDecimal("273.15");
  private static final List<String> PREFIXES = List.of("f", "p", "n", "µ", "m", "", "k", "M", "G");
  private static final int UNPREFIXED = PREFIXES.indexOf("");
  private static final BigDecimal MICROLITRES_PER_MINUTE = new BigDecimal("6e10");

  private UnitPrinter() {}

  static String print(Dimension dimension, BigDecimal value, int digits, boolean padded) {
    BigDecimal shown =
        switch (dimension) {
          case TEMPERATURE -> value.subtract(ICE_POINT);
          case FLOW_RATE -> value.multiply(MICROLITRES_PER_MINUTE);
          default -> value;
        };
    BigDecimal v = shown.round(new MathContext(digits)).stripTrailingZeros();
    if (padded && v.signum() != 0) {
      v = v.setScale(v.scale() + digits - v.precision());
    }
    return switch (dimension) {
      case NUMBER -> number(v);
      case LENGTH,
          POTENTIAL,
          CURRENT,
          TIME,
          SCAN_RATE,
          CONDUCTANCE,
          CAPACITANCE,
          INDUCTANCE,
          CHARGE ->
          prefixed(v, dimension.unit());
      case FREQUENCY -> prefixed(v, "Hz", "G");
      case RESISTANCE -> prefixed(v, "Ω", "G");
      case FLOW_RATE -> prefixed(v.scaleByPowerOfTen(-6), "L/min");
      case CONDUCTIVITY -> prefixed(v.scaleByPowerOfTen(-2), "S/cm");
      case CAPACITANCE_DENSITY -> prefixed(v.scaleByPowerOfTen(-4), "F/cm²");
      case CONCENTRATION -> prefixed(v.scaleByPowerOfTen(-3), "M");
      case AREA -> number(v.scaleByPowerOfTen(6)) + " mm²";
      case INVERSE_LENGTH -> number(v.scaleByPowerOfTen(-2)) + " cm⁻¹";
      case DIFFUSIVITY -> number(v.scaleByPowerOfTen(4)) + " cm²/s";
      case VELOCITY -> number(v.scaleByPowerOfTen(2)) + " cm/s";
      case CURRENT_DENSITY -> number(v) + " A/m²";
      case TEMPERATURE -> number(v) + " °C";
    };
  }

  private static String prefixed(BigDecimal value, String unit) {
    return prefixed(value, unit, "");
  }

  private static String prefixed(BigDecimal value, String unit, String largest) {
    int thousands =
        Math.min(PREFIXES.indexOf(largest) - UNPREFIXED, Math.floorDiv(exponent(value), 3));
    if (value.signum() == 0 || thousands < -UNPREFIXED) {
      return number(value) + " " + unit;
    }
    String prefix = PREFIXES.get(UNPREFIXED + thousands);
    return number(value.scaleByPowerOfTen(-3 * thousands)) + " " + prefix + unit;
  }

  private static String number(BigDecimal value) {
    int exponent = exponent(value);
    if (value.signum() == 0) {
      return "0";
    }
    if (exponent >= -4 && exponent < Math.max(6, value.precision())) {
      return value.toPlainString();
    }
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
