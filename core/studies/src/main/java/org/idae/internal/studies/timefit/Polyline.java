package org.idae.internal.studies.timefit;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.idae.api.InputException;

/** The fewest straight lines that follow a potential in time to within its noise. */
final class Polyline {
  /** Noise reaches so many times the median distance of a point from between its neighbours. */
  private static final double CHANCE = 8;

  /** But no noise is taken to exceed this share of the range. */
  private static final double NOISIEST = 0.03;

  private static final int MOST_LINES = 400;

  private final double[] times;
  private final double[] potentials;

  /** Finds the corners as Douglas and Peucker do, and their potentials from the lines' own fits. */
  Polyline(double[] t, double[] e, double leastTolerance) {
    double tolerance = Math.max(leastTolerance, noise(t, e));
    NavigableSet<Integer> corners = new TreeSet<>(List.of(0, t.length - 1));
    for (int from = 0; from < t.length - 1; ) {
      int to = Objects.requireNonNull(corners.higher(from));
      int farthest = farthest(t, e, from, to, tolerance);
      if (farthest < 0) {
        from = to;
      } else {
        corners.add(farthest);
      }
      if (corners.size() > 2 * MOST_LINES) {
        throw tooMany();
      }
    }
    int[] kept = kept(corners, t, e, tolerance);
    if (kept.length > MOST_LINES + 1) {
      throw tooMany();
    }
    if (kept.length < 2) {
      throw new InputException("has no sweep of its potential in time; check the columns");
    }
    times = IntStream.of(kept).mapToDouble(i -> t[i]).toArray();
    potentials = new double[kept.length];
    for (int k = 1; k < kept.length; k++) {
      SimpleRegression line = new SimpleRegression();
      IntStream.rangeClosed(kept[k - 1], kept[k]).forEach(i -> line.addData(t[i], e[i]));
      potentials[k - 1] += line.predict(times[k - 1]) / (k == 1 ? 1 : 2);
      potentials[k] += line.predict(times[k]) / (k == kept.length - 1 ? 1 : 2);
    }
  }

  /** The volts that have been swept at each point. Noise adds nothing to them. */
  static double[] path(double[] e) {
    double turn = noise(IntStream.range(0, e.length).asDoubleStream().toArray(), e);
    double[] path = new double[e.length];
    int direction = 0;
    int corner = 0;
    int extreme = 0;
    for (int i = 1; i <= e.length; i++) {
      double step = i < e.length ? e[i] - e[extreme] : 0;
      if (direction * step > 0) {
        extreme = i;
      } else if (i == e.length || Math.abs(step) > turn) {
        int last = i == e.length ? i - 1 : extreme;
        for (int j = corner + 1; j <= last; j++) {
          path[j] = path[corner] + direction * (e[j] - e[corner]);
        }
        corner = last;
        direction = step > 0 ? 1 : -1;
        extreme = i;
      }
    }
    return path;
  }

  double[] times() {
    return times;
  }

  double[] potentials() {
    return potentials;
  }

  private static InputException tooMany() {
    return new InputException(
        "has more than %d sweeps, or an uneven one, which is beyond a fit in time; fit an early cycle, as with `cycle: 1`"
            .formatted(MOST_LINES));
  }

  /** Splitting may leave a corner in the middle of a line, or two at one time. */
  private static int[] kept(
      NavigableSet<Integer> corners, double[] t, double[] e, double tolerance) {
    IntStream.Builder kept = IntStream.builder().add(0);
    int last = 0;
    for (int corner : corners.tailSet(0, false)) {
      Integer next = corners.higher(corner);
      if (t[corner] > t[last] && (next == null || farthest(t, e, last, next, tolerance) >= 0)) {
        kept.add(corner);
        last = corner;
      }
    }
    return kept.build().toArray();
  }

  /** The point between two that is farthest from their line; −1 if all are near it. */
  private static int farthest(double[] t, double[] e, int from, int to, double tolerance) {
    int farthest = -1;
    double most = tolerance;
    for (int i = from + 1; i < to; i++) {
      double distance = distance(t, e, from, i, to);
      if (distance > most) {
        most = distance;
        farthest = i;
      }
    }
    return farthest;
  }

  private static double distance(double[] t, double[] e, int from, int at, int to) {
    double share = t[to] > t[from] ? (t[at] - t[from]) / (t[to] - t[from]) : 0.5;
    return Math.abs(e[at] - e[from] - share * (e[to] - e[from]));
  }

  private static double noise(double[] t, double[] e) {
    double[] distances =
        IntStream.range(1, e.length - 1)
            .mapToDouble(i -> distance(t, e, i - 1, i, i + 1))
            .toArray();
    return distances.length == 0
        ? 0
        : Math.min(
            CHANCE * StatUtils.percentile(distances, 50),
            NOISIEST * (StatUtils.max(e) - StatUtils.min(e)));
  }
}
