package org.idae.internal.figures;

import java.util.stream.IntStream;

/** A continuous scale of colours. */
final class Palette {
  /** Viridis, by Stéfan van der Walt and Nathaniel Smith (CC0), at every eighth entry. */
  static final Palette VIRIDIS =
      new Palette(
          0x440154, 0x470D60, 0x48186A, 0x482374, 0x472D7B, 0x453781, 0x424086, 0x3E4989, 0x3B528B,
          0x375B8D, 0x33638D, 0x2F6B8E, 0x2C728E, 0x297A8E, 0x26828E, 0x23898E, 0x21918C, 0x1F978B,
          0x1F9F88, 0x21A685, 0x27AD81, 0x31B57B, 0x3DBC74, 0x4CC26C, 0x5CC863, 0x6ECE58, 0x81D34D,
          0x95D840, 0xAADC32, 0xC0DF25, 0xD5E21A, 0xEAE51A, 0xFDE725);

  /** ColorBrewer's RdBu, by Cynthia Brewer (Apache 2.0), from blue through white to red. */
  static final Palette BLUE_RED =
      new Palette(
          0x053061, 0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D,
          0xB2182B, 0x67001F);

  private static final int STEPS = 1024;

  private final int[] table;

  private Palette(int... stops) {
    table =
        IntStream.rangeClosed(0, STEPS)
            .map(step -> blend(stops, (stops.length - 1.0) * step / STEPS))
            .toArray();
  }

  /** The opaque ARGB colour at a fraction of the scale, which is held between 0 and 1. */
  int at(double fraction) {
    return table[(int) (Math.max(0, Math.min(1, fraction)) * STEPS + 0.5)];
  }

  private static int blend(int[] stops, double position) {
    int below = Math.min((int) position, stops.length - 2);
    int colour = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[below] >> shift) & 0xFF;
      int to = (stops[below + 1] >> shift) & 0xFF;
      colour |= (int) Math.round(from + (to - from) * (position - below)) << shift;
    }
    return colour;
  }
}
