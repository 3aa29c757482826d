package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Weights;
import org.junit.jupiter.api.Test;

/**
 * What every {@link CellModel} must do. Extend it in a test and return the model:
 *
 * <pre>{@code
 * class MyModelTest extends ModelContract {
 *   protected CellModel model() {
 *     return new MyModel();
 *   }
 * }
 * }</pre>
 *
 * <p>It runs on both built-in backends, and on any other on the test class path. It checks that the
 * results are consistent; add tests of their values against a source of your own.
 */
public abstract class ModelContract {
  private static final int STEPS = 6;

  /** For subclasses. */
  protected ModelContract() {}

  /** The model under test. */
  protected abstract CellModel model();

  /**
   * The case to check. By default each required parameter, and a length and pairs, take their
   * examples.
   */
  protected Case example() {
    Case input = Case.of(model());
    for (Parameter parameter : model().parameters()) {
      if (parameter.isRequired() || Set.of("length", "pairs").contains(parameter.key())) {
        assertThat(parameter.example()).as("the example of %s", parameter).isPresent();
        input = input.with(parameter.key(), parameter.example().orElseThrow());
      }
    }
    return input;
  }

  @Test
  void isRegisteredAndDescribed() {
    Idae idae = Idae.load();
    assertThat(idae.problems()).isEmpty();
    assertThat(idae.model(model().id())).hasSameClassAs(model());
    assertThat(model().description()).isNotBlank();
    for (Parameter parameter : model().parameters()) {
      assertThat(parameter.help()).as("the help of %s", parameter).isNotBlank();
      parameter
          .shorthand()
          .ifPresent(shorthand -> assertThat(model().parameters()).contains(shorthand));
    }
  }

  @Test
  void refusesACaseThatLacksARequiredValue() {
    for (Parameter left : model().parameters().stream().filter(Parameter::isRequired).toList()) {
      Case input = Case.of(model());
      for (Map.Entry<String, String> value : example().cell().given().entrySet()) {
        input =
            value.getKey().equals(left.key())
                ? input
                : input.with(value.getKey(), value.getValue());
      }
      Case incomplete = input;
      if (incomplete.cell().quantity(left).isEmpty()) {
        assertThatThrownBy(() -> Idae.load().predict(incomplete))
            .as("without %s", left)
            .isInstanceOf(InputException.class);
      }
    }
  }

  @Test
  void givesTheSameFiniteResultsOnEveryBackend() {
    List<Reading> first = predictions().get(0).readings();
    for (Prediction prediction : predictions()) {
      List<Reading> readings = prediction.readings();
      assertThat(readings)
          .extracting(Reading::key)
          .doesNotHaveDuplicates()
          .isEqualTo(first.stream().map(Reading::key).toList());
      assertThat(readings).allMatch(reading -> reading.value().isFinite());
      assertThat(readings)
          .allMatch(reading -> reading.value().backend().id().equals(prediction.backend().id()));
      assertThat(readings.get(0).value().toDouble())
          .isCloseTo(
              first.get(0).value().toDouble(), withinPercentage(100 * tolerance(prediction)));
    }
  }

  @Test
  void carriesTheCurrentOfItsConductance() {
    for (Prediction prediction : predictions()) {
      SolvedCell cell = prediction.cell();
      // With 1 mM at 1e-9 m²/s and nothing at the collector, y_A − y_B is 1e-9 mol/(m s).
      if (cell.flow().isPresent()) {
        FlowContract.check(
            prediction.with(
                prediction.input().with("conc-red", "1 mM").with("diffusion", "1e-9 m2/s")));
        continue;
      }
      double conductance =
          cell.shapeFactor().toDouble()
              + cell.bulkExchange().map(bulk -> bulk.fromA().toDouble()).orElse(0.0);
      double metres = cell.length().orElseThrow().times(cell.bands().orElseThrow()).toDouble();
      Case filled = prediction.input().with("conc-red", "1 mM").with("diffusion", "1e-9 m2/s");
      assertThat(prediction.with(filled).limitingCurrent().toDouble())
          .isPositive()
          .isCloseTo(96485.33212 * 1e-9 * conductance * metres, withinPercentage(1e-6));
      cell.meanXi().ifPresent(mean -> assertThat(mean.toDouble()).isStrictlyBetween(0.0, 1.0));
    }
  }

  @Test
  void aFieldIsBoundedAndMeetsItsElectrodes() {
    for (Prediction prediction : predictions()) {
      prediction
          .cell()
          .field()
          .ifPresent(field -> check(field, prediction.backend(), tolerance(prediction)));
    }
  }

  @Test
  void aDensityLeavesAAndEntersB() {
    for (Prediction prediction : predictions()) {
      Optional<CurrentDensity> density = prediction.cell().density();
      for (Section.Band band : density.map(d -> d.section().bands()).orElse(List.of())) {
        Real value =
            density.orElseThrow().at(prediction.backend().of((band.left() + band.right()) / 2));
        if (band.top() == 0) {
          assertThat(value.signum()).isEqualTo(band.isA() ? 1 : -1);
        }
      }
    }
  }

  @Test
  void aResponseIsPassiveAndEndsInTheSteadyState() {
    Prediction prediction = predictions().get(0);
    if (prediction.cell().response(0).isPresent()) {
      ResponseChecks.check(prediction);
    }
  }

  @Test
  void anElectricFieldAgreesWithTheConductanceAndStoresEnergy() {
    SolvedCell cell = predictions().get(0).cell();
    if (cell.electrostatics().isPresent()) {
      ElectrostaticsChecks.check(cell);
    }
  }

  @Test
  void slowKineticsLowerTheConductance() {
    SolvedCell cell = predictions().get(0).cell();
    cell.kinetics()
        .ifPresent(
            kinetics -> {
              double fast = cell.shapeFactor().toDouble();
              double infinity = Double.POSITIVE_INFINITY;
              assertThat(kinetics.at(infinity, infinity).shapeFactor().toDouble())
                  .isCloseTo(fast, withinPercentage(1e-4));
              assertThat(kinetics.at(1, infinity).shapeFactor().toDouble())
                  .isStrictlyBetween(0.0, fast);
              assertThat(kinetics.at(infinity, 1).shapeFactor().toDouble())
                  .isStrictlyBetween(0.0, fast);
            });
  }

  private static void check(ConcentrationField field, EllipticBackend backend, double tolerance) {
    Section section = field.section();
    double width = section.width().toDouble();
    double height = section.height().isFinite() ? section.height().toDouble() : width;
    double[] x = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> width * i / STEPS).toArray();
    double[] z = IntStream.rangeClosed(0, STEPS).mapToDouble(j -> height * j / STEPS).toArray();
    double[][] grid = field.grid(x, z);
    for (int j = 0; j < z.length; j++) {
      for (int i = 0; i < x.length; i++) {
        // At a band's edge ξ has a square-root cusp, which magnifies the rounding of x.
        assertThat(field.xi(backend.of(x[i]), backend.of(z[j])).toDouble())
            .isBetween(-tolerance, 1 + tolerance)
            .isCloseTo(grid[j][i], within(Math.sqrt(tolerance)));
        Weights weights = field.weights(backend.of(x[i]), backend.of(z[j]));
        assertThat(weights.b().toDouble()).isCloseTo(grid[j][i], within(Math.sqrt(tolerance)));
        assertThat(weights.a().plus(weights.b()).plus(weights.bulk()).toDouble())
            .isCloseTo(1, within(tolerance));
      }
    }
    for (Section.Band band : section.bands()) {
      Real xi = field.xi(backend.of((band.left() + band.right()) / 2), backend.of(band.top()));
      assertThat(xi.toDouble()).isCloseTo(band.isA() ? 0 : 1, within(tolerance));
    }
    assertThatThrownBy(() -> field.xi(backend.of(1.01 * width), backend.of(0)))
        .isInstanceOf(InputException.class);
  }

  private List<Prediction> predictions() {
    List<EllipticBackend> backends = Idae.load().backends();
    assertThat(backends).as("backends on the test class path").isNotEmpty();
    return backends.stream().map(backend -> Prediction.of(example(), backend)).toList();
  }

  private static double tolerance(Prediction prediction) {
    return Math.max(1e-12, 2 * prediction.cell().errorEstimate().orElse(0));
  }
}
