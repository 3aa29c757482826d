package org.idae.internal.io.instrument;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The pairs of numbers in which meters give an impedance, the most direct first. */
enum ImpedanceForm {
  CARTESIAN(ColumnRole.Z_REAL, ColumnRole.Z_IMAG),
  POLAR(ColumnRole.Z_ABS, ColumnRole.PHASE),
  ADMITTANCE(ColumnRole.CONDUCTANCE, ColumnRole.SUSCEPTANCE),
  CP_G(ColumnRole.CAPACITANCE, ColumnRole.CONDUCTANCE),
  CP_D(ColumnRole.CAPACITANCE, ColumnRole.DISSIPATION);

  private final ColumnRole first;
  private final ColumnRole second;

  ImpedanceForm(ColumnRole first, ColumnRole second) {
    this.first = first;
    this.second = second;
  }

  List<ColumnRole> roles() {
    return List.of(first, second);
  }

  /** Z from the values of the two {@link #roles}, with 1/Z = G + jB, B = ω Cp and D = G / B. */
  Complex impedance(double hertz, double a, double b) {
    double omega = 2 * Math.PI * hertz;
    return switch (this) {
      case CARTESIAN -> new Complex(a, b);
      case POLAR -> new Complex(a * Math.cos(b), a * Math.sin(b));
      case ADMITTANCE -> new Complex(a, b).reciprocal();
      case CP_G -> new Complex(b, omega * a).reciprocal();
      case CP_D -> new Complex(b * omega * a, omega * a).reciprocal();
    };
  }
}
