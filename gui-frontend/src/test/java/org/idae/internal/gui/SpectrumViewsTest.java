package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;

class SpectrumViewsTest extends Bench {
  @Test
  void aSpectrumIsPredictedAndFittedForItsOwnKeys() {
    view("Impedance");
    awaitText("impedance.fault", "Conductivity: is missing");
    set("width", "10 um");
    set("gap", "10 um");
    set("height", "open");
    set("pairs", "50");
    set("conductivity", "147 uS/cm");
    set("double-layer", "20 uF/cm2");
    press("dielectric.fold");
    set("permittivity", "78.4");
    set("substrate-permittivity", "4.6");
    assertThat(awaitResult().answer().report().orElseThrow().sections().toString())
        .contains("From 44 kHz to 530 kHz");

    view("Fit");
    press("measurement");
    choose(Path.of("../examples/conductivity_spectrum.csv").toAbsolutePath());
    awaitText("report.Conductivity", "146.96");
    await(this::offered, keys -> keys.containsAll(List.of("conductivity", "permittivity", "gap")));
  }

  private List<String> offered() {
    JComponent list = (JComponent) robot.finder().findByName(frame, "solve-for");
    return Arrays.stream(list.getComponentPopupMenu().getComponents())
        .map(item -> ((JMenuItem) item).getText())
        .toList();
  }
}
