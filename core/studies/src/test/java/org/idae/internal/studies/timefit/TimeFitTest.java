package org.idae.internal.studies.timefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.studies.timefit.Records.C;
import static org.idae.internal.studies.timefit.Records.CHIP;
import static org.idae.internal.studies.timefit.Records.D;
import static org.idae.internal.studies.timefit.Records.TRUTH;
import static org.idae.internal.studies.timefit.Records.find;
import static org.idae.internal.studies.timefit.Records.fitter;
import static org.idae.internal.studies.timefit.Records.story;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.Case;
import org.idae.internal.studies.measurement.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Steps and scans as instruments save them. The expected values are those that they were made from.
 */
class TimeFitTest {
  private static final String BOTH = "diffusion,conc-red";
  private static final Records STEP = Records.step(TRUTH, 0.6, 0.002, 200).noisy(0.002, 0, 1);
  private static final Records SCAN =
      Records.scan(TRUTH, -0.1, 0.5, 1, 1, 0, 61).noisy(0.002, 0, 2);

  @Test
  void aStepSeparatesDiffusionFromConcentration() {
    TimeFitResult result = STEP.fit(CHIP, BOTH);
    givesTheInputs(result);
    assertThat(result.log().warnings()).isEmpty();
  }

  @Test
  void cottrellsCurrentGivesOnlyTheirProduct() {
    // I = n F A c √(D/πt), between plates that are too far apart to feel each other.
    Records made = STEP.changed(t -> t, e -> e, i -> 0);
    Arrays.setAll(
        made.generator, i -> 96485.33212 * 4e-6 * C * Math.sqrt(D / Math.PI / made.times[i]));
    Case plates =
        Records.with(Records.IDAE.newCase("parallel-plates"), "width=2mm length=2mm gap=1mm");
    TimedCurve curve = made.noisy(0.002, 0, 3).curve(false, row -> true);

    TimeFitResult both = fitter(plates, BOTH, Timing.OF_THE_FILE).fit(curve);
    assertThat(find(both, "diffusion")).as(story(both)).isEmpty();
    assertThat(find(both, "conc-red")).isEmpty();
    assertThat(both.log().warnings())
        .anyMatch(text -> text.contains("cannot separate diffusion and conc-red"));
    isNear(
        fitter(plates.with("conc-red", C), "diffusion", Timing.OF_THE_FILE).fit(curve),
        "diffusion",
        D,
        0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.002, 1234.5})
  void aClockThatDoesNotCountFromTheStepIsFound(double offset) {
    TimeFitResult result = STEP.changed(t -> t + offset, e -> e, i -> -i).fit(CHIP, BOTH);
    givesTheInputs(result);
    isNear(result, "first_point_delay", 0.002, 5);
    assertThat(result.cathodicPositive()).isTrue();
  }

  @Test
  void theSecondOfTwoStepsRemembersTheFirst() {
    Records twice =
        Records.holds(TRUTH, new double[] {0.6, -0.2}, 0.1, 80, false).noisy(0.002, 0, 4);
    givesTheInputs(fitter(CHIP, BOTH, Timing.OF_THE_FILE).fit(twice.curve(true, row -> row >= 80)));
  }

  @Test
  void aWrongGeometryGivesNoValue() {
    TimeFitResult result = STEP.fit(CHIP.with("gap", "1 um").with("height", "open"), BOTH);
    assertThat(result.describesData()).as(story(result)).isFalse();
    assertThat(find(result, "diffusion")).isEmpty();
  }

  @Test
  void aSlightlyWrongGeometryIsWarnedOf() {
    assertThat(STEP.fit(CHIP.with("height", "9 um"), BOTH).log().warnings())
        .anyMatch(text -> text.contains("not random"));
  }

  @Test
  void aFormalPotentialAgainstAnotherReferenceIsNamedAsACause() {
    Records scan = Records.scan(TRUTH, -0.1, 0.5, 1, 1, 0, 41);
    assertThat(scan.fit(CHIP.with("formal-potential", 0.15), BOTH).log().warnings())
        .anyMatch(text -> text.contains("another reference electrode"));
  }

  @Test
  void aScanGivesItsFormalPotentialAndDoubleLayerToo() {
    Records charged =
        Records.scan(TRUTH.with("double-layer", 0.2), -0.1, 0.5, 1, 1, 0, 61).noisy(0.002, 0, 5);
    TimeFitResult unasked = charged.fit(CHIP, BOTH);
    givesTheInputs(unasked);
    assertThat(unasked.log().warnings()).isEmpty();
    assertThat(find(unasked, "formal-potential").orElseThrow().value())
        .isCloseTo(0.21, within(5e-4));
    // C v times the area of 65 bands.
    isNear(unasked, "charging_current", 0.2 * 65 * 5e-6 * 2e-3, 3);
    isNear(charged.fit(CHIP, BOTH + ",double-layer"), "double-layer", 0.2, 3);
  }

  @Test
  void aScanWithNoTimesTakesItsRateFromTheUser() {
    Timing rate = new Timing(OptionalDouble.of(1), OptionalDouble.empty(), OptionalDouble.empty());
    givesTheInputs(fitter(CHIP, BOTH, rate).fit(SCAN.curve(true, row -> true, Variable.TIME)));
  }

  @Test
  void roundedTimesAndNoisyPotentialsAreMended() {
    Random random = new Random(6);
    givesTheInputs(
        SCAN.changed(t -> Math.rint(t * 40) / 40, e -> e + 5e-4 * random.nextGaussian(), i -> i)
            .fit(CHIP, BOTH));
  }

  @Test
  void aScanFromMidRangeShowsItsQuietTime() {
    TimeFitResult result =
        Records.scan(TRUTH, 0.23, -0.1, 1, 2, 0.05, 34).noisy(0.002, 0, 7).fit(CHIP, BOTH);
    givesTheInputs(result);
    isNear(result, "quiet_time", 0.05, 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aStaircaseIsNotTakenForARamp(int pointsOfAStair) {
    double[] levels =
        IntStream.rangeClosed(0, 160).mapToDouble(i -> 0.45 - 0.006 * Math.abs(i - 80)).toArray();
    givesTheInputs(
        Records.holds(TRUTH, levels, 0.012, pointsOfAStair, true)
            .noisy(0.001, 0, 8)
            .fit(CHIP, BOTH));
  }

  @Test
  void aScanGivesARateConstantOrABound() {
    Case mesh =
        Records.with(Records.IDAE.newCase("numeric"), Records.COMBS + " tolerance=0.01")
            .with("diffusion", D)
            .with("conc-red", C)
            .with("formal-potential", 0.21);
    isNear(
        Records.scan(mesh.with("rate-constant", 3e-5), -0.1, 0.6, 1, 1, 0, 36)
            .noisy(0.003, 0, 9)
            .fit(mesh, "rate-constant"),
        "rate-constant",
        3e-5,
        3);

    TimeFitResult fast = SCAN.noisy(0.005, 0, 10).fit(mesh, "rate-constant");
    assertThat(find(fast, "rate-constant")).as(story(fast)).isEmpty();
    assertThat(fast.log().findings())
        .anyMatch(finding -> finding.name().equals("rate-constant_lower_bound"));
  }

  @Test
  void intervalsHoldTheTruthNineteenTimesInTwenty() {
    Records clean = Records.step(TRUTH, 0.6, 0.004, 40);
    TimeFitter fitter = fitter(CHIP, BOTH, Timing.OF_THE_FILE);
    double[] misses =
        IntStream.range(0, 40)
            .mapToObj(
                seed ->
                    find(
                            fitter.fit(clean.noisy(0.01, 0, seed).curve(true, row -> true)),
                            "diffusion")
                        .orElseThrow())
            .mapToDouble(found -> (found.value() - D) / found.halfWidth())
            .toArray();

    assertThat(DoubleStream.of(misses).filter(miss -> Math.abs(miss) <= 1).count())
        .isGreaterThanOrEqualTo(35);
    // A half-width is two standard deviations, so this also catches intervals that are too wide.
    assertThat(Math.sqrt(StatUtils.sumSq(misses) / misses.length)).isBetween(0.35, 0.65);
  }

  private static void givesTheInputs(TimeFitResult result) {
    isNear(result, "diffusion", D, 1.5);
    isNear(result, "conc-red", C, 1.5);
  }

  private static void isNear(TimeFitResult result, String name, double truth, double percent) {
    assertThat(find(result, name)).as(story(result)).isPresent();
    assertThat(find(result, name).orElseThrow().value())
        .as(story(result))
        .isCloseTo(truth, withinPercentage(percent));
  }
}
