package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * Spectral elements that shrink geometrically, and fall in degree, towards an edge. Each level adds
 * one layer of them and one to the highest degree, which divides the error by about five in spite
 * of the edge's singularity.
 *
 * @param level from 1 up
 * @param smallestFeature the length in metres below which the field is that of a lone corner
 */
record SpectralScheme(int level, double smallestFeature) implements Scheme {
  /** How much nearer to the edge each layer begins than it ends. */
  private static final double RATIO = 0.2;

  @Override
  public int smoothDegree() {
    return level;
  }

  @Override
  public List<Element> fromEdge(double length) {
    List<Element> elements = new ArrayList<>();
    if (length == 0) {
      return elements;
    }
    int aboveCorner = (int) Math.round(Math.log(smallestFeature / length) / Math.log(RATIO));
    int layers = aboveCorner + level + 1;
    double start = 0;
    for (int layer = 0; layer <= layers; layer++) {
      double end = length * Math.pow(RATIO, layers - layer);
      int degree = Math.min(2 + 2 * layer / 3, level + 1);
      elements.add(new Element(end - start, LobattoStencil.ofDegree(degree)));
      start = end;
    }
    return elements;
  }
}
