package org.idae.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.bulk.Lanes;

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
    if (isOnlyNoticeable(outerBands())) {
      notes.add(
          "With so few pairs the outermost bands shift the current by a few per cent; "
              + finiteModel());
    }
    if (isOnlyNoticeable(tips())) {
      notes.add("The bands are short, so their tips change the current by a few per cent.");
    }
    return notes;
  }

  /** The larger effects, for a model that takes the array as endless or not. */
  public List<String> warnings(boolean endless) {
    List<String> warnings = new ArrayList<>();
    if (endless && isSerious(outerBands())) {
      warnings.add(
          "With 10 pairs or fewer, a real array may differ from the endless one by 5 % or more; "
              + finiteModel());
    }
    if (isSerious(tips())) {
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

  private Optional<Real> outerBands() {
    return geometry.pairs().map(geometry.backend().of(0.5)::over);
  }

  private Optional<Real> tips() {
    return geometry.length().map(geometry.cellWidth()::over);
  }

  private static boolean isSerious(Optional<Real> effect) {
    return effect.isPresent() && Lanes.compare(effect.get(), SERIOUS) >= 0;
  }

  private static boolean isOnlyNoticeable(Optional<Real> effect) {
    return effect.isPresent() && effect.get().toDouble() > NOTICEABLE && !isSerious(effect);
  }
}
