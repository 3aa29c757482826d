package org.idae.internal.models.numeric;

import java.util.Arrays;

/**
 * A run of cell-centred finite volumes, with a node at each centre and on the two outer faces. Two
 * half cells in series conduct as the usual two-point flux does, so a face node changes nothing.
 */
final class VolumeStencil implements Stencil {
  /** A face has no volume, but without a trace of one the corner nodes would have no value. */
  private static final double FACE_SHARE = 1e-14;

  private final double[] sizes;
  private final double[] positions;

  /** Cells whose sizes add up to 1. */
  VolumeStencil(double[] sizes) {
    this.sizes = sizes;
    double[] lines = lines();
    positions = new double[sizes.length + 2];
    for (int i = 0; i < sizes.length; i++) {
      positions[i + 1] = lines[i] + sizes[i] / 2;
    }
    positions[sizes.length + 1] = 1;
  }

  @Override
  public int nodes() {
    return positions.length;
  }

  @Override
  public double position(int node) {
    return positions[node];
  }

  @Override
  public double weight(int node) {
    return node == 0 || node > sizes.length ? FACE_SHARE : sizes[node - 1];
  }

  @Override
  public double link(int first, int second) {
    return Math.abs(first - second) == 1 ? 1 / Math.abs(positions[first] - positions[second]) : 0;
  }

  @Override
  public double[] basis(double position) {
    int right = 1;
    while (positions[right] < position) {
      right++;
    }
    double[] basis = new double[positions.length];
    basis[right] = (position - positions[right - 1]) / (positions[right] - positions[right - 1]);
    basis[right - 1] = 1 - basis[right];
    return basis;
  }

  @Override
  public Stencil mirrored() {
    double[] reversed = new double[sizes.length];
    Arrays.setAll(reversed, i -> sizes[sizes.length - 1 - i]);
    return new VolumeStencil(reversed);
  }

  @Override
  public double[] lines() {
    double[] lines = new double[sizes.length];
    for (int i = 1; i < lines.length; i++) {
      lines[i] = lines[i - 1] + sizes[i - 1];
    }
    return lines;
  }
}
