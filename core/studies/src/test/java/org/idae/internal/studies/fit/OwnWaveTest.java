package org.idae.internal.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.studies.fit.Waves.DOUBLES;
import static org.idae.internal.studies.fit.Waves.IDAE;
import static org.idae.internal.studies.fit.Waves.estimate;
import static org.idae.internal.studies.fit.Waves.fitter;
import static org.idae.internal.studies.fit.Waves.options;
import static org.idae.internal.studies.fit.Waves.sweep;
import static org.idae.internal.studies.fit.Waves.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.internal.studies.fit.FitOptions.Baseline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fitting idae's own wave returns the inputs, or says that they are not determined. */
class OwnWaveTest {
  private static final int CASES = 52;

  /** The cases from this seed on have the collector off, and so a cell with a bulk. */
  private static final int COLLECTOR_OFF = 40;

  private static final List<String> EXCUSES = List.of("cannot determine", "cannot be told");

  static IntStream seeds() {
    return IntStream.range(0, CASES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesTheInputsBackWithNoFalseWarning(int seed) {
    Random random = new Random(seed * 7919L + 11);
    Case made = seed < COLLECTOR_OFF ? randomCase(random) : floatingCase(random);
    Baseline baseline = pick(random, List.of(Baseline.values()));
    List<String> keys =
        new ArrayList<>(List.of("gap", "length", "rate-constant", "conc-ox", "conc-red"));
    keys.add(made.given().containsKey("diffusion") ? "diffusion" : "diffusion-red");
    keys.retainAll(made.given().keySet());
    String key = pick(random, keys);
    double truth = Inputs.value(made, key);
    Prediction prediction = IDAE.predict(made);
    Voltammogram wave = prediction.voltammogram();
    boolean paired = random.nextBoolean() && seed < COLLECTOR_OFF;

    FitResult result =
        fitter(made.with(key, truth * (0.6 + random.nextDouble())), options(baseline, key))
            .fit(trace(wave, false), Optional.of(trace(wave, true)).filter(b -> paired));

    String story = "%s, %s, %s: %s".formatted(made, key, baseline, result.warnings());
    assertThat(result.steadyState()).as(story).isTrue();
    assertThat(result.cathodicPositive()).as(story).isFalse();
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.removeAll(prediction.cell().warnings());
    Optional<Finding> found = result.find(made.parameter(key).dimension().outputKey(key));
    if (found.isEmpty()) {
      assertThat(warnings).as(story).hasSize(1);
      assertThat(EXCUSES).as(story).anyMatch(warnings.get(0)::contains);
      // Only a species may hide: in a cell with no external counter, the one in excess.
      assertThat(wave.experiment().mode().hasExternalCounter()).as(story).isFalse();
      return;
    }
    assertThat(warnings).as(story).isEmpty();
    assertThat(found.get().value()).as(story).isCloseTo(truth, withinPercentage(0.2));
    assertPlateaus(result, wave, story);
  }

  @ParameterizedTest
  @EnumSource(Baseline.class)
  void takesNoSecondPlateauForABaseline(Baseline baseline) {
    Case made =
        with(
            IDAE.newCase("numeric"),
            "width=5um gap=5um height=10um length=2mm pairs=2 lead=10um tolerance=0.01"
                + " conc-ox=1mM conc-red=1mM diffusion=6.5e-10m2/s");
    Voltammogram wave = IDAE.predict(made).voltammogram();
    FitResult result =
        fitter(made, options(baseline, "diffusion"))
            .fit(trace(wave, false), Optional.of(trace(wave, true)));
    assertThat(estimate(result, "diffusion_m2_per_s").value())
        .isCloseTo(6.5e-10, withinPercentage(1e-4));
    // With equal amounts and mirrored combs, the bulk gives each comb as much as it takes.
    assertThat(estimate(result, "collection_efficiency").value()).isCloseTo(1, within(1e-6));
    assertThat(result.warnings()).isEmpty();
  }

  private static void assertPlateaus(FitResult result, Voltammogram wave, String story) {
    double anodic = wave.anodicLimit().currentA().toDouble();
    double cathodic = wave.cathodicLimit().currentA().toDouble();
    double height = anodic - cathodic;
    assertThat(estimate(result, "plateau_A").value())
        .as(story)
        .isCloseTo(anodic >= 0.05 * height ? anodic : cathodic, within(1e-3 * height));
    if (Math.min(anodic, -cathodic) > 0.05 * height) {
      assertThat(estimate(result, "cathodic_plateau_A").value())
          .as(story)
          .isCloseTo(cathodic, within(1e-3 * height));
    }
    if (result.collector().isPresent()) {
      OperatingPoint main = wave.mainLimit();
      assertThat(estimate(result, "collection_efficiency").value())
          .as(story)
          .isCloseTo(-main.currentB().over(main.currentA()).toDouble(), withinPercentage(0.2));
    }
  }

  private static Trace trace(Voltammogram wave, boolean collector) {
    Branch branch = new Branch(true, collector);
    return sweep(-0.6, 0.6, 121, e -> branch.current(wave.at(DOUBLES.of(e))));
  }

  private static Case floatingCase(Random random) {
    Case input = randomCase(random);
    while (!input.given().containsKey("lead")) {
      input = randomCase(random);
    }
    return input.with("mode", "collector-off");
  }

  private static Case randomCase(Random random) {
    String combs = "width-a=%.2fum width-b=%.2fum gap=%.2fum height=8um length=2mm ";
    String mesh = combs + "tolerance=0.01 ";
    String[] cell =
        pick(
            random,
            List.of(
                new String[] {"interdigitated", combs + "pairs=50"},
                new String[] {
                  "interdigitated", "width=%.2fum gap=%.2fum height=open length=2mm pairs=50"
                },
                new String[] {
                  "interdigitated-approx", "width=%.2fum gap=%.2fum height=30um length=2mm pairs=50"
                },
                new String[] {"parallel-plates", "width=%.2fmm gap=%.2fum length=2mm"},
                new String[] {"numeric", mesh + "pairs=2 lead=10um"},
                new String[] {"numeric", mesh + "pairs=1 lead=4um"},
                new String[] {"numeric", mesh + "pairs=50 rate-constant=1e-4m/s"}));
    Object[] sizes = random.doubles(3, 3, 8).boxed().toArray();
    Case input = with(IDAE.newCase(cell[0]), String.format(Locale.ROOT, cell[1], sizes));
    String mode =
        pick(
            random,
            List.of("bipotentiostat", "bipotentiostat", "internal-counter", "two-electrode"));
    boolean open = mode.equals("bipotentiostat");
    for (String species :
        open
            ? pick(random, List.of(List.of("ox"), List.of("red"), List.of("ox", "red")))
            : List.of("ox", "red")) {
      input = input.with("conc-" + species, random.nextInt(3) == 0 ? 1 : random.nextDouble(0.1, 3));
    }
    input =
        random.nextBoolean() || !input.given().containsKey("conc-red")
            ? input.with("diffusion", 7e-10)
            : input
                .with("diffusion-ox", random.nextDouble(4e-10, 1e-9))
                .with("diffusion-red", 7e-10);
    double formal = random.nextDouble(-0.1, 0.1);
    if (open && random.nextBoolean()) {
      input = input.with("collector-potential", formal + 0.08 * random.nextGaussian());
    }
    return input
        .with("mode", mode)
        .with("formal-potential", formal)
        .with("electrons", random.nextInt(4) == 0 ? 2 : 1);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
