package org.idae.internal.api.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.Interruption;

/**
 * A response on a lattice of γ² = exp(j h), from which {@link Relaxations} are made for any window
 * of times. Each sample is computed once.
 */
public final class ResponseSamples {
  /**
   * The spacing h by detail. The interpolation's relative error is at most 2 exp(−π²/2h), and it
   * amplifies noise by the inverse of that, so a finer lattice would gain nothing in doubles.
   */
  private static final double[] SPACINGS = {0.7, 0.55, 0.46, 0.42};

  /** How fast a relaxation's weight falls, in e-folds per e-fold, above and below the window. */
  private static final double FAST_FALL = 1.5;

  private static final double SLOW_FALL = 0.5;

  private final Response response;
  private final List<Response.Patch> patches;
  private final boolean merged;
  private final double spacing;
  private final double[][] steady;

  /** By twice the index j, since one node lies between two of the lattice. */
  private final Map<Integer, double[][]> samples = new ConcurrentHashMap<>();

  /**
   * The samples of a cell's response.
   *
   * @param merged whether to take each electrode as one patch
   * @throws InputException if the cell has no response
   */
  public ResponseSamples(SolvedCell cell, int detail, boolean merged) {
    this.response =
        cell.response(detail)
            .orElseThrow(
                () ->
                    new InputException(
                        "model",
                        "this model has no response in time, so it gives only steady currents; `model: interdigitated` and `model: numeric` have one"));
    this.merged = merged;
    this.spacing = SPACINGS[Math.min(detail, SPACINGS.length - 1)];
    this.patches = merged ? List.of(whole(true), whole(false)) : List.copyOf(response.patches());
    this.steady = sample(0);
    for (int i = 0; i < steady.length && cell.bulkExchange().isEmpty(); i++) {
      // With no bulk, rounding must not become a leak that empties the cell in the end.
      steady[i][i] -= Arrays.stream(steady[i]).sum();
    }
  }

  /** The response that is sampled. */
  public Response response() {
    return response;
  }

  /** The patches of the matrices. */
  public List<Response.Patch> patches() {
    return patches;
  }

  /** A copy of Y(0). */
  public double[][] steady() {
    return Arrays.stream(steady).map(double[]::clone).toArray(double[][]::new);
  }

  /** The bound on the interpolation's relative error. */
  public double interpolationError() {
    return 2 * Math.exp(-Math.PI * Math.PI / (2 * spacing));
  }

  /** The response as a sum of relaxations that holds for γ² of sizes between two, in 1/m². */
  public Relaxations between(double lowest, double highest) {
    double slowest = 0.1 / (response.reach() * response.reach());
    int top = (int) Math.ceil(Math.log(Math.max(highest, 100 * slowest)) / spacing);
    int bottom = Math.min(top, (int) Math.floor(Math.log(Math.max(lowest, slowest)) / spacing));
    List<Integer> nodes = new ArrayList<>();
    IntStream.rangeClosed(bottom, top).forEach(j -> nodes.add(2 * j));
    tail(FAST_FALL).forEach(steps -> nodes.add(2 * (top + steps)));
    tail(SLOW_FALL).stream()
        .map(steps -> 2 * (bottom - steps))
        .filter(twice -> at(twice) > slowest / 2)
        .forEach(nodes::add);
    nodes.add(2 * top + 1);
    return new Relaxations(
        steady,
        nodes.stream().mapToDouble(this::at).toArray(),
        nodes.stream()
            .map(twice -> samples.computeIfAbsent(twice, key -> sample(at(key))))
            .toList());
  }

  /**
   * The lattice steps from the window to the nodes beyond it. Their spacing grows so that the local
   * error exp(−π²/2h), times the weight of what lies there, stays the same.
   */
  private List<Integer> tail(double fall) {
    List<Integer> tail = new ArrayList<>();
    double exponent = Math.PI * Math.PI / (2 * spacing);
    for (int steps = 0; exponent - fall * steps * spacing > 1; ) {
      steps += (int) Math.round(exponent / (exponent - fall * steps * spacing));
      tail.add(steps);
    }
    return tail;
  }

  private double at(int twice) {
    return Math.exp(twice * spacing / 2);
  }

  private Response.Patch whole(boolean isA) {
    return new Response.Patch(
        isA,
        response.patches().stream()
            .filter(p -> p.isA() == isA)
            .mapToDouble(Response.Patch::width)
            .sum());
  }

  private double[][] sample(double gammaSquared) {
    Interruption.check();
    double[][] full = response.at(gammaSquared);
    List<Response.Patch> own = response.patches();
    double[][] kept = new double[patches.size()][patches.size()];
    for (int i = 0; i < full.length; i++) {
      for (int j = 0; j < full.length; j++) {
        if (!Double.isFinite(full[i][j])) {
          throw new IllegalStateException(
              "the model's response is not finite at γ² = " + gammaSquared + " /m²");
        }
        kept[merged ? side(own.get(i)) : i][merged ? side(own.get(j)) : j] += full[i][j];
      }
    }
    return kept;
  }

  private static int side(Response.Patch patch) {
    return patch.isA() ? 0 : 1;
  }
}
