package org.idae.internal.models.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The column of nodes above the middle of a band, which two strips share.
 *
 * <p>Its lowest rows are crowded only for the sake of the band's edges: here, half a band away, the
 * field is smooth. So most of them are tied to one polynomial through a few, which makes joining
 * strips several times cheaper.
 */
final class Port {
  /** Where no flux passes from strip to strip. */
  static final Port CLOSED = new Port(new int[0], new double[0], 0, 0);

  private final int[] nodes;
  private final double[] heights;

  /** The indices of the nodes that carry the polynomial, which are the first free ones. */
  private final int[] carriers;

  /** The nodes before this index lie on the polynomial. */
  private final int smooth;

  /**
   * A port whose first {@code smooth} nodes lie on a polynomial.
   *
   * @param heights of the nodes, above the band
   */
  Port(int[] nodes, double[] heights, int smooth, int degree) {
    this.nodes = nodes;
    this.heights = heights;
    this.smooth = smooth;
    // Near the Chebyshev points, interpolation is well conditioned.
    carriers =
        IntStream.range(0, smooth == 0 ? 0 : degree + 1)
            .map(i -> nearest(heights[smooth - 1] * (1 - Math.cos(Math.PI * i / degree)) / 2))
            .distinct()
            .toArray();
  }

  private int nearest(double height) {
    int nearest = 0;
    for (int i = 1; i < smooth; i++) {
      if (Math.abs(heights[i] - height) < Math.abs(heights[nearest] - height)) {
        nearest = i;
      }
    }
    return nearest;
  }

  /** The nodes that have values of their own. */
  int[] free() {
    return IntStream.concat(Arrays.stream(carriers), IntStream.range(smooth, nodes.length))
        .map(i -> nodes[i])
        .toArray();
  }

  /** The other nodes, from the top down. */
  int[] tied() {
    return tiedIndices().map(i -> nodes[i]).toArray();
  }

  /** For each tied node, the weights of the first free nodes in its value. */
  double[][] ties() {
    double[] points = Arrays.stream(carriers).mapToDouble(i -> heights[i]).toArray();
    return tiedIndices()
        .mapToObj(i -> LobattoStencil.lagrange(points, heights[i]))
        .toArray(double[][]::new);
  }

  private IntStream tiedIndices() {
    return IntStream.range(0, smooth)
        .map(i -> smooth - 1 - i)
        .filter(i -> Arrays.binarySearch(carriers, i) < 0);
  }
}
