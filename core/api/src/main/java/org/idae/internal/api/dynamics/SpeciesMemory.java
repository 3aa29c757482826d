package org.idae.internal.api.dynamics;

import java.util.Arrays;
import java.util.List;
import org.idae.api.model.Response;
import org.idae.internal.api.GaussElimination;

/**
 * What the cell remembers of one species: its departure u from rest on each patch, and for each
 * relaxation z = ∫ exp(−Dλ(t − τ)) du(τ). The flux that leaves is D (Y(0) u + Σ R z) + C du/dt.
 *
 * <p>Over a step of length h, u is the parabola through its last three values, and the integrals
 * are exact. With Δ the change of u, Δ′ the last change scaled to this step, x = Dλh and the bend g
 * = h/(h + h′), z becomes z exp(−x) + Δ φ₁ + g (Δ − Δ′)(2φ₂ − φ₁), where φ₁ = (1 − exp(−x))/x and
 * φₙ = (1/(n − 1)! − φₙ₋₁)/x. A bend of zero makes u a straight line.
 */
final class SpeciesMemory {
  /** Steps that differ by less than this share are one, whose matrix is kept. */
  private static final double SAME = 1e-9;

  private static final double SMALL = 0.02;

  private final Relaxations cell;
  private final double diffusion;
  private final double rest;
  private final double[] departure;
  private final double[] slope;
  private final double[][] memory;
  private final double[] decay;

  /** φ₁, φ₂ and φ₃ of each relaxation. */
  private final double[][] phi;

  private final double[] past;
  private double step = Double.NaN;
  private double bend;
  private double[][] impedance = new double[0][];

  /** For A and for B, the sum of its patches' rows: of each residue, then of Y(0) and of C. */
  private final double[][][] rowSums;

  SpeciesMemory(Relaxations cell, List<Response.Patch> patches, double diffusion, double rest) {
    this.cell = cell;
    int count = cell.rates.length;
    rowSums = new double[2][count + 2][cell.size];
    for (int k = 0; k < count + 2; k++) {
      double[][] rows =
          cell.rows(k < count ? cell.residues[k] : k == count ? cell.steady : cell.storage);
      for (int p = 0; p < rows.length; p++) {
        Relaxations.add(rowSums[patches.get(p).isA() ? 0 : 1][k], 1, rows[p]);
      }
    }
    this.diffusion = diffusion;
    this.rest = rest;
    departure = new double[cell.size];
    slope = new double[cell.size];
    past = new double[cell.size];
    memory = new double[cell.rates.length][cell.size];
    decay = new double[cell.rates.length];
    phi = new double[3][cell.rates.length];
  }

  /**
   * How the concentrations at the end of the next step follow the fluxes then.
   *
   * @param extra a flux that leaves each patch besides
   */
  ElectrodeBalance.Transport begin(double length, double newBend, double[] extra) {
    if (!(Math.abs(length - step) < SAME * length && Math.abs(newBend - bend) < SAME)) {
      step = length;
      bend = newBend;
      assemble();
    }
    // The flux if u were to stay as it is.
    Arrays.setAll(past, p -> -extra[p]);
    double[] held = new double[cell.size];
    addProduct(past, diffusion, cell.steady, departure);
    addProduct(past, -bend, cell.storage, slope);
    for (int k = 0; k < memory.length; k++) {
      double lag = bend * (2 * phi[1][k] - phi[0][k]) * step;
      for (int p = 0; p < held.length; p++) {
        held[p] = decay[k] * memory[k][p] - lag * slope[p];
      }
      addProduct(past, diffusion, cell.residues[k], held);
    }
    double[] free = ElectrodeBalance.times(impedance, past);
    for (int p = 0; p < free.length; p++) {
      free[p] = rest + departure[p] - free[p];
    }
    return new ElectrodeBalance.Transport(impedance, free);
  }

  /** The change of u over the step, if so much of the species leaves each patch at its end. */
  double[] change(double[] flux, int sign) {
    double[] excess = new double[flux.length];
    for (int p = 0; p < flux.length; p++) {
      excess[p] = sign * flux[p] - past[p];
    }
    return ElectrodeBalance.times(impedance, excess);
  }

  /** The amounts that leave A and B during the step. Call it before {@link #finish}. */
  double[] amounts(double[] change) {
    double[] amounts = new double[2];
    int count = memory.length;
    for (int p = 0; p < change.length; p++) {
      double curve = curve(change, p);
      for (int k = 0; k <= count; k++) {
        // The mean over the step of z, and last of u.
        double mean =
            k == count
                ? departure[p] + change[p] / 2 - curve / 6
                : phi[0][k] * memory[k][p]
                    + phi[1][k] * change[p]
                    + (2 * phi[2][k] - phi[1][k]) * curve;
        amounts[0] += diffusion * step * rowSums[0][k][p] * mean;
        amounts[1] += diffusion * step * rowSums[1][k][p] * mean;
      }
      amounts[0] += rowSums[0][count + 1][p] * change[p];
      amounts[1] += rowSums[1][count + 1][p] * change[p];
    }
    return amounts;
  }

  /** Ends the step. */
  void finish(double[] change) {
    for (int p = 0; p < change.length; p++) {
      double curve = curve(change, p);
      for (int k = 0; k < memory.length; k++) {
        memory[k][p] =
            decay[k] * memory[k][p] + phi[0][k] * change[p] + (2 * phi[1][k] - phi[0][k]) * curve;
      }
      departure[p] += change[p];
      slope[p] = change[p] / step;
    }
  }

  /** g (Δ − Δ′). */
  private double curve(double[] change, int patch) {
    return bend * (change[patch] - slope[patch] * step);
  }

  private void assemble() {
    double[] matrix = new double[cell.steady.length];
    Relaxations.add(matrix, diffusion, cell.steady);
    Relaxations.add(matrix, (1 + bend) / step, cell.storage);
    for (int k = 0; k < decay.length; k++) {
      double x = diffusion * cell.rates[k] * step;
      if (x < SMALL) {
        phi[2][k] = (1 - x / 4 * (1 - x / 5 * (1 - x / 6 * (1 - x / 7 * (1 - x / 8))))) / 6;
        phi[1][k] = 0.5 - x * phi[2][k];
        phi[0][k] = 1 - x * phi[1][k];
        decay[k] = 1 - x * phi[0][k];
      } else {
        decay[k] = Math.exp(-x);
        phi[0][k] = (1 - decay[k]) / x;
        phi[1][k] = (1 - phi[0][k]) / x;
        phi[2][k] = (0.5 - phi[1][k]) / x;
      }
      Relaxations.add(
          matrix, diffusion * (phi[0][k] + bend * (2 * phi[1][k] - phi[0][k])), cell.residues[k]);
    }
    impedance = GaussElimination.inverse(cell.rows(matrix));
  }

  private static void addProduct(double[] sum, double factor, double[] matrix, double[] vector) {
    for (int i = 0, at = 0; i < sum.length; i++) {
      double row = 0;
      for (int j = 0; j < vector.length; j++) {
        row += matrix[at++] * vector[j];
      }
      sum[i] += factor * row;
    }
  }
}
