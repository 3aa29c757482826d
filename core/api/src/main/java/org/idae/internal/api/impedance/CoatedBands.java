package org.idae.internal.api.impedance;

import java.util.List;
import org.idae.api.model.Electrostatics;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.Phasor;

/** Bands under an insulating film. The solution is one more layer, with ε″ = σ/(ωε₀). */
record CoatedBands(DielectricStack stack, double conductivity) implements Bands {
  @Override
  public List<Term> terms() {
    return List.of((detail, lowest, highest) -> this::at);
  }

  private Admittance at(double omega) {
    double scale = omega * DielectricStack.VACUUM_PERMITTIVITY;
    Electrostatics.StackField field =
        stack.withLoss(DielectricStack.Place.MEDIUM, conductivity / scale).solve();
    Phasor value = new Phasor(field.loss(), field.capacitance()).times(scale);
    return new Admittance(value, field.errorEstimate() * value.abs());
  }
}
