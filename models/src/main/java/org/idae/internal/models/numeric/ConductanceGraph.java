package org.idae.internal.models.numeric;

import java.util.Arrays;
import org.idae.internal.api.Interruption;

/**
 * Nodes joined by conductances, each with a share of the solution's volume.
 *
 * <p>It is a symmetric matrix whose rows sum to zero, stored without its diagonal. Elimination
 * takes each pivot as the sum of a node's links, as Grassmann, Taksar and Heyman do for Markov
 * chains. A library's Cholesky factorisation gets the pivot by subtraction, which leaks: it loses
 * any conductance below the rounding of the largest, such as that of a slow electrode, a long array
 * or a very flat cell.
 */
final class ConductanceGraph {
  /** The node of comb A's equilibrium value, in a network that has terminals. */
  static final int A = 0;

  /** The node of comb B's equilibrium value. */
  static final int B = 1;

  /** The node of the bulk. */
  static final int BULK = 2;

  /** How many nodes the terminals take, ahead of all others. */
  static final int TERMINALS = 3;

  private static final int BLOCK = 4;

  /** Row i holds the links from node i to the nodes before it. */
  private double[][] links;

  private final double[] volumes;

  /** Nodes with no links yet. */
  ConductanceGraph(int size) {
    links = new double[size][];
    Arrays.setAll(links, double[]::new);
    volumes = new double[size];
  }

  /** A copy, to be reduced without harm to the original. */
  ConductanceGraph(ConductanceGraph original) {
    links = new double[original.links.length][];
    Arrays.setAll(links, i -> original.links[i].clone());
    volumes = original.volumes.clone();
  }

  double conductance(int i, int j) {
    return i > j ? links[i][j] : links[j][i];
  }

  double volume(int node) {
    return volumes[node];
  }

  void link(int i, int j, double conductance) {
    if (i > j) {
      links[i][j] += conductance;
    } else if (j > i) {
      links[j][i] += conductance;
    }
  }

  void addVolume(int node, double volume) {
    volumes[node] += volume;
  }

  /** Adds another network, whose node i is this one's {@code places[i]}. */
  void add(ConductanceGraph part, int[] places) {
    for (int i = 0; i < places.length; i++) {
      double[] row = part.links[i];
      int place = places[i];
      for (int j = 0; j < i; j++) {
        link(place, places[j], row[j]);
      }
      volumes[place] += part.volumes[i];
    }
  }

  /**
   * Eliminates all but the first nodes, which go on behaving as before. The volume of an eliminated
   * node passes to the others in the proportions in which they set its value.
   */
  Elimination reduceTo(int kept) {
    Interruption.check();
    int last = links.length - 1;
    for (; last - BLOCK >= Math.max(kept, TERMINALS) - 1; last -= BLOCK) {
      eliminateBlock(last);
    }
    for (; last >= kept; last--) {
      weigh(last, eliminate(last, TERMINALS));
    }
    return cutOff(kept);
  }

  /**
   * Removes the last nodes by making each a weighted mean of some others. It leaves out their
   * volume.
   *
   * @param ties for each of them, weights that add up to 1
   * @param first the node that has the first weight; the others follow it
   */
  Elimination tie(double[][] ties, int first) {
    int kept = links.length - ties.length;
    for (int k = links.length - 1; k >= kept; k--) {
      double[] weights = ties[k - kept];
      double[] star = links[k];
      double pivot = Arrays.stream(star).sum();
      for (int i = 0; i < weights.length; i++) {
        for (int j = 0; j < k; j++) {
          link(first + i, j, weights[i] * star[j]);
        }
        for (int j = 0; j < i; j++) {
          link(first + i, first + j, -pivot * weights[i] * weights[j]);
        }
      }
      Arrays.fill(star, 0);
      System.arraycopy(weights, 0, star, first, weights.length);
    }
    return cutOff(kept);
  }

  private Elimination cutOff(int kept) {
    Elimination elimination = new Elimination(Arrays.copyOfRange(links, kept, links.length));
    links = Arrays.copyOf(links, kept);
    return elimination;
  }

  /** Four eliminations in one pass over the other rows, which takes half the time. */
  private void eliminateBlock(int last) {
    int first = last - BLOCK + 1;
    double[] pivots = new double[BLOCK];
    for (int k = last; k >= first; k--) {
      pivots[k - first] = eliminate(k, first);
    }
    double[] star0 = links[first];
    double[] star1 = links[first + 1];
    double[] star2 = links[first + 2];
    double[] star3 = links[first + 3];
    for (int i = TERMINALS; i < first; i++) {
      double[] row = links[i];
      double weight0 = star0[i] / pivots[0];
      double weight1 = star1[i] / pivots[1];
      double weight2 = star2[i] / pivots[2];
      double weight3 = star3[i] / pivots[3];
      for (int j = 0; j < row.length; j++) {
        row[j] += weight0 * star0[j] + weight1 * star1[j] + weight2 * star2[j] + weight3 * star3[j];
      }
    }
    for (int k = last; k >= first; k--) {
      weigh(k, pivots[k - first]);
    }
  }

  /**
   * The star-mesh transform of node k, on the terminals' rows and those from a first one on.
   *
   * @return the pivot
   */
  private double eliminate(int k, int firstRow) {
    double[] star = links[k];
    double pivot = 0;
    for (double link : star) {
      pivot += link;
    }
    for (int i = 1; i < Math.min(k, TERMINALS); i++) {
      // A very slow electrode's link would underflow if it were divided by a very fast one's.
      for (int j = 0; j < i; j++) {
        links[i][j] +=
            Math.abs(star[i]) > Math.abs(star[j])
                ? star[i] / pivot * star[j]
                : star[j] / pivot * star[i];
      }
    }
    for (int i = firstRow; i < k; i++) {
      double[] row = links[i];
      double weight = star[i] / pivot;
      for (int j = 0; j < row.length; j++) {
        row[j] += weight * star[j];
      }
    }
    return pivot;
  }

  /** Turns an eliminated node's links into the weights that give its value. */
  private void weigh(int k, double pivot) {
    double[] star = links[k];
    double volume = volumes[k];
    for (int i = 0; i < k; i++) {
      star[i] /= pivot;
      volumes[i] += star[i] * volume;
    }
  }

  /** How the eliminated nodes follow from those that were kept. */
  static final class Elimination {
    private final double[][] weights;

    private Elimination(double[][] weights) {
      this.weights = weights;
    }

    /** How many nodes were eliminated. */
    int count() {
      return weights.length;
    }

    /** The values at all nodes, from those at the kept ones. */
    double[] recover(double[] kept) {
      double[] values = Arrays.copyOf(kept, kept.length + weights.length);
      for (double[] row : weights) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
          sum += row[j] * values[j];
        }
        values[row.length] = sum;
      }
      return values;
    }
  }
}
