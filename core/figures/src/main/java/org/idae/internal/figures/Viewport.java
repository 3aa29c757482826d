package org.idae.internal.figures;

import java.awt.geom.Rectangle2D;

/** Where a panel's data lie on the page. */
record Viewport(Rectangle2D area, Scale x, Scale y) {
  double across(double value) {
    return area.getMinX() + x.fraction(value) * area.getWidth();
  }

  double down(double value) {
    return area.getMaxY() - y.fraction(value) * area.getHeight();
  }
}
