package org.idae.internal.models.flow;

import java.util.Arrays;
import java.util.List;
import org.idae.api.model.Flow;
import org.idae.internal.models.Vectors;

/** The field of a known flux: each mode is carried from band to band, and then across cells. */
final class ChannelField implements Flow.Field {
  private final FluxBasis basis;
  private final ChannelLayout channel;
  private final ChannelModes modes;
  private final double[] amounts;
  private final List<Passage> passages;

  ChannelField(FluxBasis basis, ChannelModes modes, double[] amounts) {
    this.basis = basis;
    this.modes = modes;
    this.amounts = amounts;
    channel = basis.channel();
    passages = List.of(new Passage(modes.downstream(), true), new Passage(modes.upstream(), false));
  }

  @Override
  public double[][] grid(double[] x, double[] z) {
    double[][] weights =
        modes.interpolation(Arrays.stream(z).map(metres -> metres / channel.height()).toArray());
    double[][] rows = new double[z.length][x.length];
    for (int i = 0; i < x.length; i++) {
      double[] nodes = new double[modes.downstream().rates().length];
      for (Passage passage : passages) {
        passage.addAt(channel.fromSection(x[i]), nodes);
      }
      for (int j = 0; j < z.length; j++) {
        rows[j][i] = Vectors.dot(weights[j], nodes);
      }
    }
    return rows;
  }

  /** One wake on its way over the array. Bands, cells and distances count from where it enters. */
  private final class Passage {
    private final Wake wake;
    private final boolean forwards;
    private final int bands = 2 * channel.pairs();

    /** For each band, the amplitude of each mode where the band begins. */
    private final double[][] entering;

    Passage(Wake wake, boolean forwards) {
      this.wake = wake;
      this.forwards = forwards;
      double[] rates = wake.rates();
      double[][][] leaving = new double[2][][];
      for (int comb = 0; comb < 2; comb++) {
        leaving[comb] = new double[rates.length][basis.bands().get(comb).size()];
        basis.bands().get(comb).sweep(wake, leaving[comb]);
      }
      entering = new double[bands][rates.length];
      for (int band = 0; band + 1 < bands; band++) {
        double[] shapes = shapesOn(band);
        int comb = comb(band);
        for (int m = 0; m < rates.length; m++) {
          double left =
              entering[band][m] * Math.exp(-rates[m] * channel.width(comb))
                  + Vectors.dot(leaving[comb][m], shapes);
          entering[band + 1][m] = left * Math.exp(-rates[m] * channel.gap());
        }
      }
    }

    void addAt(double x, double[] nodes) {
      double distance = forwards ? x : channel.end(bands - 1) - x;
      if (distance <= 0) {
        return;
      }
      int pair = (int) Math.min(channel.pairs() - 1, distance / channel.pitch());
      distance -= pair * channel.pitch();
      double second = channel.width(comb(0)) + channel.gap();
      int band = 2 * pair + (distance > second ? 1 : 0);
      distance = Math.max(0, distance > second ? distance - second : distance);
      BandBasis across = basis.bands().get(comb(band));
      double[] fluxes = across.cellFluxes(shapesOn(band));
      double[] cells = across.cells();
      for (int m = 0; m < nodes.length; m++) {
        double rate = wake.rates()[m];
        double amplitude = entering[band][m];
        double rest = distance;
        for (int c = 0; c < cells.length && rest > 0; c++) {
          double step = Math.min(rest, cells[c]);
          double mean = Wake.meanDecay(rate * step);
          amplitude += (fluxes[c] / cells[c] - rate * amplitude) * step * mean;
          rest -= step;
        }
        Vectors.add(nodes, amplitude * Math.exp(-rate * rest), wake.shapes()[m]);
      }
    }

    private int comb(int band) {
      return (forwards ? band : band + 1) % 2;
    }

    private double[] shapesOn(int band) {
      double[] shapes = basis.onBand(forwards ? band : bands - 1 - band, amounts);
      for (int j = 1; !forwards && j < shapes.length; j += 2) {
        shapes[j] = -shapes[j];
      }
      return shapes;
    }
  }
}
