package org.idae.internal.models.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.idae.internal.models.LayeredSide;

/**
 * The potentials that the floor and the plane of the bands' tops can have. Each is a ramp across
 * the gap plus modes of the slot between the bands, and meets the layers beyond it as modes of the
 * whole width.
 */
final class SlotModes {
  final ElementRow row;
  final RowModes whole;
  final RowModes slot;

  /** At the nodes of the row: each mode of the slot, and last the ramp. */
  private final double[][] shapes;

  /** For each mode of the whole width, how much of it each shape holds. */
  private final double[][] overlaps;

  SlotModes(Layout layout, Scheme scheme) {
    List<Element> overA = scheme.toEdge(layout.halfA());
    List<Element> rising = scheme.fromEdge(layout.gap() / 2);
    List<Element> falling = scheme.toEdge(layout.gap() / 2);
    row = new ElementRow(List.of(overA, rising, falling, scheme.fromEdge(layout.halfB())));
    ElementRow gap = new ElementRow(List.of(rising, falling));
    whole = new RowModes(row, false);
    slot = new RowModes(gap, true);
    int edge = row.firstNode(overA.size());
    shapes = new double[slot.count() + 1][row.nodes()];
    for (int p = 0; p < slot.count(); p++) {
      System.arraycopy(slot.values(p), 0, shapes[p], edge, gap.nodes());
    }
    double[] ramp = shapes[slot.count()];
    for (int e = 0; e < gap.elements(); e++) {
      int first = edge + gap.firstNode(e);
      for (int i = 1; i < gap.element(e).nodes(); i++) {
        ramp[first + i] =
            ramp[first]
                + gap.element(e).size() * gap.element(e).stencil().position(i) / layout.gap();
      }
    }
    Arrays.fill(ramp, edge + gap.nodes() - 1, ramp.length, 1);
    overlaps = new double[whole.count()][shapes.length];
    for (int p = 0; p < shapes.length; p++) {
      double[] amplitudes = whole.amplitudes(shapes[p]);
      for (int j = 0; j < amplitudes.length; j++) {
        overlaps[j][p] = amplitudes[j];
      }
    }
  }

  /** The lower triangle of Σ k ε(k) ψ ψᵀ over the shapes: the energy beyond a plane. */
  double[][] energy(DoubleUnaryOperator permittivity) {
    double[][] matrix = new double[shapes.length][shapes.length];
    for (int j = 0; j < overlaps.length; j++) {
      double[] overlap = overlaps[j];
      double admittance = whole.wavenumber(j) * permittivity.applyAsDouble(whole.wavenumber(j));
      for (int p = 0; admittance != 0 && p < shapes.length; p++) {
        double[] line = matrix[p];
        double factor = admittance * overlap[p];
        for (int q = 0; q <= p; q++) {
          line[q] += factor * overlap[q];
        }
      }
    }
    return matrix;
  }

  /** The potential at the nodes, from the amplitudes of the slot's modes. */
  double[] trace(double[] amplitudes) {
    double[] values = shapes[slot.count()].clone();
    for (int p = 0; p < amplitudes.length; p++) {
      add(values, amplitudes[p], shapes[p]);
    }
    return values;
  }

  /** What a potential at the nodes has become at a distance into some layers. */
  double[] beyond(double[] trace, LayeredSide layers, double distance) {
    double[] values = new double[trace.length];
    Arrays.fill(values, whole.mean(trace));
    double[] amplitudes = whole.amplitudes(trace);
    for (int j = 0; j < amplitudes.length; j++) {
      add(values, amplitudes[j] * layers.decay(whole.wavenumber(j), distance), whole.values(j));
    }
    return values;
  }

  private static void add(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
