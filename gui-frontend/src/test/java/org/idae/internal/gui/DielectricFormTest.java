package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DielectricFormTest extends Bench {
  @Test
  void theSectionOpensForAViewThatNeedsItAndClosesOnlyWhenEmpty() {
    assertThat(showsPermittivity()).isFalse();
    view("Capacitance");
    awaitText("capacitance.fault", "Permittivity: is missing");
    set("height", "open");
    set("permittivity", "5.4");
    set("substrate-permittivity", "4.6");
    awaitEnabled("dielectric.fold", false);
    // With width = gap, C is ε₀ N L times the sum of the permittivities.
    assertThat(awaitResult().answer().report().orElseThrow().shownValues())
        .containsEntry("Capacitance", "11.5104 pF");
    set("conc-red", "");
    awaitCurrent("11.5104 pF");
    view("Summary");
    set("permittivity", "");
    set("substrate-permittivity", "");
    press("dielectric.fold");
    await(this::showsPermittivity, shown -> !shown);
  }

  private boolean showsPermittivity() {
    return ask(() -> robot.finder().findByName(frame, "permittivity", false).isShowing());
  }
}
