package org.idae.internal.models.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.idae.api.model.Flow;
import org.idae.api.model.Response;
import org.idae.internal.api.GaussElimination;
import org.idae.internal.models.Vectors;

/**
 * The transport of one species at one detail.
 *
 * <p>The composition on a comb is far smoother than the flux, so few patches hold it. They span a
 * few polynomials across a band times the envelope, turned by a cosine transform so that they add
 * up to 1.
 */
final class ChannelTransport implements Flow.Transport {
  private final FluxBasis basis;
  private final ChannelModes modes;
  private final List<Response.Patch> patches = new ArrayList<>();

  /** For each shape of the flux, its amount for a unit value on each patch. */
  private final double[][] amounts;

  private final double[][] matrix;

  ChannelTransport(ChannelLayout channel, double peclet, int detail) {

    double layer = Math.min(Math.min(1, channel.gap()), ChannelModes.shearLayer(peclet));
    basis =
        new FluxBasis(
            channel,
            List.of(
                new BandBasis(channel.widthA(), layer, detail),
                new BandBasis(channel.widthB(), layer, detail)),
            new PairEnvelope(channel.pairs(), detail));
    double finest = Math.min(layer, Math.min(channel.widthA(), channel.widthB()) / 2);
    modes = new ChannelModes(peclet, finest * 0.01 / Math.pow(2, detail), 4 + detail);
    double[][] moments =
        moments(List.of(polynomials(channel, 0, detail), polynomials(channel, 1, detail)));
    double[][] copy = new double[moments.length][];
    Arrays.setAll(copy, i -> moments[i].clone());
    amounts = GaussElimination.solve(basis.resistance(modes), copy);
    matrix = new double[patches.size()][patches.size()];
    for (int i = 0; i < moments.length; i++) {
      for (int p = 0; p < matrix.length; p++) {
        if (moments[i][p] != 0) {
          Vectors.add(matrix[p], moments[i][p] / channel.pairs(), amounts[i]);
        }
      }
    }
  }

  @Override
  public List<Response.Patch> patches() {
    return List.copyOf(patches);
  }

  @Override
  public double[][] matrix() {
    double[][] copy = new double[matrix.length][];
    Arrays.setAll(copy, i -> matrix[i].clone());
    return copy;
  }

  @Override
  public Flow.Field field(double[] values) {
    double[] flux = new double[amounts.length];
    Arrays.setAll(flux, i -> Vectors.dot(amounts[i], values));
    return new ChannelField(basis, modes, flux);
  }

  private static BandPolynomials polynomials(ChannelLayout channel, int comb, int detail) {
    double mu = BandBasis.crowding(channel.width(comb), Math.min(1, channel.gap()));
    return new BandPolynomials(mu, 3 + detail + (int) (mu * (0.75 + 0.25 * detail)));
  }

  /** Makes the patches, and returns for each shape of the flux its moment with each. */
  private double[][] moments(List<BandPolynomials> polynomials) {
    ChannelLayout channel = basis.channel();
    int along = basis.envelope().size();
    int all = along * (polynomials.get(0).size() + polynomials.get(1).size());
    double[][] moments = new double[basis.size()][all];
    for (int comb = 0; comb < 2; comb++) {
      int across = polynomials.get(comb).size();
      int each = across * along;
      int first = patches.size();
      double width = channel.width(comb) * channel.height() / each;
      patches.addAll(Collections.nCopies(each, new Response.Patch(comb == 0, width)));
      double[][] onBand = basis.bands().get(comb).moments(polynomials.get(comb));
      for (int s = 0; s < each; s++) {
        double[] share = new double[all];
        for (int p = 0; p < each; p++) {
          double cosine = s == 0 ? 1 : Math.sqrt(2) * Math.cos(Math.PI * s * (p + 0.5) / each);
          share[first + p] = cosine * Math.sqrt(channel.pairs()) / each;
        }
        double[] ofShapes = onBand[s % across];
        for (int j = 0; j < ofShapes.length; j++) {
          Vectors.add(moments[basis.index(comb, s / across) + j], ofShapes[j], share);
        }
      }
    }
    return moments;
  }
}
