package org.idae.internal.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.measurement.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookLookTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General | 0.30000000000000004 | 0.3
          General | -1E-3 | -0.001
          @ | 1200 | 1200
          000 | 7 | 007
          00-000 | 1234 | 01-234
          0.00 | 2.675 | 2.68
          0.0 | -0.01 | 0.0
          \\#0.0# | 0.5 | #0.5
          0.0% | 0.8567 | 85.7%
          $#,##0.00 | -1234567.5 | -$1,234,567.50
          0.0,"k" | 12345 | 12.3k
          0.00E+00 | 0.000009999 | 1.00E-05
          "x"##0.0E+0 | 12345 | x12.3E+3
          0.0 "mm" | 5 | 5.0 mm
          0.00\\ [$€-407] | 3 | 3.00 €
          0_);[Red](0);"-" | -4 | (4)
          0_);[Red](0);"-" | 0 | -
          [<1]0.00;0 | 12.4 | 12
          0 ?/? | 1.25 | 1 1/4
          ?/16 | 0.5 | 8/16
          dd.mm.yyyy | 45356 | 05.03.2024
          [$-409]dddd, mmm d;@ | 45356 | Tuesday, Mar 5
          yyyy-mm-dd h:mm:ss | 45357.60416666666 | 2024-03-06 14:30:00
          yyyy-mm-dd | 1 | 1900-01-01
          h:mm AM/PM | 0.75 | 6:00 PM
          [h]:mm | 1.5 | 36:00
          mm:ss.0 | 0.001 | 01:26.4
          """)
  void aNumberIsShownAsItsFormatSays(String format, BigDecimal value, String shown) {
    assertThat(new CellFormat(format, false).show(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 16, 17, 20, 22, 31, 45, 46, 57})
  void aBuiltInDateNeedsNoCode(int id) {
    assertThat(CellFormat.of(id, null, false).isDate()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.m", "yyyy", "h:mm", "[s]", "0%", "0,"})
  void whatOnlyStoresANumberIsNone(String format) throws IOException {
    Row row =
        read(workbook(
                sheet -> {
                  sheet.value(2, 27, 45557);
                  sheet.style(2, 27).format(format).set();
                }))
            .get(0);
    assertThat(row.isNumber(27)).isFalse();
    assertThatThrownBy(() -> row.number(27, 0)).hasMessageContaining("cell AB3");
  }

  @Test
  void aFormatRoundsOnlyWhatIsShown() throws IOException {
    Row row =
        read(workbook(
                sheet -> {
                  sheet.value(0, 0, 1.23456);
                  sheet.style(0, 0).format("0.0").set();
                }))
            .get(0);
    assertThat(row.shown(0)).isEqualTo("1.2");
    assertThat(row.number(0, 0)).isEqualTo(1.23456);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(0, 0, 45356 - 1462);
              sheet.style(0, 0).format("yyyy-mm-dd").set();
            });
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path part = zip.getPath("xl/workbook.xml");
      Files.writeString(
          part, Files.readString(part).replace("date1904=\"false\"", "date1904=\"1\""));
    }
    assertThat(read(file).get(0).shown(0)).isEqualTo("2024-03-05");
  }

  @Test
  void mergedRangesAreFilledButATitleStaysOne() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(0, 0, "Title");
              sheet.range(0, 0, 0, 2).merge();
              sheet.value(1, 0, "a");
              sheet.value(1, 1, 2);
              sheet.range(1, 1, 2, 2).merge();
              sheet.value(2, 0, "b");
              sheet.value(3, 0, "c");
            });
    assertThat(read(file))
        .map(Row::cells)
        .containsExactly(
            List.of("Title"), List.of("a", "2", "2"), List.of("b", "2", "2"), List.of("c"));
  }

  @Test
  void aCurrentThatBecameADateIsNamed() {
    Path file = Path.of("src/test/resources/org/idae/internal/io/input/wave_date_as_current.xlsx");
    assertThatThrownBy(() -> Recording.read(file, ReadOptions.NONE))
        .hasMessageContaining("cell B8 is a date");
  }

  @Test
  void aDateInTheLastRowIsNoRaggedEnd() throws IOException {
    Path file = wave(sheet -> sheet.style(3, 1).format("d.m").set());
    assertThatThrownBy(() -> Recording.read(file, ReadOptions.NONE))
        .hasMessageContaining("cell B4 is a date");
  }

  @Test
  void aUnitInAFormatMustBeThatOfTheHeading() throws IOException {
    Path same = wave(sheet -> sheet.style(2, 1).format("0.0 \"µA\"").set());
    assertThat(
            Recording.read(same, ReadOptions.NONE)
                .curve(1)
                .generator()
                .measurement()
                .value(Variable.CURRENT, 1))
        .isEqualTo(2e-6);
    Path other = wave(sheet -> sheet.style(2, 1).format("0.0 \"nA\"").set());
    assertThatThrownBy(() -> Recording.read(other, ReadOptions.NONE))
        .hasMessageContaining("cell B3 shows `2.0 nA`");
  }

  @Test
  void hiddenRowsAreReadWithAWarning() throws IOException {
    Path file = wave(sheet -> List.of(1, 3, 9).forEach(sheet::hideRow));
    Recording recording = Recording.read(file, ReadOptions.NONE);
    assertThat(recording.curve(1).generator().measurement().size()).isEqualTo(3);
    assertThat(recording.warnings())
        .singleElement()
        .asString()
        .contains("row 2: this row and 1 more are hidden");
  }

  private Path wave(Consumer<Worksheet> change) throws IOException {
    return workbook(
        sheet -> {
          sheet.value(0, 0, "E (mV)");
          sheet.value(0, 1, "I (uA)");
          for (int row = 1; row <= 3; row++) {
            sheet.value(row, 0, 100 * row);
            sheet.value(row, 1, row);
          }
          change.accept(sheet);
        });
  }

  private Path workbook(Consumer<Worksheet> fill) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      fill.accept(book.newWorksheet("data"));
    }
    return file;
  }

  private static List<Row> read(Path file) {
    List<Row> all = new ArrayList<>();
    try (Rows rows = Rows.open(file)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        all.add(row);
      }
    }
    return all;
  }
}
