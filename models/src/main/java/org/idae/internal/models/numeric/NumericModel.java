package org.idae.internal.models.numeric;

import static org.idae.api.units.Dimension.LENGTH;
import static org.idae.api.units.Dimension.NUMBER;
import static org.idae.api.units.Dimension.VELOCITY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.models.BandGeometry;

/** The solution on a mesh, which also covers finite arrays, thick bands and slow kinetics. */
public final class NumericModel implements CellModel {
  static final Parameter THICKNESS =
      Parameter.of("thickness", LENGTH, "How far the bands stand above the floor, up to the roof")
          .atLeast("0 m")
          .withDefault("0 um")
          .withExample("100 nm");
  static final Parameter LEAD =
      Parameter.of("lead", LENGTH, "Distance from each end of a finite array to the bulk")
          .optional()
          .withExample("100 um");
  static final Parameter RATE_CONSTANT =
      Parameter.of("rate-constant", VELOCITY, "Standard rate constant; reversible if left out")
          .atLeast("1e-30 m/s")
          .optional()
          .withExample("0.01 cm/s");
  static final Parameter TRANSFER_COEFFICIENT =
      Parameter.of("transfer-coefficient", NUMBER, "Cathodic transfer coefficient α")
          .above("0")
          .below("1")
          .withDefault("0.5");
  static final Parameter TOLERANCE =
      Parameter.of("tolerance", NUMBER, "Relative error to which the mesh is refined")
          .above("0")
          .below("1")
          .withDefault("1e-4");
  static final Parameter SMALLEST_CELL =
      Parameter.of(
              "smallest-cell",
              NUMBER,
              "Use the paper's mesh, with this smallest cell as a share of W")
          .atLeast("1e-12")
          .below("1")
          .optional()
          .withExample("0.00025");
  static final Parameter GROWTH =
      Parameter.of("growth", NUMBER, "Use the paper's mesh, with this ratio from cell to cell")
          .atLeast("1")
          .atMost("10")
          .optional()
          .withExample("1.24958");

  private static final List<Parameter> PARAMETERS =
      Stream.concat(
              BandGeometry.PARAMETERS.stream(),
              Stream.of(
                  THICKNESS,
                  LEAD,
                  RATE_CONSTANT,
                  TRANSFER_COEFFICIENT,
                  TOLERANCE,
                  SMALLEST_CELL,
                  GROWTH))
          .toList();

  private static final double PAPER_SMALLEST_CELL = 0.00025;
  private static final double PAPER_GROWTH = 1.24958205268;

  /** The paper's mesh is good to about this, so no more is expected of such a mesh unasked. */
  private static final double PAPER_ACCURACY = 0.01;

  private static final double SMALLEST_LENGTH = 1e-12;

  /** Bands that miss the roof by this share of the height touch it. */
  private static final double ROUNDING = 1e-14;

  @Override
  public String id() {
    return "numeric";
  }

  @Override
  public String description() {
    return "Solution on a mesh, with an error estimate: finite arrays, thick bands, slow kinetics";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    BandGeometry geometry = BandGeometry.of(values, backend);
    Layout layout = layout(geometry, values);
    boolean slow = values.quantity(RATE_CONSTANT).isPresent();
    List<Kappas> probes = slow ? Kappas.acrossWave(layout) : List.of(Kappas.FAST);
    double tolerance = number(values, TOLERANCE).orElseThrow();
    Optional<Double> smallest = number(values, SMALLEST_CELL);
    Optional<Double> growth = number(values, GROWTH);
    Discretisation mesh;
    if (smallest.isPresent() || growth.isPresent()) {
      ExponentialScheme scheme =
          new ExponentialScheme(
              smallest.orElse(PAPER_SMALLEST_CELL) * layout.width(), growth.orElse(PAPER_GROWTH));
      mesh = new PaperMesh(layout, scheme, probes);
      tolerance = values.given().containsKey(TOLERANCE.key()) ? tolerance : PAPER_ACCURACY;
    } else {
      mesh = Refinement.to(tolerance, layout, probes);
    }
    return NumericCell.fastLimit(new Problem(values, geometry, layout, mesh, tolerance), probes);
  }

  static Optional<Double> number(Values values, Parameter parameter) {
    return values.quantity(parameter).map(Quantity::value);
  }

  private static Layout layout(BandGeometry geometry, Values values) {
    double height = geometry.height().toDouble();
    Optional<Double> lead = number(values, LEAD);
    if (lead.isPresent() && Double.isInfinite(height)) {
      throw new InputException(
          LEAD.key(),
          "a finite array needs a channel of finite `height`: in two dimensions its diffusion"
              + " layer grows into an open cell without end, so there is no steady state. For a chip"
              + " under a drop, leave out `lead` and `height` and use `model: open-drop`");
    }
    if (lead.isPresent() && geometry.pairs().isEmpty()) {
      throw new InputException(
          BandGeometry.PAIRS.key(),
          "is missing; `lead` makes the array finite, so give its size, for example `65`");
    }
    return new Layout(
        geometry.halfWidthA().toDouble(),
        geometry.halfWidthB().toDouble(),
        geometry.gap().toDouble(),
        height,
        thickness(values, height),
        lead.orElse(0.0),
        lead.isPresent() ? (long) geometry.pairs().orElseThrow().toDouble() : 1);
  }

  private static double thickness(Values values, double height) {
    double thickness = number(values, THICKNESS).orElseThrow();
    if (thickness > 0 && thickness < SMALLEST_LENGTH) {
      throw new InputException(
          THICKNESS.key(),
          "is below the limit of "
              + LENGTH.format(SMALLEST_LENGTH, 10)
              + "; flat bands have `0 um`");
    }
    if (thickness > height * (1 + ROUNDING)) {
      throw new InputException(
          THICKNESS.key(),
          LENGTH.format(thickness, 15)
              + " is more than the height from floor to roof; give at most "
              + LENGTH.format(height, 15));
    }
    return thickness > height * (1 - ROUNDING) ? height : thickness;
  }
}
