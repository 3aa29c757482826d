package org.idae.internal.studies.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.model.Values;
import org.junit.jupiter.api.Test;

class DesignerTest {
  private static final Idae IDAE = Idae.load();
  private static final Case CELL =
      IDAE.newCase("interdigitated")
          .with("height", "10um")
          .with("length", "2mm")
          .with("conc-red", "1mM")
          .with("diffusion", "6.5e-6 cm2/s");

  private static Design design(Case input, String... limits) {
    Values values = Values.of(Limits.parameters());
    for (String limit : limits) {
      values = values.with(limit.split("=", 2)[0], limit.split("=", 2)[1]);
    }
    return Designer.design(input, Limits.from(values), IDAE.backend("double"));
  }

  private static double current(Case chip) {
    return IDAE.predict(chip).limitingCurrent().toDouble();
  }

  @Test
  void withNoFloorTheWidthIsThatOfTheKnownPeak() {
    Design open = design(CELL.with("height", "open"), "min-gap=5um", "span=1000m");
    assertThat(open.widthA()).isCloseTo(2.6976e-6, within(0.5e-10)).isEqualTo(open.widthB());
    assertThat(open.binding()).containsExactly("min-gap", "span");

    Design channel = design(CELL, "min-gap=5um", "span=10m", "max-height=2um");
    assertThat(channel.widthA()).isCloseTo(1.1860e-6, within(0.5e-10));
    assertThat(channel.plain().orElseThrow().gain()).isCloseTo(0.37, within(0.005));
    assertThat(channel.binding()).containsExactly("min-gap", "span", "max-height");
  }

  @Test
  void anExactFitIsKept() {
    Design design = design(CELL, "min-width=5um", "min-gap=5um", "span=1.3mm");
    assertThat(design.pairs()).isEqualTo(65);
    assertThat(design.prediction().input().cell().given()).containsEntry("width", "5 µm");
    assertThat(design.prediction().limitingCurrent().toDouble())
        .isCloseTo(8.12523e-6, within(1e-11));
    assertThat(design.binding()).containsExactly("min-width", "min-gap", "span");
    assertThat(design.plain().orElseThrow().gain()).isZero();
    // In doubles, this span over this period is 2.9999999999999996.
    assertThat(design(CELL, "min-width=0.05m", "min-gap=1nm", "span=0.300000006m").pairs())
        .isEqualTo(3);
  }

  @Test
  void aboveTheSufficientHeightOnePercentIsLeft() {
    Design design = design(CELL, "min-width=2um", "min-gap=5um", "span=1mm");
    Case chip = design.prediction().input();
    assertThat(
            current(chip.with("height", "open"))
                / current(chip.with("height", design.sufficientHeight().orElseThrow())))
        .isCloseTo(1.01, within(1e-9));
  }

  @Test
  void theScarceSpeciesGetsTheWiderBands() {
    Case closed = CELL.with("mode", "internal-counter");
    Design scarceRed = design(closed.with("conc-ox", "3mM"), "min-gap=2um", "span=1mm");
    assertThat(scarceRed.widthA()).isGreaterThan(2 * scarceRed.widthB());
    Design scarceOx = design(closed.with("conc-ox", "0.3mM"), "min-gap=2um", "span=1mm");
    assertThat(scarceOx.widthB()).isGreaterThan(2 * scarceOx.widthA());
    Design even = design(closed.with("conc-ox", "1mM"), "min-gap=2um", "span=1mm");
    assertThat(even.widthA()).isEqualTo(even.widthB());
  }

  @Test
  void aTargetIsReachedOrItsShortfallGiven() {
    Design lean = design(CELL, "min-width=5um", "min-gap=5um", "span=1.3mm", "target-current=4uA");
    // A band of the smallest size carries 0.125004 µA.
    assertThat(lean.pairs()).isEqualTo(32);
    assertThat(lean.metalArea().orElseThrow()).isCloseTo(32 * 10e-6 * 2e-3, withinPercentage(1e-9));
    assertThat(lean.shortfall()).contains(0.0);
    assertThat(lean.binding()).containsExactly("min-width", "min-gap");

    Design full = design(CELL, "min-width=5um", "min-gap=5um", "span=1.3mm", "target-current=10uA");
    assertThat(full.shortfall().orElseThrow()).isCloseTo(0.187477, within(1e-6));
  }

  @Test
  void limitsAreOfDrawnSizes() {
    Design biased = design(CELL.with("etch-bias", "-1um"), "min-gap=4um", "span=1mm");
    Design plain = design(CELL, "min-gap=5um", "span=1mm");
    assertThat(biased.pairs()).isEqualTo(plain.pairs());
    assertThat(biased.widthA()).isCloseTo(plain.widthA() + 1e-6, within(1e-17));
    assertThat(biased.warnings()).isEmpty();
  }

  @Test
  void bandsThatCannotBeMadeAreWarnedOf() {
    assertThat(design(CELL, "min-gap=5um", "span=1mm", "target-current=1uA").warnings())
        .anyMatch(warning -> warning.contains("Give min-width"));
  }

  @Test
  void theShapeFactorAloneDecidesWithABipotentiostat() {
    Case bare = IDAE.newCase("interdigitated").with("height", "10um");
    assertThat(design(bare, "min-gap=5um", "span=1mm").pairs())
        .isEqualTo(design(CELL, "min-gap=5um", "span=1mm").pairs());
    assertThatThrownBy(() -> design(bare, "min-gap=5um", "span=1mm", "target-current=1uA"))
        .hasMessageContaining("diffusion: is missing");
  }

  @Test
  void impossibleRequestsAreExplained() {
    assertThatThrownBy(() -> design(CELL, "min-width=5um", "min-gap=5um", "span=19um"))
        .hasMessageContaining("no room for one pair, which takes 20 µm");
    assertThatThrownBy(() -> design(CELL, "span=1mm")).hasMessageContaining("min-gap: is missing");
    assertThatThrownBy(() -> design(CELL.with("mode", "two-electrode"), "min-gap=5um", "span=1mm"))
        .hasMessageContaining("both species must be present");
    assertThatThrownBy(() -> design(CELL.with("etch-bias", "5um"), "min-gap=5um", "span=1mm"))
        .hasMessageContaining("closes the gap");
  }
}
