package org.idae.internal.workbench.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.idae.api.model.Section;

/**
 * Points of the floor that crowd towards the edges of the bands and never fall on one. Their
 * distance from an edge grows as a square, which suits a density like distance^(−1/2), and beyond
 * the cell's smallest length it grows geometrically.
 */
final class FloorSamples {
  /** A double holds this many digits, so a point is printed exactly as it was used. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final int BAND_WEIGHT = 4;

  /** A stretch from an edge to a wall, or halfway to the next edge. */
  private record Arm(double edge, double end, boolean toWall, int weight) {}

  private final List<Arm> arms = new ArrayList<>();
  private final double smallestLength;

  /** The index of each arm's first point, and then the count. */
  private final long[] starts;

  FloorSamples(Section section, long count) {
    double width = section.width().toDouble();
    List<Section.Band> bands = section.bands().stream().filter(band -> band.bottom() == 0).toList();
    double[] edges =
        bands.stream()
            .flatMapToDouble(band -> DoubleStream.of(band.left(), band.right()))
            .filter(edge -> edge > 0 && edge < width * (1 - 1e-14))
            .sorted()
            .distinct()
            .toArray();
    // A floor with no edge is sampled from its middle.
    edges = edges.length == 0 ? new double[] {width / 2} : edges;
    for (int i = 0; i < edges.length; i++) {
      boolean last = i == edges.length - 1;
      arms.add(arm(edges[i], i == 0 ? 0 : (edges[i - 1] + edges[i]) / 2, i == 0, bands));
      arms.add(arm(edges[i], last ? width : (edges[i] + edges[i + 1]) / 2, last, bands));
    }
    smallestLength =
        arms.stream()
            .mapToDouble(arm -> Math.abs(arm.end - arm.edge))
            .reduce(section.height().toDouble(), Math::min);
    starts = new long[arms.size() + 1];
    Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + arms.get(i - 1).weight);
    double total = (double) starts[arms.size()];
    Arrays.setAll(starts, i -> Math.round(starts[i] / total * count));
  }

  /** The x of a point, in metres. They rise with the index. */
  BigDecimal at(long index) {
    int which = armOf(index);
    Arm arm = arms.get(which);
    long count = starts[which + 1] - starts[which];
    long outward = arm.end > arm.edge ? index - starts[which] : starts[which + 1] - 1 - index;
    double share = (outward + 0.5) / (arm.toWall ? count - 0.5 : count);
    double ratio = Math.abs(arm.end - arm.edge) / smallestLength;
    double rate = Math.log(Math.sqrt(ratio) + Math.sqrt(ratio + 1));
    double reach = Math.pow(Math.sinh(rate * share) / Math.sinh(rate), 2);
    return new BigDecimal(arm.end * reach + arm.edge * (1 - reach), DIGITS);
  }

  /** Whether an edge lies between a point and the one before it. */
  boolean followsEdge(long index) {
    return index > 0 && (armOf(index) + 1) / 2 != (armOf(index - 1) + 1) / 2;
  }

  /** A point beside each edge of a band, near enough to show how the density soars. */
  DoubleStream nearEdges() {
    return arms.stream()
        .mapToDouble(arm -> arm.edge + Math.copySign(0.01 * smallestLength, arm.end - arm.edge));
  }

  private int armOf(long index) {
    int which = 0;
    while (starts[which + 1] <= index) {
      which++;
    }
    return which;
  }

  private static Arm arm(double edge, double end, boolean toWall, List<Section.Band> bands) {
    double middle = (edge + end) / 2;
    boolean onBand = bands.stream().anyMatch(band -> band.left() < middle && middle < band.right());
    return new Arm(edge, end, toWall, onBand ? BAND_WEIGHT : 1);
  }
}
