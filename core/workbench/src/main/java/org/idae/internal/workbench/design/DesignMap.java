package org.idae.internal.workbench.design;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.LENGTH;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.ValueGrid;
import org.idae.internal.studies.design.Design;
import org.idae.internal.studies.design.FilledSpan;

/** Shows how the current of a filled span falls off around a design. */
public final class DesignMap {
  private static final int EXACT_POINTS = 61;
  private static final int MESH_POINTS = 13;

  /** How far the map reaches beyond its marks, as a factor. */
  private static final double MARGIN = 3;

  /** How far it reaches past a limit: little, or what cannot be made would take all the colours. */
  private static final double PAST_LIMIT = 1.25;

  private DesignMap() {}

  /**
   * A contour map over width and gap; or, where the best bands are unequal, over the two widths at
   * the narrowest gap. Thin lines are the limits.
   *
   * @param present a case to mark beside the design, if it has the sizes on the axes
   */
  public static Figure of(Design design, Optional<Case> present) {
    Prediction prediction = design.prediction();
    boolean equal = design.widthA() == design.widthB();
    double gap = design.limits().minGap().doubleValue();
    double minWidth = design.limits().minWidth().doubleValue();
    double bestY = equal ? gap : design.widthB();
    Optional<Double> presentX = present.flatMap(c -> size(c, "width-a").or(() -> size(c, "width")));
    Optional<Double> presentY = present.flatMap(c -> size(c, equal ? "gap" : "width-b"));
    int points = prediction.errorEstimate().isPresent() ? MESH_POINTS : EXACT_POINTS;
    double[] x = around(design.widthA(), presentX.orElse(design.widthA()), minWidth, points);
    double[] y = around(bestY, presentY.orElse(bestY), equal ? gap : minWidth, points);

    FilledSpan rivals = new FilledSpan(design);
    boolean inAmperes = prediction.hasSolution() && prediction.cell().length().isPresent();
    double unit = inAmperes ? 1 : rivals.current(design.widthA(), design.widthB(), gap).orElse(1);
    double[][] currents = new double[points][points];
    for (int row = 0; row < points; row++) {
      double atY = y[row];
      Arrays.setAll(
          currents[row],
          i ->
              rivals.current(x[i], equal ? x[i] : atY, equal ? atY : gap).orElse(Double.NaN)
                  / unit);
    }

    Plot map =
        Plot.of(
                Axis.of(equal ? "Width" : "Width of A", LENGTH).log(),
                Axis.of(equal ? "Gap" : "Width of B", LENGTH).log())
            .title(
                "A span of %s, filled%s"
                    .formatted(
                        LENGTH.format(design.limits().span().doubleValue(), 4),
                        equal ? "" : ", with gaps of " + LENGTH.format(gap, 4)))
            .colourMap(
                ValueGrid.of(x, y, currents),
                inAmperes ? Axis.of("Limiting current", CURRENT) : Axis.of("Relative current"))
            .contours()
            .mark(design.widthA(), bestY, "design");
    if (minWidth >= x[0]) {
      map.verticalRule(minWidth);
    }
    if (equal || minWidth >= y[0]) {
      map.horizontalRule(equal ? gap : minWidth);
    }
    String label = equal ? "this case" : "widths of this case";
    presentX.ifPresent(atX -> presentY.ifPresent(atY -> map.mark(atX, atY, label)));
    return map.figure();
  }

  private static Optional<Double> size(Case input, String key) {
    return input.cell().declares(key) ? input.quantity(key).map(Quantity::value) : Optional.empty();
  }

  private static double[] around(double one, double other, double limit, int points) {
    double least = Math.min(one, other);
    double low = Math.max(least / MARGIN, Math.min(least, limit) / PAST_LIMIT);
    double ratio = Math.max(one, other) * MARGIN / low;
    return IntStream.range(0, points)
        .mapToDouble(i -> low * Math.pow(ratio, i / (points - 1.0)))
        .toArray();
  }
}
