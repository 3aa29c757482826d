package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.idae.internal.models.Vectors;

/**
 * The electrodes of a finite array. Each function is a shape on a band times an {@link Envelope}
 * along the array. A comb's shapes are the constant, then some on the left half of a band, and then
 * their mirror images on the right half.
 */
final class ArrayElectrodes implements ElectrodeSpace {
  /** Stands for a comb where a strip ends in the bulk. */
  private static final int NONE = -1;

  private final long pairs;
  private final List<Envelope> envelopes;
  private final StripElectrodes between;
  private final StripElectrodes[] ends = new StripElectrodes[2];

  /** For each comb, the shapes at the nodes of a half band. They vanish in its middle. */
  private final double[][][] shapes = new double[2][][];

  ArrayElectrodes(Layout layout, Scheme scheme, int detail) {
    pairs = layout.pairs();
    envelopes = Envelope.ladder(pairs, detail);
    between = new StripElectrodes(Strip.between(layout, scheme));
    double reach = layout.width() + layout.thickness();
    RobinTraces traces = new RobinTraces(between, layout, reach);
    for (int comb = A; comb <= B; comb++) {
      ends[comb] = new StripElectrodes(Strip.end(layout, scheme, comb));
      traces.include(new RobinTraces(ends[comb], layout, reach), comb);
      shapes[comb] = shapes(comb, traces.dominant(comb, detail));
    }
  }

  /**
   * The traces are even about the middle of a band. A flux along the array needs odd functions too,
   * and x itself serves, as the traces hold what is steep at an edge.
   */
  private double[][] shapes(int comb, double[][] traces) {
    Strip end = ends[comb].strip();
    double[] x =
        Arrays.stream(ends[comb].nodes(comb))
            .mapToDouble(node -> end.x().position(end.column(node)))
            .toArray();
    List<double[]> chosen = new ArrayList<>();
    chosen.add(Vectors.scaled(x, 1 / x[x.length - 1]));
    for (int k = 1; k < traces.length; k++) {
      Vectors.add(traces[k], -traces[k][0], between.unit(comb));
      double largest = Arrays.stream(traces[k]).map(Math::abs).max().orElseThrow();
      chosen.add(Vectors.scaled(traces[k], 1 / largest));
    }
    return chosen.toArray(double[][]::new);
  }

  private int functions(int comb) {
    return (1 + 2 * shapes[comb].length) * envelopes.size();
  }

  private int first(int comb) {
    return comb == B ? functions(A) : 0;
  }

  @Override
  public double[] unit(int comb) {
    double[] unit = new double[functions(comb)];
    unit[0] = 1;
    return unit;
  }

  @Override
  public double[][] overlaps(int comb) {
    double[][] halves = Vectors.diagonal(shapes[comb], shapes[comb]);
    double[][] whole = new double[1 + halves.length][halves[0].length];
    Arrays.fill(whole[0], 1);
    System.arraycopy(halves, 0, whole, 1, halves.length);
    double[][] lengths = between.overlaps(comb);
    double[][] onBand = Vectors.project(Vectors.diagonal(lengths, lengths), whole);
    int count = envelopes.size();
    double[][] overlaps = new double[functions(comb)][functions(comb)];
    for (int i = 0; i < overlaps.length; i++) {
      for (int j = 0; j < overlaps.length; j++) {
        overlaps[i][j] =
            onBand[i / count][j / count]
                * envelopes.get(i % count).overlap(envelopes.get(j % count), pairs);
      }
    }
    return overlaps;
  }

  @Override
  public double[][] fluxes(double gammaSquared) {
    Slice inner = new Slice(between, gammaSquared);
    DrivenSpan fromAToB = inner.span(A, B);
    DrivenSpan whole = new Slice(ends[A], gammaSquared).span(NONE, A).then(fromAToB);
    if (pairs > 1) {
      whole = whole.then(inner.span(B, A).then(fromAToB), pairs - 1);
    }
    return whole.then(new Slice(ends[B], gammaSquared).span(B, NONE)).fluxes();
  }

  /** A strip's matrix for the bulk, and for each of its half bands the shapes and the port. */
  private final class Slice {
    private final int[] firstShapes = new int[2];
    private final int[] portSizes = new int[2];
    private final double[][] matrix;

    Slice(StripElectrodes electrodes, double gammaSquared) {
      Strip strip = electrodes.strip();
      int[][] above = new int[2][];
      int leftComb = electrodes.nodes(A).length > 0 ? A : B;
      above[leftComb] = Arrays.stream(strip.leftPort().free()).skip(1).toArray();
      above[1 - leftComb] = Arrays.stream(strip.rightPort().free()).skip(1).toArray();
      double[][] nodal =
          electrodes.reduce(gammaSquared, Stream.of(above).flatMapToInt(Arrays::stream).toArray());
      List<double[]> rows = new ArrayList<>();
      rows.add(placed(nodal.length, nodal.length - 1, 1));
      int onBand = 0;
      int inPort = electrodes.nodes(A).length + electrodes.nodes(B).length;
      for (int comb = A; comb <= B; comb++) {
        if (electrodes.nodes(comb).length > 0) {
          firstShapes[comb] = rows.size();
          portSizes[comb] = 1 + above[comb].length;
          for (double[] shape : shapes[comb]) {
            rows.add(placed(nodal.length, onBand, shape));
          }
          rows.add(placed(nodal.length, onBand, electrodes.unit(comb)));
          onBand += electrodes.nodes(comb).length;
          for (int i = 0; i < above[comb].length; i++) {
            rows.add(placed(nodal.length, inPort++, 1));
          }
        }
      }
      matrix = Vectors.project(nodal, rows.toArray(double[][]::new));
    }

    /** The strip with the given combs at its two sides. From B to A it enters the next pair. */
    DrivenSpan span(int left, int right) {
      int functions = functions(A) + functions(B);
      int[] combs = {left, right};
      int[] ports = Arrays.stream(combs).map(comb -> comb == NONE ? 0 : portSizes[comb]).toArray();
      int steps = left == B && right == A ? 1 : 0;
      int[] sources = new int[1 + functions + ports[0] + ports[1]];
      double[] factors = new double[sources.length];
      factors[0] = 1;
      for (int side = 0; side < 2; side++) {
        int comb = combs[side];
        if (comb == NONE) {
          continue;
        }
        int count = shapes[comb].length;
        // The strip's left side is the right half of a band.
        int place = 1 + first(comb) + (1 + (1 - side) * count) * envelopes.size();
        for (int k = 0; k < count; k++) {
          for (Envelope envelope : envelopes) {
            sources[place] = firstShapes[comb] + k;
            factors[place++] = side == 0 ? envelope.at(0, steps) : envelope.at(steps, 0);
          }
        }
        place = 1 + functions + side * ports[0];
        for (int i = 0; i < ports[side]; i++) {
          sources[place] = firstShapes[comb] + count + i;
          factors[place++] = 1;
        }
      }
      DrivenSpan span =
          new DrivenSpan(envelopes, functions, ports[0], ports[1], first(right), steps);
      span.fill(matrix, sources, factors);
      return span;
    }
  }

  private static double[] placed(int size, int start, double... values) {
    double[] row = new double[size];
    System.arraycopy(values, 0, row, start, values.length);
    return row;
  }
}
