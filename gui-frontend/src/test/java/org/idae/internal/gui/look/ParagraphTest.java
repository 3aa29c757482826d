package org.idae.internal.gui.look;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

class ParagraphTest {
  @Test
  void namesFlagsAsFields() {
    String message = "Choose one with --from and --to, or give --tolerance or `--model numeric`.";
    assertThat(GuiActionRunner.execute(() -> new Paragraph("small").say(message).getText()))
        .isEqualTo("Choose one with “from” and “to”, or give tolerance or “model numeric”.");
  }
}
