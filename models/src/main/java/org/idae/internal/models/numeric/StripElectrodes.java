package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;
import static org.idae.internal.models.numeric.ConductanceGraph.BULK;
import static org.idae.internal.models.numeric.ConductanceGraph.TERMINALS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The half bands of one strip, with a function for each of their nodes. Those are counted from the
 * middle of the band, so that a comb's half band is the same in every strip.
 */
final class StripElectrodes implements ElectrodeSpace {
  private final Strip strip;
  private final double[] surface;
  private final int[][] nodes = new int[2][];

  StripElectrodes(Strip strip) {
    this.strip = strip;
    surface = strip.surface();
    Arrays.setAll(nodes, this::findNodes);
  }

  private int[] findNodes(int comb) {
    int outwards = comb == strip.comb(strip.node(0, 0)) ? 1 : -1;
    return IntStream.range(TERMINALS, surface.length)
        .filter(node -> surface[node] > 0 && strip.comb(node) == comb)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(node -> outwards * strip.column(node))
                .thenComparingInt(node -> -strip.row(node)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  Strip strip() {
    return strip;
  }

  /** The nodes on a comb's half band. */
  int[] nodes(int comb) {
    return nodes[comb];
  }

  /** The length of electrode that belongs to each of them. */
  double[] lengths(int comb) {
    return Arrays.stream(nodes[comb]).mapToDouble(node -> surface[node]).toArray();
  }

  @Override
  public double[] unit(int comb) {
    return Arrays.stream(nodes[comb]).mapToDouble(node -> 1).toArray();
  }

  @Override
  public double[][] overlaps(int comb) {
    double[] lengths = lengths(comb);
    double[][] overlaps = new double[lengths.length][lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      overlaps[i][i] = lengths[i];
    }
    return overlaps;
  }

  /** No flux crosses the middle of a band. */
  @Override
  public double[][] fluxes(double gammaSquared) {
    int count = nodes[A].length + nodes[B].length;
    double[][] fluxes = Arrays.copyOf(reduce(gammaSquared, new int[0]), count);
    Arrays.setAll(fluxes, i -> Arrays.copyOf(fluxes[i], count));
    return fluxes;
  }

  /** The matrix of the nodes of A, those of B, some others and the bulk, in this order. */
  double[][] reduce(double gammaSquared, int[] others) {
    int[] chosen =
        Stream.of(nodes[A], nodes[B], others, new int[] {BULK})
            .flatMapToInt(Arrays::stream)
            .toArray();
    ConductanceGraph network = Dissection.reduce(strip, chosen, gammaSquared);
    double[][] matrix = new double[chosen.length][chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      for (int j = 0; j < chosen.length; j++) {
        if (j != i) {
          matrix[i][j] = -network.conductance(i, j);
          matrix[i][i] -= matrix[i][j];
        }
      }
    }
    return matrix;
  }
}
