package org.idae.internal.workbench.field;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.api.model.Section;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Figure;

/** The concentration field of a case, at the limiting current or at a set potential. */
public final class Concentrations {
  /** The lower limit of any length, in metres. */
  private static final double LOWEST_TOP = 1e-12;

  private final SteadyState state;
  private final ConcentrationProfile profile;
  private final EllipticBackend backend;

  private Concentrations(SteadyState state) {
    this.state = state;
    backend = state.prediction().backend();
    profile =
        state.prediction().cell().flow().isPresent()
            ? new StreamProfile(state)
            : new DiffusionProfile(state);
  }

  /**
   * The field at a potential, or at the limiting current if none is given.
   *
   * @throws InputException if the model has no field, or a potential or a flow comes with no
   *     solution
   */
  public static Concentrations of(Prediction prediction, Optional<Quantity> potential) {
    return new Concentrations(SteadyState.of(prediction, potential));
  }

  /**
   * At a point in metres: ξ unless the solution flows and, if the case gives a solution, both
   * concentrations.
   *
   * @throws InputException if it is outside the cell
   */
  public List<Reading> at(double x, double z) {
    return profile.readings(backend.of(x), backend.of(z));
  }

  /** The colour map with its contours, flux lines and electrodes. Every panel plots z against x. */
  public Figure figure() {
    return figure(Optional.empty());
  }

  /** The figure up to a height, if one is given. */
  public Figure figure(Optional<Quantity> top) {
    return profile.figure(top.map(height -> top(Optional.of(height)).toDouble()));
  }

  /** Why the result may be wrong, or not what was meant. */
  public List<String> warnings() {
    return Stream.concat(state.warnings().stream(), profile.warnings().stream()).toList();
  }

  ConcentrationProfile profile() {
    return profile;
  }

  /**
   * Where a grid ends: at the given height, at the roof, or where an open cell is nearly uniform.
   */
  Real top(Optional<Quantity> asked) {
    Section section = profile.section();
    if (asked.isEmpty()) {
      double bands = section.bands().stream().mapToDouble(Section.Band::top).max().orElse(0);
      return section.height().isFinite()
          ? section.height()
          : section.width().plus(backend.of(BigDecimal.valueOf(bands)));
    }
    if (!(asked.get().value() >= LOWEST_TOP)) {
      throw new InputException(
          "top", "must be above the floor by at least 1 pm, for example `5 um`");
    }
    try {
      return section.locate(backend.of(0), backend.of(asked.get())).im();
    } catch (InputException e) {
      throw new InputException("top", e.reason());
    }
  }
}
