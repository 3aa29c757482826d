package org.idae.internal.api;

import java.util.List;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;

/** The keys of {@code [dielectric]}. {@link DielectricStack} reads and checks them. */
public final class DielectricKeys {
  public static final Parameter FILM_THICKNESS =
      thickness(
          "film-thickness",
          "Thickness of a film on the bands, from the floor to its flat top",
          "500 nm");
  public static final Parameter FILM_PERMITTIVITY =
      permittivity("film-permittivity", "the film", "3.5");
  public static final Parameter PERMITTIVITY =
      permittivity("permittivity", "what fills the cell: 1 for air, 78.4 for water", "78.4");
  public static final Parameter ROOF_PERMITTIVITY =
      permittivity("roof-permittivity", "the roof, unless the cell is open", "2.7");
  public static final Parameter OXIDE_THICKNESS =
      thickness(
          "oxide-thickness", "Thickness of a layer between the bands and the substrate", "300 nm");
  public static final Parameter OXIDE_PERMITTIVITY =
      permittivity("oxide-permittivity", "that layer", "3.9");
  public static final Parameter SUBSTRATE_PERMITTIVITY =
      permittivity("substrate-permittivity", "the substrate", "4.6");
  public static final Parameter SUBSTRATE_THICKNESS =
      Parameter.of(
              "substrate-thickness",
              Dimension.LENGTH,
              "Thickness of the substrate, with air below it")
          .orInfinite("endless")
          .withDefault("endless")
          .withExample("500 um");
  public static final Parameter STRAY_CAPACITANCE =
      Parameter.of(
              "stray-capacitance",
              Dimension.CAPACITANCE,
              "Capacitance of leads and pads, in parallel with the combs")
          .atLeast("0 F")
          .atMost("1 F")
          .withDefault("0 pF")
          .withExample("1 pF");
  public static final Parameter LEAD_INDUCTANCE =
      Parameter.of(
              "lead-inductance",
              Dimension.INDUCTANCE,
              "Inductance of the leads, in series with the combs")
          .atLeast("0 H")
          .atMost("1 H")
          .withDefault("0 nH")
          .withExample("100 nH");
  public static final Parameter ENDS =
      Parameter.choice(
          "ends",
          "Whether capacitance and impedance allow for a comb's outer bands, tips and bus bars",
          List.of("endless", "comb"));

  /** In the order of a case file: upwards from the bands, downwards, and then the wiring. */
  public static final List<Parameter> ALL =
      List.of(
          FILM_THICKNESS,
          FILM_PERMITTIVITY,
          PERMITTIVITY,
          ROOF_PERMITTIVITY,
          OXIDE_THICKNESS,
          OXIDE_PERMITTIVITY,
          SUBSTRATE_PERMITTIVITY,
          SUBSTRATE_THICKNESS,
          STRAY_CAPACITANCE,
          LEAD_INDUCTANCE,
          ENDS);

  private DielectricKeys() {}

  private static Parameter thickness(String key, String help, String example) {
    return Parameter.of(key, Dimension.LENGTH, help).atLeast("0 m").optional().withExample(example);
  }

  private static Parameter permittivity(String key, String whose, String example) {
    return Parameter.of(key, Dimension.NUMBER, "Relative permittivity of " + whose)
        .atLeast("1")
        .atMost("1e9")
        .optional()
        .withExample(example);
  }
}
