package org.idae.internal.api.impedance;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Parameter;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Quantity;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.dynamics.Chemistry;

/** Reads from a case what lies between its bands, and refuses one that says too little. */
final class BandsOfCase {
  private BandsOfCase() {}

  static Bands read(Prediction prediction, CellModes modes, UnaryOperator<Chemistry> adjustment) {
    Case input = prediction.input();
    SolvedCell cell = prediction.cell();
    checkModel(input, cell, modes);
    double conductivity =
        required(
            input,
            Electrolyte.CONDUCTIVITY,
            "give that of the solution, for example `12.8 mS/cm`. For a dry chip, compute the capacitance instead");
    if (DielectricStack.isBegun(input)
        && (cell.electrostatics().isEmpty() || cell.bulkExchange().isPresent())) {
      throw new InputException(
          "the impedance of model "
              + input.model().id()
              + " takes no substrate, roof or film; leave out their keys and allow for them with `stray-capacitance`, or use `model: interdigitated`");
    }
    Optional<DielectricStack> stack =
        DielectricStack.isBegun(input)
            ? Optional.of(DielectricStack.of(input, cell))
            : Optional.empty();
    if (stack.isPresent() && stack.get().at(DielectricStack.Place.FILM).thickness() > 0) {
      if (!stack.get().coversBands()) {
        throw new InputException(
            DielectricKeys.FILM_THICKNESS.key(),
            "leaves the tops of the bands bare, and the impedance is computed only for bands that are all bare or all covered; it counts from the floor, so give more than the bands' `thickness`");
      }
      return new CoatedBands(stack.get(), conductivity);
    }
    Optional<Chemistry> couple =
        species(input) == 2
            ? Optional.of(
                adjustment.apply(Chemistry.of(input, prediction.backend(), cell.kinetics())))
            : Optional.empty();
    double doubleLayer =
        required(
            input,
            Electrolyte.DOUBLE_LAYER,
            "it rules the low frequencies, so give it, for example `20 uF/cm2` for bare gold or platinum");
    if (doubleLayer == 0 && couple.isEmpty()) {
      throw new InputException(
          Electrolyte.DOUBLE_LAYER.key(),
          "is zero and there is no redox couple, so no current could enter the solution; give for example `20 uF/cm2`");
    }
    double permittivity = value(input, DielectricKeys.PERMITTIVITY).orElse(0.0);
    double rest = 0;
    double restError = 0;
    if (stack.isPresent()) {
      Electrostatics bands = stack.get().bands();
      double whole;
      if (bands.halfSpace().isPresent()
          && stack.get().side(true).size() + stack.get().side(false).size() == 2) {
        whole =
            bands.halfSpace().get().toDouble()
                * (permittivity + stack.get().side(false).get(0).permittivity());
      } else {
        Electrostatics.StackField field = modes.field(stack.get());
        whole = field.capacitance();
        restError = whole * (field.errorEstimate() + cell.errorEstimate().orElse(0));
      }
      rest = Math.max(0, whole - permittivity * cell.shapeFactor().toDouble());
    }
    return new WettedBands(
        modes,
        conductivity,
        permittivity,
        doubleLayer,
        Electrolyte.cpeExponent(input),
        couple,
        rest * DielectricStack.VACUUM_PERMITTIVITY,
        restError * DielectricStack.VACUUM_PERMITTIVITY);
  }

  /** How many of the couple's two species are present. */
  static int species(Case input) {
    int present = 0;
    for (String key : List.of("conc-ox", "conc-red")) {
      present += input.quantity(key).filter(conc -> conc.value() > 0).isPresent() ? 1 : 0;
    }
    return present;
  }

  private static void checkModel(Case input, SolvedCell cell, CellModes modes) {
    Response response =
        modes
            .response()
            .orElseThrow(
                () ->
                    new InputException(
                        "model "
                            + input.model().id()
                            + " cannot compute an impedance; use `model: interdigitated`, or `model: numeric` for thick bands or slow kinetics"));
    // Far away, an unbounded solution has one potential. The two ends of a channel do not.
    if (cell.bulkExchange().isPresent() && Double.isFinite(response.reach())) {
      throw new InputException(
          "the impedance of a finite array in a channel depends on what joins the channel's ends, which the case does not say; leave out `lead`, and allow for the ends of the combs with `ends: comb`");
    }
  }

  private static double required(Case input, Parameter key, String mend) {
    return value(input, key)
        .orElseThrow(
            () ->
                new InputException(
                    key.key(),
                    input.cell().declares(key.key())
                        ? "model "
                            + input.model().id()
                            + " uses this key for its own ends, so the case cannot describe an impedance"
                        : "is missing; " + mend));
  }

  private static Optional<Double> value(Case input, Parameter key) {
    return SharedTable.quantity(input, key).map(Quantity::value);
  }
}
