package org.idae.internal.workbench.paper;

import java.math.BigDecimal;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Plot;
import org.idae.internal.workbench.sampling.Steps;

/** Cells with W = 1 m, whose lengths are therefore the paper's ratios to W. */
record UnitCells(Idae idae) {
  static final Axis X = Axis.of("x/W");
  static final Axis Z = Axis.of("z/W");
  static final Axis WIDTH = Axis.of("Band width w/W");
  static final Axis HEIGHT = Axis.of("H/W");
  static final Axis SHAPE_FACTOR = Axis.of("Shape factor G");

  /** Evenly spaced decimals, with both ends. */
  static double[] steps(double from, double to, int count) {
    return new Steps(BigDecimal.valueOf(from), BigDecimal.valueOf(to), count).doubles(0, count);
  }

  /** A number as short as it can be written, to three digits. */
  static String brief(double value) {
    return Dimension.NUMBER.format(value, 3);
  }

  /** A panel of the section, in true proportions, with its two half bands. */
  static Plot section(String title, double width, double height) {
    return Plot.of(X.range(0, 1), Z.range(0, height))
        .title(title)
        .trueProportions()
        .block(0, width / 2, 0, 0, "A")
        .block(1 - width / 2, 1, 0, 0, "B");
  }

  Case of(String model, double widthA, double widthB, double height) {
    return idae.newCase(model)
        .with("width-a", widthA)
        .with("width-b", widthB)
        .with("gap", 1 - (widthA + widthB) / 2)
        .with("height", height);
  }

  SolvedCell exact(double width, double height) {
    return idae.predict(of("interdigitated", width, width, height)).cell();
  }

  double shapeFactor(double width, double height) {
    return exact(width, height).shapeFactor().toDouble();
  }
}
