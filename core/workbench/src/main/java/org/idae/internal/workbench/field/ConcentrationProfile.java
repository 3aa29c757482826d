package org.idae.internal.workbench.field;

import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.api.model.Section;
import org.idae.internal.figures.Figure;

/** What varies over the section of a driven cell. Positions are in metres. */
interface ConcentrationProfile {
  Section section();

  /**
   * The values at a point.
   *
   * @throws org.idae.api.InputException if it is outside the section
   */
  List<Reading> readings(Real x, Real z);

  /** For each of the {@link #readings}, its values in double: one row for each z. */
  double[][][] grids(double[] x, double[] z);

  /** The picture, up to a height if one is given. */
  Figure figure(Optional<Double> top);

  /** What to know about these values, beyond what holds for the currents. */
  List<String> warnings();
}
