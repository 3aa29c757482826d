package org.idae.internal.models.drop;

import java.util.List;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.Vectors;

/**
 * The flux functions across the whole array, and the matrix X(t) of exp(−t² (x − x′)²) between
 * them. Each is an envelope from band to band times a function across a band, so that their number
 * grows only with the logarithm of the pairs.
 */
final class CrossSection {
  /** Up to this t u a Gaussian is smooth across two bands, and its Taylor series serves. */
  private static final double SMOOTH = 0.5;

  /** The terms after which that series has fallen below {@link #NEGLIGIBLE}. */
  private static final int TERMS = 22;

  private static final double NEGLIGIBLE = 1e-12;

  private final int pairs;
  private final EdgeFunctions envelopes;
  private final List<EdgeFunctions> bands;
  private final Correlation row;
  private final List<Block> blocks;

  /** For Gaussians with t up to {@code largest}. */
  CrossSection(int pairs, EdgeFunctions envelopes, List<EdgeFunctions> bands, double largest) {
    this.pairs = pairs;
    this.envelopes = envelopes;
    this.bands = bands;
    row = Correlation.ofRow(envelopes, pairs);
    blocks =
        List.of(
            new Block(0, 0, Correlation.within(bands.get(0), 1 / largest)),
            new Block(1, 0, Correlation.between(bands.get(1), bands.get(0))),
            new Block(1, 1, Correlation.within(bands.get(1), 1 / largest)));
  }

  int size() {
    return index(1, envelopes.size(), 0);
  }

  /** The place of a function in the matrix. */
  int index(int comb, int envelope, int across) {
    return comb * envelopes.size() * bands.get(0).size()
        + envelope * bands.get(comb).size()
        + across;
  }

  /** The lower triangle of X(t). */
  double[][] gaussian(double t) {
    Interruption.check();
    double[][] matrix = Vectors.triangle(size());
    for (Block block : blocks) {
      if (t * block.bands.reach() > SMOOTH) {
        addNeighbours(matrix, block, t);
      } else {
        addSeries(matrix, block, t);
      }
    }
    return matrix;
  }

  /** A narrow Gaussian reaches only a few bands, which are taken one by one. */
  private void addNeighbours(double[][] matrix, Block block, double t) {
    double reach = block.bands.reach() + Correlation.GAUSSIAN_REACH / t;
    int most = shiftsWithin(reach) - 1;
    for (int shift = -most; shift <= most; shift++) {
      if (Math.abs(block.distance(shift)) < reach) {
        add(matrix, block, 1, row.ofRowAt(shift), block.bands.gaussian(t, block.distance(shift)));
      }
    }
  }

  /** exp(−(z + t u)²) = Σ (−t u)ᵏ/k! Hₖ(z) exp(−z²), with Hermite's polynomials H. */
  private void addSeries(double[][] matrix, Block block, double t) {
    int count = shiftsWithin(Correlation.GAUSSIAN_REACH / t);
    double[][] z = new double[2][count];
    double[][] previous = new double[2][count];
    double[][] hermite = new double[2][count];
    for (int side = 0; side < 2; side++) {
      for (int shift = 0; shift < count; shift++) {
        z[side][shift] = t * block.distance(side == 0 ? shift : -shift);
        hermite[side][shift] = Correlation.bell(z[side][shift]);
      }
    }
    double factor = 1;
    double bound = 1;
    for (int k = 0; k < TERMS && bound > NEGLIGIBLE; k++) {
      add(matrix, block, factor, row.integral(hermite[0], hermite[1]), block.moments[k]);
      for (int side = 0; side < 2; side++) {
        for (int shift = 0; shift < count; shift++) {
          double next = 2 * (z[side][shift] * hermite[side][shift] - k * previous[side][shift]);
          previous[side][shift] = hermite[side][shift];
          hermite[side][shift] = next;
        }
      }
      factor *= -t / (k + 1);
      bound *= t * block.bands.reach() * Math.sqrt(2.0 / (k + 1));
    }
  }

  /** How many shifts, from 0 up, bring two bands within a distance. */
  private int shiftsWithin(double distance) {
    return (int) Math.min(pairs, distance / 2 + 2);
  }

  /** Adds a multiple of a Kronecker product to a block. */
  private void add(
      double[][] matrix, Block block, double factor, double[][] ofEnvelopes, double[][] ofBands) {
    for (int e = 0; e < ofEnvelopes.length; e++) {
      int rows = index(block.rowComb, e, 0);
      int others = block.rowComb == block.columnComb ? e + 1 : ofEnvelopes.length;
      for (int f = 0; f < others; f++) {
        if (ofEnvelopes[e][f] != 0) {
          place(matrix, rows, index(block.columnComb, f, 0), factor * ofEnvelopes[e][f], ofBands);
        }
      }
    }
  }

  private static void place(double[][] matrix, int top, int left, double factor, double[][] part) {
    for (int m = 0; m < part.length; m++) {
      double[] target = matrix[top + m];
      double[] source = part[m];
      int count = Math.min(source.length, target.length - left);
      for (int n = 0; n < count; n++) {
        target[left + n] += factor * source[n];
      }
    }
  }

  /** What joins the functions of one comb to those of itself or of the other. */
  private static final class Block {
    final int rowComb;
    final int columnComb;
    final Correlation bands;
    final double[][][] moments = new double[TERMS][][];

    Block(int rowComb, int columnComb, Correlation bands) {
      this.rowComb = rowComb;
      this.columnComb = columnComb;
      this.bands = bands;
      for (int k = 0; k < TERMS; k++) {
        moments[k] = bands.moment(k);
      }
    }

    /** From the middle of a row's band to that of the column's band so many pairs on. */
    double distance(int shift) {
      return 2.0 * shift + columnComb - rowComb;
    }
  }
}
