package org.idae.internal.api.bulk;

import java.util.function.DoublePredicate;
import org.idae.api.elliptic.Real;

/**
 * A number with one double for each case of a pass. Arithmetic acts on every lane, and gives the
 * bits that the case alone would get. A question with one answer, such as {@link #signum} or {@link
 * #toDouble}, is answered for some lanes, and the others leave the pass.
 *
 * <p>This and {@link LaneBackend} are classes, because every case that is solved alone is tested
 * for them. A failing test for an interface would make that solve a fifth slower.
 */
public abstract class Lanes implements Real {
  /**
   * Compares the nearest double of a number with a limit. Unlike {@link #toDouble}, it keeps all
   * the lanes that lie on one side.
   */
  public static int compare(Real x, double limit) {
    if (x instanceof Lanes lanes) {
      return lanes.liesBetween(Double.NEGATIVE_INFINITY, limit)
          ? -1
          : x.compareTo(x.backend().of(limit));
    }
    return Double.compare(x.toDouble(), limit);
  }

  /** Whether a number is at most a limit, and if it has lanes, in all of them. None leaves. */
  public static boolean allAtMost(Real x, double limit) {
    return x instanceof Lanes lanes
        ? lanes.liesBetween(Double.NEGATIVE_INFINITY, Math.nextUp(limit))
        : x.toDouble() <= limit;
  }

  /** The value in one lane. It has a meaning only while that lane is in the pass. */
  public abstract double at(int lane);

  /** Whether every value lies strictly between two ends. No lane leaves for this. */
  public abstract boolean liesBetween(double low, double high);

  /** Has the lanes whose value fails a test leave the pass. */
  public abstract void require(DoublePredicate test);
}
