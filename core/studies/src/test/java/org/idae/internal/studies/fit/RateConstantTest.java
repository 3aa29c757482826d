package org.idae.internal.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.idae.internal.studies.fit.Waves.IDAE;
import static org.idae.internal.studies.fit.Waves.estimate;
import static org.idae.internal.studies.fit.Waves.fit;
import static org.idae.internal.studies.fit.Waves.nernst;
import static org.idae.internal.studies.fit.Waves.noisy;
import static org.idae.internal.studies.fit.Waves.predicted;
import static org.idae.internal.studies.fit.Waves.solving;
import static org.idae.internal.studies.fit.Waves.sweep;
import static org.idae.internal.studies.fit.Waves.with;

import java.util.Random;
import org.idae.api.Case;
import org.idae.internal.studies.leastsquares.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateConstantTest {
  private static final String KEY = "rate_constant_m_per_s";
  private static final Case CHIP =
      with(
          IDAE.newCase("numeric"),
          "width=5um gap=5um height=5um length=2mm pairs=50 diffusion=7e-10m2/s tolerance=0.01");

  @ParameterizedTest
  @CsvSource({
    "1e-4, conc-red=1mM formal-potential=0.1V",
    "2e-6, conc-ox=1mM formal-potential=0.1V transfer-coefficient=0.6",
    "5e-5, conc-red=1mM",
    "1e-4, conc-red=1mM conc-ox=1mM mode=two-electrode"
  })
  void recoversTheRateConstantWithinItsInterval(double rate, String settings) {
    Case input = with(CHIP, settings);
    Trace clean = predicted(input.with("rate-constant", rate), -0.6, 0.6, 121);
    FitResult result = fit(input, solving("rate-constant"), noisy(clean, 0.003, new Random(8)));
    Estimate found = estimate(result, KEY);
    assertThat(rate).isBetween(found.low(), found.high());
    assertThat(found.high() / found.low()).isLessThan(1.5);
    assertThat(result.find("formal_potential_V").isPresent())
        .isEqualTo(settings.equals("conc-red=1mM"));
  }

  @Test
  void givesOnlyALowerBoundForAReversibleWave() {
    Trace trace = noisy(sweep(-0.3, 0.3, 61, e -> 1e-6 * nernst(e)), 0.005, new Random(8));
    FitResult result = fit(CHIP.with("formal-potential", 0), solving("rate-constant"), trace);
    assertThat(result.find(KEY)).isEmpty();
    // Transport across the gap has a rate of about D/g = 1.4e-4 m/s, which the bound must pass.
    assertThat(result.find("rate_constant_lower_bound_m_per_s").orElseThrow().value())
        .isBetween(1e-3, 1e-1);
    assertThat(result.warnings()).singleElement().asString().contains("only a lower bound");
  }

  @Test
  void needsTheFormalPotentialForAnIrreversibleWave() {
    Trace trace = predicted(with(CHIP, "conc-red=1mM rate-constant=1e-9m/s"), 0.2, 1.1, 61);
    FitResult result = fit(CHIP, solving("rate-constant"), noisy(trace, 0.005, new Random(8)));
    assertThat(result.find(KEY)).isEmpty();
    assertThat(result.find("formal_potential_V")).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("Give formal-potential");
  }

  @ParameterizedTest
  @CsvSource({"-0.1", "0.1"})
  void pointsOutAFormalPotentialAgainstAnotherReference(double formal) {
    Trace trace = noisy(sweep(-0.3, 0.3, 61, e -> 1e-6 * nernst(e)), 0.005, new Random(8));
    assertThat(
            fit(CHIP.with("formal-potential", formal), solving("rate-constant"), trace).warnings())
        .anyMatch(warning -> warning.contains("does not suit a formal potential"));
  }
}
