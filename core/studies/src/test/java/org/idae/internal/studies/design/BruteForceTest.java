package org.idae.internal.studies.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.model.Mode;

/** The search assumes the narrowest gap and the tallest cell. Its rivals here assume nothing. */
class BruteForceTest {
  private static final Idae IDAE = Idae.load();
  private static final double SLACK = 1e-8;

  @Property(tries = 30, seed = "51", shrinking = ShrinkingMode.OFF)
  void noChipHasMoreCurrent(@ForAll("steadyModes") Mode mode, @ForAll long seed) {
    Problem problem = Problem.of(mode, new Random(seed));
    Chip best = problem.solve(OptionalDouble.empty());
    double current = problem.current(best);
    for (Chip rival : problem.rivals(best)) {
      assertThat(problem.current(rival))
          .as("%s against %s in %s", rival, best, problem)
          .isLessThanOrEqualTo(current * (1 + SLACK));
    }
  }

  @Property(tries = 21, seed = "52", shrinking = ShrinkingMode.OFF)
  void noChipReachesTheTargetWithLessMetal(@ForAll("steadyModes") Mode mode, @ForAll long seed) {
    Problem problem = Problem.of(mode, new Random(seed));
    double most = problem.current(problem.solve(OptionalDouble.empty()));
    double target = most * (1 - 0.9 * Math.pow(problem.random.nextDouble(), 2));
    Chip best = problem.solve(OptionalDouble.of(target));
    assertThat(problem.current(best)).isGreaterThanOrEqualTo(target);
    for (Chip rival : problem.rivals(best)) {
      if (rival.metal() < best.metal() * (1 - SLACK)) {
        assertThat(problem.current(rival))
            .as("%s against %s in %s", rival, best, problem)
            .isLessThan(target);
      }
    }
  }

  /** An endless array has no steady current with its collector off. */
  @Provide
  Arbitrary<Mode> steadyModes() {
    return Arbitraries.of(Mode.BIPOTENTIOSTAT, Mode.INTERNAL_COUNTER, Mode.TWO_ELECTRODE);
  }

  private record Chip(double widthA, double widthB, double gap, double height, long pairs) {
    double metal() {
      return pairs * (widthA + widthB);
    }
  }

  private record Problem(
      Case cell, double minWidth, double minGap, double maxHeight, double span, Random random) {
    static Problem of(Mode mode, Random random) {
      double gap = between(0.5e-6, 20e-6, random);
      double width = gap * between(0.02, 5, random);
      Case cell =
          IDAE.newCase("interdigitated")
              .with("mode", mode.toString())
              .with("length", 2e-3)
              .with("conc-red", 1.0)
              .with("conc-ox", between(0.03, 30, random))
              .with("diffusion-red", 6.5e-10)
              .with("diffusion-ox", 7.2e-10);
      double span = 2 * (width + gap) * between(1, 25, random);
      return new Problem(cell, width, gap, gap * between(0.03, 30, random), span, random);
    }

    Chip solve(OptionalDouble target) {
      Limits limits =
          new Limits(
              BigDecimal.valueOf(minWidth),
              BigDecimal.valueOf(minGap),
              BigDecimal.valueOf(span),
              Optional.of(maxHeight + " m"),
              target,
              Optional.empty(),
              Optional.empty());
      Design design = Designer.design(cell, limits, IDAE.backend("double"));
      Chip chip = new Chip(design.widthA(), design.widthB(), minGap, maxHeight, design.pairs());
      assertThat(allows(chip)).as("%s is within %s", chip, this).isTrue();
      return chip;
    }

    double current(Chip chip) {
      Case input =
          cell.with("width-a", chip.widthA)
              .with("width-b", chip.widthB)
              .with("gap", chip.gap)
              .with("height", chip.height)
              .with("pairs", (double) chip.pairs);
      return IDAE.predict(input).voltammogram().mainLimit().currentA().abs().toDouble();
    }

    /** A grid for every number of pairs, and random chips ever closer to the design. */
    List<Chip> rivals(Chip best) {
      List<Chip> rivals = new ArrayList<>();
      for (long pairs = 1; pairs * 2 * (minWidth + minGap) <= span; pairs++) {
        double spare = span / pairs - 2 * (minWidth + minGap);
        for (double used : new double[] {0, 0.03, 0.1, 0.3, 0.6, 1}) {
          for (int k = 0; k <= 12; k++) {
            double toA = spare * used * k / 12;
            rivals.add(
                new Chip(minWidth + toA, minWidth + spare * used - toA, minGap, maxHeight, pairs));
          }
        }
      }
      for (int i = 0; i < 400; i++) {
        double reach = between(1e-6, 1, random);
        long pairs = Math.max(1, best.pairs + (i % 3 == 0 ? random.nextInt(3) - 1 : 0));
        double gap = minGap * (i % 4 == 0 ? 1 + reach * random.nextDouble() : 1);
        double height = maxHeight / (i % 5 == 0 ? 1 + reach * random.nextDouble() : 1);
        double a = Math.max(minWidth, best.widthA * Math.exp(reach * random.nextGaussian()));
        double b = Math.max(minWidth, best.widthB * Math.exp(reach * random.nextGaussian()));
        rivals.add(new Chip(a, Math.min(b, span / pairs - 2 * gap - a), gap, height, pairs));
      }
      return rivals.stream().filter(this::allows).toList();
    }

    private boolean allows(Chip chip) {
      return Math.min(chip.widthA, chip.widthB) >= minWidth
          && chip.pairs * (chip.widthA + chip.widthB + 2 * chip.gap) <= span * (1 + 1e-15);
    }

    private static double between(double low, double high, Random random) {
      return low * Math.pow(high / low, random.nextDouble());
    }
  }
}
