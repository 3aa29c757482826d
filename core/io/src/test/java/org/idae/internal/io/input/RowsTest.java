package org.idae.internal.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gap (um),height (um)\n0.5,-12.25\n",
        "gap (um);height (um)\r\n0,5;-12,25\r\n;\r\n",
        "gap (um)\theight (um)\t\n\n0,5\t−12,25\t",
        "gap (um)|height (um)\n0.5|-12.25",
        "gap (um)  height (um)\n 0,5 -12,25",
        "sep=:\ngap (um):height (um)\n0.5:-12.25",
        "Run 3; dry, then wet\n\n\"gap (um)\",\"height (um)\"\n\"0,5\",\"-12,25\"",
        "gap (um), \"height (um)\"\n0.5,\t-12.25,"
      })
  void findsTheSeparatorAndTheMark(String text) throws IOException {
    List<Row> rows = read(text);
    Row last = rows.get(rows.size() - 1);
    assertThat(rows.get(rows.size() - 2).cells()).containsExactly("gap (um)", "height (um)");
    assertThat(last.decimal(0)).isEqualTo("0.5");
    assertThat(last.number(1, -6)).isEqualTo(-12.25e-6);
  }

  @Test
  void keepsEmptyCellsBesideQuotedOnes() throws IOException {
    assertThat(read("\t\"1\"\t\t\"2\"\n").get(0).cells()).containsExactly("", "1", "", "2");
  }

  @Test
  void readsOneColumnWithDecimalCommas() throws IOException {
    assertThat(read("gap (um)\n2,5\n3\n").get(1).number(0, 0)).isEqualTo(2.5);
  }

  @Test
  void readsAMarkBeforeThreeDigitsOnlyWhenOtherCellsSettleIt() throws IOException {
    assertThat(read("a;b\n1,234;0,5\n").get(1).number(0, 0)).isEqualTo(1.234);
    assertThatThrownBy(() -> read("a;b\n\n1,234;5\n").get(1).decimal(0))
        .hasMessageContaining("line 3: `1,234` in column 1 may be 1.234 or 1234");
    assertThatThrownBy(() -> read("a;b\n1.234;0,5\n").get(1).decimal(0))
        .hasMessageContaining("may be 1.234 or 1234");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1d", "0x1p3", "1e", "-", ".", "1.2.3", "1e999"})
  void refusesWhatIsNoNumber(String cell) {
    assertThatThrownBy(() -> read("1;2\n3;" + cell).get(1).number(1, 0))
        .hasMessageContaining("line 2: `" + cell + "` in column 2");
  }

  @Test
  void namesAQuoteThatIsNeverClosed() {
    assertThatThrownBy(() -> read("a,b\n1,2\n\"3,4\n5,6\n"))
        .hasMessageContaining("after line 2: a quote is never closed");
  }

  @Test
  void readsEverySheetOfAWorkbook() throws IOException {
    Path file = folder.resolve("book");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "dry");
      Worksheet data = book.newWorksheet("Data");
      data.value(2, 1, 1.234);
      data.value(2, 2, "0,5");
    }
    Row row = read(Rows.open(file)).get(1);
    assertThat(row.place()).endsWith("book, sheet `Data`, row 3");
    assertThat(List.of(row.cell(0), row.decimal(1), row.decimal(2)))
        .containsExactly("", "1.234", "0.5");
  }

  @Test
  void doesNotTakeAFormulaWithoutAValueForABlank() throws IOException {
    Path file = folder.resolve("book");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet data = book.newWorksheet("Data");
      data.formula(0, 0, "IF(C1>0,C1,\"\")");
      data.formula(0, 1, "C1*2");
    }
    assertThat(read(Rows.open(file)).get(0).cells())
        .containsExactly("", "=C1*2 (never calculated)");
  }

  @Test
  void refusesAWorkbookThatStatesGigabytes() throws IOException {
    assertThatThrownBy(() -> Rows.open(archive(0xF0000000)))
        .hasMessageEndingWith("unpacks to more than the limit of 256 MB");
  }

  @Test
  void refusesAWorkbookThatUnderstatesItsSize() throws IOException {
    assertThatThrownBy(() -> Rows.of(InputFile.open(archive(100), 1 << 20)))
        .hasMessageEndingWith("unpacks to more than the limit of 1 MB");
    assertThatThrownBy(() -> Rows.open(archive(100))).hasMessageContaining("not an xlsx workbook");
  }

  /** An archive that unpacks to 2 MB, and whose directory states another size. */
  private Path archive(int statedSize) throws IOException {
    Path file = folder.resolve("large.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[2 << 20]);
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int directory = bytes.getInt(bytes.limit() - 6);
    return Files.write(file, bytes.putInt(directory + 24, statedSize).array());
  }

  private List<Row> read(String text) throws IOException {
    return read(Rows.open(Files.writeString(folder.resolve("table"), text)));
  }

  private static List<Row> read(Rows rows) {
    try (rows) {
      List<Row> all = new ArrayList<>();
      for (Row row = rows.next(); row != null; row = rows.next()) {
        all.add(row);
      }
      return all;
    }
  }
}
