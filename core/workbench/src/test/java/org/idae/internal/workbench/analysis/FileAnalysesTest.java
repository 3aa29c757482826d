package org.idae.internal.workbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.workbench.analysis.Asked.CHIP;
import static org.idae.internal.workbench.analysis.Asked.PLATEAU;
import static org.idae.internal.workbench.analysis.Asked.THERMAL;
import static org.idae.internal.workbench.analysis.Asked.answer;
import static org.idae.internal.workbench.analysis.Asked.drawing;
import static org.idae.internal.workbench.analysis.Asked.number;
import static org.idae.internal.workbench.analysis.Asked.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.idae.internal.io.output.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The analyses of a file, on waves that are written from Nernst's law. */
class FileAnalysesTest {
  @TempDir Path folder;

  @Test
  void readGivesEveryPointAndDrawsIt() throws IOException {
    Answer answer = answer("read", CHIP, wave("a.csv", 2e-6, 0));
    assertThat(answer.rows()).isEqualTo(61);
    assertThat(table(answer).numbers("current_A")[30]).isCloseTo(1e-6, withinPercentage(1e-6));
    assertThat(drawing(answer, List.of(), folder)).contains("Potential", "Current");
  }

  @Test
  void aFitFindsTheDiffusionCoefficientOfItsPlateau() throws IOException {
    Answer answer = answer("fit", CHIP, wave("a.csv", 0.7 * PLATEAU, 0), "solve-for=diffusion");
    assertThat(number(answer, "diffusion_m2_per_s")).isCloseTo(0.7e-9, withinPercentage(0.01));
    assertThat(drawing(answer, List.of(), folder)).contains("Residual");
  }

  @Test
  void aTableOfFitsAdvisesFlagsInItsWarnings() throws IOException {
    Answer answer =
        answer("fit", CHIP, wave("a.csv", PLATEAU, 0), wave("b.csv", PLATEAU, 0.1 * PLATEAU));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    answer.result(rows -> {}).write(Format.CSV, out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .hasLineCount(3)
        .contains("--baseline constant")
        .doesNotContain("baseline: ");
  }

  /** The operand for a wave whose half-wave potential is 0. */
  private String wave(String name, double plateau, double baseline) throws IOException {
    StringBuilder text = new StringBuilder("E (mV),I (A)\n");
    for (int millivolts = -300; millivolts <= 300; millivolts += 10) {
      double current = baseline + plateau / (1 + Math.exp(-1e-3 * millivolts / THERMAL));
      text.append(millivolts).append(',').append(current).append('\n');
    }
    return Settings.OPERAND + "=" + Files.writeString(folder.resolve(name), text);
  }
}
