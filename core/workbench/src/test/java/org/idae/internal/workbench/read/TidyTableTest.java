package org.idae.internal.workbench.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.sampling.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TidyTableTest {
  private static final String MIXED =
      """
      curve,electrode,potential_V,current_A,cycle,technique,time_s,frequency_Hz,z_real_ohm,z_imag_ohm
      1,1,0.1,0.5,1,voltammetry,,,,
      1,1,0.2,0.25,2,voltammetry,,,,
      2,1,,0.5,1,chronoamperometry,1.5,,,
      2,2,,-0.5,1,chronoamperometry,1.5,,,
      3,1,,,1,impedance,2.5,100.5,3.5,-4.5
      4,1,0.1,0.5,1,pulse,3.5,,,
      """;

  @TempDir Path folder;

  @Test
  void writesBackItsOwnTableOfMixedTechniques() throws IOException {
    Recording file =
        Recording.read(Files.writeString(folder.resolve("a.csv"), MIXED), ReadOptions.NONE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TidyTable.of(file.curves()).write(Format.CSV, out);
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(MIXED);
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void onlyTheTextOfASpectrumLeavesOutPotentialAndCurrent() throws IOException {
    Recording file =
        Recording.read(Files.writeString(folder.resolve("a.csv"), MIXED), ReadOptions.NONE);
    Result spectrum = TidyTable.of(List.of(file.curve(3)));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    spectrum.write(Format.TEXT, text);
    assertThat(text.toString(StandardCharsets.UTF_8))
        .contains("Frequency", "100.5")
        .doesNotContain("Potential", "Current");
    assertThat(Printed.of(spectrum).header())
        .startsWith("curve", "electrode", "potential_V", "current_A");
  }
}
