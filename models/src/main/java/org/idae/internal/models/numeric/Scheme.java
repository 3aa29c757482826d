package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.List;

/** A way to cut a stretch of an axis into elements that are small next to a band's edge. */
interface Scheme {
  /** The elements of a stretch that begins at an edge; none if its length is zero. */
  List<Element> fromEdge(double length);

  /** The degree of a polynomial that may stand for a smooth field; zero if none may. */
  int smoothDegree();

  /** The elements of a stretch that ends at an edge. */
  default List<Element> toEdge(double length) {
    List<Element> elements = new ArrayList<>();
    for (Element element : fromEdge(length)) {
      elements.add(0, new Element(element.size(), element.stencil().mirrored()));
    }
    return elements;
  }
}
