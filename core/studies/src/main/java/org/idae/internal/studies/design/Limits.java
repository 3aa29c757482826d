package org.idae.internal.studies.design;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.LENGTH;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;

/**
 * What the fabrication allows, and what is wanted of it. Sizes are in metres and as drawn, before
 * any etch bias.
 *
 * @param minWidth the narrowest band; zero for no floor
 * @param minGap the narrowest gap
 * @param span the room across the bands, for pairs × (width A + width B + 2 gap)
 * @param maxHeight the tallest cell, as typed; if empty, the case's own height holds
 * @param target the size of the current to reach with the least metal; if empty, the largest
 *     current is wanted
 */
public record Limits(
    BigDecimal minWidth,
    BigDecimal minGap,
    BigDecimal span,
    Optional<String> maxHeight,
    OptionalDouble target) {

  /** The narrowest band. */
  public static final Parameter MIN_WIDTH =
      Parameter.of("min-width", LENGTH, "Narrowest band that can be made; no floor if left out")
          .atLeast("0 m")
          .optional()
          .withExample("2 um");

  static final Parameter MIN_GAP =
      Parameter.of("min-gap", LENGTH, "Narrowest gap that can be made").withExample("5 um");
  static final Parameter SPAN =
      Parameter.of("span", LENGTH, "Room for the array, across the bands").withExample("1.3 mm");

  /** The tallest cell. */
  public static final Parameter MAX_HEIGHT =
      Parameter.of("max-height", LENGTH, "Tallest cell that can be made, in place of a set height")
          .orInfinite("open")
          .optional()
          .withExample("20 um");

  static final Parameter TARGET =
      Parameter.of(
              "target-current",
              CURRENT,
              "Limiting current to reach with the least metal, in place of the largest current")
          .optional()
          .withExample("5 uA");

  /** The declarations, for flags and forms. */
  public static List<Parameter> parameters() {
    return List.of(MIN_WIDTH, MIN_GAP, SPAN, MAX_HEIGHT, TARGET);
  }

  /**
   * The limits that values of {@link #parameters} describe.
   *
   * @throws InputException if one is missing, or the target is zero
   */
  public static Limits from(Values values) {
    Optional<Quantity> target = values.quantity(TARGET);
    if (target.isPresent() && target.get().value() == 0) {
      throw new InputException(TARGET.key(), "must not be zero; write for example `5 uA`");
    }
    return new Limits(
        values.quantity(MIN_WIDTH).map(Quantity::exact).orElse(BigDecimal.ZERO),
        required(values, MIN_GAP),
        required(values, SPAN),
        Optional.ofNullable(values.given().get(MAX_HEIGHT.key())),
        target.stream().mapToDouble(current -> Math.abs(current.value())).findFirst());
  }

  Limits withMinWidth(BigDecimal width) {
    return new Limits(width, minGap, span, maxHeight, target);
  }

  Limits withSpan(BigDecimal room) {
    return new Limits(minWidth, minGap, room, maxHeight, target);
  }

  private static BigDecimal required(Values values, Parameter parameter) {
    return values
        .quantity(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    parameter.key(),
                    "is missing; give it a value, for example `"
                        + parameter.example().orElseThrow()
                        + "`"))
        .exact();
  }
}
