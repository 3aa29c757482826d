package org.idae.internal.api;

import static org.idae.internal.api.DielectricKeys.FILM_PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.FILM_THICKNESS;
import static org.idae.internal.api.DielectricKeys.OXIDE_PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.OXIDE_THICKNESS;
import static org.idae.internal.api.DielectricKeys.PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.ROOF_PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.SUBSTRATE_PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.SUBSTRATE_THICKNESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;

/**
 * The checked layers of a case, around the bands of its cell.
 *
 * @param bands solves them
 * @param layers those that the case has, from the bands outwards on each side; some may have no
 *     thickness
 */
public record DielectricStack(Electrostatics bands, Map<Place, Layer> layers) {
  /** ε₀ in F/m (CODATA 2022). */
  public static final double VACUUM_PERMITTIVITY = 8.8541878188e-12;

  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A film that misses the roof by this share of the height touches it. */
  private static final double ROUNDING = 1e-14;

  /** Where a layer lies. */
  public enum Place {
    FILM,
    MEDIUM,
    ROOF,
    OXIDE,
    SUBSTRATE,
    AIR_BELOW;

    /** Whether it is on the upper side of the floor. */
    public boolean isAbove() {
      return compareTo(ROOF) <= 0;
    }

    /** The key of its permittivity; air has none. */
    public Optional<Parameter> permittivityKey() {
      return switch (this) {
        case FILM -> Optional.of(FILM_PERMITTIVITY);
        case MEDIUM -> Optional.of(PERMITTIVITY);
        case ROOF -> Optional.of(ROOF_PERMITTIVITY);
        case OXIDE -> Optional.of(OXIDE_PERMITTIVITY);
        case SUBSTRATE -> Optional.of(SUBSTRATE_PERMITTIVITY);
        case AIR_BELOW -> Optional.empty();
      };
    }

    /** Its name for people, in lower case. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Whether the case names any material or layer beside what fills the cell. */
  public static boolean isBegun(Case input) {
    for (Parameter key :
        List.of(
            SUBSTRATE_PERMITTIVITY,
            FILM_THICKNESS,
            FILM_PERMITTIVITY,
            ROOF_PERMITTIVITY,
            OXIDE_THICKNESS,
            OXIDE_PERMITTIVITY)) {
      if (has(input, key)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the cell can solve a stack, and the case gives all that {@link #of} needs. */
  public static boolean isComplete(Case input, SolvedCell cell) {
    return cell.bulkExchange().isEmpty()
        && cell.electrostatics().filter(bands -> missing(input, bands).isEmpty()).isPresent();
  }

  /**
   * The stack of a case.
   *
   * @throws InputException if the cell cannot solve one, a material is missing, or the film is
   *     thicker than the cell
   */
  public static DielectricStack of(Case input, SolvedCell cell) {
    Electrostatics bands = bandsOf(input, cell);
    Optional<InputException> missing = missing(input, bands);
    if (missing.isPresent()) {
      throw missing.get();
    }
    double height = bands.section().height().toDouble();
    double film = has(input, FILM_THICKNESS) ? value(input, FILM_THICKNESS) : 0;
    if (film > height * (1 + ROUNDING)) {
      throw new InputException(
          FILM_THICKNESS.key(),
          Dimension.LENGTH.format(film, 15)
              + " is more than the height of the cell, which includes the film; give at most "
              + Dimension.LENGTH.format(height, 15)
              + ", or a larger `height`");
    }
    Map<Place, Layer> layers = new EnumMap<>(Place.class);
    if (has(input, FILM_THICKNESS)) {
      layers.put(Place.FILM, new Layer(film, value(input, FILM_PERMITTIVITY), 0));
    }
    double room = film > height * (1 - ROUNDING) ? 0 : height - film;
    layers.put(Place.MEDIUM, new Layer(room, value(input, PERMITTIVITY), 0));
    if (height < ENDLESS) {
      layers.put(Place.ROOF, new Layer(ENDLESS, value(input, ROOF_PERMITTIVITY), 0));
    }
    if (has(input, OXIDE_THICKNESS)) {
      layers.put(
          Place.OXIDE,
          new Layer(value(input, OXIDE_THICKNESS), value(input, OXIDE_PERMITTIVITY), 0));
    }
    double substrate =
        has(input, SUBSTRATE_THICKNESS) ? value(input, SUBSTRATE_THICKNESS) : ENDLESS;
    layers.put(Place.SUBSTRATE, new Layer(substrate, value(input, SUBSTRATE_PERMITTIVITY), 0));
    if (substrate < ENDLESS) {
      layers.put(Place.AIR_BELOW, new Layer(ENDLESS, 1, 0));
    }
    return new DielectricStack(bands, Collections.unmodifiableMap(layers));
  }

  /** The field, whose capacitance times ε₀ N L is that of the endless array. */
  public StackField solve() {
    return bands.solve(side(true), side(false));
  }

  /** The layer at a place; one of no thickness if the case has none. */
  public Layer at(Place place) {
    return layers.getOrDefault(place, new Layer(0, 1, 0));
  }

  /** With another layer at a place. */
  public DielectricStack with(Place place, Layer layer) {
    Map<Place, Layer> changed = new EnumMap<>(layers);
    changed.put(place, layer);
    return new DielectricStack(bands, Collections.unmodifiableMap(changed));
  }

  /** With ε″ at a place, such as σ/(ωε₀) for a medium that conducts. */
  public DielectricStack withLoss(Place place, double loss) {
    return with(place, new Layer(at(place).thickness(), at(place).permittivity(), loss));
  }

  /** Whether a film keeps the medium from the bands, their tops included. */
  public boolean coversBands() {
    return bands.section().bands().stream()
        .allMatch(band -> band.top() < at(Place.FILM).thickness());
  }

  /** The layers of one side that have a thickness, from the floor outwards. */
  public List<Layer> side(boolean above) {
    List<Layer> side = new ArrayList<>();
    layers.forEach(
        (place, layer) -> {
          if (place.isAbove() == above && layer.thickness() > 0) {
            side.add(layer);
          }
        });
    return side;
  }

  private static Electrostatics bandsOf(Case input, SolvedCell cell) {
    if (cell.bulkExchange().isPresent()) {
      String mend =
          input.cell().given().containsKey("lead")
              ? "leave out `lead`"
              : "use `model: interdigitated`";
      throw new InputException(
          "this array is finite, and only an endless array has its capacitance computed; "
              + mend
              + ", and allow for the ends with `ends: comb`");
    }
    return cell.electrostatics()
        .orElseThrow(
            () ->
                new InputException(
                    "model "
                        + input.model().id()
                        + " cannot compute a capacitance; use `model: interdigitated`, or `model: numeric` for thick bands"));
  }

  private static Optional<InputException> missing(Case input, Electrostatics bands) {
    return lacking(
            input,
            PERMITTIVITY,
            true,
            "give that of what fills the cell: `1` for air, or `78.4` for water")
        .or(
            () ->
                lacking(
                    input,
                    SUBSTRATE_PERMITTIVITY,
                    true,
                    "give that of what carries the bands, for example `4.6` for borosilicate glass"))
        .or(
            () ->
                lacking(
                    input,
                    ROOF_PERMITTIVITY,
                    bands.section().height().isFinite(),
                    "the cell has a roof, so give its material, for example `2.7` for PDMS, or use `height: open`"))
        .or(() -> halfGiven(input, FILM_THICKNESS, FILM_PERMITTIVITY))
        .or(() -> halfGiven(input, FILM_PERMITTIVITY, FILM_THICKNESS))
        .or(() -> halfGiven(input, OXIDE_THICKNESS, OXIDE_PERMITTIVITY))
        .or(() -> halfGiven(input, OXIDE_PERMITTIVITY, OXIDE_THICKNESS));
  }

  private static Optional<InputException> halfGiven(Case input, Parameter one, Parameter other) {
    return has(input, one) && !has(input, other)
        ? lacking(
            input,
            other,
            true,
            "a layer needs both it and "
                + one.key()
                + ", so give it, for example `"
                + other.example().orElseThrow()
                + "`")
        : Optional.empty();
  }

  private static Optional<InputException> lacking(
      Case input, Parameter key, boolean needed, String mend) {
    if (!needed || has(input, key)) {
      return Optional.empty();
    }
    return Optional.of(
        new InputException(
            key.key(),
            input.cell().declares(key.key())
                ? "model "
                    + input.model().id()
                    + " uses this key for its own ends, so the case cannot describe a dielectric stack"
                : "is missing; " + mend));
  }

  private static boolean has(Case input, Parameter key) {
    return SharedTable.quantity(input, key).isPresent();
  }

  private static double value(Case input, Parameter key) {
    return SharedTable.quantity(input, key).orElseThrow().value();
  }
}
