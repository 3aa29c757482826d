package org.idae.internal.models.flow;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Section;

/**
 * An array across a channel, in units of the channel's height. The first band A begins at x = 0.
 *
 * @param widthA the full width of a band A
 * @param widthB the full width of a band B
 * @param gap from edge to edge
 * @param pairs the number of bands of each comb
 * @param height the unit, in metres
 */
record ChannelLayout(double widthA, double widthB, double gap, int pairs, double height) {
  /** From one band A to the next. */
  double pitch() {
    return widthA + widthB + 2 * gap;
  }

  /** The width of a band of comb 0, which is A, or of comb 1. */
  double width(int comb) {
    return comb == 0 ? widthA : widthB;
  }

  /** Where a band begins. They are counted from 0, A and B in turn. */
  double start(int band) {
    int pair = band / 2;
    return pair * pitch() + (band % 2 == 0 ? 0 : widthA + gap);
  }

  /** Where a band ends. */
  double end(int band) {
    return start(band) + width(band % 2);
  }

  /** The pitches that the section shows before the array. */
  private double lead() {
    return Math.ceil(pairs / 5.0) * pitch();
  }

  /** The x of a position in the section, which is in metres. */
  double fromSection(double metres) {
    return metres / height - lead();
  }

  /** The array with some of the inflow, and as much of its plume as it is long itself. */
  Section section(EllipticBackend backend) {
    List<Section.Band> bands = new ArrayList<>();
    for (int band = 0; band < 2 * pairs; band++) {
      bands.add(
          new Section.Band(
              band % 2 == 0, metres(lead() + start(band)), metres(lead() + end(band)), 0, 0));
    }
    return new Section(backend.of(metres(lead() + 2 * pairs * pitch())), backend.of(height), bands);
  }

  /** Rounded, so that 10 µm and 5 µm add up to the 15 µm that a user types. */
  private double metres(double length) {
    return new BigDecimal(length * height).round(new MathContext(14)).doubleValue();
  }
}
