package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.junit.jupiter.api.Test;

/** The checks pass a right response, and catch the slips that a plugin's author can make. */
class ResponseChecksTest {
  private static final double GAP = 1e-5;

  /** A slab as wide as it is thick, whose response is spoilt in some way. */
  private record Slab(Real shapeFactor, double width, BiConsumer<Double, double[][]> spoil)
      implements CellModel, SolvedCell, Response {
    @Override
    public String id() {
      return "slab";
    }

    @Override
    public String description() {
      return "A slab";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public SolvedCell solve(Values values, EllipticBackend backend) {
      return this;
    }

    @Override
    public Optional<Real> length() {
      return Optional.of(shapeFactor);
    }

    @Override
    public Optional<Response> response(int detail) {
      return Optional.of(this);
    }

    @Override
    public List<Patch> patches() {
      return List.of(new Patch(true, width), new Patch(false, width));
    }

    @Override
    public double[][] at(double gammaSquared) {
      double x = Math.max(1e-100, Math.sqrt(gammaSquared) * GAP);
      double[][] y = {{x / Math.tanh(x), -x / Math.sinh(x)}, {-x / Math.sinh(x), x / Math.tanh(x)}};
      spoil.accept(x, y);
      return y;
    }

    @Override
    public double reach() {
      return GAP;
    }
  }

  private static void check(
      double shapeFactor, double width, BiConsumer<Double, double[][]> spoil) {
    EllipticBackend doubles = Idae.load().backend("double");
    ResponseChecks.check(
        Prediction.of(Case.of(new Slab(doubles.of(shapeFactor), width, spoil)), doubles));
  }

  @Test
  void aRightResponsePasses() {
    assertThatCode(() -> check(1, GAP, (x, y) -> {})).doesNotThrowAnyException();
  }

  @Test
  void aWrongOneFails() {
    assertThatThrownBy(() -> check(2, GAP, (x, y) -> {}))
        .hasMessageContaining("steady conductances");
    assertThatThrownBy(() -> check(1, GAP / 2, (x, y) -> {}))
        .hasMessageContaining("times its width");
    assertThatThrownBy(() -> check(1, GAP, (x, y) -> y[1][0] *= 1 + x / 100))
        .hasMessageContaining("transpose");
    assertThatThrownBy(() -> check(1, GAP, (x, y) -> y[1][1] += Math.pow(x, 3)))
        .hasMessageContaining("as γ rises");
    assertThatThrownBy(() -> check(1, GAP, (x, y) -> y[0][0] *= 1 + 1e-4 * Math.sin(1e6 * x)))
        .isInstanceOf(AssertionError.class);
  }
}
