package org.idae.internal.models.numeric;

import java.util.stream.DoubleStream;

/**
 * The section to be meshed, in metres.
 *
 * @param halfA half the width of a band of comb A
 * @param halfB half the width of a band of comb B
 * @param gap from edge to edge
 * @param height from floor to roof; infinite for an open cell
 * @param thickness how far the bands stand above the floor, at most the height
 * @param lead from each outer edge to the bulk; zero for an endless array
 * @param pairs the number of pairs of a finite array, and 1 for an endless one
 */
record Layout(
    double halfA,
    double halfB,
    double gap,
    double height,
    double thickness,
    double lead,
    long pairs) {
  /**
   * This many widths above an endless array, the field is level to exp(−6π) = 7e-9, and a roof
   * would change the conductance by the square of that.
   */
  private static final double LEVEL_FIELD = 6;

  boolean isFinite() {
    return lead > 0;
  }

  /** W, from the middle of one band to the middle of the next. */
  double width() {
    return halfA + gap + halfB;
  }

  /** The meshed height above the bands. */
  double headroom() {
    double clearance = height - thickness;
    return isFinite() ? clearance : Math.min(clearance, LEVEL_FIELD * width());
  }

  /** The height of the still solution above the mesh. */
  double unmeshedHeight() {
    return height - thickness - headroom();
  }

  double smallestFeature() {
    return DoubleStream.of(halfA, halfB, gap / 2, thickness, headroom(), lead)
        .filter(length -> length > 0)
        .min()
        .orElseThrow();
  }
}
