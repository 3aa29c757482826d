package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's finite volumes. A stretch takes the fewest cells that fill it when each is larger
 * than the last by the growth factor, and the factor is then lowered until they fit.
 *
 * @param smallest the size in metres of the cells at an edge
 * @param growth the largest ratio of neighbouring cells, from 1 up
 */
record ExponentialScheme(double smallest, double growth) implements Scheme {
  /** A growth factor rounded to a few digits must not add a cell to a stretch that it fitted. */
  private static final double SLACK = 1e-3;

  private static final int CELLS_PER_ELEMENT = 5;
  private static final int BISECTIONS = 60;

  /** How many cells a stretch takes. */
  double cells(double length) {
    if (length == 0) {
      return 0;
    }
    double uniform = length / smallest;
    double count = growth == 1 ? uniform : Math.log1p(uniform * (growth - 1)) / Math.log(growth);
    return Math.max(1, Math.ceil(count - SLACK));
  }

  @Override
  public int smoothDegree() {
    return 0;
  }

  @Override
  public List<Element> fromEdge(double length) {
    double[] sizes = sizes(length);
    List<Element> elements = new ArrayList<>();
    for (int first = 0; first < sizes.length; first += CELLS_PER_ELEMENT) {
      int end = Math.min(first + CELLS_PER_ELEMENT, sizes.length);
      double size = Arrays.stream(sizes, first, end).sum();
      double[] shares = Arrays.stream(sizes, first, end).map(cell -> cell / size).toArray();
      elements.add(new Element(size, new VolumeStencil(shares)));
    }
    return elements;
  }

  private double[] sizes(double length) {
    int count = (int) cells(length);
    double low = 1;
    double high = growth * (1 + SLACK);
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(series(middle, count)).sum() < length) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // Where even equal cells overfill the stretch, they all shrink.
    double[] sizes = series(low, count);
    double fit = length / Arrays.stream(sizes).sum();
    return Arrays.stream(sizes).map(size -> size * fit).toArray();
  }

  private double[] series(double ratio, int count) {
    double[] sizes = new double[count];
    Arrays.setAll(sizes, i -> i == 0 ? smallest : sizes[i - 1] * ratio);
    return sizes;
  }
}
