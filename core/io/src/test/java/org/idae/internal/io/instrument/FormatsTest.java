package org.idae.internal.io.instrument;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every fixture holds the same three points in its vendor's layout. */
class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "chi.txt, CH_INSTRUMENTS, 1, 1",
    "chi_two.txt, CH_INSTRUMENTS, 1, 1",
    "gamry.dta, GAMRY, 1, 2",
    "gamry_two.dta, GAMRY, 1, 1",
    "biologic.mpt, BIOLOGIC, 1, 2",
    "biologic_two.txt, BIOLOGIC, 1, 1",
    "nova_two.txt, NOVA, 1, 1",
    "palmsens.csv, PALMSENS_CSV, 3, 1",
    "palmsens.pssession, PALMSENS_SESSION, 2, 1",
    "pine.csv, TABLE, 1, 1",
    "versastudio.par, VERSASTUDIO, 2, 2",
    "corrware.cor, CORRWARE, 1, 1",
    "squidstat.csv, SQUIDSTAT, 1, 1",
    "ivium.idf, IVIUM, 1, 1",
    "idae_two.csv, TABLE, 1, 1",
    "voltammogram_two.csv, TABLE, 1, 1"
  })
  void readsByContentInAnyEncoding(String name, InstrumentFormat format, int curves, int cycles)
      throws IOException {
    byte[] plain = fixture(name);
    byte[] windows = new String(plain, UTF_8).replace("\n", "\r\n").getBytes(UTF_16);
    for (byte[] bytes : new byte[][] {plain, windows}) {
      Recording recording = read(bytes);
      assertThat(recording.format()).isEqualTo(format);
      assertThat(recording.curves()).hasSize(curves);
      assertThat(recording.warnings())
          .hasSize(Set.of("gamry.dta", "versastudio.par").contains(name) ? 1 : 0);
      Curve curve = recording.curves().get(0);
      assertThat(curve.technique()).isEqualTo(Technique.VOLTAMMETRY);
      assertThat(curve.generator().cycles()).isEqualTo(cycles);
      assertPoints(curve.generator().measurement(), 1.5e-6, -2.5e-6, 4e-6);
      assertThat(curve.collector().isPresent()).isEqualTo(name.contains("_two"));
      curve.collector().ifPresent(second -> assertPoints(second.measurement(), -1e-6, 2e-6, -3e-6));
    }
  }

  @Test
  void keepsTheTitlesOfCurvesSideBySide() throws IOException {
    assertThat(read(fixture("palmsens.csv")).curves())
        .extracting(Curve::title)
        .containsExactly("Scan A", "Hold", "Scan B");
  }

  static void assertPoints(Measurement trace, double... currents) {
    assertThat(
            IntStream.range(0, trace.size()).mapToDouble(i -> trace.value(Variable.POTENTIAL, i)))
        .containsExactly(0.1, 0.2, 0.3);
    for (int i = 0; i < currents.length; i++) {
      assertThat(trace.value(Variable.CURRENT, i)).isCloseTo(currents[i], withinPercentage(1e-13));
    }
  }

  static byte[] fixture(String name) {
    try (InputStream in = FormatsTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Recording read(byte[] bytes) throws IOException {
    return Recording.read(Files.write(folder.resolve("data"), bytes), ReadOptions.NONE);
  }
}
