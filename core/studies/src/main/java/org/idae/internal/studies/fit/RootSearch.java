package org.idae.internal.studies.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.idae.api.InputException;
import org.idae.internal.api.Interruption;

/**
 * Finds where a costly function takes a value, going out from zero in growing steps. The function
 * may be flat, and may refuse an argument with an {@link InputException}.
 */
public final class RootSearch {
  private static final double FIRST_STEP = 0.5;
  private static final double SMALLEST_STEP = 1e-3;

  /** A relative change below this may be the error of a mesh. */
  private static final double FLAT = 1e-4;

  private final DoubleUnaryOperator function;
  private final double lowest;
  private final double highest;
  private final Map<Double, Double> seen = new HashMap<>();

  /** An argument at which the function has the value, and whether it rises there. */
  public record Root(double argument, boolean rising) {}

  /** A search between two arguments, with zero between them or at one of them. */
  public RootSearch(DoubleUnaryOperator function, double lowest, double highest) {
    this.function = function;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** The first argument found at which the function has a value. */
  public Optional<Root> find(double target) {
    Walk up = new Walk(FIRST_STEP, target);
    Walk down = new Walk(-FIRST_STEP, target);
    while (!up.ended || !down.ended) {
      Optional<Root> root = up.advance().or(down::advance);
      if (root.isPresent()) {
        return root;
      }
    }
    return Optional.empty();
  }

  /** Of all values seen, the nearest to a target. */
  public double nearest(double target) {
    return seen.values().stream()
        .min((a, b) -> Double.compare(Math.abs(a - target), Math.abs(b - target)))
        .orElseThrow();
  }

  /** Whether every value seen was the same. */
  public boolean isFlat() {
    double first = at(0);
    return seen.values().stream().allMatch(v -> Math.abs(v - first) <= FLAT * Math.abs(first));
  }

  private double at(double argument) {
    Interruption.check();
    return seen.computeIfAbsent(argument, function::applyAsDouble);
  }

  /** The search in one direction. It ends at a bound, or once it leads away from the target. */
  private final class Walk {
    private final double target;
    private double step;
    private double position;
    private boolean nearEdge;
    private boolean ended;

    Walk(double step, double target) {
      this.step = step;
      this.target = target;
    }

    Optional<Root> advance() {
      double next = Math.max(lowest, Math.min(highest, position + step));
      ended |= next == position || Math.abs(step) < SMALLEST_STEP;
      if (ended) {
        return Optional.empty();
      }
      double before = at(position) - target;
      double after;
      try {
        after = at(next) - target;
      } catch (InputException refused) {
        nearEdge = true;
        step = (next - position) / 2;
        return Optional.empty();
      }
      if (Math.signum(before) != Math.signum(after)) {
        double root =
            new BrentSolver(1e-15, 1e-12, 0)
                .solve(
                    1000, x -> at(x) - target, Math.min(position, next), Math.max(position, next));
        return Optional.of(new Root(root, (after > before) == (step > 0)));
      }
      ended = Math.abs(after) - Math.abs(before) > FLAT * Math.abs(target);
      position = next;
      step *= nearEdge ? 0.5 : 2;
      return Optional.empty();
    }
  }
}
