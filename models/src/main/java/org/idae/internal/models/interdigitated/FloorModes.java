package org.idae.internal.models.interdigitated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.GaussRule;

/**
 * Galerkin's method for an endless array of flat bands, in any medium that is uniform along the
 * floor. There a flux cos kx gives the value Z(k) cos kx, with k = mπ/W.
 *
 * <p>The flux on a band of half width a is a sum of T₂ₙ(x/a)/(π √(a² − x²)), which have its
 * singularity at the edges, and of the constant 1/2a, which it is at short times. Their Fourier
 * coefficients ψ are (−1)ⁿ J₂ₙ(ka) and sin(ka)/ka, and the matrix is Σ Z ψ ψᵀ/W over m > 0.
 *
 * <p>That sum converges like 1/m. Past the highest order, a product of two ψ is a smooth mean plus
 * oscillations that cancel. So the sum fades into an integral of the mean, which for two bands of
 * one comb is half the product of their envelopes, and for different combs is zero.
 */
final class FloorModes {
  /** The sum starts to fade at this multiple of the highest order. */
  private static final double PAST_ORDER = 1.3;

  /** The widths in ln k of the panels of the integral, which ends where 1/ka is 1e-11. */
  private static final double[] PANELS = {0.3, 0.4, 0.7, 1.2, 2, 2, 2, 2, 2, 3, 3, 3};

  private static final GaussRule PANEL_RULE = new GaussRule(6);
  private static final Map<Integer, GaussRule> FADE_RULES = new ConcurrentHashMap<>();

  /** One term w Z(k) ψ ψᵀ, whose ψ starts at an index and is zero elsewhere. */
  private static final class Term {
    final double wavenumber;
    final double weight;
    final int first;
    final double[] shape;

    Term(double wavenumber, double weight, int first, double[] shape) {
      this.wavenumber = wavenumber;
      this.weight = weight;
      this.first = first;
      this.shape = shape;
    }
  }

  private final double[] halfWidths;
  private final double width;
  private final int[] orders;
  private final List<Term> terms = new ArrayList<>();

  /**
   * The modes of an array, in any unit of length.
   *
   * @param halfWidths of A and of B
   * @param orders how many Chebyshev terms each has
   * @param fade the length of the fade, in radians of the slowest oscillation
   */
  FloorModes(double[] halfWidths, double gap, int[] orders, double fade) {
    this.halfWidths = halfWidths;
    this.orders = orders;
    width = halfWidths[0] + gap + halfWidths[1];
    double start = 0;
    double slowest = gap;
    for (int comb = 0; comb < 2; comb++) {
      start =
          Math.max(start, Math.max(Bessel.LARGE, 2 * PAST_ORDER * orders[comb]) / halfWidths[comb]);
      slowest = Math.min(slowest, PAST_ORDER * halfWidths[comb]);
    }
    double length = fade / slowest;
    for (int m = 1; m * Math.PI / width < start + length; m++) {
      double k = m * Math.PI / width;
      terms.add(new Term(k, (1 - faded((k - start) / length)) / width, 0, shape(m)));
    }
    GaussRule rule =
        FADE_RULES.computeIfAbsent(12 + Math.max(orders[0], orders[1]) / 3, GaussRule::new);
    double span = Math.log1p(length / start);
    for (int i = 0; i < rule.size(); i++) {
      double k = start * Math.exp(span * rule.node(i));
      addMean(k, k * span * rule.weight(i) * faded((k - start) / length));
    }
    addPanels(start + length);
  }

  /** How many functions there are on both combs. */
  int size() {
    return orders[0] + orders[1] + 2;
  }

  /** The index of a comb's constant function; its Chebyshev terms follow. A is 0 and B is 1. */
  int first(int comb) {
    return comb == 0 ? 0 : orders[0] + 1;
  }

  /** How many Chebyshev terms a comb has. */
  int orders(int comb) {
    return orders[comb];
  }

  /** The Fourier coefficients ψ of all functions for k = mπ/W, with m > 0. */
  double[] shape(int m) {
    double k = m * Math.PI / width;
    double[] shape = new double[size()];
    double[] bessel = {};
    for (int comb = 0; comb < 2; comb++) {
      double x = k * halfWidths[comb];
      bessel = isLikeA(comb) ? bessel : Bessel.evenJ(x, orders[comb]);
      int sign = comb == 1 && m % 2 == 1 ? -1 : 1;
      shape[first(comb)] = sign * Math.sin(x) / x;
      for (int n = 0; n < orders[comb]; n++) {
        shape[first(comb) + 1 + n] = sign * bessel[n];
      }
    }
    return shape;
  }

  /** The matrix for a medium, without the mode k = 0. */
  double[][] matrix(DoubleUnaryOperator medium) {
    Interruption.check();
    double[][] matrix = new double[size()][size()];
    double wavenumber = 0;
    double value = 0;
    for (Term term : terms) {
      if (term.wavenumber != wavenumber) {
        wavenumber = term.wavenumber;
        value = medium.applyAsDouble(wavenumber);
      }
      add(matrix, term, term.weight * value);
    }
    // The two diagonal blocks of like combs are equal, and only that of A has had the means.
    for (int i = 0; isLikeA(1) && i < first(1); i++) {
      System.arraycopy(matrix[i], 0, matrix[first(1) + i], first(1), i + 1);
    }
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private static void add(double[][] matrix, Term term, double factor) {
    double[] shape = term.shape;
    for (int i = 0; i < shape.length; i++) {
      double[] row = matrix[term.first + i];
      double scaled = factor * shape[i];
      for (int j = 0; j <= i; j++) {
        row[term.first + j] += scaled * shape[j];
      }
    }
  }

  private void addPanels(double from) {
    double start = from;
    for (double panel : PANELS) {
      for (int i = 0; i < PANEL_RULE.size(); i++) {
        double k = start * Math.exp(panel * PANEL_RULE.node(i));
        addMean(k, k * panel * PANEL_RULE.weight(i));
      }
      start *= Math.exp(panel);
    }
  }

  /** The mean of the W dk/π modes around a wavenumber. The envelope of sin(x)/x is −i/x. */
  private void addMean(double k, double dk) {
    for (int comb = 0; comb < 2; comb++) {
      if (isLikeA(comb)) {
        continue;
      }
      double x = k * halfWidths[comb];
      double[][] envelopes = Bessel.evenEnvelopes(x, orders[comb]);
      for (int part = 0; part < 2; part++) {
        double[] shape = new double[orders[comb] + 1];
        shape[0] = part == 0 ? 0 : -1 / x;
        System.arraycopy(envelopes[part], 0, shape, 1, orders[comb]);
        terms.add(new Term(k, dk / (2 * Math.PI), first(comb), shape));
      }
    }
  }

  /** Whether it is B, and B has the functions of A, so that their work can be shared. */
  private boolean isLikeA(int comb) {
    return comb == 1 && halfWidths[1] == halfWidths[0] && orders[1] == orders[0];
  }

  /** A step from 0 to 1 with four continuous derivatives: the integral of 630 t⁴ (1 − t)⁴. */
  private static double faded(double t) {
    double square = t * t;
    return t <= 0 ? 0 : square * square * t * (126 + t * (-420 + t * (540 + t * (-315 + t * 70))));
  }
}
