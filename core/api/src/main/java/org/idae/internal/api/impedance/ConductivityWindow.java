package org.idae.internal.api.impedance;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.idae.api.units.Quantity;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.Phasor;
import org.idae.internal.api.SharedTable;

/**
 * The frequencies, in hertz, at which |Z| is the solution's resistance. Below them the electrodes
 * add to it; above them the capacitance of the cell shunts it, or the leads add to it.
 *
 * @param from the lowest
 * @param to the highest
 */
public record ConductivityWindow(double from, double to) {
  /** How far |Z| may be from the resistance. */
  public static final double SHARE = 0.02;

  /** The largest phase. Without this limit, any falling |Z| would qualify where it crosses. */
  public static final double DEGREES = 10;

  /** The search steps by this ratio, so a narrower window may count as none. */
  private static final double STEP = 1.4;

  private static final int HALVINGS = 6;

  /** Finer ones would move an end by a few per cent. */
  private static final MeteredCell.Details DETAILS = new MeteredCell.Details(3, 1);

  /** The window of a cell, if it has one within the limits of a frequency. */
  public static Optional<ConductivityWindow> of(MeteredCell cell) {
    double resistance = cell.cellConstant() / cell.conductivity();
    double lowest = Frequencies.FIRST.minimum();
    double permittivity =
        SharedTable.quantity(cell.prediction().input(), DielectricKeys.PERMITTIVITY)
            .map(Quantity::value)
            .orElse(0.0);
    double relaxation =
        cell.conductivity() / (2 * Math.PI * DielectricStack.VACUUM_PERMITTIVITY * permittivity);
    double highest = Math.max(lowest, Math.min(Frequencies.LAST.maximum(), relaxation));
    DoubleFunction<Phasor> spectrum = cell.at(DETAILS, lowest, highest);
    DoublePredicate readable = hertz -> isResistance(spectrum.apply(hertz), resistance);
    double top = 0;
    double above = highest;
    for (double hertz = highest; ; hertz = Math.max(lowest, hertz / STEP)) {
      Phasor ohms = spectrum.apply(hertz);
      boolean inside = isResistance(ohms, resistance);
      if (top == 0 && inside) {
        top = edge(readable, hertz, above);
      } else if (top > 0 && !inside) {
        return Optional.of(new ConductivityWindow(edge(readable, above, hertz), top));
      }
      // Below any resonance with the leads, |Z| only grows from here on.
      if (hertz == lowest || (ohms.im() < 0 && ohms.abs() > 2 * resistance)) {
        return top > 0 ? Optional.of(new ConductivityWindow(lowest, top)) : Optional.empty();
      }
      above = hertz;
    }
  }

  private static boolean isResistance(Phasor ohms, double resistance) {
    return Math.abs(ohms.abs() / resistance - 1) <= SHARE
        && Math.abs(ohms.im()) <= Math.tan(Math.toRadians(DEGREES)) * ohms.re();
  }

  private static double edge(DoublePredicate readable, double inside, double outside) {
    double good = inside;
    double bad = outside;
    for (int i = 0; i < HALVINGS && good != bad; i++) {
      double middle = Math.sqrt(good * bad);
      if (readable.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
