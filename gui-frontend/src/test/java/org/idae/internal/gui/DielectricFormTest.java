package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.idae.internal.gui.view.ViewPane;
import org.idae.internal.io.output.Report;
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
    set("measured", "23.020888 pF"); // Twice as much, so the sum is 20.
    set("solve-for", "permittivity");
    await(() -> values().toString(), shown -> shown.contains("15.4"));
    view("Summary");
    set("conc-red", "");
    awaitCurrent("11.5104 pF");
    set("permittivity", "");
    set("substrate-permittivity", "");
    press("dielectric.fold");
    await(this::showsPermittivity, shown -> !shown);
  }

  private Optional<Map<String, String>> values() {
    return robot
        .finder()
        .findByName(frame, "Capacitance", ViewPane.class)
        .current()
        .flatMap(shown -> shown.answer().report())
        .map(Report::shownValues);
  }

  private boolean showsPermittivity() {
    return ask(() -> robot.finder().findByName(frame, "permittivity", false).isShowing());
  }
}
