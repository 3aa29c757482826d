package org.idae.internal.models.interdigitated;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.Interruption;

/**
 * A block of columns of a grid. It tables the factors of {@link ExactField} that depend on x, and
 * hands whole rows to the backend.
 */
final class FieldGrid {
  /** Few enough columns for their tables to stay in the processor's cache. */
  private static final int BLOCK = 512;

  private final ExactField field;
  private final UnitCell cell;
  private final Abscissa[] stations;
  private final double[] stretch;
  private final DoubleFunction<double[][]> numerators;
  private final DoubleFunction<double[][]> denominators;

  /** In each column, ξ = base + slope · min(Im arcsn s, K)/K. */
  private final double[] base;

  private final double[] slope;

  private FieldGrid(ExactField field, UnitCell cell, double[] x) {
    this.field = field;
    this.cell = cell;
    this.stations = new Abscissa[x.length];
    this.stretch = new double[x.length];
    this.base = new double[x.length];
    this.slope = new double[x.length];
    double[] near = new double[x.length];
    double[] far = new double[x.length];
    Real floor = cell.backend.of(0);
    for (int i = 0; i < x.length; i++) {
      Abscissa station = cell.station(cell.section.locate(cell.backend.of(x[i]), floor).re());
      stations[i] = station;
      near[i] = station.x().toDouble();
      far[i] = station.rest().toDouble();
      if (field.isDeepInGap(station)) {
        stretch[i] = 1;
        base[i] = field.toPlates(station, floor).re().toDouble();
      } else {
        stretch[i] = field.stretch(station).toDouble();
        base[i] = station.side().mirrored() ? 1 : 0;
        slope[i] = station.side().mirrored() ? -1 : 1;
      }
    }
    this.numerators = cell.theta.rows(near);
    this.denominators = cell.theta.rows(far);
  }

  static double[][] values(ExactField field, UnitCell cell, double[] x, double[] z) {
    double[][] rows = new double[z.length][x.length];
    for (int start = 0; start < x.length; start += BLOCK) {
      int end = Math.min(x.length, start + BLOCK);
      FieldGrid block = new FieldGrid(field, cell, Arrays.copyOfRange(x, start, end));
      for (int j = 0; j < z.length; j++) {
        Interruption.check();
        System.arraycopy(block.row(z[j]), 0, rows[j], start, end - start);
      }
    }
    return rows;
  }

  private double[] row(double height) {
    Real z = cell.section.locate(cell.backend.of(0), cell.backend.of(height)).im();
    if (z.signum() == 0) {
      // The floor holds the edges and the exact values 0 and 1.
      return Arrays.stream(stations)
          .mapToDouble(station -> field.toPlates(station, z).re().toDouble())
          .toArray();
    }
    Real level = field.level(z);
    double[][] s = numerators.apply(level.toDouble());
    complete(s, denominators.apply(-level.toDouble()), field.turn(level));
    double[] xi = cell.complement.imaginaryArcsn(s[0], s[1]);
    double scale = 1 / cell.plateDistance.toDouble();
    for (int i = 0; i < xi.length; i++) {
      xi[i] = base[i] + slope[i] * Math.min(Math.abs(xi[i]) * scale, 1);
    }
    return xi;
  }

  /** Turns the numerators into s, in place. */
  private void complete(double[][] s, double[][] denominator, Complex turn) {
    double cos = turn.re().toDouble();
    double sin = turn.im().toDouble();
    double[] re = s[0];
    double[] im = s[1];
    double[] overRe = denominator[0];
    double[] overIm = denominator[1];
    for (int i = 0; i < re.length; i++) {
      double size = stretch[i] / (overRe[i] * overRe[i] + overIm[i] * overIm[i]);
      double x = size * (re[i] * overRe[i] + im[i] * overIm[i]);
      double y = size * (im[i] * overRe[i] - re[i] * overIm[i]);
      re[i] = x * cos - y * sin;
      im[i] = x * sin + y * cos;
    }
  }
}
