package org.idae.internal.studies.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.InputException;
import org.idae.internal.api.Interruption;
import org.idae.internal.studies.leastsquares.LeastSquares;
import org.idae.internal.studies.leastsquares.Residuals;

/** The sum of the squared misses over the coordinates of some unknowns, and the ways down it. */
final class Landscape {
  /** Every miss of an impossible case. */
  private static final double FAR = 1e50;

  private static final int SCAN_STEPS = 6;
  private static final int MOST_STEPS = 40;

  /** A descent ends once a step gains less than this share of the variance of one point. */
  private static final double SETTLED = 1e-3;

  /** A place with its sum of squares. */
  static final class Spot {
    final double[] point;
    final double squares;

    Spot(double[] point, double squares) {
      this.point = point;
      this.squares = squares;
    }
  }

  private final Unknowns unknowns;
  private final Misses misses;
  private final int count;

  /** Throws what the model throws at a point, where the case must be possible. */
  Landscape(Unknowns unknowns, Misses misses, double[] point) {
    this.unknowns = unknowns;
    this.misses = misses;
    count = misses.at(unknowns.at(point), unknowns.extrasOf(point)).length;
    if (count <= unknowns.size() + 1) {
      throw new InputException(
          "has %d values to fit, too few for %d unknowns".formatted(count, unknowns.size()));
    }
  }

  int count() {
    return count;
  }

  double[] at(double[] point) {
    double[] all;
    try {
      all = misses.at(unknowns.at(point), unknowns.extrasOf(point));
    } catch (InputException impossible) {
      return far();
    }
    return Arrays.stream(all).allMatch(miss -> Math.abs(miss) < FAR) ? all : far();
  }

  /**
   * The minima that descents reach, the lowest first. They start from a coarse scan, and then from
   * the best so far with each key put to either side of its usual value.
   */
  List<Spot> minima() {
    Comparator<Spot> lowest = Comparator.comparingDouble(spot -> spot.squares);
    List<Spot> found = new ArrayList<>(List.of(descend(scan(scan(unknowns.home())), -1)));
    found.add(descend(unknowns.home(), -1));
    for (int k = 0; k < unknowns.keys().size(); k++) {
      for (int side = -1; side <= 1; side += 2) {
        double[] start = Collections.min(found, lowest).point.clone();
        start[k] = side * Math.min(2.5, unknowns.keys().get(k).span() / 3);
        found.add(descend(start, -1));
      }
    }
    found.add(descend(scan(Collections.min(found, lowest).point), -1));
    found.sort(lowest);
    return found;
  }

  /** The nearest minimum over all unknowns. */
  LeastSquares minimise(double[] start) {
    return minimise(this::at, IntStream.range(0, start.length).toArray(), start);
  }

  /** The nearest minimum with one unknown held, or with none if its index is negative. */
  Spot descend(double[] start, int held) {
    int[] free = IntStream.range(0, start.length).filter(k -> k != held).toArray();
    UnaryOperator<double[]> whole =
        part -> {
          double[] point = start.clone();
          for (int i = 0; i < free.length; i++) {
            point[free[i]] = part[i];
          }
          return point;
        };
    LeastSquares fit = minimise(part -> at(whole.apply(part)), free, start);
    return new Spot(whole.apply(fit.values()), fit.squares());
  }

  private LeastSquares minimise(Residuals residuals, int[] free, double[] start) {
    return LeastSquares.minimise(
        residuals,
        IntStream.of(free).mapToObj(k -> unknowns.adjustable(k, start[k])).toList(),
        MOST_STEPS,
        SETTLED / count);
  }

  /** Each key in turn takes the best of its coarse values. */
  private double[] scan(double[] start) {
    double[] best = start;
    double least = squares(best);
    for (int k = 0; k < unknowns.keys().size(); k++) {
      for (int step = -SCAN_STEPS; step <= SCAN_STEPS; step++) {
        Interruption.check();
        double[] point = best.clone();
        point[k] = unknowns.keys().get(k).span() * step / SCAN_STEPS;
        double squares = squares(point);
        // A slight gain is no reason to go where the key no longer has an effect.
        if (squares < 0.98 * least) {
          best = point;
          least = squares;
        }
      }
    }
    return best;
  }

  private double squares(double[] point) {
    return StatUtils.sumSq(at(point));
  }

  private double[] far() {
    double[] all = new double[count];
    Arrays.fill(all, FAR);
    return all;
  }
}
