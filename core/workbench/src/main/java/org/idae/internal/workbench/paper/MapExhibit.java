package org.idae.internal.workbench.paper;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.ConformalMap;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;

/** The conformal map in its three steps, r → v → ω → ρ. */
final class MapExhibit {
  private static final double WIDTH = 0.8;
  private static final double HEIGHT = 0.5;
  private static final int POINTS = 121;

  private final ConformalMap map;
  private final EllipticBackend backend;
  private final Modulus modulus;
  private final Complex edgeA;
  private final Complex edgeB;
  private final FigureData data =
      new FigureData("x_over_W", "z_over_W", "v_re", "v_im", "omega_re", "omega_im", "xi", "zeta");

  private MapExhibit(UnitCells cells) {
    map =
        cells.exact(WIDTH, HEIGHT).field().flatMap(ConcentrationField::conformalMap).orElseThrow();
    backend = map.plateHeight().backend();
    modulus = backend.fromPeriodRatio(backend.of(2 * HEIGHT));
    edgeA = halfPlane(point(WIDTH / 2, 0));
    edgeB = halfPlane(point(1 - WIDTH / 2, 0));
  }

  static Exhibit of(UnitCells cells) {
    return new MapExhibit(cells).exhibit();
  }

  private Exhibit exhibit() {
    double plates = map.plateHeight().toDouble();
    List<Plot> domains =
        List.of(
            UnitCells.section("(a) The cell, r = x + iz", WIDTH, HEIGHT),
            Plot.of(Axis.of("Re v").range(-2, 2), Axis.of("Im v").range(0, 2))
                .title("(b) A half-plane, v = −cd(2Kr/W)")
                .block(-1, edgeA.re().toDouble(), 0, 0, "A")
                .block(edgeB.re().toDouble(), 1, 0, 0, "B"),
            Plot.of(Axis.of("Re ω").range(-2, 4), Axis.of("Im ω").range(0, 3))
                .title("(c) The half-plane after a Möbius map, ω")
                .block(-2, 0, 0, 0, "A")
                .block(1, rearranged(point(1, 0)).re().toDouble(), 0, 0, "B"),
            Plot.of(Axis.of("ξ").range(0, 1), Axis.of("ζ").range(0, plates))
                .title("(d) Parallel plates, ρ = ξ + iζ")
                .block(0, 0, 0, plates, "A")
                .block(1, 1, 0, plates, "B"));
    domains.forEach(Plot::trueProportions);
    for (int tenth = 1; tenth < 10; tenth++) {
      double share = tenth / 10.0;
      trace(domains, "xi " + share, 0, along -> point(share, along * plates));
      trace(domains, "flux " + share, 1, along -> point(along, share * plates));
    }
    return new Exhibit(
        "map",
        "The conformal map",
        "Figure 2 of the paper. Three steps open the unit cell (w/W = 0.8, H/W = 0.5) into parallel plates. Blue lines have equal concentration and orange lines follow the flux; each domain shows the same lines.",
        Figure.grid(2, domains).sized(860, 540),
        data,
        List.of());
  }

  private void trace(
      List<Plot> domains, String name, int colour, DoubleFunction<Complex> onPlates) {
    double[][] parts = new double[8][POINTS];
    for (int i = 0; i < POINTS; i++) {
      // The ends stop just short of the boundary, where v and ω have their poles.
      Complex rho = onPlates.apply((i + 0.01) / (POINTS - 0.98));
      Complex r = map.fromPlates(rho);
      Complex v = halfPlane(r);
      double[] row =
          Stream.of(r, v, rearranged(v), rho)
              .flatMap(z -> Stream.of(z.re(), z.im()))
              .mapToDouble(Real::toDouble)
              .toArray();
      data.add(name, row);
      for (int part = 0; part < row.length; part++) {
        parts[part][i] = row[part];
      }
    }
    for (int domain = 0; domain < domains.size(); domain++) {
      domains
          .get(domain)
          .add(Series.line("", parts[2 * domain], parts[2 * domain + 1]).thin().colour(colour));
    }
  }

  /** v = −cd(2Kr/W). */
  private Complex halfPlane(Complex r) {
    Jacobi<Complex> jacobi = modulus.jacobi(r.times(modulus.quarterPeriod().times(2)));
    return jacobi.cn().over(jacobi.dn()).times(backend.of(-1));
  }

  /** The Möbius map that takes the middle of A to ∞, its edge to 0 and the edge of B to 1. */
  private Complex rearranged(Complex v) {
    Complex one = point(1, 0);
    return v.minus(edgeA).over(v.plus(one)).times(edgeB.plus(one).over(edgeB.minus(edgeA)));
  }

  private Complex point(double re, double im) {
    return new Complex(backend.of(re), backend.of(im));
  }
}
