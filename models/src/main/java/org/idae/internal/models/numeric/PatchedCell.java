package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.idae.api.model.Response.Patch;
import org.idae.internal.models.Vectors;

/** A meshed cell whose electrodes have a few patches: mixtures of its {@link RobinTraces}. */
final class PatchedCell {
  private final ElectrodeSpace space;
  private final List<Patch> patches = new ArrayList<>();

  /** The patches in the functions of the space. */
  private final double[][] mixtures;

  /** How many bands of each comb the space holds. */
  private final double bands;

  PatchedCell(Layout layout, int detail) {
    Scheme scheme = LayerScheme.of(layout, detail);
    space =
        layout.isFinite()
            ? new ArrayElectrodes(layout, scheme, detail)
            : new StripElectrodes(Strip.between(layout, scheme));
    bands = layout.isFinite() ? layout.pairs() : 0.5;
    RobinTraces traces =
        new RobinTraces(space, layout, 2 * bands * layout.width() + layout.thickness());
    double[][] onA = traces.dominant(A, detail);
    double[][] onB = traces.dominant(B, detail);
    double[][] steady = Vectors.project(space.fluxes(0), Vectors.diagonal(onA, onB));
    double[] stiffness = IntStream.range(0, steady.length).mapToDouble(i -> steady[i][i]).toArray();
    mixtures =
        Vectors.diagonal(
            mix(true, onA, traces.width(A), stiffness),
            mix(
                false,
                onB,
                traces.width(B),
                Arrays.copyOfRange(stiffness, onA.length, steady.length)));
  }

  /**
   * Turns orthonormal functions into patches, by the reflection that takes the constant to the
   * roots of their shares of the width. Any shares would do. These give a steep function a narrow
   * patch, so that no entry of Y is much above G, which its rounding would drown.
   */
  private double[][] mix(boolean isA, double[][] functions, double width, double[] stiffness) {
    int count = functions.length;
    double[] roots = new double[count];
    for (int i = 1; i < count; i++) {
      roots[i] = Math.sqrt(Math.min(1, stiffness[0] / stiffness[i]) / count);
    }
    roots[0] = Math.sqrt(1 - Vectors.dot(roots, roots));
    double[] normal = roots.clone();
    normal[0] += 1;
    double[][] mixed = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] reflected = Vectors.scaled(normal, normal[i] / normal[0]);
      reflected[i] -= 1;
      mixed[i] =
          Vectors.scaled(Vectors.combination(reflected, functions), roots[i] * Math.sqrt(width));
      patches.add(new Patch(isA, roots[i] * roots[i] * width / bands));
    }
    return mixed;
  }

  List<Patch> patches() {
    return List.copyOf(patches);
  }

  double[][] at(double gammaSquared) {
    double[][] whole = Vectors.project(space.fluxes(gammaSquared), mixtures);
    return Arrays.stream(whole).map(row -> Vectors.scaled(row, 1 / bands)).toArray(double[][]::new);
  }
}
