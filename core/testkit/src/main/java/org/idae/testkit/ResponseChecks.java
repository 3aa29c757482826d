package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Transient;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;

/** What every {@link Response} must do. */
final class ResponseChecks {
  private static final int DETAIL = 2;
  private static final double TOLERANCE = 5e-3;
  private static final double ROUNDING = 1e-8;

  private ResponseChecks() {}

  static void check(Prediction prediction) {
    Response response = prediction.cell().response(DETAIL).orElseThrow();
    assertThat(response.patches()).as("the patches").allMatch(patch -> patch.width() > 0);
    assertThat(response.patches()).extracting(Response.Patch::isA).contains(true, false);
    assertThat(response.reach()).as("the reach").isPositive();
    checkSteadyState(prediction.cell(), response);
    double width =
        response.patches().stream()
            .filter(Response.Patch::isA)
            .mapToDouble(Response.Patch::width)
            .sum();
    double size = Math.min(width, response.reach());
    checkPassive(response, size);
    double gamma = 1e3 * Math.max(1 / size, prediction.cell().shapeFactor().toDouble() / width);
    assertThat(between(response, response.at(gamma * gamma), true, true) / (gamma * width))
        .as("Y of A over γ times its width, at a large γ")
        .isCloseTo(1, within(0.05));
    checkStep(prediction, size);
  }

  private static void checkSteadyState(SolvedCell cell, Response response) {
    double[][] steady = response.at(0);
    double shape = cell.shapeFactor().toDouble();
    for (boolean isA : new boolean[] {true, false}) {
      double bulk =
          cell.bulkExchange().map(g -> (isA ? g.fromA() : g.fromB()).toDouble()).orElse(0.0);
      assertThat(between(response, steady, isA, isA))
          .as("Y(0) of an electrode, against its steady conductances")
          .isCloseTo(shape + bulk, within(TOLERANCE * (shape + bulk)));
    }
    assertThat(between(response, steady, true, false))
        .as("Y(0) between the electrodes, against the shape factor")
        .isCloseTo(-shape, within(TOLERANCE * shape));
  }

  /** A cell that only stores and conducts has a Y that is symmetric, and rises ever more slowly. */
  private static void checkPassive(Response response, double size) {
    double[][] steady = response.at(0);
    double[][] before = steady;
    double[] slopes = new double[steady.length];
    Arrays.fill(slopes, Double.POSITIVE_INFINITY);
    for (int power = -2; power <= 4; power++) {
      double square = Math.pow(10, power) / (size * size);
      double[][] y = response.at(square);
      for (int i = 0; i < y.length; i++) {
        for (int j = 0; j < i; j++) {
          assertThat(y[i][j])
              .as("Y, against its transpose")
              .isCloseTo(y[j][i], within(ROUNDING * (y[i][i] + y[j][j])));
        }
        assertThat(y[i][i])
            .as("Y of a patch, as γ rises")
            .isGreaterThan(before[i][i] * (1 - ROUNDING));
        double slope = (y[i][i] - steady[i][i]) / square;
        assertThat(slope)
            .as("(Y − Y(0))/γ², as γ rises")
            .isLessThan(slopes[i] + ROUNDING * y[i][i] / square);
        slopes[i] = slope;
      }
      before = y;
    }
  }

  /** Noise between the samples of a response shows as a large error estimate. */
  private static void checkStep(Prediction prediction, double size) {
    double diffusion = 1e-9;
    Case filled = prediction.input().with("conc-red", "1 mM").with("diffusion", diffusion);
    double time = Math.max(1e-8, Math.min(1e6, size * size / diffusion));
    Transient step = Dynamics.of(prediction.with(filled)).step(time / 10, 10 * time);
    assertThat(step.at(time).errorEstimate())
        .as("the error estimate of a step")
        .isLessThan(TOLERANCE);
    assertThat(step.at(time).currentA())
        .as("the current after a step, against its limit")
        .isGreaterThan((1 - TOLERANCE) * step.finalCurrentA().orElseThrow());
  }

  private static double between(
      Response response, double[][] y, boolean rowsOfA, boolean columnsOfA) {
    List<Response.Patch> patches = response.patches();
    assertThat(y).as("Y").hasDimensions(patches.size(), patches.size());
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < y.length; j++) {
        sum += patches.get(i).isA() == rowsOfA && patches.get(j).isA() == columnsOfA ? y[i][j] : 0;
      }
    }
    return sum;
  }
}
