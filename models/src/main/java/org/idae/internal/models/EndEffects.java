package org.idae.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.elliptic.Real;

/**
 * How far a real array is from the endless one of the theory. N pairs have 2N − 1 gaps where the
 * theory counts 2N, and the tips of a band act over a length of about W.
 *
 * @param geometry the array
 */
public record EndEffects(BandGeometry geometry) {
  /** An end effect of this relative size is a warning. */
  private static final double SERIOUS = 0.05;

  /** An end effect of this relative size is worth a note. */
  private static final double NOTICEABLE = 0.01;

  /** The effects of a few per cent. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (outerBands() > NOTICEABLE && outerBands() < SERIOUS) {
      notes.add(
          "With so few pairs the outermost bands shift the current by a few per cent; "
              + finiteModel());
    }
    if (tips() > NOTICEABLE && tips() < SERIOUS) {
      notes.add("The bands are short, so their tips change the current by a few per cent.");
    }
    return notes;
  }

  /** The larger effects, for a model that takes the array as endless or not. */
  public List<String> warnings(boolean endless) {
    List<String> warnings = new ArrayList<>();
    if (endless && outerBands() >= SERIOUS) {
      warnings.add(
          "With 10 pairs or fewer, a real array may differ from the endless one by 5 % or more; "
              + finiteModel());
    }
    if (tips() >= SERIOUS) {
      warnings.add(
          "The bands are at most 20 times as long as their spacing, so their tips, which the"
              + " model leaves out, may shift the current by 5 % or more.");
    }
    return List.copyOf(warnings);
  }

  private String finiteModel() {
    return (geometry.height().isFinite() ? "`model: numeric` with a lead" : "`model: open-drop`")
        + " solves the finite array.";
  }

  private double outerBands() {
    return geometry.pairs().map(pairs -> 0.5 / pairs.toDouble()).orElse(0.0);
  }

  private double tips() {
    return geometry.length().map(geometry.cellWidth()::over).map(Real::toDouble).orElse(0.0);
  }
}
