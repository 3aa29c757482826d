package org.idae.api.electrochemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.PlainDoubles;
import org.idae.api.PlateArray;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Kinetics;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The electrochemistry on cells of known conductance, against the equations that define it. */
class VoltammogramTest {
  private static final double F = 96485.33212331001;
  private static final double THERMAL = 8.31446261815324 * 298.15 / F;
  private static final EllipticBackend DOUBLE = new PlainDoubles();
  private static final Case CHIP = PlateArray.filled();
  private static final double PLATEAU = 65 * 2e-3 * 2.5 * F * 6.5e-10;

  @Test
  void theCollectorRegeneratesTheMoreAbundantSpecies() {
    assertThat(limit(CHIP)).isCloseTo(PLATEAU, withinPercentage(1e-11));
    assertThat(limit(CHIP.with("conc-ox", "1 mM"))).isCloseTo(2 * PLATEAU, withinPercentage(1e-11));
    assertThat(limit(CHIP.with("conc-ox", "3 mM").with("electrons", 2)))
        .isCloseTo(-8 * PLATEAU, withinPercentage(1e-11));
  }

  @Test
  void aCollectorAtTheHalfWaveGivesTwoHalfPlateaus() {
    Voltammogram wave = wave(CHIP.with("collector-potential", "0 V"));
    assertThat(wave.anodicLimit().currentA().toDouble())
        .isCloseTo(PLATEAU / 2, withinPercentage(1e-11));
    assertThat(wave.cathodicLimit().currentA().toDouble())
        .isCloseTo(-PLATEAU / 2, withinPercentage(1e-11));
  }

  @Test
  void unequalDiffusionShiftsTheHalfWave() {
    Voltammogram wave =
        wave(CHIP.with("diffusion-ox", "13e-6 cm2/s").with("formal-potential", "200 mV"));
    assertThat(wave.at(DOUBLE.of(0.2 - THERMAL * Math.log(2))).currentA().toDouble())
        .isCloseTo(PLATEAU / 2, withinPercentage(1e-10));
  }

  @Test
  void aSmallDifferenceOnTheFarPlateauKeepsItsDigits() {
    double current =
        wave(CHIP.with("collector-potential", "5 V")).at(DOUBLE.of(4)).currentA().toDouble();
    assertThat(current).isCloseTo(-PLATEAU * Math.exp(-4 / THERMAL), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"internal-counter", "two-electrode"})
  void oneSpeciesAloneCarriesNoCurrentInAClosedCell(String mode) {
    Prediction prediction = Prediction.of(CHIP.with("mode", mode), DOUBLE);
    assertThat(prediction.limitingCurrent().signum()).isZero();
    assertThat(prediction.voltammogram().at(DOUBLE.of(0.3)).currentA().signum()).isZero();
    assertThat(prediction.warnings())
        .singleElement()
        .asString()
        .contains("both species", "conc-ox");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-10, -0.3, 1e-9, 0.02, 10})
  void aBalancedCellFollowsThePapersTanhAndSplitsTheVoltageEvenly(double volts) {
    Case balanced = CHIP.with("conc-ox", "1 mM").with("electrons", 8);
    OperatingPoint point = wave(balanced.with("mode", "two-electrode")).at(DOUBLE.of(volts));
    assertThat(point.currentA().toDouble())
        .isCloseTo(16 * PLATEAU * Math.tanh(2 * volts / THERMAL), withinPercentage(1e-10));
    assertThat(point.potentialB().orElseThrow().toDouble()).isCloseTo(-volts / 2, within(1e-14));
    OperatingPoint held = wave(balanced.with("mode", "internal-counter")).at(DOUBLE.of(volts));
    assertThat(held.potentialB().orElseThrow().toDouble()).isCloseTo(-volts, within(1e-14));
  }

  @Property(seed = "20190306", tries = 300)
  void closedCellsObeyNernstAndKeepTheirMean(
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double mean,
      @ForAll @DoubleRange(min = 0.05, max = 20) double concOx,
      @ForAll @DoubleRange(min = -0.25, max = 0.25) double volts,
      @ForAll boolean twoElectrodes,
      @ForAll boolean slow) {
    Mode mode = twoElectrodes ? Mode.TWO_ELECTRODE : Mode.INTERNAL_COUNTER;
    OperatingPoint point = wave(new Layer(mean, slow, 0, 0), concOx, mode).at(DOUBLE.of(volts));
    Real zero = DOUBLE.of(0);
    Real one = DOUBLE.of(1);
    assertThat(point.concOx(Weights.of(point.cell().meanXi().orElseThrow(), zero)).toDouble())
        .isCloseTo(concOx, withinPercentage(1e-7));
    double oxA = point.concOx(Weights.of(zero, zero)).toDouble();
    assertThat(point.drop().toDouble())
        .isCloseTo(2e-9 * (oxA - point.concOx(Weights.of(one, zero)).toDouble()), within(1e-20));
    double a = THERMAL * Math.log(oxA / point.concRed(Weights.of(zero, zero)).toDouble());
    double b =
        THERMAL
            * Math.log(
                point
                    .concOx(Weights.of(one, zero))
                    .over(point.concRed(Weights.of(one, zero)))
                    .toDouble());
    if (point.isCounterDepleted()) {
      assertThat(b).isInfinite();
    } else {
      assertThat(twoElectrodes ? a - b : a).isCloseTo(volts, within(1e-10));
    }
  }

  @Test
  void slowKineticsGiveTheButlerVolmerCurrentInSeriesWithDiffusion() {
    double eta = 0.04 / THERMAL;
    double oxidation = 1e-10 * Math.exp(0.7 * eta);
    double reduction = 1e-10 * Math.exp(-0.3 * eta);
    // The flux j = k_ox c_R − k_red c_O at A, where D_O c_O = j and D_R c_R = 1e-9 − j.
    double flux = oxidation / (1 + oxidation / 1e-9 + reduction / 2e-9);
    assertThat(
            wave(new Layer(0.5, true, 0, 0), 0, Mode.BIPOTENTIOSTAT)
                .at(DOUBLE.of(0.04))
                .currentA()
                .toDouble())
        .isCloseTo(F * flux, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERNAL_COUNTER", "TWO_ELECTRODE"})
  void aClosedCellWithSlowKineticsIsSolvedFewTimesForAPoint(Mode mode) {
    AtomicInteger solved = new AtomicInteger();
    Voltammogram wave = wave(new Layer(0.4, true, 0, 0, solved), 0.3, mode);
    for (int i = -100; i < 100; i++) {
      wave.at(DOUBLE.of(i * 0.004));
    }
    assertThat(solved.get()).isBetween(200, 200 * 7);
  }

  @Test
  void aBulkTakesPartOfTheCurrent() {
    SolvedCell cell = new Leaky(SolvedCell.of(DOUBLE.of(5), Optional.of(DOUBLE.of(1))));
    Voltammogram open = wave(cell, 0, Mode.BIPOTENTIOSTAT);
    assertThat(open.mainLimit().currentA().toDouble())
        .isCloseTo(F * 1e-9 * 5.3, withinPercentage(1e-10));
    assertThat(open.mainLimit().currentB().toDouble())
        .isCloseTo(-F * 1e-9 * 5, withinPercentage(1e-10));
    // A floating B joins its two conductances in series.
    assertThat(open.amplification().orElseThrow().toDouble())
        .isCloseTo(5.3 / (0.3 + 5 * 0.1 / 5.1), withinPercentage(1e-10));
    OperatingPoint closed = wave(cell, 9, Mode.INTERNAL_COUNTER).anodicLimit();
    assertThat(closed.currentA().toDouble())
        .isCloseTo(F * 4e-9 * (5 + 0.3 * 0.1 / 0.4), withinPercentage(1e-10));
  }

  @Test
  void aClosedModeIsRefusedForAModelWithNoMean() {
    SolvedCell plain = SolvedCell.of(DOUBLE.of(1), Optional.empty());
    assertThatThrownBy(() -> wave(plain, 1, Mode.TWO_ELECTRODE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bipotentiostat");
  }

  private static double limit(Case input) {
    return Prediction.of(input, DOUBLE).limitingCurrent().toDouble();
  }

  private static Voltammogram wave(Case input) {
    return Prediction.of(input, DOUBLE).voltammogram();
  }

  private static Voltammogram wave(SolvedCell cell, double concOx, Mode mode) {
    Solution solution =
        new Solution(
            DOUBLE.of(2e-9),
            DOUBLE.of(1e-9),
            DOUBLE.of(concOx),
            DOUBLE.of(1),
            DOUBLE.of(1),
            DOUBLE.of(0),
            DOUBLE.of(298.15));
    return Voltammogram.of(cell, solution, new Experiment(mode, Optional.empty()));
  }

  /** A unit resistance in series with those of the two surfaces. */
  private record Layer(double mean, boolean slow, double atA, double atB, AtomicInteger solved)
      implements SolvedCell, Kinetics {
    Layer(double mean, boolean slow, double atA, double atB) {
      this(mean, slow, atA, atB, new AtomicInteger());
    }

    @Override
    public Real shapeFactor() {
      return DOUBLE.of(1 / (1 + atA + atB));
    }

    @Override
    public Optional<Real> length() {
      return Optional.of(DOUBLE.of(1));
    }

    @Override
    public Optional<Real> meanXi() {
      return Optional.of(DOUBLE.of((atA + mean) / (1 + atA + atB)));
    }

    @Override
    public Optional<Kinetics> kinetics() {
      return slow ? Optional.of(this) : Optional.empty();
    }

    @Override
    public double rateConstant() {
      return 1e-10;
    }

    @Override
    public double transferCoefficient() {
      return 0.3;
    }

    @Override
    public SolvedCell at(double kappaA, double kappaB) {
      solved.incrementAndGet();
      return new Layer(mean, false, 1 / kappaA, 1 / kappaB);
    }
  }

  private record Leaky(SolvedCell cell) implements SolvedCell {
    @Override
    public Real shapeFactor() {
      return cell.shapeFactor();
    }

    @Override
    public Optional<Real> length() {
      return cell.length();
    }

    @Override
    public Optional<BulkExchange> bulkExchange() {
      return Optional.of(new BulkExchange(DOUBLE.of(0.3), DOUBLE.of(0.1)));
    }
  }
}
