package org.idae.api;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Backends;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.DielectricStack.Place;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Wiring;

/** The sentences that go with a capacitance. */
record CapacitanceRemarks(Prediction prediction, DielectricStack stack, Wiring wiring) {
  private static final double ROUGH = 1e-3;

  List<String> assumptions() {
    List<String> notes = new ArrayList<>();
    notes.add("The capacitance is that between the combs, with no ground near them.");
    notes.add(
        "No layer conducts. An electrolyte or a doped wafer acts as a dielectric only well above the frequency σ/(2π ε₀ ε).");
    notes.add(
        Wiring.hasCombEnds(prediction.input())
            ? "The ends of the combs multiply it by "
                + Dimension.NUMBER.format(wiring.ends().toDouble(), 5)
                + ", by the rule of McClure and colleagues (2026)."
            : "The array is endless; `ends: comb` allows for its outer bands, tips and bus bars.");
    double metal =
        stack.bands().section().bands().stream().mapToDouble(Section.Band::top).max().orElse(0);
    if (metal == 0) {
      notes.add("The bands are flat; for their `thickness` use `model: numeric`.");
    } else if (stack.at(Place.FILM).thickness() > 0) {
      notes.add(
          stack.coversBands()
              ? "The film's top is flat, so it is thinner over the bands than between them."
              : "The film is no thicker than the bands, so it lies between them and leaves their tops bare.");
    }
    if (wiring.inductance().signum() > 0) {
      notes.add("The frequency is low enough for lead-inductance to play no part.");
    }
    return List.copyOf(notes);
  }

  List<String> warnings(OptionalDouble error) {
    List<String> warnings = new ArrayList<>();
    if (error.orElse(0) > ROUGH) {
      warnings.add(
          "The capacitance may be off by "
              + Dimension.NUMBER.format(100 * error.getAsDouble(), 2)
              + " %: a layer or the gap is too thin beside the bands to be resolved.");
    }
    if (error.isPresent() && prediction.backend().digits() > Backends.DOUBLE_DIGITS) {
      warnings.add(
          "The capacitance of this stack is computed in double, and is only as accurate as its error estimate, however many digits are printed.");
    }
    Wiring.endsWarning(prediction.input(), prediction.cell(), stack.bands(), "capacitance")
        .ifPresent(warnings::add);
    if (!stack.layers().containsKey(Place.ROOF)
        && SharedTable.quantity(prediction.input(), DielectricKeys.ROOF_PERMITTIVITY).isPresent()) {
      warnings.add("roof-permittivity is not used: the cell is open.");
    }
    return List.copyOf(warnings);
  }
}
