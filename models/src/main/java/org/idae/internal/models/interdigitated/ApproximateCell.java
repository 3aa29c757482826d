package org.idae.internal.models.interdigitated;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.models.BandGeometry;

/** A cell whose shape factor is a closed form's. The paper has none for ξ̄, so that is exact. */
record ApproximateCell(BandGeometry geometry, ClosedForm form, Real shapeFactor, ExactCell exact)
    implements SolvedCell {
  /** The error that the paper allows its forms. */
  private static final double TOLERANCE = 0.05;

  @Override
  public Optional<Real> length() {
    return exact.length();
  }

  @Override
  public Optional<Real> bands() {
    return exact.bands();
  }

  @Override
  public Optional<Real> meanXi() {
    return exact.meanXi();
  }

  @Override
  public List<Reading> readings() {
    return List.of(
        new Reading(
            "exact_shape_factor", "Exact shape factor", Dimension.NUMBER, exact.shapeFactor()),
        new Reading(
            "approximation_error",
            "Relative error of the approximation",
            Dimension.NUMBER,
            error()));
  }

  @Override
  public List<String> assumptions(Mode mode) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "The shape factor is the closed form " + form.word() + ", for " + form.purpose() + ".");
    notes.addAll(exact.assumptions(mode));
    return List.copyOf(notes);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double error = error().toDouble();
    boolean covered = form.covers(geometry);
    if (!covered || Math.abs(error) > TOLERANCE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The approximation %s is %.1f %% too %s for this cell, %s its stated region (%s,"
                  + " where W is the band spacing); the model `interdigitated` is exact.",
              form.word(),
              100 * Math.abs(error),
              error > 0 ? "high" : "low",
              covered ? "though it lies in" : "which lies outside",
              form.region()));
    }
    warnings.addAll(exact.warnings());
    return List.copyOf(warnings);
  }

  private Real error() {
    return form.error(geometry, exact.shapeFactor());
  }
}
