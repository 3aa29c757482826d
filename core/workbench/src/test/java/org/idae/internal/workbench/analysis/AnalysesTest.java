package org.idae.internal.workbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.workbench.analysis.Asked.CHIP;
import static org.idae.internal.workbench.analysis.Asked.PLATEAU;
import static org.idae.internal.workbench.analysis.Asked.THERMAL;
import static org.idae.internal.workbench.analysis.Asked.answer;
import static org.idae.internal.workbench.analysis.Asked.drawing;
import static org.idae.internal.workbench.analysis.Asked.number;
import static org.idae.internal.workbench.analysis.Asked.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Series;
import org.idae.internal.io.output.Format;
import org.idae.internal.workbench.sampling.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The analyses of a case, on a chip whose results follow from symmetry and Nernst's law. */
class AnalysesTest {
  @TempDir Path folder;

  @Test
  void noAnalysisDeclaresAKeyTwice() {
    assertThat(Asked.ANALYSES.ids())
        .contains("current", "fit")
        .allSatisfy(
            id ->
                assertThat(Asked.ANALYSES.named(id).declaration().options())
                    .map(Option::key)
                    .doesNotHaveDuplicates());
  }

  @Test
  void aMisspeltNameGetsTheNearest() {
    assertThatThrownBy(() -> Asked.ANALYSES.named("curent")).hasMessageContaining("`current`");
  }

  @Test
  void theCurrentIsProportionalToTheConcentration() {
    Answer answer = answer("current", CHIP, "sensitivities");
    assertThat(number(answer, "limiting_current_A")).isCloseTo(PLATEAU, withinPercentage(1e-6));
    assertThat(number(answer, "sensitivity_conc_red")).isCloseTo(1, within(1e-6));
    assertThat(answer.report().orElseThrow().shownValues().get("Limiting current"))
        .startsWith("9.648")
        .endsWith("µA");
    assertThat(answer.figure(List.of())).isEmpty();
  }

  @Test
  void aToleranceOfTheLengthIsThatOfTheCurrent() {
    Answer answer = answer("current", CHIP.with("length", "2 mm +- 0.1 mm"), "samples=1000");
    // Three standard errors of a deviation from 1000 samples are 7 %.
    assertThat(number(answer, "limiting_current_A_stddev"))
        .isCloseTo(0.05 * PLATEAU, withinPercentage(7));
    assertThat(number(answer, "share_length")).isCloseTo(1, within(0.01));
    assertThat(answer("current", CHIP, "samples=1000").warnings())
        .anyMatch(warning -> warning.contains("nothing is sampled"));
  }

  @Test
  void theWaveFollowsNernstAndIsDrawnBesideKeptCurves() throws IOException {
    Answer answer = answer("voltammogram", CHIP, "from=-50 mV", "to=50 mV", "points=3");
    assertThat(answer.rows()).isEqualTo(3);
    assertThat(table(answer).numbers("current_a_A"))
        .containsExactly(
            new double[] {
              PLATEAU / (1 + Math.exp(0.05 / THERMAL)),
              PLATEAU / 2,
              PLATEAU / (1 + Math.exp(-0.05 / THERMAL))
            },
            within(1e-6 * PLATEAU));
    Series kept = answer.curve().orElseThrow().named("Yesterday");
    assertThat(drawing(answer, List.of(kept), folder)).contains("Chip 7", "Yesterday", "Current");
  }

  @Test
  void theMiddleOfTheGapHasHalfOfEachSpecies() {
    assertThat(number(answer("field", CHIP, "at=5um,3um"), "xi")).isCloseTo(0.5, within(1e-12));
    Axis length = Axis.of("x", Dimension.LENGTH);
    Answer answer = answer("field", CHIP, "grid=3x3");
    assertThat(answer.probe(new Figure.Position(0, 5e-6, 3e-6, length, length)))
        .hasSize(3)
        .allSatisfy(reading -> assertThat(reading.value().toDouble()).isCloseTo(0.5, within(1e-6)));
    assertThat(answer.probe(new Figure.Position(0, 5e-6, -1e-6, length, length))).isEmpty();
  }

  @Test
  void whatLeavesOneBandEntersTheOther() {
    Printed floor = table(answer("density", CHIP, "at=1um", "at=5um", "at=9um"));
    double[] density = floor.numbers("current_density_A_per_m2");
    assertThat(density[0]).isPositive().isCloseTo(-density[2], withinPercentage(1e-6));
    assertThat(density[1]).isZero();
  }

  @Test
  void aDesignProposesACaseWithinItsLimitsAndSavesTheTitle() throws IOException {
    Path saved = folder.resolve("best.toml");
    Answer answer =
        answer("design", CHIP, "min-width=5 um", "min-gap=5 um", "span=1 mm", "save=" + saved);
    // Narrower bands would be better still, so the best chip is the one at both limits.
    Prediction best = Asked.IDAE.predict(answer.proposal().orElseThrow());
    assertThat(number(answer, "pairs")).isEqualTo(50);
    assertThat(best.limitingCurrent().toDouble()).isCloseTo(PLATEAU, withinPercentage(1));
    assertThat(saved).content().contains("title = \"Chip 7\"");
  }

  @Test
  void aSweepLeavesOutABadRowAndDrawsTheOthers() throws IOException {
    Path cases = Files.writeString(folder.resolve("a.csv"), "length (mm)\n2\n-1\n6\n");
    Answer answer = answer("sweep", CHIP, "cases=" + cases);
    assertThat(table(answer).numbers("limiting_current_A"))
        .containsExactly(new double[] {PLATEAU, 3 * PLATEAU}, within(1e-6 * PLATEAU));
    assertThat(answer.faults()).singleElement().asString().contains("line 3");
    assertThat(drawing(answer("sweep", CHIP, "vary=length=1mm:2mm:3"), List.of(), folder))
        .contains("Limiting current");
  }

  @Test
  void aSweepSaysThatItComputesAHiddenRow() throws IOException {
    Path cases = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(cases);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("chips");
      sheet.value(0, 0, "length (mm)");
      sheet.value(1, 0, 2);
      sheet.hideRow(1);
    }
    Answer answer = answer("sweep", CHIP, "cases=" + cases);
    assertThat(answer.rows()).isEqualTo(1);
    assertThat(answer.warnings())
        .anyMatch(warning -> warning.contains("row 2: this row is hidden"));
  }

  @Test
  void aWorkbookTooLongForExcelIsRefusedBeforeTheWork() {
    Answer answer = answer("voltammogram", CHIP, "points=1048576");
    answer.checkFits(Format.CSV);
    assertThatThrownBy(() -> answer.checkFits(Format.XLSX)).isInstanceOf(InputException.class);
  }

  @Test
  void theQuarterPeriodAtOneHalfIsGausss() {
    // Γ(1/4)² / (4 √π), DLMF 19.20.2.
    Printed value = table(answer("elliptic", CHIP, Settings.OPERAND + "=K", "m=0.5"));
    assertThat(value.rows().get(0)).anyMatch(cell -> cell.startsWith("1.85407467730137"));
  }
}
