package org.idae.internal.workbench.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.ValueGrid;

/**
 * Draws a field in true proportions. A cell too slender for that is drawn whole with z stretched,
 * over a close-up in true proportions.
 */
final class FieldFigure {
  private static final double FLATTEST = 1.0 / 8;
  private static final double STEEPEST = 3;
  private static final double CLOSE_UP_HEIGHTS = 4;

  /** With more bands in view, the lines would only make a blur. */
  private static final int MOST_WITH_LINES = 12;

  private static final int MOST_DRAWN = 150;

  private final DiffusionProfile field;
  private final Window whole;

  /** Which of the field's readings it shows. */
  private final int shown;

  private final Axis bar;

  FieldFigure(DiffusionProfile field, Optional<Double> top) {
    this.field = field;
    Section section = field.field().section();
    double width = section.width().toDouble();
    double uniform =
        width + section.bands().stream().mapToDouble(Section.Band::top).max().orElse(0);
    double height = section.height().toDouble();
    whole = new Window(section, 0, width, top.orElse(height > 1.5 * uniform ? uniform : height));

    if (field.state().isDriven()) {
      boolean anodic = field.state().point().orElseThrow().drop().signum() > 0;
      shown = anodic ? 2 : 1;
      bar = Axis.of((anodic ? "Reduced" : "Oxidised") + " species", Dimension.CONCENTRATION);
    } else {
      shown = 0;
      bar = Axis.of("Normalised concentration ξ");
    }
  }

  Figure figure() {
    List<String> notes = new ArrayList<>(List.of(field.state().caption()));
    double height = whole.section().height().toDouble();
    if (whole.top() < height) {
      notes.add(
          Double.isInfinite(height)
              ? "Open above"
              : "Roof at " + Dimension.LENGTH.format(height, 4));
    }
    double aspect = whole.aspect();
    if (aspect >= FLATTEST && aspect <= STEEPEST) {
      double across = aspect < 0.4 ? 640 : Math.max(230, Math.min(420, 400 / aspect));
      return panel(whole, notes)
          .trueProportions()
          .figure()
          .sized((int) across + 140, (int) Math.max(110, Math.min(480, across * aspect)) + 106);
    }
    notes.add("Whole cell, not to scale");
    if (aspect > STEEPEST) {
      return panel(whole, notes).figure();
    }
    Plot closeUp = panel(closeUp(), List.of("Close-up, to scale"));
    return Figure.grid(1, List.of(panel(whole, notes), closeUp.trueProportions())).sized(680, 480);
  }

  /** Around the first edge of a band that faces another band. */
  private Window closeUp() {
    double half = CLOSE_UP_HEIGHTS / 2 * whole.top();
    double edge =
        whole.bands().stream()
            .mapToDouble(Section.Band::right)
            .filter(x -> x < whole.right())
            .min()
            .orElse(0);
    double left = Math.max(0, Math.min(whole.right() - 2 * half, edge - half));
    return new Window(whole.section(), left, left + 2 * half, whole.top());
  }

  private Plot panel(Window window, List<String> notes) {
    double[] x = window.columns(110);
    double[] z = window.rows(120);
    double[][] values = field.grids(x, z)[shown];
    List<Section.Band> bands = window.bands();
    boolean lined = bands.size() <= MOST_WITH_LINES;
    Stream<String> all =
        Stream.concat(notes.stream(), Stream.of(lined ? "Flux lines in white" : ""));
    Plot plot =
        Plot.of(Axis.of("x", Dimension.LENGTH), Axis.of("z", Dimension.LENGTH))
            .title(all.filter(note -> !note.isEmpty()).collect(Collectors.joining(". ")))
            .colourMap(ValueGrid.of(x, z, values), bar);
    if (lined) {
      field
          .field()
          .conformalMap()
          .map(map -> FluxLines.of(map, window.columns(48), window.rows(32)))
          .orElseGet(() -> FluxLines.integrated(x, z, values, bands))
          .addTo(plot);
      plot.contours();
    }
    return bands.size() <= MOST_DRAWN ? BandBlocks.addTo(plot, window) : plot;
  }
}
