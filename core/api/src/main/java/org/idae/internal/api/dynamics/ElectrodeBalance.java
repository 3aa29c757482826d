package org.idae.internal.api.dynamics;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.model.Mode;
import org.idae.api.model.Response;
import org.idae.internal.api.GaussElimination;
import org.idae.internal.api.Roots;

/**
 * The fluxes of the patches at one instant, in any mode.
 *
 * <p>With q the anodic flux, transport gives c_O = c°_O + Z_O q and c_R = c°_R − Z_R q. Butler and
 * Volmer give q/(w (k_ox + k_red)) = f c_R − (1 − f) c_O on a patch of width w, where f = 1/(1 +
 * exp(−θ)). That is linear in q. A level that the potentiostat does not set is the root of a net
 * current, which rises with it.
 */
public final class ElectrodeBalance {
  /** A level that stands for infinity: its exponential overflows, even with α = 1/2. */
  private static final double FARTHEST = 1500;

  /** Volts from E°′. A double layer would let a spent counter electrode drift for ever. */
  private static final double SOLVENT_WINDOW = 1;

  private static final double FIRST_STEP = 0.25;
  private static final double TOLERANCE = 1e-9;

  /** How the concentrations of a species on the patches follow the fluxes of it that leave them. */
  public static final class Transport {
    private final double[][] impedance;
    private final double[] free;

    /** Concentrations of free + impedance × flux, with fluxes per band and unit length. */
    public Transport(double[][] impedance, double[] free) {
      this.impedance = impedance;
      this.free = free;
    }
  }

  /** The flux that charges an electrode's double layer if it ends the step at a level. */
  public interface Charging {
    /** None. */
    Charging NONE = (isA, level) -> 0;

    /** In moles of the couple per second, band and unit length. */
    double flux(boolean isA, double level);
  }

  private final Chemistry chemistry;
  private final List<Response.Patch> patches;
  private double levelA;
  private double levelB;
  private double[] flux;
  private boolean depleted;

  /** Electrodes at rest. */
  public ElectrodeBalance(Chemistry chemistry, List<Response.Patch> patches) {
    this.chemistry = chemistry;
    this.patches = patches;
    this.flux = new double[patches.size()];
  }

  /**
   * Finds the levels and the fluxes.
   *
   * @param set the {@linkplain Chemistry#level level} that is set, which may be infinite
   */
  public void solve(Transport ox, Transport red, double set, Charging charging) {
    DoubleBinaryOperator onB =
        (a, b) -> {
          react(ox, red, a, b);
          return flux(false) + charging.flux(false, b);
        };
    DoubleBinaryOperator net =
        (a, b) -> onB.applyAsDouble(a, b) + flux(true) + charging.flux(true, a);
    Mode mode = chemistry.mode();
    depleted = false;
    if (mode == Mode.BIPOTENTIOSTAT) {
      react(ox, red, set, chemistry.collectorLevel());
    } else if (mode == Mode.COLLECTOR_OFF) {
      react(ox, red, set, root(b -> onB.applyAsDouble(set, b), levelB, FARTHEST));
    } else if (mode == Mode.TWO_ELECTRODE && Math.abs(set) < FARTHEST) {
      double b = root(x -> net.applyAsDouble(x + set, x), levelB, 2 * FARTHEST);
      react(ox, red, b + set, b);
    } else {
      double bound =
          chemistry.doubleLayer() > 0 ? SOLVENT_WINDOW / chemistry.thermalVoltage() : FARTHEST;
      double b = root(x -> net.applyAsDouble(set, x), levelB, bound);
      depleted = Math.abs(b) >= bound;
      double start = Math.max(-FARTHEST, Math.min(FARTHEST, set));
      react(ox, red, depleted ? root(a -> net.applyAsDouble(a, b), start, FARTHEST) : set, b);
    }
  }

  /** The anodic flux of each patch, per band and unit length. */
  public double[] fluxes() {
    return flux;
  }

  /** The anodic flux of an electrode. */
  public double flux(boolean isA) {
    double sum = 0;
    for (int p = 0; p < flux.length; p++) {
      sum += patches.get(p).isA() == isA ? flux[p] : 0;
    }
    return sum;
  }

  /** The level that an electrode has. */
  public double level(boolean isA) {
    return isA ? levelA : levelB;
  }

  /** Whether the counter electrode B cannot carry the current that A's set level asks for. */
  public boolean isCounterDepleted() {
    return depleted;
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        product[i] += matrix[i][j] * vector[j];
      }
    }
    return product;
  }

  private static double root(DoubleUnaryOperator rising, double start, double bound) {
    return Roots.within(rising, start, FIRST_STEP, bound, TOLERANCE);
  }

  private void react(Transport ox, Transport red, double a, double b) {
    levelA = a;
    levelB = b;
    int size = patches.size();
    double[] oxidising = {1 / (1 + Math.exp(-a)), 1 / (1 + Math.exp(-b))};
    double[] reducing = {1 / (1 + Math.exp(a)), 1 / (1 + Math.exp(b))};
    double[] sluggishness = {chemistry.sluggishness(a), chemistry.sluggishness(b)};
    double[][] matrix = new double[size][size];
    double[][] drive = new double[size][1];
    for (int p = 0; p < size; p++) {
      int side = patches.get(p).isA() ? 0 : 1;
      for (int j = 0; j < size; j++) {
        matrix[p][j] = oxidising[side] * red.impedance[p][j] + reducing[side] * ox.impedance[p][j];
      }
      matrix[p][p] += sluggishness[side] / patches.get(p).width();
      drive[p][0] = oxidising[side] * red.free[p] - reducing[side] * ox.free[p];
    }
    GaussElimination.solve(matrix, drive);
    flux = new double[size];
    for (int p = 0; p < size; p++) {
      flux[p] = drive[p][0];
    }
  }
}
