package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.TransferHandler;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.Cases;
import org.junit.jupiter.api.Test;

class FilesTest extends Bench {
  private static final String CHIP =
      """
      format = 1
      [cell]
      width = "5 um"
      gap = "5 um"
      height = "open"
      length = "2 mm"
      pairs = 130
      [solution]
      conc-red = "1 mM"
      diffusion = "6.5e-6 cm2/s"
      """;

  @Test
  void aSavedCaseComesBackEqual() {
    String title = "<html><b>\"Chip\" #3, 5 µm";
    set("title", title);
    press("width.split");
    set("width-b", "8 ± 0.2 µm");
    set("conc-ox", "0,5 mM +- 2%");
    set("mode", "internal-counter");
    menu("Save");
    choose(folder.resolve("chip"));
    awaitText("status", "Saved");

    Idae idae = Idae.load();
    Case expected =
        idae.newCase("interdigitated")
            .with("width-a", "5 um")
            .with("width-b", "8 um +- 0.2 um")
            .with("gap", "5 um")
            .with("height", "10 um")
            .with("length", "2 mm")
            .with("pairs", "65")
            .with("conc-ox", "0.5 +- 0.01 mM")
            .with("conc-red", "1 mM")
            .with("diffusion", "6.5e-10 m2/s")
            .with("mode", "internal-counter");
    Path file = folder.resolve("chip.toml");
    assertThat(new Cases(idae).open(file)).isEqualTo(new CaseDocument(title, expected));
    assertThat(new Preferences(preferences()).recentFiles()).containsExactly(file);

    menu("New from the example");
    awaitText("width", "5 µm");
    open(file);
    awaitText("width-b", "8 ± 0.2 µm");
    assertThat(textOf("title")).isEqualTo(title);
    window.comboBox("mode").requireSelection("internal-counter");
    window.requireTitle("chip.toml – idae");
    menu("Save"); // The # of the title is no comment, so nothing is asked.
    awaitText("status", "Saved");
  }

  @Test
  void changesAreNotLostUnasked() {
    set("gap", "3 parsec");
    menu("Quit");
    answer("Save the changes", "Save");
    answer("parsec", "OK");
    menu("New from the example");
    answer("Save the changes", "Cancel");
    assertThat(textOf("gap")).isEqualTo("3 parsec");
    window.requireTitle("Untitled * – idae");

    menu("Quit");
    answer("Save the changes", "Discard");
    await(frame::isDisplayable, displayable -> !displayable);
  }

  @Test
  void aFilesCommentsAreNotLostUnasked() throws IOException {
    Path file = Files.writeString(folder.resolve("chip.toml"), CHIP + "# from batch 7\n");
    open(file);
    awaitCurrent("16.306 µA");
    set("pairs", "13");
    menu("Save");
    answer("its comments", "Cancel");
    assertThat(file).content().contains("batch 7");
  }

  @Test
  void aFilesBadValueCanBeMendedAndABadFileIsRefused() throws IOException {
    open(Files.writeString(folder.resolve("typo.toml"), CHIP.replace("gap", "gpa")));
    answer("did you mean “gap”", "OK");
    open(Files.writeString(folder.resolve("bare.toml"), CHIP.replace("\"2 mm\"", "2")));
    awaitText("length.reason", "needs a unit");
    set("length", "1 mm");
    awaitCurrent("8.15301 µA");
  }

  @Test
  void aFigureIsExportedAtTheSizeAskedFor() {
    view("Voltammogram");
    awaitResult();
    menu("Export figure…");
    set("plot-title", "<html>My chip");
    set("plot-reference", "Ag/AgCl");
    set("plot-width", "85");
    press("Export…");
    awaitText("message", "is not a length in mm");
    set("plot-width", "85 mm");
    press("Export…");
    choose(folder.resolve("column.svg"));
    awaitText("status", "column.svg");
    assertThat(folder.resolve("column.svg"))
        .content()
        .contains("width=\"85.00mm\"", "&lt;html&gt;My chip", "(V vs Ag/AgCl)");
  }

  @Test
  void aFigureIsExportedButReplacesNothingUnasked() throws IOException {
    Path taken = Files.writeString(folder.resolve("taken.svg"), "mine");
    awaitResult();
    menu("Export figure…");
    press("Export…");
    choose(taken);
    answer("exists already", "Keep");
    choose(folder.resolve("field"));
    awaitText("status", "Exported");
    assertThat(taken).hasContent("mine");
    assertThat(ImageIO.read(folder.resolve("field.png").toFile()).getWidth()).isGreaterThan(1000);
  }

  @Test
  void aokisCurveIsFittedAndNeverOverwritten() throws IOException {
    Path source = Path.of("../examples/aoki1988_generator.csv");
    Path data = Files.copy(source, folder.resolve("aoki.csv"));
    view("Fit");
    press("measurement");
    choose(data);
    // The paper prints 33.5 µA and 0.413 V.
    awaitText("report.Plateau", "33.49 ± 0.84 µA");
    awaitText("report.Half-wave potential", "413.2");

    menu("Export table…");
    choose(data);
    answer("is an input", "OK");
    choose(folder.resolve("fit.json"));
    awaitText("status", "Exported");
    assertThat(data).hasSameBinaryContentAs(source);
    assertThat(folder.resolve("fit.json")).content().contains("\"plateau_A\": 3.349");
  }

  @Test
  void aDroppedTableWithoutUnitsAsksForThem() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("../examples/aoki1988_generator.csv"));
    rows.set(0, "Potential/V,Current");
    drop(Files.write(folder.resolve("bare.csv"), rows));
    awaitText("fit.notice", "current-unit");
    set("current-unit", "nA");
    awaitText("report.Plateau", "33.49 ± 0.84 nA");
  }

  @Test
  void severalDroppedFilesAreCalibratedByTheConcentrationsTypedBesideThem() {
    Path examples = Path.of("../examples/calibration");
    List<String> names = List.of("blank.csv", "50uM.csv", "200uM.csv", "sample.csv");
    drop(names.stream().map(examples::resolve).toArray(Path[]::new));
    awaitText("calibrate.notice", "Type the concentration beside blank.csv");
    set("concentration.blank.csv", "blank");
    set("concentration.50uM.csv", "50 µM");
    set("concentration.200uM.csv", "0,2 mM");
    set("concentration.sample.csv", "unknown");
    // The sample was made at 73 µM.
    awaitText("report.Unknown, sample.csv", "73.");
    menu("Copy as command");
    awaitText("status", "'50 µM=" + examples.resolve("50uM.csv").toAbsolutePath() + "'");

    press("clear-files");
    drop(examples.resolve("standards.csv"));
    awaitText("report.Sensitivity", "8.125 ± 0.018 µA/mM");
    assertThat(awaitResult().answer().inputs())
        .contains(examples.resolve("10uM.csv").toAbsolutePath());
  }

  private void open(Path file) {
    menu("Open…");
    choose(file);
  }

  private void drop(Path... dropped) {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.isFlavorJavaFileListType();
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return Arrays.stream(dropped).map(Path::toFile).toList();
          }
        };
    TransferHandler.TransferSupport support = new TransferHandler.TransferSupport(frame, files);
    assertThat(ask(() -> frame.getTransferHandler().importData(support))).isTrue();
  }
}
