package org.idae.internal.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.idae.api.InputException;
import org.idae.internal.io.cases.CaseFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OutputFileTest {
  private static final List<Column> COLUMNS =
      List.of(Column.plain("a", "A"), Column.plain("b", "B"));

  @TempDir Path folder;

  private static void write(Path file, Format format, Result result) {
    OutputFile.write(file, List.of(), out -> result.write(format, out));
  }

  @ParameterizedTest
  @CsvSource({
    ",x.CSV,CSV",
    ",x.tsv,TSV",
    "json,x.json,JSON",
    ",x.txt,TEXT",
    "csv,x.txt,CSV",
    "csv,x.dat,CSV",
    ",csv,TEXT",
    ",a.png/gap_0.5,TEXT",
    "xlsx,/dev/stdout,XLSX",
    "json,tmp.x8Kq2,JSON"
  })
  void theNameOrTheWordGivesTheFormat(String word, Path file, Format format) {
    assertThat(Format.of(Optional.ofNullable(word), Optional.of(file))).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource({
    ",wave.png",
    ",x.XLS",
    "csv,x.dxf",
    ",x.csv.gz",
    ",x.toml",
    "json,x.csv",
    "text,x.xlsx",
    "csv,x.tsv",
    "xlsx,x.txt"
  })
  void aNameThatPromisesSomethingElseIsRefused(String word, Path file) {
    assertThatThrownBy(() -> Format.of(Optional.ofNullable(word), Optional.of(file)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file.toString());
  }

  @Test
  void aCaseIsSavedOnlyUnderANameThatFits() {
    CaseFile.checkTarget(Path.of("best.toml"));
    CaseFile.checkTarget(Path.of("best"));
    assertThatThrownBy(() -> CaseFile.checkTarget(Path.of("x.gds"))).hasMessageContaining(".toml");
    assertThatThrownBy(() -> CaseFile.checkTarget(Path.of("x.json"))).hasMessageContaining(".toml");
  }

  @Test
  void tsvHasTabs() {
    Path file = folder.resolve("x.tsv");
    write(
        file,
        Format.TSV,
        Table.of(COLUMNS, 0, rows -> rows.text("p, q").number(2).text("r\ts").blank()));
    assertThat(file).content().isEqualTo("a\tb\np, q\t2.0\n\"r\ts\"\t\n");
  }

  @Test
  void oneFileUnderTwoNamesIsRefused() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "");
    Path fresh = folder.resolve("fresh");
    Path sub = Files.createDirectory(folder.resolve("sub"));
    Map<Path, Path> aliases =
        Map.of(
            sub.resolve("../fresh"), fresh,
            Files.createSymbolicLink(folder.resolve("soft"), fresh), fresh,
            Files.createSymbolicLink(sub.resolve("up"), folder).resolve("fresh"), fresh,
            Files.createLink(folder.resolve("hard"), old), old);
    aliases.forEach(
        (alias, file) ->
            assertThatThrownBy(
                    () -> OutputFile.requireDistinct(Map.of("--plot", alias, "--output", file)))
                .hasMessageContaining("--plot names the same file as --output"));
    OutputFile.requireDistinct(Map.of("--plot", old, "--output", fresh));
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    for (String text : List.of("dangling", "existing")) {
      write(link, Format.TEXT, Result.text(text));
      assertThat(link).isSymbolicLink();
      assertThat(folder.resolve("real")).hasContent(text);
    }
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> OutputFile.check(loop, List.of())).hasMessageContaining("circle");
  }

  @ParameterizedTest
  @EnumSource
  void aFullDiskIsSaidPlainly(Format format) {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    Table table =
        Table.of(
            COLUMNS,
            0,
            rows -> {
              for (int i = 0; i < 20_000; i++) {
                rows.number(Math.sqrt(i));
              }
            });
    assertThatThrownBy(() -> write(full, format, table))
        .hasMessageMatching("/dev/full was not written: [^:.]+")
        .isInstanceOfSatisfying(
            UncheckedIOException.class,
            e -> assertThat(OutputFile.isClosedPipe(e.getCause())).isFalse());
  }

  @Test
  void aPipeWhoseReaderHasGoneIsRecognised() throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/bin/sh")));
    Path fifo = folder.resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    new ProcessBuilder("head", "-c", "1", fifo.toString()).start();
    assertThatThrownBy(() -> write(fifo, Format.TEXT, Result.text("x".repeat(1 << 22))))
        .isInstanceOfSatisfying(
            UncheckedIOException.class,
            e -> assertThat(OutputFile.isClosedPipe(e.getCause())).isTrue());
    assertThat(OutputFile.isClosedPipe(new IOException("pipette.csv is locked"))).isFalse();
  }

  @Test
  void xlsxKeepsTextAsTyped() throws IOException {
    Path file = folder.resolve("x.xlsx");
    write(
        file,
        Format.XLSX,
        Table.of(
            COLUMNS,
            0,
            rows ->
                rows.text("chip_x0041_1")
                    .text("a\1\rb")
                    .text(" c ")
                    .decimal(new BigDecimal("1e-400"))));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(part(zip, "xl/sharedStrings.xml"))
          .contains(">chip_x005F_x0041_1<", ">a_x0001__x000D_b<", "xml:space=\"preserve\"> c <");
      assertThat(part(zip, "xl/worksheets/sheet1.xml")).contains(">1E-400</t>");
    }
  }

  @Test
  void xlsxRefusesWhatExcelCannotHold() {
    Path file = folder.resolve("x.xlsx");
    write(file, Format.XLSX, Table.of(COLUMNS, 0, rows -> rows.text("x".repeat(32_767)).blank()));
    Table wordy = Table.of(COLUMNS, 0, rows -> rows.text("x".repeat(32_768)).blank());
    assertThatThrownBy(() -> write(file, Format.XLSX, wordy)).hasMessageContaining("32767");
    Table wide = Table.of(Collections.nCopies(16_385, COLUMNS.get(0)), 0, rows -> {});
    assertThatThrownBy(() -> write(file, Format.XLSX, wide)).hasMessageContaining("16384 columns");
  }

  private static String part(ZipFile zip, String name) throws IOException {
    return new String(
        zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }
}
