package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.NumericModel.RATE_CONSTANT;
import static org.idae.internal.models.numeric.NumericModel.TRANSFER_COEFFICIENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.idae.api.model.Mode;
import org.idae.api.model.Values;
import org.idae.internal.models.BandGeometry;
import org.idae.internal.models.EndEffects;

/**
 * What a case's results share at every κ, and what must be said with them.
 *
 * @param values as the user gave them
 * @param geometry in the numbers of the backend
 * @param layout in doubles
 * @param mesh the mesh that was chosen
 * @param tolerance the relative error above which a result carries a warning
 */
record Problem(
    Values values, BandGeometry geometry, Layout layout, Discretisation mesh, double tolerance) {
  /** The standard rate constant in m/s; empty for a reversible couple. */
  Optional<Double> rateConstant() {
    return NumericModel.number(values, RATE_CONSTANT);
  }

  double transferCoefficient() {
    return NumericModel.number(values, TRANSFER_COEFFICIENT).orElseThrow();
  }

  List<String> assumptions(Mode mode) {
    String array =
        layout.isFinite()
            ? "A finite array in a channel, A first, with the bulk beyond both ends;"
                + " G is the conductance between the combs, per pair."
            : "An endless array; `lead` makes it finite.";
    String bands =
        layout.thickness() > 0 ? "The bands react on their tops and sides" : "The bands are flat";
    String couple =
        rateConstant().isPresent()
            ? ", with Butler-Volmer kinetics; G is the limit of fast electron transfer."
            : ", and the couple is reversible.";
    List<String> notes = new ArrayList<>(List.of(array, bands + couple, mesh.description()));
    if (layout.isFinite() && mode == Mode.BIPOTENTIOSTAT) {
      notes.add(
          "The amplification rests on `lead`: with B off, all that reacts must diffuse that far"
              + " along the channel. It means little unless a reservoir really lies there, and the"
              + " error estimate does not cover that. For a chip under a drop use `model:"
              + " open-drop`.");
    }
    return List.copyOf(notes);
  }

  List<String> warnings(double error) {
    List<String> warnings = new ArrayList<>();
    if (error > tolerance) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The estimated relative error is %.1e, above the tolerance of %.1e; %s.",
              error,
              tolerance,
              mesh.mend()));
    }
    warnings.addAll(new EndEffects(geometry).warnings(!layout.isFinite()));
    if (rateConstant().isEmpty() && transferCoefficient() != 0.5) {
      warnings.add("`transfer-coefficient` is not used without a `rate-constant`.");
    }
    return List.copyOf(warnings);
  }
}
