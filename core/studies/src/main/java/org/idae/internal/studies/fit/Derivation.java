package org.idae.internal.studies.fit;

import java.util.List;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Checks what is to be solved for, and takes it from the plateau or from the wave's shape. */
final class Derivation {
  private static final String FLAG = "solve-for";

  private final Case input;
  private final boolean closed;
  private @Nullable PlateauInversion inversion;
  private @Nullable RateConstantFit kinetics;
  private String key = "";

  Derivation(Case input, FitOptions options, EllipticBackend doubles, EllipticBackend backend) {
    this.input = input;
    this.closed = Experiment.from(input.experiment(), doubles).mode() != Mode.BIPOTENTIOSTAT;
    List<String> keys = options.solveFor().stream().distinct().toList();
    if (keys.isEmpty()) {
      return;
    }
    Parameter parameter = keys.stream().map(this::numeric).toList().get(0);
    if (keys.size() > 1) {
      throw new InputException(
          FLAG,
          "one plateau cannot determine %s together: it fixes one number, such as the product D c. Give all but one of them"
              .formatted(String.join(" and ", keys)));
    }
    key = parameter.key();
    try {
      if (!RateConstantFit.suits(input, parameter, doubles)) {
        inversion = new PlateauInversion(input, parameter, backend);
      } else if (options.freeElectrons()) {
        throw new InputException(
            FLAG, "the wave's breadth cannot give both n and " + key + "; leave out --free-n");
      } else {
        kinetics = new RateConstantFit(input, parameter, doubles);
      }
    } catch (InputException e) {
      throw explained(e);
    }
  }

  /** Derives the quantity from the fit of a steady wave, and returns the fit to report. */
  Regression derive(Regression fit, boolean anodic, boolean collector, FitLog outcome) {
    if (key.isEmpty()) {
      return fit;
    }
    String reactant = anodic ? Inputs.CONC_RED : Inputs.CONC_OX;
    String product = anodic ? Inputs.CONC_OX : Inputs.CONC_RED;
    if (!closed
        && !key.equals(reactant)
        && Inputs.value(input, reactant) == 0
        && (key.equals(product) || Inputs.value(input, product) > 0)) {
      outcome.warn(
          "The wave is %s, but the case has %s and no %s. Check the species and --sign.",
          anodic ? "an oxidation" : "a reduction", product, reactant);
    }
    if (kinetics != null) {
      return kinetics.solve(fit, anodic, outcome);
    }
    input.cell().given().keySet().stream()
        .filter(given -> input.parameter(given).dimension() == Dimension.VELOCITY)
        .forEach(
            given ->
                outcome.note(
                    "The wave is fitted as a reversible one; %s enters only the plateau that the case predicts.",
                    given));
    Estimate plateau = fit.estimate(Unknown.PLATEAU);
    if (inversion != null && Double.isFinite(plateau.stderr())) {
      double halfWave = fit.best().get(Unknown.POSITION);
      inversion.solve(new PlateauInversion.Plateau(plateau, anodic, collector, halfWave), outcome);
    } else {
      outcome.warn("The data cannot determine %s, as they do not determine the plateau.", key);
    }
    return fit;
  }

  private Parameter numeric(String name) {
    Parameter parameter;
    try {
      parameter = input.parameter(name);
    } catch (InputException e) {
      throw new InputException(FLAG, e.reason());
    }
    if (!parameter.choices().isEmpty()) {
      throw new InputException(FLAG, name + " is a choice of words, not a quantity");
    }
    return parameter;
  }

  private InputException explained(InputException fault) {
    if (fault.key().isEmpty() || !fault.reason().startsWith("is missing")) {
      return fault;
    }
    String missing = fault.key().get();
    boolean product =
        (key.startsWith("conc") && missing.startsWith("diffusion"))
            || (key.startsWith("diffusion") && missing.startsWith("conc"));
    return new InputException(
        missing,
        fault.reason()
            + (product
                ? ". The plateau gives only the product D c, so it cannot determine both"
                : ". Solving for " + key + " needs it"));
  }
}
