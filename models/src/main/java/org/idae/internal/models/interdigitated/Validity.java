package org.idae.internal.models.interdigitated;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.internal.models.BandGeometry;

/**
 * How far a real array is from the endless one of the theory. N pairs have 2N − 1 gaps where the
 * theory counts 2N, and the tips of a band act over a length of about W.
 */
record Validity(BandGeometry geometry) {
  /** An end effect of this relative size is a warning. */
  private static final double SERIOUS = 0.05;

  /** An end effect of this relative size is worth a note. */
  private static final double NOTICEABLE = 0.01;

  List<String> assumptions(Mode mode) {
    List<String> notes = new ArrayList<>();
    notes.add("Steady state with diffusion only: no flow, no migration, no ohmic drop.");
    notes.add(
        "An endless array of flat bands and a reversible couple; for thick bands or slow kinetics"
            + " use --model numeric.");
    if (mode == Mode.BIPOTENTIOSTAT && geometry.height().compareTo(geometry.cellWidth()) > 0) {
      notes.add(
          "The cell is taller than the band spacing, so a real array also exchanges with the bulk:"
              + " with an external counter electrode, collection is below 100 %.");
    }
    if (outerBands() > NOTICEABLE && outerBands() < SERIOUS) {
      notes.add(
          "With so few pairs the outermost bands shift the current by a few per cent; --model"
              + " numeric can solve the finite array.");
    }
    if (tips() > NOTICEABLE && tips() < SERIOUS) {
      notes.add(
          "The bands are short enough for their tips to shift the current by a few per cent.");
    }
    return List.copyOf(notes);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (outerBands() >= SERIOUS) {
      warnings.add(
          "with 10 pairs or fewer, a real array may differ from the endless one by 5 % or more;"
              + " --model numeric can solve the finite array");
    }
    if (tips() >= SERIOUS) {
      warnings.add(
          "the bands are at most 20 times as long as their spacing, so their tips, which the"
              + " model leaves out, may shift the current by 5 % or more");
    }
    return List.copyOf(warnings);
  }

  private double outerBands() {
    return geometry.pairs().map(pairs -> 0.5 / pairs.toDouble()).orElse(0.0);
  }

  private double tips() {
    return geometry.length().map(geometry.cellWidth()::over).map(Real::toDouble).orElse(0.0);
  }
}
