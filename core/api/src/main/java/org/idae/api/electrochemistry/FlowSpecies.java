package org.idae.api.electrochemistry;

import java.util.Arrays;
import java.util.List;
import org.idae.api.model.Flow;
import org.idae.api.model.Response;
import org.idae.internal.api.GaussElimination;
import org.idae.internal.api.dynamics.ElectrodeBalance;

/** One species in a flow: how its concentration follows the fluxes of it that leave the patches. */
final class FlowSpecies {
  /** A change below this share of the largest on an electrode has no right digit. */
  private static final double NEGLIGIBLE = 1e-10;

  private final Flow.Transport transport;
  private final double diffusion;
  private final double inflow;
  private final List<Response.Patch> patches;

  /** For each patch of the transport, the patch that holds it here. */
  private final int[] holders;

  private final double[][] impedance;

  /**
   * The species of a diffusion coefficient and a concentration in the inflow.
   *
   * @param merged whether each electrode is one patch, which is exact if both species have this D
   */
  FlowSpecies(Flow flow, double diffusion, double inflow, int detail, boolean merged) {
    this.diffusion = diffusion;
    this.inflow = inflow;
    transport = flow.of(diffusion, detail);
    List<Response.Patch> given = transport.patches();
    patches = merged ? List.of(whole(given, true), whole(given, false)) : given;
    holders = new int[given.size()];
    for (int p = 0; p < holders.length; p++) {
      holders[p] = merged ? (given.get(p).isA() ? 0 : 1) : p;
    }
    double[][] matrix = transport.matrix();
    double[][] conductance = new double[patches.size()][patches.size()];
    for (int i = 0; i < holders.length; i++) {
      for (int j = 0; j < holders.length; j++) {
        conductance[holders[i]][holders[j]] += diffusion * matrix[i][j];
      }
    }
    impedance = GaussElimination.inverse(conductance);
  }

  List<Response.Patch> patches() {
    return patches;
  }

  double diffusion() {
    return diffusion;
  }

  ElectrodeBalance.Transport onPatches() {
    double[] free = new double[patches.size()];
    Arrays.fill(free, inflow);
    return new ElectrodeBalance.Transport(impedance, free);
  }

  /** The mean concentration on an electrode, less that of the inflow. */
  double meanRise(boolean isA, double[] leaving) {
    double[] rises = rises(leaving);
    double sum = 0;
    for (int p = 0; p < rises.length; p++) {
      sum += patches.get(p).isA() == isA ? patches.get(p).width() * rises[p] : 0;
    }
    return sum / whole(patches, isA).width();
  }

  /** The concentration, which the method's small ripples may not take below zero. */
  Flow.Field field(double[] leaving) {
    double[] rises = rises(leaving);
    Flow.Field rise = transport.field(Arrays.stream(holders).mapToDouble(p -> rises[p]).toArray());
    double least = NEGLIGIBLE * Arrays.stream(rises).map(Math::abs).max().orElseThrow();
    return (x, z) -> {
      double[][] rows = rise.grid(x, z);
      for (double[] row : rows) {
        Arrays.setAll(row, i -> Math.abs(row[i]) < least ? inflow : Math.max(0, inflow + row[i]));
      }
      return rows;
    };
  }

  private double[] rises(double[] leaving) {
    double[] rises = new double[leaving.length];
    for (int i = 0; i < rises.length; i++) {
      for (int j = 0; j < leaving.length; j++) {
        rises[i] += impedance[i][j] * leaving[j];
      }
    }
    return rises;
  }

  private static Response.Patch whole(List<Response.Patch> parts, boolean isA) {
    double width = 0;
    for (Response.Patch part : parts) {
      width += part.isA() == isA ? part.width() : 0;
    }
    return new Response.Patch(isA, width);
  }
}
