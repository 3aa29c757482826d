package org.idae.internal.models.drop;

import java.util.List;

/**
 * How finely the flux is resolved.
 *
 * @param sharpness a width or length over the thinnest layer that is resolved at its edge
 * @param ratio the largest ratio of the thicknesses of successive layers
 * @param tolerance the share of a conductance that the {@link ReducedBasis} may lose
 * @param shapes the functions on a comb from which its patches are made, the constant first
 * @param inTime whether it must hold for every γ, and not only for the steady state
 */
record Resolution(
    double sharpness, double ratio, double tolerance, List<Shape> shapes, boolean inTime) {
  /**
   * A product of three {@link EdgeFunctions}, by their indices.
   *
   * @param envelope from band to band
   * @param across across a band
   * @param along along a band
   */
  record Shape(int envelope, int across, int along) {}

  /**
   * The shapes that each detail adds. With unequal diffusion coefficients the composition differs
   * most in a rim of the footprint, so each detail must resolve a thinner rim, in both directions.
   */
  private static final List<List<Shape>> SHAPES =
      List.of(
          List.of(
              new Shape(0, 0, 0),
              new Shape(0, 1, 0),
              new Shape(1, 0, 0),
              new Shape(0, 0, 1),
              new Shape(3, 0, 0),
              new Shape(0, 0, 2)),
          List.of(new Shape(5, 0, 0), new Shape(0, 0, 3), new Shape(0, 2, 0), new Shape(2, 0, 0)),
          List.of(new Shape(7, 0, 0), new Shape(0, 0, 4), new Shape(1, 0, 1), new Shape(4, 0, 0)),
          List.of(new Shape(9, 0, 0), new Shape(0, 0, 5), new Shape(0, 3, 0), new Shape(3, 0, 2)),
          List.of(new Shape(11, 0, 0), new Shape(0, 0, 6), new Shape(6, 0, 0)));

  /** For the conductances alone. */
  static Resolution steady(int detail) {
    return of(detail, List.of(new Shape(0, 0, 0)), false);
  }

  /** For the response. */
  static Resolution inTime(int detail) {
    return of(detail, SHAPES.stream().limit(detail + 1L).flatMap(List::stream).toList(), true);
  }

  private static Resolution of(int detail, List<Shape> shapes, boolean inTime) {
    double gain = Math.pow(4, detail);
    return new Resolution(1200 * gain, 2.5 + 3.0 / (1 + detail), 1e-5 / gain, shapes, inTime);
  }
}
