package org.idae.internal.studies.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How an outline climbs from one end to the other: in one step or two, and whether it stops. */
final class Rise {
  /** A wave that is levelling off loses more of its slope than this from third to third. */
  private static final double KEPT_SLOPE = 0.7;

  /** Between two steps the slope falls below this share of the gentler one's. */
  private static final double SHOULDER = 0.7;

  /** The least share of the height, and of the steepest slope, that counts as a step. */
  private static final double STEP = 0.1;

  private static final int FEWEST_FOR_STEPS = 20;
  private static final int FEWEST_AFTER_WAVE = 6;
  private static final double CHANCE = 3;

  private final Profile outline;
  private final double orientation;

  /** At each point, the slope between its neighbours, in the direction of the wave. */
  private final double[] slope;

  private final int steepest;

  /** Takes an outline, and +1 if its current rises with the potential or else −1. */
  Rise(Profile outline, double orientation) {
    this.outline = outline;
    this.orientation = orientation;
    this.slope = new double[outline.size()];
    Arrays.setAll(slope, i -> orientation * around(i).getSlope());
    this.steepest =
        IntStream.range(0, slope.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> slope[i]))
            .orElseThrow();
  }

  /** The slope in A/V of the last third beyond the wave; zero if the data end too soon for that. */
  double endSlope(boolean upper) {
    return beyond(upper) < FEWEST_AFTER_WAVE ? 0 : third(upper, 0).getSlope();
  }

  /**
   * By what share of the wave the current grows after it, at an end where it keeps its slope. The
   * wave is over where the slope has come down to twice that at the end.
   */
  double growth(boolean upper) {
    if (beyond(upper) < FEWEST_AFTER_WAVE) {
      return 0;
    }
    SimpleRegression last = third(upper, 0);
    double atEnd = orientation * last.getSlope();
    double sure = atEnd - CHANCE * outline.noise / Math.sqrt(last.getXSumSquares());
    if (sure <= Math.max(0, KEPT_SLOPE * orientation * third(upper, 1).getSlope())) {
      return 0;
    }
    int end = upper ? slope.length - 1 : 0;
    int over = steepest;
    while (over != end && slope[over] > 2 * atEnd) {
      over += upper ? 1 : -1;
    }
    double wave = outline.current[over] - outline.current[slope.length - 1 - end];
    return wave == 0 ? 0 : (outline.current[end] - outline.current[over]) / wave;
  }

  /** Whether it keeps its slope before the wave as well, as on a sloping baseline. */
  boolean growsAtBothEnds() {
    return growth(true) > 0 && growth(false) > 0;
  }

  /** Whether it climbs, pauses and climbs again. */
  boolean hasTwoSteps() {
    return slope.length >= FEWEST_FOR_STEPS
        && IntStream.range(2, slope.length - 2).anyMatch(this::pausesAt);
  }

  private boolean pausesAt(int point) {
    double gentler =
        Math.min(
            Arrays.stream(slope, 1, point).max().orElseThrow(),
            Arrays.stream(slope, point + 1, slope.length - 1).max().orElseThrow());
    double lesser =
        Math.min(
            orientation * (outline.current[point] - outline.first()),
            orientation * (outline.last() - outline.current[point]));
    double doubt = 2 * CHANCE * outline.noise / Math.sqrt(around(point).getXSumSquares());
    return slope[point] < Math.min(SHOULDER * gentler, gentler - doubt)
        && gentler > STEP * slope[steepest]
        && lesser > STEP * outline.height();
  }

  private SimpleRegression around(int point) {
    return outline.line(Math.max(0, point - 1), Math.min(outline.size(), point + 2));
  }

  private int beyond(boolean upper) {
    return upper ? slope.length - 1 - steepest : steepest;
  }

  /** The line through a third of the points beyond the steepest, counted from the end. */
  private SimpleRegression third(boolean upper, int fromEnd) {
    int length = beyond(upper) / 3;
    int from = upper ? slope.length - (fromEnd + 1) * length - 1 : fromEnd * length;
    return outline.line(from, from + length + 1);
  }
}
