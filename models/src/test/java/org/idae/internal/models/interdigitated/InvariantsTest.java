package org.idae.internal.models.interdigitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.interdigitated.ExactCases.DOUBLE;
import static org.idae.internal.models.interdigitated.ExactCases.EXACT;
import static org.idae.internal.models.interdigitated.ExactCases.OPEN;
import static org.idae.internal.models.interdigitated.ExactCases.mpfr;
import static org.idae.internal.models.interdigitated.ExactCases.shapeFactor;
import static org.idae.internal.models.interdigitated.ExactCases.solve;
import static org.idae.internal.models.interdigitated.ExactCases.values;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.ConformalMap;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.SolvedCell;

/** What holds for every cell, and so needs no table. */
@PropertyDefaults(tries = 300)
class InvariantsTest {
  record Lengths(double a, double b, double gap, double height) {
    double width() {
      return (a + b) / 2 + gap;
    }

    SolvedCell on(EllipticBackend backend) {
      return EXACT.solve(values(EXACT, a, b, gap, height), backend);
    }

    double conductance() {
      return shapeFactor(a, b, gap, height);
    }

    /** The walls, the edges with their neighbouring doubles, and points between. */
    double[] columns() {
      double left = a / 2;
      double right = left + gap;
      return new double[] {
        0,
        left / 3,
        Math.nextDown(left),
        left,
        left + gap / 1000,
        left + gap / 2,
        right,
        Math.nextUp(right),
        right + b / 5,
        width()
      };
    }

    double[] levels() {
      double top = Double.isFinite(height) ? height : 1e6 * width();
      return new double[] {0, 1e-300, top / 1e9, Math.min(top, gap) / 2, top / 3, top};
    }

    /** How far a rounding of the size of W's may move ξ at a point. */
    double sensitivity(double x, double z) {
      double toEdge = Math.min(Math.abs(x - a / 2), Math.abs(x - a / 2 - gap));
      return 1e-14 + 4e-15 * width() / Math.hypot(toEdge, z);
    }
  }

  /** Everything that the limits allow. */
  @Provide
  Arbitrary<Lengths> any() {
    Arbitrary<Double> length = ExactCases.decades(-12, 3);
    Arbitrary<Double> height = Arbitraries.oneOf(length, length, length, Arbitraries.just(OPEN));
    return Combinators.combine(length, length, length, height).as(Lengths::new);
  }

  @Provide
  Arbitrary<Lengths> usual() {
    Arbitrary<Double> length = ExactCases.decades(-6, -4);
    return Combinators.combine(length, length, length, ExactCases.decades(-6, -3)).as(Lengths::new);
  }

  @Property(seed = "1")
  void anOpenCellWithWidthEqualToGapHasShapeFactorOne(@ForAll("any") Lengths c) {
    assertThat(shapeFactor(c.gap, c.gap, c.gap, OPEN)).isCloseTo(1, within(1e-15));
  }

  @Property(seed = "2")
  void aThinCellConductsAlongItsGap(@ForAll("usual") Lengths c) {
    assertThat(shapeFactor(c.a, c.b, c.gap, 1e-12))
        .isCloseTo(2e-12 / c.gap, withinPercentage(1e-4));
  }

  @Property(seed = "3")
  void swappingAndScalingChangeNothing(@ForAll("usual") Lengths c) {
    SolvedCell swapped = solve(37 * c.b, 37 * c.a, 37 * c.gap, 37 * c.height);
    assertThat(swapped.shapeFactor().toDouble())
        .isCloseTo(c.conductance(), withinPercentage(1e-12));
    assertThat(mean(swapped) + mean(c.on(DOUBLE))).isCloseTo(1, within(2e-15));
  }

  @Property(seed = "4")
  void shapeFactorGrowsWithHeightAndWithEitherWidth(@ForAll("usual") Lengths c) {
    double before = c.conductance();
    assertThat(shapeFactor(c.a, c.b, c.gap, 1.1 * c.height))
        .isGreaterThan(before * (c.height < 3 * Math.min(c.width(), c.gap) ? 1 : 1 - 1e-15));
    assertThat(shapeFactor(c.a + c.gap / 5, c.b, 0.9 * c.gap, c.height)).isGreaterThan(before);
    assertThat(shapeFactor(c.a, c.b + c.gap / 5, 0.9 * c.gap, c.height)).isGreaterThan(before);
  }

  @Property(seed = "5")
  void equalWidthsGiveAnAntisymmetricField(@ForAll("usual") Lengths c) {
    ConcentrationField field = solve(c.a, c.a, c.gap, c.height).field().orElseThrow();
    double x = c.a / 2 + c.gap / 3;
    double[] xi = field.grid(new double[] {x, c.a + c.gap - x}, new double[] {c.height / 4})[0];
    assertThat(xi[0] + xi[1]).isCloseTo(1, within(1e-13));
  }

  /** With x = edge · sin θ the integrand is smooth and periodic, so the midpoint rule converges. */
  @Property(seed = "6", tries = 60)
  void densityIntegratesToTheShapeFactor(@ForAll("usual") Lengths c) {
    CurrentDensity density = c.on(DOUBLE).density().orElseThrow();
    int steps = 200;
    double onA = 0;
    double onB = 0;
    for (int i = 0; i < steps; i++) {
      double angle = Math.PI / 2 * (i + 0.5) / steps;
      double weight = Math.PI / 2 / steps * Math.cos(angle) / c.width();
      onA += c.a * weight * density.at(DOUBLE.of(c.a / 2 * Math.sin(angle))).toDouble();
      onB += c.b * weight * density.at(DOUBLE.of(c.width() - c.b / 2 * Math.sin(angle))).toDouble();
    }
    assertThat(onA).isCloseTo(c.conductance(), withinPercentage(1e-7));
    assertThat(-onB).isCloseTo(c.conductance(), withinPercentage(1e-7));
  }

  @Property(seed = "7", tries = 60)
  void meanIsTheMeanAlongTheRoof(@ForAll("usual") Lengths c) {
    double[] x = new double[1500];
    Arrays.setAll(x, i -> c.width() * (i + 0.5) / x.length);
    double[] roof = c.on(DOUBLE).field().orElseThrow().grid(x, new double[] {c.height})[0];
    assertThat(mean(c.on(DOUBLE))).isCloseTo(Arrays.stream(roof).sum() / x.length, within(1e-14));
  }

  @Property(seed = "8")
  void theMapUndoesItsInverse(
      @ForAll("any") Lengths c,
      @ForAll @IntRange(max = 10) int across,
      @ForAll @IntRange(max = 10) int along) {
    ConformalMap map = c.on(DOUBLE).field().orElseThrow().conformalMap().orElseThrow();
    assertThat(map.plateHeight().toDouble())
        .isCloseTo(c.conductance() / 2, withinPercentage(1e-12));
    Complex rho = new Complex(DOUBLE.of(across).over(10), map.plateHeight().times(along).over(10));
    Complex r = map.fromPlates(rho);
    assertThat(r.re().toDouble()).isBetween(0.0, c.width() * (1 + 1e-15));
    assertThat(r.im().toDouble()).isBetween(0.0, c.height);
    if (r.im().isFinite()) {
      Complex miss = map.toPlates(r).minus(rho);
      assertThat(Math.hypot(miss.re().toDouble(), miss.im().toDouble()))
          .isLessThan(20 * c.sensitivity(r.re().toDouble(), r.im().toDouble()));
    }
  }

  @Property(seed = "9")
  void noPointOfTheClosedCellIsUndefined(@ForAll("any") Lengths c) {
    ConcentrationField field = c.on(DOUBLE).field().orElseThrow();
    CurrentDensity density = c.on(DOUBLE).density().orElseThrow();
    double[] x = c.columns();
    double[] z = c.levels();
    double[][] grid = field.grid(x, z);
    for (int i = 0; i < x.length; i++) {
      assertThat(density.at(DOUBLE.of(x[i])).toDouble()).isNotNaN();
      for (int j = 0; j < z.length; j++) {
        double xi = field.xi(DOUBLE.of(x[i]), DOUBLE.of(z[j])).toDouble();
        assertThat(xi).isBetween(0.0, 1.0);
        assertThat(grid[j][i]).isBetween(0.0, 1.0).isCloseTo(xi, within(c.sensitivity(x[i], z[j])));
      }
    }
  }

  @Property(seed = "10", tries = 40)
  void theTwoBackendsAgree(
      @ForAll("any") Lengths c,
      @ForAll @IntRange(max = 9) int column,
      @ForAll @IntRange(max = 5) int level) {
    EllipticBackend many = mpfr(20);
    SolvedCell reference = c.on(many);
    assertThat(c.conductance())
        .isCloseTo(reference.shapeFactor().toDouble(), withinPercentage(1e-12));
    assertThat(mean(c.on(DOUBLE))).isCloseTo(mean(reference), withinPercentage(1e-12));
    double x = c.columns()[column];
    double z = c.levels()[level];
    assertThat(c.on(DOUBLE).field().orElseThrow().xi(DOUBLE.of(x), DOUBLE.of(z)).toDouble())
        .isCloseTo(
            reference.field().orElseThrow().xi(many.of(x), many.of(z)).toDouble(),
            within(c.sensitivity(x, z)));
  }

  private static double mean(SolvedCell cell) {
    return cell.meanXi().orElseThrow().toDouble();
  }
}
