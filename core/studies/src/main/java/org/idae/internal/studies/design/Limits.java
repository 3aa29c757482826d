package org.idae.internal.studies.design;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.LENGTH;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.dynamics.TimeLimits;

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
 * @param settling how soon the currents must settle
 * @param widest a cap on the sum of the two widths, by which the search meets that
 */
public record Limits(
    BigDecimal minWidth,
    BigDecimal minGap,
    BigDecimal span,
    Optional<String> maxHeight,
    OptionalDouble target,
    Optional<Settling> settling,
    Optional<BigDecimal> widest) {

  /**
   * A limit on the wait after a potential step.
   *
   * @param time in seconds
   * @param within how near to their limits the currents must then be, as a share
   */
  public record Settling(double time, double within) {}

  static final Parameter MAX_SETTLING_TIME =
      Parameter.of(
              "max-settling-time",
              Dimension.TIME,
              "Longest wait after a step until both currents have settled")
          .atLeast("1 ns")
          .atMost("1e7 s")
          .optional()
          .withExample("0.5 s");

  /** How near counts as settled. */
  public static final Parameter WITHIN = TimeLimits.WITHIN;

  private static final double USUALLY_WITHIN = 0.05;

  /** The narrowest band. */
  public static final Parameter MIN_WIDTH =
      Parameter.of("min-width", LENGTH, "Narrowest band that can be made; no floor if left out")
          .atLeast("0 m")
          .optional()
          .withExample("2 um");

  static final Parameter MIN_GAP =
      Parameter.of("min-gap", LENGTH, "Narrowest gap that can be made").withExample("5 um");

  /** The room across the bands. */
  public static final Parameter SPAN =
      Parameter.of(
              "span", LENGTH, "Room for the array, across the bands; or give window-x and window-y")
          .optional()
          .withExample("1.3 mm");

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
    return Stream.of(
            List.of(MIN_WIDTH, MIN_GAP, SPAN),
            WindowDesign.SIDES,
            List.of(MAX_HEIGHT, TARGET, MAX_SETTLING_TIME, WITHIN))
        .flatMap(List::stream)
        .toList();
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
        target.stream().mapToDouble(current -> Math.abs(current.value())).findFirst(),
        values
            .quantity(MAX_SETTLING_TIME)
            .map(
                time ->
                    new Settling(
                        time.value(),
                        values.quantity(WITHIN).map(Quantity::value).orElse(USUALLY_WITHIN))),
        Optional.empty());
  }

  Limits withWidest(double sum) {
    return new Limits(
        minWidth, minGap, span, maxHeight, target, settling, Optional.of(BigDecimal.valueOf(sum)));
  }

  Limits withMaxHeight(String height) {
    return new Limits(minWidth, minGap, span, Optional.of(height), target, settling, widest);
  }

  Limits withMinWidth(BigDecimal width) {
    return new Limits(width, minGap, span, maxHeight, target, settling, widest);
  }

  Limits withSpan(BigDecimal room) {
    return new Limits(minWidth, minGap, room, maxHeight, target, settling, widest);
  }

  static BigDecimal required(Values values, Parameter parameter) {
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
