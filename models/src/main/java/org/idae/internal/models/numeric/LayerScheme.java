package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * Spectral elements that resolve a diffusion layer of any thickness. They shrink towards an edge as
 * those of {@link SpectralScheme} do, but keep their degree, since the layer may lie in any of
 * them.
 *
 * @param smallest the size in metres of the element at an edge
 * @param degree of every element
 */
record LayerScheme(double smallest, int degree) implements Scheme {
  /** The largest ratio of the distances from the edge at which an element ends and begins. */
  private static final double GROWTH = 5;

  /** The coarsest mesh's smallest element, as a share of the smallest feature. */
  private static final double CORNER = 0.02;

  /** About the thickness in metres of a diffusion layer in water after a microsecond. */
  private static final double THINNEST_LAYER = 4e-8;

  /** How many times smaller each detail makes the smallest element. */
  private static final double SHRINKING = 3;

  private static final int FIRST_DEGREE = 3;
  private static final int LAST_DEGREE = 6;

  static LayerScheme of(Layout layout, int detail) {
    double coarsest = Math.min(CORNER * layout.smallestFeature(), THINNEST_LAYER);
    return new LayerScheme(
        coarsest / Math.pow(SHRINKING, detail), Math.min(FIRST_DEGREE + detail, LAST_DEGREE));
  }

  /** The layer covers the middle of a band too, so the field there is not smooth. */
  @Override
  public int smoothDegree() {
    return 0;
  }

  @Override
  public List<Element> fromEdge(double length) {
    List<Element> elements = new ArrayList<>();
    if (length == 0) {
      return elements;
    }
    int layers = (int) Math.ceil(Math.log(length / smallest) / Math.log(GROWTH));
    double start = 0;
    for (int layer = 0; layer <= layers; layer++) {
      double end = length * Math.pow(smallest / length, 1 - (double) layer / layers);
      elements.add(new Element(end - start, LobattoStencil.ofDegree(degree)));
      start = end;
    }
    return elements;
  }
}
