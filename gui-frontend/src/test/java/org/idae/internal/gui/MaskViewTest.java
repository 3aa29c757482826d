package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MaskViewTest extends Bench {
  @Test
  void theMaskInViewIsSaved() {
    view("Mask");
    set("tip-gap", "12 um");
    awaitText("report.Tip gap", "12 µm");
    press("save-mask");
    choose(folder.resolve("chip.svg"));
    awaitText("status", "Exported");
    assertThat(folder.resolve("chip.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("tip gap 12 µm");
  }
}
