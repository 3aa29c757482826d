package org.idae.internal.io.mask;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.idae.api.units.Dimension;

/**
 * Two combs in whole nanometres. The bands run along y, from comb A's bus bar at the bottom and
 * comb B's at the top, and the origin is the lower left corner of the whole. The metal is given as
 * rectangles that touch but never overlap, which {@link Outlines} joins.
 *
 * @param widthA the width of a band of comb A
 * @param widthB the width of a band of comb B
 * @param gap between neighbouring bands
 * @param overlap the length over which the bands of the two combs lie side by side
 * @param pairs the number of bands of each comb
 * @param tipGap from the tip of a band to the other comb's bus bar
 * @param busWidth the width of a bus bar, and of the track to its pad
 * @param pad the side of a square pad; zero for no pads and no tracks
 * @param padDistance from a bus bar to its pad
 */
public record MaskLayout(
    long widthA,
    long widthB,
    long gap,
    long overlap,
    int pairs,
    long tipGap,
    long busWidth,
    long pad,
    long padDistance) {

  /** One of the two electrodes. */
  public enum Comb {
    A,
    B
  }

  /** A rectangle. */
  public record Patch(long left, long bottom, long right, long top) {
    /** Halfway from left to right. */
    public long middleX() {
      return (left + right) / 2;
    }

    /** Halfway from bottom to top. */
    public long middleY() {
      return (bottom + top) / 2;
    }
  }

  /** Nanometres in metres. */
  public static BigDecimal metres(long nanometres) {
    return BigDecimal.valueOf(nanometres, 9);
  }

  /** A size with every digit and its unit. */
  public static String text(long nanometres) {
    BigDecimal exact = metres(nanometres);
    return Dimension.LENGTH.format(exact, exact.stripTrailingZeros().precision());
  }

  static String micrometres(long nanometres) {
    return BigDecimal.valueOf(nanometres, 3).stripTrailingZeros().toPlainString();
  }

  /** From one band of a comb to its next. */
  public long period() {
    return widthA + widthB + 2 * gap;
  }

  /** From the outer edge of the first band to that of the last. */
  public long span() {
    return pairs * period() - gap;
  }

  /** The extent of all metal across the bands. */
  public long sizeX() {
    return Math.max(span(), pad);
  }

  /** The extent of all metal along the bands. */
  public long sizeY() {
    return overlap + 2 * (tipGap + busWidth + beyondBus());
  }

  /** Where the bands of both combs lie side by side. */
  public Patch array() {
    return centred(Comb.A, span(), beyondBus() + busWidth + tipGap, overlap);
  }

  /** A comb's band, counted from zero at the left. */
  public Patch band(Comb comb, int index) {
    Patch array = array();
    long left = array.left + index * period();
    return comb == Comb.A
        ? new Patch(left, array.bottom - tipGap, left + widthA, array.top)
        : new Patch(left + widthA + gap, array.bottom, left + period() - gap, array.top + tipGap);
  }

  /** A comb's bus bar. */
  public Patch bus(Comb comb) {
    return centred(comb, span(), beyondBus(), busWidth);
  }

  /** Where a comb is contacted: its pad, or without one its bus bar. */
  public Patch contact(Comb comb) {
    return pad == 0 ? bus(comb) : centred(comb, pad, 0, pad);
  }

  /** All of a comb but its bands, from the bus bar outwards. */
  public List<Patch> wiring(Comb comb) {
    if (pad == 0) {
      return List.of(bus(comb));
    }
    Patch track = centred(comb, Math.min(busWidth, pad), pad, padDistance);
    return padDistance == 0
        ? List.of(bus(comb), contact(comb))
        : List.of(bus(comb), track, contact(comb));
  }

  /** All of a comb. */
  public List<Patch> metal(Comb comb) {
    return Stream.concat(
            wiring(comb).stream(), IntStream.range(0, pairs).mapToObj(i -> band(comb, i)))
        .toList();
  }

  /** The narrowest line or space, which sets the price of a mask. */
  public long smallestFeature() {
    return LongStream.of(widthA, widthB, gap, tipGap, busWidth, pad, pad == 0 ? 0 : padDistance)
        .filter(size -> size > 0)
        .min()
        .orElseThrow();
  }

  private long beyondBus() {
    return pad == 0 ? 0 : pad + padDistance;
  }

  /** A rectangle on the middle line, at a distance from the comb's own edge of the mask. */
  private Patch centred(Comb comb, long width, long fromEdge, long height) {
    long left = (sizeX() - width) / 2;
    long bottom = comb == Comb.A ? fromEdge : sizeY() - fromEdge - height;
    return new Patch(left, bottom, left + width, bottom + height);
  }
}
