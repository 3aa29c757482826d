package org.idae.internal.workbench.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.idae.internal.workbench.sweep.SweepTest.DOUBLES;
import static org.idae.internal.workbench.sweep.SweepTest.OPEN;
import static org.idae.internal.workbench.sweep.SweepTest.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.internal.io.output.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseTableTest {
  private static final Case BASE = OPEN.with("width", "5um").with("gap", "7um");
  private static final String CLEAN =
      "chip,width (um),gap (um),height (um)\nGrün 1,5,5,10\nB,2.5,0.125,open\n";

  @TempDir private Path folder;

  private Sweep sweep(String text, Charset charset) throws IOException {
    return Sweep.ofTable(
        BASE,
        Files.writeString(folder.resolve("t.csv"), text, charset),
        DOUBLES,
        OptionalDouble.empty());
  }

  private Sweep sweep(String text) throws IOException {
    return sweep(text.replace("¶", "\n"), UTF_8);
  }

  @Test
  void aCleanTableGivesTheKnownShapeFactor() throws IOException {
    List<List<String>> rows = csv(sweep(CLEAN));
    assertThat(rows.get(0)).startsWith("chip", "width_m", "gap_m", "height_m", "shape_factor");
    assertThat(rows.get(1).get(0)).isEqualTo("Grün 1");
    assertThat(rows.get(1).get(4)).startsWith("0.99659252905072");
    assertThat(rows.get(2).get(3)).isEqualTo("inf");
  }

  @Test
  void aGermanExcelGivesTheSame() throws IOException {
    String german =
        "chip;Width [µm];Gap [µm];Height [µm];\r\nGrün 1;5;5,00;1,00E+01;\r\nB;2,5;0,125;open;\r\n;;;;\r\n";
    assertThat(csv(sweep(german, Charset.forName("windows-1252")))).isEqualTo(csv(sweep(CLEAN)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chip,width/um,GAP / µm,height in um¶Grün 1,5,5,10¶B,2.5,0.125,Open",
        "```csv¶chip,WIDTH (UM),GAP_UM,HEIGHT/MM¶Grün 1,５,5,0.01¶B,2.5,0.125,OPEN¶```",
        "chip,width_nm,gap_m,height um¶Grün 1,5000,5e-6,10¶B,2500,1.25e-7,inf",
        "chip,width,gap,height¶Grün 1,5 um,0.005mm,10um¶B,2.5 µm,125 nm,open",
        "chip,width,gap,height¶,µm,[um],(um)¶Grün 1,5,5,10¶B,2.5,0.125,open",
        "Gap study¶¶chip,width (um),gap (um),height (um)¶Grün 1,,5+-2%,10 ± 1¶# a note¶B,2.5,125nm,",
      })
  void otherSpellingsGiveTheSame(String text) throws IOException {
    Sweep sweep = sweep(text);
    List<List<String>> rows = csv(sweep);
    assertThat(sweep.warnings()).isEmpty();
    assertThat(rows).isEqualTo(csv(sweep(CLEAN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void itReadsWhatItWrites(String extension) throws IOException {
    Sweep first =
        sweep(
            "width-a (um),width (um),conc-red (mM),diffusion (cm²/s),temperature (°C),mode¶"
                + "3,4,0.5,7e-6,20,two-electrode");
    Path written = folder.resolve("out." + extension);
    try (OutputStream out = Files.newOutputStream(written)) {
      first.table(done -> {}).write(Format.of(written), out);
    }
    List<List<String>> again = csv(Sweep.ofTable(BASE, written, DOUBLES, OptionalDouble.empty()));
    assertThat(again.get(1).subList(0, 6))
        .containsExactly("3.0E-6", "4.0E-6", "0.5", "7.0E-10", "293.15", "two-electrode");
    assertThat(again.get(0)).contains("shape_factor_given", "shape_factor").doesNotHaveDuplicates();
    assertThat(again.get(1).get(again.get(0).indexOf("shape_factor")))
        .isEqualTo(csv(first).get(1).get(6));
  }

  @Test
  void badRowsAreNamedAndTheOthersComputed() throws IOException {
    Sweep sweep = sweep("chip,gap (um),pairs¶a,-1,20¶b,5,20¶¶c,five,20¶d,2,5,20¶e,5,1.000¶f,6,20");
    assertThat(csv(sweep)).extracting(row -> row.get(0)).containsExactly("chip", "b", "f");
    assertThat(sweep.faults())
        .satisfiesExactly(
            fault -> assertThat(fault).contains("line 2: gap:", "positive"),
            fault -> assertThat(fault).contains("line 5: gap: `five`"),
            fault -> assertThat(fault).contains("line 6: has 4 cells"),
            fault -> assertThat(fault).contains("line 7: pairs:", "ambiguous"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width (um),gpa (um)¶1,2|line 1: the heading `gpa (um)` is no key; did you mean `gap`?",
        "width (um),hieght¶1,2 um|did you mean `height`?",
        "gap (mM)¶1|`mM` is no unit of gap",
        "gap (um),Gap (nm)¶1,2|both give gap",
        "gap¶1¶2|line 2: gap: `1` needs a unit",
        "gap (um)|no cases",
        "1,2¶3,4|no heading names a parameter"
      })
  void aBadTableIsRefusedWhole(String text, String message) {
    assertThatThrownBy(() -> sweep(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsThatMayBeNoCasesAreWarnedOf() throws IOException {
    Sweep sweep =
        sweep("chip,gap (um)\nОбразец,1\nb,2\nTotal,3\nsee over", Charset.forName("windows-1251"));
    assertThat(csv(sweep)).hasSize(5);
    assertThat(sweep.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("line 2", "UTF-8"),
            warning -> assertThat(warning).contains("line 4", "total"),
            warning -> assertThat(warning).contains("line 5", "no value"));
  }

  @Test
  void theEndOfANameIsNotTakenForMinutesOrHours() throws IOException {
    assertThat(csv(sweep("gap (um),gap_min,width_h¶5,4,3")).get(0))
        .startsWith("gap_m", "gap_min", "width_h");
  }

  @ParameterizedTest
  @ValueSource(strings = {"spacing (um)", "gap measured", "weight (g)", "model"})
  void aColumnThatMayBeMeantToCountIsWarnedOf(String heading) throws IOException {
    assertThat(sweep("width (um)," + heading + "¶1,2").warnings())
        .singleElement()
        .asString()
        .contains("`" + heading + "` is only copied");
  }
}
