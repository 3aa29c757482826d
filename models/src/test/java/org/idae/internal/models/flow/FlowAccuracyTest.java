package org.idae.internal.models.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.idae.internal.models.flow.FlowCases.IDAE;
import static org.idae.internal.models.flow.FlowCases.channel;
import static org.idae.internal.models.flow.FlowCases.reading;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Mode;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FlowAccuracyTest {
  @ParameterizedTest
  @CsvFileSource(resources = "flow.csv", numLinesToSkip = 1)
  void meetsFiniteElements(
      double a,
      double b,
      double gap,
      double height,
      int pairs,
      double velocity,
      double ox,
      double red,
      double currentA,
      double currentB) {
    Prediction prediction =
        IDAE.predict(
            channel(a, b, gap, height, pairs, velocity)
                .with("diffusion-ox", ox * 1e-12)
                .with("diffusion-red", red * 1e-12));
    double estimate = reading(prediction, "error_estimate");
    assertThat(estimate).isLessThanOrEqualTo(1e-3);
    assertThat(reading(prediction, "limiting_current"))
        .isCloseTo(currentA, within(2 * estimate * currentA));
    assertThat(reading(prediction, "collector_current"))
        .isCloseTo(currentB, within(2 * estimate * currentA));
  }

  @Test
  void theEstimateCoversTheErrorInEveryMode() {
    Random random = new Random(14);
    for (int i = 0; i < 12; i++) {
      Case input =
          channel(
                  between(random, 0.3, 300),
                  between(random, 0.3, 300),
                  between(random, 0.3, 300),
                  between(random, 1, 1000),
                  (int) between(random, 1, 20),
                  between(random, 0.1, 1e6))
              .with("diffusion-ox", FlowCases.D * (i % 3 == 0 ? 1 : between(random, 0.3, 3)))
              .with("conc-ox", between(random, 0.1, 10))
              .with("mode", List.of(Mode.values()).get(i % 4).toString());
      Prediction prediction = IDAE.predict(input);
      Voltammogram wave = prediction.voltammogram();
      Voltammogram finer =
          Voltammogram.of(new Finer(prediction.cell()), wave.solution(), wave.experiment());
      double size = Math.max(size(finer.anodicLimit()), size(finer.cathodicLimit()));
      double allowed = 2 * wave.errorEstimate().orElseThrow() * size;
      for (double potential : new double[] {-1, 0, 1}) {
        Real set = prediction.backend().of(potential);
        OperatingPoint found = wave.at(set);
        OperatingPoint truth = finer.at(set);
        assertThat(found.currentA().toDouble())
            .as("%s", input.given())
            .isCloseTo(truth.currentA().toDouble(), within(allowed));
        assertThat(found.currentB().toDouble())
            .as("%s", input.given())
            .isCloseTo(truth.currentB().toDouble(), within(allowed));
      }
    }
  }

  private static double size(OperatingPoint point) {
    return point.currentA().abs().max(point.currentB().abs()).toDouble();
  }

  private static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** The same cell at a detail beyond any that is used. */
  private record Finer(SolvedCell cell) implements SolvedCell, Flow {
    @Override
    public Real shapeFactor() {
      return cell.shapeFactor();
    }

    @Override
    public Optional<Real> length() {
      return cell.length();
    }

    @Override
    public Optional<Real> bands() {
      return cell.bands();
    }

    @Override
    public Optional<Flow> flow() {
      return Optional.of(this);
    }

    @Override
    public double supply() {
      return cell.flow().orElseThrow().supply();
    }

    @Override
    public double peclet(double diffusion) {
      return cell.flow().orElseThrow().peclet(diffusion);
    }

    @Override
    public Section section() {
      return cell.flow().orElseThrow().section();
    }

    @Override
    public Transport of(double diffusion, int detail) {
      return cell.flow().orElseThrow().of(diffusion, 4);
    }
  }
}
