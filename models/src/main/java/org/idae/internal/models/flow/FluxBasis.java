package org.idae.internal.models.flow;

import java.util.List;
import org.idae.internal.models.Vectors;

/**
 * The shapes of the flux on the whole array: for comb A and then B, each function of the envelope
 * times each shape across a band.
 */
record FluxBasis(ChannelLayout channel, List<BandBasis> bands, PairEnvelope envelope) {
  /** A mode that falls by this exponent across a gap joins no two bands. */
  private static final double OUT_OF_REACH = 36;

  int size() {
    return index(1, envelope.size());
  }

  /** Where the shapes of one function of the envelope begin. */
  int index(int comb, int function) {
    return comb * envelope.size() * bands.get(0).size() + function * bands.get(comb).size();
  }

  /** Galerkin's matrix: in row i and column j, the u that shape i sees of a flux of shape j. */
  double[][] resistance(ChannelModes modes) {
    double[][] matrix = oneWay(modes.downstream());
    // To look upstream is to exchange the source and the observer.
    double[][] back = oneWay(modes.upstream());
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] += back[j][i];
      }
    }
    return matrix;
  }

  /** What each shape sees of the sources at smaller x. */
  private double[][] oneWay(Wake wake) {
    double[][] matrix = new double[size()][size()];
    double[] rates = wake.rates();
    double[][][] leaving = new double[2][][];
    for (int comb = 0; comb < 2; comb++) {
      leaving[comb] = new double[rates.length][bands.get(comb).size()];
      double[][] own = bands.get(comb).sweep(wake, leaving[comb]);
      for (int n = 0; n < envelope.size(); n++) {
        for (int i = 0; i < own.length; i++) {
          System.arraycopy(own[i], 0, matrix[index(comb, n) + i], index(comb, n), own.length);
        }
      }
    }
    for (int m = 0; m < rates.length && rates[m] * channel.gap() < OUT_OF_REACH; m++) {
      addMode(matrix, rates[m], wake.shapes()[m][0], new double[][] {leaving[0][m], leaving[1][m]});
    }
    return matrix;
  }

  private void addMode(double[][] matrix, double rate, double onFloor, double[][] leaving) {
    double[][] coupling = envelope.coupling(Math.exp(-rate * channel.pitch()));
    double[] arriving = new double[size()];
    for (int to = 0; to < 2; to++) {
      double[] fromPairBefore = {
        Math.exp(-rate * (channel.start(2 + to) - channel.end(0))),
        Math.exp(-rate * (channel.start(2 + to) - channel.end(1)))
      };
      for (int n = 0; n < envelope.size(); n++) {
        for (int from = 0; from < 2; from++) {
          for (int k = 0; k < envelope.size(); k++) {
            double link = fromPairBefore[from] * coupling[n][k];
            link += to > from && k == n ? Math.exp(-rate * channel.gap()) : 0;
            int first = index(from, k);
            for (int j = 0; j < leaving[from].length; j++) {
              arriving[first + j] = link * leaving[from][j];
            }
          }
        }
        // An odd shape meets at its near edge the negative of what it leaves at its far edge.
        for (int i = 0; i < leaving[to].length; i++) {
          double met = i % 2 == 0 ? leaving[to][i] : -leaving[to][i];
          Vectors.add(matrix[index(to, n) + i], onFloor * met, arriving);
        }
      }
    }
  }

  /** The amounts of the shapes on one band, out of those of the whole array. */
  double[] onBand(int band, double[] amounts) {
    int comb = band % 2;
    double[] here = new double[bands.get(comb).size()];
    double[] functions = envelope.on(band / 2);
    for (int n = 0; n < functions.length; n++) {
      int first = index(comb, n);
      for (int j = 0; j < here.length; j++) {
        here[j] += functions[n] * amounts[first + j];
      }
    }
    return here;
  }
}
