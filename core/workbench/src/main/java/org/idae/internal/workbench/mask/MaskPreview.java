package org.idae.internal.workbench.mask;

import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.io.mask.MaskLayout;
import org.idae.internal.io.mask.MaskLayout.Comb;
import org.idae.internal.io.mask.MaskLayout.Patch;

/** The whole mask in true proportions, beside a close-up of its first bands' ends. */
final class MaskPreview {
  /** More bands than this would merge into a pattern of the screen's own. */
  private static final int MOST_DRAWN = 16;

  private static final int CLOSE_PAIRS = 3;
  private static final double NANOMETRE = 1e-9;

  private MaskPreview() {}

  static Figure of(MaskLayout mask) {
    return Figure.row(whole(mask), closeUp(mask)).sized(860, 480);
  }

  private static Plot whole(MaskLayout mask) {
    long side = Math.max(mask.sizeX(), mask.sizeY());
    long marginX = Math.max(side / 20, (side / 2 - mask.sizeX()) / 2);
    long marginY = Math.max(side / 20, (side / 2 - mask.sizeY()) / 2);
    Patch frame = new Patch(-marginX, -marginY, mask.sizeX() + marginX, mask.sizeY() + marginY);
    Plot plot = panel(frame, "The whole mask");
    boolean few = mask.pairs() <= MOST_DRAWN;
    if (!few) {
      Patch array = mask.array();
      plot.band(
          NANOMETRE * array.left(),
          NANOMETRE * array.right(),
          NANOMETRE * array.bottom(),
          NANOMETRE * array.top(),
          mask.pairs() + " pairs, too fine to draw",
          false);
    }
    for (Comb comb : Comb.values()) {
      for (Patch patch : few ? mask.metal(comb) : mask.wiring(comb)) {
        add(plot, patch, patch.equals(mask.contact(comb)) ? comb.name() : "");
      }
    }
    return plot;
  }

  private static Plot closeUp(MaskLayout mask) {
    int pairs = Math.min(CLOSE_PAIRS, mask.pairs());
    long width = pairs * mask.period();
    Patch bus = mask.bus(Comb.A);
    Patch frame =
        new Patch(
            bus.left() - mask.gap(),
            bus.top() - Math.min(mask.busWidth(), width / 4),
            bus.left() + width,
            mask.array().bottom() + Math.min(mask.overlap(), width));
    Plot plot = panel(frame, "Close-up at the bus bar of A");
    add(plot, bus, "");
    for (int i = 0; i < pairs; i++) {
      for (Comb comb : Comb.values()) {
        add(plot, mask.band(comb, i), i == 0 ? comb.name() : "");
      }
    }
    return plot;
  }

  private static Plot panel(Patch frame, String title) {
    return Plot.of(
            Axis.of("x", Dimension.LENGTH)
                .range(NANOMETRE * frame.left(), NANOMETRE * frame.right()),
            Axis.of("y", Dimension.LENGTH)
                .range(NANOMETRE * frame.bottom(), NANOMETRE * frame.top()))
        .title(title)
        .trueProportions();
  }

  private static void add(Plot plot, Patch patch, String label) {
    plot.block(
        NANOMETRE * patch.left(),
        NANOMETRE * patch.right(),
        NANOMETRE * patch.bottom(),
        NANOMETRE * patch.top(),
        label);
  }
}
