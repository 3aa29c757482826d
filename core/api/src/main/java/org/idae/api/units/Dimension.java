package org.idae.api.units;

import java.math.BigDecimal;

/** What a quantity measures. Later releases may add constants. */
public enum Dimension {
  /** A pure number. */
  NUMBER("a pure number", "", "", "0.5"),
  /** Metres. */
  LENGTH("a length", "m", "_m", "5 um"),
  /** Square metres. */
  AREA("an area", "m2", "_m2", "2 mm2"),
  /** Reciprocal metres. */
  INVERSE_LENGTH("a reciprocal length", "m-1", "_per_m", "0.1 cm-1"),
  /** Moles per cubic metre, which is millimolar. */
  CONCENTRATION("a concentration", "mol/m3", "_mol_per_m3", "1 mM"),
  /** Square metres per second. */
  DIFFUSIVITY("a diffusion coefficient", "m2/s", "_m2_per_s", "6.5e-6 cm2/s"),
  /** Metres per second, as of a heterogeneous rate constant. */
  VELOCITY("a rate constant or speed", "m/s", "_m_per_s", "0.01 cm/s"),
  /** Volts. */
  POTENTIAL("a potential", "V", "_V", "-150 mV"),
  /** Amperes. */
  CURRENT("a current", "A", "_A", "2 uA"),
  /** Amperes per square metre. */
  CURRENT_DENSITY("a current density", "A/m2", "_A_per_m2", "1 mA/cm2"),
  /** Kelvins. */
  TEMPERATURE("a temperature", "K", "_K", "25 C"),
  /** Seconds. */
  TIME("a time", "s", "_s", "10 ms"),
  /** Hertz. */
  FREQUENCY("a frequency", "Hz", "_Hz", "1 kHz"),
  /** Volts per second. */
  SCAN_RATE("a scan rate", "V/s", "_V_per_s", "50 mV/s"),
  /** Cubic metres per second. */
  FLOW_RATE("a flow rate", "m3/s", "_m3_per_s", "1 uL/min"),
  /** Ohms, as of a resistance or a part of an impedance. */
  RESISTANCE("a resistance", "ohm", "_ohm", "10 kohm"),
  /** Siemens, as of a conductance or a part of an admittance. */
  CONDUCTANCE("a conductance", "S", "_S", "1 mS"),
  /** Siemens per metre. */
  CONDUCTIVITY("a conductivity", "S/m", "_S_per_m", "12.9 mS/cm"),
  /** Farads. */
  CAPACITANCE("a capacitance", "F", "_F", "10 pF"),
  /** Farads per square metre, as of a double layer. */
  CAPACITANCE_DENSITY("a capacitance per area", "F/m2", "_F_per_m2", "20 uF/cm2"),
  /** Henries. */
  INDUCTANCE("an inductance", "H", "_H", "100 nH"),
  /** Coulombs. */
  CHARGE("a charge", "C", "_C", "5 uC");

  private final String noun;
  private final String unit;
  private final String suffix;
  private final String example;

  Dimension(String noun, String unit, String suffix, String example) {
    this.noun = noun;
    this.unit = unit;
    this.suffix = suffix;
    this.example = example;
  }

  /** The SI unit, in a form that {@link Quantity#parse} reads. */
  public String unit() {
    return unit;
  }

  /** The output key of a named value of this dimension: {@code width-a} gives {@code width_a_m}. */
  public String outputKey(String name) {
    return name.replace('-', '_') + suffix;
  }

  /** An SI value for people, with a sensible unit and at most the given significant digits. */
  public String format(double value, int digits) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return UnitPrinter.print(this, BigDecimal.valueOf(value), digits, false);
  }

  /** An SI value for people, with a sensible unit and exactly the given significant digits. */
  public String format(BigDecimal value, int digits) {
    return UnitPrinter.print(this, value, digits, true);
  }

  String noun() {
    return noun;
  }

  String example() {
    return example;
  }
}
