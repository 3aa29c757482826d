package org.idae.api.model;

import java.util.List;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.units.Dimension;

/**
 * The cross-section of a cell: x runs from 0 to the width, and z from the floor to the height.
 *
 * @param width in metres
 * @param height in metres; infinite for an open cell
 * @param bands the electrodes in it
 */
public record Section(Real width, Real height, List<Band> bands) {
  /** How far a point may miss a wall, relative to the cell's size, and still be on it. */
  private static final double ROUNDING = 1e-14;

  /** Keeps its own copy of the bands. */
  public Section {
    bands = List.copyOf(bands);
  }

  /**
   * The point x + iz, moved onto the wall if it misses the cell by rounding.
   *
   * @throws InputException if it lies outside
   */
  public Complex locate(Real x, Real z) {
    return new Complex(
        within("x", x, width, width), within("z", z, height, height.isFinite() ? height : width));
  }

  private static Real within(String axis, Real value, Real end, Real size) {
    Real zero = value.backend().of(0);
    Real inside = value.max(zero).min(end);
    if (!value.isFinite() || value.minus(inside).abs().over(size).toDouble() > ROUNDING) {
      throw new InputException(
          axis
              + " = "
              + Dimension.LENGTH.format(value.toDouble(), 15)
              + " is outside the cell, where "
              + axis
              + " runs from 0 to "
              + Dimension.LENGTH.format(end.toDouble(), 15));
    }
    return inside;
  }

  /**
   * The part of one band that lies in the section, in metres. A flat band has its top at its
   * bottom.
   *
   * @param isA whether it belongs to electrode A, and not to B
   * @param left its smallest x
   * @param right its largest x
   * @param bottom its smallest z
   * @param top its largest z
   */
  public record Band(boolean isA, double left, double right, double bottom, double top) {}
}
