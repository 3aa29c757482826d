package org.idae.internal.gui.look;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ParagraphTest {
  @Test
  void namesFlagsAsFields() {
    String message = "Choose one with --from and --to, or give --tolerance or `--model numeric`.";
    assertThat(Paragraph.inWindowWords(message))
        .isEqualTo("Choose one with “from” and “to”, or give tolerance or “model numeric”.");
  }
}
