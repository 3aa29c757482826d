package org.idae.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintSizeTest {
  private static final double[] X = {0, 1, 2};

  private static Figure fit() {
    Axis potential = Axis.of("Potential", Dimension.POTENTIAL).againstReference(true);
    return Figure.stack(
        Plot.of(potential, Axis.of("Current")).add(Series.line("Fit", X, X)),
        Plot.residuals(potential, Axis.of("Residual"))
            .add(Series.points("", X, new double[] {-0.1, 0.9, 0.2})));
  }

  private static byte[] written(Figure figure, FigureFormat format, double width)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(figure, new PrintSize(OptionalDouble.of(width), OptionalDouble.empty(), 300), out);
    return out.toByteArray();
  }

  private static String svg(Figure figure) throws IOException {
    return new String(written(figure, FigureFormat.SVG, 150), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 85, 170})
  void aPdfHasItsWidthWithLegibleTypeAndWholeTexts(double width) throws IOException {
    String title = "A title that is much too long for one line of a narrow column of a journal";
    Figure figure = fit().titled(title).against("Ag/AgCl in saturated potassium chloride");
    try (PDDocument pdf = Loader.loadPDF(written(figure, FigureFormat.PDF, width))) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4)
          .isCloseTo(width, within(0.01));
      List<Float> points = new ArrayList<>();
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              Matrix onPage = letter.getTextMatrix();
              points.add((float) Math.hypot(onPage.getScaleX(), onPage.getShearY()));
              super.processTextPosition(letter);
            }
          };
      assertThat(reader.getText(pdf).replaceAll("\\s+", " "))
          .contains(title, "(V vs Ag/AgCl in saturated potassium chloride)");
      assertThat(points).allSatisfy(size -> assertThat(size).isBetween(7f, 13f));
    }
  }

  @Test
  void residualsHaveAScaleOnBothSidesOfZero() throws IOException {
    assertThat(svg(fit())).contains(">0.5<", ">−0.5<");
  }

  @Test
  void aRowTooWideForAColumnIsStacked() {
    Plot plot = Plot.of(Axis.of("x"), Axis.of("y")).add(Series.line("", X, X));
    PrintSize column = new PrintSize(OptionalDouble.of(60), OptionalDouble.empty(), 300);
    PrintSize.Sheet sheet = column.sheet(column.arrange(Figure.row(plot, plot, plot)));
    assertThat(sheet.width()).isCloseTo(60, within(1e-9));
    assertThat(sheet.height()).isGreaterThan(120);
  }

  @Test
  void theShortestAxisHasTwoNumbers() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Scale scale = new Scale(Axis.of(""), random.doubles(2, -10, 10), 0);
      assertThat(scale.ticks(1)).hasSizeBetween(2, 4);
    }
  }

  @Test
  void mapsOnOneFixedScaleShareTheirBar() throws IOException {
    ValueGrid values = ValueGrid.of(X, X, new double[][] {X, X, X});
    Function<Axis, Plot> map = bar -> Plot.of(Axis.of("x"), Axis.of("y")).colourMap(values, bar);
    Axis bar = Axis.of("Level");
    assertThat(svg(Figure.row(map.apply(bar.range(0, 2)), map.apply(bar.range(0, 2)))))
        .containsOnlyOnce(">Level<");
    assertThat(
            svg(Figure.row(map.apply(bar.range(0, 2)), map.apply(bar.range(0, 3))))
                .split(">Level<"))
        .hasSize(3);
  }
}
