package org.idae.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.internal.api.bulk.Bulk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cases that are solved in bulk get what each gets alone, which other tests hold to references. */
class ManyCasesTest {
  private static final Idae IDAE = Idae.load();
  private static final EllipticBackend DOUBLE = IDAE.backend("double");
  private static final Case BARE = IDAE.newCase("interdigitated");
  private static final Case CHIP =
      BARE.with("width", "5 um")
          .with("gap", "5 um")
          .with("height", "10 um")
          .with("length", "2 mm")
          .with("pairs", 65)
          .with("conc-red", "1 mM")
          .with("conc-ox", "0.3 mM")
          .with("diffusion", "6.5e-6 cm2/s");

  private final Random random = new Random(1);

  private record Told(List<Reading> readings, List<String> warnings, Optional<String> species) {
    static Told of(Prediction prediction) {
      return new Told(prediction.readings(), prediction.warnings(), prediction.limitingSpecies());
    }

    String text(ToDoubleFunction<Real> value) {
      return readings.stream().map(r -> r.key() + "=" + value.applyAsDouble(r.value())).toList()
          + " "
          + warnings
          + " "
          + species;
    }
  }

  private Bulk.Varied decades(String key, int count, double from, double to) {
    return new Bulk.Varied(
        key, random.doubles(count, from, to).map(power -> Math.pow(10, power)).toArray());
  }

  private static String orFault(Supplier<String> text) {
    try {
      return text.get();
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  /** Returns how often the question was asked. */
  private static int assertAsAlone(Case base, Bulk.Varied... varied) {
    AtomicInteger asked = new AtomicInteger();
    Bulk<Told> bulk =
        Bulk.of(
            base,
            List.of(varied),
            DOUBLE,
            prediction -> {
              asked.incrementAndGet();
              return Told.of(prediction);
            });
    IntStream.range(0, varied[0].values().length)
        .forEach(
            i -> {
              Supplier<String> alone =
                  () -> {
                    Case input = base;
                    for (Bulk.Varied each : varied) {
                      input = input.with(each.key(), each.values()[i]);
                    }
                    return Told.of(IDAE.predict(input)).text(Real::toDouble);
                  };
              assertThat(orFault(() -> bulk.answer(i).text(number -> bulk.value(number, i))))
                  .isEqualTo(orFault(alone));
            });
    return asked.get();
  }

  @Test
  void geometriesOfEveryShapeTakeAFewPasses() {
    int asked =
        assertAsAlone(
            BARE,
            decades("width-a", 5000, -11, 0),
            decades("width-b", 5000, -11, 0),
            decades("gap", 5000, -11, 0),
            decades("height", 5000, -11, 0));
    assertThat(asked).isLessThan(50);
  }

  @Test
  void currentsAndTheirWarningsTakeAFewPasses() {
    double[] pairs = random.ints(2000, 1, 40).asDoubleStream().toArray();
    int asked =
        assertAsAlone(
            CHIP,
            decades("width", 2000, -7, -4),
            decades("length", 2000, -4, -2),
            new Bulk.Varied("pairs", pairs));
    assertThat(asked).isLessThan(50);
  }

  @Test
  void solutionsTakeAFewPasses() {
    int asked =
        assertAsAlone(
            CHIP,
            decades("conc-red", 1000, -2, 2),
            decades("diffusion", 1000, -10, -9),
            decades("temperature", 1000, 2.4, 2.5));
    assertThat(asked).isLessThan(20);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void everyKeyMayVaryInEveryMode(Mode mode) {
    Case base = CHIP.with("mode", mode.toString());
    assertAsAlone(base, decades("gap", 30, -7, -4));
    assertAsAlone(base.with("collector-potential", "-20 mV"), decades("width-b", 30, -7, -4));
    assertAsAlone(base.with("conductivity", "1 mS/m"), decades("height", 30, -7, -4));
    assertAsAlone(base, decades("conc-ox", 30, -2, 2), decades("diffusion-red", 30, -10, -9));
    assertAsAlone(base, decades("temperature", 30, 2.4, 2.5), decades("gap", 30, -7, -4));
    assertAsAlone(base, decades("collector-potential", 30, -3, 0));
  }

  @Test
  void aCapacitanceFollowsEachGeometry() {
    Case stack =
        CHIP.with("height", "open").with("permittivity", 80).with("substrate-permittivity", 4);
    assertAsAlone(stack, decades("gap", 10, -6, -5));
    assertAsAlone(stack, decades("permittivity", 10, 0, 2));
  }

  @Test
  void badCasesGetTheirOwnMessagesAmongGoodOnes() {
    double open = Double.POSITIVE_INFINITY;
    double[] odd = {1e-6, 0, -1e-6, Double.NaN, open, 1e-12, 1e3, 2e3, 2e-6, 3e-6, -open, 4e-6};
    assertAsAlone(CHIP, new Bulk.Varied("height", odd));
    assertAsAlone(CHIP, new Bulk.Varied("gap", odd));
    assertAsAlone(CHIP, new Bulk.Varied("etch-bias", random.doubles(99, -9e-6, 9e-6).toArray()));
    assertAsAlone(CHIP, new Bulk.Varied("etch-bias", random.doubles(99, 4e-6, 9e-6).toArray()));
    assertAsAlone(CHIP, new Bulk.Varied("pairs", new double[] {1, 2.5, 30, 0, 1e9, 2e9, 50}));
    assertAsAlone(CHIP, new Bulk.Varied("mode", odd));
    assertAsAlone(BARE, new Bulk.Varied("gap", odd));
  }

  @Test
  void anotherModelIsSolvedOneCaseAtATime() {
    double[] heights = {1e-6, 2e-6, 4e-6, 5e-6, 1e-5};
    Case plates = IDAE.newCase("parallel-plates");
    String across = plates.model().parameters().get(0).key();
    for (Parameter parameter : plates.model().parameters()) {
      plates = parameter.isRequired() ? plates.with(parameter.key(), 2e-5) : plates;
    }
    assertThat(assertAsAlone(plates, new Bulk.Varied(across, heights))).isEqualTo(heights.length);
  }

  @Test
  void equalWidthsAndGapsInAnOpenCellHaveAShapeFactorOfOne() {
    double[] sizes = decades("gap", 3000, -9, -2).values();
    double[] factors =
        IDAE.predictEach(
            BARE.with("height", "open"),
            Map.of("width", sizes, "gap", sizes),
            prediction -> prediction.cell().shapeFactor());
    assertThat(factors).hasSize(3000);
    assertThat(Arrays.stream(factors).boxed())
        .allSatisfy(g -> assertThat(g).isCloseTo(1, within(1e-15)));
  }

  @Test
  void aShorthandIsSetBeforeWhatItStandsFor() {
    Map<String, double[]> varied = new LinkedHashMap<>();
    varied.put("width-a", new double[] {1e-6, 1e-6, 1e-6, 1e-6});
    varied.put("width", new double[] {9e-6, 9e-6, 9e-6, 9e-6});
    Case unequal = CHIP.with("width-a", 1e-6).with("width-b", 9e-6);
    assertThat(IDAE.predictEach(CHIP, varied, Prediction::limitingCurrent))
        .containsOnly(IDAE.predict(unequal).limitingCurrent().toDouble());
  }

  @Test
  void aResultMayLookAtTheCaseAndItsNumbers() {
    double[] gaps = {1e-6, 2e-6, 2e-6, 3e-6, 1e-6, 4e-6};
    double[] seen =
        IDAE.predictEach(
            CHIP,
            Map.of("gap", gaps),
            p -> p.backend().of(p.input().quantity("gap").orElseThrow().value()));
    assertThat(seen).containsExactly(gaps);
  }

  @Test
  void aResultMaySolveTheCaseOnAnotherBackend() {
    double[] gaps = {1e-6, 2e-6, 2e-6, 3e-6, 1e-6, 4e-6};
    EllipticBackend precise = IDAE.backend("mpfr");
    double[] factors =
        IDAE.predictEach(
            BARE.with("height", "open"),
            Map.of("width", gaps, "gap", gaps),
            p -> Prediction.of(p.input(), precise).cell().shapeFactor().minus(1).abs());
    assertThat(Arrays.stream(factors).max().orElseThrow()).isLessThan(1e-50);
  }

  @Test
  void badArraysAreRefusedWithTheirPlace() {
    double[] gaps = new double[2000];
    Arrays.fill(gaps, 1e-6);
    gaps[1500] = -1e-6;
    assertThatThrownBy(() -> each(Map.of("gap", gaps)))
        .hasMessageStartingWith("gap: ")
        .hasMessageEndingWith("(at index 1500)");
    assertThatThrownBy(() -> each(Map.of("gap", gaps, "height", new double[3])))
        .hasMessageContaining("one for every case");
    assertThatThrownBy(() -> each(Map.of("gapp", gaps))).hasMessageContaining("unknown key");
    assertThatThrownBy(() -> each(Map.of())).hasMessageContaining("no key varies");
    assertThat(each(Map.of("gap", new double[0]))).isEmpty();
  }

  @Test
  void aResultThatIsNoNumberIsRefused() {
    Map<String, double[]> gaps = Map.of("gap", new double[] {1e-6, 2e-6, 3e-6, 4e-6});
    assertThatThrownBy(() -> IDAE.predictEach(CHIP, gaps, p -> p.limitingCurrent().negate().sqrt()))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("index 0");
  }

  @Test
  void aComputedValueKeepsItsDigits() {
    EllipticBackend precise = IDAE.backend("mpfr").withPrecision(30, 10).orElseThrow();
    Case third = CHIP.with("gap", precise.of(1).over(300_000));
    assertThat(third.quantity("gap").orElseThrow().exact())
        .isEqualByComparingTo("3.33333333333333333333333333333e-6");
    assertThat(CHIP.with("gap", DOUBLE.of(2e-6))).isEqualTo(CHIP.with("gap", 2e-6));
    assertThat(CHIP.with("pairs", precise.of(7)).quantity("pairs").orElseThrow().value())
        .isEqualTo(7);
    assertThat(CHIP.with("height", precise.of(1).over(0)).given()).containsEntry("height", "open");
    assertThatThrownBy(() -> CHIP.with("gap", precise.of(-1)))
        .hasMessageContaining("must be positive");
  }

  private static double[] each(Map<String, double[]> varied) {
    return IDAE.predictEach(CHIP, varied, Prediction::limitingCurrent);
  }
}
