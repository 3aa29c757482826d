package org.idae.internal.studies.fit;

import java.util.List;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SharedTable;

/** The keys of a case on which a measured curve depends, told without solving its cell. */
public final class SolvableKeys {
  private SolvableKeys() {}

  /** The keys that are worth offering, in the order of the case's parameters. */
  public static List<String> of(Case input) {
    return input.parameters().stream()
        .filter(parameter -> parameter.choices().isEmpty())
        .filter(p -> input.cell().declares(p.key()) ? shapesTheCell(p) : feedsTheWave(input, p))
        .map(Parameter::key)
        .toList();
  }

  /** A pure number that a model can do without tunes its method, as a mesh's tolerance does. */
  private static boolean shapesTheCell(Parameter parameter) {
    return parameter.dimension() != Dimension.NUMBER
        || parameter.isCount()
        || parameter.isRequired()
        || parameter.key().equals("transfer-coefficient");
  }

  /** The plateau is proportional to n D c, so the D of an absent species plays no part. */
  private static boolean feedsTheWave(Case input, Parameter parameter) {
    return switch (parameter.key()) {
      case Inputs.DIFFUSION_OX -> Inputs.value(input, Inputs.CONC_OX) > 0;
      case Inputs.DIFFUSION_RED -> Inputs.value(input, Inputs.CONC_RED) > 0;
      case SharedTable.FORMAL_POTENTIAL, "double-layer", "conductivity", "cpe-exponent" -> true;
      default ->
          parameter.isCount()
              || SharedTable.DIELECTRIC.declares(parameter.key())
              || parameter.dimension() == Dimension.DIFFUSIVITY
              || parameter.dimension() == Dimension.CONCENTRATION;
    };
  }
}
