package org.idae.internal.workbench.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.idae.internal.workbench.sweep.SweepTest.DOUBLES;
import static org.idae.internal.workbench.sweep.SweepTest.OPEN;
import static org.idae.internal.workbench.sweep.SweepTest.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.idae.api.Case;
import org.idae.internal.io.output.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Case tables as spreadsheets save them. The files are made up, each after a real one. */
class SavedTablesTest {
  private static final Case BASE = OPEN.with("width", "5um").with("gap", "5um");
  private static final Path FILES = Path.of("src/test/resources/org/idae/internal/workbench/sweep");

  @TempDir private Path folder;

  private static Sweep sweep(String name) {
    return Sweep.ofTable(BASE, FILES.resolve(name), DOUBLES, OptionalDouble.empty());
  }

  private Sweep workbook(Consumer<Worksheet> fill) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      fill.accept(book.newWorksheet("data"));
    }
    return Sweep.ofTable(BASE, file, DOUBLES, OptionalDouble.empty());
  }

  private Sweep gapShownAs(String format) throws IOException {
    return workbook(
        sheet -> {
          sheet.value(0, 0, "gap (um)");
          sheet.value(1, 0, 2.25);
          sheet.style(1, 0).format(format).set();
        });
  }

  @Test
  void aMergedGapHoldsForBothRows() {
    assertThat(csv(sweep("table_merged_cells.xlsx")))
        .map(row -> row.get(1))
        .containsExactly("gap_m", "2.0E-6", "2.0E-6");
  }

  @Test
  void aHeadingMayBeMergedWithTheRowOfUnits() throws IOException {
    Sweep sweep =
        workbook(
            sheet -> {
              sheet.value(0, 0, "pairs");
              sheet.range(0, 0, 1, 0).merge();
              sheet.value(0, 1, "gap");
              sheet.value(1, 1, "um");
              sheet.value(2, 0, 30);
              sheet.value(2, 1, 2);
            });
    assertThat(csv(sweep).get(1)).startsWith("30", "2.0E-6");
  }

  @Test
  void aDateATimeOrAPercentageIsNoGap() {
    assertThatThrownBy(() -> sweep("table_date_as_gap.xlsx"))
        .hasMessageContaining("cell B2 is a date");
    assertThatThrownBy(() -> gapShownAs("d.m")).hasMessageContaining("cell A2 is a date");
    assertThatThrownBy(() -> gapShownAs("h:mm"))
        .hasMessageContaining("cell A2 is a date or a time");
    assertThatThrownBy(() -> gapShownAs("0%")).hasMessageContaining("cell A2 is a percentage");
  }

  @Test
  void aUnitThatTheFormatShowsIsTheCellsOwn() throws IOException {
    assertThat(csv(gapShownAs("0.0\\ \\n\\m")).get(1).get(0)).isEqualTo("2.25E-9");
    assertThat(csv(gapShownAs("0.0")).get(1).get(0)).isEqualTo("2.25E-6");
  }

  @Test
  void otherCellsAreCopiedAsShown() {
    List<List<String>> rows = csv(sweep("table_formatted_cells.xlsx"));
    assertThat(rows.get(1)).startsWith("A", "2024-03-05", "85%", "007", "TRUE");
    assertThat(rows.get(2)).startsWith("B", "2024-03-06 14:30:00", "0.5", "8", "FALSE");
  }

  @Test
  void shortHeadingsAreSaidToChangeNothing() {
    assertThat(sweep("table_short_headings.csv").warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("`T (C)` is only copied", "`temperature (C)`"),
            warning -> assertThat(warning).contains("`n` is only copied", "`electrons`"));
  }

  @ParameterizedTest
  @CsvSource({
    "D,diffusion",
    "D_ox (cm2/s),diffusion-ox",
    "c/mM,conc-red",
    "w,width",
    "g,gap",
    "H (um),height",
    "L,length",
    "N,pairs",
    "T/K,temperature",
    "Temp.,temperature",
    "E0 (mV),formal-potential"
  })
  void aSymbolIsToldItsKey(String heading, String key) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "etch-bias (um)," + heading + "\n0,2\n");
    assertThat(Sweep.ofTable(BASE, file, DOUBLES, OptionalDouble.empty()).warnings())
        .singleElement()
        .asString()
        .contains("only copied", "`" + key);
  }

  @Test
  void textSurvivesAWorkbook() throws IOException {
    Path file = folder.resolve("out.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      sweep("table_escape.csv").table(done -> {}).write(Format.XLSX, out);
    }
    assertThat(csv(Sweep.ofTable(BASE, file, DOUBLES, OptionalDouble.empty())).get(1).get(0))
        .isEqualTo("chip_x0041_1");
  }

  @Test
  void aTextTooLongForExcelIsRefusedBeforeTheWork() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "gap (um),note\n1,a\n2," + "x".repeat(40_000));
    Sweep sweep = Sweep.ofTable(BASE, file, DOUBLES, OptionalDouble.empty());
    sweep.checkFits(Format.CSV);
    assertThatThrownBy(() -> sweep.checkFits(Format.XLSX)).hasMessageContaining("line 3, column 2");
  }
}
