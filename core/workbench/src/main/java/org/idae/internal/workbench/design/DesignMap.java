package org.idae.internal.workbench.design;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.LENGTH;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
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

  /** Room for a label above the largest current, as a factor. */
  private static final double HEADROOM = 1.4;

  private DesignMap() {}

  /**
   * A contour map over width and gap; or, where the best bands are unequal, over the two widths at
   * the narrowest gap. Thin lines are the limits. Below it is a cut through the design, with the
   * current as an axis.
   *
   * @param present a case to mark in the cut, if it has a current. It has no place on the map,
   *     whose colours hold for the design's span, length and height, and not for its own.
   */
  public static Figure of(Design design, Optional<Case> present) {
    Prediction prediction = design.prediction();
    boolean equal = design.widthA() == design.widthB();
    double gap = design.limits().minGap().doubleValue();
    double minWidth = design.limits().minWidth().doubleValue();
    double bestY = equal ? gap : design.widthB();
    FilledSpan rivals = new FilledSpan(design);
    Optional<Double> own = present.flatMap(c -> rivals.ownCurrent(c).stream().boxed().findFirst());
    Optional<Double> presentX =
        own.flatMap(known -> present).flatMap(c -> size(c, "width-a").or(() -> size(c, "width")));
    int points = prediction.errorEstimate().isPresent() ? MESH_POINTS : EXACT_POINTS;
    double[] x = around(design.widthA(), presentX.orElse(design.widthA()), minWidth, points);
    double[] y = around(bestY, bestY, equal ? gap : minWidth, points);
    boolean inAmperes = prediction.hasSolution() && prediction.cell().length().isPresent();
    double unit = inAmperes ? 1 : rivals.current(design.widthA(), design.widthB(), gap).orElse(1);
    DoubleFunction<double[]> row =
        atY ->
            Arrays.stream(x)
                .map(
                    atX ->
                        rivals.current(atX, equal ? atX : atY, equal ? atY : gap).orElse(Double.NaN)
                            / unit)
                .toArray();
    double[][] currents = Arrays.stream(y).mapToObj(row).toArray(double[][]::new);
    Axis across = Axis.of(equal ? "Width" : "Width of A", LENGTH).log().range(x[0], x[points - 1]);
    Plot map =
        Plot.of(across, Axis.of(equal ? "Gap" : "Width of B", LENGTH).log())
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
    double[] through = row.apply(bestY);
    double best = rivals.ownCurrent(prediction.input()).orElseThrow() / unit;
    double top =
        DoubleStream.concat(Arrays.stream(through), DoubleStream.of(best, own.orElse(0.0) / unit))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    Plot cut =
        Plot.of(
                across,
                (inAmperes ? Axis.of("Current", CURRENT) : Axis.of("Relative"))
                    .range(0, HEADROOM * top))
            .title(
                (equal ? "Span filled, with gaps of " : "Span filled, with bands B of ")
                    + LENGTH.format(bestY, 4))
            .add(Series.line("", x, through))
            .mark(design.widthA(), best, label("design", best, inAmperes));
    presentX.ifPresent(
        atX ->
            cut.mark(
                atX, own.orElseThrow() / unit, label("this case", own.orElseThrow(), inAmperes)));
    return Figure.stack(map, cut);
  }

  private static String label(String name, double current, boolean inAmperes) {
    return inAmperes ? name + ", " + CURRENT.format(current, 3) : name;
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
