package org.idae.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseFileTest {
  private final Idae idae = Idae.load();
  @TempDir Path folder;

  @Test
  void aSavedCaseOpensEqual() {
    Case input =
        idae.newCase("interdigitated")
            .with("width", "5 ± 0.3 µm")
            .with("width-b", 3.3e-6)
            .with("gap", "5um+-5%")
            .with("height", "inf")
            .with("pairs", 65)
            .with("conc-ox", "0,5 mM")
            .with("temperature", 310.0)
            .with("mode", "two-electrode");
    CaseDocument document = new CaseDocument("A \"title\" \\ with\ttabs,\nlines, $1 and 🙂", input);
    Path file = folder.resolve("chip.toml");
    CaseFile.write(document, file, List.of());
    assertThat(new Cases(idae).open(file)).isEqualTo(document);
  }

  @Test
  void noBreakSpacesCountAsSpaces() throws Exception {
    Path file = folder.resolve("pasted.toml");
    Files.writeString(file, "format = 1\n[cell]\n  gap = \"5 um\"\n".replace(' ', (char) 0xA0));
    assertThat(new Cases(idae).open(file).input().quantity("gap").orElseThrow().value())
        .isEqualTo(5e-6);
  }

  /** A file of format 1 with every key. It must open in every later release, so never edit it. */
  @Test
  void aFileOfTheFirstFormatOpensWhole() throws Exception {
    CaseDocument document =
        new Cases(idae).open(Path.of(CaseFileTest.class.getResource("format-1.toml").toURI()));
    Case input = document.input();
    assertThat(document.title()).isEqualTo("Every key of format 1");
    assertThat(input.cell().given()).hasSize(15).containsEntry("gap", "5 ± 0.3 µm");
    assertThat(input.solution().given()).hasSize(8);
    assertThat(input.experiment().given()).hasSize(2);
    assertThat(input.quantity("transfer-coefficient").orElseThrow().exact())
        .isEqualByComparingTo("0.4500000000000000000001");
  }
}
