package org.idae.internal.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private static final List<Column> COLUMNS =
      List.of(Column.plain("name", "Name"), Column.of("height", "Height", Dimension.LENGTH));
  private static final Table TABLE =
      Table.of(
          COLUMNS,
          0,
          rows ->
              rows.text("=1+1")
                  .number(2e-6)
                  .text("a, \"b\"")
                  .number(Double.POSITIVE_INFINITY)
                  .text("-5")
                  .blank());

  @TempDir Path folder;

  @Test
  void csvQuotesTextAndDisarmsFormulas() {
    assertThat(written(TABLE, Format.CSV))
        .isEqualTo("name,height_m\n'=1+1,2.0E-6\n\"a, \"\"b\"\"\",inf\n-5,\n");
  }

  @Test
  void jsonKeepsNumbersNumbers() {
    assertThat(written(TABLE, Format.JSON))
        .isEqualToIgnoringWhitespace(
            """
            [{"name": "=1+1", "height_m": 2.0E-6}, {"name": "a, \\"b\\"", "height_m": null}, {"name": "-5", "height_m": null}]
            """);
    assertThat(written(Table.of(COLUMNS, 0, rows -> {}), Format.JSON)).isEqualTo("[]\n");
  }

  @Test
  void textIsAlignedAndHasUnits() {
    assertThat(written(TABLE, Format.TEXT))
        .isEqualTo("Name    Height\n=1+1    2 µm\na, \"b\"  inf\n-5\n");
  }

  @Test
  void xlsxHoldsTextAsText() throws IOException {
    Path file = folder.resolve("table.xlsx");
    OutputFile.write(file, List.of(), out -> TABLE.write(Format.XLSX, out));
    try (org.dhatim.fastexcel.reader.ReadableWorkbook book =
        new org.dhatim.fastexcel.reader.ReadableWorkbook(file.toFile())) {
      org.dhatim.fastexcel.reader.Row row = book.getFirstSheet().read().get(1);
      assertThat(row.getCell(0).getFormula()).isNull();
      assertThat(row.getCell(0).asString()).isEqualTo("=1+1");
      assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("2e-6");
    }
  }

  @Test
  void aNanIsNeverWrittenAndLeavesTheOldFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("old.csv"), "old");
    Table faulty = Table.of(COLUMNS, 0, rows -> rows.text("a").number(Double.NaN));
    assertThatThrownBy(
            () -> OutputFile.write(file, List.of(), out -> faulty.write(Format.CSV, out)))
        .hasMessageContaining("height_m");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.csv");
  }

  @Test
  void aLinkToAnInputIsAnInput() throws IOException {
    Path input = Files.writeString(folder.resolve("input.csv"), "data");
    Path link = Files.createLink(folder.resolve("link.csv"), input);
    assertThatThrownBy(() -> OutputFile.check(link, List.of(input)))
        .isInstanceOf(InputException.class);
  }

  private static String written(Result result, Format format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    result.write(format, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
