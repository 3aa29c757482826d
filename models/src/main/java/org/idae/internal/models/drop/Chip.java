package org.idae.internal.models.drop;

import org.idae.internal.models.BandGeometry;

/**
 * The array, with every length in units of the band spacing W. x runs across the bands and y along
 * them. The middle of the n-th band A is at x = 2n, and that of the n-th band B at 2n + 1.
 *
 * @param widthA the full width of a band A
 * @param widthB the full width of a band B
 * @param gap from edge to edge
 * @param length of a band
 * @param pairs the number of bands of each comb
 * @param spacing W, in metres
 */
record Chip(double widthA, double widthB, double gap, double length, int pairs, double spacing) {
  static Chip of(BandGeometry geometry, double length, int pairs) {
    double spacing = geometry.cellWidth().toDouble();
    return new Chip(
        2 * geometry.halfWidthA().toDouble() / spacing,
        2 * geometry.halfWidthB().toDouble() / spacing,
        geometry.gap().toDouble() / spacing,
        length / spacing,
        pairs,
        spacing);
  }

  /** The width of a band of comb 0, which is A, or of comb 1. */
  double width(int comb) {
    return comb == 0 ? widthA : widthB;
  }

  /** The diagonal of the footprint, which no distance between two bands' points exceeds. */
  double diagonal() {
    return Math.hypot(2.0 * pairs, length);
  }

  /** The largest of the two widths and the gap, over the smallest. */
  double contrast() {
    return Math.max(gap, Math.max(widthA, widthB)) / Math.min(gap, Math.min(widthA, widthB));
  }
}
