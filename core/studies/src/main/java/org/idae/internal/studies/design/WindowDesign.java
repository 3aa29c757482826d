package org.idae.internal.studies.design;

import static org.idae.api.units.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;

/**
 * The best chip in a rectangular opening of the insulation. One side is the overlap of the bands
 * and the other their span, so the tips and the bus bars lie outside it, where they are covered.
 *
 * @param design the better of the two ways to lay the bands
 * @param alongX whether its bands run along the side x
 * @param length the side along its bands, in metres
 * @param turnedGain the current of the best design the other way round over this one's, less one
 * @param turnedRefusal why there is no design the other way round
 */
public record WindowDesign(
    Design design,
    boolean alongX,
    double length,
    Optional<Double> turnedGain,
    Optional<String> turnedRefusal) {
  /** What {@link Design#binding} calls the room. */
  public static final String BINDING = "window";

  /** Results that differ by less than this share are a tie. */
  private static final double TIE = 1e-9;

  private static final Parameter X =
      Parameter.of(
              "window-x",
              LENGTH,
              "One side of the window that the array is to fill, in place of span and length")
          .optional()
          .withExample("2 mm");
  private static final Parameter Y =
      Parameter.of(
              "window-y", LENGTH, "The other side of that window; the bands are tried along each")
          .optional()
          .withExample("1.3 mm");

  /** The two sides. */
  public static final List<Parameter> SIDES = List.of(X, Y);

  private record Trial(Design design, Parameter along, double current) {}

  /**
   * Tries the bands along each side. In a tie the shorter bands win, which have less resistance.
   *
   * @param values those of {@link Limits#parameters}, which has both sides
   * @throws InputException if a side is missing, a span is given too, or neither way has a design
   */
  public static WindowDesign of(Case input, Values values, EllipticBackend backend) {
    if (values.quantity(Limits.SPAN).isPresent()) {
      throw new InputException(
          Limits.SPAN.key(),
          "contradicts the window, whose sides give the span; leave one of the two out");
    }
    double x = Limits.required(values, X).doubleValue();
    double y = Limits.required(values, Y).doubleValue();
    List<Trial> trials = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (Parameter along : x == y ? List.of(X) : x < y ? List.of(X, Y) : List.of(Y, X)) {
      Parameter across = along.equals(X) ? Y : X;
      try {
        trials.add(trial(input, values, along, across, backend));
      } catch (InputException e) {
        String key = e.key().orElse("");
        Parameter side =
            key.equals(Combs.LENGTH) ? along : key.equals(Limits.SPAN.key()) ? across : null;
        refusals.add(side == null ? e : new InputException(side.key(), e.reason()));
      }
    }
    if (trials.isEmpty()) {
      throw refusals.get(0);
    }
    if (trials.size() == 2 && beats(trials.get(1), trials.get(0))) {
      Collections.reverse(trials);
    }
    Trial best = trials.get(0);
    List<String> binding =
        best.design.binding().stream()
            .map(key -> key.equals(Limits.SPAN.key()) ? BINDING : key)
            .toList();
    return new WindowDesign(
        best.design.with(best.design.limits(), binding),
        best.along.equals(X),
        best.along.equals(X) ? x : y,
        trials.stream().skip(1).findFirst().map(other -> other.current / best.current - 1),
        refusals.stream().findFirst().map(InputException::reason));
  }

  private static Trial trial(
      Case input, Values values, Parameter along, Parameter across, EllipticBackend backend) {
    Limits limits =
        Limits.from(values.with(Limits.SPAN.key(), Combs.text(Limits.required(values, across))));
    // Of a model with no length, the designer says that it has no combs.
    Case laid =
        input.cell().declares(Combs.LENGTH)
            ? input.with(Combs.LENGTH, Combs.text(Limits.required(values, along)))
            : input;
    Design design = Designer.design(laid, limits, backend);
    Case chip = design.prediction().input();
    return new Trial(
        design, along, Math.abs(new Combs(chip, design.limits(), backend).current(chip)));
  }

  private static boolean beats(Trial one, Trial other) {
    if (reaches(one) && reaches(other)) {
      return one.design.metalArea().orElseThrow()
          < (1 - TIE) * other.design.metalArea().orElseThrow();
    }
    return reaches(one) || (!reaches(other) && one.current > (1 + TIE) * other.current);
  }

  private static boolean reaches(Trial trial) {
    return trial.design.shortfall().filter(missing -> missing == 0).isPresent();
  }
}
