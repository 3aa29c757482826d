package org.idae.internal.api.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.Prediction;
import org.idae.api.model.Mode;
import org.idae.api.model.Response;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Electrolyte;

/** The sentences that go with any result in time. */
public final class TimeRemarks {
  /** Diffusion from the ends matters once it has come this share of the way to the middle. */
  private static final double FROM_THE_ENDS = 0.1;

  /** An error estimate above this is a warning. */
  private static final double ROUGH = 3e-3;

  private final Prediction prediction;
  private final Chemistry chemistry;
  private final Response response;

  /** For a case and the response of its cell. */
  public TimeRemarks(Prediction prediction, Chemistry chemistry, Response response) {
    this.prediction = prediction;
    this.chemistry = chemistry;
    this.response = response;
  }

  /** What the result assumes, with further sentences of its own. */
  public List<String> assumptions(List<String> own) {
    List<String> remarks = new ArrayList<>(own);
    remarks.add(
        "The solution starts at rest and stays still: diffusion only, with no migration and no ohmic drop.");
    endsMatter()
        .ifPresent(
            time ->
                remarks.add(
                    "The ends of the electrodes, which the model leaves out, begin to matter after about "
                        + Dimension.TIME.format(time, 1)
                        + "."));
    if (!chemistry.isUniform() && response.patches().size() == 2) {
      remarks.add("The composition is taken to be the same all over an electrode.");
    }
    remarks.addAll(prediction.cell().assumptions(chemistry.mode()));
    return List.copyOf(remarks);
  }

  /**
   * Why the result may be wrong.
   *
   * @param duration that of the experiment
   * @param limit what its currents tend to, if that is known
   */
  public List<String> warnings(
      double duration, double error, boolean depleted, Optional<FinalState> limit) {
    List<String> remarks = new ArrayList<>(prediction.warnings());
    remarks.removeAll(Electrolyte.ohmicWarnings(prediction));
    if (error > ROUGH) {
      remarks.add(
          "The estimated relative error is %s, and no finer calculation is made."
              .formatted(Dimension.NUMBER.format(error, 2)));
    }
    if (depleted
        && chemistry.mode() == Mode.INTERNAL_COUNTER
        && chemistry.concOx() * chemistry.concRed() > 0) {
      remarks.add(
          "The counter electrode B runs out of its reactant. While it does, A cannot reach the set potential, and B limits the current.");
    }
    boolean restsOnEnds =
        chemistry.mode() == Mode.COLLECTOR_OFF || limit.filter(FinalState::differs).isPresent();
    // In a tall cell the layer above the array goes on growing, and soon spills over its ends.
    boolean tall = response.reach() > FROM_THE_ENDS * response.distanceToEnds().orElse(0);
    if ((restsOnEnds || (tall && chemistry.mode().hasExternalCounter()))
        && duration > endsMatter().orElse(Double.POSITIVE_INFINITY)) {
      String text =
          prediction.cell().bulkExchange().isPresent()
              ? "After about %s a real array also exchanges with any solution beyond the tips of its bands. This model leaves that out, so it holds only for a channel that is no wider than the bands are long."
              : "After about %s a real array exchanges with the solution beyond its ends, which this model leaves out and which changes these currents; `model: open-drop`, or `model: numeric` with a lead, includes it.";
      remarks.add(text.formatted(Dimension.TIME.format(endsMatter().orElseThrow(), 1)));
    }
    return remarks;
  }

  private OptionalDouble endsMatter() {
    double diffusion = Math.max(chemistry.diffusionOx(), chemistry.diffusionRed());
    return response.distanceToEnds().stream()
        .map(way -> Math.pow(FROM_THE_ENDS * way, 2) / diffusion)
        .findFirst();
  }
}
