package org.idae.internal.workbench.field;

import java.util.List;
import org.idae.api.model.Section;
import org.idae.internal.figures.Plot;

/** Draws the bands in a window of a field. */
final class BandBlocks {
  /** A band narrower than this share of the panel would be lost under its label. */
  private static final double NARROWEST_LABELLED = 0.08;

  private BandBlocks() {}

  /** Two wide bands carry their names. Those of an array are black and white, with a legend. */
  static Plot addTo(Plot plot, Window window) {
    List<Section.Band> bands = window.bands();
    double narrowest = NARROWEST_LABELLED * (window.right() - window.left());
    boolean labelled =
        bands.size() <= 2 && bands.stream().allMatch(b -> b.right() - b.left() >= narrowest);
    for (Section.Band band : bands) {
      String name = band.isA() ? "A" : "B";
      if (labelled) {
        plot.block(band.left(), band.right(), band.bottom(), band.top(), name);
      } else {
        plot.band(band.left(), band.right(), band.bottom(), band.top(), "Comb " + name, band.isA());
      }
    }
    return plot;
  }
}
