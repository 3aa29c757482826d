package org.idae.internal.api.impedance;

import java.util.List;
import java.util.function.DoubleFunction;
import org.idae.internal.api.Phasor;

/** What lies between the bands of A and B, before the ends of the combs and the leads. */
sealed interface Bands permits WettedBands, CoatedBands {
  /**
   * An admittance per band and unit length, in S/m.
   *
   * @param error the size of that part of its error which two details would not show
   */
  record Admittance(Phasor value, double error) {}

  /** A term of the admittance that has a detail of its own. */
  interface Term {
    /** By angular frequency, for those between two. */
    DoubleFunction<Admittance> at(int detail, double lowest, double highest);
  }

  /** The terms that add up to the admittance: that of the layers, and then any of a couple. */
  List<Term> terms();
}
