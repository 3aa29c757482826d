package org.idae.internal.models.interdigitated;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.idae.api.Idae;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;

/** Short ways to the cells of these tests. */
final class ExactCases {
  static final CellModel EXACT = new InterdigitatedModel();
  static final EllipticBackend DOUBLE = Idae.load().backend("double");
  static final double OPEN = Double.POSITIVE_INFINITY;
  private static final EllipticBackend MPFR = Idae.load().backend("mpfr");

  private ExactCases() {}

  static EllipticBackend mpfr(int digits) {
    return MPFR.withPrecision(digits, 10).orElseThrow();
  }

  /** Full widths, gap and height in metres. */
  static Values values(CellModel model, double a, double b, double gap, double height) {
    return Values.of(model.parameters())
        .with("width-a", a)
        .with("width-b", b)
        .with("gap", gap)
        .with("height", height);
  }

  static SolvedCell solve(double a, double b, double gap, double height) {
    return EXACT.solve(values(EXACT, a, b, gap, height), DOUBLE);
  }

  static double shapeFactor(double a, double b, double gap, double height) {
    return solve(a, b, gap, height).shapeFactor().toDouble();
  }

  static Real real(EllipticBackend backend, String decimal) {
    return backend.of(new BigDecimal(decimal));
  }

  static double relativeError(Real actual, String expected) {
    Real exact = real(actual.backend(), expected);
    return actual.minus(exact).over(exact).abs().toDouble();
  }

  /** Numbers spread evenly over the decades between two powers of ten, both included. */
  static Arbitrary<Double> decades(int from, int to) {
    return Arbitraries.integers()
        .between(1000 * from, 1000 * to)
        .withDistribution(RandomDistribution.uniform())
        .map(n -> Math.max(Math.pow(10, n / 1000.0), 1e-12));
  }
}
