package org.idae.api.electrochemistry;

import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;

/**
 * How the cell is driven.
 *
 * @param mode the wiring
 * @param collectorPotential the potential of B with a bipotentiostat; if empty, it is far enough to
 *     regenerate the species with the larger D c
 */
public record Experiment(Mode mode, Optional<Real> collectorPotential) {
  // A new key goes in SharedTable, and not here: released programs call this constructor.

  private static final List<Mode> MODES = List.of(Mode.values());
  private static final Parameter MODE =
      Parameter.choice(
          "mode", "How the electrodes are wired", MODES.stream().map(Mode::toString).toList());
  private static final Parameter COLLECTOR_POTENTIAL =
      Parameter.of(
              "collector-potential",
              Dimension.POTENTIAL,
              "Potential of B with a bipotentiostat; by default it is held where it turns all of the generator's product back")
          .optional()
          .withExample("-150 mV");

  /**
   * The keys of this record. Like its components they never change; {@code Case.experiment()} has
   * these and the later keys of {@code [experiment]}.
   */
  public static List<Parameter> parameters() {
    return List.of(MODE, COLLECTOR_POTENTIAL);
  }

  /** The experiment that the values describe. */
  public static Experiment from(Values values, EllipticBackend backend) {
    Mode mode = MODES.get(MODE.choices().indexOf(values.choice(MODE)));
    return new Experiment(mode, values.find(COLLECTOR_POTENTIAL, backend));
  }
}
